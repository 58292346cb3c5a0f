package io.github.hopt.exact.internal.dispatch;

import io.github.hopt.exact.internal.state.Thresholds;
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
        random.nextBoolean() ? 0 : 1_000_000,
        1_000_000,
        random.nextLong(1, 3000));
  }

  /** The real sizes, but every network counts as too large for a proof. */
  public static Thresholds withoutProofs() {
    return new Thresholds(-1, -1, -1, 0, 1_000_000, 24, 16, 12_000_000, 0, 200_000);
  }

  /** The real sizes, but the layers of a proof grow on demand. */
  public static Thresholds withLayersOnDemand() {
    return new Thresholds(
        250, 1_000_000, 3_000_000, 30, 15_000_000_000L, 24, 16, 0, 100_000_000, 200_000);
  }
}
