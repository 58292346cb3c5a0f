package io.github.hopt.io;

import io.github.hopt.problem.Graph;
import io.github.hopt.problem.GraphBuilder;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** A square table of costs, with names above it, beside it, both or neither. */
final class CsvMatrixReader {
  private static final Set<String> NO_EDGE = Set.of("", "-", "–", "—");

  private final Table table;
  private final TextFile file;
  private final long firstLine;
  private final int offset;

  /** {@code offset} is 1 where each row starts with its name, else 0. */
  private CsvMatrixReader(Table table, long firstLine, int offset) {
    this.table = table;
    this.file = table.file();
    this.firstLine = firstLine;
    this.offset = offset;
  }

  /** Reads the table if the names in one row come again at the start of the rows below. */
  static Optional<Draft> withNamesTwice(Table table) {
    List<Row> head = table.head();
    for (int index = 0; index + 1 < head.size(); index++) {
      Row top = head.get(index);
      List<Row> below = head.subList(index + 1, Math.min(head.size(), index + 3));
      // R leaves out the corner cell.
      boolean corner =
          below.get(0).fields() != top.fields() + 1 || !top.cell(0).equals(below.get(0).cell(0));
      List<String> names = top.cells().subList(corner ? 1 : 0, top.width());
      long numbers = names.stream().filter(TableNumbers::isNumber).count();
      boolean likeAnEdge =
          !top.cell(0).isEmpty() && numbers > 0 && (numbers < names.size() || numbers < 3);
      if (!(corner && top.isNumber(0))
          && !likeAnEdge
          && (names.size() > 1 || top.cell(0).isEmpty())
          && below.size() == Math.min(2, names.size())
          && below.stream().allMatch(row -> names.contains(row.cell(0)))) {
        return Optional.of(new CsvMatrixReader(table, top.line() + 1, 1).read(names));
      }
      if (top.width() > 2 && top.hasNumber()) {
        break;
      }
    }
    return Optional.empty();
  }

  /** Reads the table if its diagonal holds one filler, as no list of edges or points would. */
  static Optional<Draft> byDiagonal(Table table) {
    List<Row> head = table.head();
    int fields = head.isEmpty() ? 0 : head.get(head.size() - 1).fields();
    int start = 0;
    while (start < head.size() && isHeading(head.get(start), fields)) {
      start++;
    }
    List<Row> rows = head.subList(start, head.size());
    if (rows.size() < 2) {
      return Optional.empty();
    }
    int offset = rows.stream().noneMatch(row -> row.isNumber(0) || row.cell(0).isEmpty()) ? 1 : 0;
    int size = rows.stream().mapToInt(Row::width).max().orElse(0) - offset;
    if (!hasFillerDiagonal(rows, offset, size)) {
      return Optional.empty();
    }
    CsvMatrixReader reader = new CsvMatrixReader(table, rows.get(0).line(), offset);
    Row top = head.get(Math.max(0, start - 1));
    if (start > 0 && top.width() >= size + offset) {
      return Optional.of(reader.read(top.cells().subList(offset, top.width())));
    }
    return Optional.of(reader.read(reader.namesOfRows(size)));
  }

  private static boolean isHeading(Row row, int fields) {
    return !row.hasNumber() || (row.fields() == 1 && fields > 1 && !row.cell(0).equals("0"));
  }

  private static boolean hasFillerDiagonal(List<Row> rows, int offset, int size) {
    int seen = Math.min(rows.size(), size);
    String filler = rows.get(0).cell(offset);
    boolean blank = NO_EDGE.contains(filler) || TableNumbers.ungrouped(filler) == 0;
    boolean symmetric = rows.get(0).cell(offset + 1).equals(rows.get(1).cell(offset));
    boolean constant =
        IntStream.range(0, seen)
            .allMatch(node -> rows.get(node).cell(offset + node).equals(filler));
    // Three edges or two points can have such a diagonal by chance.
    boolean telling = size > 3 ? seen > 3 || symmetric : rows.size() == size && blank;
    return seen > 1 && constant && (telling || (rows.size() == size && size == 3 && symmetric));
  }

  private List<String> namesOfRows(int widest) {
    List<String> names = new ArrayList<>();
    table.visit(
        firstLine,
        row ->
            names.add(offset == 1 ? row.cell(0) : Integer.toString(names.size() + 1))
                && names.size() <= Limits.COMPLETE_NODES);
    if (names.size() < widest) {
      throw notSquare(names.size(), widest);
    }
    return names;
  }

  private Draft read(List<String> names) {
    int size = names.size();
    if (size > Limits.COMPLETE_NODES) {
      throw file.error(Limits.exceeded("nodes in the matrix", Limits.COMPLETE_NODES));
    }
    GraphBuilder builder = Graph.builder();
    Set<String> distinct = new HashSet<>();
    for (String name : names) {
      if (name.isEmpty() || !distinct.add(name)) {
        throw file.error(
            "The matrix has the name %s twice or not at all. Give each node a name of its own."
                .formatted(Names.quote(name)));
      }
      builder.node(name);
    }
    double[][] costs = costs(new Names(builder.build()), size);
    return CostMatrix.read(file, "The matrix", builder, (row, column) -> costs[row][column]);
  }

  private double[][] costs(Names names, int size) {
    TableNumbers numbers = new TableNumbers(table, firstLine, column -> column >= offset);
    double[][] costs = new double[size][];
    List<Row> withZeros = new ArrayList<>();
    int[] rows = {0};
    table.visit(
        firstLine,
        row -> {
          int node = offset == 0 ? rows[0] : node(names, row);
          if (node >= size || costs[node] != null || row.width() > size + offset) {
            throw file.error(
                row.line(),
                "The matrix has %s nodes, so the row %s is one too many or too long. Correct it."
                    .formatted(size, row.quoted()));
          }
          costs[node] = new double[size];
          for (int other = 0; other < size; other++) {
            boolean edge = other != node && !NO_EDGE.contains(row.cell(offset + other));
            costs[node][other] = edge ? numbers.amount(row, offset + other, "cost") : Double.NaN;
            if (costs[node][other] == 0 && withZeros.isEmpty()) {
              withZeros.add(row);
            }
          }
          rows[0]++;
          return true;
        });
    if (rows[0] < size) {
      throw notSquare(rows[0], size);
    }
    for (Row row : withZeros) {
      file.warn(row.line(), "A 0 is a link that costs nothing. For no link, leave the cell empty.");
    }
    return costs;
  }

  private int node(Names names, Row row) {
    return names
        .find(row.cell(0))
        .orElseThrow(() -> file.error(row.line(), names.unknown("row's name", row.cell(0))));
  }

  private RuntimeException notSquare(int rows, int columns) {
    return file.error(
        "The matrix has %s columns, but %s rows. The file may be truncated."
            .formatted(columns, rows));
  }
}
