package org.example;

import io.github.hopt.formulation.Formulation;
import io.github.hopt.formulation.TreeModel;
import io.github.hopt.linear.Variables;

/** The paper's POP without the rows g(i,v) + l(v,i+1) = 1. */
public final class BrokenPop implements Formulation {
  @Override
  public String name() {
    return "broken-pop";
  }

  @Override
  public void describe(TreeModel model) {
    int hops = model.hops();
    Variables l = model.binary("l", model.nodes(), model.depths());
    Variables g = model.binary("g", model.depths(), model.nodes());
    for (int v = 0; v < model.graph().nodeCount(); v++) {
      boolean isRoot = v == model.root();
      model.row("range").plus(l.at(v, isRoot ? 0 : 1)).equalTo(0);
      model.row("range").plus(g.at(isRoot ? 0 : hops, v)).equalTo(0);
      for (int i = 0; i < hops; i++) {
        model.row("lessStaysLess").plus(l.at(v, i)).minus(l.at(v, i + 1)).atMost(0);
      }
    }
    model.atMostOneParent();
    model.parentHasParent();
    model.forEachArc(
        (u, v, x) -> {
          for (int i = 0; i <= hops; i++) {
            model.row("parentComesFirst").plus(l.at(u, i)).plus(g.at(i, v)).minus(x).atLeast(0);
          }
        });
  }
}
