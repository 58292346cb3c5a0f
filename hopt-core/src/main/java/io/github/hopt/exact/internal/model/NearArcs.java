package io.github.hopt.exact.internal.model;

import static io.github.hopt.exact.internal.model.CoreProblem.NONE;

import io.github.hopt.internal.collect.Groups;
import io.github.hopt.internal.collect.MinHeap;
import io.github.hopt.problem.internal.geometry.PointSet;
import java.util.Arrays;
import java.util.function.LongPredicate;

/**
 * The arcs that local search tries: for each node the cheapest few into it, cheapest first. On a
 * sparse network these are all arcs. Immutable.
 */
public final class NearArcs {
  public final CoreProblem problem;
  public final ArcSource source;

  /** The arcs into a node are {@code first[node]} up to {@code first[node + 1]}. */
  public final int[] first;

  public final int[] tail;
  public final double[] cost;

  /** By node: no arc into it that is left out costs less. Infinite if none is left out. */
  public final double[] reach;

  /** The same arcs by their tail, cheapest first. */
  public final int[] firstOut;

  public final int[] outHead;
  public final double[] outCost;

  // Scaled so that a straight line is about what it costs. Not numbers where that does not hold.
  private final double[] places;

  /** Lists up to {@code width} arcs a node. Once stopped, it gives the remaining nodes none. */
  public NearArcs(CoreProblem problem, int width, LongPredicate stopsAfter) {
    this.problem = problem;
    source = new ArcSource(problem);

    int nodeCount = problem.nodeCount();
    int capacity = (int) Math.min((long) width * nodeCount, problem.expandedArcCount());
    first = new int[nodeCount + 1];
    tail = new int[capacity];
    cost = new double[capacity];
    reach = new double[nodeCount];
    boolean stopped = false;
    for (int head = 0; head < nodeCount; head++) {
      stopped = stopped || stopsAfter.test(100L * (1 + capacity / nodeCount));
      first[head + 1] = first[head];
      if (!stopped) {
        ArcList list = source.cheapestInto(head, width);
        System.arraycopy(list.tails, 0, tail, first[head], list.tails.length);
        System.arraycopy(list.costs, 0, cost, first[head], list.tails.length);
        first[head + 1] += list.tails.length;
        reach[head] = list.reach;
      }
    }
    int[] heads = new int[first[nodeCount]];
    for (int head = 0; head < nodeCount; head++) {
      Arrays.fill(heads, first[head], first[head + 1], head);
    }
    Groups byTail = Groups.of(heads.length, arc -> tail[arc], nodeCount);
    firstOut = byTail.first();
    outHead = new int[heads.length];
    outCost = new double[heads.length];
    MinHeap byCost = new MinHeap();
    for (int node = 0; node < nodeCount; node++) {
      for (int k = firstOut[node]; k < firstOut[node + 1]; k++) {
        byCost.push(cost[byTail.members()[k]], heads[byTail.members()[k]]);
      }
      for (int k = firstOut[node]; !byCost.isEmpty(); k++) {
        outCost[k] = byCost.minKey();
        outHead[k] = byCost.pop();
      }
    }
    places = new double[PointSet.AXES * nodeCount];
    Arrays.fill(places, Double.NaN);
    problem.implicitArcs().ifPresent(this::place);
  }

  /** Whether most nodes have more arcs than are listed. */
  public boolean isDense() {
    return 2 * Arrays.stream(reach).filter(Double::isFinite).count() > reach.length;
  }

  /** The cost of any arc; it may be given as infinite if it is not below the limit. */
  public double costBelow(int from, int to, double limit) {
    double x = places[3 * from] - places[3 * to];
    double y = places[3 * from + 1] - places[3 * to + 1];
    double z = places[3 * from + 2] - places[3 * to + 2];
    return x * x + y * y + z * z > limit * limit
        ? Double.POSITIVE_INFINITY
        : problem.cost(from, to);
  }

  private void place(ImplicitArcs implicit) {
    double span = Arrays.stream(reach).filter(Double::isFinite).max().orElse(0);
    PointSet points = implicit.points();
    double scale = span > 0 ? (points.leastCost(span) - points.leastCost(0)) / span : 0;
    for (int index = 0; index < places.length; index++) {
      int point = implicit.point(index / PointSet.AXES);
      if (point != NONE) {
        places[index] = scale * points.coordinate(point, index % PointSet.AXES);
      }
    }
  }
}
