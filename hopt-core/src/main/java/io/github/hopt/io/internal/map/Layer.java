package io.github.hopt.io.internal.map;

import io.github.hopt.io.internal.table.Coordinates;
import io.github.hopt.io.internal.text.InputFile;
import io.github.hopt.io.internal.text.Limits;
import io.github.hopt.problem.Point;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Centroid;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Lineal;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Polygonal;

/** The features of a map file, in the file's coordinates. A polygon is kept as its centroid. */
public final class Layer {
  public static final String OSM = "OpenStreetMap";
  public static final GeometryFactory SHAPES = new GeometryFactory();

  /** A point, or the centroid of an area. */
  public record Site(int line, Point place, boolean isArea, Map<String, ?> properties) {}

  /** A line, which may have several parts. */
  public record Line(int line, List<Polyline> parts, Map<String, ?> properties) {}

  public final InputFile file;
  public final String format;
  public final List<Site> sites = new ArrayList<>();

  public final List<Line> lines = new ArrayList<>();

  /** Empty for a file without layers. */
  public String name = "";

  /** The file's other layers that hold points or polygons. */
  public List<String> siteLayers = List.of();

  /** As the file names or defines it; empty if it does not. */
  public String statedSystem = "";

  /** Set for OpenStreetMap: its buildings are sites, and its tags are too many to guess from. */
  public boolean isTagged;

  /** Set for GeoJSON, which holds degrees unless it says otherwise. */
  public boolean isGeoJson;

  private int withoutGeometry;
  private int firstWithoutGeometry;
  private long vertices;

  public Layer(InputFile file, String format) {
    this.file = file;
    this.format = format;
  }

  /** Adds a feature. Its properties are texts or numbers. */
  public void add(int line, @Nullable Geometry geometry, Map<String, ?> properties) {
    if (geometry == null || geometry.isEmpty()) {
      firstWithoutGeometry = withoutGeometry++ == 0 ? line : firstWithoutGeometry;
      return;
    }
    for (Coordinate vertex : geometry.getCoordinates()) {
      if (!Coordinates.isFinite(new Point(vertex.x, vertex.y))) {
        throw file.error(line, "A coordinate is no number, or beyond 10^15. Repair the feature.");
      }
    }
    List<Geometry> parts =
        IntStream.range(0, geometry.getNumGeometries())
            .mapToObj(geometry::getGeometryN)
            .filter(part -> !part.isEmpty())
            .toList();
    if (geometry instanceof Lineal) {
      addLine(
          line,
          parts.stream().map(part -> Polyline.of(part.getCoordinates())).toList(),
          properties);
    } else if (parts.stream().allMatch(Polygonal.class::isInstance)) {
      addSite(new Site(line, centroid(geometry), true, properties));
    } else if (geometry instanceof GeometryCollection) {
      parts.forEach(part -> add(line, part, properties));
    } else {
      addSite(
          new Site(
              line,
              new Point(geometry.getCoordinate().x, geometry.getCoordinate().y),
              false,
              properties));
    }
  }

  public void addLine(int line, List<Polyline> parts, Map<String, ?> properties) {
    for (Polyline part : parts) {
      vertices += part.points().size();
    }
    if (vertices > Limits.MAP_VERTICES || lines.size() == Limits.MAP_NODES) {
      throw file.error(
          line,
          lines.size() == Limits.MAP_NODES
              ? Limits.exceeded("lines", Limits.MAP_NODES)
              : Limits.exceeded("vertices", Limits.MAP_VERTICES));
    }
    // A million small maps of one entry each would take much of the heap.
    lines.add(new Line(line, parts, properties.size() < 2 ? Map.copyOf(properties) : properties));
  }

  public void addSite(Site site) {
    if (!Coordinates.isFinite(site.place)) {
      throw file.error(site.line, "The polygon has no centre. Repair the feature.");
    }
    if (sites.size() == Limits.MAP_NODES) {
      throw file.error(site.line(), Limits.exceeded("points", Limits.MAP_NODES));
    }
    sites.add(site);
  }

  public boolean isEmpty() {
    return sites.isEmpty() && lines.isEmpty() && withoutGeometry == 0;
  }

  public void mentionMissingGeometries() {
    if (withoutGeometry > 0) {
      file.warn(
          firstWithoutGeometry,
          "Features without a geometry are ignored: %s, from this one on.",
          withoutGeometry);
    }
  }

  /** The sites' places and the lines' vertices. */
  public Stream<Point> places() {
    return Stream.concat(
        sites.stream().map(Site::place),
        lines.stream()
            .flatMap(line -> line.parts().stream())
            .flatMap(part -> part.points().stream()));
  }

  public void move(UnaryOperator<Point> move) {
    sites.replaceAll(
        site -> new Site(site.line, move.apply(site.place), site.isArea, site.properties));
    lines.replaceAll(
        line ->
            new Line(
                line.line,
                line.parts.stream().map(part -> part.moved(move)).toList(),
                line.properties));
  }

  /** The properties as cells of a table. Of tags, only those that are named count. */
  public Map<String, String> cells(Map<String, ?> properties, List<String> named) {
    Map<String, String> cells = new LinkedHashMap<>();
    properties.forEach(
        (key, value) -> {
          if (!isTagged || named.contains(key)) {
            cells.put(key, value.toString());
          }
        });
    return cells;
  }

  /** A line that may have a single vertex, which JTS refuses. */
  public static LineString line(List<Coordinate> vertices) {
    return SHAPES.createLineString(
        (vertices.size() == 1 ? List.of(vertices.get(0), vertices.get(0)) : vertices)
            .toArray(Coordinate[]::new));
  }

  /** The polygon of an outline and its holes, which need not be closed. */
  public static Polygon polygon(List<List<Coordinate>> rings) {
    List<LinearRing> closed = new ArrayList<>();
    for (List<Coordinate> ring : rings) {
      List<Coordinate> vertices = new ArrayList<>(ring);
      while (!vertices.isEmpty()
          && (vertices.size() < 4 || !ring.get(0).equals2D(vertices.get(vertices.size() - 1)))) {
        vertices.add(ring.get(0));
        if (!ring.get(0).isValid()) {
          return SHAPES.createPolygon();
        }
      }
      if (!vertices.isEmpty()) {
        closed.add(SHAPES.createLinearRing(vertices.toArray(Coordinate[]::new)));
      }
    }
    return closed.isEmpty()
        ? SHAPES.createPolygon()
        : SHAPES.createPolygon(closed.get(0), closed.stream().skip(1).toArray(LinearRing[]::new));
  }

  /** An outline may cross the date line. */
  public static Point centroid(Geometry area) {
    Geometry whole = area;
    boolean crosses =
        area.getEnvelopeInternal().getWidth() > 340
            && Stream.of(area.getCoordinates())
                .allMatch(at -> Math.abs(Math.abs(at.x) - 175) <= 5 && Math.abs(at.y) <= 90);
    if (crosses) {
      whole = area.copy();
      whole.apply((CoordinateFilter) at -> at.x += at.x < 0 ? 360 : 0);
    }
    Coordinate centre = Centroid.getCentroid(whole);
    return new Point(crosses && centre.x > 180 ? centre.x - 360 : centre.x, centre.y);
  }
}
