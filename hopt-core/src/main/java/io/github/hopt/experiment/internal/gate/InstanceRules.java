package io.github.hopt.experiment.internal.gate;

import io.github.hopt.experiment.Comparison;
import io.github.hopt.experiment.Method;
import io.github.hopt.experiment.Plan;
import io.github.hopt.experiment.PlannedInstance;
import io.github.hopt.experiment.Published;
import io.github.hopt.experiment.Relation;
import io.github.hopt.experiment.Row;
import io.github.hopt.experiment.Rule;
import io.github.hopt.experiment.Run;
import io.github.hopt.experiment.Stage;
import io.github.hopt.experiment.Strength;
import io.github.hopt.experiment.Violation;
import io.github.hopt.experiment.internal.figures.Amounts;
import io.github.hopt.experiment.internal.figures.Tolerance;
import io.github.hopt.problem.Message;
import io.github.hopt.problem.Remedy;
import io.github.hopt.problem.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The gate's rules for the rows of one instance. */
public final class InstanceRules {
  private final Comparison comparison;
  private final PlannedInstance instance;
  private final Violations violations;
  private final Function<Remedy, String> spelling;

  private InstanceRules(
      Comparison comparison, List<Violation> found, Function<Remedy, String> spelling) {
    this.spelling = spelling;
    this.comparison = comparison;
    this.instance = comparison.instance();
    this.violations = new Violations(instance, found);
  }

  /** The violations of all of the run's instances. */
  public static List<Violation> of(Run run, Function<Remedy, String> spelling) {
    List<Violation> found = new ArrayList<>();
    run.comparisons().forEach(each -> new InstanceRules(each, found, spelling).check(run.plan()));
    return found;
  }

  private void check(Plan plan) {
    for (Method method : plan.methods()) {
      comparison
          .row(method)
          .ifPresentOrElse(
              this::checkRow,
              () ->
                  violations.add(
                      Rule.MISSING_ROW, method, "the row of " + method + " is missing."));
    }
    plan.gate().forEach(this::relationHolds);
    integerRowsAgree();
  }

  /** Whether the row says anything that could be wrong. That a value is at least 0 never is. */
  static boolean makesAClaim(Row row) {
    return row.status() == Status.INFEASIBLE
        || row.value().isPresent()
        || row.upper().isPresent()
        || row.lower().orElse(0) > 0;
  }

  private void checkRow(Row row) {
    Method method = row.method();
    if (row.status() == Status.ERROR) {
      violations.found().add(Violations.ofError(row));
    } else if (row.status() == Status.INFEASIBLE) {
      if (hasATree()) {
        violations.add(
            Rule.WRONGLY_INFEASIBLE,
            method,
            method + " is infeasible though a tree exists, so the model is too strong.");
      }
    } else if (method.stage() == Stage.IP
        && (row.status() == Status.TIME_LIMIT || isCertified(row))) {
      holdsKnownOptimum(row);
      meetsPublishedIntervals(row);
    } else if (isCertified(row)) {
      boundIsValid(row);
      boundIsAsPublished(row);
    } else if (row.status() == Status.TIME_LIMIT) {
      violations.add(
          Rule.UNCERTIFIED,
          method,
          Message.of("%s ran out of time. Raise %s.", method, Remedy.of("timeLimit"))
              .spelled(spelling));
    } else {
      violations.add(
          Rule.UNCERTIFIED, method, "the bounds of " + method + " do not certify its value.");
    }
  }

  private boolean hasATree() {
    return instance.feasible() || comparison.bestKnown().isPresent();
  }

  private static boolean isCertified(Row row) {
    double value = row.value().orElse(Double.NaN);
    return row.status() == Status.OPTIMAL
        && Stream.of(row.lower(), row.upper())
            .mapToDouble(end -> end.orElse(Double.NaN))
            .allMatch(end -> Math.abs(end - value) <= Tolerance.between(end, value));
  }

  private void relationHolds(Relation relation) {
    Optional<Row> weaker = comparison.row(new Method(relation.weaker(), Stage.LP));
    if (!hasATree()
        && weaker.filter(row -> row.status() == Status.INFEASIBLE).isPresent()
        && comparison.lpBound(relation.stronger()).isPresent()) {
      violations.add(
          Rule.WEAKER_BOUND,
          new Method(relation.stronger(), Stage.LP),
          "the %s LP has a solution though the %s LP has none, which breaks %s."
              .formatted(relation.stronger(), relation.weaker(), relation));
    }
    if (comparison.strength(relation) == Strength.WEAKER) {
      double other = comparison.lpBound(relation.weaker()).orElseThrow();
      String weakerBound = relation.weaker() + " bound";
      boundIsOff(
          Rule.WEAKER_BOUND, relation.stronger(), weakerBound, other, "which breaks " + relation);
    }
  }

  private void boundIsValid(Row row) {
    double bound = row.value().orElseThrow();
    double best = comparison.bestKnown().orElse(bound);
    if ((maximizes() ? best - bound : bound - best) > Tolerance.between(bound, best)) {
      String known = comparison.optimum().isPresent() ? "optimum" : "best known value";
      boundIsOff(
          Rule.BOUND_BEYOND_OPTIMUM,
          row.method().model(),
          known,
          best,
          "so the model cuts off a tree");
    }
  }

  private void boundIsOff(
      Rule rule, String model, String reference, double other, String consequence) {
    double bound = comparison.lpBound(model).orElseThrow();
    String side = bound > other ? "above" : "below";
    String fault =
        "the %s bound %s is %s the %s %s, %s"
            .formatted(
                model, Amounts.brief(bound), side, reference, Amounts.brief(other), consequence);
    violations.add(
        rule, new Method(model, Stage.LP), fault, bound, other, Tolerance.between(bound, other));
  }

  private void boundIsAsPublished(Row row) {
    Published published = instance.published().get(row.method().model());
    if (published != null) {
      Interval bound = Interval.of(published.lpBound(), published.lpBound());
      objectIfDisjoint(
          Rule.PUBLISHED_BOUND, row, "the paper has", bound, Tolerance.PUBLISHED_ROUNDING);
    }
  }

  private void holdsKnownOptimum(Row row) {
    Interval optimum = Interval.of(instance.optimum(), instance.optimum());
    objectIfDisjoint(Rule.KNOWN_OPTIMUM, row, "the known optimum is", optimum, 0);
  }

  private void meetsPublishedIntervals(Row row) {
    for (Published each : instance.published().values()) {
      Interval published = Interval.of(each.lower(), each.upper());
      if (objectIfDisjoint(
          Rule.PUBLISHED_INTERVAL,
          row,
          "the published value is",
          published,
          Tolerance.PUBLISHED_ROUNDING)) {
        return;
      }
    }
  }

  private void integerRowsAgree() {
    List<Row> rows =
        comparison.rows().stream().filter(row -> row.method().stage() == Stage.IP).toList();
    for (int first = 0; first < rows.size(); first++) {
      for (Row other : rows.subList(first + 1, rows.size())) {
        String witness = other.method() + " gives";
        objectIfDisjoint(Rule.DISJOINT_INTERVALS, rows.get(first), witness, Interval.of(other), 0);
      }
    }
  }

  private boolean objectIfDisjoint(
      Rule rule, Row row, String witness, Interval other, double rounding) {
    String fault = row.method() + " gives " + Interval.of(row) + ", but " + witness + " " + other;
    return violations.addIfDisjoint(rule, row, fault, other, rounding);
  }

  private boolean maximizes() {
    return instance.key().problem().maximizes();
  }
}
