package io.github.hopt.io.internal.streets;

import io.github.hopt.io.internal.map.Ground;
import io.github.hopt.problem.Point;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.AbstractNode;
import org.locationtech.jts.index.strtree.Boundable;
import org.locationtech.jts.index.strtree.ItemBoundable;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds the nearest place on a street, on the globe too and across the date line. */
final class SegmentIndex {
  // Nearer than this share of a segment is rounding and no distance.
  private static final double SAME_PLACE = 1e-12;

  /**
   * A place on a street.
   *
   * @param start the vertex at which its segment starts
   * @param along its share of the way to the next vertex
   * @param distance from the point that it is nearest to, in units of the coordinates
   */
  record Foot(int street, int start, double along, Point place, double distance) {}

  private record Segment(int street, int start) {}

  private record Candidate(Boundable box, double distance) {}

  private final STRtree tree = new STRtree();
  private final Streets streets;
  private final Ground ground;

  SegmentIndex(Streets streets, IntPredicate included) {
    this.streets = streets;
    this.ground = streets.ground;
    IntStream.range(0, streets.all.size())
        .filter(included)
        .forEach(
            street -> {
              List<Point> course = streets.all.get(street).course();
              for (int start = 0; start + 1 < course.size(); start++) {
                Point from = course.get(start);
                Point to = course.get(start + 1);
                tree.insert(
                    new Envelope(from.x(), from.x() + ground.east(from, to), from.y(), to.y()),
                    new Segment(street, start));
              }
            });
  }

  /** The nearest foot within the distance, on one of the streets that are accepted. */
  Optional<Foot> nearest(Point point, double within, IntPredicate accepted) {
    double shrink = ground.shrink(point);
    PriorityQueue<Candidate> queue =
        new PriorityQueue<>(Comparator.comparingDouble(Candidate::distance));
    queue.add(new Candidate(tree.getRoot(), 0));
    Foot best = null;
    double reach = within;
    while (!queue.isEmpty() && queue.element().distance <= reach) {
      for (Object child : ((AbstractNode) queue.remove().box).getChildBoundables()) {
        double distance = distance((Envelope) ((Boundable) child).getBounds(), point, shrink);
        if (distance > reach) {
          continue;
        }
        if (!(child instanceof ItemBoundable leaf)) {
          queue.add(new Candidate((Boundable) child, distance));
        } else if (leaf.getItem() instanceof Segment segment && accepted.test(segment.street)) {
          Foot foot = foot(segment, point, shrink);
          if (foot.distance < reach
              || (foot.distance == reach && (best == null || foot.street < best.street))) {
            best = foot;
            reach = foot.distance;
          }
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** A little less than the distance, so that rounding hides no segment. */
  private double distance(Envelope box, Point point, double shrink) {
    double east = Math.abs(ground.east(new Point((box.getMinX() + box.getMaxX()) / 2, 0), point));
    double across = Math.max(0, east - box.getWidth() / 2) * shrink;
    double up = Math.max(0, Math.max(box.getMinY() - point.y(), point.y() - box.getMaxY()));
    return Math.sqrt(across * across + up * up) - streets.tolerance;
  }

  private Foot foot(Segment segment, Point point, double shrink) {
    List<Point> course = streets.all.get(segment.street).course();
    Point from = course.get(segment.start);
    Point to = course.get(segment.start + 1);
    double east = ground.east(from, to);
    boolean crosses = east != to.x() - from.x();
    Point middle = new Point(from.x() + east / 2, 0);
    double x =
        Math.abs(point.x() - middle.x()) > 180 && ground.degrees()
            ? middle.x() + ground.east(middle, point)
            : point.x();
    LineSegment shrunk =
        new LineSegment(
            from.x() * shrink, from.y(), (crosses ? from.x() + east : to.x()) * shrink, to.y());
    Coordinate site = new Coordinate(x * shrink, point.y());
    double along = from.equals(to) ? 0 : shrunk.segmentFraction(site);
    double distance = shrunk.distance(site);
    double across = from.x() + along * east;
    Point between =
        distance <= streets.tolerance
            ? point
            : new Point(
                crosses ? Math.IEEEremainder(across, 360) : across,
                from.y() + along * (to.y() - from.y()));
    return new Foot(
        segment.street,
        segment.start,
        along,
        along <= SAME_PLACE ? from : along >= 1 - SAME_PLACE ? to : between,
        distance);
  }
}
