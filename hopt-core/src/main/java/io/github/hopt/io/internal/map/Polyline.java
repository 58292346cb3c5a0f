package io.github.hopt.io.internal.map;

import io.github.hopt.problem.Point;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;

/**
 * The vertices of a line.
 *
 * @param heights one a vertex, or none
 * @param ids one a vertex if the format says which vertices are the same, or none; they count from
 *     0
 */
@SuppressWarnings("ArrayRecordComponent") // Shared without a copy, and never compared.
public record Polyline(List<Point> points, double[] heights, int[] ids) {
  public static final double[] NO_HEIGHTS = {};
  private static final int[] NO_IDS = {};

  public Polyline(List<Point> points) {
    this(points, NO_HEIGHTS, NO_IDS);
  }

  public static Polyline of(Coordinate[] vertices) {
    Point[] points = new Point[vertices.length];
    Arrays.setAll(points, index -> new Point(vertices[index].x, vertices[index].y));
    return new Polyline(
        List.of(points),
        Double.isNaN(vertices[0].getZ())
            ? NO_HEIGHTS
            : Stream.of(vertices).mapToDouble(Coordinate::getZ).toArray(),
        NO_IDS);
  }

  /** Not a number where it is unknown. */
  public double height(int vertex) {
    return heights.length == 0 ? Double.NaN : heights[vertex];
  }

  public Polyline moved(UnaryOperator<Point> move) {
    return new Polyline(points.stream().map(move).toList(), heights, ids);
  }
}
