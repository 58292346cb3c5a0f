package io.github.hopt.problem;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Decides from the definition alone whether a list of parents solves an instance. */
final class TreeChecker {
  private TreeChecker() {}

  /** Walks from each node up to a root, and returns the depths found. */
  static int[] depths(Instance instance, int[] parents, List<Integer> roots) {
    Graph graph = instance.graph();
    if (parents.length != graph.nodeCount()) {
      throw rejected("it lists " + parents.length + " parents for " + graph.nodeCount() + " nodes");
    }
    requireAllowed(instance, parents, roots);
    int[] depths = new int[parents.length];
    Arrays.fill(depths, Tree.NONE);
    roots.forEach(root -> depths[root] = 0);
    for (int node = 0; node < parents.length; node++) {
      if (parents[node] != Tree.NONE || instance.isTerminal(node)) {
        walkUp(graph, parents, depths, node);
        if (depths[node] > instance.maxHops(node)) {
          throw rejected("'" + graph.name(node) + "' is " + depths[node] + " links deep");
        }
      }
    }
    requireRelays(instance, parents);
    if (instance.limitsDiameter()) {
      requireDiameter(instance, parents, depths);
    }
    return depths;
  }

  private static void requireAllowed(Instance instance, int[] parents, List<Integer> roots) {
    if ((instance.hasAnyRoot() || instance.limitsDiameter()) && roots.size() > 1) {
      throw rejected("it has " + roots.size() + " roots instead of one");
    }
    for (int root : roots) {
      if (root < 0 || root >= parents.length || !instance.mayBeRoot(root)) {
        throw rejected("node " + root + " cannot be a root");
      }
      if (parents[root] != Tree.NONE) {
        throw rejected("the root has a parent");
      }
    }
  }

  private static void requireRelays(Instance instance, int[] parents) {
    int[] children = new int[parents.length];
    Arrays.stream(parents)
        .filter(parent -> parent != Tree.NONE)
        .forEach(parent -> children[parent]++);
    int allowedAtRoot = instance.limitsDiameter() ? 1 : Integer.MAX_VALUE;
    for (int node = 0; node < parents.length; node++) {
      if (!instance.isRelay(node)
          && children[node] > (parents[node] == Tree.NONE ? allowedAtRoot : 0)) {
        throw rejected("'" + instance.graph().name(node) + "' relays");
      }
    }
  }

  /** Each path has a highest node, where it joins two paths that lead down. */
  private static void requireDiameter(Instance instance, int[] parents, int[] depths) {
    int[] heights = new int[parents.length];
    List<Integer> deepestFirst =
        IntStream.range(0, parents.length)
            .filter(node -> parents[node] != Tree.NONE)
            .boxed()
            .sorted(Comparator.comparingInt(node -> -depths[node]))
            .toList();
    for (int node : deepestFirst) {
      int parent = parents[node];
      int links = heights[parent] + 1 + heights[node];
      if (links > instance.hops()) {
        throw rejected(
            "a path through '" + instance.graph().name(parent) + "' has " + links + " links");
      }
      heights[parent] = Math.max(heights[parent], heights[node] + 1);
    }
  }

  static void requireWithinBudget(Instance instance, double cost) {
    if (cost > instance.spendable()) {
      throw rejected("it costs " + cost + " and the budget is " + instance.budget());
    }
  }

  private static void walkUp(Graph graph, int[] parents, int[] depths, int start) {
    int links = 0;
    int top = start;
    for (; depths[top] == Tree.NONE; top = parents[top]) {
      if (parents[top] < 0 || parents[top] >= parents.length) {
        throw rejected("'" + graph.name(start) + "' is not joined to the root");
      }
      if (Double.isInfinite(graph.cost(parents[top], top))) {
        throw rejected("no edge joins '" + graph.name(top) + "' to its parent");
      }
      if (++links > parents.length) {
        throw rejected("'" + graph.name(start) + "' hangs on a cycle");
      }
    }
    for (int node = start; node != top; node = parents[node]) {
      depths[node] = depths[top] + links--;
    }
  }

  private static IllegalArgumentException rejected(String reason) {
    return new IllegalArgumentException("The checker rejects the tree: " + reason + ".");
  }
}
