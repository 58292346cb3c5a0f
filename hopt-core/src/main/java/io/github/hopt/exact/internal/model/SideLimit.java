package io.github.hopt.exact.internal.model;

import java.util.Optional;
import java.util.function.Consumer;

/**
 * A limit that is no sum along a path. It has no state: its figures are values of the problem's
 * nodes and arcs, so every derived problem keeps it.
 */
public interface SideLimit {
  /** Its name in a sentence. */
  String label();

  /** Whether a tree keeps it. */
  boolean holds(CoreProblem problem, int[] parents);

  /** Its test for the moves that change this array of parents. Empty if moves need none. */
  Optional<MoveTest> moveTest(CoreProblem problem, int[] parents);

  /** Reports rows that a flow on the stored arcs violates by more than {@code least}. */
  default void separate(CoreProblem problem, double[] flow, double least, Consumer<SideRow> rows) {}

  /** Whether a tree still keeps it when the node's subtree moves to this arc from a given root. */
  default boolean allowsShortcut(CoreProblem problem, int rootArc) {
    return false;
  }

  /** Whether it ignores the shape of a tree, so that paths may be exchanged and contracted. */
  default boolean ignoresShape() {
    return false;
  }
}
