package io.github.hopt.exact.internal.cuts;

import io.github.hopt.exact.internal.ascent.DualBound;
import io.github.hopt.exact.internal.cuts.WorkingSet.Term;
import io.github.hopt.exact.internal.heuristic.GuidedTrees;
import io.github.hopt.exact.internal.layers.SearchGraph;
import io.github.hopt.exact.internal.layers.Subproblem;
import io.github.hopt.exact.internal.lp.BasisFactor;
import io.github.hopt.exact.internal.lp.DualSimplex;
import io.github.hopt.exact.internal.model.CoreProblem;
import io.github.hopt.exact.internal.state.Incumbent;
import io.github.hopt.exact.internal.state.WorkBudget;
import io.github.hopt.internal.collect.IntList;
import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.DoubleConsumer;

/** Bounds subproblems by the directed-cut LP, adding arcs and cuts round by round. */
public final class CutRelaxation {
  private static final double WHOLE = 1e-4;
  // More than the perturbation can cost a bound, relative to the size of the objectives.
  private static final double CLOSE = 2e-4;

  /** Where the rounds ended: the best bound of all, and the last one's prices, flow and LP. */
  public static final class NodeBound {
    public final double bound;
    public final DualBound dual;
    public final double[] flow;
    public final CutLp lp;

    NodeBound(double bound, DualBound dual, double[] flow, CutLp lp) {
      this.bound = bound;
      this.dual = dual;
      this.flow = flow;
      this.lp = lp;
    }
  }

  private final Incumbent incumbent;
  private final GuidedTrees trees;
  private final LpObjective gradientObjective;
  private final LpObjective simplexObjective;
  private final BasisFactor factor = new BasisFactor();
  private final WorkBudget work;
  private final long workBefore;
  private final long treeWorkBefore;
  private BiConsumer<Subproblem, DualBound> fixing;

  public CutRelaxation(
      SearchGraph graph, double costWeight, Incumbent incumbent, GuidedTrees trees) {
    this.incumbent = incumbent;
    this.trees = trees;
    fixing = (subproblem, dual) -> dual.tighten(subproblem, incumbent.cutoff());
    work = graph.work;
    workBefore = work.spent();
    treeWorkBefore = trees.work();
    gradientObjective = LpObjective.forGradient(graph, incumbent, costWeight);
    simplexObjective = gradientObjective.forSimplex(graph, incumbent);
  }

  /** Leaves it to the caller to remove, after each round, what the round's bound rules out. */
  public void fixBy(BiConsumer<Subproblem, DualBound> ownFixing) {
    fixing = ownFixing;
  }

  /** An excess up to which an arc is worth its place in the LP. */
  public double nearlyFree() {
    return CutTuning.NEARLY_FREE * gradientObjective.scale();
  }

  /** The work since it was made, without that for trees. */
  public long work() {
    return work.spent() - workBefore - (trees.work() - treeWorkBefore);
  }

  public NodeBound solve(Subproblem subproblem, WorkingSet set, RoundHistory history) {
    return solve(subproblem, set, history, bound -> {}, 0);
  }

  /**
   * Tightens the subproblem and grows the set until the bound passes the cutoff or stalls. Uses the
   * simplex method if the set has a basis. Returns early, too, once the subproblem has fewer arcs
   * left than {@code fewArcs}.
   */
  public NodeBound solve(
      Subproblem subproblem,
      WorkingSet set,
      RoundHistory history,
      DoubleConsumer boundWatcher,
      int fewArcs) {
    LpObjective objective = objectiveFor(set);
    boolean perturbed = true;
    int steps = CutTuning.FEWEST_STEPS;
    while (true) {
      CutLp lp = new CutLp(subproblem, set, objective);
      boolean solved = true;
      if (set.hasBasis) {
        double cutoff = incumbent.cutoff() + (perturbed ? 0 : CLOSE * incumbent.magnitude());
        solved = lp.solve(factor, cutoff) == DualSimplex.Ending.OPTIMAL;
      } else {
        lp.approximate(steps);
      }
      DualBound dual = Pricing.bound(subproblem, set);
      work.charge(30L * subproblem.graph.arcCount());
      history.record(dual.value(), solved ? lp.objective() : Double.POSITIVE_INFINITY);
      boundWatcher.accept(history.best());

      NodeBound solution = new NodeBound(history.best(), dual, flow(subproblem.graph, set), lp);
      boolean whole =
          solved && Arrays.stream(solution.flow).allMatch(x -> x < WHOLE || x > 1 - WHOLE);
      if (whole) {
        incumbent.offer(subproblem.graph.treeOf(solution.flow));
      }
      if (solved && !isSettled(solution)) {
        trees.keepUp(subproblem, solution.flow, work());
      }
      if (isSettled(solution)) {
        return solution;
      }
      fixing.accept(subproblem, dual);
      if ((history.hasStalled(incumbent.cutoff()) && !(whole && set.hasBasis))
          || history.rounds() > CutTuning.MOST_ROUNDS
          || subproblem.arcs.cardinality() < fewArcs) {
        return solution;
      }
      int added = grow(subproblem, set, solution, solved, objective);
      if (added == 0 && set.hasBasis) {
        // The perturbation may be all that stands between the bound and the cutoff.
        boolean close =
            !solved || solution.bound + CLOSE * incumbent.magnitude() > incumbent.cutoff();
        if (!perturbed || !close) {
          return solution;
        }
        objective = objective.unperturbed(subproblem.graph.problem);
        perturbed = false;
      }
      // Once the LP has nearly stopped changing, longer runs converge faster than restarted ones.
      steps =
          added < CutTuning.FEW_ADDITIONS * (set.cuts.size() + set.sideRows.size())
              ? Math.min(CutTuning.MOST_STEPS, steps * 3 / 2)
              : Math.max(CutTuning.FEWEST_STEPS, steps * 2 / 3);
    }
  }

  LpObjective objectiveFor(WorkingSet set) {
    return set.hasBasis ? simplexObjective : gradientObjective;
  }

  private boolean isSettled(NodeBound solution) {
    return solution.bound > incumbent.cutoff() || work.isSpent();
  }

  /** Adds promising arcs and violated rows, drops idle ones, and returns how many were added. */
  int grow(
      Subproblem subproblem,
      WorkingSet set,
      NodeBound solution,
      boolean separate,
      LpObjective objective) {
    IntList arcs =
        Pricing.promisingArcs(
            subproblem, set, solution.dual, 4 * objective.arcNoise() + 1e-9 * objective.scale());
    int before = set.size();
    set.addArcs(arcs);
    if (separate) {
      double least = set.hasBasis ? CutTuning.PRECISE_VIOLATION : CutTuning.ROUGH_VIOLATION;
      double[] capacities = solution.flow.clone();
      for (Term arc : set.arcs) {
        capacities[arc.subject] += subproblem.arcs.get(arc.subject) ? CutTuning.CREEP : 0;
      }
      int found = separate(subproblem.graph, set, solution.flow, capacities, least);
      // The extra capacity hides some violated cuts.
      if (found < CutTuning.FEW_CUTS) {
        separate(subproblem.graph, set, solution.flow, solution.flow, least);
      }
      CoreProblem problem = subproblem.graph.problem;
      if (!problem.ignoresShape()) {
        double[] flow = subproblem.graph.projected(solution.flow);
        problem
            .sideLimits()
            .forEach(limit -> limit.separate(problem, flow, least, set::addSideRow));
        work.charge(
            20L * flow.length + 50L * problem.nodeCount() * Math.min(300, problem.nodeCount()));
      }
    }
    int added = set.size() - before;
    if (separate && added > 0) {
      set.dropIdle(subproblem, solution.dual, nearlyFree());
    }
    return added;
  }

  private int separate(
      SearchGraph graph, WorkingSet set, double[] flow, double[] capacities, double least) {
    int before = set.size();
    CutSeparator separator = new CutSeparator(graph, flow, capacities, least);
    separator.addCuts(set);
    separator.addBalances(set);

    return set.size() - before;
  }

  private static double[] flow(SearchGraph graph, WorkingSet set) {
    double[] flow = new double[graph.arcCount()];
    double zero = set.hasBasis ? DualSimplex.PRIMAL_TOLERANCE : WHOLE;
    for (Term arc : set.arcs) {
      flow[arc.subject] = arc.value > zero ? Math.min(1, arc.value) : 0;
    }
    return flow;
  }
}
