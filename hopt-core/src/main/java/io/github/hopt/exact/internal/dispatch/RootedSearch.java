package io.github.hopt.exact.internal.dispatch;

import io.github.hopt.exact.internal.heuristic.TreeSearch;
import io.github.hopt.exact.internal.model.CoreProblem;
import io.github.hopt.exact.internal.model.DerivedProblem;
import io.github.hopt.exact.internal.model.NearArcs;
import io.github.hopt.exact.internal.model.PathLimit;
import io.github.hopt.exact.internal.model.Trees;
import io.github.hopt.exact.internal.proof.ProofSearch;
import io.github.hopt.exact.internal.state.Incumbent;
import io.github.hopt.exact.internal.state.Solve;
import io.github.hopt.exact.internal.state.Thresholds;
import io.github.hopt.exact.internal.state.WorkerPool;
import java.util.stream.IntStream;

/** Chooses the search for a core problem by its size, and runs it until the solve is over. */
final class RootedSearch {
  private RootedSearch() {}

  /** The calling thread must own the incumbent. */
  static void run(Solve solve) {
    if (!start(solve)) {
      return;
    }
    if (isSmall(solve)) {
      try (WorkerPool pool = new WorkerPool(solve)) {
        pool.start(own -> new TreeSearch(nearArcs(own), own)::step);
        Solve proving =
            solve.problem().ignoresShape()
                ? solve
                : new SharedThread(solve, pool, nearArcs(solve), DispatchTuning.TREES_BESIDE_PROOF)
                    .forBounds;
        ProofSearch.run(
            proving, DerivedProblem.same(solve.problem().expanded()), true, Long.MAX_VALUE);
      } catch (OutOfMemoryError tooLarge) {
        // The search for large problems follows, which fits itself to the memory.
      }
    }
    if (!solve.isOver()) {
      try (WorkerPool pool = new WorkerPool(solve)) {
        new LargeSearch(solve, pool).run();
      }
    }
  }

  /** Bounds the problem quickly, by a few ascents. */
  static void survey(Solve solve) {
    if (!start(solve)) {
      return;
    }
    if (isSmall(solve)) {
      ProofSearch.survey(solve, solve.problem().expanded());
    } else {
      LargeSearch.ascend(solve, 1);
    }
  }

  /** Gives all of one thread to the bound, and looks for no tree unless the problem is small. */
  static void bound(Solve solve) {
    if (isSmall(solve)) {
      run(solve);
    } else if (start(solve)) {
      LargeSearch.ascend(solve, Integer.MAX_VALUE);
    }
  }

  /** Builds a tree, and anneals it for one short round. */
  static void sketch(Solve solve) {
    if (start(solve)) {
      TreeSearch trees = new TreeSearch(nearArcs(solve), solve);
      trees.construct();
      trees.round();
    }
  }

  /** Gives every thread to the trees. */
  static void anneal(Solve solve) {
    if (start(solve)) {
      NearArcs near = nearArcs(solve);
      TreeSearch trees = new TreeSearch(near, solve);
      trees.construct();
      try (WorkerPool pool = new WorkerPool(solve)) {
        pool.start(own -> new TreeSearch(near, own)::step);
        while (!solve.isOver()) {
          trees.step();
        }
      }
    }
  }

  static NearArcs nearArcs(Solve solve) {
    return new NearArcs(solve.problem(), solve.thresholds().nearArcs(), solve.work()::charge);
  }

  /**
   * Offers the shallowest trees, however little time is left. Under one limit on paths and no
   * other, that is a tree if there is any. Returns whether there is more to do.
   */
  private static boolean start(Solve solve) {
    CoreProblem problem = solve.problem();
    Incumbent incumbent = solve.incumbent();
    boolean hopeless = problem.budget() < 0;
    for (PathLimit limit : problem.pathLimits()) {
      hopeless |=
          IntStream.range(0, problem.nodeCount())
              .anyMatch(node -> problem.isRequired(node) && !limit.reaches(node));
      int[] tree = limit.shallowestTree();
      incumbent.offer(
          Trees.pruned(
              problem, tree, node -> problem.isRequired(node) ? Double.POSITIVE_INFINITY : 0));
      incumbent.offer(tree);
    }
    if (hopeless) {
      incumbent.raiseBound(Double.POSITIVE_INFINITY);
    }
    return !solve.isOver();
  }

  private static boolean isSmall(Solve solve) {
    CoreProblem problem = solve.problem();
    Thresholds thresholds = solve.thresholds();
    long arcs = problem.expandedArcCount();
    PathLimit limit = problem.pathLimit();
    double layers =
        problem.limitsPaths() && limit.kind == PathLimit.Kind.HOPS
            ? limit.span
            : DispatchTuning.MOST_LAYERS;
    double size =
        arcs
            * layers
            / (problem.nodeCount() <= DispatchTuning.SPARSE_NODES
                ? DispatchTuning.SPARSE_SIZE_FACTOR
                : 1);
    return arcs <= thresholds.provableArcs()
        && (problem.nodeCount() <= thresholds.smallNodes() || size <= thresholds.smallSize());
  }
}
