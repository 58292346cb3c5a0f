package io.github.hopt.formulation;

import io.github.hopt.linear.Variables;

/**
 * The partial-ordering (POP) model of Jabrayilov and Mutzel. Each node has a position from 0 to H:
 * l(v,i) says that it is less than i, and g(i,v) that it is greater than i.
 */
final class PartialOrdering extends GeneralFormulation {
  @Override
  public String name() {
    return "pop";
  }

  @Override
  public void describe(TreeModel model) {
    describe(
        model,
        model.binary("l", model.nodes(), model.depths()),
        model.binary("g", model.depths(), model.nodes()));
  }

  static void describe(TreeModel model, Variables l, Variables g) {
    rootIsAtZero(model, l, g);
    othersAreWithinOneToH(model, l, g);
    lessStaysLess(model, l);
    greaterOrLess(model, l, g);
    model.atMostOneParent();
    model.parentHasParent();
    parentComesFirst(model, l, g);
    ownLimitsHold(model, g);
  }

  /** l(r,0) = g(0,r) = 0. */
  private static void rootIsAtZero(TreeModel model, Variables l, Variables g) {
    for (int r : model.instance().roots()) {
      model.row("rootIsAtZero").plus(l.at(r, 0)).equalTo(0);
      model.row("rootIsAtZero").plus(g.at(0, r)).equalTo(0);
    }
  }

  /** l(v,1) = g(H,v) = 0 for v ≠ r. */
  private static void othersAreWithinOneToH(TreeModel model, Variables l, Variables g) {
    for (int v = 0; v < model.graph().nodeCount(); v++) {
      if (!model.isRoot(v)) {
        model.row("withinOneToH").plus(l.at(v, 1)).equalTo(0);
        model.row("withinOneToH").plus(g.at(model.hops(), v)).equalTo(0);
      }
    }
  }

  /** l(v,i) - l(v,i+1) ≤ 0 for i = 0..H-1. */
  private static void lessStaysLess(TreeModel model, Variables l) {
    for (int v = 0; v < model.graph().nodeCount(); v++) {
      for (int i = 0; i < model.hops(); i++) {
        model.row("lessStaysLess").plus(l.at(v, i)).minus(l.at(v, i + 1)).atMost(0);
      }
    }
  }

  /** g(i,v) + l(v,i+1) = 1 for i = 0..H-1. */
  private static void greaterOrLess(TreeModel model, Variables l, Variables g) {
    for (int v = 0; v < model.graph().nodeCount(); v++) {
      for (int i = 0; i < model.hops(); i++) {
        model.row("greaterOrLess").plus(g.at(i, v)).plus(l.at(v, i + 1)).equalTo(1);
      }
    }
  }

  /** g(h,v) + z(v) ≤ 1 for v ≠ r with a limit h &lt; H of its own. */
  private static void ownLimitsHold(TreeModel model, Variables g) {
    for (int v : model.nodesWithOwnLimit()) {
      model
          .row("ownLimit")
          .plus(g.at(model.instance().maxHops(v), v))
          .plus(model.inDegree(v))
          .atMost(1);
    }
  }

  /** l(u,i) + g(i,v) ≥ x(u,v) for i = 0..H. */
  private static void parentComesFirst(TreeModel model, Variables l, Variables g) {
    int hops = model.hops();
    model.forEachArc(
        (u, v, x) -> {
          for (int i = 0; i <= hops; i++) {
            model.row("parentComesFirst").plus(l.at(u, i)).plus(g.at(i, v)).minus(x).atLeast(0);
          }
        });
  }
}
