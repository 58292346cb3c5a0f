package io.github.hopt.report.internal.picture;

import io.github.hopt.problem.Graph;
import io.github.hopt.problem.Point;
import io.github.hopt.problem.Tree;
import java.util.Collection;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Where a graph's nodes can be drawn. A node without a finite position has none, and NaN for it.
 */
public record Positions(Graph graph, IntFunction<Optional<Point>> given) {
  public boolean has(int node) {
    return given
        .apply(node)
        .filter(point -> Double.isFinite(point.x()) && Double.isFinite(point.y()))
        .isPresent();
  }

  public double x(int node) {
    return has(node) ? given.apply(node).orElseThrow().x() : Double.NaN;
  }

  public double y(int node) {
    return has(node) ? given.apply(node).orElseThrow().y() : Double.NaN;
  }

  /** Whether there are two different positions. */
  public boolean differ() {
    return IntStream.range(0, graph.nodeCount())
            .filter(this::has)
            .mapToObj(given)
            .distinct()
            .limit(2)
            .count()
        == 2;
  }

  /** The nodes of these trees that have no position. */
  public int[] missingIn(Collection<Tree> trees) {
    return IntStream.range(0, graph.nodeCount())
        .filter(node -> !has(node) && trees.stream().anyMatch(tree -> tree.contains(node)))
        .toArray();
  }
}
