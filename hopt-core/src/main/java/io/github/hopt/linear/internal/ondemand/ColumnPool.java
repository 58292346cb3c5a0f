package io.github.hopt.linear.internal.ondemand;

import io.github.hopt.internal.collect.IntList;
import io.github.hopt.linear.internal.model.SparseModel;
import java.util.Arrays;

/** Chooses the columns for the backend: those to start with, and later those that would pay. */
record ColumnPool(
    SparseModel model,
    Presolve presolve,
    VariableUpperBounds upperBounds,
    RestrictedLp lp,
    double costScale) {
  private static final int MOST_A_ROUND = 200;
  private static final double TOLERANCE = 1e-9;

  /** All but the columns that may rest at 0: the deferred ones, and those that wait for them. */
  IntList starting() {
    IntList columns = new IntList();
    for (int column = 0; column < model.columnCount; column++) {
      if (presolve.lower[column] != 0
          || !(model.deferred[column] || upperBounds.isBounded(column))) {
        upperBounds.addWithBounded(column, columns);
      }
    }
    return columns;
  }

  /** Every column that the backend still lacks. */
  IntList missing() {
    IntList columns = new IntList();
    for (int column = 0; column < model.columnCount; column++) {
      if (isOff(column) && presolve.upper[column] > 0) {
        upperBounds.addWithBounded(column, columns);
      }
    }
    return columns;
  }

  /**
   * Adds the duals of the variable upper bounds that are at 0, and returns the columns that would
   * pay most.
   */
  IntList price(Duals duals) {
    IntList paying = new IntList();
    for (int column = 0; column < model.columnCount; column++) {
      if (isOff(column)) {
        upperBounds.price(column, duals);
        if (duals.reducedCosts[column] * costScale < -TOLERANCE && presolve.upper[column] > 0) {
          paying.add(column);
        }
      }
    }
    // The bits of positive floats sort like the numbers, so gain and column share one long.
    long[] byGain = new long[paying.size()];
    for (int place = 0; place < byGain.length; place++) {
      long gain = Float.floatToIntBits((float) -duals.reducedCosts[paying.get(place)]);
      byGain[place] = gain << 32 | paying.get(place);
    }
    Arrays.sort(byGain);
    IntList best = new IntList();
    for (int place = Math.max(0, byGain.length - MOST_A_ROUND); place < byGain.length; place++) {
      upperBounds.addWithBounded((int) byGain[place], best);
    }
    return best;
  }

  private boolean isOff(int column) {
    return model.deferred[column] && presolve.lower[column] == 0 && !lp.holds(column);
  }
}
