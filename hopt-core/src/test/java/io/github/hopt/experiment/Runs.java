package io.github.hopt.experiment;

import io.github.hopt.problem.Problem;
import io.github.hopt.problem.Status;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Builds small runs by hand. */
final class Runs {
  static final Method ASSIGNMENT = new Method("assignment", Stage.LP);
  static final Method POP = new Method("pop", Stage.LP);
  static final Method POP_IP = new Method("pop", Stage.IP);
  static final Settings SETTINGS = settings(60, 2);
  static final OptionalDouble NONE = OptionalDouble.empty();

  private Runs() {}

  static Settings settings(double timeLimit, int threads) {
    return new Settings(timeLimit, threads, false, "clp", "scip", 0);
  }

  static PlannedInstance instance(Problem problem, int hops) {
    return instance(new InstanceKey("net", problem, hops), NONE, Map.of());
  }

  static PlannedInstance instance(
      InstanceKey key, OptionalDouble optimum, Map<String, Published> published) {
    return new PlannedInstance(key, "file", 20, 190, "00ff", true, optimum, published, 1);
  }

  static Row optimal(PlannedInstance instance, Method method, double value) {
    return row(instance, method, Status.OPTIMAL, value, value, value, 1);
  }

  static Row without(PlannedInstance instance, Method method, Status status) {
    return row(instance, method, status, Double.NaN, Double.NaN, Double.NaN, 1);
  }

  /** An integer row that was stopped with a tree. */
  static Row open(PlannedInstance instance, Method method, double lower, double upper) {
    double value = instance.key().problem().maximizes() ? lower : upper;
    return row(instance, method, Status.TIME_LIMIT, value, lower, upper, 1);
  }

  static Row row(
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
        Figures.finite(value),
        Figures.finite(lower),
        Figures.finite(upper),
        seconds,
        NONE,
        instance.digest(),
        "");
  }

  static Plan plan(List<PlannedInstance> instances, List<Method> methods, Shard shard) {
    return new Plan(
        "2026-01-01T00:00:00Z",
        shard,
        SETTINGS,
        Option.of("gate", null).relations(methods),
        Map.of("hopt", "1"),
        Map.of("cores", "2"),
        methods,
        shard.deal(instances));
  }

  /** A run of one instance that planned just these rows. */
  static Run run(PlannedInstance instance, Row... rows) {
    List<Method> methods = Stream.of(rows).map(Row::method).toList();
    return new Run(plan(List.of(instance), methods, Shard.WHOLE), List.of(rows));
  }

  static void save(Run run, Path folder) {
    try (OutputFolder output = OutputFolder.lock(folder)) {
      output.begin(run, false);
    }
  }

  static List<Rule> rules(Verdict verdict) {
    return verdict.violations().stream().map(Violation::rule).toList();
  }
}
