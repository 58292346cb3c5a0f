package io.github.hopt.exact.internal.cuts;

import io.github.hopt.exact.internal.layers.SearchGraph;
import io.github.hopt.exact.internal.model.CoreProblem;
import io.github.hopt.exact.internal.model.Trees;
import io.github.hopt.exact.internal.state.Incumbent;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The objective as an LP solver gets it: scaled, and perturbed to break ties. Bounds are always
 * recomputed from the true one.
 *
 * @param scale the objective that is 1 in the LP
 * @param costUnit the cost of a typical link
 * @param leastCostWeight what a unit of cost weighs even where the budget does not bind
 * @param arcNoise the most that is added to an arc's objective
 */
record LpObjective(double scale, double costUnit, double leastCostWeight, double arcNoise) {
  private static final double NOISE = 1e-5;
  // Keeps the simplex method's tolerances above the rounding error of the largest amounts.
  private static final double WIDEST_RANGE = 1e5;

  /** Scaled so that a typical link weighs 1, which is what the gradient method is paced for. */
  static LpObjective forGradient(SearchGraph graph, Incumbent incumbent, double costWeight) {
    CoreProblem problem = graph.problem;
    double typical =
        Trees.typicalCost(
            problem,
            incumbent.snapshot().hasTree()
                ? incumbent.parents()
                : problem.pathLimit().shallowestTree());
    double costUnit = typical == 0 ? 1 : typical;
    // With money to spare, cheap trees should still be preferred: they are the ones that fit.
    double leastCostWeight =
        problem.isBudgeted()
            ? 10 * NOISE * incumbent.magnitude() / Math.max(problem.budget(), costUnit)
            : 1;
    return new LpObjective(
        Math.max(costWeight, leastCostWeight) * costUnit, costUnit, leastCostWeight, 0);
  }

  /** Scaled so that the smallest amount is well above the simplex method's tolerances. */
  LpObjective forSimplex(SearchGraph graph, Incumbent incumbent) {
    CoreProblem problem = graph.problem;
    DoubleStream amounts =
        DoubleStream.concat(
            IntStream.range(0, graph.nodeCount()).mapToDouble(problem::prize),
            Arrays.stream(graph.cost).map(cost -> problem.costWeight() * cost));
    DoubleSummaryStatistics positive = amounts.filter(amount -> amount > 0).summaryStatistics();
    double smallest =
        positive.getCount() == 0
            ? 1
            : Math.max(positive.getMin(), positive.getMax() / WIDEST_RANGE);
    return new LpObjective(
        smallest, costUnit, leastCostWeight, NOISE * incumbent.magnitude() / graph.nodeCount());
  }

  /** Without anything that would cost the bound its last digits. */
  LpObjective unperturbed(CoreProblem problem) {
    return new LpObjective(scale, costUnit, problem.costWeight(), 0);
  }

  /** The arc's cost in the LP. */
  double of(SearchGraph graph, int arc) {
    int hash = (graph.tail[arc] * 0x9E3779B1 + graph.head[arc]) * 0x85EBCA6B;
    double noise = arcNoise * (((hash ^ (hash >>> 15)) * 0xC2B2AE35) >>> 8) / (1 << 24);
    return (leastCostWeight * graph.cost[arc] + noise) / scale;
  }
}
