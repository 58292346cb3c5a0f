package io.github.hopt.exact.internal.heuristic;

import static io.github.hopt.exact.internal.model.CoreProblem.NONE;

import io.github.hopt.exact.internal.model.CoreProblem;
import io.github.hopt.exact.internal.model.NearArcs;
import io.github.hopt.exact.internal.model.Trees;
import io.github.hopt.exact.internal.moves.BranchMoves;
import io.github.hopt.exact.internal.moves.LevelMoves;
import io.github.hopt.exact.internal.moves.Moves;
import io.github.hopt.exact.internal.moves.RuinAndRecreate;
import io.github.hopt.exact.internal.state.WorkBudget;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Anneals trees by either kind of move, on one thread. Its objective is cost plus missed worth. */
final class Annealer {
  /** By node, what a tree without it loses; infinite if it must stay. */
  final double[] worth;

  final RuinAndRecreate byRuin;

  /** Present where levels are the only limit on the shape. */
  final Optional<LevelMoves> byLevels;

  /** Present where a capacity keeps the branches small. */
  final Optional<BranchMoves> byBranches;

  private final CoreProblem problem;
  private final WorkBudget work;
  private final SplittableRandom random;
  private double[] penalties = new double[0];
  private int cursor;

  Annealer(NearArcs arcs, WorkBudget work, SplittableRandom random) {
    this.work = work;
    this.random = random;
    problem = arcs.problem;
    worth = new double[problem.nodeCount()];
    byRuin = new RuinAndRecreate(arcs, worth, random);
    byLevels =
        problem.hasLevels() && problem.ignoresShape()
            ? Optional.of(new LevelMoves(arcs, worth, random))
            : Optional.empty();
    byBranches =
        BranchMoves.suit(problem)
            ? Optional.of(new BranchMoves(arcs, worth, random))
            : Optional.empty();
  }

  /** Lets a unit of prize be worth so much cost. */
  void setRate(double rate) {
    Arrays.setAll(
        worth,
        node -> problem.isRequired(node) ? Double.POSITIVE_INFINITY : rate * problem.prize(node));
  }

  /** Moves at one temperature for so much work, and returns the tree that it ends with. */
  int[] step(Moves moves, int[] tree, long amount, double temperature) {
    moves.load(tree);
    int stride = moves instanceof RuinAndRecreate ? 8 : 1;
    for (long done = 0; done < amount; ) {
      for (int k = 0; k < 32 / stride; k++) {
        cursor = (cursor + 1 + (stride == 1 ? 0 : random.nextInt(stride))) % tree.length;
        moves.tryAround(cursor, temperature);
      }
      long spent = moves.takeWork();
      done += spent;
      if (work.charge(stride == 1 ? spent : 2 * spent)) {
        break;
      }
    }
    return moves.parents().clone();
  }

  /** The required nodes that the tree lacks. */
  int[] missing(int[] tree) {
    return IntStream.range(0, tree.length)
        .filter(node -> tree[node] == NONE && problem.isRequired(node) && node != problem.root())
        .toArray();
  }

  /** As much of a tree as keeps the limits other than the budget. */
  int[] fitting(int[] tree) {
    byRuin.load(tree);
    work.charge(byRuin.takeWork());
    return byRuin.parents().clone();
  }

  /**
   * Works for so long on taking in the required nodes that a tree lacks. Leaving one out has a
   * penalty above every cost, and prizes do not count.
   */
  int[] repair(int[] tree, long amount) {
    if (penalties.length == 0) {
      double penalty = 1 + 2 * problem.highestCost();
      penalties =
          IntStream.range(0, worth.length)
              .mapToDouble(node -> problem.isRequired(node) ? penalty : 0)
              .toArray();
      penalties[problem.root()] = Double.POSITIVE_INFINITY;
    }
    System.arraycopy(penalties, 0, worth, 0, worth.length);
    byRuin.load(Trees.pruned(problem, tree, node -> worth[node]));
    int[] missing = missing(byRuin.parents());
    double temperature =
        Trees.typicalCost(problem, byRuin.parents())
            * TreeTuning.RUIN_HEAT
            * random.nextDouble(1, 10);
    for (long end = work.spent() + amount;
        missing.length > 0 && work.spent() < end && !work.isSpent(); ) {
      for (int k = 0; k < missing.length && !work.charge(2 * byRuin.takeWork()); k++) {
        // Room for a node may have to be made far from it.
        byRuin.tryAround(
            byRuin.parents()[missing[k]] == NONE ? missing[k] : problem.root(), temperature);
        byRuin.tryAround(random.nextInt(worth.length), temperature);
      }
      missing = missing(byRuin.parents());
      work.charge(worth.length);
    }
    double lowest = Arrays.stream(penalties).filter(penalty -> penalty > 0).min().orElse(0);
    for (int node : missing) {
      penalties[node] = Math.min(10 * lowest, TreeTuning.PENALTY_GROWTH * penalties[node]);
    }
    return byRuin.parents().clone();
  }

  /**
   * The best tree met while cooling. Under a budget, that is the cheapest with the start's prizes.
   *
   * @param sweeps how many moves to try for each node
   * @param heat the first temperature, in typical links
   */
  int[] improve(int[] start, int sweeps, double heat) {
    int[] tree = fitting(start);
    if (missing(tree).length > 0) {
      tree = repair(tree, sweeps * 100L * tree.length);
      if (missing(tree).length > 0) {
        return tree;
      }
    }
    for (int node = 0; node < worth.length; node++) {
      boolean lost =
          tree[node] == NONE && node != problem.root() && Double.isInfinite(problem.worth(node));
      worth[node] = lost ? 0 : problem.worth(node);
    }
    if (byLevels.isEmpty() || Trees.height(problem, tree) >= TreeTuning.DEEP) {
      byRuin.mostCuts = TreeTuning.QUICK_CUTS;
      tree = cool(byRuin, tree, sweeps, heat);
      tree = byBranches.isEmpty() ? tree : cool(byBranches.get(), tree, 4 * sweeps, heat);
      return byLevels.isEmpty()
          ? tree
          : cool(byLevels.get(), tree, TreeTuning.POLISH_SWEEPS, TreeTuning.POLISH_HEAT);
    }
    return cool(byLevels.get(), tree, sweeps, heat);
  }

  private int[] cool(Moves moves, int[] start, int sweeps, double heat) {
    moves.load(start);
    int[] best = start;
    double temperature = heat * Trees.typicalCost(problem, start);
    double excess = 0;
    double amount =
        (double) sweeps
            * TreeTuning.SWEEP_WORK
            * Math.max(Trees.linkCount(start), start.length / 8);
    for (long done = 0; done < amount; ) {
      cursor = cursor + 1 < start.length ? cursor + 1 : 0;
      excess += moves.tryAround(cursor, temperature * (1 - 0.95 * done / amount));
      // On a large network, a copy after each good move would cost more than the moves.
      if (excess < 0 && (start.length <= 1000 || cursor == 0)) {
        best = moves.parents().clone();
        excess = 0;
      }
      long spent = moves.takeWork();
      done = work.charge(2 * spent) ? Long.MAX_VALUE : done + spent;
    }
    best = excess < 0 ? moves.parents() : best;
    return Trees.pruned(problem, best);
  }
}
