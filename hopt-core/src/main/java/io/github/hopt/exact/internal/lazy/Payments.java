package io.github.hopt.exact.internal.lazy;

/** Is told what an ascent pays for, which the ascent itself forgets. */
public interface Payments {
  /**
   * Cuts of the target that are paid so much cost hold the node up to this depth, and no deeper.
   */
  void add(int target, int node, double depth, double cost);

  /** Only this share of all payments so far still stands. */
  void keep(double share);
}
