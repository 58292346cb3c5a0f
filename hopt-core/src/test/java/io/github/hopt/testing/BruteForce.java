package io.github.hopt.testing;

import io.github.hopt.problem.Graph;
import io.github.hopt.problem.Instance;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/** The optimum of a small instance, by trying every set of nodes at every depth. */
public final class BruteForce {
  private BruteForce() {}

  /** The optimal objective value; empty if there is no tree. Takes H * 3^n steps. */
  public static OptionalDouble optimum(Instance instance) {
    double[] cheapest = cheapestTreeOnEachNodeSet(instance);
    DoubleStream.Builder values = DoubleStream.builder();
    for (int set = 0; set < cheapest.length; set++) {
      boolean allowed = Double.isFinite(cheapest[set]) && cheapest[set] <= instance.spendable();
      double revenue = 0;
      for (int node = 0; node < instance.graph().nodeCount(); node++) {
        boolean inside = (set >> node & 1) == 1;
        allowed &= inside || !instance.isTerminal(node);
        revenue += inside ? instance.revenue(node) : 0;
      }
      if (allowed) {
        values.add(instance.problem().maximizes() ? revenue : cheapest[set]);
      }
    }
    return instance.problem().maximizes() ? values.build().max() : values.build().min();
  }

  /** Grows trees a level at a time: each new node hangs on its nearest earlier one. */
  private static double[] cheapestTreeOnEachNodeSet(Instance instance) {
    Graph graph = instance.graph();
    int all = (1 << graph.nodeCount()) - 1;
    double[] cheapest = new double[all + 1];
    Arrays.fill(cheapest, Double.POSITIVE_INFINITY);
    cheapest[1 << instance.root()] = 0;
    double[] levelCost = new double[all + 1];
    for (int depth = 1; depth <= Math.min(instance.hops(), graph.nodeCount()); depth++) {
      double[] deeper = cheapest.clone();
      for (int set = 1; set <= all; set++) {
        if (Double.isInfinite(cheapest[set])) {
          continue;
        }
        int rest = all & ~set;
        for (int level = rest & -rest; level != 0; level = (level - rest) & rest) {
          int lowest = level & -level;
          levelCost[level] =
              level == lowest
                  ? nearest(graph, Integer.numberOfTrailingZeros(level), set)
                  : levelCost[lowest] + levelCost[level ^ lowest];
          deeper[set | level] = Math.min(deeper[set | level], cheapest[set] + levelCost[level]);
        }
      }
      cheapest = deeper;
    }
    return cheapest;
  }

  private static double nearest(Graph graph, int node, int set) {
    double nearest = Double.POSITIVE_INFINITY;
    for (int arc = graph.firstArc(node); arc < graph.firstArc(node + 1); arc++) {
      if ((set >> graph.head(arc) & 1) == 1) {
        nearest = Math.min(nearest, graph.cost(arc));
      }
    }
    return nearest;
  }
}
