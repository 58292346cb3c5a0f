package io.github.hopt.linear;

import io.github.hopt.linear.Solution.Outcome;
import java.util.Arrays;

/**
 * Checks a backend's answer against the model alone. A point that satisfies every row bounds the
 * least cost from above. Any duals bound it from below, because every variable has finite bounds.
 */
final class Certificate {
  /** How far a row may be violated, as a fraction of the size of its terms. */
  static final double ROW_TOLERANCE = 1e-9;

  /** How far the two bounds may be apart, as a fraction of their size. */
  static final double GAP_TOLERANCE = 1e-8;

  private final LinearModel model;
  private final Rows rows;
  private final double[] costs;

  Certificate(LinearModel model) {
    this.model = model;
    this.rows = model.rows;
    this.costs = model.costs;
  }

  Certificate(WholeModel whole) {
    this.model = whole.model;
    this.rows = whole.rows;
    this.costs = whole.costs;
  }

  /**
   * The certified optimum. The values are first moved into their bounds.
   *
   * @throws ModelException if a row is violated, or the duals do not prove the point optimal
   */
  Solution optimum(double[] values, double[] duals) {
    for (int column = 0; column < model.columnCount; column++) {
      values[column] = Math.max(model.lower[column], Math.min(model.upper[column], values[column]));
    }
    for (int row = 0; row < rows.count; row++) {
      double activity = rows.activity(row, values);
      if (!(activity >= rows.lower[row] && activity <= rows.upper[row])) {
        requireWithinTolerance(row, activity, values);
      }
    }
    Solution solution = Solution.at(model, Outcome.OPTIMAL, values, leastCost(duals));
    double size = Math.max(Math.abs(solution.objective()), smallestCost());
    if (!(Math.abs(solution.objective() - solution.bound()) <= GAP_TOLERANCE * size)) {
      throw new ModelException(
          "The certificate rejects the backend's answer: its value is %s, but its duals prove %s."
              .formatted(solution.objective(), solution.bound()));
    }
    return solution;
  }

  /** The cost that these duals prove no point to be below. */
  double leastCost(double[] duals) {
    return model.constantCost + lagrangian(Arrays.copyOf(costs, model.columnCount), duals);
  }

  /**
   * The certified absence of a point: with these multipliers the rows add up to one that no values
   * within the bounds satisfy.
   *
   * @throws ModelException if they do not
   */
  Solution infeasibility(double[] multipliers) {
    double largest = Arrays.stream(multipliers).map(Math::abs).max().orElse(0);
    if (!(lagrangian(new double[model.columnCount], multipliers) > 100 * ROW_TOLERANCE * largest)) {
      throw new ModelException(
          "The certificate rejects the backend's answer: it finds no point, but has no proof.");
    }
    return Solution.infeasible();
  }

  /** The least value of costs minus duals times rows within the bounds. Overwrites the costs. */
  private double lagrangian(double[] reducedCosts, double[] duals) {
    double bound = 0;
    for (int row = 0; row < rows.count; row++) {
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
    if (!(violation <= tolerance(rows, row, values))) {
      throw new ModelException(
          "The certificate rejects the backend's answer: it violates a row '%s' by %s."
              .formatted(rows.families[row], violation));
    }
  }

  /** How far the row may be violated at this point. */
  static double tolerance(Rows rows, int row, double[] values) {
    double size = 0;
    double largest = 0;
    for (int term = rows.starts[row]; term < rows.starts[row + 1]; term++) {
      size += Math.abs(rows.coefficients[term] * values[rows.columns[term]]);
      largest = Math.max(largest, Math.abs(rows.coefficients[term]));
    }
    return ROW_TOLERANCE * Math.max(size, Math.min(1, largest));
  }

  /** What counts as small when the optimum is near 0. */
  private double smallestCost() {
    double smallest = 1;
    for (double cost : costs) {
      smallest = cost != 0 && Math.abs(cost) < smallest ? Math.abs(cost) : smallest;
    }
    return smallest;
  }
}
