package io.github.hopt.experiment;

import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/** The shifted geometric mean of run times, which neither the longest nor the shortest rule. */
@Deprecated
public final class ShiftedMean {
  /** In seconds. The customary 10 s would flatten LPs that take a fraction of a second. */
  public static final double SHIFT = 0.1;

  private ShiftedMean() {}

  /** The mean of the times; empty if there are none. */
  public static OptionalDouble of(DoubleStream seconds) {
    OptionalDouble meanLog = seconds.map(time -> Math.log1p(time / SHIFT)).average();
    return meanLog.isEmpty()
        ? meanLog
        : OptionalDouble.of(SHIFT * Math.expm1(meanLog.getAsDouble()));
  }
}
