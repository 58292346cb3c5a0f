package io.github.hopt.exact.internal.model;

import io.github.hopt.problem.internal.geometry.GraphPoints;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The arcs of a core problem that are never stored: one from each node that sends to each other
 * node that receives. Such an arc costs what joins their points, plus its head's entry cost.
 */
public final class ImplicitArcs {
  /** The point of a node that neither sends nor receives. */
  public static final int NOWHERE = -1;

  private final GraphPoints points;
  private final double lengthScale;
  private final int[] pointOf;
  private final boolean[] sends;
  private final int[] groups;
  private final double[] entryCost;

  /**
   * So many nodes, all of them nowhere at first.
   *
   * @param lengthScale an arc's weight for each unit of its length; 0 if lengths do not count
   */
  public ImplicitArcs(GraphPoints points, int nodeCount, double lengthScale) {
    this.lengthScale = lengthScale;
    this.points = points;
    pointOf = new int[nodeCount];
    sends = new boolean[nodeCount];
    groups = new int[nodeCount];
    entryCost = new double[nodeCount];
    Arrays.fill(pointOf, NOWHERE);
    Arrays.fill(entryCost, Double.POSITIVE_INFINITY);
  }

  /**
   * Puts a node at a point. Nodes that share a point are no distance apart.
   *
   * @param entry what each arc into the node costs on top; infinite if the node receives none
   */
  public void place(int node, int point, boolean sending, double entry) {
    pointOf[node] = point;
    sends[node] = sending;
    entryCost[node] = entry;
  }

  /** Puts a node in a group, numbered from 1, within which there is no arc. */
  public void group(int node, int number) {
    groups[node] = number;
  }

  /** The points. */
  public GraphPoints points() {
    return points;
  }

  /** The node's point, or {@link #NOWHERE}. */
  public int point(int node) {
    return pointOf[node];
  }

  /** Whether arcs leave the node. */
  public boolean sends(int node) {
    return sends[node];
  }

  /** Whether arcs enter the node. */
  public boolean receives(int node) {
    return entryCost[node] < Double.POSITIVE_INFINITY;
  }

  /** What each arc into the node costs on top of its length. */
  public double entryCost(int node) {
    return entryCost[node];
  }

  /** The cost of the arc; infinite if there is none. */
  public double cost(int tail, int head) {
    if (tail == head || !joins(tail, head)) {
      return Double.POSITIVE_INFINITY;
    }
    int from = pointOf[tail];
    int to = pointOf[head];
    return (from == to ? 0 : points.cost(from, to)) + entryCost[head];
  }

  /** The same arcs among these nodes, in this order. */
  public ImplicitArcs on(int[] nodes) {
    // The points follow their nodes' order, which keeps neighbours close in memory.
    int[] order =
        Arrays.stream(nodes)
            .map(this::point)
            .filter(point -> point != NOWHERE)
            .distinct()
            .toArray();
    int[] rank = new int[points.size()];
    IntStream.range(0, order.length).forEach(k -> rank[order[k]] = k);
    ImplicitArcs moved = new ImplicitArcs(points.picked(order), nodes.length, lengthScale);
    for (int k = 0; k < nodes.length; k++) {
      moved.place(
          k,
          pointOf[nodes[k]] == NOWHERE ? NOWHERE : rank[pointOf[nodes[k]]],
          sends[nodes[k]],
          entryCost[nodes[k]]);
      moved.group(k, groups[nodes[k]]);
    }
    return moved;
  }

  boolean joins(int tail, int head) {
    return sends[tail] && receives(head) && (groups[head] == 0 || groups[head] != groups[tail]);
  }

  double value(ArcValue value, int tail, int head) {
    if (value == ArcValue.LENGTH && lengthScale > 0 && pointOf[tail] != pointOf[head]) {
      return Math.rint(lengthScale * points.length(pointOf[tail], pointOf[head]));
    }
    return value == ArcValue.COST ? cost(tail, head) : value.absent;
  }

  long count() {
    return IntStream.range(0, sends.length).filter(this::sends).count()
        * IntStream.range(0, sends.length).filter(this::receives).count();
  }

  /** No arc costs more, since a detour over the first point is hardly shorter. */
  double highestCost() {
    return 3
            * IntStream.range(0, points.size())
                .mapToDouble(point -> points.cost(0, point))
                .max()
                .orElse(0)
        + points.leastCost(2)
        + Arrays.stream(entryCost).filter(Double::isFinite).max().orElse(0);
  }
}
