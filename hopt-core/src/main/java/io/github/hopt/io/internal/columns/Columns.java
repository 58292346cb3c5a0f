package io.github.hopt.io.internal.columns;

import io.github.hopt.io.internal.table.CellTable;
import io.github.hopt.io.internal.table.Placeholders;
import io.github.hopt.io.internal.table.TableNumbers;
import io.github.hopt.io.internal.table.TableRow;
import io.github.hopt.io.internal.text.InputFile;
import io.github.hopt.io.internal.text.Names;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Remedy;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The rows of a table from some line on, with the header above them and what the user says about
 * them.
 */
public final class Columns {
  /** Ends a warning about a guess. Its value is the setting that states the guess. */
  public static final String CONFIRM = " To confirm or change this, give %s";

  // Later headings may be numbers, such as years.
  private static final int WORDS_IN_HEADER = 3;

  private final CellTable table;
  private final Optional<TableRow> header;
  private final long firstLine;
  // Whether the header was found by its words, rather than by its place.
  private final boolean named;
  private final ColumnChoices choices;

  private Columns(
      CellTable table,
      Optional<TableRow> header,
      long firstLine,
      boolean named,
      ColumnChoices choices) {
    this.table = table;
    this.header = header;
    this.firstLine = firstLine;
    this.named = named;
    this.choices = choices;
  }

  /** A whole table. Only that of a graph format's attributes has a known header. */
  public static Columns of(CellTable table, ColumnChoices choices) {
    Columns all = new Columns(table, Optional.empty(), 1, true, choices);
    return all.areAttributes() ? all.below(table.head().get(0)) : all;
  }

  public Columns below(TableRow top) {
    return new Columns(table, Optional.of(top), top.line() + 1, true, choices);
  }

  /** The rows from this line on. What stands above them is no header. */
  public Columns from(long line) {
    return new Columns(table, Optional.empty(), line, true, choices);
  }

  /** The rows from {@code first} on. A row of words just above is a header in other words. */
  public Columns startingAt(TableRow first) {
    return new Columns(
        table, above(first).filter(row -> row.width() > 1), first.line(), false, choices);
  }

  public Optional<TableRow> above(TableRow row) {
    return head().stream()
        .takeWhile(other -> other.line() < row.line())
        .reduce((upper, lower) -> lower);
  }

  /** The rows below the header that names these two roles, in two columns. */
  public Optional<Columns> headed(Role first, Role second) {
    return headed(row -> namesBoth(row, first, second));
  }

  /** The rows below the fullest row of words that passes the test. */
  public Optional<Columns> headed(Predicate<TableRow> isHeader) {
    // Rows of group names or export details may hold the words too, but are not as wide.
    return head().stream()
        .filter(row -> IntStream.range(0, WORDS_IN_HEADER).noneMatch(row::isNumber))
        .filter(isHeader)
        .max(
            Comparator.comparingLong(row -> row.cells().stream().filter(c -> !c.isEmpty()).count()))
        .map(this::below);
  }

  /** The rows below the header that holds the most of the headings that the user names, if any. */
  public Optional<Columns> headedAsChosen() {
    ToDoubleFunction<TableRow> held =
        row ->
            choices.headings().stream()
                .filter(heading -> ColumnNames.find(row, heading) >= 0)
                .count();
    return head().stream()
        .filter(row -> (row.width() > 1 || widest() == 1) && held.applyAsDouble(row) > 0)
        .max(Comparator.comparingDouble(held))
        .map(this::below);
  }

  public static boolean namesBoth(TableRow row, Role first, Role second) {
    return first.column(row).isPresent()
        && second.column(row).isPresent()
        && !first.column(row).equals(second.column(row));
  }

  public Columns choosing(ColumnChoices others) {
    return new Columns(table, header, firstLine, named, others);
  }

  public CellTable table() {
    return table;
  }

  public InputFile file() {
    return table.file();
  }

  public ColumnChoices choices() {
    return choices;
  }

  public Optional<TableRow> header() {
    return header;
  }

  /** The header, or a row without cells at the first line of data. */
  public TableRow headings() {
    return header.orElseGet(() -> new TableRow(firstLine, List.of(), 0));
  }

  /** Whether there is a header that was found by its words, rather than by its place. */
  public boolean isNamed() {
    return named && header.isPresent();
  }

  public boolean areAttributes() {
    return table.origin() == CellTable.Origin.ATTRIBUTES;
  }

  /** The first rows of the whole table. */
  public List<TableRow> head() {
    return table.head();
  }

  /** The most cells in one of the first rows of the whole table. */
  public int widest() {
    return head().stream().mapToInt(TableRow::width).max().orElse(0);
  }

  /** The number of columns, as far as the first rows show. */
  public int width() {
    return Math.max(
        headings().width(), sample().stream().mapToInt(TableRow::width).max().orElse(0));
  }

  /** The first rows of data. */
  public List<TableRow> sample() {
    return head().stream().filter(row -> row.line() >= firstLine).toList();
  }

  /** The columns that pass the test, from the left. */
  public IntStream where(IntPredicate test) {
    return IntStream.range(0, width()).filter(test);
  }

  /** What a column holds in the first rows. */
  public Set<String> cells(int column) {
    return sample().stream().map(row -> row.cell(column)).collect(Collectors.toSet());
  }

  /** Whether the column has values in the first rows, and all of them pass the test. */
  public boolean holdsOnly(int column, Predicate<String> test) {
    List<String> values =
        cells(column).stream().filter(cell -> !Placeholders.isBlank(cell)).toList();
    return !values.isEmpty() && values.stream().allMatch(test);
  }

  public boolean holdsNumbers(int column) {
    return sample().stream().anyMatch(row -> row.isNumber(column));
  }

  public boolean holdsMostlyNumbers(int column) {
    return 2 * sample().stream().filter(row -> row.isNumber(column)).count() > sample().size();
  }

  /** Whether the column has another value in each of the first rows. */
  public boolean differsInEachRow(int column) {
    return !cells(column).contains("") && cells(column).size() == sample().size();
  }

  /** Whether the column is 0, 1, 2, ... or 1, 2, 3, ... in the first rows. */
  public boolean countsRows(int column) {
    return TableRow.of(0, sample().stream().map(row -> row.cell(column)).toList()).countsColumns();
  }

  /** The number of rows, but no more than {@code limit + 1}. */
  public long count(int limit) {
    return table.from(firstLine).limit(limit + 1L).count();
  }

  /** The rows of data. */
  public Stream<TableRow> rows() {
    return table.from(firstLine).filter(this::isData);
  }

  public boolean anyRow(Predicate<TableRow> test) {
    return rows().anyMatch(test);
  }

  /**
   * The rows of data for a reader, whose numbers stand in the given columns. Warns of what it would
   * drop.
   */
  public Iterable<TableRow> read(List<Integer> numeric) {
    DroppedCells check = new DroppedCells(this, numeric);
    check.mentionRowsAbove(named);
    if (!areAttributes() && rows().findAny().isEmpty()) {
      throw file().error("There is a header, but no row below it. Add the data.");
    }
    return () -> rows().map(check::checked).iterator();
  }

  private boolean isData(TableRow row) {
    if (areAttributes()) {
      return true;
    }
    boolean repeatsHeader =
        header.isPresent() && header.get().cells().equals(row.cells()) && !row.countsColumns();
    boolean comment =
        row.cell(0).startsWith("#") && !row.hasNumber() && !row.cell(0).equals("#N/A");
    return !repeatsHeader && !comment;
  }

  public TableNumbers numbers(IntPredicate numeric) {
    return new TableNumbers(
        table,
        firstLine,
        numeric,
        choices.value("decimal"),
        mark -> choices.offerIfPossible("decimal=" + mark));
  }

  /** The name in a cell that must have one. */
  public String name(TableRow row, int column) {
    if (row.cell(column).isEmpty() || row.cell(column).startsWith(Placeholders.UNCOMPUTED)) {
      throw error(
          row,
          "The row %s has no node in column %s. Name one, or remove the row if it holds totals, units or a note.",
          row.quoted(),
          column + 1);
    }
    return row.cell(column);
  }

  public OptionalInt chosen(Role role) {
    return choices.has(role)
        ? OptionalInt.of(ColumnNames.chosen(this, role.word()))
        : OptionalInt.empty();
  }

  /**
   * The column of a role that the user or the header names. Refuses two that have the same claim to
   * it.
   */
  public int column(Role role) {
    if (choices.has(role)) {
      return chosen(role).orElseThrow();
    }
    List<Integer> columns = role.best(headings());
    if (columns.size() > 1 && role != Role.NODE) {
      throw ColumnNames.ambiguous(this, role, "it may be the column %s or %s", columns);
    }
    return columns.get(0);
  }

  /** An error at the header, or else at the first row. */
  public HoptException error(String text, Object... values) {
    return error(headings(), text, values);
  }

  public HoptException error(TableRow row, String text, Object... values) {
    return file().error(row.line(), text, values);
  }

  /** A warning at the header, or else at the first row. */
  public void warn(String text, Object... values) {
    warn(headings(), text, values);
  }

  public void warn(TableRow row, String text, Object... values) {
    file().warn(row.line(), text, values);
  }

  /** The setting to paste that gives these roles to the columns from {@code first} on. */
  public Remedy offer(int first, Role... roles) {
    return choices.offer(entries(first, roles));
  }

  /** The same for two columns anywhere. */
  public Remedy offer(Role role, int column, Role second, int secondColumn) {
    return choices.offer(entries(column, role) + "," + entries(secondColumn, second));
  }

  /** Such as "x=east,y=3", for the columns from {@code first} on. */
  public String entries(int first, Role... roles) {
    return IntStream.range(0, roles.length)
        .mapToObj(index -> roles[index].word() + "=" + ColumnNames.of(this, first + index))
        .collect(Collectors.joining(","));
  }

  /** The column for a message: its heading in quotes, or its position. */
  public String heading(int column) {
    String heading = headings().cell(column);
    return heading.isEmpty() ? "column " + (column + 1) : Names.quote(heading);
  }
}
