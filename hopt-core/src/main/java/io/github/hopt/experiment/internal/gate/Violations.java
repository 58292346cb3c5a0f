package io.github.hopt.experiment.internal.gate;

import io.github.hopt.experiment.Figures;
import io.github.hopt.experiment.Method;
import io.github.hopt.experiment.PlannedInstance;
import io.github.hopt.experiment.Row;
import io.github.hopt.experiment.RowKey;
import io.github.hopt.experiment.Rule;
import io.github.hopt.experiment.Violation;
import io.github.hopt.experiment.internal.figures.Amounts;
import io.github.hopt.experiment.internal.figures.Tolerance;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Collects the violations of one instance's rows, and words their messages. */
public record Violations(PlannedInstance instance, List<Violation> found) {
  private static final double NONE = Double.NaN;

  /** A fault of the run as a whole. */
  public static Violation ofRun(Rule rule, String message) {
    OptionalDouble none = OptionalDouble.empty();
    return new Violation(rule, Optional.empty(), "", none, none, none, message);
  }

  public static Violation ofError(Row row) {
    OptionalDouble none = OptionalDouble.empty();
    String message =
        "%s (%s): %s is in error. %s"
            .formatted(row.instance(), row.source(), row.method(), row.message());
    return new Violation(
        Rule.ERROR_ROW, Optional.of(row.key()), row.source(), none, none, none, message);
  }

  /** A fault that involves no figures, as whole sentences. */
  void add(Rule rule, Method method, String fault) {
    add(rule, method, fault, NONE, NONE, NONE);
  }

  /**
   * A figure that does not exist is NaN. A tolerance is added to the fault, and ends its sentence.
   */
  void add(
      Rule rule, Method method, String fault, double value, double reference, double tolerance) {
    String end =
        Double.isNaN(tolerance) ? "" : " (tolerance " + Figures.significant(tolerance, 3) + ").";
    found.add(
        new Violation(
            rule,
            Optional.of(new RowKey(instance.key(), method)),
            instance.source(),
            Amounts.finite(value),
            Amounts.finite(reference),
            Amounts.finite(tolerance),
            instance.key() + " (" + instance.source() + "): " + fault + end));
  }

  /**
   * Adds the fault if the row's interval and the other are disjoint, with their facing ends as its
   * figures, and says whether they are.
   *
   * @param rounding how far the other interval's ends may have been rounded
   */
  boolean addIfDisjoint(Rule rule, Row row, String fault, Interval other, double rounding) {
    Interval interval = Interval.of(row);
    boolean below = interval.upper() < other.lower();
    double own = below ? interval.upper() : interval.lower();
    double facing = below ? other.lower() : other.upper();
    double tolerance = rounding + Tolerance.between(row.method().stage(), own, facing);
    boolean disjoint = (below ? facing - own : own - facing) > tolerance;
    if (disjoint) {
      add(rule, row.method(), fault, own, facing, tolerance);
    }
    return disjoint;
  }
}
