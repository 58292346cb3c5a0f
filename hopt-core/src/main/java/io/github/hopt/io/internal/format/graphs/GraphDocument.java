package io.github.hopt.io.internal.format.graphs;

import io.github.hopt.io.internal.columns.Columns;
import io.github.hopt.io.internal.columns.LinkEnds;
import io.github.hopt.io.internal.columns.PositionColumns;
import io.github.hopt.io.internal.columns.Role;
import io.github.hopt.io.internal.format.tables.EdgeListReader;
import io.github.hopt.io.internal.format.tables.NodeTableReader;
import io.github.hopt.io.internal.network.NamedNetwork;
import io.github.hopt.io.internal.network.NodeRows;
import io.github.hopt.io.internal.network.ReadSettings;
import io.github.hopt.io.internal.table.AttributeTable;
import io.github.hopt.io.internal.text.InputFile;
import io.github.hopt.io.internal.text.Names;
import io.github.hopt.problem.Metric;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The nodes and links of a graph format with their attributes, whatever its syntax. */
final class GraphDocument {
  static final String ID = "id";
  static final String SOURCE = "source";
  static final String TARGET = "target";

  static final String SECOND_GRAPH = "This is a second graph. Give each graph a file of its own.";
  private static final String DIRECTED = "directed";

  // Gephi's colours and sizes, d3's velocities, vis.js's shapes: beside these, x and y are a
  // drawing.
  private static final List<Set<String>> OF_A_LAYOUT =
      List.of(Set.of("r", "g", "b"), Set.of("vx", "vy"), Set.of("size"), Set.of("shape"));
  private static final Pattern DEGREES =
      Pattern.compile("(?i).*(epsg:+(4326|4258|4269)\\b|crs84|longlat).*");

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

  /** Whether the name of a coordinate reference system says longitude and latitude. */
  static boolean meansDegrees(String referenceSystem) {
    return referenceSystem.length() < 200 && DEGREES.matcher(referenceSystem).matches();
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

  NamedNetwork toNetwork(ReadSettings settings) {
    NamedNetwork network = new NamedNetwork(file, format);
    network.direction(directed ? NamedNetwork.Direction.CLAIMED : NamedNetwork.Direction.UNSTATED);
    if (nodes.size() > 0) {
      addNodes(network, Columns.of(nodes).choosing(settings.columns));
    }
    if (links.size() > 0) {
      Columns columns = Columns.of(links).choosing(settings.columns);
      EdgeListReader.addLinks(
          network,
          columns,
          new LinkEnds(columns.chosen(Role.FROM).orElse(0), columns.chosen(Role.TO).orElse(1)),
          settings);
    } else if (network.locatesAll() && nodes.size() > 1) {
      network.joinAll(network.isInDegrees() ? Metric.GREAT_CIRCLE : Metric.PLANE);
      network.served("There are no links, so the nodes are taken for points.");
    }
    if (nodes.size() > 0 && network.nodeCount() > nodes.size()) {
      file.warn(
          "A link ends at %s, which is not in the list of nodes. It is added."
              .formatted(Names.quote(network.names().get(nodes.size()))));
    }
    preferLabels(network);
    return network;
  }

  private void addNodes(NamedNetwork network, Columns columns) {
    columns.forEach(
        List.of(),
        row -> {
          int before = network.nodeCount();
          if (network.node(row.cell(0)) < before) {
            throw columns
                .table()
                .error(
                    row,
                    "Two nodes have the id %s. Give each its own."
                        .formatted(Names.quote(row.cell(0))));
          }
        });
    NodeRows rows =
        new NodeRows(columns, OptionalInt.of(0), IntStream.range(0, nodes.size()).toArray());
    network.ownRows(rows);
    boolean layout =
        !columns.choices().namesPlane()
            && OF_A_LAYOUT.stream().anyMatch(columns.headings().cells()::containsAll);
    Optional<PositionColumns> positions =
        PositionColumns.find(columns)
            .map(
                found ->
                    columns.choices().namesPlane()
                            || referenceSystem.isEmpty()
                            || !meansDegrees(referenceSystem)
                        ? found
                        : found.inDegrees());
    if (layout && positions.filter(found -> !found.areDegrees()).isPresent()) {
      List<Integer> both = positions.orElseThrow().both();
      columns.warn(
          "The coordinates are taken for a drawing's layout, and ignored. If they are positions, give "
              + columns.setting(Role.X, both.get(0), Role.Y, both.get(1)));
      positions = Optional.empty();
    } else if (!referenceSystem.isEmpty()
        && !meansDegrees(referenceSystem)
        && columns.choices().ofNodes().roles().isEmpty()
        && Columns.headed(columns.table(), Role.X, Role.Y).isPresent()) {
      // A projected graph of OSMnx keeps lon and lat beside x and y, but its links are projected.
      positions =
          Optional.of(
              PositionColumns.at(columns, columns.column(Role.X), columns.column(Role.Y), false));
    }
    List<String> served = NodeTableReader.describeNodes(network, rows, positions);
    if (!served.isEmpty()) {
      network.served("Nodes: " + String.join(", ", served) + ".");
    }
  }

  /** In GML, networkx numbers the nodes from 0 and keeps their own numbers as labels. */
  private static void preferLabels(NamedNetwork network) {
    List<String> labels = IntStream.range(0, network.nodeCount()).mapToObj(network::label).toList();
    boolean clash =
        IntStream.range(0, labels.size())
            .anyMatch(node -> network.find(labels.get(node)).orElse(node) != node);
    if (clash && new HashSet<>(labels).size() == labels.size()) {
      network.rename(labels::get);
    }
  }
}
