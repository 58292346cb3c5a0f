package io.github.hopt.linear.internal.backend;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import io.github.hopt.linear.Deadline;
import io.github.hopt.linear.ModelException;
import io.github.hopt.linear.NativeLibraries;
import io.github.hopt.linear.Solution.Outcome;
import io.github.hopt.linear.internal.model.Magnitudes;
import io.github.hopt.linear.internal.model.Rows;
import io.github.hopt.linear.internal.model.SparseModel;
import io.github.hopt.linear.internal.model.WholeModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One native solver with a model to minimize. Nothing that it says has been checked. */
public final class Backend implements AutoCloseable {
  private final BackendSettings settings;
  private final double costScale;
  private final MPSolver solver;
  private final MPSolverParameters parameters;
  private final MPObjective objective;
  private final List<MPVariable> columns = new ArrayList<>();
  private final List<MPConstraint> rows = new ArrayList<>();
  private final Interrupter interrupter;
  private final Deadline deadline;

  private final @Nullable HighsPointFile pointFile;
  private double @Nullable [] savedPoint;
  private boolean hasPoint;

  /** The backend sees each cost times {@code costScale}; all answers are scaled back. */
  public Backend(BackendSettings settings, double costScale, Deadline deadline) {
    NativeLibraries.load();
    this.settings = settings;
    this.costScale = costScale;
    this.deadline = deadline;

    solver = MPSolver.createSolver(settings.solver());
    if (solver == null) {
      throw new ModelException("This build of OR-Tools has no " + settings.solver() + ".");
    }
    parameters = new MPSolverParameters();
    pointFile =
        settings.solver().equals(BackendSettings.HIGHS_MIP) ? HighsPointFile.create() : null;
    settings.applyTo(solver, parameters, pointFile == null ? "" : pointFile.options());
    objective = solver.objective();
    // CLP and HiGHS crash or give up on a model without a column, and CLP on one without a row.
    MPVariable idle = solver.makeNumVar(0, 1, "");
    if (settings.solver().equals(BackendSettings.CLP)) {
      solver.makeConstraint(0, 1).setCoefficient(idle, 1);
    }
    interrupter = new Interrupter(solver, deadline);
  }

  /**
   * A power of two that lifts the smallest cost to 1, as far as the largest one allows. Backends
   * have absolute tolerances, and take very large numbers for infinite.
   */
  public static double costScale(double[] costs) {
    Magnitudes sizes = Magnitudes.of(costs, costs.length);
    int lift = Math.max(0, -Math.getExponent(sizes.smallest()));
    return Math.scalb(1.0, Math.min(lift, 32 - Math.getExponent(sizes.largest())));
  }

  public int addColumn(double lower, double upper, double cost, boolean integer) {
    MPVariable column =
        solver.makeVar(lower * settings.boundScale(), upper * settings.boundScale(), integer, "");
    if (cost != 0) {
      objective.setCoefficient(column, cost * costScale);
    }

    columns.add(column);
    return columns.size() - 1;
  }

  public void setCoefficient(int row, int column, double coefficient) {

    rows.get(row).setCoefficient(columns.get(column), coefficient);
  }

  public int addRow(double lower, double upper) {

    rows.add(solver.makeConstraint(lower * settings.boundScale(), upper * settings.boundScale()));
    return rows.size() - 1;
  }

  /** Adds one of the model's rows. The function gives each of its columns' places here. */
  public int addRow(Rows source, int row, IntUnaryOperator placeOf) {
    int place = addRow(source.lower[row], source.upper[row]);
    for (int term = source.starts[row]; term < source.starts[row + 1]; term++) {
      setCoefficient(place, placeOf.applyAsInt(source.columns[term]), source.coefficients[term]);
    }
    return place;
  }

  /**
   * Adds every column and row, unless the deadline passes first. Returns the way to the point that
   * a solve finds, by the model's columns.
   */
  public Supplier<double[]> load(WholeModel whole, BitSet integers) {
    SparseModel model = whole.model;
    int[] places = new int[model.columnCount];
    for (int column : whole.columns()) {
      places[column] =
          addColumn(
              model.lower[column], model.upper[column], whole.costs[column], integers.get(column));
    }
    for (int row = 0; row < whole.rows.count && (row % 4096 != 0 || !deadline.passed()); row++) {
      addRow(whole.rows, row, column -> places[column]);
    }
    return () -> whole.point(column -> value(places[column]));
  }

  public Outcome solve() {
    hasPoint = false;
    while (!deadline.passed()) {
      long allowed = deadline.millisLeft();
      solver.setTimeLimit(allowed);
      MPSolver.ResultStatus status = run();
      hasPoint =
          status == MPSolver.ResultStatus.OPTIMAL || status == MPSolver.ResultStatus.FEASIBLE;
      if (status == MPSolver.ResultStatus.OPTIMAL) {
        return Outcome.OPTIMAL;
      }
      if (status == MPSolver.ResultStatus.INFEASIBLE) {
        return deadline.passed() ? Outcome.STOPPED : Outcome.INFEASIBLE;
      }
      // CLP counts the processor time of all threads against its limit, so it may stop early.
      if (hasPoint
          && settings.solver().equals(BackendSettings.CLP)
          && deadline.millisLeft() < allowed) {
        continue;
      }
      // A backend's own clock may run out a little before ours.
      boolean outOfTime =
          status == MPSolver.ResultStatus.NOT_SOLVED && deadline.millisLeft() < allowed / 2;
      if (hasPoint || outOfTime || deadline.passed()) {
        savedPoint = hasPoint || pointFile == null ? null : pointFile.lastPoint(columns.size() + 1);
        return Outcome.STOPPED;
      }
      throw new BackendFailure("The backend gave up with the status " + status + ".");
    }
    return Outcome.STOPPED;
  }

  public boolean hasPoint() {
    return hasPoint || savedPoint != null;
  }

  public double value(int column) {
    MPVariable variable = columns.get(column);
    return (savedPoint == null ? variable.solutionValue() : savedPoint[variable.index()])
        / settings.boundScale();
  }

  /** The least cost that a MIP solve with a point has proven. */
  public double bound() {
    return objective.bestBound() / costScale;
  }

  /** The rows' duals after an optimal LP solve; all 0 if the deadline passes first. */
  public double[] duals() {
    boolean isHighs = settings.solver().equals(BackendSettings.HIGHS_LP);
    double[] duals =
        isHighs
            ? DualLp.solve(solver.exportModelToProto(), settings, deadline)
            : rows.stream().mapToDouble(MPConstraint::dualValue).toArray();
    Arrays.setAll(duals, row -> duals[row] / costScale);
    return duals;
  }

  @Override
  public void close() {
    interrupter.close();
    parameters.delete();
    solver.delete();
    if (pointFile != null) {
      pointFile.close();
    }
  }

  /** HiGHS, out of time, ends with a status that OR-Tools' Java layer has no name for. */
  private MPSolver.ResultStatus run() {
    try {
      return solver.solve(parameters);
    } catch (IllegalArgumentException unknownStatus) {
      return MPSolver.ResultStatus.NOT_SOLVED;
    }
  }
}
