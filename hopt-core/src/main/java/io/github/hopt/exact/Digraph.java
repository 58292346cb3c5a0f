package io.github.hopt.exact;

import io.github.hopt.problem.Instance;
import java.util.BitSet;

/**
 * The directed graph that the search works on. Its vertices are copies of the instance's nodes: one
 * for each depth in the layered graph, and one in all in the flat graph, which ignores depth.
 *
 * <p>A node's copies are numbered consecutively, shallowest first, and arcs are numbered by head.
 * So the arcs into a vertex form a range, and so do the arcs into a node.
 */
final class Digraph {
  /** The vertices, which stay the same when arcs are removed. */
  static final class Copies {
    final int[] first;
    final int[] node;
    final int[] depth;
    final boolean layered;

    Copies(int[] first, int[] node, int[] depth, boolean layered) {
      this.first = first;
      this.node = node;
      this.depth = depth;
      this.layered = layered;
    }
  }

  final Instance instance;
  final Copies copies;
  final int root;
  final int[] tail;
  final int[] head;
  final double[] cost;
  final int[] firstIn;
  final int[] firstOut;
  final int[] outArcs;

  /** The nodes worth reaching for their own sake: terminals, and those with revenue. */
  final boolean[] wanted;

  Digraph(Instance instance, Copies copies, int[] tail, int[] head, double[] cost) {
    this.instance = instance;
    this.copies = copies;
    this.root = copies.first[instance.root()];
    this.tail = tail;
    this.head = head;
    this.cost = cost;
    firstIn = offsets(head);
    firstOut = offsets(tail);
    outArcs = new int[tail.length];
    int[] next = firstOut.clone();
    for (int arc = 0; arc < tail.length; arc++) {
      outArcs[next[tail[arc]]++] = arc;
    }
    wanted = new boolean[nodeCount()];
    for (int node = 0; node < wanted.length; node++) {
      wanted[node] = node != instance.root() && instance.isWanted(node);
    }
  }

  int nodeCount() {
    return copies.first.length - 1;
  }

  int vertexCount() {
    return copies.node.length;
  }

  int arcCount() {
    return tail.length;
  }

  /** The first arc into any copy of the node. */
  int firstInto(int node) {
    return firstIn[copies.first[node]];
  }

  int tailNode(int arc) {
    return copies.node[tail[arc]];
  }

  int headNode(int arc) {
    return copies.node[head[arc]];
  }

  /** The same vertices with the given arcs only, which keep their order. */
  Digraph keeping(BitSet arcs) {
    int count = arcs.cardinality();
    int[] keptTail = new int[count];
    int[] keptHead = new int[count];
    double[] keptCost = new double[count];
    int kept = 0;
    for (int arc = arcs.nextSetBit(0); arc >= 0; arc = arcs.nextSetBit(arc + 1)) {
      keptTail[kept] = tail[arc];
      keptHead[kept] = head[arc];
      keptCost[kept++] = cost[arc];
    }
    return new Digraph(instance, copies, keptTail, keptHead, keptCost);
  }

  private int[] offsets(int[] ends) {
    int[] offsets = new int[vertexCount() + 1];
    for (int vertex : ends) {
      offsets[vertex + 1]++;
    }
    for (int vertex = 0; vertex < vertexCount(); vertex++) {
      offsets[vertex + 1] += offsets[vertex];
    }
    return offsets;
  }
}
