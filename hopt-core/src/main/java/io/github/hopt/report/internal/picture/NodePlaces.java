package io.github.hopt.report.internal.picture;

import io.github.hopt.problem.Graph;
import io.github.hopt.problem.GraphBuilder;
import io.github.hopt.problem.Point;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Places some nodes of a graph in a square, also where no tree gives them an order. */
final class NodePlaces {
  // The layout by distances takes time for each pair.
  private static final int MOST_BY_DISTANCE = 1000;
  private static final int ROUNDS = 60;

  private NodePlaces() {}

  /** On their positions if all have one, else on a circle or by their distances. */
  static Map<Integer, Point> of(Graph graph, List<Integer> nodes, boolean onCircle, double side) {
    Positions given = new Positions(graph, graph::position);
    int count = nodes.size();
    double[] xs = new double[count];
    double[] ys = new double[count];
    boolean placed = given.differ() && nodes.stream().allMatch(given::has);
    for (int k = 0; k < count; k++) {
      xs[k] = placed ? given.x(nodes.get(k)) : Math.sin(2 * Math.PI * k / count);
      ys[k] = placed ? -given.y(nodes.get(k)) : -Math.cos(2 * Math.PI * k / count);
    }
    if (!placed && !onCircle && count <= MOST_BY_DISTANCE) {
      fit(
          nodes.stream().map(node -> distances(graph, node, nodes)).toArray(double[][]::new),
          xs,
          ys);
    }
    DoubleSummaryStatistics across = Arrays.stream(xs).summaryStatistics();
    DoubleSummaryStatistics down = Arrays.stream(ys).summaryStatistics();
    double extent = Math.max(across.getMax() - across.getMin(), down.getMax() - down.getMin());
    double scale = extent > 0 ? side / extent : 0;
    Map<Integer, Point> places = new LinkedHashMap<>();
    for (int k = 0; k < count; k++) {
      places.put(
          nodes.get(k),
          new Point(scale * (xs[k] - across.getMin()), scale * (ys[k] - down.getMin())));
    }
    return places;
  }

  /** The costs in a complete graph, and else the numbers of links. */
  private static double[] distances(Graph graph, int from, List<Integer> nodes) {
    if (graph.arcCount() == (long) graph.nodeCount() * (graph.nodeCount() - 1)) {
      return nodes.stream()
          .mapToDouble(
              to ->
                  to == from
                      ? 0
                      : Math.min(
                          GraphBuilder.MAX_AMOUNT,
                          graph.cost(Math.min(from, to), Math.max(from, to))))
          .toArray();
    }
    Map<Integer, Integer> links = new HashMap<>(Map.of(from, 0));
    for (Deque<Integer> queue = new ArrayDeque<>(List.of(from)); !queue.isEmpty(); ) {
      int node = queue.remove();
      int next = links.getOrDefault(node, 0) + 1;
      IntStream.concat(
              Arrays.stream(graph.listedNeighbours(node)),
              Arrays.stream(graph.arcsInto(node)).map(graph::tail))
          .filter(other -> links.putIfAbsent(other, next) == null)
          .forEach(queue::add);
    }
    int beyond = Collections.max(links.values()) + 1;
    return nodes.stream().mapToDouble(to -> links.getOrDefault(to, beyond)).toArray();
  }

  /** Moves pairs towards their distances in ever smaller steps: stress by gradient descent. */
  private static void fit(double[][] distances, double[] xs, double[] ys) {
    double longest = Arrays.stream(distances).flatMapToDouble(Arrays::stream).max().orElse(0);
    // Nodes at no distance are still drawn apart.
    double least = 0.3 / Math.sqrt(xs.length);
    SplittableRandom random = new SplittableRandom(0);
    for (int round = 0; round < ROUNDS; round++) {
      double pace = Math.pow(0.01 * least * least, (double) round / ROUNDS);
      for (int pair = 0; pair < xs.length * xs.length / 2; pair++) {
        int u = random.nextInt(xs.length);
        int v = random.nextInt(xs.length);
        double wanted = Math.max(least, longest > 0 ? distances[u][v] / longest : 1);
        double dx = xs[u] - xs[v];
        double dy = ys[u] - ys[v];
        double apart = Math.max(1e-9, Math.sqrt(dx * dx + dy * dy));
        double move = Math.min(1, pace / (wanted * wanted)) * (apart - wanted) / (2 * apart);
        xs[u] -= move * dx;
        ys[u] -= move * dy;
        xs[v] += move * dx;
        ys[v] += move * dy;
      }
    }
  }
}
