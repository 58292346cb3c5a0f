package io.github.hopt.problem;

import java.util.Arrays;

/** Decides from the definition alone whether a list of parents solves an instance. */
final class TreeChecker {
  private TreeChecker() {}

  /** Walks from each node up to the root, and returns the depths found. */
  static int[] depths(Instance instance, int[] parents) {
    Graph graph = instance.graph();
    if (parents.length != graph.nodeCount()) {
      throw rejected("it lists " + parents.length + " parents for " + graph.nodeCount() + " nodes");
    }
    if (parents[instance.root()] != Tree.NONE) {
      throw rejected("the root has a parent");
    }
    int[] depths = new int[parents.length];
    Arrays.fill(depths, Tree.NONE);
    depths[instance.root()] = 0;
    for (int node = 0; node < parents.length; node++) {
      if (parents[node] != Tree.NONE || instance.isTerminal(node)) {
        walkUp(graph, parents, depths, node);
        if (depths[node] > instance.hops()) {
          throw rejected("'" + graph.name(node) + "' is " + depths[node] + " links deep");
        }
      }
    }
    return depths;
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
      if (graph.arc(parents[top], top) < 0) {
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
