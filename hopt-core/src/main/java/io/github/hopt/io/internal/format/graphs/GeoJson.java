package io.github.hopt.io.internal.format.graphs;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import io.github.hopt.io.internal.map.Layer;
import io.github.hopt.io.internal.map.Polyline;
import io.github.hopt.io.internal.table.Coordinates;
import io.github.hopt.io.internal.text.InputFile;
import io.github.hopt.io.internal.text.Names;
import io.github.hopt.io.internal.text.Numbers;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Point;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Collects the features of GeoJSON in a layer. */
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

  final Layer layer;
  private final InputFile file;

  GeoJson(InputFile file) {
    this.file = file;
    layer = new Layer(file, "GeoJSON");
    layer.isGeoJson = true;
  }

  static boolean isGeoJson(JsonElement element) {
    return element instanceof JsonObject object
        && TYPES.contains(JsonDocument.text(object.get("type")));
  }

  /** Adds a feature or a bare geometry. */
  void add(int line, JsonElement element) {
    if (!isGeoJson(element)) {
      throw file.error(
          line,
          "This is no GeoJSON feature, since it has no known 'type'. Export the layer as GeoJSON.");
    }
    JsonObject feature = element.getAsJsonObject();
    Map<String, Object> properties =
        new LinkedHashMap<>(JsonDocument.attributes(feature.get("properties"), ""));
    if (feature.get("properties") instanceof JsonObject given) {
      given
          .asMap()
          .forEach(
              (name, value) -> {
                if (value instanceof JsonPrimitive plain && !plain.isString()) {
                  properties.put(
                      name, plain.isNumber() ? plain.getAsNumber() : plain.getAsBoolean());
                }
              });
    }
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

  private void geometry(int line, @Nullable JsonElement element, Map<String, ?> properties) {
    JsonObject geometry = element instanceof JsonObject object ? object : new JsonObject();
    JsonElement coordinates = geometry.get("coordinates");
    boolean empty = coordinates instanceof JsonArray list && list.isEmpty();
    switch (empty ? "" : JsonDocument.text(geometry.get("type"))) {
      case "Point" -> addPoint(line, vertex(line, coordinates), properties);
      case "MultiPoint" ->
          vertices(line, coordinates).forEach(point -> addPoint(line, point, properties));
      case "LineString" -> layer.addLine(line, List.of(polyline(line, coordinates)), properties);
      case "MultiLineString" ->
          layer.addLine(
              line,
              list(line, coordinates).stream().map(part -> polyline(line, part)).toList(),
              properties);
      case "Polygon" -> addArea(line, () -> Stream.of(coordinates), properties);
      case "MultiPolygon" -> addArea(line, () -> list(line, coordinates).stream(), properties);
      case "GeometryCollection" ->
          list(line, geometry.get("geometries")).forEach(part -> geometry(line, part, properties));
      default -> layer.add(line, null, properties);
    }
  }

  private void addPoint(int line, Coordinate at, Map<String, ?> properties) {
    layer.addSite(new Layer.Site(line, new Point(at.x, at.y), false, properties));
  }

  private void addArea(
      int line, Supplier<Stream<JsonElement>> polygons, Map<String, ?> properties) {
    Geometry area;
    try {
      area =
          Layer.SHAPES.buildGeometry(
              polygons
                  .get()
                  .map(
                      polygon ->
                          Layer.polygon(
                              list(line, polygon).stream()
                                  .map(ring -> vertices(line, ring))
                                  .toList()))
                  .toList());
    } catch (HoptException damaged) {
      // It gets a warning and no error, since polygons are often only a backdrop.
      area = null;
    }
    layer.add(line, area, properties);
  }

  private Polyline polyline(int line, @Nullable JsonElement element) {
    return Polyline.of(vertices(line, element).toArray(Coordinate[]::new));
  }

  private List<Coordinate> vertices(int line, @Nullable JsonElement element) {
    List<Coordinate> vertices =
        list(line, element).stream().map(each -> vertex(line, each)).toList();
    if (vertices.isEmpty()) {
      throw noCoordinates(line, element);
    }
    return vertices;
  }

  private Coordinate vertex(int line, @Nullable JsonElement element) {
    List<JsonElement> axes = list(line, element);
    double[] values = {Double.NaN, Double.NaN, Double.NaN};
    for (int axis = 0; axis < Math.min(axes.size(), values.length); axis++) {
      values[axis] = Numbers.parse(JsonDocument.text(axes.get(axis)));
    }
    if (!Coordinates.isFinite(new Point(values[0], values[1]))) {
      throw noCoordinates(line, element);
    }
    return new Coordinate(values[0], values[1], values[2]);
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
}
