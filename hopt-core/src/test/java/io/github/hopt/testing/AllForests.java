package io.github.hopt.testing;

import io.github.hopt.problem.Graph;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Tree;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * The optimum of a tiny instance of any variant, by trying every way to make each node a root, an
 * outsider or some node's child. It uses neither the transformations nor the checker.
 */
public final class AllForests {
  /** In place of a parent: the node is not in the tree. */
  public static final int OUTSIDE = -1;

  /** In place of a parent: the node is a root. */
  public static final int ROOT = -2;

  private final Instance instance;
  private final int[] parents;
  private double best = Double.NaN;

  private AllForests(Instance instance) {
    this.instance = instance;
    this.parents = new int[instance.graph().nodeCount()];
  }

  /** The optimal objective value; empty if there is no tree. Takes up to (n + 1)^n steps. */
  public static OptionalDouble optimum(Instance instance) {
    AllForests search = new AllForests(instance);
    search.choose(0);
    return Double.isNaN(search.best) ? OptionalDouble.empty() : OptionalDouble.of(search.best);
  }

  private void choose(int node) {
    if (node == parents.length) {
      double value = value(instance, parents);
      if (Double.isNaN(best) || (instance.problem().maximizes() ? value > best : value < best)) {
        best = value;
      }
      return;
    }
    for (int parent = ROOT; parent < parents.length; parent++) {
      if (mayHang(instance, node, parent)) {
        parents[node] = parent;
        choose(node + 1);
      }
    }
  }

  /** The objective value by the definition, or NaN if these parents are no solution. */
  public static double value(Instance instance, int[] parents) {
    Graph graph = instance.graph();
    double cost = instance.fixedCost();
    double lost = 0;
    double revenue = 0;
    int roots = 0;
    for (int node = 0; node < parents.length; node++) {
      int parent = parents[node];
      if (!mayHang(instance, node, parent)) {
        return Double.NaN;
      }
      if (parent == OUTSIDE) {
        lost += instance.prize(node);
        continue;
      }
      if (depth(parents, node) > instance.maxHops(node)
          || (parent >= 0 && !instance.isRelay(parent) && parents[parent] != ROOT)) {
        return Double.NaN;
      }
      roots += parent == ROOT ? 1 : 0;
      cost += parent == ROOT ? instance.rootCost(node) : graph.cost(parent, node);
      cost += instance.nodeCost(node);
      revenue += instance.revenue(node);
    }
    if (cost > instance.spendable()
        || ((instance.hasAnyRoot() || instance.limitsDiameter()) && roots > 1)
        || (instance.limitsDiameter() && !allPathsAreAllowed(instance, parents))) {
      return Double.NaN;
    }
    return instance.problem().maximizes() ? revenue : cost + lost;
  }

  private static boolean mayHang(Instance instance, int node, int parent) {
    return switch (parent) {
      case ROOT -> instance.mayBeRoot(node);
      case OUTSIDE -> !instance.isTerminal(node);
      default -> !instance.isRoot(node) && Double.isFinite(instance.graph().cost(parent, node));
    };
  }

  /** Larger than any limit if the node does not hang on a root. */
  private static long depth(int[] parents, int node) {
    int links = 0;
    for (; parents[node] >= 0 && links <= parents.length; node = parents[node]) {
      links++;
    }
    return parents[node] == ROOT ? links : Long.MAX_VALUE;
  }

  static boolean allPathsAreAllowed(Instance instance, int[] parents) {
    long[] depths = IntStream.range(0, parents.length).mapToLong(v -> depth(parents, v)).toArray();
    for (int first = 0; first < parents.length; first++) {
      for (int second = 0; second < first; second++) {
        if (parents[first] == OUTSIDE || parents[second] == OUTSIDE) {
          continue;
        }
        int links = 0;
        for (int u = first, v = second; u != v; links++) {
          int step;
          if (depths[u] >= depths[v]) {
            u = parents[u];
            step = u;
          } else {
            v = parents[v];
            step = v;
          }
          if (step != first && step != second && !instance.isRelay(step)) {
            return false;
          }
        }
        if (links > instance.hops()) {
          return false;
        }
      }
    }
    return true;
  }

  /** The same for a tree that a solver found. */
  public static double value(Tree tree) {
    return value(
        tree.instance(),
        IntStream.range(0, tree.instance().graph().nodeCount())
            .map(node -> tree.depth(node) == 0 ? ROOT : tree.parent(node))
            .toArray());
  }
}
