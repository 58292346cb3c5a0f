package io.github.hopt.io.internal.map;

import io.github.hopt.problem.Metric;
import io.github.hopt.problem.Point;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;

/**
 * How a network's coordinates are measured, and where they lie. They are degrees of WGS 84, or else
 * the input's own in a plane that is true to scale.
 *
 * @param system the input's, if it is known
 * @param unit of the lengths, if the user names one
 */
public record Ground(
    boolean degrees, Optional<CoordinateSystem> system, Optional<LengthUnit> unit) {
  private static final double METRES_A_DEGREE =
      1000 * Metric.GREAT_CIRCLE.distance(new Point(0, 0), new Point(0, 1));

  /** Degrees without a system are those of WGS 84. */
  public Ground {
    system = system.or(() -> Optional.of(CoordinateSystem.WGS84).filter(any -> degrees));
  }

  /** Whether the input's own distances are not those on the ground. */
  public boolean isDistorted() {
    return degrees && !system.orElseThrow().isInDegrees();
  }

  /** The unit of the lengths, if it is known. */
  public Optional<LengthUnit> lengthUnit() {
    return unit.or(
        () ->
            system.map(
                known ->
                    known.isInDegrees() ? LengthUnit.KILOMETRE : LengthUnit.of(known.metres())));
  }

  public String unitName() {
    return lengthUnit().map(LengthUnit::name).orElse("the unit of the coordinates");
  }

  /** The metres in a unit of length. An unknown one is taken for a metre. */
  public double metres() {
    return lengthUnit().map(LengthUnit::metres).orElse(1.0);
  }

  /** The metres in a unit of the coordinates; on the globe, in a degree of latitude. */
  public double coordinateMetres() {
    return degrees ? METRES_A_DEGREE : system.map(CoordinateSystem::metres).orElse(metres());
  }

  /** The length of one unit of the metric. */
  public double scale() {
    return unit.isEmpty() && !isDistorted() ? 1 : (degrees ? 1000 : coordinateMetres()) / metres();
  }

  public double length(List<Point> line) {
    Metric metric = degrees ? Metric.GREAT_CIRCLE : Metric.PLANE;
    double length = 0;
    for (int point = 1; point < line.size(); point++) {
      length += metric.distance(line.get(point - 1), line.get(point));
    }
    return scale() * length;
  }

  /** In units of the coordinates, for points that are near each other. */
  public double gap(Point first, Point second) {
    return Math.hypot(east(first, second) * shrink(first), second.y() - first.y());
  }

  /** How far the second point lies to the east of the first, the shorter way round the globe. */
  public double east(Point first, Point second) {
    double east = second.x() - first.x();
    return degrees && Math.abs(east) > 180 ? Math.IEEEremainder(east, 360) : east;
  }

  /** A step in x as a share of the same step in y. */
  public double shrink(Point at) {
    return degrees ? Math.max(1e-6, StrictMath.cos(Math.toRadians(at.y()))) : 1;
  }

  /** A distance in units of the coordinates, roughly and for people. */
  public String describe(double gap) {
    double metres = gap * coordinateMetres();
    boolean far = system.isPresent() && metres >= 1000;
    return new BigDecimal(
                Math.min(far ? metres / 1000 : metres, Double.MAX_VALUE), new MathContext(3))
            .stripTrailingZeros()
            .toPlainString()
        + (far ? " km" : lengthUnit().isPresent() ? " m" : "");
  }

  /** The system must be known. */
  public Point toWgs84(Point point) {
    return degrees ? point : system.orElseThrow().toWgs84().apply(point);
  }

  /** The system must be known. */
  public Point fromWgs84(Point point) {
    return degrees ? point : system.orElseThrow().exactlyFromWgs84(point);
  }

  public Point fromInput(Point point) {
    return degrees ? system.orElseThrow().toWgs84().apply(point) : point;
  }

  /**
   * A point of another layer, in these coordinates. Without two known systems, both are the same.
   */
  public Point from(Ground other, Point point) {
    if (other.system.isEmpty()) {
      return fromInput(point);
    }
    return system.isEmpty()
            || (!degrees && !other.degrees && system.get().isSameAs(other.system.get()))
        ? point
        : fromWgs84(other.toWgs84(point));
  }
}
