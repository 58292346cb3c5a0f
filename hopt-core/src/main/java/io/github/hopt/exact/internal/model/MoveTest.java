package io.github.hopt.exact.internal.model;

/**
 * Follows one tree through its moves, for one limit. The questions steer the search for a move and
 * may err; only {@link #holds} decides.
 */
public interface MoveTest {
  /** Forgets all links. */
  void clear();

  /** The node was just hung on its parent (1), or is about to be cut from it (-1). */
  void linked(int node, int sign);

  /** Whether the links of the moment keep the limit. */
  boolean holds();

  /** Whether the link above the node may be cut. */
  default boolean mayCut(int node) {
    return true;
  }

  /** Whether the node can take one more link. */
  default boolean hasRoom(int node) {
    return true;
  }

  /** The load that a path takes on with the node and its subtree. */
  default double load(int node) {
    return 0;
  }

  /**
   * Whether a path with this load may go on from its head over the arc.
   *
   * @param first whether the path starts at the head, which thereby gains a link
   */
  boolean allows(int tail, int head, boolean first, double load);

  /** Whether a node of the tree, and its path from the root, can take this much more load. */
  default boolean carries(int node, double load) {
    return true;
  }
}
