package io.github.hopt.problem.internal.path;

import java.util.function.IntConsumer;

/**
 * Arcs with a weight for each of several sums, and each node's limits on them. Beside the listed
 * arcs there may be straight ones, from each node that sends to each other that receives.
 */
public interface PathNetwork {
  int nodeCount();

  int sumCount();

  /** The greatest sum with which a path may pass the node. */
  double most(int sum, int node);

  /** The least sum with which a path leaves a node that it passes; smaller ones are raised. */
  default double least(int sum, int node) {
    return Double.NEGATIVE_INFINITY;
  }

  /** Whether a path may pass the node. It may always start or end there. */
  default boolean relays(int node) {
    return true;
  }

  /**
   * Shows the head of each listed arc from the node, after writing its weights to the array. Such
   * an arc replaces the straight one, and infinite weights block that.
   */
  void forEachArc(int tail, double[] weights, IntConsumer heads);

  boolean sends(int node);

  boolean receives(int node);

  /** The weight of the straight line between two nodes, whether an arc follows it or not. */
  double straight(int sum, int tail, int head);

  /** Whether no straight line weighs more than a detour of two. */
  boolean isMetric();
}
