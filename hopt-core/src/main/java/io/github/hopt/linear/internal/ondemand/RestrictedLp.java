package io.github.hopt.linear.internal.ondemand;

import io.github.hopt.internal.collect.IntList;
import io.github.hopt.linear.Solution.Outcome;
import io.github.hopt.linear.internal.backend.Backend;
import io.github.hopt.linear.internal.model.Rows;
import io.github.hopt.linear.internal.model.SparseModel;
import io.github.hopt.linear.internal.ondemand.Presolve.Substitution;
import java.util.Arrays;

/**
 * The part of a presolved model that the backend holds. A column outside it rests at its lower
 * bound, which is 0 unless the column is fixed.
 */
final class RestrictedLp {
  /** The model's rows, in the backend's order. */
  final IntList heldRows = new IntList();

  private final SparseModel model;
  private final Rows rows;
  private final Presolve presolve;
  private final Backend backend;
  private final IntList heldColumns = new IntList();
  private final int[] places;
  // The coefficients of the row being added, by the backend's column. All 0 between rows.
  private final double[] merged;

  RestrictedLp(SparseModel model, Presolve presolve, Backend backend) {
    this.model = model;
    this.rows = model.rows;
    this.presolve = presolve;
    this.backend = backend;
    places = new int[model.columnCount];
    Arrays.fill(places, SparseModel.NONE);
    merged = new double[model.columnCount];
  }

  boolean holds(int column) {
    return places[column] != SparseModel.NONE;
  }

  /**
   * Adds those of the columns that can vary. Only those in no substitution may come after the first
   * row.
   */
  void addColumns(IntList columns) {
    int firstNew = heldColumns.size();
    for (int place = 0; place < columns.size(); place++) {
      int column = columns.get(place);
      if (!holds(column)
          && presolve.lower[column] < presolve.upper[column]
          && !presolve.isReplaced(column)) {
        double cost = presolve.withPartner(model.costs, column);
        places[column] =
            backend.addColumn(presolve.lower[column], presolve.upper[column], cost, false);
        heldColumns.add(column);
      }
    }
    for (int place = 0; place < heldRows.size(); place++) {
      int row = heldRows.get(place);
      for (int term = rows.starts[row]; term < rows.starts[row + 1]; term++) {
        if (places[rows.columns[term]] >= firstNew) {
          backend.setCoefficient(place, places[rows.columns[term]], rows.coefficients[term]);
        }
      }
    }
  }

  void addRow(int row) {
    double constant = 0;
    for (int term = rows.starts[row]; term < rows.starts[row + 1]; term++) {
      int column = rows.columns[term];
      double coefficient = rows.coefficients[term];
      if (presolve.isReplaced(column)) {
        Substitution substitution = presolve.substitution(column);
        constant += coefficient * substitution.shift();
        coefficient *= substitution.factor();
        column = substitution.kept();
      }
      if (holds(column)) {
        merged[places[column]] += coefficient;
      } else {
        constant += coefficient * presolve.lower[column];
      }
    }
    int place = backend.addRow(rows.lower[row] - constant, rows.upper[row] - constant);
    heldRows.add(row);
    for (int term = rows.starts[row]; term < rows.starts[row + 1]; term++) {
      int column = rows.columns[term];
      int held =
          places[presolve.isReplaced(column) ? presolve.substitution(column).kept() : column];
      if (held != SparseModel.NONE && merged[held] != 0) {
        backend.setCoefficient(place, held, merged[held]);
        merged[held] = 0;
      }
    }
  }

  Outcome solve() {
    return backend.solve();
  }

  /** The backend's point, as one of the whole model. */
  double[] values() {
    double[] values = presolve.lower.clone();
    for (int place = 0; place < heldColumns.size(); place++) {
      int column = heldColumns.get(place);
      double value = backend.value(place);
      values[column] = Math.max(presolve.lower[column], Math.min(presolve.upper[column], value));
    }
    presolve.restoreValues(values);
    return values;
  }

  /** The backend's duals, as those of the model's rows. */
  Duals duals() {
    double[] held = backend.duals();
    Duals duals = new Duals(model);
    for (int place = 0; place < held.length; place++) {
      duals.add(heldRows.get(place), held[place]);
    }
    return duals;
  }
}
