package io.github.hopt.exact.internal.cuts;

import io.github.hopt.exact.internal.layers.SearchGraph;
import io.github.hopt.internal.collect.IntList;
import java.util.Arrays;

/**
 * Maximum flows from the root into one node's copies after another, by Dinic's method searching
 * from the node's side. Its minimum cut is the one nearest to the node, which gives a sparse row.
 *
 * <p>What reaches a node stays there as a supply, so a neighbour's flow need not come all the way
 * from the root again.
 */
final class BackwardFlow {

  private final SearchGraph graph;
  private final double empty;
  // Each arc is two half-edges: one at its head with the spare capacity, one at its tail.
  private final int[] firstEdge;
  private final int[] otherEnd;
  private final int[] twin;
  private final double[] residual;
  private final double[] supply;
  private final int[] distance;
  private final int[] nextEdge;
  private final int[] path;
  private final IntList reached = new IntList();

  /** A network of the arcs with a positive capacity. Amounts up to {@code empty} count as none. */
  BackwardFlow(SearchGraph graph, double[] capacities, double empty) {
    this.graph = graph;
    this.empty = empty;
    firstEdge = new int[graph.vertexCount() + 1];
    IntList arcs = new IntList();
    for (int arc = 0; arc < capacities.length; arc++) {
      if (capacities[arc] > empty) {
        arcs.add(arc);
        firstEdge[graph.head[arc] + 1]++;
        firstEdge[graph.tail[arc] + 1]++;
      }
    }
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      firstEdge[vertex + 1] += firstEdge[vertex];
    }
    nextEdge = firstEdge.clone();
    otherEnd = new int[2 * arcs.size()];
    twin = new int[otherEnd.length];
    residual = new double[otherEnd.length];
    supply = new double[graph.vertexCount()];
    for (int k = 0; k < arcs.size(); k++) {
      int arc = arcs.get(k);
      int headEdge = nextEdge[graph.head[arc]]++;
      int tailEdge = nextEdge[graph.tail[arc]]++;
      otherEnd[headEdge] = graph.tail[arc];
      otherEnd[tailEdge] = graph.head[arc];
      twin[headEdge] = tailEdge;
      twin[tailEdge] = headEdge;
      residual[headEdge] = capacities[arc];
    }
    addSource(graph.root);
    distance = new int[graph.vertexCount()];
    Arrays.fill(distance, -1);
    path = new int[graph.vertexCount()];
  }

  /** Lets any amount of flow start at the vertex, as it does at the root. */
  void addSource(int vertex) {
    supply[vertex] = Double.POSITIVE_INFINITY;
  }

  /** Sends up to the demand into the node, and returns whether it was met. */
  boolean send(int node, double demand) {
    int first = graph.copies.first[node];
    double[] received = new double[graph.copies.first[node + 1] - first];
    double missing = demand;
    while (missing > empty && search(node, missing)) {
      for (int copy = 0; copy < received.length; copy++) {
        double left = augment(first + copy, missing);
        received[copy] += missing - left;
        missing = left;
      }
    }
    for (int copy = 0; copy < received.length; copy++) {
      supply[first + copy] += received[copy];
    }
    return missing <= empty;
  }

  /** After a demand was not met: the vertices on the node's side of the cut, its copies first. */
  IntList nearSide() {
    return reached;
  }

  /** Labels vertices by distance until it has seen enough supply. False if there is none at all. */
  private boolean search(int node, double demand) {
    for (int k = 0; k < reached.size(); k++) {
      distance[reached.get(k)] = -1;
    }
    reached.clear();
    double seen = 0;
    for (int copy = graph.copies.first[node]; copy < graph.copies.first[node + 1]; copy++) {
      seen += reach(copy, 0);
    }
    for (int k = 0; k < reached.size() && seen < CutTuning.AMPLE * demand; k++) {
      int vertex = reached.get(k);
      graph.work.chargeOrAbort(12L * (1 + firstEdge[vertex + 1] - firstEdge[vertex]));
      for (int edge = firstEdge[vertex]; edge < firstEdge[vertex + 1]; edge++) {
        if (residual[edge] > empty && distance[otherEnd[edge]] < 0) {
          seen += reach(otherEnd[edge], distance[vertex] + 1);
        }
      }
    }

    return seen > 0;
  }

  private double reach(int vertex, int steps) {
    distance[vertex] = steps;
    nextEdge[vertex] = firstEdge[vertex];
    reached.add(vertex);
    return supply[vertex] > empty ? supply[vertex] : 0;
  }

  /** Saturates the shortest paths from supplies to the start; returns the demand left. */
  private double augment(int start, double demand) {
    double missing = demand;
    int length = 0;
    int vertex = start;
    while (missing > empty) {
      if (supply[vertex] > empty) {
        missing -= push(vertex, length, missing);
        length = 0;
        vertex = start;
        continue;
      }
      int edge = nextEdge[vertex];
      int end = firstEdge[vertex + 1];
      while (edge < end && (distance[otherEnd[edge]] != length + 1 || residual[edge] <= empty)) {
        edge++;
      }
      nextEdge[vertex] = edge;
      if (edge < end) {
        path[length++] = edge;
        vertex = otherEnd[edge];
      } else if (length == 0) {
        break;
      } else {
        vertex = otherEnd[twin[path[--length]]];
        nextEdge[vertex]++;
      }
    }
    return missing;
  }

  private double push(int source, int length, double most) {
    double amount = Math.min(most, supply[source]);
    for (int k = 0; k < length; k++) {
      amount = residual[path[k]] < amount ? residual[path[k]] : amount;
    }
    supply[source] -= amount;
    for (int k = 0; k < length; k++) {
      residual[path[k]] -= amount;
      residual[twin[path[k]]] += amount;
    }
    graph.work.chargeOrAbort(12L * length);
    return amount;
  }
}
