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
  private final Mix mix;
  private final boolean dense;
  private final boolean inflates;
  private final Cooling cooling;
  private int[] current;
  private double heat;
  private long quickWork;
  private long ruinWork;

  // Under a budget, the cost that a unit of prize is worth. It follows what the tree spends.
  private double rate = 1;

  /**
   * The quickest moves that suit the problem, the share of work left to ruins, and the
   * temperatures.
   */
  private record Mix(Moves quick, double ruinShare, double heat, double cold) {}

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
    mix = mix();
    inflates =
        dense
            && problem.costWeight() > 0
            && IntStream.range(0, problem.nodeCount()).anyMatch(node -> problem.prize(node) > 0);
    cooling = new Cooling(solve.nanosLeft(), TreeTuning.STEP_WORK_PER_NODE * problem.nodeCount());
    heat = mix.heat / 2;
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
    incumbent.offer(knapsack.cutTo(fitting, problem.budget()));
    return Trees.cost(problem, fitting)
        + annealer.missing(fitting).length * 10 * Trees.typicalCost(problem, tree);
  }

  private void start(int[] tree) {
    current = Trees.pruned(problem, annealer.fitting(tree));
    rate = Trees.prizeRate(problem, current);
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

    double temperature =
        progress >= 1
            ? 0
            : Trees.typicalCost(problem, current)
                * heat
                * StrictMath.pow(mix.cold / heat, progress);
    double inflation =
        inflates ? TreeTuning.INFLATION * Math.max(0, 1 - progress / TreeTuning.INFLATED_PART) : 0;
    annealer.setRate(rate * (1 + inflation));
    if (byLevels != null && inflates && progress == 0) {
      current = StartingTrees.nested(arcs, current, byLevels, random, work);
    }
    if (quickWork * mix.ruinShare <= ruinWork * (1 - mix.ruinShare)) {
      quickWork += amount;
      current = annealer.step(mix.quick, current, amount, temperature);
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
    heat = mix.heat * (cooling.isLongest() ? StrictMath.pow(2, random.nextDouble(-1.5, 0.5)) : 1);
  }

  private Mix mix() {
    if (byLevels != null) {
      // Levels suit shallow trees. In deep ones, whole chains must move at once.
      double ruins = 1 - 2.0 * TreeTuning.SHALLOW / (problem.pathLimit().span + TreeTuning.SHALLOW);
      return new Mix(
          byLevels,
          Math.max(0, Math.min(0.9, ruins)),
          TreeTuning.LEVEL_HEAT,
          TreeTuning.LEVEL_COLD);
    }
    return annealer
        .byBranches
        .map(
            moves ->
                new Mix(
                    moves,
                    TreeTuning.RUINS_BESIDE_BRANCHES,
                    TreeTuning.BRANCH_HEAT,
                    TreeTuning.BRANCH_COLD))
        .orElseGet(() -> new Mix(annealer.byRuin, 0, TreeTuning.RUIN_HEAT, TreeTuning.RUIN_COLD));
  }
}
