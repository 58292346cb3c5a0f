package io.github.hopt.io.internal.map;

import io.github.hopt.problem.Point;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/**
 * A known coordinate system. A point that it cannot place becomes one that is not a number.
 *
 * @param epsg its code, or 0
 * @param definition as well-known text; empty if only the code is known
 * @param metres the size of its unit; not a number for degrees
 */
public record CoordinateSystem(
    String name,
    int epsg,
    String definition,
    double metres,
    UnaryOperator<Point> toWgs84,
    UnaryOperator<Point> fromWgs84) {
  public static final CoordinateSystem WGS84 =
      new CoordinateSystem("WGS 84", 4326, "", Double.NaN, point -> point, point -> point);

  private static final Pattern DEGREES =
      Pattern.compile("(?i).*(epsg:+(4326|4258|4269)\\b|crs84|longlat).*");
  private static final double SEMI_MAJOR_AXIS = 6_378_137;
  private static final double ECCENTRICITY_SQUARED = 0.00669438;

  // Grids for surveying stay well within this, and the sphere that degrees are measured on is no
  // better.
  private static final double TRUE_TO_SCALE = 0.005;

  /** Whether the name of a system says longitude and latitude, within a few metres of WGS 84. */
  public static boolean meansDegrees(String name) {
    return name.length() < 200 && DEGREES.matcher(name).matches();
  }

  public boolean isInDegrees() {
    return Double.isNaN(metres);
  }

  public boolean isSameAs(CoordinateSystem other) {
    return epsg == other.epsg && (epsg > 0 || definition.equals(other.definition));
  }

  /** Undoes {@link #toWgs84}, which a change of datum alone misses by millimetres. */
  public Point exactlyFromWgs84(Point place) {
    Point first = fromWgs84.apply(place);
    Point again = fromWgs84.apply(toWgs84.apply(first));
    return first.equals(place)
        ? place
        : new Point(rounded(2 * first.x() - again.x()), rounded(2 * first.y() - again.y()));
  }

  /** To about a micrometre. */
  private double rounded(double coordinate) {
    double steps = isInDegrees() ? 1e11 : 1e6;
    return Math.rint(coordinate * steps) / steps;
  }

  /** Whether distances near this point are those on the ground, in each direction. */
  public boolean isTrueToScale(Point at) {
    double step = 100 / metres;
    Point here = toWgs84.apply(at);
    double sine = StrictMath.sin(Math.toRadians(here.y()));
    double flattened = 1 - ECCENTRICITY_SQUARED * sine * sine;
    double normal = SEMI_MAJOR_AXIS / Math.sqrt(flattened);
    return DoubleStream.of(0, Math.PI / 4, Math.PI / 2)
        .mapToObj(
            angle ->
                toWgs84.apply(
                    new Point(
                        at.x() + step * StrictMath.cos(angle),
                        at.y() + step * StrictMath.sin(angle))))
        .mapToDouble(
            there ->
                Math.hypot(
                    Math.toRadians(Math.IEEEremainder(there.x() - here.x(), 360))
                        * normal
                        * Math.sqrt(1 - sine * sine),
                    Math.toRadians(there.y() - here.y())
                        * normal
                        * (1 - ECCENTRICITY_SQUARED)
                        / flattened))
        .noneMatch(ground -> Math.abs(ground / 100 - 1) > TRUE_TO_SCALE);
  }
}
