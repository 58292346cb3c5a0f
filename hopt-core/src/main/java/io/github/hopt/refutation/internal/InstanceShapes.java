package io.github.hopt.refutation.internal;

import io.github.hopt.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** A seeded sequence of small instances, which takes the shapes in turn. */
final class InstanceShapes {
  static final String DESCRIPTION =
      "stars, paths, trees, cycles, sparse and complete graphs, with equal, zero, tied and varied costs";

  // A graph that is a tree has few trees, so it can be larger at no cost.
  private static final int TREE_SIZE_FACTOR = 2;
  private static final int[] HIGHEST_COSTS = {1, 2, 9, 99};

  private enum Shape {
    STAR,
    PATH,
    COMPLETE,
    SPARSE,
    TREE,
    CYCLE,
    POINTS,
    HALF_FULL
  }

  private static final List<Shape> SHAPES = List.of(Shape.values());

  private final List<Problem> problems;
  private final SplittableRandom random;
  private int count;

  InstanceShapes(List<Problem> problems, long seed) {
    this.problems = problems;
    random = new SplittableRandom(seed);
  }

  /** The next instance. The first star and path are the largest, and admit their whole graph. */
  SmallInstance next(int mostNodes) {
    Shape shape = SHAPES.get(count % SHAPES.size());
    int round = count++ / SHAPES.size();
    Problem problem = problems.get(round % problems.size());
    boolean isTree = shape == Shape.STAR || shape == Shape.PATH || shape == Shape.TREE;
    boolean whole = isTree && round < problems.size();
    int most = isTree ? TREE_SIZE_FACTOR * mostNodes : mostNodes;
    int nodeCount =
        whole ? most : Math.max(random.nextInt(2, most + 1), random.nextInt(2, most + 1));
    List<SmallInstance.Edge> edges = edges(shape, nodeCount);
    List<Integer> demands =
        Stream.generate(
                () ->
                    problem == Problem.HMSTP || random.nextInt(3) == 0
                        ? 0
                        : problem.maximizes() ? random.nextInt(1, 10) : 1)
            .limit(nodeCount)
            .toList();
    int total = edges.stream().mapToInt(SmallInstance.Edge::cost).sum();
    int budget =
        whole || random.nextInt(4) == 0
            ? total
            : random.nextInt(1 + total * (nodeCount - 1) / edges.size());
    int hops =
        whole || random.nextInt(3) == 0
            ? random.nextInt(whole ? nodeCount - 1 : 1, nodeCount)
            : random.nextInt(2, 4);
    return new SmallInstance(problem, edges, demands, problem.maximizes() ? budget : 0, hops);
  }

  private List<SmallInstance.Edge> edges(Shape shape, int nodeCount) {
    // A star has its root in the centre, or at a tip.
    int centre = nodeCount > 2 && count > SHAPES.size() && random.nextBoolean() ? 1 : 0;
    int highest = HIGHEST_COSTS[random.nextInt(HIGHEST_COSTS.length)];
    int lowest = random.nextInt(2);
    // Dear edges at the root make deep trees pay, so that the hop limit binds.
    int atRoot = random.nextBoolean() ? 1 : 3;
    int[] places = random.ints(2L * nodeCount, 0, 10).toArray();
    List<SmallInstance.Edge> edges = new ArrayList<>();
    for (int v = 1; v < nodeCount; v++) {
      int parent = random.nextInt(v);
      for (int u = 0; u < v; u++) {
        boolean joined =
            switch (shape) {
              case STAR -> u == centre || v == centre;
              case PATH -> u == v - 1;
              case CYCLE -> u == v - 1 || (u == 0 && v == nodeCount - 1);
              case TREE -> u == parent;
              case SPARSE -> u == parent || random.nextInt(nodeCount) == 0;
              case HALF_FULL -> u == parent || random.nextBoolean();
              case COMPLETE, POINTS -> true;
            };
        int cost =
            shape == Shape.POINTS
                ? (int)
                    Math.hypot(places[2 * u] - places[2 * v], places[2 * u + 1] - places[2 * v + 1])
                : random.nextInt(lowest, highest + 1) * (u == 0 ? atRoot : 1);
        if (joined) {
          edges.add(new SmallInstance.Edge(u, v, cost));
        }
      }
    }
    return edges;
  }
}
