package io.github.hopt.linear.internal.model;

import io.github.hopt.linear.Axis;
import io.github.hopt.linear.ModelException;
import io.github.hopt.linear.Solution;
import io.github.hopt.linear.Solution.Outcome;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * What a {@code LinearModel} holds: bounds and costs by column, and the rows. That class describes
 * the methods of the same names.
 */
public final class SparseModel {
  public static final int NONE = -1;

  public final Rows rows = new Rows();
  public final List<ColumnFamily> families = new ArrayList<>();
  public final boolean maximizes;
  public int columnCount;
  public double[] lower = new double[0];
  public double[] upper = new double[0];

  /** The objective as one to minimize: negated where the model maximizes. */
  public double[] costs = new double[0];

  public double constantCost;
  public boolean[] deferred = new boolean[0];

  /** The columns that stand for shared sums, and the rows that define them, in the same order. */
  public final BitSet sumColumns = new BitSet();

  final BitSet sumRows = new BitSet();

  public final RowCursor cursor = new RowCursor(rows);
  public final PostponedRows postponed = new PostponedRows(this, cursor);

  public SparseModel(boolean maximizes) {
    this.maximizes = maximizes;
  }

  public void reserve(double variables, double moreRows, double coefficients) {
    double allColumns = columnCount + variables;
    double allRows = rows.count + moreRows;
    double allTerms = rows.termCount() + coefficients;
    ModelSize.requireRoom(allColumns, allRows, allTerms);
    reserveColumns((int) allColumns);
    rows.reserve((int) allRows, (int) allTerms);
  }

  public ColumnFamily addColumns(
      String name, double least, double most, boolean integer, List<Axis> axes) {
    if (!Double.isFinite(least) || !Double.isFinite(most) || least > most) {
      throw new ModelException(
          "The variables '%s' run from %s to %s. Give finite bounds, the smaller one first."
              .formatted(name, least, most));
    }
    requireNotPostponed();
    double count = 1;
    for (Axis axis : axes) {
      count *= axis.size();
    }
    if (columnCount + count > lower.length) {
      ModelSize.requireRoom(columnCount + count, rows.count, rows.termCount());
      reserveColumns(Math.max(columnCount + (int) count, ModelSize.withSpare(columnCount)));
    }
    ColumnFamily family = new ColumnFamily(name, axes, columnCount, (int) count, integer);
    families.add(family);
    columnCount += (int) count;
    Arrays.fill(lower, family.first(), columnCount, least);
    Arrays.fill(upper, family.first(), columnCount, most);
    return family;
  }

  /** Has {@code writer} write the rows of each member of the family, now or once they matter. */
  public void rowsOfEach(ColumnFamily family, IntConsumer writer) {
    requireNotPostponed();
    postponed.add(family.first(), family.count(), writer);
  }

  /** Ends the open row as {@code terms - sum = 0}, with the new sum as its last term. */
  public int endAsSum() {
    double least = rows.requireFinite(0);
    double most = 0;
    for (int term = rows.starts[rows.count]; term < rows.termCount(); term++) {
      double atLower = rows.coefficients[term] * lower[rows.columns[term]];
      double atUpper = rows.coefficients[term] * upper[rows.columns[term]];
      least += Math.min(atLower, atUpper);
      most += Math.max(atLower, atUpper);
    }
    int sum = addColumns(rows.families[rows.count], least, most, false, List.of()).first();
    sumColumns.set(sum);
    sumRows.set(rows.count);
    rows.addTerm(sum, -1);
    rows.end(0, 0);
    return sum;
  }

  /** The columns that must be whole numbers. */
  public BitSet integerColumns() {
    BitSet integers = new BitSet();
    for (ColumnFamily family : families) {
      integers.set(family.first(), family.end(), family.integer());
    }
    return integers;
  }

  /** Turns a cost, which is minimized, back into a value of the objective. */
  public double objective(double cost) {
    return (maximizes ? -cost : cost) + 0.0;
  }

  public Solution solutionAt(Outcome outcome, double[] values, double leastCost) {
    double cost = constantCost;
    for (int column = 0; column < columnCount; column++) {
      cost += costs[column] * values[column];
    }
    return new Solution(outcome, objective(cost), objective(leastCost), values);
  }

  public Solution stopped(double leastCost) {
    return new Solution(Outcome.STOPPED, Double.NaN, objective(leastCost));
  }

  private void requireNotPostponed() {
    if (postponed.isRunning()) {
      throw new ModelException(
          "Only rows can be added within forEachArc. Add variables and sums before it.");
    }
  }

  private void reserveColumns(int capacity) {
    if (capacity > lower.length) {
      lower = Arrays.copyOf(lower, capacity);
      upper = Arrays.copyOf(upper, capacity);
      costs = Arrays.copyOf(costs, capacity);
      deferred = Arrays.copyOf(deferred, capacity);
      rows.allowColumns(capacity);
    }
  }
}
