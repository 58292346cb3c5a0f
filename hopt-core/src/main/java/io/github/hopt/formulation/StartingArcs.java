package io.github.hopt.formulation;

import io.github.hopt.problem.Graph;

/**
 * Chooses the arcs that the fast LP path starts with: the cheapest few into each node, and a
 * shallowest tree, so that the first LP has a solution if the instance has one. The choice affects
 * only the speed.
 */
final class StartingArcs {
  private static final int CHEAPEST = 6;

  private StartingArcs() {}

  static void deferAllOthers(TreeModel model) {
    Graph graph = model.graph();
    int[] distances = model.instance().hopDistances();
    for (int v = 0; v < graph.nodeCount(); v++) {
      int[] cheapest = cheapestArcs(graph, v);
      int upwards = cheapestArcTowardsRoot(graph, distances, v);
      for (int arc = graph.firstArc(v); arc < graph.firstArc(v + 1); arc++) {
        if (arc != upwards && !contains(cheapest, arc)) {
          model.linear().defer(model.x(graph.reverse(arc)));
        }
      }
    }
  }

  /** The cheapest arcs that leave the node, by insertion into a short sorted list. */
  private static int[] cheapestArcs(Graph graph, int v) {
    int first = graph.firstArc(v);
    int[] cheapest = new int[Math.min(CHEAPEST, graph.firstArc(v + 1) - first)];
    for (int arc = first; arc < graph.firstArc(v + 1); arc++) {
      int place = Math.min(arc - first, cheapest.length);
      for (; place > 0 && graph.cost(cheapest[place - 1]) > graph.cost(arc); place--) {
        if (place < cheapest.length) {
          cheapest[place] = cheapest[place - 1];
        }
      }
      if (place < cheapest.length) {
        cheapest[place] = arc;
      }
    }
    return cheapest;
  }

  private static int cheapestArcTowardsRoot(Graph graph, int[] distances, int v) {
    int best = -1;
    for (int arc = graph.firstArc(v); arc < graph.firstArc(v + 1); arc++) {
      if (distances[graph.head(arc)] < distances[v]
          && (best < 0 || graph.cost(arc) < graph.cost(best))) {
        best = arc;
      }
    }
    return best;
  }

  private static boolean contains(int[] arcs, int wanted) {
    for (int arc : arcs) {
      if (arc == wanted) {
        return true;
      }
    }
    return false;
  }
}
