package io.github.hopt.exact.internal.heuristic;

import io.github.hopt.exact.internal.model.CoreProblem;
import io.github.hopt.exact.internal.model.Granularity;
import io.github.hopt.exact.internal.model.NodeValue;
import io.github.hopt.exact.internal.model.Trees;
import io.github.hopt.exact.internal.state.WorkBudget;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * Cuts a tree back to its most profitable part within a cost, by dynamic programming over what is
 * saved. Exact where the excess is a modest number of cost steps; otherwise savings are rounded
 * down.
 */
final class SubtreeKnapsack {
  private final CoreProblem problem;
  private final WorkBudget work;
  private double costStep = Double.NaN;
  private double[] table = new double[0];

  SubtreeKnapsack(CoreProblem problem, WorkBudget work) {
    this.problem = problem;
    this.work = work;
  }

  /** The tree itself if it fits, or if its required nodes alone cost too much. */
  int[] cutTo(int[] parents, double allowed) {
    double excess = Double.isInfinite(allowed) ? 0 : Trees.cost(problem, parents) - allowed;
    if (excess <= 0) {
      return parents;
    }
    if (Double.isNaN(costStep)) {
      costStep =
          problem.implicitArcs().isPresent()
              ? 0
              : Granularity.of(problem.arcCount(), problem::cost);
    }
    int[] order = Trees.preorder(problem, parents);
    int[] size = new int[parents.length];
    double[] cost = new double[parents.length];
    double[] prize = new double[parents.length];
    for (int k = order.length - 1; k > 0; k--) {
      int node = order[k];
      size[parents[node]] += ++size[node];
      cost[node] += Trees.linkCost(problem, parents, node);
      cost[parents[node]] += cost[node];
      prize[node] += problem.value(NodeValue.PRIZE, node);
      prize[parents[node]] += prize[node];
    }
    int mostSteps =
        Math.max(1, Math.min(TreeTuning.KNAPSACK_STEPS, TreeTuning.KNAPSACK_CELLS / order.length));
    double step = Math.max(Math.max(costStep, excess / mostSteps), Double.MIN_NORMAL);
    int width = (int) Math.ceil(excess / step) + 1;
    IntUnaryOperator saving = node -> (int) Math.min(width, cost[node] / step * (1 + 1e-14));
    // Cell (k, b): the least prize lost by saving b steps from the k-th node on, given its parent.
    int cells = (order.length + 1) * width;
    table = table.length < cells ? new double[cells] : table;
    Arrays.fill(table, cells - width, cells, Double.POSITIVE_INFINITY);
    table[cells - width] = 0;
    for (int k = order.length - 1; k > 0; k--) {
      int node = order[k];
      int saved = saving.applyAsInt(node);
      for (int b = 0, row = k * width, after = (k + size[node]) * width; b < width; b++) {
        double dropped = prize[node] + table[after + (b > saved ? b - saved : 0)];
        table[row + b] = dropped < table[row + width + b] ? dropped : table[row + width + b];
      }
    }
    work.charge(cells);
    int[] kept = Trees.rootOnly(problem);
    for (int k = 1, left = width - 1; k < order.length; ) {
      if (table[k * width + left] == table[(k + 1) * width + left]) {
        kept[order[k]] = parents[order[k]];
        k++;
      } else {
        left = Math.max(0, left - saving.applyAsInt(order[k]));
        k += size[order[k]];
      }
    }
    return Trees.pruned(problem, kept);
  }
}
