package io.github.hopt.io.internal.schema;

import io.github.hopt.io.internal.columns.Columns;
import io.github.hopt.io.internal.columns.Headers;
import io.github.hopt.io.internal.columns.LinkEnds;
import io.github.hopt.io.internal.columns.Role;
import io.github.hopt.io.internal.table.CellTable;
import io.github.hopt.io.internal.table.Placeholders;
import io.github.hopt.io.internal.table.TableNumbers;
import io.github.hopt.io.internal.table.TableRow;
import io.github.hopt.io.internal.text.Limits;
import io.github.hopt.io.internal.text.NodeFinder;
import io.github.hopt.io.internal.text.Numbers;
import io.github.hopt.problem.Message;
import io.github.hopt.problem.Remedy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Proposes a square of costs, by the names above and beside it or by its diagonal. */
final class MatrixDetector {
  private static final Pattern MANGLED = Pattern.compile("^X[\\d.]|\\p{L}\\.");

  private final Columns table;
  private final List<TableRow> head;

  private MatrixDetector(Columns table) {
    this.table = table;
    this.head = table.head();
  }

  static Optional<Proposal> byNames(Columns table) {
    MatrixDetector detector = new MatrixDetector(table);
    return detector
        .withRepeatedNames()
        .filter(shape -> !detector.isDataFrame(shape))
        .map(shape -> RectangleDetector.insteadOf(table, shape).orElse(shape.in(table)))
        .or(() -> RectangleDetector.fromQgis(table))
        .or(() -> detector.belowNamesLikeEnds().map(shape -> shape.in(table)))
        .map(Proposal::of);
  }

  static Optional<Proposal> byDiagonal(Columns table) {
    Message advice =
        Message.of(
            "The table is taken for a matrix. For links, give %s",
            table.choices().offer("from=1,to=2,cost=3"));
    return new MatrixDetector(table).unnamed().map(shape -> new Proposal(shape.in(table), advice));
  }

  /** Finds a row of names that come again at one end of the rows below. */
  private Optional<MatrixShape> withRepeatedNames() {
    for (int index = 0; index + 1 < head.size(); index++) {
      List<TableRow> below = head.subList(index + 1, head.size());
      TableRow top = namedLikeRows(head.get(index), below.get(0));
      // Below a wider header, an empty last cell is a missing value and no corner.
      boolean data =
          top.width() < 2
              || (index > 0 && top.hasNumber() && head.get(index - 1).width() > top.width());
      Optional<MatrixShape> shape =
          named(withCorner(top, below), below, 0)
              .or(() -> data ? Optional.empty() : named(top, below, below.get(0).width() - 1));
      if (shape.isPresent() || (top.width() > 2 && top.hasNumber())) {
        return shape;
      }
    }
    return Optional.empty();
  }

  /** R leaves out the cell above the rows' names. */
  private static TableRow withCorner(TableRow top, List<TableRow> below) {
    // Numbers may be counts or a link, so all of them must come again.
    boolean enough = !top.hasNumber() || (top.width() > 2 && below.size() > 2);
    boolean names =
        IntStream.range(0, top.hasNumber() ? below.size() : 1)
            .allMatch(node -> top.cell(node).equals(below.get(node).cell(0)));
    return enough && names && below.get(0).fields() == top.fields() + 1 ? top.shifted() : top;
  }

  /** Undoes what R does to names in a header: "X1" or "V1" for 1, and "St..Gallen". */
  private TableRow namedLikeRows(TableRow top, TableRow next) {
    boolean counted = next.cell(0).equals("1") && top.cells().contains("V1");
    if (!counted && top.cells().stream().noneMatch(MANGLED.asPredicate())) {
      return top;
    }
    Map<String, String> rowNames = new HashMap<>();
    List<String> names =
        table.table().from(next.line()).limit(top.width() + 1L).map(row -> row.cell(0)).toList();
    names.forEach(name -> rowNames.put(counted ? "V" + name : Headers.asInR(name), name));
    names.forEach(name -> rowNames.put(name, name));
    return new TableRow(
        top.line(),
        top.cells().stream().map(cell -> rowNames.getOrDefault(cell, cell)).toList(),
        top.fields());
  }

  private static Optional<MatrixShape> named(TableRow top, List<TableRow> below, int nameColumn) {
    List<Integer> columns =
        IntStream.range(0, top.width())
            .filter(column -> column != nameColumn && !holdsNotes(below, column, top, nameColumn))
            .boxed()
            .toList();
    List<String> names = columns.stream().map(top::cell).toList();
    long numbers = names.stream().filter(TableNumbers::isNumber).count();
    boolean mixed = numbers > 0 && numbers < names.size();
    List<String> looks = names.stream().map(NodeFinder::look).toList();
    long repeated =
        below.stream()
            .limit(3)
            .map(row -> NodeFinder.look(row.cell(nameColumn)))
            .filter(name -> !name.isEmpty() && looks.contains(name))
            .distinct()
            .count();
    boolean matrix =
        top.cell(nameColumn).matches("|Unnamed: 0")
            ? repeated > (mixed ? 1 : 0)
            : repeated > 1 && !top.isNumber(nameColumn) && !mixed && (numbers == 0 || numbers > 2);
    return Optional.of(
            new MatrixShape(
                top.line() + 1, nameColumn, names, columns, Math.max(top.width(), nameColumn + 1)))
        .filter(shape -> matrix);
  }

  /** Whether the column has words and no numbers, and its heading names no row. */
  private static boolean holdsNotes(List<TableRow> rows, int column, TableRow top, int nameColumn) {
    return rows.stream().anyMatch(row -> !Placeholders.isBlank(row.cell(column)))
        && rows.stream()
            .noneMatch(
                row ->
                    row.isNumber(column)
                        || row.cell(nameColumn).equalsIgnoreCase(top.cell(column)));
  }

  /** Whether this is rather a data frame of links or points, with numbered rows and columns. */
  private boolean isDataFrame(MatrixShape shape) {
    List<TableRow> rows = table.from(shape.firstLine()).sample();
    int size = shape.names().size();
    if (shape.nameColumn() != 0
        || !TableRow.of(0, shape.names()).countsColumns()
        || rows.isEmpty()) {
      return false;
    }
    boolean words =
        rows.stream()
            .noneMatch(
                row ->
                    row.isNumber(1)
                        || Placeholders.isBlank(row.cell(1))
                        || row.cell(1).matches("(?i)true|false"));
    boolean square =
        rows.size() == size
            && (hasFillerDiagonal(rows, 1, size)
                || (size > 1 && rows.get(0).cell(2).equals(rows.get(1).cell(1))));
    boolean zeroDiagonal =
        IntStream.range(0, Math.min(rows.size(), size))
            .allMatch(node -> TableNumbers.ungrouped(rows.get(node).cell(node + 1)) == 0);
    return words || (size <= 3 && !square && !zeroDiagonal);
  }

  /** A matrix under names such as "Site A" and "Site B", which could head the ends of links. */
  private Optional<MatrixShape> belowNamesLikeEnds() {
    return LinkEnds.header(table)
        .filter(columns -> columns.width() > (Role.COST.all(columns.headings()).isEmpty() ? 2 : 3))
        .filter(columns -> isSymmetricSquare(columns.sample(), 0, columns.width()))
        .flatMap(columns -> withDiagonal(columns.sample()));
  }

  /** With a 0 in the corner, names above and beside a matrix look like one more node's costs. */
  private Optional<MatrixShape> unnamed() {
    int fields = head.stream().mapToInt(TableRow::fields).max().orElse(0);
    List<TableRow> rows =
        head.stream()
            .dropWhile(
                row ->
                    !row.hasNumber()
                        || (row.fields() == 1 && fields > 1 && !row.cell(0).equals("0")))
            .toList();
    Optional<MatrixShape> plain = withDiagonal(rows).or(() -> belowColumnNumbers(rows));
    if (!hasNumberInCorner()) {
      return plain;
    }
    TableRow top = head.get(0);
    Remedy named = table.choices().offer("name=1");
    List<String> names = top.cells().subList(1, top.width());
    if (plain.isEmpty()) {
      table.warn(
          top,
          "%s is taken for the names of a matrix's columns, after a number in the corner."
              + Columns.CONFIRM,
          top.quoted(),
          named);
    } else if (names.stream().allMatch(Numbers::isDigits)
        && names.equals(
            names.stream().sorted(Comparator.comparingDouble(Numbers::parse)).toList())) {
      table.warn(
          top,
          "%s is taken for the costs of a matrix's first node. If the first row and column hold names, give %s",
          top.quoted(),
          named);
    }
    return plain.or(() -> Optional.of(MatrixShape.below(top)));
  }

  private boolean hasNumberInCorner() {
    if (head.size() < 4 || !head.get(0).isNumber(0)) {
      return false;
    }
    TableRow top = head.get(0);
    return Math.min(top.width(), CellTable.HEAD_ROWS) == head.size()
        && Set.copyOf(top.cells().subList(1, top.width())).size() == top.width() - 1
        && IntStream.range(1, head.size())
            .allMatch(
                node ->
                    head.get(node).cell(0).equals(top.cell(node))
                        && head.get(node).cell(node).equals(head.get(1).cell(1)));
  }

  /** A first row of numbers that does not fit the diagonal may name the columns. */
  private Optional<MatrixShape> belowColumnNumbers(List<TableRow> rows) {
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
    return numbered ? withDiagonal(below) : Optional.empty();
  }

  /** As far as the first rows show. */
  private static boolean isSymmetricSquare(List<TableRow> rows, int offset, int size) {
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < row; column++) {
        if (!rows.get(row).cell(offset + column).equals(rows.get(column).cell(offset + row))) {
          return false;
        }
      }
    }
    return rows.size() <= size && rows.size() >= Math.min(size, CellTable.HEAD_ROWS - 1);
  }

  /** Finds a diagonal that holds one filler, as no list of links or points would. */
  private Optional<MatrixShape> withDiagonal(List<TableRow> rows) {
    int cells = rows.stream().mapToInt(TableRow::width).max().orElse(0);
    boolean words =
        rows.stream().noneMatch(row -> row.isNumber(0) || Placeholders.isBlank(row.cell(0)));
    boolean numbers =
        cells > 4
            && rows.stream().map(row -> row.cell(0)).distinct().count() == rows.size()
            && isSymmetricSquare(rows, 1, cells - 1);
    int offset = words || numbers ? 1 : 0;
    if (!hasFillerDiagonal(rows, offset, cells - offset)) {
      return Optional.empty();
    }
    long firstLine = rows.get(0).line();
    List<String> names =
        table
            .above(rows.get(0))
            .filter(top -> top.width() >= cells)
            .map(top -> top.cells().subList(offset, top.width()))
            .orElseGet(() -> namesOfRows(firstLine, offset, cells - offset));
    return Optional.of(MatrixShape.of(firstLine, offset, names));
  }

  private static boolean hasFillerDiagonal(List<TableRow> rows, int offset, int size) {
    int seen = Math.min(rows.size(), size);
    if (seen < 2) {
      return false;
    }
    String filler = rows.get(0).cell(offset);
    boolean symmetric = rows.get(0).cell(offset + 1).equals(rows.get(1).cell(offset));
    // A few links or points can have such a diagonal by chance.
    boolean square = rows.size() == size;
    boolean zero = TableNumbers.ungrouped(filler) == 0;
    boolean telling =
        switch (size) {
          case 2 -> square && symmetric && zero;
          case 3 -> square && (symmetric || zero || Placeholders.isBlank(filler));
          case 4 -> square || symmetric;
          default -> seen > 3 || symmetric;
        };
    return telling
        && IntStream.range(0, seen)
            .allMatch(node -> rows.get(node).cell(offset + node).equals(filler));
  }

  private List<String> namesOfRows(long firstLine, int offset, int widest) {
    List<String> names = new ArrayList<>();
    table
        .table()
        .from(firstLine)
        .limit(Limits.COMPLETE_NODES + 1L)
        .forEach(row -> names.add(offset == 1 ? row.cell(0) : Integer.toString(names.size() + 1)));
    // Columns without a row count too, so that the reader reports the rows as missing.
    while (names.size() < widest) {
      names.add(Integer.toString(names.size() + 1));
    }
    return names;
  }
}
