package io.github.hopt.exact.internal.large;

import java.util.SplittableRandom;

/** Sizes at which a graph of a few nodes runs the code of a large network. */
public final class LoweredThresholds {
  private LoweredThresholds() {}

  /** Few near arcs and few layers. Without proofs, only the ascents bound the problem. */
  public static Thresholds of(long seed, boolean proofs) {
    SplittableRandom random = new SplittableRandom(seed);
    return new Thresholds(
        -1,
        -1,
        proofs ? 1_000_000 : -1,
        proofs ? 1e9 : 0,
        random.nextLong(1, 100_000),
        random.nextInt(1, 8),
        random.nextInt(1, 3),
        random.nextLong(1, 3000));
  }

  /** The real sizes, but every network counts as too large for a proof. */
  public static Thresholds withoutProofs() {
    return new Thresholds(-1, -1, -1, 0, 1_000_000, 24, 16, 200_000);
  }
}
