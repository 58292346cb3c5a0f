package io.github.hopt.exact.internal.model;

import java.math.BigDecimal;
import java.util.function.IntToDoubleFunction;

/**
 * The step that some amounts are all multiples of, which lets bounds be rounded.
 *
 * @param step their largest common divisor with up to six decimals; 0 if there is none
 * @param largest the largest of them
 */
public record Granularity(double step, double largest) {
  private static final int MOST_DECIMALS = 6;
  private static final double LARGEST_EXACT = 0x1p53;

  /** Of the amounts up to {@code most} that objectives are sums of. */
  public static Granularity ofObjective(CoreProblem problem, double most) {
    boolean costsCount = problem.costWeight() > 0;
    if (problem.implicitArcs().isPresent() && costsCount) {
      return new Granularity(0, 0);
    }
    int nodes = problem.nodeCount();
    int count = nodes + (costsCount ? problem.arcCount() : 0);
    IntToDoubleFunction amounts =
        index -> {
          double amount = index < nodes ? problem.prize(index) : problem.cost(index - nodes);
          return amount > most ? 0 : amount;
        };
    double largest = 0;
    for (int index = 0; index < count; index++) {
      double amount = amounts.applyAsDouble(index);
      largest = amount > largest ? amount : largest;
    }
    return new Granularity(of(count, amounts), largest);
  }

  /** The largest common divisor with up to six decimals; 0 if there is none. */
  public static double of(int count, IntToDoubleFunction amounts) {
    double scale = 1;
    for (int decimals = 0; decimals <= MOST_DECIMALS; decimals++, scale *= 10) {
      long divisor = 0;
      int index = 0;
      for (; index < count; index++) {
        double amount = amounts.applyAsDouble(index);
        double steps = Math.rint(amount * scale);
        if (steps / scale != amount || steps > LARGEST_EXACT) {
          break;
        }
        divisor = divisor == 1 ? 1 : greatestCommonDivisor(divisor, (long) steps);
      }
      if (index == count) {
        return Math.max(divisor, 1) / scale;
      }
    }
    return 0;
  }

  private static long greatestCommonDivisor(long first, long second) {
    return second == 0 ? first : greatestCommonDivisor(second, first % second);
  }

  /** A decimal sum: 0.1 and 0.2 make 0.3, so that amounts keep their common step. */
  public static double sum(double first, double second) {
    return first == 0
            || second == 0
            || (first == Math.rint(first) && second == Math.rint(second))
            || Double.isInfinite(first + second)
        ? first + second
        : BigDecimal.valueOf(first).add(BigDecimal.valueOf(second)).doubleValue();
  }
}
