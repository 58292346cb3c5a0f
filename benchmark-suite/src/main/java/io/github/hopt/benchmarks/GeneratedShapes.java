package io.github.hopt.benchmarks;

import io.github.hopt.problem.Graph;
import io.github.hopt.problem.GraphBuilder;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.InstanceBuilder;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Seeded problems that differ from the usual networks in their shape or in what they ask. */
final class GeneratedShapes {
  static final List<String> NAMES =
      List.of(
          "five-terminals",
          "twenty-terminals",
          "wheel",
          "corridor",
          "gateways",
          "budget-streets",
          "budget-points",
          "prizes-any-root",
          "budget-any-root",
          "diameter-mesh",
          "diameter-points");
  private static final int NODES = 10_000;

  private GeneratedShapes() {}

  static Instance of(String name, Random random) {
    return switch (name) {
      case "five-terminals" -> fewTerminals(5, random);
      case "twenty-terminals" -> fewTerminals(20, random);
      case "wheel" -> Instance.spanning(wheel(random), 0, 5);
      case "corridor" -> Instance.spanning(corridor(random), 0, 3500);
      case "gateways" -> gateways(random).build(3);
      case "budget-streets" -> streetsWithPrizes(true, random).budget(100_000).build(70);
      case "budget-points" -> pointsWithPrizes(random).root(0).budget(500_000).build(5);
      case "prizes-any-root" -> streetsWithPrizes(false, random).build(30);
      case "budget-any-root" -> streetsWithPrizes(false, random).budget(20_000).build(30);
      case "diameter-mesh" -> Instance.builder(mesh(random)).spanning().diameter().build(12);
      case "diameter-points" ->
          Instance.builder(points(2000, random)).spanning().diameter().build(6);
      default -> throw new IllegalArgumentException(name);
    };
  }

  private static Instance fewTerminals(int count, Random random) {
    Instance city = GeneratedNetworks.streets(5 * NODES, random);
    Instance few =
        GeneratedNetworks.tightest(
            GeneratedNetworks.withTerminals(city.graph(), city.root(), count, random));
    return few.withHops(few.hops() + 5);
  }

  /** Dear spokes and a cheap rim. */
  private static Graph wheel(Random random) {
    GraphBuilder builder = Graph.builder().numberedNodes(NODES);
    IntStream.range(1, NODES).forEach(node -> builder.edge(0, node, random.nextInt(50, 101)));
    IntStream.range(2, NODES).forEach(node -> builder.edge(node - 1, node, random.nextInt(1, 10)));
    return builder.build();
  }

  /** A cheap path that is too deep, with dear links that skip a node. */
  private static Graph corridor(Random random) {
    int count = NODES / 2;
    GraphBuilder builder = Graph.builder().numberedNodes(count);
    IntStream.range(1, count).forEach(node -> builder.edge(node - 1, node, 1));
    IntStream.range(2, count).forEach(node -> builder.edge(node - 2, node, random.nextInt(3, 10)));
    return builder.build();
  }

  /** A random tree, and three times as many links between random nodes. */
  private static Graph mesh(Random random) {
    GraphBuilder builder = Graph.builder().numberedNodes(NODES);
    IntStream.range(1, NODES)
        .forEach(node -> builder.edge(random.nextInt(node), node, random.nextInt(1, 101)));
    for (int link = 0; link < 3 * NODES; link++) {
      builder.edge(random.nextInt(NODES), random.nextInt(NODES), random.nextInt(1, 101));
    }
    return builder.build();
  }

  private static InstanceBuilder gateways(Random random) {
    Graph graph = points(NODES / 2, random);
    InstanceBuilder builder = Instance.builder(graph).spanning();
    IntStream.range(0, graph.nodeCount())
        .forEach(node -> builder.rootCost(node, random.nextInt(20_000, 60_001)));
    return builder;
  }

  private static InstanceBuilder streetsWithPrizes(boolean rooted, Random random) {
    Instance town = GeneratedNetworks.streets(NODES, random);
    InstanceBuilder builder = Instance.builder(town.graph());
    IntStream.range(0, NODES)
        .filter(node -> random.nextInt(5) == 0)
        .forEach(node -> builder.prize(node, random.nextInt(1, 901)));
    return rooted ? builder.root(town.root()) : builder.anyRoot();
  }

  private static InstanceBuilder pointsWithPrizes(Random random) {
    Graph graph = points(2000, random);
    InstanceBuilder builder = Instance.builder(graph);
    IntStream.range(0, graph.nodeCount())
        .forEach(node -> builder.prize(node, random.nextInt(1, 101)));
    return builder;
  }

  private static Graph points(int count, Random random) {
    return GeneratedNetworks.sites(count, random).graph();
  }
}
