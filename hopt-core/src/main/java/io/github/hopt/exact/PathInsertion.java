package io.github.hopt.exact;

import static io.github.hopt.problem.Tree.NONE;

import java.util.Arrays;

/**
 * Grows a tree by joining one node after another along a shortest path within the hop limit.
 *
 * <p>A label is a way to reach a vertex from the tree, with its length and its depth. A vertex
 * keeps every label that no other beats in both.
 */
final class PathInsertion {
  private final Subproblem subproblem;
  private final Digraph graph;
  private final int hopLimit;
  // Zero where the limit cannot bind: then all labels are equally deep, and one a vertex is enough.
  private final int hop;
  private final int[] firstLabel;
  private final int[] depthInTree;
  private final int[] parents;
  private final IntList labelVertex = new IntList();
  private final IntList labelDepth = new IntList();
  private final IntList labelBefore = new IntList();
  private final IntList nextLabel = new IntList();
  private final MinHeap frontier = new MinHeap();
  private double[] labelLength = new double[64];
  private long work;

  /** Starts from a tree, which may be the root alone. */
  PathInsertion(Subproblem subproblem, int[] start) {
    this.subproblem = subproblem;
    graph = subproblem.graph;
    hopLimit = graph.instance.hops();
    hop = graph.copies.layered || hopLimit < graph.nodeCount() - 1 ? 1 : 0;
    firstLabel = new int[graph.vertexCount()];
    Arrays.fill(firstLabel, NONE);
    parents = start.clone();
    depthInTree = Trees.depths(graph.instance, start);
    for (int node = 0; node < parents.length; node++) {
      if (depthInTree[node] != NONE) {
        depthInTree[node] *= hop;
        openCopies(node);
      }
    }
  }

  /**
   * Joins the nodes with a positive weight, smallest length per weight first, until the paths'
   * lengths add up to more than the allowance. Call once.
   */
  int[] grow(double[] arcLength, double[] weight, double allowance) {
    double heaviest = 0;
    int missing = 0;
    for (int node = 0; node < weight.length; node++) {
      if (weight[node] > 0 && depthInTree[node] == NONE) {
        heaviest = Math.max(heaviest, weight[node]);
        missing++;
      }
    }
    MinHeap offers = new MinHeap();
    double spent = 0;
    while (missing > 0 && spent <= allowance && !(frontier.isEmpty() && offers.isEmpty())) {
      boolean join = !offers.isEmpty() && offers.minKey() <= frontier.minKey() / heaviest;
      int label = join ? offers.pop() : frontier.pop();
      int node = graph.copies.node[labelVertex.get(label)];
      if (isBeaten(label) || (join && depthInTree[node] != NONE)) {
        continue;
      }
      if (join) {
        spent += labelLength[label];
        missing -= joinPath(label, weight);
      } else {
        if (weight[node] > 0 && depthInTree[node] == NONE) {
          offers.push(labelLength[label] / weight[node], label);
        }
        extend(label, arcLength);
      }
    }
    return parents;
  }

  long work() {
    return work + graph.vertexCount();
  }

  private void extend(int label, double[] arcLength) {
    int vertex = labelVertex.get(label);
    int depth = labelDepth.get(label) + hop;
    work += 20 + 4L * (graph.firstOut[vertex + 1] - graph.firstOut[vertex]);
    for (int k = graph.firstOut[vertex]; depth <= hopLimit && k < graph.firstOut[vertex + 1]; k++) {
      int arc = graph.outArcs[k];
      if (subproblem.arcs.get(arc)) {
        addLabel(graph.head[arc], depth, labelLength[label] + arcLength[arc], label);
      }
    }
  }

  /** Adds the label's path to the tree, and returns how many weighted nodes are new. */
  private int joinPath(int last, double[] weight) {
    IntList path = new IntList();
    for (int label = last; labelBefore.get(label) != NONE; label = labelBefore.get(label)) {
      path.add(label);
    }
    int joined = 0;
    while (!path.isEmpty()) {
      int label = path.removeLast();
      int node = graph.copies.node[labelVertex.get(label)];
      // A node that is in the tree already moves only if the path makes it shallower.
      if (depthInTree[node] == NONE || labelDepth.get(label) < depthInTree[node]) {
        joined += depthInTree[node] == NONE && weight[node] > 0 ? 1 : 0;
        parents[node] = graph.copies.node[labelVertex.get(labelBefore.get(label))];
        depthInTree[node] = labelDepth.get(label);
        openCopies(node);
      }
    }
    return joined;
  }

  private void openCopies(int node) {
    for (int copy = graph.copies.first[node]; copy < graph.copies.first[node + 1]; copy++) {
      int depth = graph.copies.layered ? graph.copies.depth[copy] : depthInTree[node];
      if (depth >= depthInTree[node]) {
        addLabel(copy, depth, 0, NONE);
      }
    }
  }

  private void addLabel(int vertex, int depth, double length, int before) {
    for (int other = firstLabel[vertex]; other != NONE; other = nextLabel.get(other)) {
      if (labelLength[other] <= length && labelDepth.get(other) <= depth) {
        return;
      }
    }
    int label = labelVertex.size();
    labelVertex.add(vertex);
    labelDepth.add(depth);
    labelBefore.add(before);
    nextLabel.add(NONE);
    if (label == labelLength.length) {
      labelLength = Arrays.copyOf(labelLength, 2 * label);
    }
    labelLength[label] = length;
    int last = label;
    for (int other = firstLabel[vertex]; other != NONE; other = nextLabel.get(other)) {
      if (labelLength[other] >= length && labelDepth.get(other) >= depth) {
        labelLength[other] = Double.POSITIVE_INFINITY;
      } else {
        nextLabel.set(last, other);
        last = other;
      }
    }
    nextLabel.set(last, NONE);
    firstLabel[vertex] = label;
    frontier.push(length, label);
    work += 20;
  }

  private boolean isBeaten(int label) {
    return labelLength[label] == Double.POSITIVE_INFINITY;
  }
}
