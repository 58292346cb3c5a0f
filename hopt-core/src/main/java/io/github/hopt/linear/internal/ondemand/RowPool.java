package io.github.hopt.linear.internal.ondemand;

import io.github.hopt.internal.collect.IntList;
import io.github.hopt.linear.internal.certificate.Certificate;
import io.github.hopt.linear.internal.model.LinkedGroups;
import io.github.hopt.linear.internal.model.Rows;
import io.github.hopt.linear.internal.model.SparseModel;
import java.util.BitSet;

/**
 * The stored rows that presolve leaves, sorted so that the violated ones are found without looking
 * at all. Most rows have a guard: a variable that must rise above its lower bound before the row
 * can be violated, as x(u,v) must in l(u,i) + g(i,v) ≥ x(u,v).
 */
final class RowPool {
  // Once this few guards have violated rows, a round costs more than all their other rows do.
  private static final int FEW_GUARDS = 30;

  /** The rows of the first LP: equations, and rows on shared sums with no deferred variable. */
  final IntList starting = new IntList();

  private final SparseModel model;
  private final Rows rows;
  private final Presolve presolve;
  private final VariableUpperBounds upperBounds;
  private final Certificate certificate;
  private final LinkedGroups guarded;
  private final IntList guards = new IntList();
  private final IntList unguarded = new IntList();
  private final BitSet settled = new BitSet();
  private int sortedCount;

  /** Presolves the rows stored so far, and sorts the rest. */
  RowPool(
      SparseModel model,
      Presolve presolve,
      VariableUpperBounds upperBounds,
      Certificate certificate) {
    this.certificate = certificate;
    this.model = model;
    this.rows = model.rows;
    this.presolve = presolve;
    this.upperBounds = upperBounds;
    guarded = new LinkedGroups(model.columnCount, rows.count);
    for (int row = 0; row < rows.count; row++) {
      if (rows.lower[row] == rows.upper[row] && rows.starts[row + 1] - rows.starts[row] == 2) {
        settled.set(row, presolve.trySubstitute(row));
      }
    }
    for (; sortedCount < rows.count; sortedCount++) {
      if (!settled.get(sortedCount)) {
        sort(sortedCount, true);
      }
    }
  }

  /** Takes in the rows that the model has stored since. It is too late to presolve them. */
  void sortNewRows() {
    for (; sortedCount < rows.count; sortedCount++) {
      sort(sortedCount, false);
    }
  }

  /** Notes that the backend has the row, so that it is not offered again. */
  void settle(int row) {
    settled.set(row);
  }

  /** The rows that the point violates; if they are few, also those that share a guard with one. */
  IntList violatedAt(double[] values) {
    IntList found = new IntList();
    for (int place = 0; place < unguarded.size(); place++) {
      if (isViolated(unguarded.get(place), values)) {
        found.add(unguarded.get(place));
      }
    }
    IntList failing = new IntList();
    for (int place = 0; place < guards.size(); place++) {
      int guard = guards.get(place);
      if (values[guard] > model.lower[guard] && collect(guard, true, values, found)) {
        failing.add(guard);
      }
    }
    for (int place = 0; place < failing.size() && failing.size() <= FEW_GUARDS; place++) {
      collect(failing.get(place), false, values, found);
    }
    return found;
  }

  /** Adds the guard's violated rows, or its others, to the list, and says if there were any. */
  private boolean collect(int guard, boolean violated, double[] values, IntList found) {
    int before = found.size();
    for (int row = guarded.first(guard); row >= 0; row = guarded.next(row)) {
      if (!settled.get(row) && isViolated(row, values) == violated) {
        found.add(row);
      }
    }
    return found.size() > before;
  }

  private boolean isViolated(int row, double[] values) {
    double activity = rows.activity(row, values);
    return (activity < rows.lower[row] || activity > rows.upper[row])
        && !settled.get(row)
        && Math.max(rows.lower[row] - activity, activity - rows.upper[row])
            > certificate.tolerance(row, values) / 2;
  }

  private void sort(int row, boolean early) {
    double[] lower = presolve.lower;
    double[] upper = presolve.upper;
    double least = 0;
    double most = 0;
    double fixed = 0;
    int freeCount = 0;
    int freeTerm = 0;
    for (int term = rows.starts[row]; term < rows.starts[row + 1]; term++) {
      int column = rows.columns[term];
      double coefficient = rows.coefficients[term];
      least += coefficient * (coefficient > 0 ? lower : upper)[column];
      most += coefficient * (coefficient > 0 ? upper : lower)[column];
      if (lower[column] < upper[column]) {
        freeCount++;
        freeTerm = term;
      } else {
        fixed += coefficient * lower[column];
      }
    }
    double shortfall = rows.lower[row] - least;
    double excess = most - rows.upper[row];
    boolean alwaysHolds = shortfall <= 0 && excess <= 0;
    if (!alwaysHolds && !(early && freeCount == 1 && presolve.tryBound(row, freeTerm, fixed))) {
      keep(row, excess > 0 ? 1 : -1, Math.max(excess, shortfall), early);
    }
  }

  /** The direction is 1 where the row's terms can be too large, else -1. */
  private void keep(int row, int direction, double worstViolation, boolean early) {
    boolean equation = rows.lower[row] == rows.upper[row];
    int guard = equation ? SparseModel.NONE : guard(row, direction, worstViolation);
    if (guard == SparseModel.NONE) {
      unguarded.add(row);
    } else {
      if (guarded.first(guard) < 0) {
        guards.add(guard);
      }
      guarded.add(guard, row);
    }
    if (early && (equation || usesSumAndNothingDeferred(row))) {
      starting.add(row);
    } else if (early) {
      upperBounds.consider(row, direction);
    }
  }

  /** The first column whose rise alone accounts for the row's worst violation. */
  private int guard(int row, int direction, double worstViolation) {
    int guard = SparseModel.NONE;
    for (int term = rows.starts[row]; term < rows.starts[row + 1]; term++) {
      int column = rows.columns[term];
      double range = presolve.upper[column] - presolve.lower[column];
      if (direction * rows.coefficients[term] * range >= worstViolation
          && (guard == SparseModel.NONE || column < guard)) {
        guard = column;
      }
    }
    return guard;
  }

  private boolean usesSumAndNothingDeferred(int row) {
    boolean usesSum = false;
    for (int term = rows.starts[row]; term < rows.starts[row + 1]; term++) {
      if (model.deferred[rows.columns[term]]) {
        return false;
      }
      usesSum |= model.sumColumns.get(rows.columns[term]);
    }
    return usesSum;
  }
}
