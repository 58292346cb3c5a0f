package io.github.hopt.io.internal.schema;

import io.github.hopt.io.internal.columns.Columns;
import io.github.hopt.io.internal.table.TableRow;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Where a square of costs lies in a table. It may have names above it, beside it, both or neither.
 *
 * @param firstLine the line of its first row of costs
 * @param nameColumn the column that names the rows, or -1
 * @param names the nodes
 * @param columns the column of each node
 * @param width the most cells that a row may have
 */
public record MatrixShape(
    long firstLine, int nameColumn, List<String> names, List<Integer> columns, int width) {
  /** The costs stand side by side, after the rows' names if {@code offset} is 1. */
  static MatrixShape of(long firstLine, int offset, List<String> names) {
    int width = offset + names.size();
    return new MatrixShape(
        firstLine, offset - 1, names, IntStream.range(offset, width).boxed().toList(), width);
  }

  /** The matrix whose columns this row names, after its corner. */
  static MatrixShape below(TableRow top) {
    return of(top.line() + 1, 1, top.cells().subList(1, top.width()));
  }

  Schema in(Columns table) {
    return new Schema.Matrix(table.from(firstLine), this);
  }
}
