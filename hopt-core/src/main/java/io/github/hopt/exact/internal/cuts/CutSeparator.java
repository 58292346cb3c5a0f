package io.github.hopt.exact.internal.cuts;

import io.github.hopt.exact.internal.ascent.Cut;
import io.github.hopt.exact.internal.layers.SearchGraph;
import io.github.hopt.exact.internal.lp.SparseVectors;
import io.github.hopt.internal.collect.IntList;

/** Finds the cuts and balances that a fractional solution violates. */
final class CutSeparator {

  private final SearchGraph graph;
  private final double[] capacities;
  private final double leastViolation;
  private final double[] inflow;
  private final double[] presence;
  private final int[] cover;
  // The flow on the arcs that have capacity, listed at both of their ends.
  private final SparseVectors incoming = new SparseVectors();
  private final SparseVectors outgoing = new SparseVectors();
  // A vertex of the set being split holds the current mark, and one more once it is in a part.
  private final int[] marks;
  private int mark;

  /** Minimum cuts are taken under the capacities, which are at least the flow. */
  CutSeparator(SearchGraph graph, double[] flow, double[] capacities, double leastViolation) {
    this.graph = graph;
    this.capacities = capacities;
    this.leastViolation = leastViolation;
    inflow = new double[graph.vertexCount()];
    presence = new double[graph.nodeCount()];
    cover = new int[graph.nodeCount()];
    for (int vertex = 0; vertex < inflow.length; vertex++) {
      for (int arc = graph.firstIn[vertex]; arc < graph.firstIn[vertex + 1]; arc++) {
        if (capacities[arc] > 0) {
          inflow[vertex] += flow[arc];
          incoming.add(graph.tail[arc], flow[arc]);
        }
      }
      incoming.finishVector();
      presence[graph.copies.node[vertex]] += inflow[vertex];
    }
    outgoing.transpose(incoming, inflow.length);
    marks = new int[inflow.length];
  }

  /** Tries each node as the target, neighbours in turn. */
  void addCuts(WorkingSet set) {
    BackwardFlow network = new BackwardFlow(graph, capacities, leastViolation / 10);
    boolean[] met = new boolean[graph.nodeCount()];
    for (int start = -1; start < met.length; start++) {
      IntList pending = new IntList();
      pending.add(start < 0 ? graph.problem.root() : start);
      while (!pending.isEmpty()) {
        int node = pending.removeLast();
        if (!met[node]) {
          met[node] = true;
          addCuts(node, network, set);
          addChildren(node, pending);
        }
      }
    }
    graph.work.chargeOrAbort(4L * capacities.length);
  }

  /** The nodes that take a good part of their flow from this one. */
  private void addChildren(int node, IntList children) {
    for (int entry = outgoing.start(graph.copies.first[node]);
        entry < outgoing.start(graph.copies.first[node + 1]);
        entry++) {
      int child = graph.copies.node[outgoing.index(entry)];
      if (outgoing.value(entry) > 0.3 * inflow[outgoing.index(entry)]
          && outgoing.value(entry) > 0.05 * presence[child]) {
        children.add(child);
      }
    }
  }

  private void addCuts(int target, BackwardFlow network, WorkingSet set) {
    if (presence[target] <= leastViolation || cover[target] >= CutTuning.ENOUGH_COVER) {
      return;
    }
    if (network.send(target, presence[target] - leastViolation)) {
      for (int copy = graph.copies.first[target]; copy < graph.copies.first[target + 1]; copy++) {
        // No violated cut contains a vertex that a whole unit reaches.
        if (inflow[copy] > 1 - leastViolation / 10) {
          network.addSource(copy);
        }
      }
      return;
    }
    split(target, network.nearSide(), set);
  }

  /** Adds a row for each copy of an unwanted node that takes in more than it passes on. */
  void addBalances(WorkingSet set) {
    for (int vertex = 0; vertex < inflow.length; vertex++) {
      if (inflow[vertex] - outgoing.absoluteSum(vertex) > leastViolation
          && !graph.wanted[graph.copies.node[vertex]]) {
        set.addBalance(vertex);
      }
    }
  }

  /**
   * Without the target, a set may fall into parts that no arc joins. Its violation is the sum of
   * theirs, so each part makes a cut of its own, sparser and together stronger.
   */
  private void split(int target, IntList side, WorkingSet set) {
    int copyCount = graph.copies.first[target + 1] - graph.copies.first[target];
    mark += 2;
    for (int k = copyCount; k < side.size(); k++) {
      marks[side.get(k)] = mark;
    }
    IntList part = new IntList();
    for (int k = copyCount; k < side.size(); k++) {
      part.clear();
      claim(side.get(k), part);
      if (growAndMeasure(target, part) > leastViolation) {
        for (int member = 0; member < part.size(); member++) {
          int node = graph.copies.node[part.get(member)];
          cover[node] +=
              inflow[part.get(member)] > 0.9 * presence[node]
                      && 0.9 * presence[node] < presence[target]
                  ? 1
                  : 0;
        }
        for (int copy = 0; copy < copyCount; copy++) {
          part.add(side.get(copy));
        }
        set.addCut(new Cut(target, part.toArray()), 0);
      }
    }
  }

  /** Grows the part to a whole component, and returns by how much its cut is violated. */
  private double growAndMeasure(int target, IntList part) {
    double violation = 0;
    for (int k = 0; k < part.size(); k++) {
      int vertex = part.get(k);
      for (int entry = incoming.start(vertex); entry < incoming.start(vertex + 1); entry++) {
        int tail = incoming.index(entry);
        claim(tail, part);
        boolean inner = marks[tail] == mark + 1 || graph.copies.node[tail] == target;
        violation -= inner ? 0 : incoming.value(entry);
      }
      for (int entry = outgoing.start(vertex); entry < outgoing.start(vertex + 1); entry++) {
        int head = outgoing.index(entry);
        claim(head, part);
        violation += graph.copies.node[head] == target ? outgoing.value(entry) : 0;
      }
    }
    return violation;
  }

  private void claim(int vertex, IntList part) {
    if (marks[vertex] == mark) {
      marks[vertex] = mark + 1;
      part.add(vertex);
    }
  }
}
