package io.github.hopt.linear;

/** What the solve of a linear model established. */
@Deprecated
public final class Solution {
  /** How a solve ended. */
  @Deprecated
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

  /** Takes the point's values by column, without a copy. A figure that does not exist is NaN. */
  public Solution(Outcome outcome, double objective, double bound, double... values) {
    this.outcome = outcome;
    this.objective = objective;
    this.bound = bound;
    this.values = values;
  }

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
