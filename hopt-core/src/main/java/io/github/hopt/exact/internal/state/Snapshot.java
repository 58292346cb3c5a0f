package io.github.hopt.exact.internal.state;

import java.math.BigDecimal;

/**
 * Where a solve stood at one moment.
 *
 * @param parents the best tree, which nobody may change; the root alone if there is none yet
 * @param objective its objective; infinite if there is no tree yet
 * @param bound no tree has a smaller objective. Equal to the objective once that is proven, so
 *     infinite if no tree exists
 * @param step what both are multiples of; 0 if there is no such amount
 */
@SuppressWarnings("ArrayRecordComponent") // Shared without a copy, and never compared.
public record Snapshot(int[] parents, double objective, double bound, double step) {
  /** Whether a tree was found. */
  public boolean hasTree() {
    return objective < Double.POSITIVE_INFINITY;
  }

  /** Whether the tree is optimal or, if there is none, whether none exists. */
  public boolean isProven() {
    return bound >= objective;
  }

  /** The nearest multiple of the step, in decimals, so that whole cents print as such. */
  public BigDecimal inSteps(double amount) {
    return step > 0
        ? BigDecimal.valueOf(step).multiply(BigDecimal.valueOf(Math.rint(amount / step)))
        : BigDecimal.valueOf(amount);
  }
}
