package io.github.hopt.io.internal.network;

import io.github.hopt.problem.Attribute;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.GraphBuilder;
import io.github.hopt.problem.Tariff;
import io.github.hopt.problem.internal.geometry.GraphPoints;
import io.github.hopt.problem.internal.geometry.KdTree;
import io.github.hopt.problem.internal.geometry.PointSet;
import java.util.List;
import java.util.function.IntConsumer;

/** Links the points that lie within a range of each other, without looking at every pair. */
final class PointsInRange {
  private static final double STEP = 1.01;
  // 0.4 - 0.1 is a little more than 0.3 in doubles.
  private static final double ROUNDING = 1 + 1e-9;

  private final PointSet points;
  private final KdTree index;
  private final double range;
  private final double radius;

  PointsInRange(Graph complete, double range) {
    this.points = new GraphPoints(complete);
    this.index = new KdTree(points);
    this.range = range * ROUNDING;
    // The index measures straight lines, which the metric may round or bend.
    double reach = Math.max(range, 1e-9);
    while (points.leastCost(reach) <= this.range) {
      reach *= STEP;
    }
    this.radius = reach;
  }

  /** Whether there are more links than this. Stops counting there, and stores none. */
  boolean exceed(int limit) {
    int[] links = {0};
    for (int node = 0; node < points.size() && links[0] <= limit; node++) {
      visitLater(node, other -> links[0]++);
    }
    return links[0] > limit;
  }

  void addTo(GraphBuilder builder, Tariff tariff) {
    for (int node : index.spatialOrder()) {
      visitLater(
          node,
          other -> {
            double length = points.cost(node, other);
            int link = builder.link(node, other, tariff.cost(length), false, List.of());
            if (tariff.cost(length) != length) {
              builder.set(Attribute.LENGTH, link, length);
            }
          });
    }
  }

  private void visitLater(int node, IntConsumer visitor) {
    index.within(
        node,
        radius,
        other -> {
          if (other > node && points.cost(node, other) <= range) {
            visitor.accept(other);
          }
        });
  }
}
