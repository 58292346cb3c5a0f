package io.github.hopt.report.internal.map;

import com.google.gson.stream.JsonWriter;
import io.github.hopt.problem.Point;
import io.github.hopt.problem.Tree;
import io.github.hopt.problem.internal.geometry.Feature;
import java.io.IOException;
import java.io.Writer;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A tree as GeoJSON (RFC 7946): a LineString for each link, then a Point for each node. */
public final class TreeGeoJson {
  private TreeGeoJson() {}

  /** The network's positions must be degrees. */
  public static void write(Tree tree, Writer out) throws IOException {
    TreeFeatures features = new TreeFeatures(tree);
    JsonWriter json = new JsonWriter(out);
    json.beginObject().name("type").value("FeatureCollection").name("features").beginArray();
    for (Stream<Feature> layer : List.of(features.links(), features.nodes())) {
      for (Iterator<Feature> each = layer.iterator(); each.hasNext(); ) {
        write(json, each.next());
      }
    }
    json.endArray().endObject();
    out.write("\n");
  }

  private static void write(JsonWriter json, Feature feature) throws IOException {
    json.beginObject().name("type").value("Feature").name("properties").beginObject();
    for (Map.Entry<String, @Nullable Object> property : feature.properties().entrySet()) {
      json.name(property.getKey());
      Object value = property.getValue();
      if (value instanceof Number number) {
        json.value(number);
      } else if (value instanceof Boolean truth) {
        json.value(truth);
      } else {
        json.value((String) value);
      }
    }
    json.endObject().name("geometry");
    List<List<Point>> parts = feature.parts();
    if (parts.isEmpty()) {
      json.nullValue();
    } else {
      boolean isPoint = parts.get(0).size() == 1;
      json.beginObject()
          .name("type")
          .value(isPoint ? "Point" : parts.size() == 1 ? "LineString" : "MultiLineString")
          .name("coordinates");
      writeCoordinates(
          json, isPoint ? parts.get(0).get(0) : parts.size() == 1 ? parts.get(0) : parts);
      json.endObject();
    }
    json.endObject();
  }

  /** Writes a point, or lists of them to any depth. */
  static void writeCoordinates(JsonWriter json, Object coordinates) throws IOException {
    json.beginArray();
    if (coordinates instanceof Point point) {
      json.value(point.x()).value(point.y());
    } else {
      for (Object part : (List<?>) coordinates) {
        writeCoordinates(json, part);
      }
    }
    json.endArray();
  }
}
