package io.github.hopt.io.internal.schema;

import io.github.hopt.internal.output.CellGuard;
import io.github.hopt.io.internal.columns.Columns;
import io.github.hopt.io.internal.columns.LinkEnds;
import io.github.hopt.io.internal.table.TableRow;
import io.github.hopt.io.internal.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The file of a tree that hopt wrote, about which nothing needs to be guessed. */
public final class TreeTable {
  private static final List<String> HEADINGS = List.of("parent", "child", "cost", "depth");

  private TreeTable() {}

  /**
   * The table with its names as they were, and with a loop for each root that has a row. Any other
   * table stays as it is.
   */
  public static Columns restored(Columns table) {
    Optional<TableRow> header = table.head().stream().filter(TreeTable::isHeader).findFirst();
    if (header.isEmpty()) {
      return table;
    }
    List<Integer> columns =
        HEADINGS.stream().map(heading -> column(header.get(), heading)).toList();
    return Columns.of(
        table.table().changed(row -> restored(row, columns)),
        table
            .choices()
            .orElse(
                "from=parent,to=child,cost=cost,length=none,availability=none,status=none,ids=exact,missing=nothing"));
  }

  private static TableRow restored(TableRow row, List<Integer> columns) {
    List<String> cells = new ArrayList<>(row.cells().stream().map(CellGuard::unguard).toList());
    if (columns.get(0) < row.width()
        && row.cell(columns.get(0)).isEmpty()
        && row.cell(columns.get(3)).equals("0")) {
      cells.set(columns.get(0), CellGuard.unguard(row.cell(columns.get(1))));
    }
    return new TableRow(row.line(), cells, row.fields());
  }

  static Optional<LinkEnds> labels(Columns columns, LinkEnds ends) {
    TableRow header = columns.headings();
    LinkEnds labels =
        new LinkEnds(
            column(header, header.cell(ends.from()) + "_name"),
            column(header, header.cell(ends.to()) + "_name"));
    return Optional.of(labels)
        .filter(found -> isHeader(header) && found.from() >= 0 && found.to() >= 0);
  }

  public static boolean isHeader(TableRow row) {
    return HEADINGS.stream().allMatch(heading -> column(row, heading) >= 0);
  }

  private static int column(TableRow header, String heading) {
    return header.cells().stream().map(Names::lowerCase).toList().indexOf(Names.lowerCase(heading));
  }
}
