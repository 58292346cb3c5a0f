package io.github.hopt.io.internal.format.tables;

import io.github.hopt.io.internal.columns.Columns;
import io.github.hopt.io.internal.columns.LinkValues;
import io.github.hopt.io.internal.network.CostMatrix;
import io.github.hopt.io.internal.network.NamedNetwork;
import io.github.hopt.io.internal.schema.MatrixShape;
import io.github.hopt.io.internal.schema.MatrixZeros;
import io.github.hopt.io.internal.schema.Schema;
import io.github.hopt.io.internal.table.Placeholders;
import io.github.hopt.io.internal.table.TableNumbers;
import io.github.hopt.io.internal.table.TableRow;
import io.github.hopt.io.internal.text.Limits;
import io.github.hopt.io.internal.text.Names;
import io.github.hopt.io.internal.text.NodeFinder;
import io.github.hopt.io.internal.text.Numbers;
import io.github.hopt.problem.Message;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;

/** Reads a table of costs, square or not. An empty cell, NA or inf is no link. */
final class CostTableReader {
  private final Columns table;
  private final TableNumbers numbers;
  private final NamedNetwork network;
  private Optional<MatrixZeros> zeros = Optional.empty();
  private int rowsRead;

  private CostTableReader(Columns table, IntPredicate isCost, String format) {
    this.table = table;
    this.numbers = table.numbers(isCost);
    this.network = new NamedNetwork(table.file(), format);
  }

  static NamedNetwork square(Schema.Matrix schema) {
    return new CostTableReader(
            schema.columns(), Set.copyOf(schema.shape().columns())::contains, "a matrix")
        .square(schema.shape());
  }

  static NamedNetwork rectangle(Columns columns) {
    return new CostTableReader(columns, column -> column > 0, "a rectangular matrix").rectangle();
  }

  private NamedNetwork square(MatrixShape shape) {
    int size = shape.names().size();
    if (size > Limits.COMPLETE_NODES) {
      throw table.file().error(Limits.exceeded("nodes in the matrix", Limits.COMPLETE_NODES));
    }
    for (String name : shape.names()) {
      if (name.isEmpty() || network.find(name).isPresent()) {
        throw table
            .file()
            .error(
                "The matrix has %s. Give each node a name of its own.",
                name.isEmpty() ? "an empty name" : "the name " + Names.quote(name) + " twice");
      }
      network.node(name);
    }

    NodeFinder names = network.finder();
    double[][] costs = new double[size][];
    table.table().from(shape.firstLine()).forEach(row -> addRow(row, shape, names, costs));
    if (rowsRead < size) {
      throw table
          .file()
          .error(
              "The matrix has %s columns, but %s rows. The file may be truncated.%s",
              size, rowsRead, noSquare(shape));
    }
    network.joinBy(
        new CostMatrix(
            "The matrix",
            zeros.map(found -> found.settle(costs)).orElse((row, column) -> costs[row][column])));
    network.unit(numbers.currency());
    return network;
  }

  private void addRow(TableRow row, MatrixShape shape, NodeFinder names, double[][] costs) {
    String name = row.cell(Math.max(0, shape.nameColumn()));
    int node = shape.nameColumn() < 0 ? rowsRead : names.find(name).orElse(-1);
    if (node < 0) {
      throw table.error(row, "%s%s", names.unknown("row's name", name), noSquare(shape));
    }
    if (node >= costs.length || costs[node] != null || row.width() > shape.width()) {
      throw table.error(
          row,
          "The matrix has %s nodes, so the row %s is one too many or too long. Correct it.",
          costs.length,
          row.quoted());
    }
    costs[node] = new double[costs.length];
    Arrays.setAll(
        costs[node], to -> to == node ? Double.NaN : cost(row, shape.columns().get(to), false));
    rowsRead++;
  }

  private Message noSquare(MatrixShape shape) {
    return shape.nameColumn() == 0
        ? Message.of(" If the matrix is no square, give %s", table.choices().offer("name=1"))
        : Message.NONE;
  }

  private NamedNetwork rectangle() {
    TableRow header = table.headings();
    boolean onlyZeroAndOne =
        !table.choices().has("missing")
            && !table.anyRow(
                row ->
                    !row.cells().stream().skip(1).allMatch(cell -> cell.matches("[01](\\.0)?|")));
    Set<String> rowNames = new HashSet<>();
    for (TableRow row : table.read(List.of())) {
      if (row.width() > header.width()) {
        throw table.error(row, "The row %s is longer than the header. Correct it.", row.quoted());
      }
      int from = network.node(table.name(row, 0));
      rowNames.add(row.cell(0));
      for (int column = 1; column < header.width(); column++) {
        int to = network.node(table.name(header, column));
        double cost = cost(row, column, from == to);
        if (onlyZeroAndOne ? cost > 0 : cost >= 0) {
          network.link(from, to, new LinkValues(row.line(), cost));
        }
      }
    }
    zeros.ifPresent(found -> found.mention(onlyZeroAndOne));
    long shared = header.cells().stream().skip(1).distinct().filter(rowNames::contains).count();
    String both = shared == 0 ? "" : "; a name on both sides is one node (" + shared + " are)";
    network.served(
        "Links join %s %s to %s columns%s."
            .formatted(
                rowNames.size(), rowNames.size() == 1 ? "row" : "rows", header.width() - 1, both));
    network.unit(numbers.currency());
    return network;
  }

  /** NaN for no link. */
  private double cost(TableRow row, int column, boolean isLoop) {
    String cell = row.cell(column);
    if (Placeholders.isBlank(cell)
        || table.choices().callsMissing(cell)
        || cell.equalsIgnoreCase("false")) {
      return Double.NaN;
    }
    if (cell.equalsIgnoreCase("true")) {
      return 1;
    }
    if (cell.equals("-1") || cell.chars().noneMatch(Character::isDigit)) {
      Message advice =
          cell.equals("-1")
              ? Message.of("give %s", table.choices().offer("missing=-1"))
              : Message.of("leave the cell empty.");
      throw table.error(
          row,
          "%s For no link, %s",
          Numbers.notAnAmount("cost in column " + (column + 1), cell, Numbers.parse(cell)),
          advice);
    }
    double cost = numbers.amount(row, column, "cost");
    if (cost == 0 && zeros.isEmpty() && !isLoop && !table.choices().has("missing")) {
      zeros = Optional.of(new MatrixZeros(table, row));
    }
    return cost;
  }
}
