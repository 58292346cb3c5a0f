package io.github.hopt.io.internal.schema.nodes;

import io.github.hopt.io.internal.columns.AttributeColumns;
import io.github.hopt.io.internal.columns.Columns;
import io.github.hopt.io.internal.columns.Headers;
import io.github.hopt.io.internal.columns.Role;
import io.github.hopt.io.internal.table.TableRow;
import io.github.hopt.io.internal.text.NodeFinder;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the header of a table with one row a node, and the column that names the network's nodes.
 */
public final class NodeKeys {
  private NodeKeys() {}

  /** The rows below the header, if there is one. */
  public static Columns rows(Columns whole, Predicate<String> isNode) {
    Columns table = Headers.restored(whole);
    if (table.head().isEmpty()) {
      throw table.file().error("The file holds no data. Save or export it again.");
    }
    if (table.areAttributes()) {
      return table;
    }
    Predicate<TableRow> namesNode = row -> row.cells().stream().anyMatch(isNode);
    Predicate<TableRow> hasHeadings =
        row ->
            row.cells().stream()
                .anyMatch(
                    cell ->
                        isKeyHeading(cell) || isAttribute(table, cell) || Role.isCoordinate(cell));
    List<TableRow> above =
        table.head().stream().takeWhile(row -> !row.hasNumber() && !namesNode.test(row)).toList();
    Predicate<TableRow> mayHead = row -> row.equals(table.head().get(0)) || !namesNode.test(row);
    return table
        .headedAsChosen()
        .or(() -> table.headed(hasHeadings.and(mayHead)))
        .or(() -> table.headed(above::contains))
        .orElse(table);
  }

  /** The user's column, else all but those whose numbers may equal the nodes' by chance. */
  public static List<Integer> candidates(Columns columns) {
    TableRow header = columns.headings();
    List<Integer> named = AttributeColumns.named(columns);
    return columns.choices().has(Role.KEY)
        ? List.of(columns.column(Role.KEY))
        : columns
            .where(
                column ->
                    !named.contains(column)
                        && !isAttribute(columns, header.cell(column))
                        && (column == 0 || !Role.isCoordinate(header.cell(column))))
            .boxed()
            .toList();
  }

  /**
   * The column that names the most nodes, among those headed like a key if one of them names any.
   */
  public static int column(Columns columns, NodeFinder finder) {
    if (columns.choices().has(Role.KEY)) {
      return columns.column(Role.KEY);
    }
    TableRow header = columns.headings();
    List<Integer> candidates = candidates(columns);
    BitSet[] named = Stream.generate(BitSet::new).limit(columns.width()).toArray(BitSet[]::new);
    for (TableRow row : columns.read(List.of())) {
      candidates.forEach(column -> finder.find(row.cell(column)).ifPresent(named[column]::set));
    }
    int[] counts = Stream.of(named).mapToInt(BitSet::cardinality).toArray();
    int most = IntStream.of(counts).max().orElse(0);
    Predicate<Integer> headed = column -> isKeyHeading(header.cell(column));
    if (most == 0) {
      int likely = candidates.stream().filter(headed).findFirst().orElse(0);
      String cell = columns.sample().isEmpty() ? "" : columns.sample().get(0).cell(likely);
      throw columns.error(
          "No column names the nodes of the network. %s The key must be spelled as in the links. To name its column, give %s",
          finder.unknown("key", cell), columns.offer(likely, Role.KEY));
    }
    List<Integer> best =
        candidates.stream()
            .filter(column -> 2 * counts[column] >= most)
            .sorted(
                Comparator.comparing((Integer column) -> !headed.test(column))
                    .thenComparingInt(column -> -counts[column])
                    .thenComparing(column -> header.cell(column).isEmpty()))
            .toList();
    int key = best.get(0);
    for (int other : best.subList(1, best.size())) {
      // A column that just counts the rows may name nodes by chance.
      boolean rival =
          counts[other] >= counts[key]
              && (headed.test(other) == headed.test(key)
                  || (!header.cell(other).isEmpty() && columns.countsRows(key)));
      if (rival
          && columns.anyRow(
              row -> !finder.find(row.cell(other)).equals(finder.find(row.cell(key))))) {
        columns.warn(
            "Several columns name the nodes. %s is taken. For %s, give %s",
            columns.heading(key), columns.heading(other), columns.offer(other, Role.KEY));
        break;
      }
    }
    return key;
  }

  private static boolean isKeyHeading(String heading) {
    return Role.NODE.fits(heading) || Role.KEY.fits(heading);
  }

  private static boolean isAttribute(Columns columns, String heading) {
    return Role.words(heading).equals(List.of("revenue"))
        || columns.choices().attributes().stream()
            .anyMatch(attribute -> AttributeColumns.isNamedBy(attribute, heading));
  }
}
