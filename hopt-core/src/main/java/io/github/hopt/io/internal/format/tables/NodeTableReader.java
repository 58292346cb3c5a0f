package io.github.hopt.io.internal.format.tables;

import io.github.hopt.internal.collect.IntList;
import io.github.hopt.io.internal.columns.Columns;
import io.github.hopt.io.internal.columns.PositionColumns;
import io.github.hopt.io.internal.columns.Role;
import io.github.hopt.io.internal.network.NamedNetwork;
import io.github.hopt.io.internal.network.NodeRows;
import io.github.hopt.io.internal.schema.nodes.NodeKeys;
import io.github.hopt.io.internal.schema.nodes.NodeSchema;
import io.github.hopt.io.internal.schema.nodes.RevenueSchema;
import io.github.hopt.io.internal.table.CellTable;
import io.github.hopt.io.internal.table.Coordinates;
import io.github.hopt.io.internal.table.Placeholders;
import io.github.hopt.io.internal.table.TableNumbers;
import io.github.hopt.io.internal.table.TableRow;
import io.github.hopt.io.internal.text.Names;
import io.github.hopt.io.internal.text.NodeFinder;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.Point;
import io.github.hopt.problem.Remedy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;

/** Reads tables with one row a node: of names and positions, or of revenues. */
public final class NodeTableReader {
  private NodeTableReader() {}

  /** Gives the network's nodes the table's names and positions, and returns the rows. */
  public static NodeRows attach(NamedNetwork network, Columns table, String fileName) {
    Columns columns = NodeKeys.rows(table, name -> network.find(name).isPresent());
    NodeFinder finder = finder(network, columns);
    int key = NodeKeys.column(columns, finder);
    NodeRows rows = rows(columns, key, List.of(), finder);
    List<String> served = new ArrayList<>(List.of("key " + columns.heading(key)));
    served.addAll(
        describeNodes(network, rows, NodeSchema.ofTable(columns, key, !network.joinsAll())));
    network.served("Nodes from " + fileName, served);
    return rows;
  }

  /** The revenue of each node. Those that the table leaves out earn nothing. */
  public static double[] revenues(Graph graph, CellTable table) {
    NodeFinder names = new NodeFinder(graph);
    RevenueSchema schema = RevenueSchema.of(table, names);
    TableNumbers numbers = schema.columns().numbers(column -> column == schema.revenue());
    double[] revenues = new double[graph.nodeCount()];
    for (NodeRows.Row row :
        rows(schema.columns(), schema.node(), List.of(schema.revenue()), names)) {
      if (!row.isKnown()) {
        throw schema
            .columns()
            .error(row.cells(), names.unknown("name", row.cells().cell(schema.node())));
      }
      revenues[row.node()] = numbers.amount(row.cells(), schema.revenue(), "revenue");
    }
    return revenues;
  }

  private static NodeRows rows(Columns columns, int key, List<Integer> numeric, NodeFinder finder) {
    IntList nodes = new IntList();
    Set<Integer> listed = new HashSet<>();
    for (TableRow row : columns.read(numeric)) {
      int node = finder.find(columns.name(row, key)).orElse(NodeRows.UNKNOWN);
      if (node != NodeRows.UNKNOWN && !listed.add(node)) {
        throw columns.error(
            row, "%s has a row already. Keep one of the two.", Names.quote(row.cell(key)));
      }
      nodes.add(node);
    }
    return new NodeRows(columns, OptionalInt.of(key), nodes::get);
  }

  /** Gives the nodes the rows' names and positions, and returns which columns served. */
  public static List<String> describeNodes(NamedNetwork network, NodeRows rows, NodeSchema schema) {
    Map<Integer, Point> points = new HashMap<>();
    for (NodeRows.Row row : rows) {
      String label = schema.label().isPresent() ? row.cells().cell(schema.label().getAsInt()) : "";
      if (row.isKnown() && !Placeholders.isNoName(label)) {
        network.label(row.node(), label);
      }
      if (row.isKnown()
          && schema.positions().isPresent()
          && !schema.positions().get().isBlank(row.cells())) {
        points.put(row.node(), schema.positions().get().read(row.cells()));
      }
    }
    List<String> served = new ArrayList<>();
    schema.label().ifPresent(column -> served.add("name " + schema.columns().heading(column)));
    if (!points.isEmpty()) {
      // Beside the links' own courses in degrees, x and y are degrees too.
      boolean degrees =
          network.isInDegrees()
              && !schema.columns().choices().namesPlane()
              && points.values().stream().allMatch(Coordinates::fitGlobe);
      PositionColumns found =
          schema.positions().map(at -> degrees ? at.inDegrees() : at).orElseThrow();
      if (found.areDegrees() != network.isInDegrees()) {
        network.forgetPositions();
      }
      network.inDegrees(found.areDegrees());
      points.forEach(network::position);
      found.mentionIfLikeDegrees(points.values());
      served.add(found.describe());
    }
    return served;
  }

  /** Points that go by their names may share nothing but a column of ids with the table. */
  private static NodeFinder finder(NamedNetwork network, Columns columns) {
    NodeFinder byName = NodeSpellings.finder(network, columns.choices());
    List<Integer> keys = NodeKeys.candidates(columns);
    if (columns.anyRow(
        row -> keys.stream().anyMatch(key -> byName.find(row.cell(key)).isPresent()))) {
      return byName;
    }
    if (network.namesByPlace()) {
      throw columns
          .file()
          .error(
              "The ends of the input's lines have no names, so no row fits a node. Save the lines and the points in one GeoJSON file, and name that as the input and in %s.",
              Remedy.of("nodes"));
    }
    return keys.stream()
        .map(columns.headings()::cell)
        .filter(
            heading ->
                !heading.isEmpty() && (columns.choices().has(Role.KEY) || Role.KEY.fits(heading)))
        .flatMap(heading -> network.ownRows().flatMap(own -> finderBy(own, heading)).stream())
        .findFirst()
        .orElse(byName);
  }

  /**
   * Finds the input's own rows by their cells under this heading, if there is one and they all
   * differ.
   */
  private static Optional<NodeFinder> finderBy(NodeRows own, String heading) {
    int column =
        own.columns().headings().cells().stream()
            .map(Names::plain)
            .toList()
            .indexOf(Names.plain(heading));
    NamedNetwork byCell = new NamedNetwork(own.columns().file(), "");
    // A repeated cell gives a node that is there already.
    Predicate<TableRow> unfit =
        row -> row.cell(column).isEmpty() || byCell.nodeCount() > byCell.node(row.cell(column));
    return column < 0 || own.columns().anyRow(unfit)
        ? Optional.empty()
        : Optional.of(byCell.finder());
  }
}
