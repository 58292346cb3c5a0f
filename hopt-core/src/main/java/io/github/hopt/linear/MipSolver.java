package io.github.hopt.linear;

import io.github.hopt.linear.Solution.Outcome;
import io.github.hopt.linear.internal.backend.Backend;
import io.github.hopt.linear.internal.backend.BackendSettings;
import io.github.hopt.linear.internal.model.Magnitudes;
import io.github.hopt.linear.internal.model.SparseModel;
import io.github.hopt.linear.internal.model.WholeModel;
import java.util.Arrays;
import java.util.function.Supplier;

/** Solves a model with its whole-number variables: whole, on one thread, to a gap of 0. */
@Deprecated
public final class MipSolver {
  private MipSolver() {}

  /**
   * The backend's answer. Its bound is the backend's word, and its point is the caller's to check.
   *
   * @throws ModelException if the model is too large, or the backend gives up
   */
  public static Solution solve(LinearModel linear, MipBackend kind, long seed, Deadline deadline) {
    SparseModel model = linear.sparse;
    WholeModel whole = new WholeModel(model);
    BackendSettings settings = BackendSettings.integer(kind, seed);
    try (Backend backend = new Backend(settings, costScale(whole.costs), deadline)) {
      Supplier<double[]> point = backend.load(whole, model.integerColumns());
      Outcome outcome = backend.solve();
      if (outcome == Outcome.INFEASIBLE) {
        return new Solution(Outcome.INFEASIBLE, Double.NaN, Double.NaN);
      }
      if (!backend.hasPoint()) {
        return model.stopped(Double.NEGATIVE_INFINITY);
      }
      // For HiGHS, OR-Tools reports the point's own cost as the bound, proven or not.
      boolean unknown = outcome == Outcome.STOPPED && kind == MipBackend.HIGHS;
      double leastCost = unknown ? Double.NEGATIVE_INFINITY : model.constantCost + backend.bound();
      return model.solutionAt(outcome, point.get(), leastCost);
    }
  }

  /** Backends take objectives within 10^-6 for equal, so fractional costs are magnified. */
  private static double costScale(double[] costs) {
    double scale = Backend.costScale(costs);
    if (Arrays.stream(costs).allMatch(cost -> cost == Math.rint(cost))) {
      return scale;
    }
    double largest = Magnitudes.of(costs, costs.length).largest();
    return Math.max(scale, Math.scalb(1.0, 24 - Math.getExponent(largest)));
  }
}
