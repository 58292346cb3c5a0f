package io.github.hopt.exact.internal.model;

/** The cheapest arcs into one node, cheapest first. */
public final class ArcList {
  public final int[] tails;
  public final double[] costs;

  /** No arc that is left out costs less; infinite if none is. */
  public final double reach;

  ArcList(int[] tails, double[] costs, double reach) {
    this.tails = tails;
    this.costs = costs;
    this.reach = reach;
  }
}
