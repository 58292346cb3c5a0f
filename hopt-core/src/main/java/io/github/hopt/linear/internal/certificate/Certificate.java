package io.github.hopt.linear.internal.certificate;

import io.github.hopt.linear.Solution;
import io.github.hopt.linear.Solution.Outcome;
import io.github.hopt.linear.internal.backend.BackendFailure;
import io.github.hopt.linear.internal.model.Magnitudes;
import io.github.hopt.linear.internal.model.Rows;
import io.github.hopt.linear.internal.model.SparseModel;
import java.util.Arrays;

/**
 * Checks a backend's answer against the model alone. A point that satisfies every row bounds the
 * least cost from above. Any duals bound it from below, because every variable has finite bounds.
 */
public final class Certificate {
  /** How far a row may be violated, as a fraction of the size of its terms. */
  static final double ROW_TOLERANCE = 1e-9;

  /** How far the two bounds may be apart, as a fraction of their size. */
  static final double GAP_TOLERANCE = 1e-8;

  // Coefficients of 10^9 beside 1 make values of 10^-9 meaningful, so the row tolerance shrinks.
  private static final double HARMLESS_SPREAD = 1e5;
  private static final double LEAST_ROW_TOLERANCE = 1e-13;

  // Duals of 10^9 cannot prove a value of 1 to eight digits: a double has only sixteen.
  private static final int ROUNDING_ULPS = 64;
  private static final double WIDEST_ROUNDING_GAP = 5e-7;

  private final SparseModel model;
  private final Rows rows;
  private final double[] costs;
  private final double rowTolerance;

  public Certificate(SparseModel model) {
    this(model, model.rows, model.costs);
  }

  /** For the model with its shared sums written out. */
  public Certificate(SparseModel model, Rows rows, double[] costs) {
    this.model = model;
    this.rows = rows;
    this.costs = costs;
    double spread = Magnitudes.of(rows.coefficients, rows.termCount()).spread();
    rowTolerance =
        Math.max(LEAST_ROW_TOLERANCE, ROW_TOLERANCE * Math.min(1, HARMLESS_SPREAD / spread));
  }

  /**
   * The certified optimum. The values are first moved into their bounds. Postponed rows are
   * evaluated too, and stored where they fail.
   *
   * @throws BackendFailure if a row is violated, or the duals do not prove the point optimal
   */
  public Solution optimum(double[] values, double[] duals) {
    for (int column = 0; column < model.columnCount; column++) {
      values[column] = Math.max(model.lower[column], Math.min(model.upper[column], values[column]));
    }
    model.postponed.writeThoseViolatedAt(values);
    for (int row = 0; row < rows.count; row++) {
      double activity = rows.activity(row, values);
      if (!(activity >= rows.lower[row] && activity <= rows.upper[row])) {
        requireWithinTolerance(row, activity, values);
      }
    }
    Solution answer = model.solutionAt(Outcome.OPTIMAL, values, leastCost(duals));
    if (!(Math.abs(answer.objective() - answer.bound()) <= allowedGap(answer, duals))) {
      throw new BackendFailure(
          "The certificate rejects the backend's answer: its value is %s, but its duals prove %s."
              .formatted(answer.objective(), answer.bound()));
    }
    return answer;
  }

  /** The cost that these duals prove no point to be below. */
  public double leastCost(double[] duals) {
    return model.constantCost + lagrangian(Arrays.copyOf(costs, model.columnCount), duals);
  }

  /**
   * The certified absence of a point: with these multipliers the rows add up to one that no values
   * within the bounds satisfy.
   *
   * @throws BackendFailure if they do not
   */
  Solution infeasibility(double[] multipliers) {
    double largest = Magnitudes.of(multipliers, multipliers.length).largest();
    if (!(lagrangian(new double[model.columnCount], multipliers) > 100 * ROW_TOLERANCE * largest)) {
      throw new BackendFailure(
          "The certificate rejects the backend's answer: it finds no point, but has no proof.");
    }
    return new Solution(Outcome.INFEASIBLE, Double.NaN, Double.NaN);
  }

  /** The least value of costs minus duals times rows within the bounds. Overwrites the costs. */
  private double lagrangian(double[] reducedCosts, double[] duals) {
    double bound = 0;
    for (int row = 0; row < duals.length; row++) {
      double dual = duals[row];
      if (dual != 0) {
        double side = dual > 0 ? rows.lower[row] : rows.upper[row];
        if (Double.isFinite(side)) {
          bound += dual * side;
          for (int term = rows.starts[row]; term < rows.starts[row + 1]; term++) {
            reducedCosts[rows.columns[term]] -= dual * rows.coefficients[term];
          }
        }
      }
    }
    for (int column = 0; column < reducedCosts.length; column++) {
      double reduced = reducedCosts[column];
      bound += reduced * (reduced > 0 ? model.lower[column] : model.upper[column]);
    }
    return bound;
  }

  private void requireWithinTolerance(int row, double activity, double[] values) {
    double violation = Math.max(rows.lower[row] - activity, activity - rows.upper[row]);
    if (!(violation <= tolerance(row, values))) {
      throw new BackendFailure(
          "The certificate rejects the backend's answer: it violates a row '%s' by %s."
              .formatted(rows.families[row], violation));
    }
  }

  /** How far the row may be violated at this point. */
  public double tolerance(int row, double[] values) {
    double size = 0;
    double largest = 0;
    for (int term = rows.starts[row]; term < rows.starts[row + 1]; term++) {
      size += Math.abs(rows.coefficients[term] * values[rows.columns[term]]);
      largest = Math.max(largest, Math.abs(rows.coefficients[term]));
    }
    return rowTolerance * Math.max(size, Math.min(1, largest));
  }

  private double allowedGap(Solution answer, double[] duals) {
    double unit = Math.min(1, Magnitudes.of(costs, model.columnCount).smallest());
    double size = Math.max(Math.abs(answer.objective()), unit);
    double rounding = ROUNDING_ULPS * Math.ulp(Magnitudes.of(duals, duals.length).largest());
    return Math.max(GAP_TOLERANCE * size, Math.min(rounding, WIDEST_ROUNDING_GAP * size));
  }
}
