package io.github.hopt.exact.internal.state;

import io.github.hopt.exact.internal.model.CoreProblem;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/**
 * The terms of one search, on one thread.
 *
 * @param incumbent has the problem, and gets the trees and bounds
 * @param work ends the search, at the latest when the incumbent is over
 * @param random makes its choices
 * @param nanosLeft the time until the clock stops it
 * @param allowance the threads and the memory
 * @param thresholds where the method changes
 */
public record Solve(
    Incumbent incumbent,
    WorkBudget work,
    SplittableRandom random,
    LongSupplier nanosLeft,
    Allowance allowance,
    Thresholds thresholds) {
  /** A search without a limit on its work. */
  public static Solve of(
      Incumbent incumbent,
      long seed,
      LongSupplier nanosLeft,
      Allowance allowance,
      Thresholds thresholds) {
    WorkBudget work = new WorkBudget(thresholds.pollWork(), incumbent::isOver);
    return new Solve(incumbent, work, new SplittableRandom(seed), nanosLeft, allowance, thresholds);
  }

  public CoreProblem problem() {
    return incumbent.problem();
  }

  /** A part of this search, which ends after so much work or once its incumbent is over. */
  public Solve part(Incumbent own, long workLimit) {
    return new Solve(
        own, work.part(workLimit, own::isOver), random.split(), nanosLeft, allowance, thresholds);
  }

  /** The same search on another budget. */
  public Solve with(WorkBudget other) {
    return new Solve(incumbent, other, random.split(), nanosLeft, allowance, thresholds);
  }

  /** Whether there is nothing left to prove, or no time or work left to prove it. */
  public boolean isOver() {
    return work.isSpent();
  }

  /** A search on one thread that nothing stops, for tests and benchmarks of its parts. */
  public static Solve unbounded(CoreProblem problem, long seed, Consumer<Snapshot> listener) {
    Incumbent incumbent =
        new Incumbent(problem, () -> false, () -> Double.POSITIVE_INFINITY, listener);
    return of(incumbent, seed, () -> Long.MAX_VALUE, Allowance.of(1), Thresholds.DEFAULT);
  }
}
