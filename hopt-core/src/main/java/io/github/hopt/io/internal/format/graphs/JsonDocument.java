package io.github.hopt.io.internal.format.graphs;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import io.github.hopt.io.internal.columns.ColumnChoices;
import io.github.hopt.io.internal.map.Layer;
import io.github.hopt.io.internal.network.NamedNetwork;
import io.github.hopt.io.internal.text.Limits;
import io.github.hopt.io.internal.text.TextFile;
import io.github.hopt.problem.HoptException;
import java.io.IOException;
import java.io.StringReader;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Walks through JSON one node, link or feature at a time, and tells GeoJSON from node-link data.
 */
public final class JsonDocument {
  private static final Pattern LINE = Pattern.compile(" at line (\\d+) ");
  // It starts each feature of a GeoJSON text sequence.
  private static final char RECORD_SEPARATOR = 0x1e;
  private static final Set<String> WRAPPERS =
      Set.of("data", "attributes", "metadata", "properties");

  private final TextFile file;
  private final JsonReader json;
  private final NodeLinkJson graph;
  private final GeoJson features;

  // A GeoJSON file from a web service has "links" too, so a bad one is no error yet.
  private Optional<HoptException> badLink = Optional.empty();

  private JsonDocument(TextFile file, ColumnChoices choices) {
    this.file = file;
    this.json = new JsonReader(new StringReader(file.text().replace(RECORD_SEPARATOR, ' ')));
    this.graph = new NodeLinkJson(file, choices);
    this.features = new GeoJson(file);
    // Python writes NaN and Infinity, and a file may hold one feature a line.
    json.setStrictness(Strictness.LENIENT);
    json.setNestingLimit(Limits.NESTING);
  }

  /** GeoJSON is handed on as a layer. */
  public static NamedNetwork read(
      TextFile file, ColumnChoices choices, Function<Layer, NamedNetwork> ofLayer) {
    JsonDocument document = parse(file, choices);
    if (!document.features.layer.isEmpty()) {
      return ofLayer.apply(document.features.layer);
    }
    if (document.badLink.isPresent()) {
      throw document.badLink.get();
    }
    if (document.graph.document().nodes().size() + document.graph.document().links().size() == 0) {
      throw file.error(
          "This JSON is neither GeoJSON nor has it the lists 'nodes' and 'links' or 'edges', so hopt does not read it. Save it as CSV, or as networkx's node_link_data does.");
    }
    return document.graph.toNetwork();
  }

  /** The features of a GeoJSON file. */
  public static Layer layer(TextFile file) {
    return parse(file, ColumnChoices.NONE).features.layer;
  }

  private static JsonDocument parse(TextFile file, ColumnChoices choices) {
    file.mentionGuessedEncoding();
    JsonDocument document = new JsonDocument(file, choices);
    try {
      while (document.json.peek() != JsonToken.END_DOCUMENT) {
        document.topLevel();
      }
      return document;
    } catch (IOException | JsonParseException | IllegalStateException e) {
      boolean deep = String.valueOf(e.getMessage()).contains("Nesting limit");
      throw file.error(
          document.line(),
          deep ? Limits.nestedTooDeeply() : "The JSON is damaged or truncated. Export it again.");
    }
  }

  private void topLevel() throws IOException {
    if (json.peek() == JsonToken.BEGIN_ARRAY) {
      each(
          (line, element) -> {
            if (GeoJson.isGeoJson(element)) {
              features.add(line, element);
            } else {
              graph.addIfLink(line, element);
            }
          });
    } else {
      members();
    }
  }

  private void members() throws IOException {
    int line = line();
    JsonObject rest = new JsonObject();
    json.beginObject();
    while (json.hasNext()) {
      String name = json.nextName();
      boolean list = json.peek() == JsonToken.BEGIN_ARRAY;
      boolean object = json.peek() == JsonToken.BEGIN_OBJECT;
      if (list && name.equals("features")) {
        each(features::add);
      } else if (list && name.equals("nodes")) {
        each(graph::addNode);
      } else if (list && (name.equals("links") || name.equals("edges"))) {
        each(this::addLink);
      } else if (object && (name.equals("graph") || name.equals("elements"))) {
        members();
      } else if (name.equals("adjacency")) {
        throw file.error(
            "This is networkx's adjacency data, which hopt does not read. Save the graph with node_link_data.");
      } else {
        rest.add(name, JsonParser.parseReader(json));
      }
    }
    json.endObject();
    note(line, rest);
  }

  private void addLink(int line, JsonElement element) {
    try {
      graph.addLink(line, element);
    } catch (HoptException e) {
      badLink = badLink.or(() -> Optional.of(e));
    }
  }

  private void note(int line, JsonObject members) {
    if (text(members.get("type")).equals("Topology")) {
      throw file.error("This is TopoJSON, which hopt does not read. Convert it to GeoJSON.");
    }
    if (members.has("directed")) {
      graph.document().directed(text(members.get("directed")).equals("true"));
    }
    if (members.has("crs")) {
      graph.document().referenceSystem(text(members.get("crs")));
      features.layer.statedSystem = text(members.get("crs"));
    }
    if (GeoJson.isGeoJson(members)) {
      features.add(line, members);
    } else if (members.has(GraphDocument.TARGET) || members.has("to")) {
      graph.addIfLink(line, members);
    }
  }

  private void each(BiConsumer<Integer, JsonElement> visitor) throws IOException {
    json.beginArray();
    while (json.hasNext()) {
      visitor.accept(line(), JsonParser.parseReader(json));
    }
    json.endArray();
  }

  /** Gson tells its place only in words. */
  private int line() {
    Matcher place = LINE.matcher(json.toString());
    return place.find() ? Integer.parseInt(place.group(1)) : 1;
  }

  /** The members of an object as text, with those of a wrapper such as Cytoscape's "data". */
  static Map<String, String> attributes(@Nullable JsonElement element, String forNull) {
    Map<String, String> attributes = new LinkedHashMap<>();
    if (element instanceof JsonObject object) {
      object
          .asMap()
          .forEach(
              (name, value) -> {
                if (!value.isJsonObject()) {
                  attributes.put(name, value.isJsonNull() ? forNull : text(value));
                } else if (WRAPPERS.contains(name)) {
                  attributes(value, forNull).forEach(attributes::putIfAbsent);
                } else if (value.getAsJsonObject().has("id")) {
                  // After a simulation, d3 has the nodes themselves at the ends of a link.
                  attributes.put(name, text(value.getAsJsonObject().get("id")));
                }
              });
    }
    return attributes;
  }

  static String text(@Nullable JsonElement value) {
    return value == null || value.isJsonNull()
        ? ""
        : value.isJsonPrimitive() ? value.getAsString() : value.toString();
  }
}
