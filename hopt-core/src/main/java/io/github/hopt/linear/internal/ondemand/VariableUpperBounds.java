package io.github.hopt.linear.internal.ondemand;

import io.github.hopt.internal.collect.IntList;
import io.github.hopt.linear.internal.model.LinkedGroups;
import io.github.hopt.linear.internal.model.Rows;
import io.github.hopt.linear.internal.model.SparseModel;

/**
 * Rows such as f ≤ x, in which a deferred variable at 0 forces all the others to 0. The others wait
 * with it, and what they would gain counts towards its reduced cost. This keeps flow models small.
 */
final class VariableUpperBounds {
  private final SparseModel model;
  private final Rows rows;
  private final Presolve presolve;
  private final LinkedGroups rowsByBounding;
  private final boolean[] bounded;

  VariableUpperBounds(SparseModel model, Presolve presolve) {
    this.model = model;
    this.rows = model.rows;
    this.presolve = presolve;
    rowsByBounding = new LinkedGroups(model.columnCount, rows.count);
    bounded = new boolean[model.columnCount];
  }

  /** Notes the row if it is such a bound; {@code direction} is 1 for a ≤ row and -1 for a ≥ row. */
  void consider(int row, int direction) {
    if ((direction > 0 ? rows.upper : rows.lower)[row] != 0) {
      return;
    }
    int bounding = SparseModel.NONE;
    for (int term = rows.starts[row]; term < rows.starts[row + 1]; term++) {
      int column = rows.columns[term];
      boolean allows = direction * rows.coefficients[term] < 0;
      if (allows != model.deferred[column]
          || (allows && bounding != SparseModel.NONE)
          || bounded[column]
          || model.lower[column] != 0
          || presolve.isInSubstitution(column)) {
        return;
      }
      bounding = allows ? column : bounding;
    }
    if (bounding != SparseModel.NONE) {
      rowsByBounding.add(bounding, row);
      for (int term = rows.starts[row]; term < rows.starts[row + 1]; term++) {
        bounded[rows.columns[term]] = rows.columns[term] != bounding;
      }
    }
  }

  /** Whether the column waits for a deferred one. */
  boolean isBounded(int column) {
    return bounded[column];
  }

  /** Adds the deferred column to the list, and all that wait for it. */
  void addWithBounded(int bounding, IntList columns) {
    columns.add(bounding);
    for (int row = rowsByBounding.first(bounding); row >= 0; row = rowsByBounding.next(row)) {
      for (int term = rows.starts[row]; term < rows.starts[row + 1]; term++) {
        if (rows.columns[term] != bounding) {
          columns.add(rows.columns[term]);
        }
      }
    }
  }

  /**
   * Gives each row of a bounding column that is left out the smallest dual at which no column under
   * it would pay.
   */
  void price(int bounding, Duals duals) {
    for (int row = rowsByBounding.first(bounding); row >= 0; row = rowsByBounding.next(row)) {
      double dual = 0;
      for (int term = rows.starts[row]; term < rows.starts[row + 1]; term++) {
        int column = rows.columns[term];
        if (column != bounding && duals.reducedCosts[column] < 0 && presolve.upper[column] > 0) {
          double needed = duals.reducedCosts[column] / rows.coefficients[term];
          dual = Math.abs(needed) > Math.abs(dual) ? needed : dual;
        }
      }
      duals.add(row, dual);
    }
  }
}
