package io.github.hopt.io.internal.format.graphs;

import io.github.hopt.io.internal.columns.ColumnChoices;
import io.github.hopt.io.internal.columns.Columns;
import io.github.hopt.io.internal.format.tables.LinkReader;
import io.github.hopt.io.internal.format.tables.NodeTableReader;
import io.github.hopt.io.internal.map.CoordinateSystem;
import io.github.hopt.io.internal.network.NamedNetwork;
import io.github.hopt.io.internal.network.NodeRows;
import io.github.hopt.io.internal.schema.LinkDetector;
import io.github.hopt.io.internal.schema.nodes.NodeSchema;
import io.github.hopt.io.internal.table.AttributeTable;
import io.github.hopt.io.internal.table.TableRow;
import io.github.hopt.io.internal.text.InputFile;
import io.github.hopt.io.internal.text.Names;
import io.github.hopt.problem.Metric;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** The nodes and links of a graph format with their attributes, whatever its syntax. */
final class GraphDocument {
  static final String ID = "id";
  static final String SOURCE = "source";
  static final String TARGET = "target";

  static final String SECOND_GRAPH = "This is a second graph. Give each graph a file of its own.";
  private static final String DIRECTED = "directed";

  private final InputFile file;
  private final String format;
  private final AttributeTable nodes;
  private final AttributeTable links;
  private boolean directed;
  private String referenceSystem = "";

  GraphDocument(InputFile file, String format) {
    this.file = file;
    this.format = format;
    this.nodes = new AttributeTable(file, ID);
    this.links = new AttributeTable(file, SOURCE, TARGET);
  }

  /** Removes an attribute that the format gives a meaning, and returns its value or nothing. */
  static String take(Map<String, String> attributes, String name) {
    return Objects.requireNonNullElse(attributes.remove(name), "");
  }

  void addNode(int line, String id, Map<String, String> attributes) {
    nodes.add(line, List.of(required(line, id, "node", ID)), attributes);
  }

  /** A link with a direction of its own, which overrules that of the file. */
  void addLink(
      int line, String source, String target, Map<String, String> attributes, boolean oneWay) {
    directed |= oneWay;
    attributes.putIfAbsent(DIRECTED, Boolean.toString(oneWay));
    addLink(line, source, target, attributes);
  }

  void addLink(int line, String source, String target, Map<String, String> attributes) {
    links.add(
        line,
        List.of(required(line, source, "link", SOURCE), required(line, target, "link", TARGET)),
        attributes);
  }

  private String required(int line, String value, String what, String name) {
    if (Names.trim(value).isEmpty()) {
      throw file.error(line, "This %s has no '%s'. Add one.", what, name);
    }
    return value;
  }

  /** Its fixed column holds the ids. */
  AttributeTable nodes() {
    return nodes;
  }

  /** Its fixed columns hold the ends. */
  AttributeTable links() {
    return links;
  }

  void directed(boolean claimed) {
    directed = claimed;
  }

  void referenceSystem(String name) {
    referenceSystem = name;
  }

  NamedNetwork toNetwork(ColumnChoices choices) {
    NamedNetwork network = new NamedNetwork(file, format);
    network.direction(directed ? NamedNetwork.Direction.CLAIMED : NamedNetwork.Direction.UNSTATED);
    if (nodes.size() > 0) {
      addNodes(network, Columns.of(nodes.table(), choices));
    }
    if (links.size() > 0) {
      LinkReader.add(network, LinkDetector.ofAttributes(Columns.of(links.table(), choices)));
    } else if (network.locatesAll() && nodes.size() > 1) {
      network.joinAll(network.isInDegrees() ? Metric.GREAT_CIRCLE : Metric.PLANE);
      file.warn("There are no links, so the nodes are taken for points.");
    }
    if (nodes.size() > 0 && network.nodeCount() > nodes.size()) {
      file.warn(
          "A link ends at %s, which is not in the list of nodes. It is added.",
          Names.quote(network.names().get(nodes.size())));
    }
    preferLabels(network);
    return network;
  }

  private void addNodes(NamedNetwork network, Columns columns) {
    NodeRows rows = new NodeRows(columns, OptionalInt.of(0), row -> row);
    for (TableRow row : columns.read(List.of())) {
      if (network.find(row.cell(0)).isPresent()) {
        throw columns.error(
            row, "Two nodes have the id %s. Give each its own.", Names.quote(row.cell(0)));
      }
      network.node(row.cell(0));
    }
    network.ownRows(rows);
    Optional<Boolean> degrees =
        Optional.of(referenceSystem)
            .filter(name -> !name.isEmpty())
            .map(CoordinateSystem::meansDegrees);
    network.served(
        "Nodes",
        NodeTableReader.describeNodes(network, rows, NodeSchema.ofAttributes(columns, degrees)));
  }

  /** In GML, networkx numbers the nodes from 0 and keeps their own numbers as labels. */
  private static void preferLabels(NamedNetwork network) {
    List<String> labels = IntStream.range(0, network.nodeCount()).mapToObj(network::label).toList();
    boolean clash =
        IntStream.range(0, labels.size())
            .anyMatch(node -> network.find(labels.get(node)).orElse(node) != node);
    if (clash && new HashSet<>(labels).size() == labels.size()) {
      Map<String, String> byName = new HashMap<>();
      IntStream.range(0, labels.size())
          .forEach(node -> byName.put(network.names().get(node), labels.get(node)));
      network.rename(name -> byName.getOrDefault(name, name));
    }
  }
}
