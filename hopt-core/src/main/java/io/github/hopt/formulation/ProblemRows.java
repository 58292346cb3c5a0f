package io.github.hopt.formulation;

import io.github.hopt.linear.LinearModel;
import io.github.hopt.linear.Row;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Limit;
import io.github.hopt.problem.Links;
import java.util.stream.IntStream;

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
    if (model.instance().hasRequiredLinks() || model.instance().isLimited(Limit.MAX_DEGREE)) {
      // Otherwise a spare arc could stand for a required link, or buy its head more children.
      model.rootsHaveNoParent();
      model.atMostOneParent();
      rows.requiredLinksAreUsed();
      rows.degreesHold();
    }
  }

  /** x(u,v) + x(v,u) = 1 for each required link. */
  private void requiredLinksAreUsed() {
    Links links = graph.links();
    for (int link : IntStream.range(0, links.count()).filter(links::isRequired).toArray()) {
      Row used = model.row("requiredLink").plus(model.x(links.first(link), links.second(link)));
      if (!links.isOneWay(link)) {
        used.plus(model.x(links.second(link), links.first(link)));
      }
      used.equalTo(1);
    }
  }

  /** Σ_w x(r,w) ≤ d(r), and Σ_w x(v,w) ≤ (d(v) - 1) z(v) for v ≠ r. */
  private void degreesHold() {
    for (int v = 0; v < graph.nodeCount(); v++) {
      double most = instance.limit(Limit.MAX_DEGREE, v);
      if (most < graph.nodeCount()) {
        Row children = model.row("degreeLimit");
        for (int arc = graph.firstArc(v); arc < graph.firstArc(v + 1); arc++) {
          children.plus(model.x(arc));
        }
        if (model.isRoot(v)) {
          children.atMost(most);
        } else {
          children.minus(most - 1, model.inDegree(v)).atMost(0);
        }
      }
    }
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

  /** x(u,v) = 0 where u ≠ r cannot relay, or the arc is blocked or left out for its cost. */
  private void forbiddenArcsAreUnused() {
    for (int u = 0; u < graph.nodeCount(); u++) {
      boolean isLeaf = !instance.isRelay(u) && !model.isRoot(u);
      for (int arc = graph.firstArc(u); arc < graph.firstArc(u + 1); arc++) {
        if (isLeaf || costs.isLeftOut(arc)) {
          model
              .row(
                  isLeaf
                      ? "onlyRelaysHaveChildren"
                      : Double.isFinite(graph.cost(arc)) ? "tooExpensive" : "blockedLink")
              .plus(model.x(arc))
              .atMost(0);
        }
      }
    }
  }
}
