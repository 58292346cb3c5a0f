package io.github.hopt.experiment;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;

/**
 * How a run's times compare with a baseline's.
 *
 * @param comparedRows the number of rows that both have, on the same graph and with a figure in the
 *     baseline
 * @param differentGraphs graphs that were not compared, as the name means another graph there
 * @param timings the rows that the baseline solved and this run solved or spent longer on, the
 *     worst slowdown first
 * @param maxSlowdown the factor past which the gate fails, if the user set one
 */
@Deprecated
public record BaselineComparison(
    Path file,
    int comparedRows,
    List<String> differentGraphs,
    List<Timing> timings,
    OptionalDouble maxSlowdown) {

  /** One row's seconds in both runs. */
  public record Timing(RowKey row, double before, double now) {
    /** The ratio of the shifted times, so that a row of milliseconds cannot top the list. */
    public double factor() {
      return (now + ShiftedMean.SHIFT) / (before + ShiftedMean.SHIFT);
    }
  }

  public BaselineComparison {
    differentGraphs = List.copyOf(differentGraphs);
    timings =
        timings.stream().sorted(Comparator.comparingDouble(Timing::factor).reversed()).toList();
  }

  public OptionalDouble meanBefore() {
    return ShiftedMean.of(timings.stream().mapToDouble(Timing::before));
  }

  public OptionalDouble meanNow() {
    return ShiftedMean.of(timings.stream().mapToDouble(Timing::now));
  }

  /** The ratio of the two means; above 1 where this run is slower. */
  public OptionalDouble slowdown() {
    double before = meanBefore().orElse(0);
    return before > 0
        ? OptionalDouble.of(meanNow().orElseThrow() / before)
        : OptionalDouble.empty();
  }
}
