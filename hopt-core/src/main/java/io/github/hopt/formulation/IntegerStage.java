package io.github.hopt.formulation;

import io.github.hopt.linear.Deadline;
import io.github.hopt.linear.MipBackend;
import io.github.hopt.linear.MipSolver;
import io.github.hopt.linear.Row;
import io.github.hopt.linear.Solution;
import io.github.hopt.linear.Solution.Outcome;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Result;
import io.github.hopt.problem.Tree;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Solves a model as a MIP, and turns the backend's point into a checked tree. */
final class IntegerStage {
  /** How far, as a fraction, a backend's tolerances may carry it past a row or the objective. */
  private static final double BACKEND_TOLERANCE = 1e-5;

  private final String name;
  private final TreeModel model;
  private final Instance instance;
  private final Graph graph;

  IntegerStage(String name, TreeModel model) {
    this.name = name;
    this.model = model;
    this.instance = model.instance();
    this.graph = model.graph();
  }

  Result solve(MipBackend backend, long seed, Deadline deadline) {
    while (true) {
      Solution solution = MipSolver.solve(model.linear(), backend, seed, deadline);
      if (!solution.hasPoint()) {
        return SolutionResults.withoutPoint(name, instance, solution);
      }
      int[] arcs = neededArcs(solution);
      if (!instance.problem().maximizes() || spent(arcs) <= instance.spendable()) {
        return checked(solution, arcs);
      }
      cutOffOverBudget(arcs);
    }
  }

  /**
   * Rounding or the backend's tolerance let these arcs past the budget. The costliest k of them are
   * over it already, and so are any k of those and of still costlier arcs.
   */
  private void cutOffOverBudget(int[] arcs) {
    ModelCosts costs = model.costs();
    int[] byCharge =
        Arrays.stream(arcs)
            .boxed()
            .sorted(Comparator.comparingDouble(costs::charge).reversed())
            .mapToInt(Integer::intValue)
            .toArray();
    int count = 0;
    while (count < arcs.length && spent(Arrays.copyOf(byCharge, count)) <= instance.spendable()) {
      count++;
    }
    BitSet cover = new BitSet();
    Arrays.stream(byCharge, 0, count).forEach(cover::set);
    Row overBudget = model.row("overBudget");
    for (int arc = 0; count > 0 && arc < graph.arcCount(); arc++) {
      if (cover.get(arc) || costs.charge(arc) >= costs.charge(byCharge[0])) {
        overBudget.plus(model.x(arc));
      }
    }
    overBudget.atMost(count - 1);
  }

  private double spent(int[] arcs) {
    return model.costs().constant() + Arrays.stream(arcs).mapToDouble(model.costs()::charge).sum();
  }

  private Result checked(Solution solution, int[] arcs) {
    int[] parents = new int[graph.nodeCount()];
    Arrays.fill(parents, Tree.NONE);
    for (int arc : arcs) {
      parents[graph.head(arc)] = graph.tail(arc);
    }
    Tree tree;
    try {
      tree = Tree.checked(model.asked(), parents);
    } catch (IllegalArgumentException e) {
      return tooWeak(String.valueOf(e.getMessage()));
    }
    boolean maximizes = instance.problem().maximizes();
    double slack = BACKEND_TOLERANCE * Math.max(Math.abs(solution.objective()), largestAmount());
    if ((maximizes ? 1 : -1) * (solution.objective() - tree.value()) > slack) {
      return tooWeak(
          (maximizes
                  ? "It counts a revenue of %s, but its tree collects %s."
                  : "It counts a value of %s, but its tree has %s.")
              .formatted(solution.objective(), tree.value()));
    }
    if (!maximizes && solution.bound() > tree.value() + slack) {
      return Result.error(
          ("The formulation '%s' proves a cost of at least %s, but its solution holds a tree of"
                  + " cost %s within %s. Look for a row that cuts off trees.")
              .formatted(name, solution.bound(), tree.value(), SolutionResults.limitOf(instance)));
    }
    if (solution.outcome() == Outcome.OPTIMAL) {
      return Result.proven(tree);
    }
    double bound = SolutionResults.bound(instance, solution);
    return Result.bounded(
        tree, maximizes ? Math.max(bound, tree.value()) : Math.min(bound, tree.value()));
  }

  private Result tooWeak(String finding) {
    return Result.error(
        "The formulation '%s' allows a solution that is no tree within %s. %s Look for a missing or wrong row."
            .formatted(name, SolutionResults.limitOf(instance), finding));
  }

  /** The largest coefficient of the objective. */
  private double largestAmount() {
    return instance.problem().maximizes()
        ? IntStream.range(0, graph.nodeCount()).mapToDouble(instance::revenue).max().orElse(0)
        : model.costs().largestAmount();
  }

  /** The chosen arcs on the shortest ways from the roots to terminals, revenues and prizes. */
  private int[] neededArcs(Solution solution) {
    int[] incoming = new int[graph.nodeCount()];
    Arrays.fill(incoming, Tree.NONE);
    int[] queue = new int[graph.nodeCount()];
    int queued = 0;
    for (int root : instance.roots()) {
      queue[queued++] = root;
    }
    for (int next = 0; next < queued; next++) {
      for (int arc = graph.firstArc(queue[next]); arc < graph.firstArc(queue[next] + 1); arc++) {
        int v = graph.head(arc);
        if (!instance.isRoot(v) && incoming[v] == Tree.NONE && solution.value(model.x(arc)) > 0.5) {
          incoming[v] = arc;
          queue[queued++] = v;
        }
      }
    }
    boolean[] hasChild = new boolean[graph.nodeCount()];
    IntStream.Builder needed = IntStream.builder();
    for (int place = queued - 1; place >= instance.roots().size(); place--) {
      int v = queue[place];
      if (hasChild[v] || instance.isWanted(v)) {
        hasChild[graph.tail(incoming[v])] = true;
        needed.add(incoming[v]);
      }
    }
    return needed.build().toArray();
  }
}
