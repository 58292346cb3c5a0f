package io.github.hopt.io.internal.format;

import io.github.hopt.io.internal.columns.ColumnChoices;
import io.github.hopt.io.internal.columns.Columns;
import io.github.hopt.io.internal.columns.LinkEnds;
import io.github.hopt.io.internal.table.CellTable;
import io.github.hopt.io.internal.table.Workbook;
import io.github.hopt.io.internal.text.InputFile;
import io.github.hopt.io.internal.text.Names;
import io.github.hopt.io.internal.text.Numbers;
import io.github.hopt.problem.Message;
import io.github.hopt.problem.Remedy;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Chooses among the sheets of a workbook: the one that the user names, or else by what they hold.
 */
final class Sheets {
  private static final int MOST_LISTED = 10;

  private final InputFile file;
  private final Workbook workbook;

  Sheets(InputFile file, byte[] bytes) {
    this.file = file;
    this.workbook = new Workbook(file, bytes);
  }

  CellTable table(Workbook.Sheet sheet) {
    return workbook.table(sheet);
  }

  /** A workbook that is its own table of nodes may have those first, and the links next. */
  Workbook.Sheet ofNetwork(String wanted, boolean hasNodes) {
    return wanted.isEmpty()
        ? first(sheet -> true, hasNodes ? 2 : 0, this::holdsLinks)
        : named(wanted);
  }

  /** A sheet of links says nothing of single nodes, though its costs would pass for theirs. */
  Workbook.Sheet ofNodes(String wanted, Optional<Workbook.Sheet> taken) {
    return wanted.isEmpty()
        ? first(
            sheet -> !taken.equals(Optional.of(sheet)),
            Integer.MAX_VALUE,
            sheet -> !holdsLinks(sheet))
        : named(wanted);
  }

  boolean holdsLinks(Workbook.Sheet sheet) {
    return LinkEnds.header(Columns.of(table(sheet), ColumnChoices.NONE)).isPresent();
  }

  /** Says how to read the next sheet with data instead of this one, if there is one. */
  Optional<Message> offerNext(Workbook.Sheet read) {
    return workbook.sheets().stream()
        .skip(read.position())
        .filter(sheet -> sheet.visible() && workbook.hasRows(sheet))
        .findFirst()
        .map(next -> Message.of("For %s, give %s", Names.quote(next.name()), remedy(next)));
  }

  /** The first open sheet with a table, unless one of the first {@code compared} is preferred. */
  private Workbook.Sheet first(
      Predicate<Workbook.Sheet> open, int compared, Predicate<Workbook.Sheet> preferred) {
    List<Workbook.Sheet> sheets =
        workbook.sheets().stream().filter(Workbook.Sheet::visible).filter(open).toList();
    // A cover sheet of notes has no row of two cells.
    Predicate<Workbook.Sheet> holdsTable =
        sheet -> table(sheet).head().stream().filter(row -> row.width() > 1).count() > 1;
    return sheets.stream()
        .filter(holdsTable)
        .limit(compared)
        .filter(preferred)
        .findFirst()
        .or(() -> sheets.stream().filter(holdsTable).findFirst())
        .or(() -> sheets.stream().filter(sheet -> table(sheet).head().size() > 1).findFirst())
        .orElseThrow(
            () ->
                file.error(
                    "No %ssheet holds a table. Add the data, and save the workbook again.",
                    workbook.sheets().stream().allMatch(open) ? "" : "other "));
  }

  private Workbook.Sheet named(String wanted) {
    List<Workbook.Sheet> sheets = workbook.sheets();
    List<String> names = sheets.stream().map(Workbook.Sheet::name).toList();
    int byName =
        names.stream().map(Names::trim).map(Names::plain).toList().indexOf(Names.plain(wanted));
    double position =
        byName >= 0 ? byName + 1 : Numbers.isDigits(wanted) ? Numbers.parse(wanted) : 0;
    if (position >= 1 && position <= sheets.size()) {
      return sheets.get((int) position - 1);
    }
    Message nearest =
        Names.nearest(wanted, names)
            .map(name -> Message.of(" The nearest is %s", remedy(sheets.get(names.indexOf(name)))))
            .orElse(Message.NONE);
    throw file.error(
        "There is no sheet %s. The sheets are %s.%s",
        Names.quote(wanted), Names.listed(names, MOST_LISTED), nearest);
  }

  private static Remedy remedy(Workbook.Sheet sheet) {
    return new Remedy(
        "sheet",
        sheet.name().matches("[\\w.-]+") ? sheet.name() : Integer.toString(sheet.position()));
  }
}
