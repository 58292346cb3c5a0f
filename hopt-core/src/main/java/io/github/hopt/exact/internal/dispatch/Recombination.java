package io.github.hopt.exact.internal.dispatch;

import static io.github.hopt.exact.internal.model.CoreProblem.NONE;

import io.github.hopt.exact.internal.heuristic.TreeSearch;
import io.github.hopt.exact.internal.model.CoreBuilder;
import io.github.hopt.exact.internal.model.CoreProblem;
import io.github.hopt.exact.internal.model.DerivedProblem;
import io.github.hopt.exact.internal.model.NearArcs;
import io.github.hopt.exact.internal.model.Trees;
import io.github.hopt.exact.internal.proof.ProofSearch;
import io.github.hopt.exact.internal.state.Incumbent;
import io.github.hopt.exact.internal.state.Solve;
import java.util.ArrayList;
import java.util.List;

/**
 * Anneals a few trees from scratch, and gives only their links and the best tree's to the proof
 * search. Annealing cannot change a tree's trunks once it has cooled, but this can mix them.
 */
final class Recombination {
  private Recombination() {}

  /** Whether there is a tree, and it is small enough. */
  static boolean isWorthTrying(Solve solve) {
    int[] tree = solve.incumbent().parents();
    long size =
        Trees.linkCount(tree)
            * (solve.problem().limitsPaths() ? Trees.height(solve.problem(), tree) : 1);
    return size > 0 && size <= DispatchTuning.LARGEST_RECOMBINED;
  }

  /** Returns by how much it has improved the best tree. */
  static double attempt(Solve solve, NearArcs near) {
    Incumbent incumbent = solve.incumbent();
    double before = incumbent.objective();
    List<int[]> trees = new ArrayList<>();
    while (trees.size() < DispatchTuning.RECOMBINED_TREES && !solve.isOver()) {
      trees.add(annealApart(solve, near));
      incumbent.offer(trees.get(trees.size() - 1));
    }
    trees.add(incumbent.parents());
    CoreProblem union = unionOf(solve.problem(), trees).build();
    ProofSearch.run(solve, DerivedProblem.same(union), false, solve.thresholds().proofWork() / 3);
    return before - incumbent.objective();
  }

  /** The outcome of a few rounds without a look at the best tree. */
  private static int[] annealApart(Solve solve, NearArcs near) {
    Incumbent own =
        new Incumbent(solve.problem(), () -> false, () -> Double.POSITIVE_INFINITY, snapshot -> {});
    own.offer(solve.problem().pathLimit().shallowestTree());
    Solve apart =
        new Solve(
            own,
            solve.work(),
            solve.random(),
            () -> Long.MAX_VALUE,
            solve.allowance(),
            solve.thresholds());
    TreeSearch search = new TreeSearch(near, apart);
    search.construct();
    for (int round = 0; round < DispatchTuning.RECOMBINED_ROUNDS && !solve.isOver(); round++) {
      search.round();
    }
    return own.parents();
  }

  static CoreBuilder unionOf(CoreProblem problem, List<int[]> trees) {
    CoreBuilder builder = problem.withoutArcs();
    for (int[] parents : trees) {
      for (int node = 0; node < parents.length; node++) {
        if (parents[node] != NONE) {
          builder.copyArc(problem, parents[node], node);
        }
      }
    }
    return builder;
  }
}
