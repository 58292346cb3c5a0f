package io.github.hopt.benchmarks;

import io.github.hopt.problem.Graph;
import io.github.hopt.problem.GraphBuilder;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Metric;
import io.github.hopt.problem.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Seeded networks of three kinds that planners bring, each with its root in the middle. */
final class GeneratedNetworks {
  private static final double COUNTRY_WIDTH = 100_000;
  private static final int SITES_A_TOWN = 40;
  private static final int RADIO_NEIGHBOURS = 12;
  private static final double BLOCK = 100;
  private static final double JITTER = 35;
  private static final double STREETS_BUILT = 0.75;

  private GeneratedNetworks() {}

  /** Points in towns. Any two may be linked at their distance, and all must be reached. */
  static Instance sites(int count, Random random) {
    double[][] towns = new double[Math.max(3, count / SITES_A_TOWN)][];
    for (int k = 0; k < towns.length; k++) {
      towns[k] =
          new double[] {
            random.nextDouble(COUNTRY_WIDTH),
            random.nextDouble(COUNTRY_WIDTH),
            random.nextDouble(1000, 8000)
          };
    }
    List<Point> points = new ArrayList<>(List.of(new Point(COUNTRY_WIDTH / 2, COUNTRY_WIDTH / 2)));
    while (points.size() < count) {
      double[] town = towns[random.nextInt(towns.length)];
      points.add(
          new Point(
              Math.rint(random.nextGaussian(town[0], town[2])),
              Math.rint(random.nextGaussian(town[1], town[2]))));
    }
    Graph graph = Graph.builder().numberedNodes(count).buildComplete(points, Metric.PLANE);
    return Instance.spanning(graph, 0, count);
  }

  /** Even points, linked at the cost 1 within a range of 1. A tenth are terminals. */
  static Instance radio(int count, Random random) {
    double width = Math.sqrt(count * Math.PI / RADIO_NEIGHBOURS);
    List<Point> points = new ArrayList<>(List.of(new Point(width / 2, width / 2)));
    while (points.size() < count) {
      points.add(new Point(random.nextDouble(width), random.nextDouble(width)));
    }
    List<Integer> eastwards =
        IntStream.range(0, count)
            .boxed()
            .sorted(Comparator.comparingDouble(node -> points.get(node).x()))
            .toList();
    GraphBuilder builder = Graph.builder().numberedNodes(count);
    for (int west = 0; west < count; west++) {
      Point from = points.get(eastwards.get(west));
      for (int east = west + 1;
          east < count && points.get(eastwards.get(east)).x() <= from.x() + 1;
          east++) {
        if (Metric.PLANE.distance(from, points.get(eastwards.get(east))) <= 1) {
          builder.edge(eastwards.get(west), eastwards.get(east), 1);
        }
      }
    }
    return withTerminals(builder.build(), 0, count / 10, random);
  }

  /**
   * A jittered grid with gaps, where a street costs its winding length. A twentieth are terminals.
   */
  static Instance streets(int count, Random random) {
    int side = (int) Math.round(Math.sqrt(count));
    int root = side / 2 * side + side / 2;
    List<Point> corners = new ArrayList<>();
    GraphBuilder builder = Graph.builder().numberedNodes(side * side);
    for (int row = 0; row < side; row++) {
      for (int column = 0; column < side; column++) {
        int node = corners.size();
        corners.add(
            new Point(
                BLOCK * column + random.nextDouble(-JITTER, JITTER),
                BLOCK * row + random.nextDouble(-JITTER, JITTER)));
        for (int other : new int[] {column > 0 ? node - 1 : node, row > 0 ? node - side : node}) {
          if (node == root || other == root || random.nextDouble() < STREETS_BUILT) {
            double length = Metric.PLANE.distance(corners.get(other), corners.get(node));
            builder.edge(other, node, Math.rint(length * random.nextDouble(1, 1.5)));
          }
        }
      }
    }
    return withTerminals(builder.build(), root, count / 20, random);
  }

  /** The instance with the smallest hop limit that has a tree. */
  static Instance tightest(Instance instance) {
    int[] depths = instance.hopDistances();
    return instance.withHops(
        IntStream.range(0, depths.length)
            .filter(instance::isTerminal)
            .map(node -> depths[node])
            .reduce(1, Math::max));
  }

  static Instance withTerminals(Graph graph, int root, int count, Random random) {
    int[] depths = Instance.spanning(graph, root, graph.nodeCount()).hopDistances();
    List<Integer> reachable =
        new ArrayList<>(
            IntStream.range(0, depths.length)
                .filter(node -> depths[node] > 0 && depths[node] < depths.length)
                .boxed()
                .toList());
    Collections.shuffle(reachable, random);
    return Instance.steiner(
        graph, root, reachable.subList(0, Math.min(count, reachable.size())), graph.nodeCount());
  }
}
