package io.github.hopt.exact.internal.dispatch;

import io.github.hopt.exact.internal.heuristic.TreeSearch;
import io.github.hopt.exact.internal.lazy.BoundSearch;
import io.github.hopt.exact.internal.lazy.FreeArcs;
import io.github.hopt.exact.internal.model.CoreProblem;
import io.github.hopt.exact.internal.model.NearArcs;
import io.github.hopt.exact.internal.model.Trees;
import io.github.hopt.exact.internal.state.Incumbent;
import io.github.hopt.exact.internal.state.Solve;
import io.github.hopt.exact.internal.state.WorkerPool;
import java.util.Optional;
import java.util.function.DoubleSupplier;

/**
 * Narrows the gap of a large problem. The caller's thread raises the bound, then recombines trees,
 * and hands over to the proof search once that has a chance. The pool anneals; while it has no
 * thread, the caller's gives half of its work to that.
 */
final class LargeSearch {
  private final Solve solve;
  private final Incumbent incumbent;
  private final WorkerPool pool;
  private final NearArcs near;
  private final SharedThread thread;
  private final ProofAttempts proofs;

  LargeSearch(Solve solve, WorkerPool pool) {
    this.solve = solve;
    this.pool = pool;
    incumbent = solve.incumbent();
    near = RootedSearch.nearArcs(solve);
    thread = new SharedThread(solve, pool, near, 1);
    proofs = new ProofAttempts(solve, near);
  }

  /** Ascends on the flat graph and then on layers, for so many passes or until it stalls. */
  static void ascend(Solve solve, int passes) {
    BoundSearch bounds = new BoundSearch(RootedSearch.nearArcs(solve), solve, bytes(solve));
    bounds.ascendFlat();
    for (int pass = 0, idle = 0;
        pass < passes && idle < DispatchTuning.PATIENCE && !solve.isOver();
        pass++) {
      double gap = solve.incumbent().objectiveToBeat() - solve.incumbent().bound();
      idle = bounds.improve() > DispatchTuning.WORTHWHILE * gap ? 0 : idle + 1;
    }
  }

  private static long bytes(Solve solve) {
    return Math.min(
        DispatchTuning.MOST_BYTES,
        (long) (DispatchTuning.SHARE_OF_HEAP * solve.allowance().bytes()));
  }

  void run() {
    thread.trees.construct();
    pool.start(own -> new TreeSearch(near, own)::step);
    long bytes = bytes(solve);
    while (!solve.isOver()) {
      try {
        narrow(bytes);
      } catch (OutOfMemoryError tooFine) {
        // The bound so far stands, and the next ascents take less.
        bytes /= 4;
        thread.annealFor(thread.forBounds.work().spent());
      }
    }
  }

  /** Returns early once the objective has collapsed, or a first tree is found. */
  private void narrow(long bytes) {
    // The ascents take their units, and their price of a prize, from a decent tree.
    thread.annealFor(near.isDense() && solve.problem().costWeight() > 0 ? 0 : 1);
    double first = incumbent.objective();
    BoundSearch bounds = new BoundSearch(near, thread.forBounds, bytes);
    Optional<FreeArcs> free = bounds.ascendFlat();
    proofs.attemptFewTerminals();
    if (free.isPresent() && !solve.isOver()) {
      incumbent.offer(free.get().tree());
      if (free.get().fitLimits() && solve.problem().sideLimits().isEmpty()) {
        proofs.attempt(bounds);
      }
    }
    while (!solve.isOver() && incumbent.objective() >= DispatchTuning.COLLAPSE * first) {
      long before = thread.forBounds.work().spent();
      repeatWhileItPays(bounds::improve);
      long work = thread.forBounds.work().spent() - before;
      if (Recombination.isWorthTrying(solve)) {
        repeatWhileItPays(() -> Recombination.attempt(thread.forTrees, near));
      }
      if (isWithinReachOfProof() && !solve.isOver()) {
        work = Math.max(work, proofs.attempt(bounds) / 8);
        thread.annealFor(pool.isWorking() ? 0 : work);
      } else {
        thread.annealFor(2 * work);
      }
    }
  }

  /** The step returns what it has closed of the gap. */
  private void repeatWhileItPays(DoubleSupplier step) {
    for (int idle = 0; idle < DispatchTuning.PATIENCE && !solve.isOver(); ) {
      double gap = incumbent.objective() - incumbent.bound();
      idle = step.getAsDouble() > DispatchTuning.WORTHWHILE * gap ? 0 : idle + 1;
    }
  }

  private boolean isWithinReachOfProof() {
    CoreProblem problem = solve.problem();
    int[] tree = incumbent.parents();
    double rate = Trees.prizeRate(problem, tree);
    double gap = rate * (incumbent.objectiveToBeat() - incumbent.bound());
    double link = Trees.typicalCost(problem, tree);
    return link == 0 || gap <= solve.thresholds().provableGap() * link;
  }
}
