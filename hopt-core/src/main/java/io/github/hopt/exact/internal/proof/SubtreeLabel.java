package io.github.hopt.exact.internal.proof;

import org.jspecify.annotations.Nullable;

/**
 * A tree that joins a node to a set of terminals. It extends {@code first} by a link, or unites it
 * with {@code second}. The labels of one node and set form a list, in which none dominates another.
 */
final class SubtreeLabel {
  final int node;
  final TerminalSets.Subset set;
  final double cost;

  /** The greatest depth at which the node may lie. */
  final double deepest;

  final @Nullable SubtreeLabel first;
  final @Nullable SubtreeLabel second;
  boolean isDominated;

  private @Nullable SubtreeLabel next;

  SubtreeLabel(
      int node,
      TerminalSets.Subset set,
      double cost,
      double deepest,
      @Nullable SubtreeLabel first,
      @Nullable SubtreeLabel second) {
    this.node = node;
    this.set = set;
    this.cost = cost;
    this.deepest = deepest;
    this.first = first;
    this.second = second;
  }

  /** Whether a label of the list that starts here is as good in both. */
  boolean dominates(double otherCost, double otherDeepest) {
    for (SubtreeLabel label = this; label != null; label = label.next) {
      if (label.cost <= otherCost && label.deepest >= otherDeepest) {
        return true;
      }
    }
    return false;
  }

  /** Becomes the head of a list, and drops from it what it dominates. */
  void precede(@Nullable SubtreeLabel list) {
    SubtreeLabel last = this;
    for (SubtreeLabel label = list; label != null; label = label.next) {
      label.isDominated = cost <= label.cost && deepest >= label.deepest;
      if (!label.isDominated) {
        last.next = label;
        last = label;
      }
    }
    last.next = null;
  }
}
