package io.github.hopt.exact.internal.layers;

import io.github.hopt.exact.internal.model.CoreProblem;
import io.github.hopt.exact.internal.model.Trees;
import io.github.hopt.exact.internal.state.WorkBudget;
import io.github.hopt.internal.collect.Groups;
import java.util.Arrays;

/**
 * The directed graph that the search works on. Its vertices are {@link Copies} of the problem's
 * nodes: several in a layered graph, and one in the flat graph, which ignores depth.
 *
 * <p>Arcs are numbered by head. So the arcs into a vertex form a range, and so do the arcs into a
 * node.
 */
public final class SearchGraph {

  public final CoreProblem problem;
  public final WorkBudget work;
  public final Copies copies;
  public final int root;
  public final int[] tail;
  public final int[] head;
  public final double[] cost;

  /** By arc, the problem's arc of which it is a copy. */
  public final int[] origin;

  public final int[] firstIn;
  public final int[] firstOut;
  public final int[] outArcs;

  /** The nodes worth reaching for their own sake: the required ones, and those with a prize. */
  public final boolean[] wanted;

  SearchGraph(
      CoreProblem problem, WorkBudget work, Copies copies, int[] tail, int[] head, int[] origin) {
    this.problem = problem;
    this.work = work;
    this.copies = copies;
    this.root = copies.first[problem.root()];
    this.tail = tail;
    this.head = head;
    this.origin = origin;
    work.chargeOrAbort(4L * tail.length);
    cost = new double[tail.length];
    Arrays.setAll(cost, arc -> problem.cost(origin[arc]));
    firstIn = new int[vertexCount() + 1];
    for (int vertex : head) {
      firstIn[vertex + 1]++;
    }
    Groups.accumulate(firstIn);
    Groups out = Groups.of(tail.length, arc -> tail[arc], vertexCount());
    firstOut = out.first();
    outArcs = out.members();
    wanted = new boolean[nodeCount()];
    for (int node = 0; node < wanted.length; node++) {
      wanted[node] = node != problem.root() && problem.isWanted(node);
    }
  }

  public int nodeCount() {
    return copies.first.length - 1;
  }

  public int vertexCount() {
    return copies.node.length;
  }

  public int arcCount() {
    return tail.length;
  }

  /** The first arc into any copy of the node. */
  public int firstInto(int node) {
    return firstIn[copies.first[node]];
  }

  public int tailNode(int arc) {
    return copies.node[tail[arc]];
  }

  public int headNode(int arc) {
    return copies.node[head[arc]];
  }

  /** The useful part of the arcs that carry more than half a unit of flow. */
  public int[] treeOf(double[] flow) {
    int[] parents = Trees.rootOnly(problem);
    for (int arc = 0; arc < flow.length; arc++) {
      if (flow[arc] > 0.5) {
        parents[headNode(arc)] = tailNode(arc);
      }
    }
    return Trees.pruned(problem, parents);
  }

  /** The flow on the problem's arcs, for one on their copies. */
  public double[] projected(double[] flow) {
    double[] sums = new double[problem.arcCount()];
    for (int arc = 0; arc < flow.length; arc++) {
      sums[origin[arc]] += flow[arc];
    }
    return sums;
  }

  /** The same vertices with these arcs only, in this order. */
  SearchGraph keeping(int[] arcs) {
    return new SearchGraph(
        problem, work, copies, picked(tail, arcs), picked(head, arcs), picked(origin, arcs));
  }

  static int[] picked(int[] values, int[] indices) {
    int[] picked = new int[indices.length];
    Arrays.setAll(picked, k -> values[indices[k]]);
    return picked;
  }
}
