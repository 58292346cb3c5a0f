package io.github.hopt.problem.internal.geometry;

import io.github.hopt.problem.Graph;
import io.github.hopt.problem.Metric;
import io.github.hopt.problem.Point;
import io.github.hopt.problem.Tariff;
import java.util.Arrays;

/** The points of a graph with a {@linkplain Graph#metric metric}, at exactly the graph's costs. */
public final class GraphPoints implements PointSet {
  // Keeps a least cost below the true one although both are rounded.
  private static final double SAFE_SHARE = 1 - 1e-12;
  // A chord is a difference of coordinates the size of the earth, so its error is absolute.
  private static final double CHORD_ERROR_KM = 1e-9;
  // The earth's radius in every metric is at least this, so a chord on this sphere is no longer.
  private static final double SPHERE_KM = 6371.0088;

  private final Metric metric;
  private final Tariff tariff;
  private final Point[] points;
  private final double[] coordinates;

  /** The points of a graph that has a metric. */
  public GraphPoints(Graph graph) {
    this(graph.metric().orElseThrow(), graph.tariff(), graph.coordinates().toArray(Point[]::new));
  }

  private GraphPoints(Metric metric, Tariff tariff, Point[] points) {
    this.metric = metric;
    this.tariff = tariff;
    this.points = points;
    coordinates = new double[AXES * points.length];
    for (int node = 0; node < points.length; node++) {
      if (metric == Metric.GREAT_CIRCLE || metric == Metric.TSPLIB_GEO) {
        Point degrees = metric.degrees(points[node]);
        double longitude = Math.toRadians(degrees.x());
        double latitude = Math.toRadians(degrees.y());
        double parallel = SPHERE_KM * StrictMath.cos(latitude);
        coordinates[AXES * node] = parallel * StrictMath.cos(longitude);
        coordinates[AXES * node + 1] = parallel * StrictMath.sin(longitude);
        coordinates[AXES * node + 2] = SPHERE_KM * StrictMath.sin(latitude);
      } else {
        coordinates[AXES * node] = points[node].x();
        coordinates[AXES * node + 1] = points[node].y();
      }
    }
    Arrays.setAll(coordinates, index -> tariff.scale() * coordinates[index]);
  }

  @Override
  public int size() {
    return points.length;
  }

  @Override
  public double coordinate(int point, int axis) {
    return coordinates[AXES * point + axis];
  }

  @Override
  public double cost(int first, int second) {
    return tariff.cost(length(first, second));
  }

  /** The distance of two points by the metric. */
  public double length(int first, int second) {
    if (metric == Metric.PLANE && tariff.scale() == 1) {
      // The same figure, from an array that is faster to reach.
      double across = coordinates[AXES * first] - coordinates[AXES * second];
      double up = coordinates[AXES * first + 1] - coordinates[AXES * second + 1];
      return Math.sqrt(across * across + up * up);
    }
    return tariff.scale()
        * metric.distance(points[Math.min(first, second)], points[Math.max(first, second)]);
  }

  @Override
  public double leastCost(double distance) {
    return tariff.cost(tariff.scale() * leastLength(distance / tariff.scale()));
  }

  /** These of the points, in this order. */
  public GraphPoints picked(int[] order) {
    return new GraphPoints(
        metric,
        tariff,
        Arrays.stream(order).mapToObj(point -> points[point]).toArray(Point[]::new));
  }

  /** Whether no straight line is longer than a detour. */
  public boolean isMetric() {
    return !rounds(metric);
  }

  private double leastLength(double distance) {
    double safe = distance * SAFE_SHARE;
    return switch (metric) {
      case PLANE -> safe;
      case GREAT_CIRCLE -> Math.max(0, safe - CHORD_ERROR_KM);
      case TSPLIB_EUC_2D, TSPLIB_MAN_2D -> Math.floor(safe + 0.5);
      case TSPLIB_CEIL_2D -> Math.ceil(safe);
      case TSPLIB_MAX_2D -> Math.floor(safe / Math.sqrt(2) + 0.5);
      case TSPLIB_ATT -> Math.ceil(safe / Math.sqrt(10));
      // TSPLIB's short pi moves a point by a few metres.
      case TSPLIB_GEO -> Math.max(1, Math.floor(safe + 0.9));
    };
  }

  /** Whether the metric rounds, so that a detour can be shorter than the straight line. */
  public static boolean rounds(Metric metric) {
    return metric != Metric.PLANE && metric != Metric.GREAT_CIRCLE;
  }
}
