package io.github.hopt.formulation;

import io.github.hopt.linear.Row;
import io.github.hopt.linear.Variables;

/** The assignment model of Sinnl and Ljubić: y(v,i) says that node v is at position i. */
final class Assignment extends GeneralFormulation {
  @Override
  public String name() {
    return "assignment";
  }

  @Override
  public void describe(TreeModel model) {
    describe(model, model.binary("y", model.nodes(), model.depths()));
  }

  static void describe(TreeModel model, Variables y) {
    rootIsAtZero(model, y);
    othersHaveOnePosition(model, y);
    model.atMostOneParent();
    model.parentHasParent();
    childFollowsParent(model, y);
    lastPositionHasNoChild(model, y);
    ownLimitsHold(model, y);
  }

  /** y(r,0) = 1, and y(r,i) = 0 for i = 1..H. */
  private static void rootIsAtZero(TreeModel model, Variables y) {
    for (int r : model.instance().roots()) {
      for (int i = 0; i <= model.hops(); i++) {
        model.row("rootIsAtZero").plus(y.at(r, i)).equalTo(i == 0 ? 1 : 0);
      }
    }
  }

  /** y(v,0) = 0 and y(v,1) + ... + y(v,H) = 1 for v ≠ r. */
  private static void othersHaveOnePosition(TreeModel model, Variables y) {
    for (int v = 0; v < model.graph().nodeCount(); v++) {
      if (!model.isRoot(v)) {
        model.row("onlyRootIsAtZero").plus(y.at(v, 0)).equalTo(0);
        Row positions = model.row("onePosition");
        for (int i = 1; i <= model.hops(); i++) {
          positions.plus(y.at(v, i));
        }
        positions.equalTo(1);
      }
    }
  }

  /** y(u,i) - y(v,i+1) + x(u,v) ≤ 1 for i = 0..H-1. */
  private static void childFollowsParent(TreeModel model, Variables y) {
    int hops = model.hops();
    model.forEachArc(
        (u, v, x) -> {
          for (int i = 0; i < hops; i++) {
            model
                .row("childFollowsParent")
                .plus(y.at(u, i))
                .minus(y.at(v, i + 1))
                .plus(x)
                .atMost(1);
          }
        });
  }

  /** y(v,h+1) + ... + y(v,H) + z(v) ≤ 1 for v ≠ r with a limit h &lt; H of its own. */
  private static void ownLimitsHold(TreeModel model, Variables y) {
    for (int v : model.nodesWithOwnLimit()) {
      Row tooDeep = model.row("ownLimit").plus(model.inDegree(v));
      for (int i = model.instance().maxHops(v) + 1; i <= model.hops(); i++) {
        tooDeep.plus(y.at(v, i));
      }
      tooDeep.atMost(1);
    }
  }

  /** y(u,H) + x(u,v) ≤ 1. */
  private static void lastPositionHasNoChild(TreeModel model, Variables y) {
    int hops = model.hops();
    model.forEachArc(
        (u, v, x) -> model.row("lastHasNoChild").plus(y.at(u, hops)).plus(x).atMost(1));
  }
}
