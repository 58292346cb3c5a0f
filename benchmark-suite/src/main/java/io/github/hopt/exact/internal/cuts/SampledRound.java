package io.github.hopt.exact.internal.cuts;

import io.github.hopt.exact.internal.ascent.Ascents;
import io.github.hopt.exact.internal.ascent.DualBound;
import io.github.hopt.exact.internal.cuts.CutRelaxation.NodeBound;
import io.github.hopt.exact.internal.heuristic.GuidedTrees;
import io.github.hopt.exact.internal.layers.Layering;
import io.github.hopt.exact.internal.layers.Subproblem;
import io.github.hopt.exact.internal.lp.BasisFactor;
import io.github.hopt.exact.internal.model.CoreProblem;
import io.github.hopt.exact.internal.model.Trees;
import io.github.hopt.exact.internal.state.Incumbent;
import io.github.hopt.exact.internal.state.Solve;
import io.github.hopt.exact.internal.transform.Centre;
import io.github.hopt.exact.internal.transform.CoreMapping;
import io.github.hopt.problem.Instance;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * One round of the cut LP, as it stood before it was solved.
 *
 * @param subproblem the arcs that were left
 * @param set its arcs and rows, with the point or the basis that it starts from
 * @param before the set of the round before
 * @param objective its scale and perturbation
 */
record SampledRound(
    Subproblem subproblem, WorkingSet set, WorkingSet before, LpObjective objective) {
  private static final int ROUNDS = 12;
  private static final int EVERY = 3;
  private static final int SIMPLEX_CUTS = 600;

  /** Every third of the root's first rounds. Those by simplex follow those by gradient steps. */
  static List<SampledRound> of(Instance instance, boolean simplex) {
    CoreProblem problem = new CoreMapping(instance, Centre.AS_GIVEN).core();
    Solve solve = Solve.unbounded(problem, 0, snapshot -> {});
    Incumbent incumbent = solve.incumbent();
    GuidedTrees trees = new GuidedTrees(solve);
    Subproblem root = new Layering(Subproblem.of(Layering.flat(problem, solve.work()))).full();
    root.removeUnreachable();
    incumbent.offer(Trees.rootOnly(problem));
    trees.greedy(root);
    Ascents ascents = new Ascents(solve);
    DualBound dual = ascents.best(root);
    trees.followDual(root, dual, ascents.costWeight());
    dual.tighten(root, incumbent.cutoff());
    root = root.compacted();

    CutRelaxation relaxation =
        new CutRelaxation(root.graph, ascents.costWeight(), incumbent, trees);
    WorkingSet set = WorkingSet.fromAscent(ascents, root, relaxation.nearlyFree());
    List<SampledRound> sample = new ArrayList<>();
    WorkingSet before = set.copy();
    int first = simplex ? EVERY : 0;
    for (int round = 0; round < first + ROUNDS; round++) {
      if (simplex && round == first) {
        set.resetBasis();
      }
      LpObjective objective = relaxation.objectiveFor(set);
      SampledRound current = new SampledRound(root.copy(), set.copy(), before, objective);
      // Asking for so few arcs ends the call after one round.
      NodeBound bound =
          relaxation.solve(root, set, RoundHistory.brief(), unused -> {}, Integer.MAX_VALUE);
      if (incumbent.isOver() || bound.bound > incumbent.cutoff()) {
        break;
      }
      // The search gives the simplex method no LP with more cuts.
      if ((round - first) % EVERY == 1 && (!simplex || set.bindingCuts() <= SIMPLEX_CUTS)) {
        sample.add(current);
      }
      before = set.copy();
      if (relaxation.grow(root, set, bound, true, objective) == 0) {
        break;
      }
    }
    return sample;
  }

  /** The LP with its starting point, on a copy of the set. */
  CutLp load() {
    return new CutLp(subproblem, set.copy(), objective);
  }

  /** Does to a loaded LP what the search would. */
  void solve(CutLp loaded, BasisFactor factor) {
    if (set.hasBasis) {
      loaded.solve(factor, Double.MAX_VALUE);
    } else {
      loaded.approximate(CutTuning.FEWEST_STEPS);
    }
  }

  /** The columns that the round before did not have. */
  BitSet newColumns() {
    BitSet known = new BitSet();
    before.arcs.forEach(arc -> known.set(arc.subject));
    BitSet added = new BitSet();
    for (int column = 0; column < set.arcs.size(); column++) {
      added.set(column, !known.get(set.arcs.get(column).subject));
    }
    return added;
  }

  /** The rows that the round before did not have. */
  BitSet newRows() {
    BitSet added = new BitSet();
    int row = 0;
    for (var cut : set.cuts.keySet()) {
      added.set(row++, !before.cuts.containsKey(cut));
    }
    for (int vertex : set.balances.keySet()) {
      added.set(row++, !before.balances.containsKey(vertex));
    }
    return added;
  }
}
