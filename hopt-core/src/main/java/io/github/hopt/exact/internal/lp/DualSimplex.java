package io.github.hopt.exact.internal.lp;

import io.github.hopt.exact.internal.state.WorkBudget;
import io.github.hopt.internal.collect.IntList;
import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;

/**
 * The dual simplex method with steepest-edge pricing, for min cx with Ax + r = 0.
 *
 * <p>Variables are the columns x, then one r for each row. All are boxed, so every basis can be
 * made dual feasible by moving variables to their other bound, and no first phase is needed.
 */
public final class DualSimplex {
  public static final double PRIMAL_TOLERANCE = 1e-7;
  static final double DUAL_TOLERANCE = 1e-9;
  private static final double PIVOT_TOLERANCE = 1e-7;
  private static final double SHIFT_LIMIT = 1e-7;

  /** Why a solve ended. */
  public enum Ending {
    OPTIMAL,
    /** The objective has passed the cutoff, or there is no solution. */
    CUT_OFF,
    STOPPED
  }

  private final SparseVectors rows;
  private final SparseVectors columns;
  private final BasisFactor factor;
  private final RatioTest ratioTest;
  private final int rowCount;
  private final int columnCount;
  private final SparseLp lp;
  private final double[] cost;
  private final double[] lower;
  private final double[] upper;
  private final double[] value;
  private final int[] basis;
  private final BasicValues basics;
  private final double[] shiftedCost;
  private final double[] reducedCost;
  // The way that a variable can move: 1 at its lower bound, -1 at its upper, 0 if basic or fixed.
  private final double[] direction;
  private final double[] inverseRow;
  private final double[] pivotRow;
  private final double[] pivotColumn;
  private final double[] scratch;
  private final int[] touched;
  private int touchedCount;
  private boolean factored;
  private double objective;
  private final WorkBudget work;

  public DualSimplex(SparseLp lp, BasisFactor factor, WorkBudget work) {
    this.lp = lp;
    this.work = work;
    rows = lp.rows;
    columns = lp.columns;
    this.factor = factor;
    rowCount = rows.count();
    columnCount = columns.count();
    int variables = rowCount + columnCount;
    ratioTest = new RatioTest(variables);
    cost = Arrays.copyOf(lp.cost, variables);
    lower = new double[variables];
    upper = Arrays.copyOf(lp.upper, variables);
    value = Arrays.copyOf(lp.primal, variables);
    shiftedCost = new double[variables];
    reducedCost = new double[variables];
    direction = new double[variables];
    pivotRow = new double[variables];
    touched = new int[variables];
    basis = new int[rowCount];
    basics = new BasicValues(rowCount);
    inverseRow = new double[rowCount];
    pivotColumn = new double[rowCount];
    scratch = new double[rowCount];
    for (int row = 0; row < rowCount; row++) {
      double reach =
          row < lp.firstEquality ? rows.absoluteSum(row) + Math.abs(lp.rightHandSide[row]) + 1 : 0;
      setBounds(columnCount + row, -lp.rightHandSide[row] - reach, -lp.rightHandSide[row]);
      value[columnCount + row] = -lp.rightHandSide[row];
    }
  }

  public void setBounds(int variable, double least, double most) {
    lower[variable] = least;
    upper[variable] = most;
  }

  /** Starts from these variables if there is one a row, else from the slack basis. */
  public void start(int[] variables, IntToDoubleFunction edgeWeights) {
    Arrays.setAll(
        basis,
        position -> variables.length == rowCount ? variables[position] : columnCount + position);
    Arrays.setAll(basics.weight, position -> edgeWeights.applyAsDouble(basis[position]));
  }

  /** Calls the action with each basic variable and its steepest-edge weight. */
  public void forEachBasic(BiConsumer<Integer, Double> action) {
    for (int position = 0; position < rowCount; position++) {
      action.accept(basis[position], basics.weight[position]);
    }
  }

  /** Goes on from the current basis. Leaves the primal and dual point in the LP. */
  public Ending solve(double cutoff, int maxSteps) {
    System.arraycopy(cost, 0, shiftedCost, 0, cost.length);
    refresh(!factored);
    Ending outcome = Ending.STOPPED;
    double rayStep = 0;

    for (int step = 1; step <= maxSteps && !work.charge(rowCount); step++) {
      if (factor.updates() == BasisFactor.MAX_UPDATES) {
        refresh(true);
      }
      if (objective > cutoff) {
        outcome = Ending.CUT_OFF;
        break;
      }
      int position = basics.chooseLeaving(factor, inverseRow);
      if (position == BasicValues.ALL_FEASIBLE) {
        outcome = Ending.OPTIMAL;
        break;
      }
      double violation = basics.violation(position);
      int entering = chooseEntering(violation);
      if (entering == RatioTest.UNBOUNDED) {
        // Go far enough along the dual ray that the multipliers prove the cutoff.
        double shortfall = Math.abs(cutoff - objective) + 1;
        rayStep =
            Math.signum(violation)
                * (ratioTest.lastBreakpoint() + shortfall / ratioTest.remainingSlope());
        outcome = Ending.CUT_OFF;
        objective = Double.POSITIVE_INFINITY;
        break;
      }
      pivot(position, entering, violation);
    }
    for (int row = 0; row < rowCount; row++) {
      value[basis[row]] = basics.value[row];
      lp.dual[row] =
          shiftedCost[columnCount + row]
              - reducedCost[columnCount + row]
              + rayStep * inverseRow[row];
    }
    System.arraycopy(value, 0, lp.primal, 0, columnCount);
    return outcome;
  }

  /** The objective after a few steps with some columns at zero; the basis stays as it is. */
  public double probe(IntList zeroed, double cutoff, int maxSteps) {
    if (factor.updates() + maxSteps >= BasisFactor.MAX_UPDATES) {
      refresh(true);
    }
    double[][] state = {upper, value, basics.weight, lp.primal, lp.dual};
    double[][] saved = Arrays.stream(state).map(double[]::clone).toArray(double[][]::new);
    int[] savedBasis = basis.clone();
    int updates = factor.updates();
    int factorizations = factor.factorizations();
    for (int k = 0; k < zeroed.size(); k++) {
      upper[zeroed.get(k)] = 0;
    }
    solve(cutoff, maxSteps);
    for (int array = 0; array < state.length; array++) {
      System.arraycopy(saved[array], 0, state[array], 0, state[array].length);
    }
    System.arraycopy(savedBasis, 0, basis, 0, rowCount);
    factored = factor.factorizations() == factorizations;
    if (factored) {
      factor.revertTo(updates);
    }
    return objective;
  }

  /** Recomputes duals, then bounds that suit them, then primal values. */
  private void refresh(boolean refactor) {
    if (refactor) {
      factor.factor(rows, columnCount, basis);
      factored = true;
      work.charge(20L * factor.entries());
    }
    work.charge(rows.entries() + 4L * factor.entries());
    System.arraycopy(shiftedCost, 0, reducedCost, 0, shiftedCost.length);
    Arrays.setAll(scratch, position -> shiftedCost[basis[position]]);
    factor.solveTransposed(scratch);
    for (int row = 0; row < rowCount; row++) {
      if (scratch[row] != 0) {
        rows.addTo(reducedCost, row, -scratch[row]);
        reducedCost[columnCount + row] -= scratch[row];
      }
    }
    for (int variable = 0; variable < value.length; variable++) {
      placeAtBound(variable);
    }
    for (int variable : basis) {
      direction[variable] = 0;
      reducedCost[variable] = 0;
      value[variable] = 0;
    }
    Arrays.fill(scratch, 0);
    objective = 0;
    for (int variable = 0; variable < value.length; variable++) {
      if (value[variable] != 0) {
        addColumn(scratch, variable, -value[variable]);
        objective += value[variable] * reducedCost[variable];
      }
    }
    factor.solve(scratch);
    for (int position = 0; position < rowCount; position++) {
      basics.set(position, scratch[position], lower[basis[position]], upper[basis[position]]);
    }
  }

  private void placeAtBound(int variable) {
    boolean atUpper = 2 * value[variable] > lower[variable] + upper[variable];
    double wrongWay = atUpper ? reducedCost[variable] : -reducedCost[variable];
    boolean fixed = lower[variable] == upper[variable];
    if (wrongWay > SHIFT_LIMIT) {
      atUpper = !atUpper;
    } else if (wrongWay > DUAL_TOLERANCE && !fixed) {
      shiftAway(variable);
    }
    value[variable] = atUpper ? upper[variable] : lower[variable];
    direction[variable] = fixed ? 0 : atUpper ? -1 : 1;
  }

  /** Absorbs rounding noise in a reduced cost by moving the cost, for this solve only. */
  private void shiftAway(int variable) {
    shiftedCost[variable] -= reducedCost[variable];
    reducedCost[variable] = 0;
  }

  private int chooseEntering(double violation) {
    Arrays.fill(pivotRow, 0, columnCount, 0);
    System.arraycopy(inverseRow, 0, pivotRow, columnCount, rowCount);
    for (int row = 0; row < rowCount; row++) {
      if (inverseRow[row] != 0) {
        rows.addTo(pivotRow, row, inverseRow[row]);
        work.charge(rows.start(row + 1) - rows.start(row));
      }
    }
    work.charge(2L * factor.entries() + 3L * pivotRow.length);
    double sign = Math.signum(violation);
    ratioTest.clear();
    touchedCount = 0;
    for (int variable = 0; variable < pivotRow.length; variable++) {
      if (pivotRow[variable] != 0) {
        touched[touchedCount++] = variable;
        double pivot = sign * direction[variable] * pivotRow[variable];
        if (pivot > PIVOT_TOLERANCE) {
          double margin = direction[variable] * reducedCost[variable];
          ratioTest.add(
              variable, pivot, margin > 0 ? margin : 0, upper[variable] - lower[variable]);
        }
      }
    }
    return ratioTest.choose(Math.abs(violation));
  }

  private void pivot(int position, int entering, double violation) {
    Arrays.fill(pivotColumn, 0);
    addColumn(pivotColumn, entering, 1);
    factor.solveEntering(pivotColumn);
    double pivot = pivotColumn[position];
    if (!(Math.abs(pivot - pivotRow[entering]) <= 1e-6 * Math.abs(pivot)) && factor.updates() > 0) {
      refresh(true);
      return;
    }
    if (direction[entering] * reducedCost[entering] < 0) {
      shiftAway(entering);
    }
    double dualStep = reducedCost[entering] / pivotRow[entering];
    for (int k = 0; k < touchedCount; k++) {
      reducedCost[touched[k]] -= dualStep * pivotRow[touched[k]];
    }
    objective += dualStep * violation;
    flipBounds();

    int leaving = basis[position];
    value[leaving] = violation < 0 ? lower[leaving] : upper[leaving];
    direction[leaving] = lower[leaving] == upper[leaving] ? 0 : -Math.signum(violation);
    reducedCost[leaving] = -dualStep;
    double primalStep = (basics.value[position] - value[leaving]) / pivot;
    factor.solve(inverseRow);
    basics.step(position, primalStep, pivotColumn, inverseRow);
    basis[position] = entering;
    basics.set(position, value[entering] + primalStep, lower[entering], upper[entering]);
    direction[entering] = 0;
    reducedCost[entering] = 0;
    factor.update(position, pivot);
  }

  private void flipBounds() {
    if (ratioTest.flipCount() == 0) {
      return;
    }
    Arrays.fill(scratch, 0);
    for (int k = 0; k < ratioTest.flipCount(); k++) {
      int variable = ratioTest.flippedVariable(k);
      double change = direction[variable] * (upper[variable] - lower[variable]);
      value[variable] = direction[variable] > 0 ? upper[variable] : lower[variable];
      direction[variable] = -direction[variable];
      objective += change * reducedCost[variable];
      addColumn(scratch, variable, change);
    }
    factor.solve(scratch);
    for (int position = 0; position < rowCount; position++) {
      basics.value[position] -= scratch[position];
    }
  }

  private void addColumn(double[] dense, int variable, double multiple) {
    if (variable < columnCount) {
      columns.addTo(dense, variable, multiple);
    } else {
      dense[variable - columnCount] += multiple;
    }
  }
}
