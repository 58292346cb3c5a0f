package io.github.hopt.exact.internal.core;

import static io.github.hopt.exact.internal.core.CoreProblem.NONE;

import io.github.hopt.internal.collect.IntList;
import java.util.Arrays;

/** Operations on candidate trees, each given as the parent of every node. */
public final class Trees {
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

  /** Each node's depth; {@code NONE} for those that do not hang on the root. */
  public static int[] depths(CoreProblem problem, int[] parents) {
    int[] depths = rootOnly(problem);
    for (int node : preorder(problem, parents)) {
      depths[node] = node == problem.root() ? 0 : depths[parents[node]] + 1;
    }
    return depths;
  }

  public static int height(CoreProblem problem, int[] parents) {
    return Arrays.stream(depths(problem, parents)).max().orElse(0);
  }

  /**
   * Only the branches that hold a required node, or prizes worth more than they add to the loss.
   */
  public static int[] pruned(CoreProblem problem, int[] parents) {
    int[] order = preorder(problem, parents);
    double[] profit = new double[parents.length];
    for (int k = order.length - 1; k > 0; k--) {
      int node = order[k];
      profit[node] += problem.isRequired(node) ? Double.POSITIVE_INFINITY : problem.prize(node);
      if (profit[node] > 0 && profit[node] < Double.POSITIVE_INFINITY && !problem.isBudgeted()) {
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
  public static double loss(CoreProblem problem, int[] parents) {
    return missedPrizes(problem, parents) + (problem.isBudgeted() ? 0 : cost(problem, parents));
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
    int[] depths = depths(problem, parents);
    int branches = 0;
    for (int node = 0; node < parents.length; node++) {
      if (depths[node] > problem.deepest(node)
          || (depths[node] == NONE && problem.isRequired(node))
          || (parents[node] != NONE
              && (depths[node] == NONE || Double.isInfinite(linkCost(problem, parents, node))))) {
        return false;
      }
      branches += depths[node] == 1 ? 1 : 0;
    }
    return (branches <= 1 || !problem.isSingleBranch())
        && (!problem.isBudgeted() || cost(problem, parents) <= problem.budget());
  }

  /** The node that is farthest beyond its depth limit, or else nearest to it. */
  public static int mostOverLimit(CoreProblem problem, int[] parents) {
    int[] depths = depths(problem, parents);
    int worst = problem.root();
    int worstExcess = Integer.MIN_VALUE;
    for (int node = 0; node < depths.length; node++) {
      if (depths[node] > 0 && depths[node] - problem.deepest(node) > worstExcess) {
        worst = node;
        worstExcess = depths[node] - problem.deepest(node);
      }
    }
    return worst;
  }

  /** The number of nodes that have a parent. */
  public static long linkCount(int[] parents) {
    return Arrays.stream(parents).filter(parent -> parent != NONE).count();
  }
}
