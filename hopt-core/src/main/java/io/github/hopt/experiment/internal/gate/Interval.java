package io.github.hopt.experiment.internal.gate;

import io.github.hopt.experiment.Row;
import io.github.hopt.experiment.internal.figures.Amounts;
import io.github.hopt.problem.Status;
import java.util.OptionalDouble;

/** Where an optimum is said to lie. An end that is not known is infinite. */
public record Interval(double lower, double upper) {
  public static Interval of(OptionalDouble lower, OptionalDouble upper) {
    return new Interval(
        lower.orElse(Double.NEGATIVE_INFINITY), upper.orElse(Double.POSITIVE_INFINITY));
  }

  /** All that a row claims. Its value is an end too: a tree's, or both ends of an optimum. */
  public static Interval of(Row row) {
    return row.status() == Status.OPTIMAL && row.value().isPresent()
        ? of(row.value(), row.value())
        : of(row.lower(), row.upper());
  }

  /** The row's answer in a few words. */
  public static String state(Row row) {
    return switch (row.status()) {
      case OPTIMAL -> of(row).toString();
      case TIME_LIMIT ->
          row.lower().isEmpty() && row.upper().isEmpty()
              ? "unsolved"
              : "unsolved (" + of(row) + ")";
      case INFEASIBLE -> "infeasible";
      case ERROR -> "in error";
    };
  }

  @Override
  public String toString() {
    if (lower == upper) {
      return Amounts.brief(lower);
    }
    if (Double.isInfinite(lower) || Double.isInfinite(upper)) {
      return Double.isInfinite(lower)
          ? "at most " + Amounts.brief(upper)
          : "at least " + Amounts.brief(lower);
    }
    return Amounts.brief(lower) + ".." + Amounts.brief(upper);
  }
}
