package io.github.hopt.exact.internal.model;

import static io.github.hopt.exact.internal.model.CoreProblem.NONE;

import io.github.hopt.internal.collect.DoubleList;
import io.github.hopt.internal.collect.IntList;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Operations on candidate trees, each given as the parent of every node. */
public final class Trees {
  private static final int MEDIAN_SAMPLE = 1000;

  private Trees() {}

  public static int[] rootOnly(CoreProblem problem) {
    int[] parents = new int[problem.nodeCount()];
    Arrays.fill(parents, NONE);
    return parents;
  }

  /** The nodes that hang on the root, each directly before its descendants. */
  public static int[] preorder(CoreProblem problem, int[] parents) {
    int[] firstChild = rootOnly(problem);
    int[] nextSibling = new int[parents.length];
    for (int node = 0; node < parents.length; node++) {
      if (parents[node] != NONE && node != problem.root()) {
        nextSibling[node] = firstChild[parents[node]];
        firstChild[parents[node]] = node;
      }
    }
    IntList order = new IntList();
    IntList stack = new IntList();
    stack.add(problem.root());
    while (!stack.isEmpty()) {
      int node = stack.removeLast();
      order.add(node);
      for (int child = firstChild[node]; child != NONE; child = nextSibling[child]) {
        stack.add(child);
      }
    }
    return order.toArray();
  }

  /** The most arcs on a path from the root. */
  public static int height(CoreProblem problem, int[] parents) {
    int[] depths = new int[parents.length];
    for (int node : preorder(problem, parents)) {
      depths[node] = node == problem.root() ? 0 : depths[parents[node]] + 1;
    }
    return Arrays.stream(depths).max().orElse(0);
  }

  /**
   * Only the branches that hold a required node, or prizes worth more than they add to the
   * objective.
   */
  public static int[] pruned(CoreProblem problem, int[] parents) {
    return pruned(problem, parents, problem::worth);
  }

  /** Only the branches whose nodes are worth more than they cost. */
  public static int[] pruned(CoreProblem problem, int[] parents, IntToDoubleFunction worth) {
    int[] order = preorder(problem, parents);
    double[] profit = new double[parents.length];
    for (int k = order.length - 1; k > 0; k--) {
      int node = order[k];
      profit[node] += worth.applyAsDouble(node);
      if (profit[node] > 0 && profit[node] < Double.POSITIVE_INFINITY) {
        profit[node] -= linkCost(problem, parents, node);
      }
      profit[parents[node]] += profit[node] > 0 ? profit[node] : 0;
    }
    int[] kept = rootOnly(problem);
    for (int k = 1; k < order.length; k++) {
      int node = order[k];
      if (profit[node] > 0 && (parents[node] == problem.root() || kept[parents[node]] != NONE)) {
        kept[node] = parents[node];
      }
    }
    return kept;
  }

  /** The cost of the link above the node. */
  public static double linkCost(CoreProblem problem, int[] parents, int node) {
    return parents[node] == NONE ? 0 : problem.cost(parents[node], node);
  }

  public static double cost(CoreProblem problem, int[] parents) {
    double sum = 0;
    double lost = 0;
    // Compensated, so that long sums of decimals agree with the checker's about the budget.
    for (int node = 0; node < parents.length; node++) {
      double term = linkCost(problem, parents, node) - lost;
      double next = sum + term;
      lost = (next - sum) - term;
      sum = next;
    }
    return sum;
  }

  /** What the solver minimises: the prizes that are missed, plus the cost if there is no budget. */
  public static double objective(CoreProblem problem, int[] parents) {
    return missedPrizes(problem, parents)
        + (problem.costWeight() == 0 ? 0 : cost(problem, parents));
  }

  /** The prizes of the nodes that have no parent. */
  public static double missedPrizes(CoreProblem problem, int[] parents) {
    double missed = 0;
    for (int node = 0; node < parents.length; node++) {
      missed += parents[node] == NONE ? problem.prize(node) : 0;
    }
    return missed;
  }

  /** Whether this is a tree of arcs that exist, with every required node and within all limits. */
  public static boolean isFeasible(CoreProblem problem, int[] parents) {
    int[] order = preorder(problem, parents);
    for (int node = 0; node < parents.length; node++) {
      if (parents[node] == NONE
          ? problem.isRequired(node) && node != problem.root()
          : Double.isInfinite(linkCost(problem, parents, node))) {
        return false;
      }
    }
    return order.length == linkCount(parents) + 1
        && tooDeep(problem, parents) == NONE
        && problem.sideLimits().stream().allMatch(limit -> limit.holds(problem, parents));
  }

  /** The node that is farthest beyond the first limit on paths that the tree breaks, if any. */
  public static int tooDeep(CoreProblem problem, int[] parents) {
    for (PathLimit limit : problem.pathLimits()) {
      double[] depths = limit.depths(parents);
      int worst = NONE;
      double worstExcess = 0;
      for (int node = 0; node < depths.length; node++) {
        if (Double.isFinite(depths[node]) && depths[node] - limit.deepest(node) > worstExcess) {
          worst = node;
          worstExcess = depths[node] - limit.deepest(node);
        }
      }
      if (worst != NONE) {
        return worst;
      }
    }
    return NONE;
  }

  /**
   * The mean cost of the links that cost anything, unless a few huge ones make that meaningless.
   */
  public static double typicalCost(CoreProblem problem, int[] parents) {
    int stride = 1 + (int) (linkCount(parents) / MEDIAN_SAMPLE);
    DoubleList sample = new DoubleList();
    int links = 0;
    double sum = 0;
    for (int node = 0; node < parents.length; node++) {
      double cost = linkCost(problem, parents, node);
      sum += cost;
      if (cost > 0 && links++ % stride == 0) {
        sample.add(cost);
      }
    }
    double[] sorted = sample.toArray();
    Arrays.sort(sorted);
    return links == 0 ? 0 : Math.min(sum / links, 3 * sorted[sorted.length / 2]);
  }

  /**
   * The cost that a unit of prize is worth. Under a budget, that is what this tree pays for one.
   */
  public static double prizeRate(CoreProblem problem, int[] parents) {
    if (!problem.isBudgeted()) {
      return 1;
    }
    double collected = missedPrizes(problem, rootOnly(problem)) - missedPrizes(problem, parents);
    double cost = cost(problem, parents);
    return collected > 0 && cost > 0 ? cost / collected : 1;
  }

  /** The number of nodes that have a parent. */
  public static long linkCount(int[] parents) {
    return Arrays.stream(parents).filter(parent -> parent != NONE).count();
  }
}
