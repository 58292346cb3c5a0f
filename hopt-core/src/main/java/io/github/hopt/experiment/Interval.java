package io.github.hopt.experiment;

import io.github.hopt.problem.Status;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/** Where an optimum is said to lie. An end that is not known is infinite. */
record Interval(double lower, double upper) {
  static Interval of(OptionalDouble lower, OptionalDouble upper) {
    return new Interval(
        lower.orElse(Double.NEGATIVE_INFINITY), upper.orElse(Double.POSITIVE_INFINITY));
  }

  /** All that a row claims. Its value is an end too: a tree's, or both ends of an optimum. */
  static Interval of(Row row) {
    return row.status() == Status.OPTIMAL && row.value().isPresent()
        ? of(row.value(), row.value())
        : of(row.lower(), row.upper());
  }

  /**
   * Where the two intervals are disjoint, the violation with their facing ends as its figures.
   *
   * @param rounding how far the other interval's ends may have been rounded
   */
  Optional<Violation> ifDisjoint(
      Interval other, Stage stage, double rounding, Supplier<Violation> violation) {
    boolean below = upper < other.lower;
    if (!below && lower <= other.upper) {
      return Optional.empty();
    }
    double own = below ? upper : lower;
    double facing = below ? other.lower : other.upper;
    double tolerance = rounding + Tolerance.between(stage, own, facing);
    return Math.abs(own - facing) > tolerance
        ? Optional.of(violation.get().measured(own, facing, tolerance))
        : Optional.empty();
  }

  @Override
  public String toString() {
    if (lower == upper) {
      return Figures.brief(lower);
    }
    if (Double.isInfinite(lower) || Double.isInfinite(upper)) {
      return Double.isInfinite(lower)
          ? "at most " + Figures.brief(upper)
          : "at least " + Figures.brief(lower);
    }
    return Figures.brief(lower) + ".." + Figures.brief(upper);
  }
}
