package io.github.hopt.exact.internal.proof;

import io.github.hopt.exact.internal.layers.SearchGraph;
import io.github.hopt.exact.internal.layers.Subproblem;

/**
 * A branching decision: either the node hangs on one of a range of its incoming arcs, or it does
 * not. The range may be all of them (the node is in the tree), a prefix (it is shallow) or one.
 *
 * @param node the node to decide on
 * @param fromArc the first arc of the range
 * @param toArc the arc after the last
 * @param share how much of the node's flow comes through the range
 */
public record Split(int node, int fromArc, int toArc, double share) {
  public Subproblem child(Subproblem parent, boolean taken) {
    Subproblem child = parent.copy();
    if (taken) {
      child.arcs.clear(parent.graph.firstInto(node), fromArc);
      child.arcs.clear(toArc, parent.graph.firstInto(node + 1));
      child.required.set(node);
    } else {
      child.arcs.clear(fromArc, toArc);
    }
    return child;
  }

  /** Whether the subproblem still allows both answers, so that both children are smaller. */
  boolean isOpenIn(Subproblem subproblem) {
    SearchGraph graph = subproblem.graph;
    return subproblem.hasArcIn(fromArc, toArc)
        && (!subproblem.required.get(node)
            || subproblem.hasArcIn(graph.firstInto(node), fromArc)
            || subproblem.hasArcIn(toArc, graph.firstInto(node + 1)));
  }

  /** How far the child moves the share. */
  double distance(boolean taken) {
    return taken ? 1 - share : share;
  }
}
