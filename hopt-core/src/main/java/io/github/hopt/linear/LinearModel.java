package io.github.hopt.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * Variables, rows and an objective. Every variable has finite bounds, so that any dual vector
 * yields a valid bound on the objective.
 */
public final class LinearModel {
  static final int NONE = -1;

  final Rows rows = new Rows();
  final List<Variables> families = new ArrayList<>();
  final boolean maximizes;
  int columnCount;
  double[] lower = new double[0];
  double[] upper = new double[0];

  /** The objective as one to minimize: negated where the model maximizes. */
  double[] costs = new double[0];

  double constantCost;
  boolean[] deferred = new boolean[0];

  /** The columns that stand for shared sums, and the rows that define them, in the same order. */
  final BitSet sumColumns = new BitSet();

  final BitSet sumRows = new BitSet();

  private final Row cursor = new Row(this);
  final PostponedRows postponed = new PostponedRows(this, cursor);

  /** An empty model whose objective is to be maximized or minimized. */
  public LinearModel(boolean maximizes) {
    this.maximizes = maximizes;
  }

  /**
   * Makes room for this many more variables, rows and coefficients.
   *
   * @throws ModelException if the model would be too large
   */
  public void reserve(double variables, double moreRows, double coefficients) {
    double allColumns = columnCount + variables;
    double allRows = rows.count + moreRows;
    double allTerms = rows.termCount() + coefficients;
    ModelSize.requireRoom(allColumns, allRows, allTerms);
    reserveColumns((int) allColumns);
    rows.reserve((int) allRows, (int) allTerms);
  }

  /** Adds a family of variables between two finite bounds, whole numbers or not. */
  public Variables variables(
      String name, double least, double most, boolean integer, Axis... axes) {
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
    Variables family = new Variables(name, axes.clone(), columnCount, integer);
    families.add(family);
    columnCount += (int) count;
    Arrays.fill(lower, family.firstColumn, columnCount, least);
    Arrays.fill(upper, family.firstColumn, columnCount, most);
    return family;
  }

  /** Starts a row. Rows of one family share its name, and are numbered in an exported model. */
  public Row row(String family) {
    return cursor.begin(family);
  }

  /**
   * Calls {@code writer} with each subscript of a family with one axis, to write the rows that
   * belong to that variable. For a deferred variable it is called later, and perhaps more than
   * once.
   */
  public void rowsOfEach(Variables family, IntConsumer writer) {
    requireNotPostponed();
    postponed.add(
        family.firstColumn, endOfFamily(families.indexOf(family)) - family.firstColumn, writer);
  }

  /** Adds a multiple of the variable to the objective. */
  public void addToObjective(double coefficient, Variable variable) {
    costs[variable.column] += maximizes ? -coefficient : coefficient;
  }

  /** Adds a constant to the objective. */
  public void addToObjective(double constant) {
    constantCost += maximizes ? -constant : constant;
  }

  /**
   * Says that the variable is probably 0. The fast LP path leaves it out until it would pay. Call
   * this before {@link #rowsOfEach}.
   */
  public void defer(Variable variable) {
    deferred[variable.column] = true;
  }

  /** The number of stored rows, the definitions of shared sums included. */
  public int rowCount() {
    return rows.count;
  }

  /**
   * Checks that the last row has been ended.
   *
   * @throws ModelException if it has not
   */
  public void requireComplete() {
    rows.requireEnded();
  }

  /** Ends the open row as {@code terms - sum = 0}, with the new sum as its last term. */
  Variable endAsSum() {
    double least = rows.requireFinite(0);
    double most = 0;
    for (int term = rows.starts[rows.count]; term < rows.termCount(); term++) {
      double atLower = rows.coefficients[term] * lower[rows.columns[term]];
      double atUpper = rows.coefficients[term] * upper[rows.columns[term]];
      least += Math.min(atLower, atUpper);
      most += Math.max(atLower, atUpper);
    }
    Variable sum = variables(rows.families[rows.count], least, most, false).at();
    sumColumns.set(sum.column);
    sumRows.set(rows.count);
    cursor.minus(sum).equalTo(0);
    return sum;
  }

  /** The column after the last one of the family at this place in {@link #families}. */
  int endOfFamily(int place) {
    return place + 1 < families.size() ? families.get(place + 1).firstColumn : columnCount;
  }

  /** The columns that must be whole numbers. */
  BitSet integerColumns() {
    BitSet integers = new BitSet();
    for (int place = 0; place < families.size(); place++) {
      integers.set(
          families.get(place).firstColumn, endOfFamily(place), families.get(place).integer);
    }
    return integers;
  }

  /** Turns a cost, which is minimized, back into a value of the objective. */
  double objective(double cost) {
    return (maximizes ? -cost : cost) + 0.0;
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
