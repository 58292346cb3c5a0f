package io.github.hopt.exact.internal.heuristic;

import static io.github.hopt.exact.internal.model.CoreProblem.NONE;

import io.github.hopt.exact.internal.model.CoreProblem;
import io.github.hopt.exact.internal.model.NearArcs;
import io.github.hopt.exact.internal.model.PathLimit;
import io.github.hopt.exact.internal.model.Trees;
import io.github.hopt.exact.internal.moves.LevelMoves;
import io.github.hopt.exact.internal.moves.LinkedTree;
import io.github.hopt.exact.internal.state.WorkBudget;
import io.github.hopt.internal.collect.MinHeap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** First trees for dense networks, where the shallowest tree is a star. They may break limits. */
final class StartingTrees {
  private StartingTrees() {}

  /** Nested clusters where there are levels, and trees of growing depth where those may be deep. */
  static List<int[]> of(NearArcs arcs, WorkBudget work, SplittableRandom random) {
    CoreProblem problem = arcs.problem;
    PathLimit limit = problem.pathLimit();
    List<int[]> trees = new ArrayList<>();
    int[] backbone = limit.shallowestTree();
    if (limit.isUnit) {
      // Without a limit, a few levels still give the long links that the near arcs lack.
      LevelMoves moves = new LevelMoves(arcs, new double[problem.nodeCount()], random);
      backbone = nested(arcs, Trees.rootOnly(problem), moves, random, work);
    }
    trees.add(backbone);
    if (!problem.hasLevels() || limit.span > TreeTuning.SHALLOW) {
      double perDepth =
          limit.isUnit
              ? Trees.typicalCost(problem, backbone)
              : Trees.cost(problem, backbone)
                  / Math.max(
                      1, Arrays.stream(limit.depths(backbone)).filter(Double::isFinite).sum());
      double least =
          !problem.limitsPaths()
              ? 0.3
              : limit.isUnit ? Math.max(1 / (8 * limit.span), 1 / 2000.0) : 0.01;
      for (double share = 0.5; share > least && !work.isSpent(); share /= 2) {
        trees.add(grown(arcs, backbone, problem.limitsPaths() ? share * perDepth : 0, work));
      }
    }
    return trees;
  }

  /** Adds the wanted nodes that a tree lacks as nested random samples, a level each. */
  static int[] nested(
      NearArcs arcs, int[] start, LevelMoves moves, SplittableRandom random, WorkBudget work) {
    CoreProblem problem = arcs.problem;
    PathLimit limit = problem.pathLimit();
    int levels =
        (int)
            Math.min(problem.limitsPaths() ? limit.span : problem.nodeCount(), TreeTuning.SHALLOW);
    int[] wanted =
        IntStream.range(0, problem.nodeCount())
            .filter(
                node ->
                    node != problem.root()
                        && start[node] == NONE
                        && (problem.isWanted(node) || limit.deepest(node) == 1))
            .toArray();
    int[] level = new int[problem.nodeCount()];
    for (int node : wanted) {
      double share =
          StrictMath.log(1 + random.nextDouble() * wanted.length)
              / StrictMath.log(1.0 + wanted.length);
      double drawn = Math.ceil(levels * StrictMath.pow(share, 1 / TreeTuning.BULGE));
      level[node] = (int) Math.max(limit.shallowest()[node], Math.min(drawn, limit.deepest(node)));
    }
    moves.load(start);
    if (Trees.linkCount(start) == 0) {
      for (int node : gateways(limit, wanted.length, levels, random)) {
        moves.insert(node, 1);
        level[node] = 0;
      }
    }
    for (int next = 1; next <= levels; next++) {
      for (int node : wanted) {
        if (level[node] == next && !work.charge(300)) {
          for (int tried = next;
              tried <= Math.min(levels, limit.deepest(node)) && !moves.insert(node, tried); ) {
            tried++;
          }
        }
      }
    }
    return moves.parents().clone();
  }

  /**
   * A first level of the usual size, if so few nodes can hang on the root that chance gives none.
   */
  private static int[] gateways(PathLimit limit, int wanted, int levels, SplittableRandom random) {
    double[] shallowest = limit.shallowest();
    int[] possible =
        IntStream.range(0, shallowest.length).filter(node -> shallowest[node] == 1).toArray();
    if (2 * possible.length > wanted || possible.length == 0) {
      return new int[0];
    }
    long usual = Math.round(StrictMath.pow(wanted, StrictMath.pow(levels, -TreeTuning.BULGE)));
    return random
        .ints(0, possible.length)
        .distinct()
        .limit(Math.min(usual, possible.length))
        .map(index -> possible[index])
        .toArray();
  }

  /**
   * Prim's method on the near arcs and those of another tree, with a price on depth. Where a tail
   * is too deep, its ancestor stands in.
   */
  private static int[] grown(NearArcs arcs, int[] other, double depthPrice, WorkBudget work) {
    CoreProblem problem = arcs.problem;
    PathLimit limit = problem.pathLimit();
    LinkedTree backbone = new LinkedTree(other.length);
    backbone.load(other);
    int[] parents = Trees.rootOnly(problem);
    double[] depths = new double[other.length];
    double[] keys = new double[other.length];
    Arrays.fill(depths, NONE);
    Arrays.fill(keys, Double.POSITIVE_INFINITY);
    MinHeap frontier = new MinHeap();
    frontier.push(0, problem.root());
    while (!frontier.isEmpty() && !work.charge(100)) {
      int node = frontier.pop();
      if (depths[node] == NONE) {
        depths[node] =
            parents[node] == NONE ? 0 : depths[parents[node]] + limit.weight(parents[node], node);
        int end = arcs.firstOut[node + 1];
        int child = backbone.firstChild[node];
        for (int arc = arcs.firstOut[node]; arc < end || child != NONE; arc++) {
          int head = arc < end ? arcs.outHead[arc] : child;
          child = arc < end ? child : backbone.nextSibling[child];
          if (depths[head] == NONE && (problem.isWanted(head) || other[head] != NONE)) {
            int tail = node;
            while (tail != problem.root()
                && depths[tail] + limit.weight(tail, head) > limit.deepest(head)) {
              tail = parents[tail];
            }
            double key = problem.cost(tail, head) + depthPrice * depths[tail];
            if (key < keys[head]) {
              keys[head] = key;
              parents[head] = tail;
              frontier.push(key, head);
            }
          }
        }
      }
    }
    return parents;
  }
}
