package io.github.hopt.report;

import io.github.hopt.experiment.Baseline;
import io.github.hopt.experiment.Gate;
import io.github.hopt.experiment.InstanceKey;
import io.github.hopt.experiment.Method;
import io.github.hopt.experiment.Plan;
import io.github.hopt.experiment.PlannedInstance;
import io.github.hopt.experiment.Published;
import io.github.hopt.experiment.Relation;
import io.github.hopt.experiment.Row;
import io.github.hopt.experiment.Run;
import io.github.hopt.experiment.Settings;
import io.github.hopt.experiment.Shard;
import io.github.hopt.experiment.Stage;
import io.github.hopt.experiment.Verdict;
import io.github.hopt.problem.Problem;
import io.github.hopt.problem.Status;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** Builds a made-up run, an instance and then its rows at a time. The time limit is 60 s. */
public final class SampleRun {
  public static final double NONE = Double.NaN;

  private final List<PlannedInstance> instances = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();
  private List<Relation> gate = List.of();
  private Shard shard = Shard.WHOLE;
  private String started = "2026-01-01T02:00:00Z";

  /** Three instances of the paper's two LPs: POP is stronger on two, and ties on one. */
  public static SampleRun paperLike() {
    return new SampleRun()
        .gate(Relation.PAPER)
        .instance("TE20", "original", Problem.HMSTP, 2, 400)
        .published("pop", 300, 400, 400)
        .lp("assignment", 200, 0.3)
        .lp("pop", 300.004, 0.1)
        .instance("TE20", "original", Problem.HMSTP, 10, 100)
        .lp("assignment", 90, 1.5)
        .lp("pop", 90.00000001, 0.7)
        .instance("TR20", "generated", Problem.HSTP, 2, NONE)
        .lp("assignment", 10.1, 1)
        .lp("pop", 10.3, 2);
  }

  public SampleRun gate(Relation... relations) {
    gate = List.of(relations);
    return this;
  }

  public SampleRun shard(int index, int count) {
    shard = new Shard(index, count);
    return this;
  }

  public SampleRun started(String instant) {
    started = instant;
    return this;
  }

  public SampleRun instance(
      String graph, String source, Problem problem, int hops, double optimum) {
    InstanceKey key = new InstanceKey(graph, problem, hops);
    instances.add(
        new PlannedInstance(key, source, 21, 210, "", true, figure(optimum), Map.of(), 1));
    return this;
  }

  public SampleRun published(String model, double bound, double lower, double upper) {
    PlannedInstance last = instances.remove(instances.size() - 1);
    Map<String, Published> all = new HashMap<>(last.published());
    all.put(model, new Published(figure(bound), figure(lower), figure(upper), figure(36_000)));
    instances.add(
        new PlannedInstance(last.key(), last.source(), 21, 210, "", true, last.optimum(), all, 1));
    return this;
  }

  public SampleRun lp(String model, double bound, double seconds) {
    return row(new Method(model, Stage.LP), Status.OPTIMAL, bound, bound, seconds, "");
  }

  public SampleRun ip(String model, double lower, double upper, double seconds) {
    Status status = lower == upper ? Status.OPTIMAL : Status.TIME_LIMIT;
    return row(new Method(model, Stage.IP), status, lower, upper, seconds, "");
  }

  public SampleRun without(Status status, Method method, String message) {
    return row(method, status, NONE, NONE, 0, message);
  }

  public List<Row> rows() {
    return rows;
  }

  public Verdict verdict() {
    return Gate.judge(run());
  }

  /** The verdict against a baseline whose results are said to lie in the folder. */
  public Verdict against(SampleRun earlier, Path folder) {
    Path file = folder.resolve("results.csv");
    return Gate.judge(run(), new Baseline(file, earlier.rows, OptionalDouble.empty()));
  }

  private Run run() {
    Settings settings = new Settings(60, 2, false, "glop", "scip", 0);
    List<Method> methods = rows.stream().map(Row::method).distinct().toList();
    Map<String, String> versions = Map.of("hopt", "9.9");
    Map<String, String> machine = Map.of("cpu", "Abacus");
    return new Run(
        new Plan(started, shard, settings, gate, versions, machine, methods, instances), rows);
  }

  private SampleRun row(
      Method method, Status status, double lower, double upper, double seconds, String message) {
    PlannedInstance last = instances.get(instances.size() - 1);
    boolean maximizes = last.key().problem().maximizes();
    rows.add(
        new Row(
            last.key(),
            last.source(),
            method,
            status,
            figure(maximizes ? lower : upper),
            figure(lower),
            figure(upper),
            seconds,
            figure(maximizes && method.stage() == Stage.IP ? 12.5 : NONE),
            "",
            message));
    return this;
  }

  private static OptionalDouble figure(double value) {
    return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
  }
}
