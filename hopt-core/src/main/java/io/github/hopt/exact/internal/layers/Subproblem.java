package io.github.hopt.exact.internal.layers;

import io.github.hopt.exact.internal.model.PathLimit;
import io.github.hopt.exact.internal.model.Trees;
import io.github.hopt.internal.collect.MinHeap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;

/** A part of the search space: the arcs that a tree may use, and the nodes that it must contain. */
public final class Subproblem {
  public final SearchGraph graph;
  public final BitSet arcs;
  public final BitSet required;

  private Subproblem(SearchGraph graph, BitSet arcs, BitSet required) {
    this.graph = graph;
    this.arcs = arcs;
    this.required = required;
  }

  /** Every arc, and the problem's required nodes. */
  public static Subproblem of(SearchGraph graph) {
    BitSet required = new BitSet();
    for (int node = 0; node < graph.nodeCount(); node++) {
      required.set(node, graph.wanted[node] && graph.problem.isRequired(node));
    }
    return of(graph, required);
  }

  public static Subproblem of(SearchGraph graph, BitSet required) {
    BitSet arcs = new BitSet();
    arcs.set(0, graph.arcCount());
    return new Subproblem(graph, arcs, (BitSet) required.clone());
  }

  public Subproblem copy() {
    return new Subproblem(graph, (BitSet) arcs.clone(), (BitSet) required.clone());
  }

  /** The same trees, on a graph without the removed arcs. */
  public Subproblem compacted() {
    return of(graph.keeping(arcs.stream().toArray()), required);
  }

  /** Whether some arc still enters the node. */
  public boolean canEnter(int node) {
    return hasArcIn(graph.firstInto(node), graph.firstInto(node + 1));
  }

  public boolean hasArcIn(int fromArc, int toArc) {
    int arc = arcs.nextSetBit(fromArc);
    return arc >= 0 && arc < toArc;
  }

  /** Removes the arcs that the limits on paths or the budget put out of reach. */
  public void removeUnreachable() {
    if (Double.isFinite(graph.problem.budget())) {
      removeArcsBeyond(graph.cost, graph.problem.budget() * (1 + 1e-12));
    }
    removeTooDeep();
  }

  public void removeTooDeep() {
    for (PathLimit limit : graph.problem.pathLimits()) {
      double[] weights = weights(limit);
      removeBeyond(weights, shallowest(limit, weights), deepest(limit, weights));
    }
  }

  /**
   * Removes each arc that lies on no path of at most the given length from the root to a wanted
   * node. Some optimal tree has only wanted leaves, and in it every arc lies on such a path.
   */
  public void removeArcsBeyond(double[] length, double limit) {
    removeBeyond(length, fromRoot(length, node -> limit), toWanted(length, node -> limit));
  }

  private void removeBeyond(double[] length, double[] least, double[] most) {
    for (int arc = arcs.nextSetBit(0); arc >= 0; arc = arcs.nextSetBit(arc + 1)) {
      double arrival = least[graph.tail[arc]] + length[arc];
      if (arrival > most[graph.head[arc]] || Double.isInfinite(arrival)) {
        arcs.clear(arc);
      }
    }
  }

  double[] weights(PathLimit limit) {
    double[] weights = new double[graph.arcCount()];
    Arrays.setAll(weights, arc -> limit.weight(graph.origin[arc]));
    return weights;
  }

  /** By vertex, its least depth on a path that keeps the limit; infinite if there is none. */
  double[] shallowest(PathLimit limit, double[] weights) {
    return fromRoot(weights, limit::deepest);
  }

  /** By vertex, the greatest depth from which a wanted node is in reach; negative if none is. */
  double[] deepest(PathLimit limit, double[] weights) {
    return toWanted(weights, limit::deepest);
  }

  /** On the flat graph: every node in reach at its least depth, by the cheapest last arc. */
  public int[] shallowestTree(PathLimit limit) {
    double[] weights = weights(limit);
    double[] depths = shallowest(limit, weights);
    int[] parents = Trees.rootOnly(graph.problem);
    for (int node = 0; node < parents.length; node++) {
      double cheapest = Double.POSITIVE_INFINITY;
      for (int arc = graph.firstIn[node];
          arc < graph.firstIn[node + 1] && Double.isFinite(depths[node]);
          arc++) {
        if (depths[graph.tail[arc]] + weights[arc] == depths[node]
            && graph.cost[arc] < cheapest
            && arcs.get(arc)) {
          cheapest = graph.cost[arc];
          parents[node] = graph.tail[arc];
        }
      }
    }
    return parents;
  }

  private double[] fromRoot(double[] length, IntToDoubleFunction mostAtNode) {
    double[] least = new double[graph.vertexCount()];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    least[graph.root] = 0;
    spread(least, length, mostAtNode, true);
    return least;
  }

  private double[] toWanted(double[] length, IntToDoubleFunction mostAtNode) {
    double[] most = new double[graph.vertexCount()];
    for (int vertex = 0; vertex < most.length; vertex++) {
      int node = graph.copies.node[vertex];
      most[vertex] =
          graph.wanted[node] ? -mostAtNode.applyAsDouble(node) : Double.POSITIVE_INFINITY;
    }
    spread(most, length, mostAtNode, false);
    Arrays.setAll(most, vertex -> -most[vertex]);
    return most;
  }

  /**
   * Dijkstra's method. Backwards, a distance is the negative of the most that a path may have used.
   */
  private void spread(
      double[] distance, double[] length, IntToDoubleFunction mostAtNode, boolean forward) {
    MinHeap heap = new MinHeap();
    for (int vertex = 0; vertex < distance.length; vertex++) {
      if (distance[vertex] < Double.POSITIVE_INFINITY) {
        heap.push(distance[vertex], vertex);
      }
    }
    int[] first = forward ? graph.firstOut : graph.firstIn;
    int[] otherEnd = forward ? graph.head : graph.tail;
    while (!heap.isEmpty()) {
      double reached = heap.minKey();
      int vertex = heap.pop();
      graph.work.chargeOrAbort(10 + first[vertex + 1] - first[vertex]);
      for (int k = first[vertex]; reached == distance[vertex] && k < first[vertex + 1]; k++) {
        int arc = forward ? graph.outArcs[k] : k;
        int other = otherEnd[arc];
        double next = reached + length[arc];
        if (next < distance[other] && arcs.get(arc)) {
          double most = mostAtNode.applyAsDouble(graph.copies.node[other]);
          next = forward || next > -most ? next : -most;
          if (next <= (forward ? most : 0) && next < distance[other]) {
            distance[other] = next;
            heap.push(next, other);
          }
        }
      }
    }
  }
}
