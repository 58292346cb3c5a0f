package io.github.hopt.io.internal.schema;

import io.github.hopt.io.internal.columns.Columns;
import io.github.hopt.io.internal.columns.Role;
import io.github.hopt.io.internal.table.Placeholders;
import io.github.hopt.io.internal.table.TableRow;
import io.github.hopt.io.internal.table.Wkt;
import io.github.hopt.io.internal.text.Names;
import io.github.hopt.problem.Message;
import io.github.hopt.problem.Remedy;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Names the points of a list. Where a name is blank or repeated, the points go by a column of keys
 * or by their number, and the names are only shown.
 *
 * @param names one a point, all different
 * @param labels one a point, to show; empty where there is none
 * @param column where the names stand, unless they are the points' numbers
 */
public record PointNames(List<String> names, List<String> labels, OptionalInt column) {

  public static PointNames of(Columns columns, List<TableRow> rows, OptionalInt nameColumn) {
    List<String> given =
        nameColumn.isEmpty()
            ? Collections.nCopies(rows.size(), "")
            : cells(rows, nameColumn.getAsInt());
    for (int point = 0; point < given.size() && !columns.areAttributes(); point++) {
      if (Placeholders.isTotal(given.get(point))) {
        throw columns.error(
            rows.get(point),
            "%s looks like a row of totals. Remove it, or rename the point.",
            rows.get(point).quoted());
      }
    }
    int fault = firstBlankOrRepeat(given);
    OptionalInt chosen = columns.chosen(Role.KEY);
    if (fault < 0 && chosen.isEmpty()) {
      return new PointNames(given, given, nameColumn);
    }
    IntPredicate differs = column -> firstBlankOrRepeat(cells(rows, column)) < 0;
    OptionalInt key =
        IntStream.concat(
                chosen.stream(),
                Role.KEY.all(columns.headings()).stream().mapToInt(Integer::intValue))
            .filter(differs)
            .findFirst();
    if (fault >= 0 && nameColumn.isPresent() && (chosen.isEmpty() || !key.equals(chosen))) {
      String found =
          given.get(fault).isEmpty()
              ? "This point has no name"
              : Names.quote(given.get(fault)) + " names two points";
      OptionalInt offered =
          key.isPresent()
              ? key
              : columns
                  .where(
                      column ->
                          !columns.holdsNumbers(column) && !columns.holdsOnly(column, Wkt::isPoint))
                  .filter(differs)
                  .findFirst();
      Message advice = Message.NONE;
      if (offered.isPresent()) {
        Remedy setting = columns.offer(offered.getAsInt(), Role.KEY);
        advice =
            key.isPresent()
                ? Message.of(Columns.CONFIRM, setting)
                : Message.of(" To go by %s, give %s", columns.heading(offered.getAsInt()), setting);
      }
      columns.warn(
          rows.get(fault),
          "%s, so the points go by %s, and their names are only shown.%s",
          found,
          key.isPresent() ? columns.heading(key.getAsInt()) : "their number from 1",
          advice);
    }
    return new PointNames(
        key.isPresent()
            ? cells(rows, key.getAsInt())
            : IntStream.rangeClosed(1, rows.size()).mapToObj(Integer::toString).toList(),
        given,
        key);
  }

  private static List<String> cells(List<TableRow> rows, int column) {
    return rows.stream().map(row -> row.cell(column)).toList();
  }

  private static int firstBlankOrRepeat(List<String> names) {
    Set<String> seen = new HashSet<>(Set.of(""));
    return IntStream.range(0, names.size())
        .filter(point -> !seen.add(names.get(point)))
        .findFirst()
        .orElse(-1);
  }
}
