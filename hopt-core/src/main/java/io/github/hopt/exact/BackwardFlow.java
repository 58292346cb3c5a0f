package io.github.hopt.exact;

import java.util.Arrays;

/**
 * Maximum flow from the root into a node's copies, by Dinic's method searching from the node's
 * side. Its minimum cut is the one nearest to the node, which gives the sparsest row.
 */
final class BackwardFlow {
  static final double EMPTY = 1e-9;

  private final Digraph graph;
  // Each arc is two half-edges: one at its head with the spare capacity, one at its tail.
  private final int[] firstEdge;
  private final int[] otherEnd;
  private final int[] twin;
  private final double[] capacity;
  private final double[] residual;
  private final int[] distance;
  private final int[] nextEdge;
  private final int[] path;
  private final IntList reached = new IntList();
  private final IntList used = new IntList();
  private final boolean[] isSource;
  private int sourceDistance;
  private long work;

  /** A network of the arcs with a positive capacity. */
  BackwardFlow(Digraph graph, double[] capacities) {
    this.graph = graph;
    firstEdge = new int[graph.vertexCount() + 1];
    IntList arcs = new IntList();
    for (int arc = 0; arc < capacities.length; arc++) {
      if (capacities[arc] > EMPTY) {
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
    capacity = new double[otherEnd.length];
    for (int k = 0; k < arcs.size(); k++) {
      int arc = arcs.get(k);
      int atHead = nextEdge[graph.head[arc]]++;
      int atTail = nextEdge[graph.tail[arc]]++;
      otherEnd[atHead] = graph.tail[arc];
      otherEnd[atTail] = graph.head[arc];
      twin[atHead] = atTail;
      twin[atTail] = atHead;
      capacity[atHead] = capacities[arc];
    }
    residual = capacity.clone();
    distance = new int[graph.vertexCount()];
    Arrays.fill(distance, -1);
    path = new int[graph.vertexCount()];
    isSource = new boolean[graph.vertexCount()];
    isSource[graph.root] = true;
  }

  /** Lets flow start at the vertex as it does at the root. */
  void addSource(int vertex) {
    isSource[vertex] = true;
  }

  /** Takes all flow out, and undoes {@link #widenCut}. */
  void reset() {
    while (!used.isEmpty()) {
      int edge = used.removeLast();
      residual[edge] = capacity[edge];
      residual[twin[edge]] = capacity[twin[edge]];
    }
  }

  /** Sends up to the demand into the node, and returns what is missing. */
  double send(int node, double demand) {
    double missing = demand;
    while (missing > EMPTY && search(node)) {
      for (int copy = graph.copies.first[node]; copy < graph.copies.first[node + 1]; copy++) {
        missing = augment(copy, missing);
      }
    }
    return missing;
  }

  /** After a demand was not met: the vertices on the node's side of the cut, its copies first. */
  IntList nearSide() {
    return reached;
  }

  /** Gives the arcs of that cut ample capacity, so that the next cut lies behind it. */
  void widenCut() {
    for (int k = 0; k < reached.size(); k++) {
      int vertex = reached.get(k);
      for (int edge = firstEdge[vertex]; edge < firstEdge[vertex + 1]; edge++) {
        if (capacity[edge] > 0 && distance[otherEnd[edge]] < 0) {
          residual[edge] = 1;
          used.add(edge);
        }
      }
    }
  }

  long work() {
    return work;
  }

  private boolean search(int node) {
    for (int k = 0; k < reached.size(); k++) {
      distance[reached.get(k)] = -1;
    }
    reached.clear();
    for (int copy = graph.copies.first[node]; copy < graph.copies.first[node + 1]; copy++) {
      reach(copy, 0);
    }
    for (int k = 0; k < reached.size(); k++) {
      int vertex = reached.get(k);
      if (isSource[vertex]) {
        sourceDistance = distance[vertex];
        return true;
      }
      work += 8L * (1 + firstEdge[vertex + 1] - firstEdge[vertex]);
      for (int edge = firstEdge[vertex]; edge < firstEdge[vertex + 1]; edge++) {
        if (residual[edge] > EMPTY && distance[otherEnd[edge]] < 0) {
          reach(otherEnd[edge], distance[vertex] + 1);
        }
      }
    }
    return false;
  }

  private void reach(int vertex, int steps) {
    distance[vertex] = steps;
    nextEdge[vertex] = firstEdge[vertex];
    reached.add(vertex);
  }

  /** Saturates the shortest paths between the root and the start; returns the demand left. */
  private double augment(int start, double demand) {
    double missing = demand;
    int length = 0;
    int vertex = start;
    while (missing > EMPTY) {
      if (isSource[vertex]) {
        missing -= push(length, missing);
        length = 0;
        vertex = start;
      } else if (nextEdge[vertex] == firstEdge[vertex + 1] || length == sourceDistance) {
        if (length == 0) {
          break;
        }
        vertex = otherEnd[twin[path[--length]]];
        nextEdge[vertex]++;
      } else {
        int edge = nextEdge[vertex];
        if (residual[edge] > EMPTY && distance[otherEnd[edge]] == length + 1) {
          path[length++] = edge;
          vertex = otherEnd[edge];
        } else {
          nextEdge[vertex]++;
        }
      }
    }
    return missing;
  }

  private double push(int length, double most) {
    double amount = most;
    for (int k = 0; k < length; k++) {
      amount = Math.min(amount, residual[path[k]]);
    }
    for (int k = 0; k < length; k++) {
      residual[path[k]] -= amount;
      residual[twin[path[k]]] += amount;
      used.add(path[k]);
    }
    return amount;
  }
}
