package io.github.hopt.formulation;

import io.github.hopt.linear.Row;
import io.github.hopt.linear.Variables;
import io.github.hopt.problem.Graph;

/**
 * Miller, Tucker and Zemlin's model with the lifting of Desrochers and Laporte: d(v) is the depth
 * of node v, and inner(v) says that it has a child.
 */
final class MillerTuckerZemlin implements Formulation {
  @Override
  public String name() {
    return "mtz";
  }

  @Override
  public void describe(TreeModel model) {
    Variables d = model.continuous("d", 0, model.hops(), model.nodes());
    Variables inner = model.binary("inner", model.nodes());
    model.row("rootHasNoParent").plus(model.inDegree(model.root())).equalTo(0);
    model.row("rootIsAtZero").plus(d.at(model.root())).equalTo(0);
    model.atMostOneParent();
    model.parentHasParent();
    childIsOneDeeper(model, d);
    for (int v = 0; v < model.graph().nodeCount(); v++) {
      if (v != model.root()) {
        onlyChildrenOfRootAreAtOne(model, d, v);
        innerNodesAreThoseWithChildren(model, inner, v);
        model.row("onlyLeavesAreAtH").plus(d.at(v)).plus(inner.at(v)).atMost(model.hops());
      }
    }
  }

  /** d(u) - d(v) + H x(u,v) + (H-2) x(v,u) ≤ H - 1 for u, v ≠ r. */
  private static void childIsOneDeeper(TreeModel model, Variables d) {
    int hops = model.hops();
    model.forEachArc(
        (u, v, x) -> {
          if (u != model.root() && v != model.root()) {
            model
                .row("childIsOneDeeper")
                .plus(d.at(u))
                .minus(d.at(v))
                .plus(hops, x)
                .plus(hops - 2, model.x(v, u))
                .atMost(hops - 1);
          }
        });
  }

  /** d(v) ≥ 1 + Σ_{u≠r} x(u,v), and d(v) ≤ H - (H-1) x(r,v). */
  private static void onlyChildrenOfRootAreAtOne(TreeModel model, Variables d, int v) {
    int fromRoot = model.graph().arc(model.root(), v);
    Row deeper = model.row("othersAreBelowOne").plus(d.at(v)).minus(model.inDegree(v));
    if (fromRoot < 0) {
      deeper.atLeast(1);
    } else {
      deeper.plus(model.x(fromRoot)).atLeast(1);
      model
          .row("childOfRootIsAtOne")
          .plus(d.at(v))
          .plus(model.hops() - 1, model.x(fromRoot))
          .atMost(model.hops());
    }
  }

  /** x(v,w) ≤ inner(v) ≤ Σ_w x(v,w). */
  private static void innerNodesAreThoseWithChildren(TreeModel model, Variables inner, int v) {
    Graph graph = model.graph();
    for (int arc = graph.firstArc(v); arc < graph.firstArc(v + 1); arc++) {
      model.row("leafHasNoChild").plus(model.x(arc)).minus(inner.at(v)).atMost(0);
    }
    Row children = model.row("innerNodeHasChild").minus(inner.at(v));
    for (int arc = graph.firstArc(v); arc < graph.firstArc(v + 1); arc++) {
      children.plus(model.x(arc));
    }
    children.atLeast(0);
  }
}
