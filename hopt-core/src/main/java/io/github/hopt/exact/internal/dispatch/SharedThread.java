package io.github.hopt.exact.internal.dispatch;

import io.github.hopt.exact.internal.heuristic.TreeSearch;
import io.github.hopt.exact.internal.model.NearArcs;
import io.github.hopt.exact.internal.state.Solve;
import io.github.hopt.exact.internal.state.WorkerPool;

/** Lets a search for bounds give a part of its work to trees, while the pool has no thread. */
final class SharedThread {
  final Solve forTrees;
  final Solve forBounds;
  final TreeSearch trees;

  private final WorkerPool pool;
  private final double treeWork;

  /** For each unit of work on bounds, trees get {@code treeWork}. */
  SharedThread(Solve solve, WorkerPool pool, NearArcs near, double treeWork) {
    this.pool = pool;
    this.treeWork = treeWork;
    forTrees = solve.part(solve.incumbent(), Long.MAX_VALUE);
    forBounds = solve.with(solve.work().part(Long.MAX_VALUE, this::annealOrStop));
    trees = new TreeSearch(near, forTrees);
  }

  /** Ends with a round, since a tree that is left hot is of no use. */
  void annealFor(long work) {
    long end = forTrees.work().spent() + work;
    for (boolean cold = true; (forTrees.work().spent() < end || !cold) && !forTrees.isOver(); ) {
      cold = trees.step();
    }
  }

  private boolean annealOrStop() {
    while (forTrees.work().spent() < treeWork * forBounds.work().spent()
        && !pool.isWorking()
        && !forTrees.isOver()) {
      trees.step();
    }
    return false;
  }
}
