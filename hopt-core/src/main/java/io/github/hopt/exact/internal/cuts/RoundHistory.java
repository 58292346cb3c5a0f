package io.github.hopt.exact.internal.cuts;

import io.github.hopt.exact.internal.model.CoreProblem;
import java.util.ArrayList;
import java.util.List;

/** The bounds and LP values of a subproblem's rounds, which tell when more rounds stop paying. */
public final class RoundHistory {

  private final int window;
  private final double worthwhile;
  private double latestBound;
  private final List<Double> bounds = new ArrayList<>();
  private final List<Double> objectives = new ArrayList<>();

  /** Rounds pay while {@code window} of them close the fraction {@code worthwhile} of the gap. */
  private RoundHistory(int window, double worthwhile) {
    this.window = window;
    this.worthwhile = worthwhile;
  }

  /** For the root, whose bound and fixings serve the whole search. */
  public static RoundHistory patient(CoreProblem problem) {
    // Without layers to come, the LP is nearly exact, and branching is the last resort.
    return new RoundHistory(problem.limitsPaths() ? 8 : 24, 0.08);
  }

  public static RoundHistory brief() {
    return new RoundHistory(2, 0.12);
  }

  public void record(double bound, double lpObjective) {
    latestBound = bound;
    bounds.add(Math.max(bound, best()));
    objectives.add(lpObjective);
  }

  public double best() {
    return bounds.isEmpty() ? Double.NEGATIVE_INFINITY : bounds.get(bounds.size() - 1);
  }

  int rounds() {
    return bounds.size();
  }

  /** Whether bound and LP value have settled near each other, or have long failed to. */
  boolean hasStalled(double cutoff) {
    double gap = cutoff - best();
    if (rounds() > 10 * window && rise(bounds, 10 * window) < worthwhile * gap) {
      return true;
    }
    return rounds() > window
        && rise(bounds, window) < worthwhile * gap
        && rise(objectives, window) < worthwhile * gap
        && objectives.subList(rounds() - window, rounds()).stream()
            .allMatch(objective -> objective - latestBound < CutTuning.AGREEMENT * gap);
  }

  private double rise(List<Double> values, int span) {
    return values.get(rounds() - 1) - values.get(rounds() - 1 - span);
  }
}
