package io.github.hopt.formulation;

import io.github.hopt.linear.LinearModel;
import io.github.hopt.linear.Row;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.Instance;

/** All that tells the problems apart: the objective, and rows in x alone. */
record ProblemRows(TreeModel model, Instance instance, Graph graph, ModelCosts costs) {

  static void addTo(TreeModel model) {
    ProblemRows rows = new ProblemRows(model, model.instance(), model.graph(), model.costs());
    if (model.instance().problem().maximizes()) {
      rows.maximizeRevenue();
      rows.keepToBudget();
    } else {
      rows.minimizeCostAndLostPrizes();
    }
    rows.terminalsHaveParents();
    rows.forbiddenArcsAreUnused();
  }

  /** min Σ (c(u,v) + c(v)) x(u,v) + Σ p(v) (1 - z(v)), plus what every tree pays. */
  private void minimizeCostAndLostPrizes() {
    LinearModel linear = model.linear();
    linear.addToObjective(costs.constant());
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      linear.addToObjective(costs.charge(arc), model.x(arc));
    }
    for (int v = 0; v < graph.nodeCount(); v++) {
      if (!costs.isRequired(v)) {
        linear.addToObjective(instance.prize(v));
        linear.addToObjective(-instance.prize(v), model.inDegree(v));
      }
    }
  }

  /** z(v) ≥ 1 for each terminal v ≠ r. */
  private void terminalsHaveParents() {
    for (int v = 0; v < graph.nodeCount(); v++) {
      if (!model.isRoot(v) && costs.isRequired(v)) {
        model.row("terminalHasParent").plus(model.inDegree(v)).atLeast(1);
      }
    }
  }

  /** max ρ(r) + Σ ρ(v) z(v). */
  private void maximizeRevenue() {
    instance.roots().forEach(root -> model.linear().addToObjective(instance.revenue(root)));
    for (int v = 0; v < graph.nodeCount(); v++) {
      model.linear().addToObjective(instance.revenue(v), model.inDegree(v));
    }
  }

  /** Σ (c(u,v) + c(v)) x(u,v) ≤ B, less what every tree pays. */
  private void keepToBudget() {
    Row spent = model.row("budget");
    double unit = costs.budgetUnit();
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      spent.plus(unit > 0 ? Math.floor(costs.charge(arc) / unit) : costs.charge(arc), model.x(arc));
    }
    double left = instance.budget() - costs.constant();
    double spendable = instance.spendable() - costs.constant();
    if (unit > 0) {
      spent.atMost(Math.floor(spendable / unit));
    } else {
      spent.atMost(left < 0 && spendable >= 0 ? 0 : left);
    }
  }

  /** x(u,v) = 0 where u ≠ r cannot relay, or the arc is left out for its cost. */
  private void forbiddenArcsAreUnused() {
    for (int u = 0; u < graph.nodeCount(); u++) {
      boolean isLeaf = !instance.isRelay(u) && !model.isRoot(u);
      for (int arc = graph.firstArc(u); arc < graph.firstArc(u + 1); arc++) {
        if (isLeaf || costs.isLeftOut(arc)) {
          model
              .row(isLeaf ? "onlyRelaysHaveChildren" : "tooExpensive")
              .plus(model.x(arc))
              .atMost(0);
        }
      }
    }
  }
}
