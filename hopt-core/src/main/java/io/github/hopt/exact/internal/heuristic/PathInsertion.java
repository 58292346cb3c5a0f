package io.github.hopt.exact.internal.heuristic;

import static io.github.hopt.exact.internal.model.CoreProblem.NONE;

import io.github.hopt.exact.internal.layers.SearchGraph;
import io.github.hopt.exact.internal.layers.Subproblem;
import io.github.hopt.exact.internal.model.PathLimit;
import io.github.hopt.exact.internal.model.Trees;
import io.github.hopt.exact.internal.state.WorkBudget;
import io.github.hopt.internal.collect.DoubleList;
import io.github.hopt.internal.collect.IntList;
import io.github.hopt.internal.collect.MinHeap;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Grows a tree by joining one node after another along a shortest path within the limits on paths.
 *
 * <p>A label is a path from the tree to a vertex, with its length and its depths. Each vertex has
 * one at a time, but longer paths go on using the labels that they were built from.
 */
final class PathInsertion {
  private final Subproblem subproblem;
  private final SearchGraph graph;
  private final WorkBudget work;
  private final PathLimit[] limits;
  private final double[][] deepestAllowed;
  private final double[][] depthInTree;
  private final int[] currentLabel;
  private final int[] parents;
  private final IntList labelVertex = new IntList();
  private final DoubleList labelDepths = new DoubleList();
  private final IntList labelBefore = new IntList();
  private final MinHeap frontier = new MinHeap();
  private final double[] shortest;
  private final double[] depths;

  /** Starts from a tree, which may be the root alone. */
  PathInsertion(Subproblem subproblem, int[] start, WorkBudget work) {
    this.subproblem = subproblem;
    this.work = work;
    graph = subproblem.graph;
    limits = graph.problem.pathLimits().toArray(PathLimit[]::new);
    deepestAllowed = Arrays.stream(limits).map(this::deepestAllowed).toArray(double[][]::new);
    depthInTree = Arrays.stream(limits).map(limit -> limit.depths(start)).toArray(double[][]::new);
    depths = new double[limits.length];
    currentLabel = new int[graph.vertexCount()];
    shortest = new double[graph.vertexCount()];
    Arrays.fill(shortest, Double.POSITIVE_INFINITY);
    parents = start.clone();
    IntStream.range(0, parents.length).filter(this::isInTree).forEach(this::openCopies);
    work.charge(graph.vertexCount());
  }

  /**
   * Joins the nodes with a positive weight, smallest length per weight first, until the paths'
   * lengths add up to more than the allowance. Call once.
   */
  int[] grow(double[] arcLength, double[] weight, double allowance) {
    double heaviest = 0;
    int missing = 0;
    for (int node = 0; node < weight.length; node++) {
      if (weight[node] > 0 && !isInTree(node)) {
        heaviest = Math.max(heaviest, weight[node]);
        missing++;
      }
    }
    MinHeap offers = new MinHeap();
    double spent = 0;
    while (missing > 0
        && spent <= allowance
        && !(frontier.isEmpty() && offers.isEmpty())
        && !work.charge(20)) {
      boolean join = !offers.isEmpty() && offers.minKey() <= frontier.minKey() / heaviest;
      int label = join ? offers.pop() : frontier.pop();
      int vertex = labelVertex.get(label);
      int node = graph.copies.node[vertex];
      if (currentLabel[vertex] != label || (join && isInTree(node))) {
        continue;
      }
      if (join) {
        spent += shortest[vertex];
        missing -= joinPath(label, weight);
      } else {
        if (weight[node] > 0 && !isInTree(node)) {
          offers.push(shortest[vertex] / weight[node], label);
        }
        extend(label, arcLength);
      }
    }
    return parents;
  }

  private boolean isInTree(int node) {
    return depthInTree[0][node] < Double.POSITIVE_INFINITY;
  }

  /**
   * On the flat graph a node must leave room below it for its branch of a shallowest tree. Then no
   * greedy choice can put a wanted node out of reach.
   */
  private double[] deepestAllowed(PathLimit limit) {
    double[] deepest = new double[graph.nodeCount()];
    Arrays.setAll(deepest, limit::deepest);
    if (!graph.copies.isLayered() && limits.length == 1 && graph.problem.limitsPaths()) {
      int[] shallowest = subproblem.shallowestTree(limit);
      boolean[] needed = graph.wanted.clone();
      int[] order = Trees.preorder(graph.problem, shallowest);
      for (int k = order.length - 1; k > 0; k--) {
        int node = order[k];
        int parent = shallowest[node];
        if (needed[node]) {
          needed[parent] = true;
          deepest[parent] = Math.min(deepest[parent], deepest[node] - limit.weight(parent, node));
        }
      }
    }
    return deepest;
  }

  private void extend(int label, double[] arcLength) {
    int vertex = labelVertex.get(label);
    work.charge(4L * (graph.firstOut[vertex + 1] - graph.firstOut[vertex]));
    for (int k = graph.firstOut[vertex]; k < graph.firstOut[vertex + 1]; k++) {
      int arc = graph.outArcs[k];
      int head = graph.head[arc];
      double length = shortest[vertex] + arcLength[arc];
      boolean fits = length < shortest[head] && subproblem.arcs.get(arc);
      for (int limit = 0; fits && limit < limits.length; limit++) {
        depths[limit] = depth(label, limit) + limits[limit].weight(graph.origin[arc]);
        fits = depths[limit] <= deepestAllowed[limit][graph.copies.node[head]];
      }
      if (fits) {
        setLabel(head, length, label);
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
      boolean moves = depth(label, 0) < depthInTree[0][node];
      for (int limit = 1; limit < limits.length; limit++) {
        moves &= depth(label, limit) <= depthInTree[limit][node];
      }
      if (moves) {
        joined += !isInTree(node) && weight[node] > 0 ? 1 : 0;
        parents[node] = graph.copies.node[labelVertex.get(labelBefore.get(label))];
        for (int limit = 0; limit < limits.length; limit++) {
          depthInTree[limit][node] = depth(label, limit);
        }
        openCopies(node);
      }
    }
    return joined;
  }

  /** Paths may start for free at the node's own copy and at all deeper ones. */
  private void openCopies(int node) {
    Arrays.setAll(depths, limit -> depthInTree[limit][node]);
    int own = Math.max(graph.copies.first[node], graph.copies.at(node, depths));
    for (int copy = own; copy < graph.copies.first[node + 1]; copy++) {
      setLabel(copy, 0, NONE);
    }
  }

  private double depth(int label, int limit) {
    return labelDepths.get(label * limits.length + limit);
  }

  private void setLabel(int vertex, double length, int before) {
    currentLabel[vertex] = labelVertex.size();
    shortest[vertex] = length;
    labelVertex.add(vertex);
    for (double depth : depths) {
      labelDepths.add(depth);
    }
    labelBefore.add(before);
    frontier.push(length, currentLabel[vertex]);
  }
}
