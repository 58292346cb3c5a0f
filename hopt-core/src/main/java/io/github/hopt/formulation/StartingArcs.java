package io.github.hopt.formulation;

import io.github.hopt.problem.Graph;
import java.util.Arrays;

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
      int[] entering = graph.arcsInto(v);
      double[] costs = Arrays.stream(entering).mapToDouble(graph::cost).toArray();
      Arrays.sort(costs);
      // Of the arcs that tie for the last place, the first ones get in.
      double last = costs.length > CHEAPEST ? costs[CHEAPEST - 1] : Double.POSITIVE_INFINITY;
      long places = CHEAPEST - Arrays.stream(costs).takeWhile(cost -> cost < last).count();
      int upwards = cheapestArcFromAbove(model, distances, entering);
      for (int arc : entering) {
        boolean isCheap = graph.cost(arc) < last || (graph.cost(arc) == last && places-- > 0);
        if (arc != upwards && !isCheap) {
          model.linear().defer(model.x(arc));
        }
      }
    }
  }

  private static int cheapestArcFromAbove(TreeModel model, int[] distances, int[] entering) {
    Graph graph = model.graph();
    int best = -1;
    for (int arc : entering) {
      int parent = graph.tail(arc);
      if (distances[parent] < distances[graph.head(arc)]
          && (model.instance().isRelay(parent) || model.isRoot(parent))
          && (best < 0 || graph.cost(arc) < graph.cost(best))) {
        best = arc;
      }
    }
    return best;
  }
}
