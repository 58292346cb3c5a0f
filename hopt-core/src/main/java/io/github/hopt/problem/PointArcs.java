package io.github.hopt.problem;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The arcs between every two points. Their numbers and costs are computed when asked for.
 *
 * @param listed takes the place of the straight link wherever it has an arc
 */
record PointArcs(List<Point> points, Metric metric, Tariff tariff, StoredArcs listed)
    implements Arcs {
  /** The most points whose arcs an int can number. */
  private static final int MAX_NUMBERED = 46_341;

  @Override
  public boolean isDirected() {
    return false;
  }

  @Override
  public long count() {
    return points.size() * (points.size() - 1L);
  }

  @Override
  public int first(int node) {
    return Objects.checkIndex(node, points.size() + 1) * degree();
  }

  @Override
  public int tail(int arc) {
    return Objects.checkIndex(arc, first(points.size())) / degree();
  }

  @Override
  public int head(int arc) {
    int tail = tail(arc);
    int rank = arc - tail * degree();
    return rank < tail ? rank : rank + 1;
  }

  @Override
  public int reverse(int arc) {
    return between(head(arc), tail(arc));
  }

  @Override
  public double cost(int arc) {
    return cost(tail(arc), head(arc));
  }

  @Override
  public int between(int tail, int head) {
    if (tail == head || head < 0 || head >= points.size()) {
      return -1;
    }
    return first(tail) + (head < tail ? head : head - 1);
  }

  @Override
  public double cost(int tail, int head) {
    if (tail == head) {
      return Double.POSITIVE_INFINITY;
    }
    int arc = listed.between(tail, head);
    return arc < 0 ? tariff.cost(distance(tail, head)) : listed.cost(arc);
  }

  double distance(int first, int second) {
    return tariff.scale()
        * metric.distance(points.get(Math.min(first, second)), points.get(Math.max(first, second)));
  }

  @Override
  public int[] into(int node) {
    return IntStream.range(0, points.size())
        .filter(tail -> tail != node)
        .map(tail -> between(tail, node))
        .toArray();
  }

  private int degree() {
    if (points.size() > MAX_NUMBERED) {
      throw tooManyToNumber();
    }
    return points.size() - 1;
  }

  HoptException tooManyToNumber() {
    return new HoptException(
        ("%s points have %s links, too many to list one by one; that works up to %s points."
                + " Use the exact solver, or link only the points within a range.")
            .formatted(points.size(), count() / 2, MAX_NUMBERED));
  }
}
