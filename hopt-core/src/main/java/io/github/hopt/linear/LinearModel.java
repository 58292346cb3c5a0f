package io.github.hopt.linear;

import io.github.hopt.linear.internal.model.ColumnFamily;
import io.github.hopt.linear.internal.model.SparseModel;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.ObjDoubleConsumer;

/**
 * Variables, rows and an objective. Every variable has finite bounds, so that any dual vector
 * yields a valid bound on the objective.
 */
@Deprecated
public final class LinearModel {
  final SparseModel sparse;
  private final Row row;

  /** An empty model whose objective is to be maximized or minimized. */
  public LinearModel(boolean maximizes) {
    sparse = new SparseModel(maximizes);
    row = new Row(sparse);
  }

  /**
   * Makes room for this many more variables, rows and coefficients.
   *
   * @throws ModelException if the model would be too large
   */
  public void reserve(double variables, double moreRows, double coefficients) {
    sparse.reserve(variables, moreRows, coefficients);
  }

  /** Adds a family of variables between two finite bounds, whole numbers or not. */
  public Variables variables(
      String name, double least, double most, boolean integer, Axis... axes) {
    return new Variables(sparse.addColumns(name, least, most, integer, List.of(axes)));
  }

  /** Starts a row. Rows of one family share its name, and are numbered in an exported model. */
  public Row row(String family) {
    sparse.cursor.begin(family);
    return row;
  }

  /**
   * Calls {@code writer} with each subscript of a family with one axis, to write the rows that
   * belong to that variable. For a deferred variable it is called later, and perhaps more than
   * once.
   */
  public void rowsOfEach(Variables family, IntConsumer writer) {
    sparse.rowsOfEach(family.columns, writer);
  }

  /** Adds a multiple of the variable to the objective. */
  public void addToObjective(double coefficient, Variable variable) {
    sparse.costs[variable.column] += sparse.maximizes ? -coefficient : coefficient;
  }

  /** Adds a constant to the objective. */
  public void addToObjective(double constant) {
    sparse.constantCost += sparse.maximizes ? -constant : constant;
  }

  /**
   * Says that the variable is probably 0. The fast LP path leaves it out until it would pay. Call
   * this before {@link #rowsOfEach}.
   */
  public void defer(Variable variable) {
    sparse.deferred[variable.column] = true;
  }

  /** Shows the name and value of each variable that is farther from 0 than {@code least}. */
  public void forEachValue(Solution point, double least, ObjDoubleConsumer<String> each) {
    for (ColumnFamily family : sparse.families) {
      for (int column = family.first(); column < family.end(); column++) {
        double value = point.value(new Variable(column));
        if (Math.abs(value) > least && !sparse.sumColumns.get(column)) {
          each.accept(family.nameOf(column), value);
        }
      }
    }
  }

  /** The number of stored rows, the definitions of shared sums included. */
  public int rowCount() {
    return sparse.rows.count;
  }

  /**
   * Checks that the last row has been ended.
   *
   * @throws ModelException if it has not
   */
  public void requireComplete() {
    sparse.rows.requireEnded();
  }
}
