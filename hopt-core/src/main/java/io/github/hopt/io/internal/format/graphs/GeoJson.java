package io.github.hopt.io.internal.format.graphs;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import io.github.hopt.io.internal.columns.ColumnChoices;
import io.github.hopt.io.internal.columns.Columns;
import io.github.hopt.io.internal.columns.LinkColumns;
import io.github.hopt.io.internal.columns.PositionColumns;
import io.github.hopt.io.internal.columns.Role;
import io.github.hopt.io.internal.format.tables.LinkReader;
import io.github.hopt.io.internal.format.tables.TableReader;
import io.github.hopt.io.internal.network.LineNetwork;
import io.github.hopt.io.internal.network.NamedNetwork;
import io.github.hopt.io.internal.schema.PointDetector;
import io.github.hopt.io.internal.schema.Schema;
import io.github.hopt.io.internal.table.AttributeTable;
import io.github.hopt.io.internal.table.CellTable;
import io.github.hopt.io.internal.table.Coordinates;
import io.github.hopt.io.internal.table.TableRow;
import io.github.hopt.io.internal.text.InputFile;
import io.github.hopt.io.internal.text.Limits;
import io.github.hopt.io.internal.text.Names;
import io.github.hopt.io.internal.text.Numbers;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Point;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** GeoJSON. Points alone are all joined; lines are links, and points among them terminals. */
final class GeoJson {
  private static final Set<String> TYPES =
      Set.of(
          "Feature",
          "Point",
          "MultiPoint",
          "LineString",
          "MultiLineString",
          "Polygon",
          "MultiPolygon",
          "GeometryCollection");

  private record Site(int line, Point place, Map<String, String> properties) {}

  private final InputFile file;
  private final List<Site> sites = new ArrayList<>();
  private final AttributeTable lineProperties;
  private final List<List<List<Point>>> lines = new ArrayList<>();
  private String referenceSystem = "";
  private boolean fitsGlobe = true;
  private int ignored;
  private int firstIgnored;

  GeoJson(InputFile file) {
    this.file = file;
    this.lineProperties = new AttributeTable(file);
  }

  static boolean isGeoJson(JsonElement element) {
    return element instanceof JsonObject object
        && TYPES.contains(JsonDocument.text(object.get("type")));
  }

  boolean isPresent() {
    return !sites.isEmpty() || !lines.isEmpty() || ignored > 0;
  }

  void referenceSystem(String name) {
    referenceSystem = name;
  }

  /** Adds a feature or a bare geometry. */
  void add(int line, JsonElement element) {
    if (!isGeoJson(element)) {
      throw file.error(
          line,
          "This is no GeoJSON feature, since it has no known 'type'. Export the layer as GeoJSON.");
    }
    JsonObject feature = element.getAsJsonObject();
    Map<String, String> properties = JsonDocument.attributes(feature.get("properties"), "");
    if (feature.has("id")) {
      properties.putIfAbsent("id", JsonDocument.text(feature.get("id")));
    }
    geometry(
        line,
        JsonDocument.text(feature.get("type")).equals("Feature")
            ? feature.get("geometry")
            : feature,
        properties);
  }

  private void geometry(int line, @Nullable JsonElement element, Map<String, String> properties) {
    JsonObject geometry = element instanceof JsonObject object ? object : new JsonObject();
    JsonElement coordinates = geometry.get("coordinates");
    boolean empty = coordinates instanceof JsonArray list && list.isEmpty();
    switch (empty ? "" : JsonDocument.text(geometry.get("type"))) {
      case "Point" -> addSite(line, point(line, coordinates), properties);
      case "MultiPoint" ->
          points(line, coordinates).forEach(point -> addSite(line, point, properties));
      case "LineString" -> addLine(line, List.of(points(line, coordinates)), properties);
      case "MultiLineString" ->
          addLine(
              line,
              list(line, coordinates).stream().map(part -> points(line, part)).toList(),
              properties);
      case "GeometryCollection" ->
          list(line, geometry.get("geometries")).forEach(part -> geometry(line, part, properties));
      default -> firstIgnored = ignored++ == 0 ? line : firstIgnored;
    }
  }

  private void addSite(int line, Point place, Map<String, String> properties) {
    if (sites.size() == Limits.NODES) {
      throw file.error(line, Limits.exceeded("points", Limits.NODES));
    }
    sites.add(new Site(line, place, properties));
  }

  private void addLine(int line, List<List<Point>> parts, Map<String, String> properties) {
    lineProperties.add(line, List.of(), properties);
    lines.add(parts);
  }

  private List<Point> points(int line, @Nullable JsonElement element) {
    List<Point> points = list(line, element).stream().map(each -> point(line, each)).toList();
    if (points.isEmpty()) {
      throw noCoordinates(line, element);
    }
    return points;
  }

  private Point point(int line, @Nullable JsonElement element) {
    List<JsonElement> pair = list(line, element);
    if (pair.size() < 2) {
      throw noCoordinates(line, element);
    }
    Point point =
        new Point(
            Numbers.parse(JsonDocument.text(pair.get(0))),
            Numbers.parse(JsonDocument.text(pair.get(1))));
    if (!Coordinates.isFinite(point)) {
      throw noCoordinates(line, element);
    }
    fitsGlobe &= Coordinates.fitGlobe(point);
    return point;
  }

  private List<JsonElement> list(int line, @Nullable JsonElement element) {
    if (element instanceof JsonArray list) {
      return list.asList();
    }
    throw noCoordinates(line, element);
  }

  private HoptException noCoordinates(int line, @Nullable JsonElement found) {
    return file.error(
        line,
        "This feature has %s for coordinates. Give each position as [longitude, latitude]."
            .formatted(Names.quote(JsonDocument.text(found))));
  }

  /** The standard knows only degrees, but GIS tools write projected layers too. */
  private boolean areDegrees() {
    return fitsGlobe && statesDegrees();
  }

  private boolean statesDegrees() {
    return referenceSystem.isEmpty() || GraphDocument.meansDegrees(referenceSystem);
  }

  private void mentionDoubtfulCoordinates(ColumnChoices choices) {
    if (statesDegrees() && !fitsGlobe) {
      file.warn(
          "Some coordinates are no longitude and latitude, so all are taken for x and y in the plane. If the latitude stands first, give %s",
          choices.offer("lat=1,lon=2"));
    } else if (!statesDegrees() && fitsGlobe) {
      file.warn(
          "The file's 'crs' is none that hopt knows for degrees, so the coordinates are taken for x and y in the plane. For degrees, give %s",
          choices.offer("lon=1,lat=2"));
    }
  }

  /** For lines, the positions 1 and 2 in hopt.columns are those within each pair of coordinates. */
  private void orient(ColumnChoices choices) {
    boolean swapped =
        Stream.of(Role.LATITUDE, Role.Y)
            .anyMatch(role -> choices.value(role).equals(Optional.of("1")));
    UnaryOperator<Point> oriented =
        given -> {
          Point point = swapped ? new Point(given.y(), given.x()) : given;
          if (choices.namesGlobe() && !Coordinates.fitGlobe(point)) {
            throw file.error(
                "The position %s is no longitude and latitude. For x and y in the plane, give %s",
                Coordinates.name(point), choices.offer("x=1,y=2"));
          }
          return point;
        };
    sites.replaceAll(
        site -> new Site(site.line(), oriented.apply(site.place()), site.properties()));
    lines.replaceAll(
        parts -> parts.stream().map(part -> part.stream().map(oriented).toList()).toList());
  }

  /** The points' properties, after two columns for their coordinates. */
  CellTable pointTable() {
    if (sites.isEmpty()) {
      throw file.error(
          "The file holds no GeoJSON points, and so no table of nodes. Give points or a table.");
    }
    return points(areDegrees()).table();
  }

  private AttributeTable points(boolean degrees) {
    String across = degrees ? "longitude" : "x";
    String up = degrees ? "latitude" : "y";
    AttributeTable table = new AttributeTable(file, across, up);
    for (Site site : sites) {
      Map<String, String> row = new LinkedHashMap<>(site.properties());
      row.keySet().removeIf(name -> name.equalsIgnoreCase(across) || name.equalsIgnoreCase(up));
      table.add(
          site.line(),
          List.of(Numbers.plain(site.place().x()), Numbers.plain(site.place().y())),
          row);
    }
    return table;
  }

  NamedNetwork toNetwork(ColumnChoices choices) {
    if (sites.isEmpty() && lines.isEmpty()) {
      throw file.error(
          firstIgnored,
          "The GeoJSON holds neither points nor lines. For polygons, export their centroids.");
    }
    if (ignored > 0) {
      file.warn(
          firstIgnored,
          "Polygons and features without a geometry are ignored: %s, from this line on."
              .formatted(ignored));
    }

    boolean chosen = choices.namesPlane() || choices.namesGlobe();
    if (!chosen) {
      mentionDoubtfulCoordinates(choices);
    } else if (!lines.isEmpty()) {
      orient(choices);
    }
    boolean degrees = (chosen && !lines.isEmpty()) ? choices.namesGlobe() : areDegrees();
    Columns points = Columns.of(points(degrees).table(), choices);
    PositionColumns positions =
        chosen && lines.isEmpty()
            ? PositionColumns.find(points).orElseThrow()
            : PositionColumns.at(points, 0, 1, degrees);
    if (lines.isEmpty()) {
      return TableReader.points(PointDetector.at(points, positions), "GeoJSON points");
    }
    NamedNetwork network =
        new NamedNetwork(file, sites.isEmpty() ? "GeoJSON lines" : "GeoJSON lines and points");
    network.inDegrees(degrees);
    if (choices.has(Role.FROM) || choices.has(Role.TO)) {
      file.warn(
          "GeoJSON lines join where they share a vertex, so 'from' and 'to' in %s are ignored.",
          choices.setting());
    }
    LineNetwork drawn = new LineNetwork(network);
    Columns columns = Columns.of(lineProperties.table(), choices);
    LinkColumns values = LinkColumns.find(columns, List.of());
    Iterator<List<List<Point>>> geometries = lines.iterator();
    for (TableRow row : columns.read(List.of())) {
      List<List<Point>> parts = geometries.next();
      values.read(row).ifPresent(given -> drawn.add(parts, given));
    }
    LinkReader.finish(network, List.of(), values);
    if (!sites.isEmpty()) {
      TableReader.addSites(
          network,
          new Schema.Points(points, positions, PointDetector.nameColumn(points, positions.both())));
    }
    drawn.finish();
    return network;
  }
}
