package io.github.hopt.exact.internal.model;

/**
 * A number that each node of a core problem has. Limits and demands are whole numbers of a unit.
 */
public enum NodeValue {
  /** What a tree without the node loses; infinite if every tree must hold it. */
  PRIZE(0),
  MAX_HOPS(Double.POSITIVE_INFINITY),
  MAX_LENGTH(Double.POSITIVE_INFINITY),
  /** The greatest negative logarithm of a path's availability. */
  MAX_UNAVAILABILITY(Double.POSITIVE_INFINITY),
  /** The most arcs at the node that are {@linkplain ArcValue#IS_LINK links}. */
  MAX_DEGREE(Double.POSITIVE_INFINITY),
  /** What the node adds to the load if it hangs on a link. */
  DEMAND(0),
  /** The most load on a link into the node. */
  CAPACITY(Double.POSITIVE_INFINITY),
  /** From 1 on, the number of the node's tree of required links, which only one arc may enter. */
  COMPONENT(0);

  final double absent;

  NodeValue(double absent) {
    this.absent = absent;
  }
}
