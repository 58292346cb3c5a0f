package io.github.hopt.io.internal.amendment;

import io.github.hopt.io.internal.columns.ColumnChoices;
import io.github.hopt.io.internal.columns.ColumnNames;
import io.github.hopt.io.internal.table.CellTable;
import io.github.hopt.io.internal.table.TableNumbers;
import io.github.hopt.io.internal.table.TableRow;
import io.github.hopt.io.internal.text.Names;
import io.github.hopt.io.internal.text.NodeFinder;
import io.github.hopt.io.internal.text.Numbers;
import io.github.hopt.problem.Attribute;
import io.github.hopt.problem.Breach;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.Message;
import io.github.hopt.problem.internal.design.DrawnUpLinks;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A tree's file, or any table of links in any order and direction, matched with a graph's links.
 */
public final class LinkList {
  /** A row with its two nodes, and its listed link or -1. */
  record Match(TableRow row, int first, int second, int link) {}

  final List<Match> matches = new ArrayList<>();

  /** The rows that name no node, each with a sentence on that. */
  final Map<TableRow, String> unknown = new LinkedHashMap<>();

  final LinkRows table;
  final ParallelLinks parallel;
  private final Graph graph;
  private final List<Integer> roots = new ArrayList<>();

  public LinkList(CellTable cells, Graph graph, ColumnChoices ofInput) {
    this.graph = graph;
    NodeFinder nodes = new NodeFinder(graph);
    table = LinkRows.of(cells, nodes, ofInput);
    List<Match> pairs = new ArrayList<>();
    table.columns().rows().forEach(row -> read(row, nodes).ifPresent(pairs::add));
    parallel =
        new ParallelLinks(
            graph.links(),
            pairs.stream()
                .map(each -> ParallelLinks.pair(each.first, each.second))
                .collect(Collectors.toSet()));
    int[] telling = tellingColumns();
    Set<List<Object>> seen = new HashSet<>();
    List<TableRow> doubtful = new ArrayList<>();
    for (Match pair : pairs) {
      List<Double> figures =
          IntStream.of(telling)
              .mapToObj(column -> Numbers.share(pair.row.cell(column), TableNumbers::ungrouped))
              .filter(Double::isFinite)
              .toList();
      List<Integer> links = parallel.between(pair.first, pair.second, figures);
      int link = links.isEmpty() ? -1 : links.get(0);
      if (links.size() > 1 && isDoubtful(link, links.get(1), pair.first, figures)) {
        doubtful.add(pair.row);
      }
      // A table may list each link in both directions.
      if (seen.add(List.of(ParallelLinks.pair(pair.first, pair.second), link))) {
        matches.add(new Match(pair.row, pair.first, pair.second, link));
      }
    }
    if (!doubtful.isEmpty()) {
      table
          .columns()
          .warn(
              doubtful.get(0),
              "Several links join these two nodes, and the cheapest is taken.%s To choose another, give its cost or its length in a further column.",
              doubtful.size() == 1 ? "" : " That holds for " + doubtful.size() + " rows.");
    }
  }

  /** A row with one node, or with the same twice, names a root. */
  private Optional<Match> read(TableRow row, NodeFinder nodes) {
    List<Integer> ends = new ArrayList<>();
    for (int column : table.ends().both()) {
      if (!row.cell(column).isEmpty()) {
        nodes
            .find(row.cell(column))
            .ifPresentOrElse(
                ends::add, () -> unknown.putIfAbsent(row, unknown(nodes, row.cell(column))));
      }
    }
    if (unknown.containsKey(row) || ends.isEmpty()) {
      return Optional.empty();
    }
    if (ends.size() == 1 || ends.get(0).equals(ends.get(1))) {
      roots.add(ends.get(0));
      return Optional.empty();
    }
    return Optional.of(new Match(row, ends.get(0), ends.get(1), -1));
  }

  /**
   * Looking for the nearest name takes a pass over all nodes, and a wrong file has many such rows.
   */
  private String unknown(NodeFinder nodes, String name) {
    return unknown.size() < 10
        ? nodes.unknown("name", name)
        : "The name " + Names.quote(name) + " is not a node of the network.";
  }

  /** Those whose figures may tell parallel links apart. A tree's own file has others too. */
  private int[] tellingColumns() {
    TableRow header = table.columns().headings();
    return ColumnNames.find(header, "depth") >= 0
        ? IntStream.of(
                table.column(Attribute.LINK_COST),
                ColumnNames.find(header, "link_cost"),
                table.column(Attribute.LENGTH))
            .filter(column -> column >= 0)
            .toArray()
        : table.columns().where(column -> !table.ends().both().contains(column)).toArray();
  }

  private boolean isDoubtful(int link, int next, int from, List<Double> figures) {
    return parallel.leadsFrom(from, next)
        && parallel.differ(link, next)
        && parallel.fits(link, figures) == parallel.fits(next, figures)
        && !graph.links().isBlocked(next)
        && !graph.links().isRequired(link)
        && !graph.links().exists(link);
  }

  public DrawnUpLinks design() {
    return new DrawnUpLinks(
        matches.stream()
            .map(
                each -> new DrawnUpLinks.Entry(each.first, each.second, each.link, place(each.row)))
            .toList(),
        roots,
        unknown.entrySet().stream()
            .map(
                each ->
                    new Breach("link", List.of(), place(each.getKey()) + ": " + each.getValue()))
            .toList());
  }

  public List<Message> takeWarnings() {
    return table.columns().file().takeWarnings();
  }

  private String place(TableRow row) {
    return (table.columns().table().origin() == CellTable.Origin.SHEET ? "row " : "line ")
        + row.line();
  }
}
