package io.github.hopt.experiment;

import io.github.hopt.experiment.internal.figures.Amounts;
import io.github.hopt.problem.Status;
import java.util.OptionalDouble;

/** One line of {@code results.csv}, whose columns docs/reports.md describes. */
@Deprecated
public record Row(
    InstanceKey instance,
    String source,
    Method method,
    Status status,
    OptionalDouble value,
    OptionalDouble lower,
    OptionalDouble upper,
    double seconds,
    OptionalDouble spent,
    String digest,
    String message) {

  public RowKey key() {
    return new RowKey(instance, method);
  }

  /** Whether the row settles its question: it is optimal or infeasible. */
  public boolean solved() {
    return status == Status.OPTIMAL || status == Status.INFEASIBLE;
  }

  /** The end of the interval that no tree beats: the upper one in the STPRBH, else the lower. */
  public OptionalDouble bound() {
    return instance.problem().maximizes() ? upper : lower;
  }

  /** The interval's width as a fraction of its upper end. */
  public OptionalDouble gap() {
    if (lower.isEmpty() || upper.isEmpty()) {
      return OptionalDouble.empty();
    }
    return Amounts.fraction(upper.getAsDouble() - lower.getAsDouble(), upper.getAsDouble());
  }
}
