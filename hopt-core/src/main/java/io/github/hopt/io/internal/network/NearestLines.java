package io.github.hopt.io.internal.network;

import io.github.hopt.problem.Point;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds where points meet their nearest lines, with a spatial index over the lines' segments. */
final class NearestLines {
  // Nearer than this share of a segment, or of the coordinates, is rounding and no distance.
  private static final double SAME_PLACE = 1e-12;

  /** The piece of a line from one of its vertices to the next. */
  private record Segment(int line, int start, Point from, Point to) {}

  private record Foot(Segment segment, double along, Point place, double distance) {}

  private final STRtree index = new STRtree();
  private final boolean degrees;

  private NearestLines(List<List<Point>> lines, boolean degrees) {
    this.degrees = degrees;
    for (int line = 0; line < lines.size(); line++) {
      List<Point> vertices = lines.get(line);
      for (int start = 0; start + 1 < vertices.size(); start++) {
        Segment segment = new Segment(line, start, vertices.get(start), vertices.get(start + 1));
        index.insert(
            new Envelope(
                segment.from().x(), segment.to().x(), segment.from().y(), segment.to().y()),
            segment);
      }
    }
  }

  /** The place on a line that is nearest to each point. It is made a vertex of that line. */
  static List<Point> attach(List<List<Point>> lines, List<Point> points, boolean degrees) {
    NearestLines nearest = new NearestLines(lines, degrees);
    List<Foot> feet = points.stream().map(nearest::foot).toList();
    // From the back, so that an insertion moves no vertex that is still to come.
    feet.stream()
        .sorted(
            Comparator.comparingInt((Foot foot) -> foot.segment().start())
                .thenComparingDouble(Foot::along)
                .reversed())
        .forEach(
            foot -> {
              List<Point> vertices = lines.get(foot.segment().line());
              int next = foot.segment().start() + 1;
              if (!vertices.subList(next - 1, next + 1).contains(foot.place())) {
                vertices.add(next, foot.place());
              }
            });
    return feet.stream().map(Foot::place).toList();
  }

  private Foot foot(Point point) {
    Envelope around = new Envelope(point.x(), point.x(), point.y(), point.y());
    // A degree of longitude is shorter than one of latitude, which the index does not know.
    double shrink = degrees ? Math.max(1e-6, StrictMath.cos(Math.toRadians(point.y()))) : 1;
    Segment near =
        (Segment)
            index.nearestNeighbour(
                around,
                point,
                (first, second) ->
                    foot(
                            (Segment)
                                (first.getItem() instanceof Segment ? first : second).getItem(),
                            point,
                            1)
                        .distance());
    Foot best = foot(near, point, shrink);
    around.expandBy(best.distance() / shrink, best.distance());
    for (Object candidate : index.query(around)) {
      Foot other = foot((Segment) candidate, point, shrink);
      best = other.distance() < best.distance() ? other : best;
    }
    return best;
  }

  private static Foot foot(Segment segment, Point point, double shrink) {
    Point from = segment.from();
    Point to = segment.to();
    LineSegment shrunk = new LineSegment(from.x() * shrink, from.y(), to.x() * shrink, to.y());
    Coordinate site = new Coordinate(point.x() * shrink, point.y());
    double along = shrunk.segmentFraction(site);
    double distance = shrunk.distance(site);
    boolean onLine = distance <= SAME_PLACE * Math.max(Math.abs(point.x()), Math.abs(point.y()));
    Point between =
        onLine
            ? point
            : new Point(
                from.x() + along * (to.x() - from.x()), from.y() + along * (to.y() - from.y()));
    return new Foot(
        segment,
        along,
        along <= SAME_PLACE ? from : along >= 1 - SAME_PLACE ? to : between,
        distance);
  }
}
