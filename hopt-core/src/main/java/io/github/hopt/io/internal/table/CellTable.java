package io.github.hopt.io.internal.table;

import io.github.hopt.io.internal.text.InputFile;
import io.github.hopt.problem.HoptException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Rows of cells: a text file, a sheet, or the attributes of a graph format's nodes or links. */
public final class CellTable {
  /** How many of the first rows are kept, to tell the layout from. */
  public static final int HEAD_ROWS = 60;

  /** Where the cells come from. Only in text is it open how numbers are written. */
  public enum Origin {
    TEXT,
    SHEET,
    ATTRIBUTES
  }

  private final InputFile file;
  private final Origin origin;
  private final char separator;
  // Gives the rows as often as it is asked, and reads no further than they are taken.
  private final Supplier<Stream<TableRow>> rows;
  private final List<TableRow> head = new ArrayList<>();

  /** The separator is a tab for cells that need none. */
  CellTable(InputFile file, Origin origin, char separator, Supplier<Stream<TableRow>> rows) {
    this.file = file;
    this.origin = origin;
    this.separator = separator;
    this.rows = rows;
    try {
      from(0).limit(HEAD_ROWS).forEach(head::add);
    } catch (HoptException misplacedQuotes) {
      // A wrong separator makes quotes look misplaced, which is no error yet.
    }
  }

  /** The same table with each row changed, those that are comments too. */
  public CellTable changed(UnaryOperator<TableRow> change) {
    return new CellTable(file, origin, separator, () -> rows.get().map(change));
  }

  public InputFile file() {
    return file;
  }

  public Origin origin() {
    return origin;
  }

  public char separator() {
    return separator;
  }

  /** The first rows, from which the layout is told. */
  public List<TableRow> head() {
    return head;
  }

  /** The comment just above the first row. */
  public Optional<TableRow> lastLeadingComment() {
    return rows.get().takeWhile(this::isComment).reduce((upper, lower) -> lower);
  }

  /** The rows from this line on, without the comments. */
  public Stream<TableRow> from(long line) {
    return rows.get().filter(row -> row.line() >= line && !isComment(row));
  }

  /** A row such as "#1,#2,5" or "# from,to,cost" is no comment. */
  private boolean isComment(TableRow row) {
    return origin != Origin.ATTRIBUTES
        && (row.cell(0).startsWith("#") || row.cell(0).startsWith("%"))
        && (separator == ' ' || row.width() == 1);
  }
}
