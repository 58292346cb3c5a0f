package io.github.hopt.linear;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPVariableProto;
import io.github.hopt.linear.Solution.Outcome;

/**
 * Finds an LP's duals by solving its dual. HiGHS needs this, because OR-Tools hands out the rows'
 * activities in place of its duals.
 */
final class DualLp {
  private DualLp() {}

  /** Writes one dual a row into {@code duals}, unless the deadline passes first. */
  static void solve(MPModelProto primal, Settings settings, Deadline deadline, double[] duals) {
    try (Backend dual = new Backend(settings, 1 / settings.zoom(), deadline)) {
      for (MPVariableProto variable : primal.getVariableList()) {
        int row =
            dual.addRow(variable.getObjectiveCoefficient(), variable.getObjectiveCoefficient());
        for (int column : multipliers(dual, variable.getLowerBound(), variable.getUpperBound())) {
          dual.setCoefficient(row, column, 1);
        }
      }
      int[][] columns = new int[duals.length][];
      for (int row = 0; row < duals.length; row++) {
        MPConstraintProto terms = primal.getConstraint(row);
        columns[row] = multipliers(dual, terms.getLowerBound(), terms.getUpperBound());
        for (int column : columns[row]) {
          for (int term = 0; term < terms.getVarIndexCount(); term++) {
            dual.setCoefficient(terms.getVarIndex(term), column, terms.getCoefficient(term));
          }
        }
      }
      if (dual.solve() == Outcome.OPTIMAL) {
        for (int row = 0; row < duals.length; row++) {
          for (int column : columns[row]) {
            duals[row] += dual.value(column);
          }
        }
      }
    }
  }

  /** One multiplier for each finite side: at least 0 for the lower, at most 0 for the upper. */
  private static int[] multipliers(Backend dual, double lower, double upper) {
    int[] columns = new int[(Double.isFinite(lower) ? 1 : 0) + (Double.isFinite(upper) ? 1 : 0)];
    if (Double.isFinite(lower)) {
      columns[0] = dual.addColumn(0, Double.POSITIVE_INFINITY, -lower, false);
    }
    if (Double.isFinite(upper)) {
      columns[columns.length - 1] = dual.addColumn(Double.NEGATIVE_INFINITY, 0, -upper, false);
    }
    return columns;
  }
}
