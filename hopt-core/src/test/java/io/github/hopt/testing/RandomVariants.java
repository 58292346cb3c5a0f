package io.github.hopt.testing;

import io.github.hopt.problem.Graph;
import io.github.hopt.problem.GraphBuilder;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.InstanceBuilder;
import io.github.hopt.problem.Metric;
import io.github.hopt.problem.Point;
import io.github.hopt.problem.Variant;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Seeded small instances of the variants, feasible or not, on links or on points. */
public final class RandomVariants {
  private RandomVariants() {}

  /** An instance with a random mix of variants that makes sense. */
  public static Instance mixed(long seed, int maxNodes) {
    return mixed(seed, maxNodes, ordinary(seed));
  }

  static Amounts ordinary(long seed) {
    return List.of(RandomInstances.Costs.values()).get(Math.floorMod(seed, 3));
  }

  /** The same with these amounts. */
  public static Instance mixed(long seed, int maxNodes, Amounts costs) {
    return with(mix(seed), seed, maxNodes, costs);
  }

  /** A connected network with about two links a node. Two in three have a free centre. */
  public static Instance sparse(long seed, int leastNodes, int maxNodes) {
    SplittableRandom random = new SplittableRandom(seed);
    Set<Variant> mix = mix(seed);
    mix.removeAll(List.of(Variant.MAX_HOPS, Variant.TERMINALS));
    if (seed % 3 > 0) {
      mix.removeAll(List.of(Variant.DIAMETER, Variant.DIRECTED, Variant.ROOTS, Variant.ROOT_COSTS));
      mix.add(seed % 3 == 1 ? Variant.DIAMETER : Variant.ANY_ROOT);
    }
    int nodeCount = random.nextInt(leastNodes, maxNodes + 1);
    GraphBuilder builder = Graph.builder().numberedNodes(nodeCount);
    for (int link = 1; link < 3 * nodeCount; link++) {
      int v = link < nodeCount ? link : random.nextInt(1, nodeCount);
      builder.edge(random.nextInt(v), v, ordinary(seed).draw(random));
      if (mix.contains(Variant.DIRECTED)) {
        builder.arc(v, random.nextInt(nodeCount), ordinary(seed).draw(random));
      }
    }
    return on(builder.build(), mix, ordinary(seed), random);
  }

  static Set<Variant> mix(long seed) {
    SplittableRandom random = new SplittableRandom(~seed);
    Set<Variant> mix = EnumSet.noneOf(Variant.class);
    for (Variant variant : Variant.values()) {
      if (random.nextInt(3) == 0) {
        mix.add(variant);
      }
    }
    if (mix.contains(Variant.DIAMETER)) {
      mix.removeAll(List.of(Variant.DIRECTED, Variant.ROOTS, Variant.ROOT_COSTS, Variant.MAX_HOPS));
    } else if (mix.contains(Variant.ANY_ROOT)) {
      mix.remove(Variant.ROOTS);
    }
    return mix;
  }

  /** An instance with these variants, but for those that chance gives no node. */
  public static Instance with(Set<Variant> mix, long seed, int maxNodes) {
    return with(mix, seed, maxNodes, ordinary(seed));
  }

  private static Instance with(Set<Variant> mix, long seed, int maxNodes, Amounts costs) {
    SplittableRandom random = new SplittableRandom(seed);
    int nodeCount = Math.max(random.nextInt(1, maxNodes + 1), random.nextInt(1, maxNodes + 1));
    return on(graph(nodeCount, mix.contains(Variant.DIRECTED), costs, random), mix, costs, random);
  }

  static Instance on(Graph graph, Set<Variant> mix, Amounts costs, SplittableRandom random) {
    int nodeCount = graph.nodeCount();
    InstanceBuilder builder = Instance.builder(graph);
    boolean budgeted =
        mix.contains(Variant.TERMINALS)
            || (!mix.contains(Variant.PRIZES) && random.nextInt(4) == 0);
    boolean prized = budgeted || mix.contains(Variant.PRIZES);
    if (budgeted) {
      builder.budget(Math.min(1e15, random.nextInt(nodeCount + 2) * costs.draw(random)));
    } else if (!prized && random.nextBoolean()) {
      builder.spanning();
    }
    boolean terminals =
        budgeted ? mix.contains(Variant.TERMINALS) : !prized || random.nextBoolean();
    for (int node = 0; node < nodeCount; node++) {
      if (terminals && random.nextInt(prized ? 4 : 2) == 0) {
        builder.terminal(node);
      }
      if (prized && random.nextInt(4) > 0) {
        builder.prize(node, 2 * costs.draw(random));
      }
      if (mix.contains(Variant.NODE_COSTS) && random.nextBoolean()) {
        builder.nodeCost(node, costs.draw(random));
      }
      if (mix.contains(Variant.MAX_HOPS) && random.nextInt(3) == 0) {
        builder.maxHops(node, random.nextInt(8) == 0 ? 0 : random.nextInt(1, 4));
      }
      if (mix.contains(Variant.RELAYS) && random.nextInt(3) == 0) {
        builder.noRelay(node);
      }
      if (mix.contains(Variant.ROOT_COSTS) && (node == 0 || random.nextInt(3) == 0)) {
        builder.rootCost(node, costs.draw(random));
      }
    }
    if (mix.contains(Variant.FIXED_COST)) {
      builder.fixedCost(costs.draw(random));
    }
    if (mix.contains(Variant.DIAMETER)) {
      return builder.diameter().build(random.nextInt(6));
    }
    if (mix.contains(Variant.ANY_ROOT)) {
      builder.anyRoot();
    } else if (mix.contains(Variant.ROOTS)) {
      random.ints(3, 0, nodeCount).forEach(builder::root);
    } else if (!mix.contains(Variant.ROOT_COSTS) || random.nextBoolean()) {
      builder.root(random.nextInt(nodeCount));
    }
    return builder.build(random.nextInt(8) == 0 ? random.nextInt(8) : random.nextInt(1, 4));
  }

  private static Graph graph(
      int nodeCount, boolean directed, Amounts costs, SplittableRandom random) {
    GraphBuilder builder = Graph.builder().numberedNodes(nodeCount);
    if (!directed && random.nextInt(4) == 0) {
      List<Point> points =
          Stream.generate(() -> new Point(costs.draw(random), costs.draw(random)))
              .limit(nodeCount)
              .toList();
      return builder.buildComplete(
          points, random.nextBoolean() ? Metric.PLANE : Metric.TSPLIB_EUC_2D);
    }
    double density = random.nextInt(4) == 0 ? 1 : random.nextDouble(0.35, 0.8);
    for (int u = 0; u < nodeCount; u++) {
      for (int v = 0; v < (directed ? nodeCount : u); v++) {
        if (random.nextDouble() >= density) {
          continue;
        }
        if (directed) {
          builder.arc(u, v, costs.draw(random));
        } else {
          builder.edge(u, v, costs.draw(random));
        }
      }
    }
    return builder.build();
  }
}
