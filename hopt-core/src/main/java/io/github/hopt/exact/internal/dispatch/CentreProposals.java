package io.github.hopt.exact.internal.dispatch;

import io.github.hopt.exact.internal.transform.Centre;
import io.github.hopt.problem.Attribute;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Tree;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Suggests centres: near that of the best tree, and elsewhere those that look promising. */
final class CentreProposals {
  // The best of so many random nodes is proposed, as judged on so many wanted ones.
  private static final int SAMPLE = 100;

  private final Instance instance;
  private final Graph graph;
  private final Candidates candidates;
  private final SplittableRandom random;
  private final int[] central;

  CentreProposals(Instance instance, Candidates candidates, SplittableRandom random) {
    this.instance = instance;
    this.candidates = candidates;
    this.random = random;
    graph = instance.graph();
    central =
        IntStream.range(0, graph.nodeCount()).filter(candidates.reach::mayBeCentral).toArray();
  }

  /** The root, and under an odd diameter its child on the way to the deepest node. */
  Optional<Centre> centreOf(Tree tree) {
    int[] nodes = tree.design().nodes();
    if (nodes.length == 0) {
      return Optional.empty();
    }
    int second = nodes[Centre.size(instance) == 1 ? 0 : nodes.length - 1];
    while (tree.depth(second) > 1) {
      second = tree.parent(second);
    }
    return candidates.isPossible(nodes[0], second)
        ? Optional.of(Centre.at(nodes[0], second))
        : Optional.empty();
  }

  /** A centre from which every terminal is in reach; empty if this try has found none. */
  Optional<Centre> next(Optional<Tree> best) {
    int[] top = best.map(tree -> tree.design().nodes()).orElse(central);
    boolean near = top.length > 0 && random.nextBoolean();
    // Early nodes of a tree are near its root.
    IntSupplier draw =
        near
            ? () -> top[(int) Math.pow(top.length, random.nextDouble() * 0.7) - 1]
            : () -> central[random.nextInt(central.length)];
    int[] clients =
        best.filter(tree -> graph.metric().isPresent()).map(this::firstLevel).orElse(new int[0]);
    int size = Centre.size(instance);
    return Stream.generate(() -> pair(draw, size))
        .limit(central.length == 0 ? 0 : near && clients.length == 0 ? 1 : SAMPLE)
        .filter(ends -> candidates.isPossible(ends[0], ends[1]))
        .min(Comparator.comparingDouble(ends -> remoteness(ends[0], ends[1], clients)))
        .filter(ends -> candidates.reach.test(ends[0], ends[1]))
        .map(ends -> Centre.at(ends[0], ends[1]));
  }

  private int[] pair(IntSupplier draw, int size) {
    int first = draw.getAsInt();
    int[] neighbours = graph.listedNeighbours(first);
    if (size == 1 || (graph.metric().isEmpty() && neighbours.length == 0)) {
      return new int[] {first, first};
    }
    return new int[] {
      first,
      graph.metric().isPresent() ? draw.getAsInt() : neighbours[random.nextInt(neighbours.length)]
    };
  }

  private int[] firstLevel(Tree tree) {
    return Arrays.stream(tree.design().nodes())
        .takeWhile(node -> tree.depth(node) <= Centre.size(instance))
        .limit(10 * SAMPLE)
        .toArray();
  }

  /**
   * Among points, the cost of hanging the tree's top on it. Otherwise many links and prizes draw
   * near.
   */
  private double remoteness(int first, int second, int[] clients) {
    if (clients.length == 0) {
      return -IntStream.of(first, second)
          .flatMap(node -> Arrays.stream(graph.listedNeighbours(node)))
          .mapToDouble(
              node -> graph.listedNeighbours(node).length + instance.value(Attribute.PRIZE, node))
          .sum();
    }
    return (first == second ? instance.rootCost(first) : graph.cost(first, second))
        + Arrays.stream(clients)
            .filter(node -> node != first && node != second)
            .mapToDouble(node -> Math.min(graph.cost(first, node), graph.cost(second, node)))
            .sum();
  }
}
