package io.github.hopt.exact.internal.heuristic;

import io.github.hopt.exact.internal.ascent.DualBound;
import io.github.hopt.exact.internal.layers.SearchGraph;
import io.github.hopt.exact.internal.layers.Subproblem;
import io.github.hopt.exact.internal.model.CoreProblem;
import io.github.hopt.exact.internal.model.NearArcs;
import io.github.hopt.exact.internal.model.Trees;
import io.github.hopt.exact.internal.state.Incumbent;
import io.github.hopt.exact.internal.state.Solve;
import io.github.hopt.exact.internal.state.WorkBudget;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/** Turns hints from the bounds into good trees, and offers those to the incumbent. */
public final class GuidedTrees {

  private final CoreProblem problem;
  private final Incumbent incumbent;
  private final SplittableRandom random;
  private final WorkBudget work;
  private final Annealer annealer;
  private final SubtreeKnapsack knapsack;
  private long workBeforeSearch;
  private long nextAnnealingWork;
  private int sweeps = TreeTuning.FIRST_SWEEPS;

  public GuidedTrees(Solve solve) {
    problem = solve.problem();
    incumbent = solve.incumbent();
    random = solve.random();
    work = solve.work().part(Long.MAX_VALUE, () -> false);
    annealer =
        new Annealer(new NearArcs(problem, TreeTuning.PROOF_NEAR_ARCS, work::charge), work, random);
    knapsack = new SubtreeKnapsack(problem, work);
  }

  /** Builds a tree from the true costs. */
  public void greedy(Subproblem subproblem) {
    build(subproblem, arc -> subproblem.graph.cost[arc], node -> problem.costWeight() > 0);
  }

  /** Builds a tree that prefers the arcs and nodes that the dual solution has paid for. */
  public void followDual(Subproblem subproblem, DualBound dual, double costWeight) {
    SearchGraph graph = subproblem.graph;
    build(
        subproblem,
        arc ->
            costWeight * graph.cost[arc] * (1 + 0.1 * random.nextDouble()) + 10 * dual.excess(arc),
        node -> dual.skipExcess(node) > 0);
  }

  /** Builds a tree that prefers the arcs and nodes that a fractional solution uses. */
  public void followPrimal(Subproblem subproblem, double[] flow) {
    SearchGraph graph = subproblem.graph;
    double[] presence = new double[graph.nodeCount()];
    for (int arc = 0; arc < flow.length; arc++) {
      presence[graph.headNode(arc)] += flow[arc];
    }
    double enough = random.nextDouble(0.1, 0.7);
    double base = 0.1 * Arrays.stream(graph.cost).average().orElse(0);
    build(
        subproblem,
        arc ->
            (graph.cost[arc] + base) * Math.max(0, 1.001 - flow[arc]) * (flow[arc] > 1e-6 ? 1 : 2),
        node -> presence[node] > enough);
  }

  /** Anneals the best tree briefly. */
  public void anneal(Subproblem subproblem) {
    anneal(subproblem, TreeTuning.FIRST_SWEEPS);
  }

  /** Starts to count, for {@link #keepUp}, with a search that has done no work yet. */
  public void resetPace() {
    workBeforeSearch = work();
  }

  /** Follows the flow, and anneals ever longer, within a fixed share of the search's work. */
  public void keepUp(Subproblem subproblem, double[] flow, long searchWork) {
    double allowed = workBeforeSearch + TreeTuning.SHARE_OF_PROOF * searchWork;
    if (work() <= allowed) {
      followPrimal(subproblem, flow);
    }
    if (work() + nextAnnealingWork <= allowed) {
      long before = work();
      anneal(subproblem, sweeps);
      nextAnnealingWork = 2 * (work() - before);
      sweeps = Math.min(TreeTuning.MOST_SWEEPS, sweeps * 3 / 2);
    }
  }

  private void anneal(Subproblem subproblem, int sweepCount) {
    finish(subproblem, annealer.improve(incumbent.parents(), sweepCount, TreeTuning.ANNEAL_HEAT));
    incumbent.blame(annealer.byRuin.obstacle());
  }

  /** The work so far, which counts in that of the search too. */
  public long work() {
    return work.spent();
  }

  private void build(Subproblem subproblem, IntToDoubleFunction arcLength, IntPredicate chosen) {
    SearchGraph graph = subproblem.graph;
    double[] lengths = new double[graph.arcCount()];
    Arrays.setAll(lengths, arcLength);
    graph.work.chargeOrAbort(lengths.length);
    double[] weights = new double[graph.nodeCount()];
    Arrays.setAll(
        weights,
        node -> graph.wanted[node] && (subproblem.required.get(node) || chosen.test(node)) ? 1 : 0);
    int[] tree =
        grow(subproblem, Trees.rootOnly(problem), lengths, weights, Double.POSITIVE_INFINITY);
    finish(subproblem, polish(tree));
  }

  private void finish(Subproblem subproblem, int[] tree) {
    incumbent.offer(tree);
    if (problem.isBudgeted()) {
      spendBudget(subproblem, tree);
    }
    work.isSpent();
  }

  /** Overspends, cuts back to the best affordable part, makes that cheaper, and so on. */
  private void spendBudget(Subproblem subproblem, int[] start) {
    double[] prizes = new double[start.length];
    Arrays.setAll(prizes, problem::prize);
    int[] tree = start;
    double objective = Double.POSITIVE_INFINITY;
    while (!work.isSpent() && annealer.missing(tree).length == 0) {
      double allowance =
          Math.max(0, problem.budget() - Trees.cost(problem, tree)) + 0.25 * problem.budget();
      tree =
          knapsack.cutTo(
              Trees.pruned(
                  problem, grow(subproblem, tree, subproblem.graph.cost, prizes, allowance)),
              problem.budget());
      incumbent.offer(tree);
      double reached = Trees.objective(problem, tree);
      if (reached >= objective) {
        return;
      }
      objective = reached;
      tree = polish(tree);
    }
  }

  private int[] grow(
      Subproblem subproblem, int[] start, double[] lengths, double[] weights, double allowance) {
    work.charge(4L * lengths.length + 100L * start.length);
    return new PathInsertion(subproblem, start, work).grow(lengths, weights, allowance);
  }

  private int[] polish(int[] tree) {
    return annealer.improve(
        Trees.pruned(problem, tree), TreeTuning.POLISH_SWEEPS, TreeTuning.POLISH_HEAT);
  }
}
