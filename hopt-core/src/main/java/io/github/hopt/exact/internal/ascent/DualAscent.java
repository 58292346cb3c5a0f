package io.github.hopt.exact.internal.ascent;

import io.github.hopt.exact.internal.layers.SearchGraph;
import io.github.hopt.exact.internal.layers.Subproblem;
import io.github.hopt.exact.internal.state.WorkBudget;
import io.github.hopt.internal.collect.IntList;
import io.github.hopt.internal.collect.MinHeap;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Wong's dual ascent, smallest cut first. Each wanted node pays for the arcs into the set of
 * vertices that reach it for free, until that set holds the root or its prize is used up.
 */
public final class DualAscent {
  // Rebuilding a cut is dear, so a node goes on until its cut is this much larger than the next.
  private static final double PATIENCE = 1.25;
  // Keeps the recorded cuts within 100 MB, and the time to price them within seconds.
  private static final long LARGEST_RECORDED_SIZE = 1_000_000_000;

  private final Subproblem subproblem;
  private final SearchGraph graph;
  private final double[] residual;
  private final double[] unspent;
  private final double[] paid;
  private final boolean[] active;
  // The vertices that the root is known to reach for free.
  private final boolean[] rooted;
  private final int[] insideSince;
  private final int[] cutArcs;
  private final IntList pending = new IntList();
  private final IntList members = new IntList();
  private final double costWeight;
  private final @Nullable ObjDoubleConsumer<Cut> cuts;
  private int cutSize;
  private int visit;
  private long recordedSize;
  private final WorkBudget work;

  /**
   * A unit of cost weighs {@code costWeight}. The cuts and their multipliers go to {@code cuts}.
   */
  public DualAscent(
      Subproblem subproblem, double costWeight, @Nullable ObjDoubleConsumer<Cut> cuts) {
    this.costWeight = costWeight;
    this.cuts = cuts;
    this.subproblem = subproblem;
    graph = subproblem.graph;
    work = graph.work;
    work.charge(20L * graph.arcCount());
    residual = new double[graph.arcCount()];
    Arrays.setAll(
        residual,
        arc -> subproblem.arcs.get(arc) ? costWeight * graph.cost[arc] : Double.POSITIVE_INFINITY);
    unspent = new double[graph.nodeCount()];
    Arrays.setAll(
        unspent,
        node ->
            subproblem.required.get(node) ? Double.POSITIVE_INFINITY : graph.problem.prize(node));
    paid = new double[graph.nodeCount()];
    active = new boolean[graph.nodeCount()];
    rooted = new boolean[graph.vertexCount()];
    rooted[graph.root] = true;
    insideSince = new int[graph.vertexCount()];
    cutArcs = new int[graph.arcCount()];
  }

  /** Ascends in an order that {@code random} blurs. The bound holds even if it is stopped. */
  public DualBound run(SplittableRandom random) {
    MinHeap queue = new MinHeap();
    double[] handicap = new double[graph.nodeCount()];
    for (int node = 0; node < handicap.length; node++) {
      active[node] = node != graph.problem.root() && unspent[node] > 0;
      handicap[node] = 1 + 0.2 * random.nextDouble();
      if (active[node]) {
        queue.push(handicap[node] * (graph.firstInto(node + 1) - graph.firstInto(node)), node);
      }
    }
    while (!queue.isEmpty() && !work.charge(10)) {
      int node = queue.pop();
      active[node] = ascend(node, PATIENCE * queue.minKey() / handicap[node]);
      if (active[node]) {
        queue.push(handicap[node] * cutSize, node);
      }
    }
    double[] skipPrices = new double[paid.length];
    Arrays.setAll(skipPrices, node -> graph.problem.prize(node) - paid[node]);
    return new DualBound(
        subproblem,
        residual,
        skipPrices,
        Arrays.stream(paid).sum(),
        graph.problem.budgetValue(costWeight));
  }

  /** Raises the node's cuts while they are small. Returns whether there is more to raise. */
  private boolean ascend(int node, double largestCut) {
    visit++;
    cutSize = 0;
    pending.clear();
    members.clear();
    for (int copy = graph.copies.first[node]; copy < graph.copies.first[node + 1]; copy++) {
      include(copy);
    }

    while (absorbPending(node)) {
      double raise = dropInnerArcs();
      if (raise == Double.POSITIVE_INFINITY) {
        return false;
      }
      if (cutSize > largestCut || work.charge(5L * cutSize)) {
        return true;
      }

      raise = Math.min(raise, unspent[node]);
      if (cuts != null && recordedSize < LARGEST_RECORDED_SIZE) {
        recordedSize += members.size() * (50L + graph.arcCount() / graph.vertexCount());
        cuts.accept(new Cut(node, members.toArray()), raise);
        work.charge(30L * members.size());
      }
      paid[node] += raise;
      unspent[node] -= raise;
      for (int k = 0; k < cutSize; k++) {
        int arc = cutArcs[k];
        residual[arc] -= raise;
        if (residual[arc] == 0) {
          include(graph.tail[arc]);
        }
      }
      if (unspent[node] == 0) {
        return false;
      }
    }
    return false;
  }

  /** Closes the set under free arcs. False if it meets the root, or a node sure to reach it. */
  private boolean absorbPending(int node) {
    while (!pending.isEmpty()) {
      int vertex = pending.removeLast();
      if (rooted[vertex]) {
        // Among several copies, it is not known which one the path reaches.
        if (!graph.copies.isLayered()) {
          rooted[node] = true;
        }
        return false;
      }
      if (!graph.copies.isLayered()
          && vertex != node
          && active[vertex]
          && subproblem.required.get(vertex)) {
        return false;
      }
      work.charge(10 + 2L * (graph.firstIn[vertex + 1] - graph.firstIn[vertex]));
      for (int arc = graph.firstIn[vertex], end = graph.firstIn[vertex + 1]; arc < end; arc++) {
        if (residual[arc] == 0) {
          include(graph.tail[arc]);
        } else if (insideSince[graph.tail[arc]] != visit) {
          cutArcs[cutSize++] = arc;
        }
      }
    }
    return true;
  }

  /** Keeps the arcs that still come from outside, and returns their smallest residual. */
  private double dropInnerArcs() {

    double smallest = Double.POSITIVE_INFINITY;
    int kept = 0;
    for (int k = 0; k < cutSize; k++) {
      int arc = cutArcs[k];
      if (insideSince[graph.tail[arc]] != visit) {
        cutArcs[kept++] = arc;
        smallest = residual[arc] < smallest ? residual[arc] : smallest;
      }
    }
    cutSize = kept;
    return smallest;
  }

  private void include(int vertex) {
    if (insideSince[vertex] != visit) {
      insideSince[vertex] = visit;
      pending.add(vertex);
      members.add(vertex);
    }
  }
}
