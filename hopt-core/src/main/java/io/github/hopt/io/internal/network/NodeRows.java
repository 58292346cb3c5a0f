package io.github.hopt.io.internal.network;

import io.github.hopt.io.internal.columns.Columns;
import io.github.hopt.io.internal.role.RoleColumns;
import io.github.hopt.io.internal.table.TableRow;
import io.github.hopt.io.internal.text.InputFile;
import io.github.hopt.io.internal.text.Names;
import io.github.hopt.io.internal.text.NodeFinder;
import io.github.hopt.problem.Remedy;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;

/** A table with one row a node, and which node each row is about. */
public final class NodeRows {
  /** Stands for the node of a row whose key is not in the network. */
  public static final int UNKNOWN = -1;

  private final Columns columns;
  private final OptionalInt keyColumn;
  private final int[] nodes;

  /** The nodes are in the order of the rows of data. */
  public NodeRows(Columns columns, OptionalInt keyColumn, int[] nodes) {
    this.columns = columns;
    this.keyColumn = keyColumn;
    this.nodes = nodes.clone();
  }

  /** The header, the numbers and the file, for messages. */
  public Columns columns() {
    return columns;
  }

  /** The column that names the nodes. A list of points may have none. */
  public OptionalInt keyColumn() {
    return keyColumn;
  }

  /** Visits each row with its node, or with {@link #UNKNOWN}. */
  public void forEach(ObjIntConsumer<TableRow> visitor) {
    int[] next = {0};
    columns.forEach(List.of(), row -> visitor.accept(row, nodes[next[0]++]));
  }

  /**
   * Finds the nodes by their cells under this heading, if there is one and they all differ. For the
   * input's own rows, which stand in the order of the nodes.
   */
  public Optional<NodeFinder> finderBy(String heading) {
    int column =
        columns.headings().cells().stream()
            .map(Names::plain)
            .toList()
            .indexOf(Names.plain(heading));
    if (column < 0 || heading.isEmpty()) {
      return Optional.empty();
    }
    Map<String, Integer> byCell = new LinkedHashMap<>();
    forEach((row, node) -> byCell.put(row.cell(column), node));
    if (byCell.size() < nodes.length || byCell.containsKey("")) {
      return Optional.empty();
    }
    List<String> cells = List.copyOf(byCell.keySet());
    return Optional.of(
        new NodeFinder(
            cells,
            cell -> Stream.ofNullable(byCell.get(cell)).mapToInt(node -> node).findAny(),
            cells::get));
  }

  /** Reads the role columns into the facts, and hands on the table's warnings. */
  public void assignRoles(NetworkFacts facts) {
    RoleColumns reader = new RoleColumns(columns, keyColumn.orElse(-1), facts.graph);
    forEach(reader::add);
    facts.assign(reader.roles());
    facts.unlinked = reader.unlinked(facts.skipsUnreachable);
    facts.warnings.addAll(columns.table().file().takeWarnings());
    facts.reading = facts.reading.map(reading -> reading.and(reader.served()));
  }

  /** For the input's own rows where no table of nodes is given: says which roles go unread. */
  public void mentionUnreadRoles(NetworkFacts facts) {
    List<String> unread = RoleColumns.headingsIn(columns).stream().map(Names::quote).toList();
    if (!unread.isEmpty()) {
      InputFile file = columns.table().file();
      file.warn(
          "Not read: %s. For roles, name this file in %s too.",
          String.join(", ", unread), Remedy.of("nodes"));
      facts.warnings.addAll(file.takeWarnings());
    }
  }
}
