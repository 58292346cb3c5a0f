package io.github.hopt.linear;

import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPSolverParameters.DoubleParam;
import com.google.ortools.linearsolver.MPSolverParameters.IntegerParam;

/**
 * Which native solver runs, and how. Options hold no decimal point, which native code would read by
 * the user's locale.
 *
 * @param solver OR-Tools' name for it
 * @param options in the solver's own syntax
 * @param restarts whether the model will grow, and be solved again from the last basis
 * @param tolerance for primal and dual feasibility; 0 keeps the solver's own
 */
record Settings(String solver, String options, boolean restarts, double tolerance) {
  static final String CLP = "CLP";
  static final String HIGHS_LP = "HIGHS_LP";

  private static final String QUIET_HIGHS = "output_flag=false\nthreads=1";
  private static final double TIGHT = 1e-10;

  /** The backend as it comes. */
  static Settings defaults(LpBackend backend) {
    return new Settings(solver(backend), backend == LpBackend.HIGHS ? QUIET_HIGHS : "", false, 0);
  }

  /** The dual simplex method without presolve, which keeps the basis as rows are added. */
  static Settings restarting(LpBackend backend) {
    return new Settings(solver(backend), backend == LpBackend.HIGHS ? QUIET_HIGHS : "", true, 0);
  }

  /** One thread, and no gap left open. */
  static Settings integer(MipBackend backend, long seed) {
    int shortSeed = Math.floorMod(seed, 1 << 30);
    return switch (backend) {
      case SCIP ->
          new Settings(
              "SCIP",
              "misc/catchctrlc = FALSE\nrandomization/randomseedshift = " + shortSeed,
              false,
              0);
      case HIGHS ->
          new Settings(
              "HIGHS",
              QUIET_HIGHS + "\nmip_rel_gap=0\nmip_abs_gap=0\nrandom_seed=" + shortSeed,
              false,
              0);
      case SAT ->
          new Settings(
              "SAT",
              "num_workers:1 absolute_gap_limit:0 catch_sigint_signal:false random_seed:"
                  + shortSeed,
              false,
              0);
    };
  }

  /** The same with tight tolerances, for an LP whose first answer failed the certificate. */
  Settings careful() {
    String more =
        solver.equals(HIGHS_LP)
            ? "\nprimal_feasibility_tolerance=1e-10\ndual_feasibility_tolerance=1e-10"
            : "";
    return new Settings(solver, options + more, true, TIGHT);
  }

  void applyTo(MPSolver target, MPSolverParameters parameters) {
    if (!options.isEmpty()) {
      target.setSolverSpecificParametersAsString(options);
    }
    parameters.setDoubleParam(DoubleParam.RELATIVE_MIP_GAP, 0);
    if (restarts) {
      parameters.setIntegerParam(
          IntegerParam.PRESOLVE, MPSolverParameters.PresolveValues.PRESOLVE_OFF.swigValue());
      parameters.setIntegerParam(
          IntegerParam.LP_ALGORITHM, MPSolverParameters.LpAlgorithmValues.DUAL.swigValue());
    }
    if (tolerance > 0) {
      parameters.setDoubleParam(DoubleParam.PRIMAL_TOLERANCE, tolerance);
      parameters.setDoubleParam(DoubleParam.DUAL_TOLERANCE, tolerance);
    }
  }

  private static String solver(LpBackend backend) {
    return switch (backend) {
      case GLOP -> "GLOP";
      case CLP -> CLP;
      case HIGHS -> HIGHS_LP;
    };
  }
}
