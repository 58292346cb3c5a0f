package io.github.hopt.exact.internal.ascent;

import io.github.hopt.exact.internal.state.WorkBudget;
import java.util.function.DoubleUnaryOperator;

/**
 * Looks for the best value of a positive multiplier, on whose logarithm a bound is about concave.
 */
public final class Climb {
  // A bound that still rises after so many steps is hardly bounded; the next search goes on there.
  private static final int MOST_MOVES = 8;

  // Finer steps drown in the noise of the ascents.
  private static final double FINEST = 1.05;

  private Climb() {}

  /** Tries steps of ever smaller factors from the start, and returns the best multiplier. */
  public static double from(
      double start, double firstFactor, DoubleUnaryOperator bound, WorkBudget work) {
    double best = start;
    double value = bound.applyAsDouble(start);
    for (double factor = firstFactor; factor > FINEST; factor = Math.sqrt(factor)) {
      double before = best;
      for (double step : new double[] {factor, 1 / factor}) {
        boolean rising = best == before;
        for (int move = 0; rising && move < MOST_MOVES && !work.isSpent(); move++) {
          double next = bound.applyAsDouble(best * step);
          rising = next > value;
          best = rising ? best * step : best;
          value = rising ? next : value;
        }
      }
    }
    return best;
  }
}
