package io.github.hopt.io.internal.amendment;

import io.github.hopt.io.internal.columns.AttributeColumns;
import io.github.hopt.io.internal.columns.ColumnChoices;
import io.github.hopt.io.internal.columns.ColumnNames;
import io.github.hopt.io.internal.columns.Columns;
import io.github.hopt.io.internal.columns.LinkEnds;
import io.github.hopt.io.internal.network.NamedNetwork;
import io.github.hopt.io.internal.schema.TreeTable;
import io.github.hopt.io.internal.table.CellTable;
import io.github.hopt.io.internal.table.TableRow;
import io.github.hopt.io.internal.text.Names;
import io.github.hopt.io.internal.text.NodeFinder;
import io.github.hopt.io.internal.text.Numbers;
import io.github.hopt.problem.Attribute;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** A table that adds links or amends them. Its headings are the roles. */
public final class AmendmentTable {
  /** What a row says about the link between two nodes. */
  record Change(TableRow row, int first, int second, Map<Attribute, Double> values) {
    boolean blocks() {
      return values.getOrDefault(Attribute.STATUS, 0.0)
          == Attribute.STATUS.words().indexOf("blocked");
    }
  }

  private static final int MOST_NAMED = 10;

  final Columns columns;
  final List<Change> changes = new ArrayList<>();
  final Set<Attribute> roles;

  /**
   * Reads the table.
   *
   * @param mayGrow whether a name that is no node yet becomes one
   */
  public AmendmentTable(
      CellTable cells, NamedNetwork network, ColumnChoices ofInput, boolean mayGrow) {
    // The nodes as they are now, since the finder's index would not follow new ones.
    List<String> names = List.copyOf(network.names());
    NodeFinder nodes = new NodeFinder(names, network::find, network::label);
    LinkRows table = LinkRows.of(cells, nodes, ofInput);
    columns = table.columns().choosing(choices(table, ofInput));
    AttributeColumns attributes = new AttributeColumns(columns, table.ends().both());
    roles = attributes.found().keySet();
    mentionUnread(table.ends(), attributes.found().values());
    TableRow firstNew = null;
    for (TableRow row : columns.rows().toList()) {
      Map<Attribute, Double> values = attributes.read(row);
      boolean blocks = new Change(row, 0, 0, values).blocks();
      int[] ends =
          table.ends().both().stream()
              .map(column -> columns.name(row, column))
              .mapToInt(
                  name ->
                      nodes
                          .find(name)
                          .orElseGet(
                              () -> {
                                if (!mayGrow || blocks) {
                                  throw columns.error(row, nodes.unknown("name", name));
                                }
                                return network.node(name);
                              }))
              .toArray();
      if (ends[0] == ends[1]) {
        throw columns.error(
            row, "Both ends are %s. Name two nodes.", Names.quote(network.label(ends[0])));
      }
      firstNew = firstNew == null && network.nodeCount() > names.size() ? row : firstNew;
      changes.add(new Change(row, ends[0], ends[1], values));
    }
    if (firstNew != null) {
      List<String> added = network.names().subList(names.size(), network.nodeCount());
      columns.warn(
          firstNew,
          "New to the network: %s.%s",
          Names.listed(added, MOST_NAMED),
          Numbers.isDigits(added.get(0))
              ? ""
              : Names.misspelt(added.get(0), names)
                  .map(name -> " Or did you mean " + Names.quote(name) + "?")
                  .orElse(""));
    }
  }

  /** A role's column is headed with its name, or as the user names it for the input. */
  private static ColumnChoices choices(LinkRows table, ColumnChoices ofInput) {
    TableRow header = table.columns().headings();
    Map<Attribute, Integer> found = new LinkedHashMap<>();
    for (Attribute attribute : Attribute.OF_LINKS) {
      int column =
          table.column(attribute) >= 0
              ? table.column(attribute)
              : ofInput
                  .value(attribute.name())
                  .filter(heading -> !Numbers.isDigits(heading))
                  .map(heading -> ColumnNames.find(header, heading))
                  .orElse(-1);
      // In a tree's file, the availability is that of the whole path.
      if (column >= 0
          && !(attribute.equals(Attribute.AVAILABILITY) && TreeTable.isHeader(header))) {
        found.put(attribute, column);
      }
    }
    String text =
        found.entrySet().stream()
            .map(each -> each.getKey() + "=" + (each.getValue() + 1))
            .collect(Collectors.joining(","));
    return ColumnChoices.parse("", text, List.of(), List.copyOf(found.keySet()))
        .inheriting(ofInput, role -> false);
  }

  private void mentionUnread(LinkEnds ends, Collection<Integer> read) {
    List<String> unread =
        columns
            .where(column -> !ends.both().contains(column) && !read.contains(column))
            .mapToObj(columns::heading)
            .toList();
    if (!unread.isEmpty()) {
      columns.warn(
          "Not read: %s. The headings that give a role are %s.",
          String.join(", ", unread),
          Attribute.OF_LINKS.stream().map(Attribute::name).collect(Collectors.joining(", ")));
    }
  }
}
