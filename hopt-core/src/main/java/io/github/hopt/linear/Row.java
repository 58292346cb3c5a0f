package io.github.hopt.linear;

import org.jspecify.annotations.Nullable;

/**
 * A row being written: add its terms, then end it with {@link #atMost}, {@link #atLeast} or {@link
 * #equalTo}. Terms of one variable add up. End each row before you start the next.
 */
public final class Row {
  private final LinearModel model;

  // While there is a point, rows are evaluated at it rather than stored.
  private double @Nullable [] point;
  private double activity;
  private boolean allHold;

  Row(LinearModel model) {
    this.model = model;
  }

  /** Adds the variable to the left side. */
  public Row plus(Variable variable) {
    return plus(1, variable);
  }

  /** Adds a multiple of the variable to the left side. */
  public Row plus(double coefficient, Variable variable) {
    if (point == null) {
      model.rows.addTerm(variable.column, coefficient);
    } else {
      activity += coefficient * point[variable.column];
    }
    return this;
  }

  /** Subtracts the variable from the left side. */
  public Row minus(Variable variable) {
    return plus(-1, variable);
  }

  /** Subtracts a multiple of the variable from the left side. */
  public Row minus(double coefficient, Variable variable) {
    return plus(-coefficient, variable);
  }

  /** Ends the row as {@code terms <= limit}. */
  public void atMost(double limit) {
    end(Double.NEGATIVE_INFINITY, limit, limit);
  }

  /** Ends the row as {@code terms >= limit}. */
  public void atLeast(double limit) {
    end(limit, Double.POSITIVE_INFINITY, limit);
  }

  /** Ends the row as {@code terms = value}. */
  public void equalTo(double value) {
    end(value, value, value);
  }

  /**
   * Ends the terms as a sum that later rows use like a variable. A model that is exported or solved
   * whole has the terms written out; the fast LP path keeps the sum, and so its rows stay short.
   */
  public Variable asSum() {
    return model.endAsSum();
  }

  Row begin(String family) {
    if (point == null) {
      model.rows.begin(family);
    } else {
      activity = 0;
    }
    return this;
  }

  void evaluateAt(double[] values) {
    point = values;
    allHold = true;
  }

  /** Goes back to storing rows, and says whether all that were evaluated hold. */
  boolean endEvaluation() {
    point = null;
    return allHold;
  }

  private void end(double least, double most, double given) {
    if (point == null) {
      model.rows.requireFinite(given);
      model.rows.end(least, most);
    } else if (!(activity >= least && activity <= most)) {
      allHold = false;
    }
  }
}
