package io.github.hopt.linear.internal.backend;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPVariableProto;
import io.github.hopt.linear.Deadline;
import io.github.hopt.linear.Solution.Outcome;
import java.util.Arrays;

/**
 * Finds an LP's duals by solving its dual. HiGHS needs this, because OR-Tools hands out the rows'
 * activities in place of its duals.
 */
final class DualLp {
  private DualLp() {}

  /** One dual a row; all 0 if the deadline passes first. */
  static double[] solve(MPModelProto lp, BackendSettings settings, Deadline deadline) {
    double[] duals = new double[lp.getConstraintCount()];
    double scale = settings.boundScale();
    try (Backend dual = new Backend(settings, 1, deadline)) {
      for (MPVariableProto column : lp.getVariableList()) {
        int equation =
            dual.addRow(column.getObjectiveCoefficient(), column.getObjectiveCoefficient());
        for (int multiplier :
            multipliers(dual, column.getLowerBound() / scale, column.getUpperBound() / scale)) {
          dual.setCoefficient(equation, multiplier, 1);
        }
      }
      int[][] multipliers = new int[duals.length][];
      for (int row = 0; row < duals.length; row++) {
        MPConstraintProto terms = lp.getConstraint(row);
        multipliers[row] =
            multipliers(dual, terms.getLowerBound() / scale, terms.getUpperBound() / scale);
        for (int multiplier : multipliers[row]) {
          for (int term = 0; term < terms.getVarIndexCount(); term++) {
            dual.setCoefficient(terms.getVarIndex(term), multiplier, terms.getCoefficient(term));
          }
        }
      }
      if (dual.solve() == Outcome.OPTIMAL) {
        for (int row = 0; row < duals.length; row++) {
          duals[row] = Arrays.stream(multipliers[row]).mapToDouble(dual::value).sum();
        }
      }
    }
    return duals;
  }

  /** One multiplier for each finite side: at least 0 for the lower, at most 0 for the upper. */
  private static int[] multipliers(Backend dual, double lower, double upper) {
    int[] added = new int[(Double.isFinite(lower) ? 1 : 0) + (Double.isFinite(upper) ? 1 : 0)];
    if (Double.isFinite(lower)) {
      added[0] = dual.addColumn(0, Double.POSITIVE_INFINITY, -lower, false);
    }
    if (Double.isFinite(upper)) {
      added[added.length - 1] = dual.addColumn(Double.NEGATIVE_INFINITY, 0, -upper, false);
    }
    return added;
  }
}
