package io.github.hopt.io.internal.format.graphs;

import io.github.hopt.io.internal.columns.ColumnChoices;
import io.github.hopt.io.internal.network.NamedNetwork;
import io.github.hopt.io.internal.text.Limits;
import io.github.hopt.io.internal.text.Names;
import io.github.hopt.io.internal.text.TextFile;
import io.github.hopt.io.internal.text.XmlCursor;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** GraphML. Nested graphs are flattened, and of yEd's drawing only the labels are kept. */
public final class GraphMlReader {
  private record Key(String name, String domain, String fallback) {}

  private static final Set<String> IN_STANDARD = Set.of("id", "source", "target", "directed");

  private final TextFile file;
  private final XmlCursor xml;
  private final GraphDocument document;
  private final Map<String, Key> keys = new HashMap<>();
  private final List<Key> withDefault = new ArrayList<>();

  private GraphMlReader(TextFile file) {
    this.file = file;
    this.xml = new XmlCursor(file, new StringReader(declarationFirst(file.text())));
    this.document = new GraphDocument(file, "GraphML");
  }

  /** Reads any XML, and refuses what is no GraphML. */
  public static NamedNetwork read(TextFile file, ColumnChoices choices) {
    file.mentionGuessedEncoding();
    if (file.text().contains("<!ENTITY")) {
      throw file.error(
          "The XML declares entities, which hopt never resolves. Write their text in their place.");
    }
    GraphMlReader reader = new GraphMlReader(file);
    reader.root();
    return reader.document.toNetwork(choices);
  }

  /** Pasted text may start with empty lines, which XML forbids above its declaration. */
  private static String declarationFirst(String text) {
    int start = text.indexOf('<');
    int end = text.indexOf("?>");
    return start == 0 || end < 0 || !text.startsWith("<?xml", start)
        ? text
        : text.substring(0, start) + text.substring(end + 2);
  }

  private void root() {
    if (!xml.nextChild() || !xml.name().equals("graphml")) {
      throw file.error(
          xml.line(),
          "This is XML of the kind %s, which hopt does not read. Save the network as GraphML.",
          Names.quote(xml.name()));
    }
    boolean seen = false;
    while (xml.nextChild()) {
      if (xml.name().equals("key")) {
        key();
      } else if (!xml.name().equals("graph")) {
        xml.skip();
      } else if (seen) {
        throw file.error(xml.line(), GraphDocument.SECOND_GRAPH);
      } else {
        seen = true;
        graph("undirected");
      }
    }
    if (!seen) {
      throw file.error(1, "The GraphML file holds no graph. Export it again.");
    }
    // Text after the end would be damage.
    xml.skip();
  }

  private void key() {
    String id = xml.attribute("id");
    String name =
        xml.attribute("attr.name").isEmpty() && xml.attribute("yfiles.type").isEmpty()
            ? id
            : xml.attribute("attr.name");
    String domain = xml.attribute("for");
    String fallback = "";
    while (xml.nextChild()) {
      boolean isDefault = xml.name().equals("default");
      String text = xml.text(xml::skip);
      fallback = isDefault ? text : fallback;
    }
    Key key = new Key(name, domain.isEmpty() ? "all" : domain, fallback);
    keys.put(id, key);
    if (!fallback.isBlank() && !name.isEmpty()) {
      withDefault.add(key);
    }
    if (keys.size() > Limits.ATTRIBUTES) {
      throw file.error(xml.line(), Limits.exceeded("keys", Limits.ATTRIBUTES));
    }
  }

  private void graph(String outerDefault) {
    String edgeDefault = xml.attributes().getOrDefault("edgedefault", outerDefault);
    Map<String, String> data = new HashMap<>();
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "node" -> node(edgeDefault);
        case "edge" -> edge(edgeDefault);
        case "data" -> data(data);
        case "hyperedge" ->
            throw file.error(
                xml.line(), "This is a hyperedge. Replace it by links between two nodes.");
        default -> xml.skip();
      }
    }
    Optional.ofNullable(data.get("crs")).ifPresent(document::referenceSystem);
  }

  private void node(String edgeDefault) {
    int line = xml.line();
    String id = xml.attribute("id");
    Map<String, String> attributes = new LinkedHashMap<>();
    // A group of nodes is a frame in a drawing.
    if (!content(attributes, edgeDefault)) {
      document.addNode(line, id, attributes);
    }
  }

  private void edge(String edgeDefault) {
    int line = xml.line();
    String source = xml.attribute("source");
    String target = xml.attribute("target");
    String own = xml.attribute("directed");
    boolean directed = own.isEmpty() ? edgeDefault.equals("directed") : own.matches("true|1");
    Map<String, String> attributes = new LinkedHashMap<>();
    content(attributes, edgeDefault);
    document.addLink(line, source, target, attributes, directed);
  }

  /** Reads the data of a node or an edge, and returns whether it holds a graph. */
  private boolean content(Map<String, String> attributes, String edgeDefault) {
    String domain = xml.name();
    boolean group = false;
    // Against the standard, scripts often write <edge weight="4">.
    Map<String, String> inTag = xml.attributes();
    inTag.keySet().removeIf(name -> IN_STANDARD.contains(name) || name.startsWith("parse."));
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "data" -> data(attributes);
        case "graph" -> {
          group = true;
          graph(edgeDefault);
        }
        default -> xml.skip();
      }
    }
    inTag.forEach(attributes::putIfAbsent);
    for (Key key : withDefault) {
      if (key.domain().equals(domain) || key.domain().equals("all")) {
        attributes.putIfAbsent(key.name(), key.fallback());
      }
    }
    return group;
  }

  private void data(Map<String, String> attributes) {
    Key key = keys.get(xml.attribute("key"));
    String name = key == null ? xml.attribute("key") : key.name();
    String text = xml.text(() -> label(attributes));
    if (!name.isEmpty() && !text.isBlank()) {
      attributes.putIfAbsent(name, text);
    }
  }

  /** A label of yEd's, at any depth, becomes the attribute "label". */
  private void label(Map<String, String> attributes) {
    boolean label = xml.name().equals("NodeLabel") || xml.name().equals("EdgeLabel");
    String text = xml.text(() -> label(attributes));
    if (label && !text.isBlank()) {
      attributes.putIfAbsent("label", text);
    }
  }
}
