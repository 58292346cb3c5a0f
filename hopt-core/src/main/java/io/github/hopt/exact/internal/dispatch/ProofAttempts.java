package io.github.hopt.exact.internal.dispatch;

import io.github.hopt.exact.internal.lazy.BoundSearch;
import io.github.hopt.exact.internal.model.CoreBuilder;
import io.github.hopt.exact.internal.model.CoreProblem;
import io.github.hopt.exact.internal.model.DerivedProblem;
import io.github.hopt.exact.internal.model.NearArcs;
import io.github.hopt.exact.internal.proof.FewTerminals;
import io.github.hopt.exact.internal.proof.ProofSearch;
import io.github.hopt.exact.internal.state.Snapshot;
import io.github.hopt.exact.internal.state.Solve;
import java.util.List;
import java.util.Optional;

/** Hands a large problem to the proof search, with more work each time. */
final class ProofAttempts {
  private final Solve solve;
  private final NearArcs near;
  private long work;
  private long arcCount;
  private boolean fitsMemory = true;
  private boolean triedFewTerminals;

  ProofAttempts(Solve solve, NearArcs near) {
    this.solve = solve;
    this.near = near;
    work = solve.thresholds().proofWork();
  }

  /** Returns the work that the attempt was allowed; 0 if the problem is too large for one. */
  long attempt(BoundSearch bounds) {
    long allowed = work;
    try {
      Optional<CoreProblem> stored = fitsMemory ? stored(bounds) : Optional.empty();
      if (stored.isEmpty()) {
        return 0;
      }
      work = Math.min(work, Long.MAX_VALUE / 64) * DispatchTuning.PROOF_GROWTH;
      ProofSearch.run(solve, DerivedProblem.same(stored.get()), true, allowed);
    } catch (OutOfMemoryError tooLarge) {
      fitsMemory = false;
    }
    return allowed;
  }

  /** Once, and only under a limit on paths: without one, the proof search tries it itself. */
  void attemptFewTerminals() {
    CoreProblem problem = solve.problem();
    boolean fits = problem.arcCount() <= solve.thresholds().provableArcs();
    if (!triedFewTerminals && fits && problem.limitsPaths() && !solve.isOver()) {
      triedFewTerminals = true;
      FewTerminals.attempt(solve);
    }
  }

  /** The problem with every arc stored that the best tree, or a better one, can use. */
  private Optional<CoreProblem> stored(BoundSearch bounds) {
    CoreProblem whole = solve.problem();
    long most = solve.thresholds().provableArcs();
    if (whole.implicitArcs().isEmpty() && whole.arcCount() <= most) {
      return Optional.of(whole);
    }
    Snapshot best = solve.incumbent().snapshot();
    CoreBuilder builder = Recombination.unionOf(whole, List.of(best.parents()));
    arcCount = 0;
    for (int node = 0; node < whole.nodeCount(); node++) {
      int head = node;
      double highest = bounds.highestUsefulCost(node, best.objective());
      near.source.forEachInto(
          node,
          highest,
          (tail, cost) -> {
            if (cost <= highest) {
              builder.copyArc(whole, tail, head);
              arcCount++;
            }
          });
      if (arcCount > most || solve.isOver()) {
        return Optional.empty();
      }
    }
    return Optional.of(builder.build());
  }
}
