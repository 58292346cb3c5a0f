package io.github.hopt.io.internal.schema.nodes;

import io.github.hopt.io.internal.columns.AmountColumn;
import io.github.hopt.io.internal.columns.ColumnChoices;
import io.github.hopt.io.internal.columns.Columns;
import io.github.hopt.io.internal.columns.Headers;
import io.github.hopt.io.internal.columns.Role;
import io.github.hopt.io.internal.table.CellTable;
import io.github.hopt.io.internal.table.TableRow;
import io.github.hopt.io.internal.text.NodeFinder;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The two columns of a table of nodes and their revenues. */
public record RevenueSchema(Columns columns, int node, int revenue) {
  public static RevenueSchema of(CellTable cells, NodeFinder names) {
    Columns table = Headers.restored(Columns.of(cells, ColumnChoices.NONE));
    Optional<Columns> headed = table.headed(Role.NODE, Role.REVENUE);
    Predicate<TableRow> isData =
        row -> row.width() > 1 && (row.hasNumber() || names.find(row.cell(0)).isPresent());
    Optional<TableRow> first = table.head().stream().filter(isData).findFirst();
    if (headed.isEmpty() && first.isEmpty()) {
      throw cells.file().error("No row holds a node and a revenue. Write rows such as 'Bern,120'.");
    }
    Columns columns = headed.orElseGet(() -> table.startingAt(first.orElseThrow()));
    // The expected column, unless it names no node and a column of words under the header does.
    int expected = headed.isPresent() ? columns.column(Role.NODE) : 0;
    IntStream words =
        IntStream.range(0, columns.headings().width())
            .filter(column -> !columns.holdsNumbers(column));
    int node =
        IntStream.concat(IntStream.of(expected), words)
            .filter(
                column ->
                    columns.cells(column).stream().anyMatch(cell -> names.find(cell).isPresent()))
            .findFirst()
            .orElse(expected);
    if (headed.isEmpty() && columns.headings().width() <= 2) {
      if (columns.header().isEmpty() && columns.sample().get(0).isNumber(2)) {
        columns.warn(
            "Column 2 is taken for the revenue. If that is wrong, head the right one with 'revenue'.");
      }
      return new RevenueSchema(columns, node, 1);
    }
    OptionalInt revenue = AmountColumn.find(columns, Role.REVENUE, List.of(node));
    if (revenue.isEmpty()) {
      throw columns.error(
          "The header %s has no column for the revenue. Head the column with 'revenue'.",
          columns.headings().quoted());
    }
    return new RevenueSchema(columns, node, revenue.getAsInt());
  }
}
