package org.example;

import io.github.hopt.formulation.Formulation;
import io.github.hopt.formulation.TreeModel;
import io.github.hopt.linear.Variables;

/** POP in one family of variables, and one more row: only the root's children are at depth 1. */
public final class RootedPop implements Formulation {
  @Override
  public String name() {
    return "rooted-pop";
  }

  @Override
  public void describe(TreeModel model) {
    int hops = model.hops();
    // g(v,i) says that node v is deeper than i.
    Variables g = model.binary("g", model.nodes(), model.depths());

    for (int v = 0; v < model.graph().nodeCount(); v++) {
      model.row("onlyRootIsAtZero").plus(g.at(v, 0)).equalTo(v == model.root() ? 0 : 1);
      model.row("noneIsBelowH").plus(g.at(v, hops)).equalTo(0);
      for (int i = 1; i <= hops; i++) {
        model.row("deeperImpliesDeep").plus(g.at(v, i)).minus(g.at(v, i - 1)).atMost(0);
      }
    }

    model.row("rootHasNoParent").plus(model.inDegree(model.root())).equalTo(0);
    model.atMostOneParent();
    model.parentHasParent();
    model.forEachArc(
        (u, v, x) -> {
          for (int i = 1; i <= hops; i++) {
            model.row("childIsDeeper").plus(g.at(u, i - 1)).plus(x).minus(g.at(v, i)).atMost(1);
          }
        });

    // The new idea: g(v,1) is at least the sum of x(u,v) over all u but the root.
    model.forEachArc(
        (u, v, x) -> {
          if (u == model.root()) {
            model.row("othersAreDeep").plus(g.at(v, 1)).minus(model.inDegree(v)).plus(x).atLeast(0);
          }
        });
  }
}
