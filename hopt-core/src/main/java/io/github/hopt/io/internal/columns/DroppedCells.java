package io.github.hopt.io.internal.columns;

import io.github.hopt.io.internal.table.TableRow;
import io.github.hopt.io.internal.text.Names;
import io.github.hopt.io.internal.text.Numbers;
import java.util.List;

/**
 * Notices data that would be lost: rows above the table, cells beyond its last column, and a number
 * such as 1,200 that the commas have split.
 */
final class DroppedCells {
  private final Columns columns;
  private final List<Integer> numeric;
  private final int fields;
  private final int expected;
  private boolean mayWarnOfSplit;
  private boolean mayWarnOfSurplus = true;

  DroppedCells(Columns columns, List<Integer> numeric) {
    this.columns = columns;
    this.numeric = numeric;
    List<TableRow> sample = columns.sample();
    fields = columns.header().or(() -> sample.stream().findFirst()).map(TableRow::fields).orElse(0);
    int[] widths = sample.stream().mapToInt(TableRow::width).sorted().toArray();
    int usual = widths.length == 0 ? 0 : widths[(widths.length - 1) / 2];
    // A header that is one cell short throughout has a warning of its own.
    boolean headerDecides = columns.isNamed() && (widths.length < 2 || usual != fields + 1);
    int width = Math.max(columns.header().isPresent() ? fields : 0, headerDecides ? 0 : usual);
    expected = Math.max(width, numeric.stream().max(Integer::compare).orElse(0) + 1);
    mayWarnOfSplit = sample.stream().anyMatch(row -> row.fields() == fields);
  }

  /** Above a header that was found by its words, only a row with numbers is like data. */
  void mentionRowsAbove(boolean foundByWords) {
    for (TableRow above : columns.head()) {
      boolean likeData =
          !foundByWords || (columns.isNamed() && numeric.stream().anyMatch(above::isNumber));
      if (likeData && above.width() >= fields && above.line() < columns.headings().line()) {
        columns.warn(above, "%s stands above the table and is ignored.", above.quoted());
      }
    }
  }

  TableRow checked(TableRow row) {
    if (columns.table().separator() == ',' && row.fields() > fields) {
      numeric.forEach(column -> checkSplit(row, column));
    }
    if (mayWarnOfSurplus && row.width() > expected && !row.cell(expected).startsWith("#")) {
      mayWarnOfSurplus = false;
      String surplus = Names.quote(String.join(", ", row.cells().subList(expected, row.width())));
      columns.warn(
          row,
          "The row has %s cells, not %s, so %s is ignored. If it is data, give it a row or a heading of its own.",
          row.width(),
          expected,
          surplus);
    }
    return row;
  }

  private void checkSplit(TableRow row, int column) {
    String joined = Names.quote(row.cell(column) + "," + row.cell(column + 1));
    if (row.width() > fields && row.isNumber(column) && row.isNumber(column + 1)) {
      throw columns.error(
          row,
          "The row has %s cells, not %s, so %s is ambiguous: one number or two. Write numbers like 1234.5, and head every column.",
          row.width(),
          fields,
          joined);
    }
    // Where the last cell is empty, a number that is split in two still fits below the header.
    if (mayWarnOfSplit
        && Numbers.isDigits(row.cell(column))
        && Numbers.isDigits(row.cell(column + 1))) {
      mayWarnOfSplit = false;
      columns.warn(
          row,
          "The row has %s cells, not %s. %s is taken for two numbers. If it is one, put it in quotes.",
          row.fields(),
          fields,
          joined);
    }
  }
}
