package io.github.hopt.exact.internal.model;

import io.github.hopt.internal.collect.IntList;
import io.github.hopt.internal.collect.MinHeap;
import io.github.hopt.problem.internal.geometry.KdTree;
import io.github.hopt.problem.internal.geometry.PointSet;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Lists the cheapest arcs into a node, from those stored and from an index. Threads share it. */
public final class ArcSource {
  private final CoreProblem problem;
  private final @Nullable Senders senders;

  /** Indexes the problem's points, if it has any. */
  public ArcSource(CoreProblem problem) {
    this.problem = problem;
    senders =
        problem.implicitArcs().map(arcs -> new Senders(arcs, problem.nodeCount())).orElse(null);
  }

  /** About so many of the cheapest arcs into the node, or all that there are. */
  public ArcList cheapestInto(int head, int count) {
    MinHeap byCost = new MinHeap();
    double reach = Double.POSITIVE_INFINITY;
    Senders implicit = head == problem.root() ? null : senders;
    ArcVisitor push = (tail, cost) -> byCost.push(cost, tail);
    visitStored(head, push);
    if (implicit != null && implicit.arcs.receives(head)) {
      reach = implicit.visitNearest(problem, head, count, push);
    }
    IntList tails = new IntList();
    double[] costs = new double[Math.min(count, problem.nodeCount())];
    while (tails.size() < costs.length && !byCost.isEmpty()) {
      costs[tails.size()] = byCost.minKey();
      tails.add(byCost.pop());
    }
    return new ArcList(
        tails.toArray(), Arrays.copyOf(costs, tails.size()), Math.min(reach, byCost.minKey()));
  }

  /** Visits each arc into the node that costs at most the limit once, and perhaps dearer ones. */
  public void forEachInto(int head, double limit, ArcVisitor visitor) {
    Senders implicit = head == problem.root() ? null : senders;
    visitStored(head, visitor);
    if (implicit != null && implicit.arcs.receives(head)) {
      implicit.index.within(
          implicit.arcs.points(),
          implicit.arcs.point(head),
          implicit.distanceBeyond(limit - implicit.arcs.entryCost(head)),
          sender -> implicit.visit(problem, sender, head, visitor));
    }
  }

  private void visitStored(int head, ArcVisitor visitor) {
    for (int arc = problem.firstInto(head); arc < problem.firstInto(head + 1); arc++) {
      int tail = problem.tail(arc);
      if (Double.isFinite(problem.cost(arc))) {
        visitor.visit(tail, problem.cost(arc));
      }
    }
  }

  /** Is shown the arcs into one node. */
  public interface ArcVisitor {
    /** Takes one arc. */
    void visit(int tail, double cost);
  }

  /** The points of the nodes that send arcs, with their index. */
  private static final class Senders implements PointSet {
    final ImplicitArcs arcs;
    private final int[] nodes;
    final KdTree index;

    Senders(ImplicitArcs arcs, int nodeCount) {
      this.arcs = arcs;
      nodes = IntStream.range(0, nodeCount).filter(arcs::sends).toArray();
      index = new KdTree(this);
    }

    /** Returns the least that an arc from any other sender costs. */
    double visitNearest(CoreProblem problem, int head, int count, ArcVisitor visitor) {
      int[] found = new int[Math.min(nodes.length, count + 1)];
      double[] distances = new double[found.length];
      index.nearest(arcs.points(), arcs.point(head), found.length, found, distances);
      for (int sender : found) {
        visit(problem, sender, head, visitor);
      }
      if (found.length == nodes.length) {
        return Double.POSITIVE_INFINITY;
      }
      double farthest = distances[found.length - 1];
      return (farthest > 0 ? leastCost(farthest) : 0) + arcs.entryCost(head);
    }

    void visit(CoreProblem problem, int sender, int head, ArcVisitor visitor) {
      int tail = nodes[sender];
      if (tail != head
          && arcs.joins(tail, head)
          && (problem.firstInto(head) == problem.firstInto(head + 1)
              || problem.arc(tail, head) < 0)) {
        visitor.visit(tail, arcs.cost(tail, head));
      }
    }

    /** A distance from which on every arc costs more than this. */
    double distanceBeyond(double cost) {
      double distance = Math.max(cost, Double.MIN_NORMAL);
      for (int steps = 0; leastCost(distance) <= cost && distance < Double.MAX_VALUE; steps++) {
        // Costs may be rounded down, or have a ceiling as on the globe.
        distance *= steps < 64 ? 1.02 : 16;
      }
      return distance;
    }

    @Override
    public int size() {
      return nodes.length;
    }

    @Override
    public double coordinate(int sender, int axis) {
      return arcs.points().coordinate(arcs.point(nodes[sender]), axis);
    }

    @Override
    public double cost(int first, int second) {
      return arcs.points().cost(arcs.point(nodes[first]), arcs.point(nodes[second]));
    }

    @Override
    public double leastCost(double distance) {
      return arcs.points().leastCost(distance);
    }
  }
}
