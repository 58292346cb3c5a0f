package io.github.hopt.io.internal.amendment;

import io.github.hopt.io.internal.columns.AttributeColumns;
import io.github.hopt.io.internal.columns.ColumnChoices;
import io.github.hopt.io.internal.columns.ColumnNames;
import io.github.hopt.io.internal.columns.Columns;
import io.github.hopt.io.internal.columns.LinkEnds;
import io.github.hopt.io.internal.columns.Role;
import io.github.hopt.io.internal.schema.TreeTable;
import io.github.hopt.io.internal.table.CellTable;
import io.github.hopt.io.internal.table.TableRow;
import io.github.hopt.io.internal.text.NodeFinder;
import io.github.hopt.io.internal.text.Numbers;
import io.github.hopt.problem.Attribute;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A table beside the network with one link a row, and the columns of the two ends. */
record LinkRows(Columns columns, LinkEnds ends) {
  /**
   * Finds the ends by the headings, else by the cells that name nodes.
   *
   * @param ofInput counts where this table has the headings that it names
   */
  static LinkRows of(CellTable cells, NodeFinder nodes, ColumnChoices ofInput) {
    Columns table =
        TreeTable.restored(Columns.of(cells, ColumnChoices.NONE)).choosing(ColumnChoices.NONE);
    return headed(table, "from", "to")
        .or(() -> headed(table, "parent", "child"))
        .or(
            () ->
                ofInput
                    .value(Role.FROM)
                    .flatMap(from -> ofInput.value(Role.TO).flatMap(to -> headed(table, from, to))))
        .or(
            () ->
                LinkEnds.header(table)
                    .flatMap(below -> LinkEnds.named(below).map(ends -> new LinkRows(below, ends))))
        // The points of a tree's GeoJSON file.
        .or(() -> headed(table, "parent", "name"))
        .or(() -> byCells(table, nodes))
        .orElseThrow(
            () ->
                cells
                    .file()
                    .error(
                        "No two columns name nodes of the network. Head the ends of the links with 'from' and 'to'."));
  }

  private static Optional<LinkRows> headed(Columns table, String from, String to) {
    return table.head().stream()
        .filter(
            row ->
                !Numbers.isDigits(from)
                    && ColumnNames.find(row, from) >= 0
                    && ColumnNames.find(row, to) >= 0)
        .findFirst()
        .map(
            row ->
                new LinkRows(
                    table.below(row),
                    new LinkEnds(ColumnNames.find(row, from), ColumnNames.find(row, to))));
  }

  private static Optional<LinkRows> byCells(Columns table, NodeFinder nodes) {
    List<TableRow> rows = table.sample();
    int[] columns =
        table
            .where(
                column -> {
                  long known =
                      rows.stream().filter(row -> nodes.find(row.cell(column)).isPresent()).count();
                  return known > 0 && 2 * known >= rows.size();
                })
            .limit(2)
            .toArray();
    if (columns.length < 2) {
      return Optional.empty();
    }
    boolean hasHeader =
        IntStream.of(columns).allMatch(column -> nodes.find(rows.get(0).cell(column)).isEmpty());
    return Optional.of(
        new LinkRows(
            hasHeader ? table.below(rows.get(0)) : table, new LinkEnds(columns[0], columns[1])));
  }

  /** The column with this heading, or -1. A unit in brackets may follow. */
  int column(Attribute attribute) {
    return columns
        .where(column -> AttributeColumns.isNamedBy(attribute, columns.headings().cell(column)))
        .findFirst()
        .orElse(-1);
  }
}
