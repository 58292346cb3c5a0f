package io.github.hopt.io.internal.columns;

import io.github.hopt.io.internal.table.AttributeTable;
import io.github.hopt.io.internal.table.CellTable;
import io.github.hopt.io.internal.table.DecimalChoice;
import io.github.hopt.io.internal.table.Placeholders;
import io.github.hopt.io.internal.table.TableNumbers;
import io.github.hopt.io.internal.table.TableRow;
import io.github.hopt.io.internal.text.Names;
import io.github.hopt.io.internal.text.Numbers;
import io.github.hopt.problem.HoptException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The part of a table below its header, or the whole of a table that has none. */
public final class Columns {
  /** Ends a warning about a guess, before the setting that states the guess. */
  public static final String CONFIRM = " To confirm or change this, give ";

  // Later headings may be numbers, such as years.
  private static final int WORDS_IN_HEADER = 3;
  private static final int LISTED_HEADINGS = 300;
  private static final Pattern SAFE_IN_A_SHELL = Pattern.compile("[\\w.:/-]{1,40}");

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

  /** The rows below this header. */
  public static Columns below(CellTable table, TableRow header) {
    return new Columns(table, Optional.of(header), header.line() + 1, true, ColumnChoices.NONE);
  }

  /** The attributes of a graph format. */
  public static Columns of(AttributeTable attributes) {
    CellTable table = attributes.table();
    return below(table, table.head().get(0));
  }

  /** The rows below the header that names these two roles, in two columns. */
  public static Optional<Columns> headed(CellTable table, Role first, Role second) {
    return headed(table, row -> namesBoth(row, first, second));
  }

  static boolean namesBoth(TableRow row, Role first, Role second) {
    return first.column(row).isPresent()
        && second.column(row).isPresent()
        && !first.column(row).equals(second.column(row));
  }

  /** The rows below the fullest row of words that passes the test. */
  public static Optional<Columns> headed(CellTable table, Predicate<TableRow> isHeader) {
    // Rows of group names or export details may hold the words too, but are not as wide.
    return table.head().stream()
        .filter(row -> IntStream.range(0, WORDS_IN_HEADER).noneMatch(row::isNumber))
        .filter(isHeader)
        .max(
            Comparator.comparingLong(row -> row.cells().stream().filter(c -> !c.isEmpty()).count()))
        .map(row -> below(table, row));
  }

  /** The rows below the header that holds the most of the headings that the user names, if any. */
  public static Optional<Columns> headedAsChosen(CellTable table, ColumnChoices choices) {
    ToDoubleFunction<TableRow> held =
        row -> choices.headings().stream().filter(heading -> find(row, heading) >= 0).count();
    return table.head().stream()
        .filter(
            row -> row.width() > 1 || table.head().stream().allMatch(other -> other.width() == 1))
        .filter(row -> held.applyAsDouble(row) > 0)
        .max(Comparator.comparingDouble(held))
        .map(row -> below(table, row));
  }

  /** The rows from {@code first} on. A row of words just above is a header in other words. */
  public static Columns startingAt(CellTable table, TableRow first) {
    int index = table.head().indexOf(first);
    Optional<TableRow> above =
        Optional.ofNullable(index == 0 ? null : table.head().get(index - 1))
            .filter(row -> row.width() > 1);
    return new Columns(table, above, first.line(), false, ColumnChoices.NONE);
  }

  /** The rows from this line on. What stands above them is no header. */
  public static Columns unheaded(CellTable table, long firstLine) {
    return new Columns(table, Optional.empty(), firstLine, true, ColumnChoices.NONE);
  }

  /** The same rows, of which the user names some columns. */
  public Columns choosing(ColumnChoices chosen) {
    return new Columns(table, header, firstLine, named, chosen);
  }

  public CellTable table() {
    return table;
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

  /** Whether the header was found by its words, rather than by its place. */
  public boolean isNamed() {
    return named;
  }

  public boolean areAttributes() {
    return table.origin() == CellTable.Origin.ATTRIBUTES;
  }

  /** The number of columns, as far as the first rows show. */
  public int width() {
    return Math.max(
        headings().width(), sample().stream().mapToInt(TableRow::width).max().orElse(0));
  }

  /** The first rows of data. */
  public List<TableRow> sample() {
    return table.head().stream().filter(row -> row.line() >= firstLine).toList();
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

  public int count(int limit) {
    return table.count(firstLine, limit);
  }

  /** Whether any row of data passes the test. Stops at the first. */
  public boolean anyRow(Predicate<TableRow> test) {
    boolean[] found = {false};
    table.visit(
        firstLine,
        row -> {
          found[0] = isData(row) && test.test(row);
          return !found[0];
        });
    return found[0];
  }

  public TableNumbers numbers(List<Integer> columns) {
    return numbers(columns, choices.decimals());
  }

  public TableNumbers numbers(List<Integer> columns, DecimalChoice decimals) {
    return new TableNumbers(table, firstLine, columns::contains, decimals);
  }

  /** The column that the user names for a role: by its heading, else by its position from 1. */
  public OptionalInt chosen(Role role) {
    if (!choices.has(role)) {
      return OptionalInt.empty();
    }
    String value = choices.value(role).orElseThrow();
    int headed = find(headings(), value);
    if (headed >= 0) {
      return OptionalInt.of(headed);
    }
    double position = Numbers.isDigits(value) ? Numbers.parse(value) : 0;
    if (position >= 1 && position <= width()) {
      return OptionalInt.of((int) position - 1);
    }
    throw unknownColumn(role, value);
  }

  private static int find(TableRow header, String heading) {
    int exact = header.cells().indexOf(heading);
    return exact >= 0
        ? exact
        : IntStream.range(0, header.width())
            .filter(
                column ->
                    Names.plain(header.cell(column))
                        .replaceFirst("^#\\s*", "")
                        .equals(Names.plain(heading)))
            .findFirst()
            .orElse(-1);
  }

  private HoptException unknownColumn(Role role, String value) {
    List<String> known = headings().cells().stream().filter(cell -> !cell.isEmpty()).toList();
    String listed = known.stream().map(Names::quote).collect(Collectors.joining(", "));
    String kind = areAttributes() ? "attribute" : "column";
    String found =
        "hopt.columns gives %s for '%s', but there is no such %s."
            .formatted(Names.quote(value), ColumnChoices.word(role), kind);
    if (known.isEmpty()) {
      return table
          .file()
          .error(
              areAttributes()
                  ? found
                  : found + " The table has no header. Give a position from 1 to " + width() + ".");
    }
    int nearest = headings().cells().indexOf(Names.nearest(value, known).orElseThrow());
    String shown =
        listed.length() > LISTED_HEADINGS ? listed.substring(0, LISTED_HEADINGS) + "..." : listed;
    return needsSetting(
        "%s The %ss are %s.".formatted(found, kind, shown),
        "The nearest is " + setting(role, nearest));
  }

  /** The column of a role that the header names. Refuses two that have the same claim to it. */
  public int column(Role role) {
    if (choices.has(role)) {
      return chosen(role).orElseThrow();
    }
    List<Integer> columns = role.best(headings());
    if (columns.size() > 1 && role != Role.NODE) {
      throw ambiguous(
          role,
          "The %s is ambiguous: it may be the column %s or %s."
              .formatted(role.label(), heading(columns.get(0)), heading(columns.get(1))),
          columns.get(0));
    }
    return columns.get(0);
  }

  /** Like {@link #column}, with a warning if a column that is not taken has a weaker claim. */
  int columnAmongRivals(Role role, List<Integer> taken) {
    int column = column(role);
    role.all(headings()).stream()
        .filter(other -> other != column && !taken.contains(other) && !choices.has(role))
        .findFirst()
        .ifPresent(
            rival ->
                warn(
                    "Several columns could be the %s. %s is taken.%s"
                        .formatted(
                            role.label(),
                            heading(column),
                            role == Role.REVENUE
                                ? ""
                                : " For %s, give %s"
                                    .formatted(heading(rival), setting(role, rival)))));
    return column;
  }

  /** An error that ends with the setting for one of the candidates. Revenues have no setting. */
  HoptException ambiguous(Role role, String message, int candidate) {
    return role == Role.REVENUE
        ? table.error(headings(), message + " Head only the right one with 'revenue'.")
        : needsSetting(message, "Name the right one, as in " + setting(role, candidate));
  }

  public HoptException needsSetting(String message, String advice) {
    return table.file().needsSetting(headings().line(), message, advice);
  }

  /** A warning at the header, or else at the first row. */
  public void warn(String message) {
    table.warn(headings(), message);
  }

  /** The user's choices and this one, as a setting to paste. */
  public ColumnChoices setting(Role role, int column) {
    return choices.with(role, value(column));
  }

  /** The user's choices and these two, as a setting to paste. */
  public ColumnChoices setting(Role role, int column, Role second, int secondColumn) {
    return setting(role, column).with(second, value(secondColumn));
  }

  /** What names the column in a setting: its heading, unless that would need quotes. */
  public String value(int column) {
    String heading = headings().cell(column);
    boolean plain =
        SAFE_IN_A_SHELL.matcher(heading).matches() && find(headings(), heading) == column;
    return plain ? heading : Integer.toString(column + 1);
  }

  /** The column for a message: its heading in quotes, or its position. */
  public String heading(int column) {
    String heading = headings().cell(column);
    return heading.isEmpty() ? "column " + (column + 1) : Names.quote(heading);
  }

  /** Visits each row of data, whose numbers stand in the given columns. */
  public void forEach(List<Integer> numeric, Consumer<TableRow> visitor) {
    int fields = header.or(() -> sample().stream().findFirst()).map(TableRow::fields).orElse(0);
    for (TableRow above : table.head()) {
      boolean likeData =
          above.width() >= fields
              && (!named || (header.isPresent() && numeric.stream().anyMatch(above::isNumber)));
      if (likeData && above.line() < headings().line()) {
        table.warn(above, above.quoted() + " stands above the table and is ignored.");
      }
    }
    int[] visited = {0};
    SplitNumbers splitNumbers = new SplitNumbers(this, fields, numeric);
    table.visit(
        firstLine,
        row -> {
          if (isData(row)) {
            splitNumbers.check(row);
            visitor.accept(row);
            visited[0]++;
          }
          return true;
        });
    if (visited[0] == 0 && !areAttributes()) {
      throw table.file().error("There is a header, but no row below it. Add the data.");
    }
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

  /** The name in a cell that must have one. */
  public String name(TableRow row, int column) {
    if (row.cell(column).isEmpty()) {
      throw table.error(
          row,
          ("The row %s has no node in column %s."
                  + " Name one, or remove the row if it holds totals, units or a note.")
              .formatted(row.quoted(), column + 1));
    }
    if (row.cell(column).startsWith(Placeholders.UNCOMPUTED)) {
      throw table.error(row, "The node in column " + (column + 1) + " has no name yet.");
    }
    return row.cell(column);
  }
}
