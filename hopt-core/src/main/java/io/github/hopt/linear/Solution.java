package io.github.hopt.linear;

/** What the solve of a linear model established. */
public final class Solution {
  /** How a solve ended. */
  public enum Outcome {
    /** The point is optimal. */
    OPTIMAL,
    /** The deadline passed. The bound holds, and there may be a point. */
    STOPPED,
    /** No point satisfies the rows. */
    INFEASIBLE
  }

  private final Outcome outcome;
  private final double objective;
  private final double bound;
  private final double[] values;

  private Solution(Outcome outcome, double objective, double bound, double[] values) {
    this.outcome = outcome;
    this.objective = objective;
    this.bound = bound;
    this.values = values;
  }

  static Solution at(LinearModel model, Outcome outcome, double[] values, double leastCost) {
    double cost = model.constantCost;
    for (int column = 0; column < model.columnCount; column++) {
      cost += model.costs[column] * values[column];
    }
    return new Solution(outcome, model.objective(cost), model.objective(leastCost), values);
  }

  static Solution stopped(LinearModel model, double leastCost) {
    return new Solution(Outcome.STOPPED, Double.NaN, model.objective(leastCost), new double[0]);
  }

  static Solution infeasible() {
    return new Solution(Outcome.INFEASIBLE, Double.NaN, Double.NaN, new double[0]);
  }

  /** How the solve ended. */
  public Outcome outcome() {
    return outcome;
  }

  /** Whether a point was found. */
  public boolean hasPoint() {
    return !Double.isNaN(objective);
  }

  /** The objective at the point; NaN without one. */
  public double objective() {
    return objective;
  }

  /** No point has a better objective than this; infinite if nothing is known. */
  public double bound() {
    return bound;
  }

  /** The variable's value at the point, which must exist. */
  public double value(Variable variable) {
    return values[variable.column];
  }
}
