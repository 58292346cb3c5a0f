package io.github.hopt.exact.internal.reduce;

import io.github.hopt.exact.internal.model.CoreProblem;
import io.github.hopt.exact.internal.model.NodeValue;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/**
 * Under a budget, bounds are as precise as the sum of all prizes allows. So a huge prize that no
 * tree can collect must not be in that sum.
 */
public final class AttainablePrizes {
  private static final double WIDE_SPREAD = 1e4;
  private static final long MOST_ARCS_TO_EXPAND = 1_000_000;

  private AttainablePrizes() {}

  /** The problem without the prizes that no path reaches, where those could cost precision. */
  public static CoreProblem of(CoreProblem problem) {
    DoubleSummaryStatistics prizes =
        IntStream.range(0, problem.nodeCount())
            .mapToDouble(problem::prize)
            .filter(prize -> prize > 0)
            .summaryStatistics();
    if (!problem.isBudgeted()
        || prizes.getMax() <= WIDE_SPREAD * prizes.getMin()
        || (problem.implicitArcs().isPresent()
            && problem.expandedArcCount() > MOST_ARCS_TO_EXPAND)) {
      return problem;
    }
    double[] cheapest = cheapestPaths(problem.expanded());
    return problem.changed(
        core ->
            IntStream.range(0, cheapest.length)
                .filter(
                    node ->
                        !problem.isRequired(node)
                            && cheapest[node] > problem.budget() * (1 + 1e-12))
                .forEach(node -> core.set(NodeValue.PRIZE, node, 0)));
  }

  /**
   * By node, the cost of the cheapest path from the root that keeps to the levels, if there are
   * any.
   */
  private static double[] cheapestPaths(CoreProblem problem) {
    double[] cheapest = new double[problem.nodeCount()];
    Arrays.fill(cheapest, Double.POSITIVE_INFINITY);
    cheapest[problem.root()] = 0;
    double[] shallower = new double[0];
    for (int depth = 1; !Arrays.equals(shallower, cheapest); depth++) {
      shallower = cheapest.clone();
      for (int node = 0; node < cheapest.length; node++) {
        int end =
            !problem.hasLevels() || depth <= problem.pathLimit().deepest(node)
                ? problem.firstInto(node + 1)
                : 0;
        for (int arc = problem.firstInto(node); arc < end; arc++) {
          cheapest[node] =
              Math.min(cheapest[node], shallower[problem.tail(arc)] + problem.cost(arc));
        }
      }
    }
    return cheapest;
  }
}
