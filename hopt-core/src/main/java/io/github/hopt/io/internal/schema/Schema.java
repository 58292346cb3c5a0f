package io.github.hopt.io.internal.schema;

import io.github.hopt.io.internal.columns.Columns;
import io.github.hopt.io.internal.columns.LineColumns;
import io.github.hopt.io.internal.columns.LinkColumns;
import io.github.hopt.io.internal.columns.LinkEnds;
import io.github.hopt.io.internal.columns.PositionColumns;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** What a table holds and where, so that a reader has nothing left to guess. */
public sealed interface Schema {
  /**
   * A link a row, between two named nodes.
   *
   * @param labels the columns of the names to show for the ends
   * @param numbered the nodes' names, if a line of counts gives them
   */
  record Links(
      Columns columns,
      LinkEnds ends,
      LinkColumns values,
      Optional<LinkEnds> labels,
      List<String> numbered)
      implements Schema {
    Links(Columns columns, LinkEnds ends, OptionalInt cost) {
      this(columns, ends, new LinkColumns(columns, cost, ends.both()), Optional.empty(), List.of());
    }

    /** The cost is found by its heading. */
    Links(Columns columns, LinkEnds ends) {
      this(
          columns,
          ends,
          LinkColumns.find(columns, ends.both()),
          TreeTable.labels(columns, ends),
          List.of());
    }
  }

  /** A line a row, whose ends have only coordinates. */
  record Lines(Columns columns, LineColumns geometry, LinkColumns values) implements Schema {}

  /** A point a row. */
  record Points(Columns columns, PositionColumns positions, OptionalInt name) implements Schema {}

  /** A square of costs. */
  record Matrix(Columns columns, MatrixShape shape) implements Schema {}

  /** Costs from the places that name the rows to those that name the columns. */
  record Rectangle(Columns columns) implements Schema {}
}
