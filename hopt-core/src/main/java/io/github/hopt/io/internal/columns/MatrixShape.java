package io.github.hopt.io.internal.columns;

import io.github.hopt.io.internal.table.CellTable;
import io.github.hopt.io.internal.table.Placeholders;
import io.github.hopt.io.internal.table.TableNumbers;
import io.github.hopt.io.internal.table.TableRow;
import io.github.hopt.io.internal.text.Limits;
import io.github.hopt.io.internal.text.Names;
import io.github.hopt.io.internal.text.Numbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Where a cost matrix lies in a table. It may have names above it, beside it, both or neither.
 *
 * @param firstLine the line of its first row of costs
 * @param nameColumn the column that names the rows, if one does
 * @param names the nodes
 * @param columns the column of each node
 * @param width the most cells that a row may have
 */
public record MatrixShape(
    long firstLine, OptionalInt nameColumn, List<String> names, List<Integer> columns, int width) {

  private static final Pattern MANGLED = Pattern.compile("^X[\\d.]|\\p{L}\\.");

  public IntPredicate isCostColumn() {
    return Set.copyOf(columns)::contains;
  }

  /** Finds a row of names that come again at one end of the rows below. */
  public static Optional<MatrixShape> byNames(CellTable table) {
    List<TableRow> head = table.head();
    for (int index = 0; index + 1 < head.size(); index++) {
      List<TableRow> below = head.subList(index + 1, head.size());
      TableRow top = namedLikeRows(table, head.get(index), below.get(0));
      // Below a wider header, an empty last cell is a missing value and no corner.
      boolean data = index > 0 && top.hasNumber() && head.get(index - 1).width() > top.width();
      Optional<MatrixShape> shape =
          named(withCorner(top, below), below, 0)
              .or(
                  () ->
                      data || top.width() < 2
                          ? Optional.empty()
                          : named(top, below, below.get(0).width() - 1));
      if (shape.isPresent() || (top.width() > 2 && top.hasNumber())) {
        return shape;
      }
    }
    return Optional.empty();
  }

  /** R leaves out the cell above the rows' names. */
  private static TableRow withCorner(TableRow top, List<TableRow> below) {
    TableRow next = below.get(0);
    // Numbers may be counts or a link, so all of them must come again.
    boolean names =
        top.hasNumber()
            ? top.width() > 2
                && below.size() > 2
                && IntStream.range(0, below.size())
                    .allMatch(node -> top.cell(node).equals(below.get(node).cell(0)))
            : top.cell(0).equals(next.cell(0));
    return names && next.fields() == top.fields() + 1 ? top.shifted() : top;
  }

  /** Undoes what R does to names in a header: "X1" or "V1" for 1, and "St..Gallen". */
  private static TableRow namedLikeRows(CellTable table, TableRow top, TableRow next) {
    String first = next.cell(0);
    boolean counted = first.equals("1") && top.cells().contains("V1");
    if (!counted && top.cells().stream().noneMatch(cell -> MANGLED.matcher(cell).find())) {
      return top;
    }
    Map<String, String> rowNames = new HashMap<>();
    Set<String> unchanged = new HashSet<>();
    table.visit(
        next.line(),
        row -> {
          rowNames.put(counted ? "V" + row.cell(0) : Headers.asInR(row.cell(0)), row.cell(0));
          unchanged.add(row.cell(0));
          return rowNames.size() <= top.width();
        });
    List<String> names =
        top.cells().stream()
            .map(cell -> unchanged.contains(cell) ? cell : rowNames.getOrDefault(cell, cell))
            .toList();
    return new TableRow(top.line(), names, top.fields());
  }

  /** The names above and beside the costs, where the corner between them holds a number. */
  public static Optional<MatrixShape> withNumberInCorner(CellTable table) {
    List<TableRow> head = table.head();
    if (head.size() < 4 || !head.get(0).isNumber(0)) {
      return Optional.empty();
    }
    TableRow top = head.get(0);
    int size = top.width() - 1;
    boolean named =
        Math.min(size + 1, CellTable.HEAD_ROWS) == head.size()
            && Set.copyOf(top.cells().subList(1, size + 1)).size() == size
            && IntStream.range(1, head.size())
                .allMatch(
                    node ->
                        head.get(node).cell(0).equals(top.cell(node))
                            && head.get(node).cell(node).equals(head.get(1).cell(1)));
    return named ? Optional.of(below(top)) : Optional.empty();
  }

  /** The matrix whose columns this row names, after its corner. */
  public static MatrixShape below(TableRow top) {
    return new MatrixShape(
        top.line() + 1,
        OptionalInt.of(0),
        top.cells().subList(1, top.width()),
        IntStream.range(1, top.width()).boxed().toList(),
        top.width());
  }

  /** Whether this is rather a data frame of links or points, with numbered rows and columns. */
  public boolean isDataFrame(CellTable table) {
    List<TableRow> rows = Columns.unheaded(table, firstLine).sample();
    if (!nameColumn.equals(OptionalInt.of(0))
        || !TableRow.of(0, names).countsColumns()
        || rows.isEmpty()) {
      return false;
    }
    boolean words =
        rows.stream()
            .allMatch(
                row ->
                    !row.isNumber(1)
                        && !Placeholders.isBlank(row.cell(1))
                        && !row.cell(1).matches("(?i)true|false"));
    boolean square =
        rows.size() == names.size()
            && (hasFillerDiagonal(rows, 1, names.size())
                || (rows.size() > 1 && rows.get(0).cell(2).equals(rows.get(1).cell(1))));
    boolean zeroDiagonal =
        IntStream.range(0, Math.min(rows.size(), names.size()))
            .allMatch(node -> TableNumbers.ungrouped(rows.get(node).cell(node + 1)) == 0);
    return words || (names.size() <= 3 && !square && !zeroDiagonal);
  }

  private static Optional<MatrixShape> named(TableRow top, List<TableRow> below, int nameColumn) {
    List<Integer> columns =
        IntStream.range(0, top.width())
            .filter(column -> column != nameColumn && !holdsNotes(below, column, top, nameColumn))
            .boxed()
            .toList();
    List<String> names = columns.stream().map(top::cell).toList();
    long numbers = names.stream().filter(TableNumbers::isNumber).count();
    boolean emptyCorner =
        top.cell(nameColumn).isEmpty() || top.cell(nameColumn).equals("Unnamed: 0");
    boolean likeAnEdge = numbers > 0 && (numbers < names.size() || numbers < 3);
    List<String> lowerCase = names.stream().map(Numbers::asWhole).map(Names::lowerCase).toList();
    long repeated =
        below.stream()
            .limit(3)
            .map(row -> Names.lowerCase(Numbers.asWhole(row.cell(nameColumn))))
            .filter(name -> !name.isEmpty() && lowerCase.contains(name))
            .distinct()
            .count();
    boolean matrix =
        emptyCorner
            ? repeated > (numbers > 0 && numbers < names.size() ? 1 : 0)
            : repeated > 1 && !top.isNumber(nameColumn) && !likeAnEdge;
    int width = Math.max(top.width(), nameColumn + 1);
    return matrix
        ? Optional.of(
            new MatrixShape(top.line() + 1, OptionalInt.of(nameColumn), names, columns, width))
        : Optional.empty();
  }

  /** Whether the column has words and no numbers, and its heading names no row. */
  private static boolean holdsNotes(List<TableRow> rows, int column, TableRow top, int nameColumn) {
    return rows.stream().anyMatch(row -> !Placeholders.isBlank(row.cell(column)))
        && rows.stream().noneMatch(row -> row.isNumber(column))
        && rows.stream().noneMatch(row -> row.cell(nameColumn).equalsIgnoreCase(top.cell(column)));
  }

  /** Finds a diagonal that holds one filler, as no list of edges or points would. */
  public static Optional<MatrixShape> byDiagonal(CellTable table) {
    List<TableRow> head = table.head();
    int fields = head.stream().mapToInt(TableRow::fields).max().orElse(0);
    List<TableRow> rows = head.stream().dropWhile(row -> isHeading(row, fields)).toList();
    return withDiagonal(table, rows).or(() -> belowColumnNumbers(table, rows));
  }

  /** A first row of numbers that does not fit the diagonal may name the columns. */
  private static Optional<MatrixShape> belowColumnNumbers(CellTable table, List<TableRow> rows) {
    if (rows.size() < 3) {
      return Optional.empty();
    }
    TableRow top = rows.get(0);
    List<TableRow> below = rows.subList(1, rows.size());
    boolean numbered =
        top.countsColumns()
            ? top.width() > 3 || rows.get(1).cell(1).equals(rows.get(2).cell(0))
            : top.width() > 2
                && Set.copyOf(top.cells()).size() == top.width()
                && isSymmetricSquare(below, 0, top.width());
    return numbered ? withDiagonal(table, below) : Optional.empty();
  }

  /** A matrix under names such as "Site A" and "Site B", which could head the ends of links. */
  public static Optional<MatrixShape> belowNamesLikeEnds(CellTable table) {
    return LinkEnds.header(table)
        .filter(
            columns ->
                columns.width() > 2
                    && Role.COST.all(columns.headings()).stream()
                        .allMatch(column -> columns.width() > 3)
                    && isSymmetricSquare(columns.sample(), 0, columns.width()))
        .flatMap(columns -> withDiagonal(table, columns.sample()));
  }

  /** As far as the first rows show. */
  private static boolean isSymmetricSquare(List<TableRow> rows, int offset, int size) {
    return rows.size() <= size
        && rows.size() >= Math.min(size, CellTable.HEAD_ROWS - 1)
        && IntStream.range(0, rows.size())
            .allMatch(
                row ->
                    IntStream.range(0, row)
                        .allMatch(
                            column ->
                                rows.get(row)
                                    .cell(offset + column)
                                    .equals(rows.get(column).cell(offset + row))));
  }

  private static Optional<MatrixShape> withDiagonal(CellTable table, List<TableRow> rows) {
    List<TableRow> head = table.head();
    if (rows.size() < 2) {
      return Optional.empty();
    }
    int cells = rows.stream().mapToInt(TableRow::width).max().orElse(0);
    boolean words =
        rows.stream().noneMatch(row -> row.isNumber(0) || Placeholders.isBlank(row.cell(0)));
    boolean numbers =
        cells > 4
            && rows.stream().map(row -> row.cell(0)).distinct().count() == rows.size()
            && isSymmetricSquare(rows, 1, cells - 1);
    int offset = words || numbers ? 1 : 0;
    int widest = cells - offset;
    if (!hasFillerDiagonal(rows, offset, widest)) {
      return Optional.empty();
    }
    long firstLine = rows.get(0).line();
    TableRow top = head.get(Math.max(0, head.size() - rows.size() - 1));
    List<String> names =
        top.line() < firstLine && top.width() >= widest + offset
            ? top.cells().subList(offset, top.width())
            : namesOfRows(table, firstLine, offset, widest);
    int width = offset + names.size();
    return Optional.of(
        new MatrixShape(
            firstLine,
            offset == 1 ? OptionalInt.of(0) : OptionalInt.empty(),
            names,
            IntStream.range(offset, width).boxed().toList(),
            width));
  }

  private static boolean isHeading(TableRow row, int fields) {
    return !row.hasNumber() || (row.fields() == 1 && fields > 1 && !row.cell(0).equals("0"));
  }

  private static boolean hasFillerDiagonal(List<TableRow> rows, int offset, int size) {
    int seen = Math.min(rows.size(), size);
    if (seen < 2) {
      return false;
    }
    String filler = rows.get(0).cell(offset);
    boolean constant =
        IntStream.range(0, seen)
            .allMatch(node -> rows.get(node).cell(offset + node).equals(filler));
    boolean symmetric = rows.get(0).cell(offset + 1).equals(rows.get(1).cell(offset));
    // A few edges or points can have such a diagonal by chance.
    boolean square = rows.size() == size;
    boolean zero = TableNumbers.ungrouped(filler) == 0;
    boolean telling =
        switch (size) {
          case 2 -> square && symmetric && zero;
          case 3 -> square && (symmetric || zero || Placeholders.isBlank(filler));
          case 4 -> square || symmetric;
          default -> seen > 3 || symmetric;
        };
    return constant && telling;
  }

  private static List<String> namesOfRows(CellTable table, long firstLine, int offset, int widest) {
    List<String> names = new ArrayList<>();
    table.visit(
        firstLine,
        row ->
            names.add(offset == 1 ? row.cell(0) : Integer.toString(names.size() + 1))
                && names.size() <= Limits.COMPLETE_NODES);
    // Columns without a row count too, so that the reader reports the rows as missing.
    while (names.size() < widest) {
      names.add(Integer.toString(names.size() + 1));
    }
    return names;
  }
}
