package io.github.hopt.io.internal.schema;

import io.github.hopt.io.internal.columns.Columns;
import io.github.hopt.io.internal.columns.Headers;
import io.github.hopt.io.internal.columns.Role;
import io.github.hopt.io.internal.table.Coordinates;
import io.github.hopt.io.internal.table.TableNumbers;
import io.github.hopt.io.internal.table.TableRow;
import io.github.hopt.io.internal.table.Wkt;
import io.github.hopt.io.internal.text.Numbers;
import io.github.hopt.problem.HoptException;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds where the data start in a table without known headings. */
final class UnheadedRows {
  private static final String RARE_SEPARATORS = "#~^:!/\\@&*+=¦§·";

  private UnheadedRows() {}

  /** The rows from the first that has numbers where links or points have them. */
  static Columns find(Columns table) {
    List<TableRow> rows =
        table.head().stream()
            .filter(row -> row.width() > 1 && !Headers.isOfFrame(table, row))
            .toList();
    Optional<TableRow> wide =
        rows.stream().filter(row -> row.width() > 2 && row.hasNumber()).findFirst();
    Optional<TableRow> first =
        wide.isPresent()
            ? rows.stream().filter(row -> row.isNumber(2)).findFirst().or(() -> wide)
            : rows.stream().filter(row -> row.isNumber(0) && row.isNumber(1)).findFirst();
    if (first.isPresent()) {
      return table.startingAt(first.get());
    }
    if (rows.size() < 2) {
      throw unrecognised(table);
    }
    // Among rows of names, a header shows only in that its words name no node below.
    List<String> words = rows.get(0).cells().subList(0, 2);
    boolean recurs =
        table
            .startingAt(rows.get(1))
            .anyRow(row -> words.contains(row.cell(0)) || words.contains(row.cell(1)));
    return table.startingAt(rows.get(recurs || rows.get(0).hasNumber() ? 0 : 1));
  }

  /** The rows of a table whose columns the user gives by position. */
  static Columns chosen(Columns table) {
    List<Integer> numeric =
        Stream.of(Role.COST, Role.X, Role.Y, Role.LATITUDE, Role.LONGITUDE)
            .filter(role -> table.choices().value(role).filter(Numbers::isDigits).isPresent())
            .map(table::column)
            .toList();
    return table.head().stream()
        .filter(row -> !numeric.isEmpty() && !Headers.isOfFrame(table, row))
        .filter(row -> numeric.stream().map(row::cell).allMatch(UnheadedRows::holdsDigits))
        .findFirst()
        .map(table::startingAt)
        .orElseGet(() -> find(table));
  }

  private static boolean holdsDigits(String cell) {
    return TableNumbers.isNumber(cell)
        || Wkt.isPoint(cell)
        || !Coordinates.pair(cell).isEmpty()
        || Coordinates.isCoordinate(cell);
  }

  /** The error for a table in which no network starts. */
  static HoptException unrecognised(Columns table) {
    // Misplaced quotes may be why no row was found.
    table.count(table.head().size());
    if (table.head().isEmpty()) {
      return table.file().error("The file holds no data. Save or export it again.");
    }
    TableRow first = table.head().get(0);
    for (int separator : RARE_SEPARATORS.chars().toArray()) {
      Set<Long> counts = new HashSet<>();
      table
          .head()
          .forEach(
              row ->
                  counts.add(
                      String.join(" ", row.cells())
                          .chars()
                          .filter(each -> each == separator)
                          .count()));
      // One colon a line is rather a list of keys and values.
      if (table.head().size() > 1
          && counts.size() == 1
          && Collections.min(counts) > (separator == ':' ? 1 : 0)) {
        return table.error(
            first,
            "The cells seem to be separated by '%s', which hopt does not read. Replace it by a comma, a semicolon or a tab.",
            Character.toString(separator));
      }
    }
    return table.error(
        first,
        "No network starts with %s. hopt reads tables, workbooks, GraphML, GML, JSON, GeoJSON, Pajek, Matrix Market, and SteinLib, PACE, DIMACS, OR-Library, TSPLIB and TNTP files."
            + " Add a header such as 'from,to,cost' or 'name,x,y', or name the columns, as in %s",
        first.quoted(),
        table.choices().offer("from=1,to=2"));
  }
}
