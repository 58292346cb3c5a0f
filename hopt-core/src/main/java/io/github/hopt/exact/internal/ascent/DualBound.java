package io.github.hopt.exact.internal.ascent;

import io.github.hopt.exact.internal.layers.SearchGraph;
import io.github.hopt.exact.internal.layers.Subproblem;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * The bound that a set of multipliers proves, and what it rules out.
 *
 * <p>With the cuts and the other rows moved into the objective, each node is free to take its
 * cheapest option: one incoming arc, or staying out. That holds for any multipliers, so neither the
 * dual ascent nor the simplex has to be believed.
 */
public final class DualBound {
  // Covers the rounding of the sums, relative to the size of their terms.
  private static final double ROUNDING = 4e-15;

  private final double value;
  private final double[] nodePrice;
  private final double[] arcExcess;
  private final double[] skipExcess;

  /**
   * Takes over the two arrays.
   *
   * @param arcPrices each arc's objective, less the multipliers of the cuts that it enters
   * @param skipPrices each node's prize, less the multipliers of its cuts
   * @param cutSum the sum of the cuts' multipliers
   * @param refund what the multipliers of the other rows take from the bound
   */
  public DualBound(
      Subproblem subproblem,
      double[] arcPrices,
      double[] skipPrices,
      double cutSum,
      double refund) {
    SearchGraph graph = subproblem.graph;
    BitSet arcs = subproblem.arcs;
    nodePrice = new double[graph.nodeCount()];

    double sum = 0;
    double magnitude = cutSum + Math.abs(refund);
    int arc = arcs.nextSetBit(0);
    for (int node = 0; node < graph.nodeCount(); node++) {
      if (node == graph.problem.root()) {
        skipPrices[node] = 0;
        continue;
      }
      double cheapest = subproblem.required.get(node) ? Double.POSITIVE_INFINITY : skipPrices[node];
      int end = graph.firstInto(node + 1);
      for (; arc >= 0 && arc < end; arc = arcs.nextSetBit(arc + 1)) {
        cheapest = arcPrices[arc] < cheapest ? arcPrices[arc] : cheapest;
      }
      for (int into = graph.firstInto(node); into < end; into++) {
        double excess = arcPrices[into] - cheapest;
        arcPrices[into] = excess > 0 ? excess : 0;
      }
      skipPrices[node] -= cheapest;
      sum += cheapest;
      nodePrice[node] = cheapest;
      magnitude += Math.abs(cheapest);
    }
    this.value = Double.isInfinite(sum) ? sum : sum + cutSum - refund - ROUNDING * magnitude;
    this.arcExcess = arcPrices;
    this.skipExcess = skipPrices;
  }

  /** No tree of the subproblem has a smaller objective. */
  public double value() {
    return value;
  }

  /** What a tree loses on top of the bound by using the arc. */
  public double excess(int arc) {
    return arcExcess[arc];
  }

  /** What a tree loses on top of the bound by leaving the node out. */
  public double skipExcess(int node) {
    return skipExcess[node];
  }

  /** The price of the node's cheapest option. */
  public double nodePrice(int node) {
    return nodePrice[node];
  }

  /**
   * Whether arcs without excess join all nodes that paid to the root, within the limits on paths.
   */
  public boolean freeArcsFitLimits(Subproblem subproblem) {
    subproblem.graph.work.chargeOrAbort(arcExcess.length);
    Subproblem free = subproblem.copy();
    subproblem.arcs.stream().filter(arc -> arcExcess[arc] > 0).forEach(free.arcs::clear);
    subproblem.graph.work.chargeOrAbort(arcExcess.length);
    free.removeTooDeep();
    return IntStream.range(0, skipExcess.length)
        .noneMatch(
            node ->
                (subproblem.required.get(node)
                        || skipExcess[node] > 1e-9 * subproblem.graph.problem.prize(node))
                    && subproblem.graph.wanted[node]
                    && !free.canEnter(node));
  }

  /** Removes the options that only trees with an objective above the cutoff can take. */
  public void tighten(Subproblem subproblem, double cutoff) {
    double room = cutoff - value;
    subproblem.removeArcsBeyond(arcExcess, room);
    for (int node = 0; node < skipExcess.length; node++) {
      if (skipExcess[node] > room && node != subproblem.graph.problem.root()) {
        subproblem.required.set(node);
      }
    }
  }
}
