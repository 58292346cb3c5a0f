package io.github.hopt.exact.internal.heuristic;

import java.util.function.LongSupplier;

/**
 * The rounds of annealing. They are counted in steps and grow longer, so that a good tree comes
 * early and a seed gives one result. Only a round that the time limit would cut short, or would
 * follow closely, goes by the clock instead, and ends just before it.
 */
final class Cooling {
  // The rest is for the last crossover.
  private static final double USED = 0.97;

  private final LongSupplier nanosLeft;
  private final int mostSteps;
  private int steps = TreeTuning.FIRST_STEPS;
  private int step;
  private long leftAtStart;
  private boolean byClock;

  Cooling(LongSupplier nanosLeft, long workPerStep) {
    mostSteps = (int) Math.max(TreeTuning.MOST_STEPS, TreeTuning.LONGEST_ROUND / workPerStep);
    this.nanosLeft = nanosLeft;
    leftAtStart = nanosLeft.getAsLong();
  }

  /** Counts a step, and says how far its round has come. At 1, the next round begins. */
  double advance() {
    long left = nanosLeft.getAsLong();
    double passed = leftAtStart - left;
    double progress =
        byClock
            ? step == 0 ? 0 : (passed + passed / step) / (USED * leftAtStart)
            : step / (steps - 1.0);
    step++;
    if (progress < 1) {
      return progress;
    }
    int next = Math.min(mostSteps, 3 * steps);
    byClock = left < TreeTuning.LAST_ROUND * next * passed / step;
    steps = next;
    step = 0;
    leftAtStart = left;
    return 1;
  }

  /** Whether the rounds have stopped growing. */
  boolean isLongest() {
    return steps == mostSteps && !byClock;
  }
}
