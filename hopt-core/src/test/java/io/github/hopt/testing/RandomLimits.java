package io.github.hopt.testing;

import io.github.hopt.internal.collect.DisjointSets;
import io.github.hopt.problem.Attribute;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.GraphBuilder;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.InstanceBuilder;
import io.github.hopt.problem.Limit;
import io.github.hopt.problem.Metric;
import io.github.hopt.problem.Point;
import io.github.hopt.problem.Tariff;
import io.github.hopt.problem.Variant;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded instances that mix all limits with the variants, parallel links and every status. */
public final class RandomLimits {
  private static final double[] AVAILABILITIES = {1, 0.999, 0.99, 0.9, 0.9, 0.5, 0};

  private RandomLimits() {}

  /** Up to so many nodes, feasible or not. */
  public static Instance mixed(long seed, int maxNodes) {
    SplittableRandom random = new SplittableRandom(seed);
    Set<Variant> mix = RandomVariants.mix(seed);
    mix.removeIf(
        variant ->
            variant != Variant.DIAMETER && variant != Variant.ANY_ROOT && random.nextInt(3) == 0);
    Amounts costs = RandomVariants.ordinary(seed);
    int nodeCount = Math.max(random.nextInt(1, maxNodes + 1), random.nextInt(2, maxNodes + 1));
    Graph graph = graph(nodeCount, mix.contains(Variant.DIRECTED), costs, random);
    Instance plain = RandomVariants.on(graph, mix, costs, random);
    InstanceBuilder builder = plain.toBuilder();
    boolean rooted = !plain.limitsDiameter();
    if (rooted && random.nextBoolean()) {
      builder.limit(Limit.HOPS, Limit.HOPS.none());
    }
    if (rooted && random.nextBoolean()) {
      limit(
          builder,
          Limit.MAX_LENGTH,
          Attribute.MAX_LENGTH,
          nodeCount,
          random,
          () -> random.nextInt(4, 25) / 2.0);
    }
    if (rooted && random.nextInt(3) == 0) {
      builder.limit(
          Limit.MIN_AVAILABILITY, List.of(0.99, 0.891, 0.81, 0.45).get(random.nextInt(4)));
    }
    if (random.nextInt(3) == 0) {
      limit(
          builder,
          Limit.MAX_DEGREE,
          Attribute.MAX_DEGREE,
          nodeCount,
          random,
          () -> random.nextInt(20) == 0 ? 0 : random.nextInt(3, 10) / 3);
    }
    if (rooted && random.nextInt(3) == 0) {
      limit(
          builder,
          Limit.CAPACITY,
          Attribute.NODE_CAPACITY,
          nodeCount,
          random,
          () -> random.nextInt(2, 9) / 2.0);
      IntStream.range(0, nodeCount)
          .filter(node -> random.nextInt(3) == 0)
          .forEach(node -> builder.set(Attribute.DEMAND, node, random.nextInt(16) / 10.0));
    }
    return builder.build();
  }

  private static void limit(
      InstanceBuilder builder,
      Limit limit,
      Attribute own,
      int nodeCount,
      SplittableRandom random,
      DoubleSupplier values) {
    if (random.nextInt(4) > 0) {
      builder.limit(limit, values.getAsDouble());
    }
    IntStream.range(0, nodeCount)
        .filter(node -> random.nextInt(4) == 0)
        .forEach(node -> builder.set(own, node, values.getAsDouble()));
  }

  private static Graph graph(
      int nodeCount, boolean directed, Amounts costs, SplittableRandom random) {
    GraphBuilder builder = Graph.builder().numberedNodes(nodeCount);
    boolean points = !directed && random.nextInt(4) == 0;
    boolean statuses = random.nextInt(3) == 0;
    // A diameter refuses capacities, so only some graphs have them.
    boolean capacities = directed && random.nextBoolean();
    DisjointSets required = new DisjointSets(nodeCount);
    for (int count =
            points
                ? random.nextInt(nodeCount)
                : random.nextInt(nodeCount, (directed ? 4 : 3) * nodeCount);
        count > 0;
        count--) {
      int first = random.nextInt(nodeCount);
      int second = random.nextInt(nodeCount);
      int link =
          builder.link(
              first, second, costs.draw(random), directed && random.nextBoolean(), List.of());
      builder.set(
          Attribute.LENGTH, link, random.nextInt(5) == 0 ? 0 : random.nextInt(1, 60) / 10.0);
      builder.set(
          Attribute.AVAILABILITY,
          link,
          AVAILABILITIES[Math.min(random.nextInt(7), random.nextInt(7))]);
      if (capacities && random.nextBoolean()) {
        builder.set(Attribute.LINK_CAPACITY, link, random.nextInt(1, 4));
      }
      String status =
          statuses && random.nextInt(3) == 0
              ? Attribute.STATUS.words().get(random.nextInt(1, 5))
              : "candidate";
      if (!List.of("required", "kept").contains(status) || required.unite(first, second)) {
        builder.set(Attribute.STATUS, link, Attribute.STATUS.words().indexOf(status));
      }
    }
    if (!points) {
      return builder.build();
    }
    return builder.buildComplete(
        Stream.generate(() -> new Point(random.nextInt(12) / 2.0, random.nextInt(12) / 2.0))
            .limit(nodeCount)
            .toList(),
        random.nextBoolean() ? Metric.PLANE : Metric.TSPLIB_EUC_2D,
        random.nextBoolean() ? Tariff.LENGTH : new Tariff(random.nextInt(3), random.nextInt(3)));
  }
}
