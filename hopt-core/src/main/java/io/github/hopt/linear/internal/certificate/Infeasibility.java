package io.github.hopt.linear.internal.certificate;

import io.github.hopt.linear.Deadline;
import io.github.hopt.linear.Solution;
import io.github.hopt.linear.Solution.Outcome;
import io.github.hopt.linear.internal.backend.Backend;
import io.github.hopt.linear.internal.backend.BackendSettings;
import io.github.hopt.linear.internal.model.Rows;
import io.github.hopt.linear.internal.model.SparseModel;

/**
 * Proves that rows have no common point. OR-Tools hands out no dual ray, so this minimizes the sum
 * of the rows' violations, whose duals are the proof.
 */
public final class Infeasibility {
  private Infeasibility() {}

  /**
   * Certifies that the suspects among the model's rows contradict each other.
   *
   * @throws io.github.hopt.linear.internal.backend.BackendFailure if they do not
   */
  public static Solution prove(
      SparseModel model, int[] suspects, BackendSettings settings, Deadline deadline) {
    Rows rows = model.rows;
    try (Backend backend = new Backend(settings, 1, deadline)) {
      for (int column = 0; column < model.columnCount; column++) {
        backend.addColumn(model.lower[column], model.upper[column], 0, false);
      }
      for (int row : suspects) {
        int place = backend.addRow(rows, row, column -> column);
        if (Double.isFinite(rows.lower[row])) {
          backend.setCoefficient(place, addViolation(backend), 1);
        }
        if (Double.isFinite(rows.upper[row])) {
          backend.setCoefficient(place, addViolation(backend), -1);
        }
      }
      double[] multipliers = new double[rows.count];
      if (backend.solve() == Outcome.OPTIMAL) {
        double[] duals = backend.duals();
        for (int place = 0; place < suspects.length; place++) {
          multipliers[suspects[place]] = duals[place];
        }
      }
      return new Certificate(model).infeasibility(multipliers);
    }
  }

  private static int addViolation(Backend backend) {
    return backend.addColumn(0, Double.POSITIVE_INFINITY, 1, false);
  }
}
