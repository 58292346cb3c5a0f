package io.github.hopt.experiment;

import io.github.hopt.experiment.internal.figures.Amounts;
import io.github.hopt.experiment.internal.plan.Sharding;
import io.github.hopt.experiment.internal.store.OwnFiles;
import io.github.hopt.experiment.internal.store.ResultColumns;
import io.github.hopt.experiment.internal.store.RunFiles;
import io.github.hopt.problem.Problem;
import io.github.hopt.problem.Status;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Builds small runs by hand. */
public final class Runs {
  public static final Method ASSIGNMENT = new Method("assignment", Stage.LP);
  public static final Method POP = new Method("pop", Stage.LP);
  public static final Method POP_IP = new Method("pop", Stage.IP);
  public static final Settings SETTINGS = settings(60, 2);
  public static final OptionalDouble NONE = OptionalDouble.empty();

  private Runs() {}

  public static Settings settings(double timeLimit, int threads) {
    return new Settings(timeLimit, threads, false, "clp", "scip", 0);
  }

  public static PlannedInstance instance(Problem problem, int hops) {
    return instance(new InstanceKey("net", problem, hops), NONE, Map.of());
  }

  public static PlannedInstance instance(
      InstanceKey key, OptionalDouble optimum, Map<String, Published> published) {
    return new PlannedInstance(key, "file", 20, 190, "00ff", true, optimum, published, 1);
  }

  public static Row optimal(PlannedInstance instance, Method method, double value) {
    return row(instance, method, Status.OPTIMAL, value, value, value, 1);
  }

  public static Row without(PlannedInstance instance, Method method, Status status) {
    return row(instance, method, status, Double.NaN, Double.NaN, Double.NaN, 1);
  }

  /** An integer row that was stopped with a tree. */
  public static Row open(PlannedInstance instance, Method method, double lower, double upper) {
    double value = instance.key().problem().maximizes() ? lower : upper;
    return row(instance, method, Status.TIME_LIMIT, value, lower, upper, 1);
  }

  public static Row row(
      PlannedInstance instance,
      Method method,
      Status status,
      double value,
      double lower,
      double upper,
      double seconds) {
    return new Row(
        instance.key(),
        instance.source(),
        method,
        status,
        Amounts.finite(value),
        Amounts.finite(lower),
        Amounts.finite(upper),
        seconds,
        NONE,
        instance.digest(),
        "");
  }

  public static Plan plan(List<PlannedInstance> instances, List<Method> methods, Shard shard) {
    return new Plan(
        "2026-01-01T00:00:00Z",
        shard,
        SETTINGS,
        Option.of("gate", null).relations(methods),
        Map.of("hopt", "1"),
        Map.of("cores", "2"),
        methods,
        Sharding.deal(instances, shard.count()));
  }

  /** A run of one instance that planned just these rows. */
  public static Run run(PlannedInstance instance, Row... rows) {
    List<Method> methods = Stream.of(rows).map(Row::method).toList();
    return new Run(plan(List.of(instance), methods, Shard.WHOLE), List.of(rows));
  }

  public static void save(Run run, Path folder) {
    try (OutputFolder output = OutputFolder.lock(folder)) {
      files(output.path()).begin(run, false);
    }
  }

  public static List<Rule> rules(Verdict verdict) {
    return verdict.violations().stream().map(Violation::rule).toList();
  }

  public static RunFiles files(Path folder) {
    return new RunFiles(new ResultColumns(), new OwnFiles(folder, List.of()));
  }

  /** Writes results in which every instance has this variant. */
  public static void writeResults(Path file, List<Row> rows, String variant) {
    new ResultColumns().write(file, rows);
    TextFiles.write(file, TextFiles.read(file).replace(",,,,,\r\n", "," + variant + ",,,,\r\n"));
  }
}
