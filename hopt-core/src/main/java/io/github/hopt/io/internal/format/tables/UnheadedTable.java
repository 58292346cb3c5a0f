package io.github.hopt.io.internal.format.tables;

import io.github.hopt.io.internal.columns.Columns;
import io.github.hopt.io.internal.columns.LinkEnds;
import io.github.hopt.io.internal.columns.Role;
import io.github.hopt.io.internal.columns.UnheadedRows;
import io.github.hopt.io.internal.network.NamedNetwork;
import io.github.hopt.io.internal.network.ReadSettings;
import io.github.hopt.io.internal.table.CellTable;
import io.github.hopt.io.internal.table.TableNumbers;
import io.github.hopt.io.internal.table.TableRow;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tells links from points in a table without known headings, by its first columns. */
final class UnheadedTable {
  private UnheadedTable() {}

  static NamedNetwork read(CellTable table, ReadSettings settings) {
    Optional<NamedNetwork> counted = CountedLinks.read(table, settings);
    if (counted.isPresent()) {
      return counted.get();
    }
    Columns columns = UnheadedRows.find(table).choosing(settings.columns);
    int first = UnheadedLinks.afterIndex(columns);
    boolean wide = columns.sample().stream().anyMatch(row -> row.width() > first + 2);
    // Most rows, not all: one bad coordinate must not turn points into edges.
    boolean numericSecond = columns.holdsMostlyNumbers(first + 1);
    if (wide && columns.sample().stream().noneMatch(TableRow::hasNumber)) {
      return pairsOfNames(columns, settings);
    }
    if (!wide) {
      return columns.holdsMostlyNumbers(first) && numericSecond
          ? pairsOfNumbers(columns, first, settings)
          : pairsOfNames(columns, settings);
    }
    if (numericSecond
        && UnheadedLinks.headedCost(columns, first + 2).isEmpty()
        && !UnheadedLinks.startsWithLabel(columns)) {
      if (columns.sample().size() > 1 && !columns.holdsNumbers(first)) {
        return PointListReader.unheaded(columns, OptionalInt.of(first), first + 1);
      }
      if (!looksLikeNumberedEdges(columns.sample(), first)) {
        TableRow row = columns.sample().get(0);
        throw table
            .file()
            .needsSetting(
                row.line(),
                "The row %s is ambiguous: it may be an edge, a point or part of a matrix."
                    .formatted(row.quoted()),
                "For edges give %s, and for points %s"
                    .formatted(
                        new LinkEnds(first, first + 1)
                            .setting(columns)
                            .with(Role.COST, columns.value(first + 2)),
                        columns
                            .setting(Role.NAME, first)
                            .with(Role.X, columns.value(first + 1))
                            .with(Role.Y, columns.value(first + 2))));
      }
    }
    return UnheadedLinks.read(columns, settings);
  }

  private static NamedNetwork pairsOfNumbers(Columns columns, int first, ReadSettings settings) {
    LinkEnds ends = new LinkEnds(first, first + 1);
    if (!NumberedEnds.of(columns, ends).arePlainlyLinks(first > 0)) {
      return PointListReader.unheaded(columns, OptionalInt.empty(), first);
    }
    columns.warn(
        "No header names the columns. They hold the numbers of nodes, so the rows are taken for links. For points, give "
            + columns.setting(Role.X, first, Role.Y, first + 1));
    return EdgeListReader.read(columns, ends, OptionalInt.empty(), settings);
  }

  /** Two words a line may be anything, and are links only if they hang together. */
  private static NamedNetwork pairsOfNames(Columns columns, ReadSettings settings) {
    int first = UnheadedLinks.startsWithLabel(columns) ? 1 : UnheadedLinks.afterIndex(columns);
    boolean prose =
        columns.table().separator() == ' '
            && columns.sample().stream().anyMatch(row -> row.width() != columns.width());
    Set<String> seen = new HashSet<>();
    boolean hangTogether =
        columns.anyRow(row -> !seen.add(row.cell(first)) || !seen.add(row.cell(first + 1)));
    boolean values = columns.holdsMostlyNumbers(first + 1) != columns.holdsMostlyNumbers(first);
    if (!hangTogether || values || prose) {
      throw UnheadedRows.unrecognised(columns.table());
    }
    return UnheadedLinks.read(columns, settings);
  }

  /** Rules out "1,37,52 / 2,49,49 / 3,52,64", which as edges would not hang together. */
  private static boolean looksLikeNumberedEdges(List<TableRow> rows, int first) {
    Set<Double> tails =
        rows.stream()
            .map(row -> TableNumbers.ungrouped(row.cell(first)))
            .collect(Collectors.toSet());
    double start = TableNumbers.ungrouped(rows.get(0).cell(first));
    boolean counted =
        IntStream.range(0, rows.size())
            .allMatch(
                index -> TableNumbers.ungrouped(rows.get(index).cell(first)) == start + index);
    long strangers =
        rows.stream()
            .map(row -> TableNumbers.ungrouped(row.cell(first + 1)))
            .filter(head -> !tails.contains(head))
            .distinct()
            .count();
    boolean whole =
        rows.stream()
            .flatMap(row -> row.cells().stream().skip(first).limit(2))
            .noneMatch(
                cell -> TableNumbers.ungrouped(cell) % 1 > 0 || TableNumbers.ungrouped(cell) < 0);
    return whole && !(counted && strangers > 1 && 2 * strangers > rows.size());
  }
}
