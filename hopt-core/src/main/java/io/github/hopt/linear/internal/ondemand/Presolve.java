package io.github.hopt.linear.internal.ondemand;

import io.github.hopt.internal.collect.IntList;
import io.github.hopt.linear.internal.model.Rows;
import io.github.hopt.linear.internal.model.SparseModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Takes two kinds of row out of a model without copying it. An equation in two variables, such as g
 * + l = 1, expresses one of them by the other. A row with one variable left becomes a bound. The
 * duals of both kinds are restored afterwards, so that the certificate knows nothing of this.
 */
final class Presolve {
  /** The row says {@code column = shift + factor * kept}; {@code coefficient} is the column's. */
  record Substitution(
      int row, int column, double coefficient, int kept, double factor, double shift) {}

  /** The row, in which the column has this coefficient, gave it a lower or an upper bound. */
  private record Bound(int row, int column, double coefficient, boolean isLower) {}

  final double[] lower;
  final double[] upper;
  final List<Substitution> substitutions = new ArrayList<>();

  private final SparseModel model;
  private final Rows rows;
  private final int[] substitutionOf;
  private final List<Bound> bounds = new ArrayList<>();

  Presolve(SparseModel model) {
    this.model = model;
    rows = model.rows;
    lower = Arrays.copyOf(model.lower, model.columnCount);
    upper = Arrays.copyOf(model.upper, model.columnCount);
    substitutionOf = new int[model.columnCount];
    Arrays.fill(substitutionOf, SparseModel.NONE);
  }

  /** Whether the column is on either side of a substitution. */
  boolean isInSubstitution(int column) {
    return substitutionOf[column] != SparseModel.NONE;
  }

  /** The substitution that the column is part of, which must exist. */
  Substitution substitution(int column) {
    return substitutions.get(substitutionOf[column]);
  }

  /** Whether a substitution expresses the column by another. */
  boolean isReplaced(int column) {
    return isInSubstitution(column) && substitution(column).column() == column;
  }

  /**
   * The entry of a column that is not replaced, plus what its replaced partner's entry adds to it.
   */
  double withPartner(double[] costs, int column) {
    return isInSubstitution(column)
        ? costs[column] + substitution(column).factor() * costs[substitution(column).column()]
        : costs[column];
  }

  /** Makes a substitution of an equation with two terms, if both variables are still untouched. */
  boolean trySubstitute(int row) {
    int first = rows.starts[row];
    return trySubstitute(row, first, first + 1) || trySubstitute(row, first + 1, first);
  }

  /**
   * Makes bounds of a row whose other terms are fixed and add up to {@code rest}, unless they would
   * contradict the bounds so far.
   */
  boolean tryBound(int row, int term, double rest) {
    int column = rows.columns[term];
    double coefficient = rows.coefficients[term];
    double constant = rest;
    if (isReplaced(column)) {
      constant += coefficient * substitution(column).shift();
      coefficient *= substitution(column).factor();
      column = substitution(column).kept();
    }
    double least = ((coefficient > 0 ? rows.lower : rows.upper)[row] - constant) / coefficient;
    double most = ((coefficient > 0 ? rows.upper : rows.lower)[row] - constant) / coefficient;
    if (least > upper[column] || most < lower[column]) {
      return false;
    }
    if (least > lower[column]) {
      lower[column] = least;
      bounds.add(new Bound(row, column, coefficient, true));
    }
    if (most < upper[column]) {
      upper[column] = most;
      bounds.add(new Bound(row, column, coefficient, false));
    }
    if (isInSubstitution(column)) {
      copyBoundsToReplaced(substitution(column));
    }
    return true;
  }

  /** Computes the replaced columns from the kept ones. */
  void restoreValues(double[] values) {
    for (Substitution substitution : substitutions) {
      values[substitution.column()] =
          substitution.shift() + substitution.factor() * values[substitution.kept()];
    }
  }

  /** Moves the reduced cost of each bound, newest first, onto the row that it came from. */
  void restoreDuals(Duals duals) {
    for (int place = bounds.size() - 1; place >= 0; place--) {
      Bound bound = bounds.get(place);
      double reduced = withPartner(duals.reducedCosts, bound.column());
      if (bound.isLower() ? reduced > 0 : reduced < 0) {
        duals.add(bound.row(), reduced / bound.coefficient());
      }
    }
    for (Substitution substitution : substitutions) {
      duals.add(
          substitution.row(),
          duals.reducedCosts[substitution.column()] / substitution.coefficient());
    }
  }

  /** Adds the rows that were taken out to the list. */
  void addRowsTo(IntList list) {
    substitutions.forEach(substitution -> list.add(substitution.row()));
    bounds.stream().mapToInt(Bound::row).distinct().forEach(list::add);
  }

  private boolean trySubstitute(int row, int term, int keptTerm) {
    int column = rows.columns[term];
    int kept = rows.columns[keptTerm];
    if (isInSubstitution(column)
        || isInSubstitution(kept)
        || model.deferred[column]
        || model.deferred[kept]) {
      return false;
    }
    double coefficient = rows.coefficients[term];
    double factor = -rows.coefficients[keptTerm] / coefficient;
    double shift = rows.lower[row] / coefficient;
    double atLower = shift + factor * lower[kept];
    double atUpper = shift + factor * upper[kept];
    // The column's own bounds must be implied, or they would need duals too.
    if (Math.min(atLower, atUpper) < lower[column] || Math.max(atLower, atUpper) > upper[column]) {
      return false;
    }
    substitutionOf[column] = substitutions.size();
    substitutionOf[kept] = substitutions.size();
    substitutions.add(new Substitution(row, column, coefficient, kept, factor, shift));
    copyBoundsToReplaced(substitution(column));
    return true;
  }

  private void copyBoundsToReplaced(Substitution substitution) {
    double atLower = substitution.shift() + substitution.factor() * lower[substitution.kept()];
    double atUpper = substitution.shift() + substitution.factor() * upper[substitution.kept()];
    lower[substitution.column()] = Math.min(atLower, atUpper);
    upper[substitution.column()] = Math.max(atLower, atUpper);
  }
}
