package io.github.hopt.exact.internal.heuristic;

import io.github.hopt.exact.internal.model.CoreProblem;
import io.github.hopt.exact.internal.model.NearArcs;
import io.github.hopt.exact.internal.model.Trees;
import io.github.hopt.exact.internal.moves.Crossover;
import io.github.hopt.exact.internal.moves.LevelMoves;
import io.github.hopt.exact.internal.moves.Moves;
import io.github.hopt.exact.internal.state.Incumbent;
import io.github.hopt.exact.internal.state.Solve;
import io.github.hopt.exact.internal.state.WorkBudget;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Anneals the best tree again and again, and crosses each outcome with the best tree of that
 * moment. Until there is one, it repairs. Each thread has its own.
 */
public final class TreeSearch {
  private final NearArcs arcs;
  private final CoreProblem problem;
  private final Incumbent incumbent;
  private final WorkBudget work;
  private final SplittableRandom random;
  private final Annealer annealer;
  private final SubtreeKnapsack knapsack;
  private final @Nullable LevelMoves byLevels;
  // The quick moves that suit this problem, if any do. Ruins take the rest of the work.
  private final @Nullable Moves quick;
  private final boolean dense;
  private final boolean hasPrizes;
  private final Cooling cooling;
  private int[] current;
  private double heat;
  private long quickWork;
  private long ruinWork;

  // Under a budget, the cost that a unit of prize is worth. It follows what the tree spends.
  private double rate = 1;

  public TreeSearch(NearArcs arcs, Solve solve) {
    this.arcs = arcs;
    problem = arcs.problem;
    incumbent = solve.incumbent();
    work = solve.work();
    random = solve.random();
    annealer = new Annealer(arcs, work, random);
    knapsack = new SubtreeKnapsack(problem, work);
    dense = arcs.isDense();
    byLevels = dense && problem.limitsPaths() ? annealer.byLevels.orElse(null) : null;
    quick = byLevels != null ? byLevels : annealer.byBranches.orElse(null);
    hasPrizes = IntStream.range(0, problem.nodeCount()).anyMatch(node -> problem.prize(node) > 0);
    cooling =
        new Cooling(
            solve.nanosLeft(),
            (int)
                Math.max(
                    TreeTuning.MOST_STEPS,
                    TreeTuning.LONGEST_ROUND
                        / TreeTuning.STEP_WORK_PER_NODE
                        / problem.nodeCount()));
    heat = fullHeat() / 2;
    current =
        incumbent.snapshot().hasTree() ? incumbent.parents() : problem.pathLimit().shallowestTree();
    if (problem.isBudgeted()) {
      start(problem.pathLimit().shallowestTree());
    }
  }

  /** Offers trees that are much better than the shallowest one, where that is easy. */
  public void construct() {
    if (dense) {
      int[] start = current;
      double least = Double.POSITIVE_INFINITY;
      for (int[] tree : StartingTrees.of(arcs, work, random)) {
        double rank = offerAndRank(tree);
        start = rank < least ? tree : start;
        least = Math.min(least, rank);
      }
      start(incumbent.snapshot().hasTree() && !problem.isBudgeted() ? incumbent.parents() : start);
    }
  }

  private double offerAndRank(int[] tree) {
    int[] fitting = annealer.fitting(tree);
    incumbent.offer(fitting);
    return Trees.cost(problem, fitting)
        + annealer.missing(fitting).length * 10 * Trees.typicalCost(problem, tree);
  }

  private void start(int[] tree) {
    current = Trees.pruned(problem, annealer.fitting(tree));
    if (problem.isBudgeted()) {
      rate = rateOf(problem, current);
    }
  }

  /** What a tree pays for a unit of prize; 1 if it pays or collects nothing. */
  public static double rateOf(CoreProblem problem, int[] tree) {
    double collected =
        Trees.missedPrizes(problem, Trees.rootOnly(problem)) - Trees.missedPrizes(problem, tree);
    double cost = Trees.cost(problem, tree);
    return collected > 0 && cost > 0 ? cost / collected : 1;
  }

  /** Anneals to the end of a round. */
  public void round() {
    for (boolean ended = false; !ended; ) {
      ended = step();
    }
  }

  /** Anneals for a while at one temperature. Returns whether that ended a round. */
  public boolean step() {
    long amount = TreeTuning.STEP_WORK_PER_NODE * problem.nodeCount();
    if (annealer.missing(current).length > 0 || !incumbent.snapshot().hasTree()) {
      current = annealer.fitting(incumbent.snapshot().hasTree() ? incumbent.parents() : current);
      if (annealer.missing(current).length > 0) {
        current = annealer.repair(current, amount);
        incumbent.blame(annealer.byRuin.obstacle());
        incumbent.offer(current);
        return true;
      }
    }
    double progress = cooling.advance();
    double cold =
        quick == null
            ? TreeTuning.RUIN_COLD
            : byLevels == null ? TreeTuning.BRANCH_COLD : TreeTuning.LEVEL_COLD;
    double temperature =
        progress >= 1
            ? 0
            : Trees.typicalCost(problem, current) * heat * StrictMath.pow(cold / heat, progress);
    double inflation =
        dense && hasPrizes
            ? TreeTuning.INFLATION * Math.max(0, 1 - progress / TreeTuning.INFLATED_PART)
            : 0;
    annealer.setRate(rate * (problem.isBudgeted() ? 1 : 1 + inflation));
    if (byLevels != null && hasPrizes && progress == 0 && !problem.isBudgeted()) {
      current = StartingTrees.nested(arcs, current, byLevels, random, work);
    }
    if (quick != null && quickWork * ruinShare() <= ruinWork * (1 - ruinShare())) {
      quickWork += amount;
      current = annealer.step(quick, current, amount, temperature);
    } else {
      ruinWork += amount;
      current = annealer.step(annealer.byRuin, current, amount, temperature);
    }
    if (problem.isBudgeted()) {
      followBudget(progress);
    } else if (inflation == 0) {
      current = Trees.pruned(problem, current);
    }
    incumbent.offer(current);
    if (progress < 1 && !work.isSpent()) {
      return false;
    }
    endRound();
    return true;
  }

  /** Keeps the tree a little above the budget, and offers its best part. */
  private void followBudget(double progress) {
    current = Trees.pruned(problem, current);
    double allowed = problem.budget() * (1 + TreeTuning.OVERSPENDING * (1.1 - progress));
    boolean rich = Trees.cost(problem, current) < (problem.budget() + allowed) / 2;
    rate =
        Math.max(
            1e-30,
            Math.min(1e30, rich ? rate * TreeTuning.RATE_STEP : rate / TreeTuning.RATE_STEP));
    current = knapsack.cutTo(current, allowed);
    incumbent.offer(knapsack.cutTo(current, problem.budget()));
  }

  private void endRound() {
    if (incumbent.snapshot().hasTree()) {
      annealer.setRate(rate);
      int[] child = Crossover.of(problem, incumbent.parents(), current, annealer.worth, work);
      incumbent.offer(knapsack.cutTo(Trees.pruned(problem, child), problem.budget()));
      current = problem.isBudgeted() && !cooling.isLongest() ? current : incumbent.parents();
    }
    heat = fullHeat() * (cooling.isLongest() ? StrictMath.pow(2, random.nextDouble(-1.5, 0.5)) : 1);
  }

  private double fullHeat() {
    return quick == null
        ? TreeTuning.RUIN_HEAT
        : byLevels == null ? TreeTuning.BRANCH_HEAT : TreeTuning.LEVEL_HEAT;
  }

  /** Levels suit shallow trees. In deep ones, whole chains must move at once. */
  private double ruinShare() {
    return byLevels == null
        ? TreeTuning.RUINS_BESIDE_BRANCHES
        : Math.max(
            0,
            Math.min(
                0.9,
                1 - 2.0 * TreeTuning.SHALLOW / (problem.pathLimit().span + TreeTuning.SHALLOW)));
  }
}
