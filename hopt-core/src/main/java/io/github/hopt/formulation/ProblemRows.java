package io.github.hopt.formulation;

import io.github.hopt.linear.Row;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.Instance;

/** All that tells the three problems apart: the objective, and rows in x alone. */
final class ProblemRows {
  private ProblemRows() {}

  static void addTo(TreeModel model) {
    switch (model.instance().problem()) {
      case HMSTP, HSTP -> {
        minimizeCost(model);
        terminalsHaveParents(model);
      }
      case STPRBH -> {
        maximizeRevenue(model);
        keepToBudget(model);
      }
    }
  }

  /** min Σ c(u,v) x(u,v). */
  private static void minimizeCost(TreeModel model) {
    for (int arc = 0; arc < model.graph().arcCount(); arc++) {
      model.linear().addToObjective(model.graph().cost(arc), model.x(arc));
    }
  }

  /** Σ_u x(u,v) ≥ 1 for each terminal v ≠ r. */
  private static void terminalsHaveParents(TreeModel model) {
    for (int v = 0; v < model.graph().nodeCount(); v++) {
      if (v != model.root() && model.instance().isTerminal(v)) {
        model.row("terminalHasParent").plus(model.inDegree(v)).atLeast(1);
      }
    }
  }

  /** max ρ(r) + Σ ρ(v) x(u,v). */
  private static void maximizeRevenue(TreeModel model) {
    Instance instance = model.instance();
    model.linear().addToObjective(instance.revenue(model.root()));
    for (int v = 0; v < model.graph().nodeCount(); v++) {
      model.linear().addToObjective(instance.revenue(v), model.inDegree(v));
    }
  }

  /** Σ c(u,v) x(u,v) ≤ B. */
  private static void keepToBudget(TreeModel model) {
    Graph graph = model.graph();
    Row spent = model.row("budget");
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      spent.plus(graph.cost(arc), model.x(arc));
    }
    spent.atMost(model.instance().budget());
  }
}
