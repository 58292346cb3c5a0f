package io.github.hopt.benchmarks;

import io.github.hopt.experiment.Gate;
import io.github.hopt.experiment.InstanceKey;
import io.github.hopt.experiment.Method;
import io.github.hopt.experiment.Plan;
import io.github.hopt.experiment.PlannedInstance;
import io.github.hopt.experiment.Relation;
import io.github.hopt.experiment.Row;
import io.github.hopt.experiment.Run;
import io.github.hopt.experiment.Settings;
import io.github.hopt.experiment.Shard;
import io.github.hopt.experiment.Stage;
import io.github.hopt.problem.Problem;
import io.github.hopt.problem.Status;
import io.github.hopt.report.Reports;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Judges a made-up run and writes all its reports, once in each fresh JVM, as a goal does. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Fork(5)
public class ReportBenchmark {
  private static final Path FOLDER = Path.of("target", "report-benchmark");
  private static final List<Method> METHODS =
      List.of(new Method("assignment", Stage.LP), new Method("pop", Stage.LP));

  /** The default matrix, and a large run. */
  @Param({"432", "5000"})
  public int rowCount;

  private final List<PlannedInstance> instances = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();

  /** Nine hop limits a graph, with bounds and times drawn at random. */
  @Setup
  public void makeUpRows() {
    SplittableRandom random = new SplittableRandom(1);
    for (int index = 0; rows.size() < rowCount; index++) {
      int graph = index / 9;
      InstanceKey key = new InstanceKey("graph" + graph, Problem.HMSTP, 2 + index % 9);
      String source = graph % 3 == 0 ? "generated" : "file";
      int nodes = 21 + 20 * (graph % 4);
      OptionalDouble optimum = OptionalDouble.of(1000);
      instances.add(new PlannedInstance(key, source, nodes, nodes, "", true, optimum, Map.of(), 1));
      double bound = 500;
      for (Method method : METHODS) {
        bound += random.nextDouble(200);
        rows.add(row(key, source, method, OptionalDouble.of(bound), random.nextDouble()));
      }
    }
  }

  /** From the rows to the seven files on disk. */
  @Benchmark
  public void judgeAndWrite() {
    Settings settings = new Settings(60, 2, false, "glop", "scip", 0);
    List<Relation> gate = List.of(Relation.PAPER);
    Plan plan = new Plan("", Shard.WHOLE, settings, gate, Map.of(), Map.of(), METHODS, instances);
    Reports.write(FOLDER, Gate.judge(new Run(plan, rows)));
  }

  private static Row row(
      InstanceKey key, String source, Method method, OptionalDouble bound, double seconds) {
    OptionalDouble spent = OptionalDouble.empty();
    return new Row(
        key, source, method, Status.OPTIMAL, bound, bound, bound, seconds, spent, "", "");
  }
}
