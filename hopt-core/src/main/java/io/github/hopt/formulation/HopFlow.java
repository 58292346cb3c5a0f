package io.github.hopt.formulation;

import io.github.hopt.linear.Axis;
import io.github.hopt.linear.Row;
import io.github.hopt.linear.Variables;
import io.github.hopt.problem.Graph;

/**
 * Gouveia's hop-indexed flow model: f(k,a,i) says that the path from the root to node k uses arc a
 * after i other arcs. The amount sent to k is its in-degree z(k), which is 1 for a terminal.
 */
final class HopFlow extends GeneralFormulation {
  @Override
  public String name() {
    return "hop-flow";
  }

  @Override
  public void describe(TreeModel model) {
    Commodities commodities = new Commodities(model.instance());
    double pairs = (double) commodities.count() * model.graph().arcCount();
    double balances = (commodities.count() + 2.0) * model.graph().nodeCount() * model.hops();
    model.reserve(pairs * model.hops(), pairs + balances, 3 * pairs * model.hops() + balances);
    Variables f =
        model.continuous("f", 0, 1, commodities.axis(), model.arcs(), Axis.of(model.hops()));
    model.rootsHaveNoParent();
    model.atMostOneParent();
    for (int k = 0; k < commodities.count(); k++) {
      Path path = new Path(model, f, commodities, k);
      path.flowMovesOn();
      path.flowArrives();
      path.flowUsesChosenArcs();
    }
  }

  /** The rows of commodity k. */
  private record Path(TreeModel model, Variables f, Commodities commodities, int k) {
    /** Σ_u f(k,u,v,i-1) = Σ_w f(k,v,w,i) for v ≠ r, k and i = 1..H-1. */
    void flowMovesOn() {
      Graph graph = model.graph();
      for (int v = 0; v < graph.nodeCount(); v++) {
        if (model.isRoot(v) || v == commodities.target(k)) {
          continue;
        }
        for (int i = 1; i < model.hops(); i++) {
          Row balance = model.row("flowMovesOn");
          for (int in : graph.arcsInto(v)) {
            add(balance, 1, in, i - 1);
          }
          for (int out = graph.firstArc(v); out < graph.firstArc(v + 1); out++) {
            add(balance, -1, out, i);
          }
          balance.equalTo(0);
        }
      }
    }

    /** Σ_u Σ_i f(k,u,k,i) = z(k). */
    void flowArrives() {
      Graph graph = model.graph();
      int target = commodities.target(k);
      Row arriving = model.row("flowArrives");
      for (int in : graph.arcsInto(target)) {
        for (int i = 0; i < model.hops(); i++) {
          add(arriving, 1, in, i);
        }
      }
      arriving.minus(model.inDegree(target)).equalTo(0);
    }

    /** Σ_i f(k,a,i) ≤ x(a). */
    void flowUsesChosenArcs() {
      for (int arc = 0; arc < model.graph().arcCount(); arc++) {
        if (mayUse(arc, 0) || mayUse(arc, 1)) {
          Row used = model.row("flowUsesChosenArcs");
          for (int i = 0; i < model.hops(); i++) {
            add(used, 1, arc, i);
          }
          used.minus(model.x(arc)).atMost(0);
        }
      }
    }

    private void add(Row row, double coefficient, int arc, int i) {
      if (mayUse(arc, i)) {
        row.plus(coefficient, f.at(k, arc, i));
      }
    }

    /**
     * Only the first arc leaves a root, none enters a node below its own limit, and an arc after H
     * - 1 others ends at the target.
     */
    private boolean mayUse(int arc, int i) {
      return commodities.mayUse(k, arc)
          && (i == 0) == model.isRoot(model.graph().tail(arc))
          && i < model.instance().maxHops(model.graph().head(arc))
          && (i < model.hops() - 1 || model.graph().head(arc) == commodities.target(k));
    }
  }
}
