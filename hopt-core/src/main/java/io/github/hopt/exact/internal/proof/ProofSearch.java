package io.github.hopt.exact.internal.proof;

import io.github.hopt.exact.internal.ascent.Ascents;
import io.github.hopt.exact.internal.ascent.DualBound;
import io.github.hopt.exact.internal.heuristic.GuidedTrees;
import io.github.hopt.exact.internal.layers.Layering;
import io.github.hopt.exact.internal.layers.Subproblem;
import io.github.hopt.exact.internal.model.CoreProblem;
import io.github.hopt.exact.internal.model.DerivedProblem;
import io.github.hopt.exact.internal.model.Trees;
import io.github.hopt.exact.internal.reduce.Rescaling;
import io.github.hopt.exact.internal.state.Incumbent;
import io.github.hopt.exact.internal.state.Solve;
import java.util.Optional;

/**
 * Looks for the best tree of a core problem whose arcs are all stored, and proves it. It bounds
 * first and searches only while a gap remains: dual ascent on the flat graph, then on a layered
 * one, then branch and cut on the arcs that are left.
 */
public final class ProofSearch {
  private final Solve solve;
  private final CoreProblem problem;
  private final Incumbent incumbent;
  private final Ascents ascents;
  private final GuidedTrees trees;

  private ProofSearch(Solve solve, Subproblem flat) {
    this.solve = solve;
    problem = solve.problem();
    incumbent = solve.incumbent();
    trees = new GuidedTrees(solve);
    trees.greedy(flat);
    ascents = new Ascents(solve);
  }

  /**
   * Searches a stand-in for the solve's problem, on the calling thread and for so much work. It
   * starts from the best tree. Unless the clock stops it or another thread shares the incumbent,
   * the outcome depends on that and the seed alone.
   *
   * @param isWhole whether the stand-in has an optimal tree, so that its bounds hold
   */
  public static void run(Solve whole, DerivedProblem standIn, boolean isWhole, long workLimit) {
    Incumbent incumbent = whole.incumbent();
    Incumbent own = incumbent.forPart(standIn, isWhole ? incumbent::raiseBound : bound -> {});
    own.offer(incumbent.parents());
    // Under other amounts, the bound could round upwards.
    own.raiseBound(standIn.equals(DerivedProblem.same(standIn.problem())) ? incumbent.bound() : 0);
    Solve solve = whole.part(own, workLimit);
    solve
        .work()
        .run(
            () -> {
              Subproblem flat = flat(solve);
              new ProofSearch(solve, flat).search(flat);
            });
  }

  /** Raises the bound by ascents alone, and looks for no tree. */
  public static void survey(Solve whole, CoreProblem stored) {
    Incumbent incumbent = whole.incumbent();
    Solve solve =
        whole.part(
            incumbent.forPart(DerivedProblem.same(stored), incumbent::raiseBound), Long.MAX_VALUE);
    solve
        .work()
        .run(
            () -> {
              Subproblem flat = flat(solve);
              Ascents ascents = new Ascents(solve);
              if (!ascents.best(flat).freeArcsFitLimits(flat) && !solve.isOver()) {
                Layering layering = new Layering(flat);
                if (layering.fullSize() <= solve.thresholds().layeredSize()) {
                  ascents.best(layering.full());
                }
              }
            });
  }

  private static Subproblem flat(Solve solve) {
    return withinReach(Subproblem.of(Layering.flat(solve.problem(), solve.work())));
  }

  private void search(Subproblem start) {
    if (problem.isBudgeted()) {
      // A prize that is out of reach is lost whatever the budget.
      ascents.run(start, 0);
    }
    DualBound dual = ascents.best(start);
    boolean loose = dual.freeArcsFitLimits(start);
    Subproblem flat = fix(start, dual);
    if (!problem.limitsPaths()) {
      if (!solve.isOver() && !searchRescaled()) {
        FewTerminals.attempt(solve);
      }
      branch(reduce(flat), Long.MAX_VALUE);
      return;
    }
    Layering layering = new Layering(flat);
    if (layering.fullSize() > solve.thresholds().layeredSize()) {
      refine(new Layering(reduce(flat)));
      return;
    }
    if (loose || bestTreeHasLevelsToSpare()) {
      layering.restrictTo(
          branch(reduce(flat), (long) (ProofTuning.FLAT_WORK_PER_UNIT * layering.fullSize())));
    } else if (layering.fullSize() > ProofTuning.FLAT_LP_SHARE * flat.graph.arcCount()
        && !solve.isOver()) {
      layering.restrictTo(new BranchAndCut(flat, ascents, incumbent, trees).boundRoot());
    }
    if (!solve.isOver()) {
      branch(reduce(withinReach(layering.full())), Long.MAX_VALUE);
    }
  }

  /** A second sign that the limit does not bind, which one ascent may miss by chance. */
  private boolean bestTreeHasLevelsToSpare() {
    return problem.hasLevels()
        && incumbent.snapshot().hasTree()
        && Trees.height(problem, incumbent.parents()) < problem.pathLimit().span;
  }

  /** Adds layers while that raises the root's bound, and branches for a while when it does not. */
  private void refine(Layering layering) {
    long start = solve.work().spent();
    BranchAndCut last = null;
    for (int idle = 0; !solve.isOver() && !searchRescaled(); ) {
      double before = incumbent.bound();
      Subproblem layered = withinReach(layering.partial());
      BranchAndCut search =
          new BranchAndCut(fix(layered, ascents.best(layered)), ascents, incumbent, trees);
      if (last != null) {
        search.learnFrom(last);
      }
      Subproblem left = search.boundRoot();
      boolean pays =
          incumbent.bound() - before
              > ProofTuning.WORTHWHILE_LAYERS * (incumbent.objectiveToBeat() - before);
      idle = pays ? 0 : idle + 1;
      if (search.refine(layering) == 0 || idle >= ProofTuning.IDLE_REFINEMENTS) {
        left = search.run(solve.work().spent() - start);
        search.refine(layering);
        idle = 0;
      }
      layering.restrictTo(left);
      last = search;
    }
  }

  private Subproblem branch(Subproblem start, long patience) {
    Subproblem left = start;
    for (boolean again = true; again && !solve.isOver() && !searchRescaled(); ) {
      BranchAndCut search = new BranchAndCut(left, ascents, incumbent, trees);
      left = search.run(patience).compacted();
      again = search.isOutgrown();
    }
    return left;
  }

  /** Searches an equivalent problem to the end, if this one's amounts are awkward. */
  private boolean searchRescaled() {
    Optional<DerivedProblem> rescaled = Rescaling.of(incumbent, solve.work());
    rescaled.ifPresent(equivalent -> run(solve, equivalent, true, Long.MAX_VALUE));
    return rescaled.isPresent();
  }

  /** Ascends and fixes arcs for as long as the graph keeps shrinking. */
  private Subproblem reduce(Subproblem start) {
    Subproblem subproblem = start;
    for (boolean shrinking = true; shrinking && !solve.isOver(); ) {
      int before = subproblem.graph.arcCount();
      subproblem = fix(subproblem, ascents.best(subproblem));
      shrinking = subproblem.graph.arcCount() < ProofTuning.WORTHWHILE_SHRINKAGE * before;
    }
    return subproblem;
  }

  /** Looks for a better tree along the dual solution, then removes what that rules out. */
  private Subproblem fix(Subproblem subproblem, DualBound dual) {
    abortIfOver();
    trees.followDual(subproblem, dual, ascents.costWeight());
    abortIfOver();
    if (subproblem.graph.copies.isLayered() || !problem.ignoresShape()) {
      trees.anneal(subproblem);
    }
    dual.tighten(subproblem, incumbent.cutoff());
    return withinReach(subproblem);
  }

  private void abortIfOver() {
    solve.isOver();
    solve.work().chargeOrAbort(0);
  }

  private static Subproblem withinReach(Subproblem subproblem) {
    subproblem.removeUnreachable();
    return subproblem.compacted();
  }
}
