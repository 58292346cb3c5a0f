package io.github.hopt.formulation;

import io.github.hopt.linear.Row;
import io.github.hopt.linear.Variable;
import io.github.hopt.linear.Variables;
import io.github.hopt.problem.Graph;
import java.util.List;

/**
 * Miller, Tucker and Zemlin's model with the lifting of Desrochers and Laporte: d(v) is the depth
 * of node v, and inner(v) says that it has a child.
 */
final class MillerTuckerZemlin extends GeneralFormulation {
  @Override
  public String name() {
    return "mtz";
  }

  @Override
  public void describe(TreeModel model) {
    Variables d = model.continuous("d", 0, model.hops(), model.nodes());
    Variables inner = model.binary("inner", model.nodes());
    model.rootsHaveNoParent();
    model.instance().roots().forEach(r -> model.row("rootIsAtZero").plus(d.at(r)).equalTo(0));
    model.atMostOneParent();
    model.parentHasParent();
    childIsOneDeeper(model, d);
    ownLimitsHold(model, d);
    for (int v = 0; v < model.graph().nodeCount(); v++) {
      if (!model.isRoot(v)) {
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
          if (!model.isRoot(u) && !model.isRoot(v)) {
            Row deeper = model.row("childIsOneDeeper").plus(d.at(u)).minus(d.at(v)).plus(hops, x);
            int back = model.graph().arc(v, u);
            if (back >= 0) {
              deeper.plus(hops - 2, model.x(back));
            }
            deeper.atMost(hops - 1);
          }
        });
  }

  /** d(v) ≥ 1 + Σ_{u≠r} x(u,v), and d(v) ≤ H - (H-1) x(r,v). */
  private static void onlyChildrenOfRootAreAtOne(TreeModel model, Variables d, int v) {
    List<Variable> fromRoots =
        model.instance().roots().stream()
            .map(r -> model.graph().arc(r, v))
            .filter(arc -> arc >= 0)
            .map(model::x)
            .toList();
    Row deeper = model.row("othersAreBelowOne").plus(d.at(v)).minus(model.inDegree(v));
    fromRoots.forEach(deeper::plus);
    deeper.atLeast(1);
    if (!fromRoots.isEmpty()) {
      Row first = model.row("childOfRootIsAtOne").plus(d.at(v));
      fromRoots.forEach(x -> first.plus(model.hops() - 1, x));
      first.atMost(model.hops());
    }
  }

  /** d(v) + (H-h) z(v) ≤ H for v ≠ r with a limit h &lt; H of its own. */
  private static void ownLimitsHold(TreeModel model, Variables d) {
    for (int v : model.nodesWithOwnLimit()) {
      int spare = model.hops() - model.instance().maxHops(v);
      model.row("ownLimit").plus(d.at(v)).plus(spare, model.inDegree(v)).atMost(model.hops());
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
