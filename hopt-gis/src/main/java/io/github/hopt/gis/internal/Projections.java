package io.github.hopt.gis.internal;

import io.github.hopt.io.internal.map.CoordinateSystem;
import io.github.hopt.io.internal.text.InputFile;
import io.github.hopt.io.internal.text.Names;
import io.github.hopt.problem.Point;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.datum.Datum;
import org.locationtech.proj4j.io.Proj4FileReader;

/** Finds coordinate systems with proj4j, by their EPSG code or by their definition. */
final class Projections {
  private static final Pattern CODE =
      Pattern.compile(
          "(?i)^(?![A-Z_]++\\[).*?EPSG(?:[:/]++(?:[\\d.]++[:/])?|\\W++code\\W++)(\\d{4,6})\\b|(?:AUTHORITY|ID)\\[\"EPSG\", ?\"?(\\d{4,6})\"?]\\s*+]$",
          Pattern.DOTALL);
  private static final Pattern DEFINITION =
      Pattern.compile("\\b[A-Z_]{5,}+\\[\"([^\"]*+)\".*", Pattern.DOTALL);
  private static final int WEB_MERCATOR = 3857;
  private static final Pattern LIKE_WEB_MERCATOR =
      Pattern.compile(
          "(?i)Mercator_Auxiliary_Sphere|Pseudo.Mercator|Web_Mercator|:(900913|102100|102113)\\b");

  // Datums that lie closer than a centimetre are the same, and their coordinates keep every digit.
  private static final double SAME_DEGREES = 1e-7;

  // proj4j can undo these projections, but does not say so.
  private static final Pattern UNDECLARED_INVERSE = Pattern.compile("proj=(krovak|nzmg)");

  private static final CRSFactory FACTORY = new CRSFactory();

  // A look-up reads through the whole list.
  private static final Map<Integer, Optional<CoordinateReferenceSystem>> BY_CODE =
      new ConcurrentHashMap<>();

  private Projections() {}

  static Optional<CoordinateSystem> find(String stated, InputFile file) {
    Matcher coded = CODE.matcher(stated);
    Matcher defined = DEFINITION.matcher(stated);
    String definition = defined.find() ? defined.group() : "";
    int code =
        LIKE_WEB_MERCATOR.matcher(stated).find()
            ? WEB_MERCATOR
            : coded.find()
                ? Integer.parseInt(Objects.requireNonNullElse(coded.group(1), coded.group(2)))
                : 0;
    Optional<CoordinateReferenceSystem> listed = code == 0 ? Optional.empty() : listed(code);
    Optional<CoordinateReferenceSystem> found =
        listed.or(
            () ->
                (stated.startsWith("+")
                        ? Optional.of(stated)
                        : WktDefinition.parameters(definition))
                    .flatMap(Projections::created));
    String name =
        code > 0 ? "EPSG:" + code : Names.quote(definition.isEmpty() ? stated : defined.group(1));
    found
        .filter(
            system ->
                system.getDatum().getTransformType() == Datum.TYPE_UNKNOWN
                    && Math.abs(system.getDatum().getEllipsoid().getA() - 6_378_137) > 2)
        .ifPresent(
            system ->
                file.warn(
                    "hopt does not know how the datum of %s lies to WGS 84, so places in degrees may be off by some hundred metres.",
                    name));
    return found.map(system -> system(name, code, code == WEB_MERCATOR ? "" : definition, system));
  }

  static Optional<CoordinateReferenceSystem> listed(int code) {
    return BY_CODE.computeIfAbsent(
        code,
        first -> {
          String[] parameters = new Proj4FileReader().getParameters("EPSG:" + code);
          return parameters == null ? Optional.empty() : created(String.join(" ", parameters));
        });
  }

  /** Empty for what proj4j cannot turn into degrees. */
  private static Optional<CoordinateReferenceSystem> created(String parameters) {
    try {
      return Optional.of(FACTORY.createFromParameters(null, parameters))
          .filter(
              system ->
                  !parameters.contains("geocent")
                      && (system.isGeographic()
                          || system.getProjection().hasInverse()
                          || UNDECLARED_INVERSE.matcher(parameters).find()));
    } catch (Proj4jException | IllegalArgumentException unsupported) {
      return Optional.empty();
    }
  }

  private static CoordinateSystem system(
      String name, int code, String definition, CoordinateReferenceSystem system) {
    CoordinateReferenceSystem wgs84 = created("+proj=longlat +datum=WGS84").orElseThrow();
    double metres = system.isGeographic() ? Double.NaN : 1 / system.getProjection().getFromMetres();
    return new CoordinateSystem(
        name, code, definition, metres, transform(system, wgs84), transform(wgs84, system));
  }

  private static UnaryOperator<Point> transform(
      CoordinateReferenceSystem from, CoordinateReferenceSystem to) {
    CoordinateTransform transform = new CoordinateTransformFactory().createTransform(from, to);
    boolean degrees = from.isGeographic() && to.isGeographic();
    return point -> {
      ProjCoordinate moved = new ProjCoordinate();
      try {
        // Some of proj4j's projections keep what they compute in fields, and systems are shared.
        synchronized (FACTORY) {
          transform.transform(
              new ProjCoordinate(
                  from.isGeographic() ? Math.IEEEremainder(point.x(), 360) : point.x(), point.y()),
              moved);
        }
      } catch (Proj4jException | IllegalStateException outside) {
        return new Point(Double.NaN, Double.NaN);
      }
      return degrees && Math.hypot(moved.x - point.x(), moved.y - point.y()) < SAME_DEGREES
          ? point
          : new Point(moved.x, moved.y);
    };
  }

  /** The definition of a system of which only the code is known. */
  static Optional<String> wellKnownText(int code) throws IOException {
    try (BufferedReader lines = resource("wkt/epsg.properties")) {
      return lines
          .lines()
          .filter(line -> line.startsWith(code + "="))
          .findFirst()
          .map(line -> line.substring(line.indexOf('=') + 1));
    }
  }

  /** A file of proj4j-epsg. */
  static BufferedReader resource(String name) {
    return new BufferedReader(
        new InputStreamReader(
            Objects.requireNonNull(Projections.class.getResourceAsStream("/proj4/" + name), name),
            StandardCharsets.UTF_8));
  }
}
