package io.github.hopt.linear.internal.backend;

import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPSolverParameters.DoubleParam;
import com.google.ortools.linearsolver.MPSolverParameters.IntegerParam;
import com.google.ortools.linearsolver.MPSolverParameters.LpAlgorithmValues;
import com.google.ortools.linearsolver.MPSolverParameters.PresolveValues;
import com.google.ortools.linearsolver.MPSolverParameters.ScalingValues;
import io.github.hopt.linear.LpBackend;
import io.github.hopt.linear.MipBackend;
import java.util.List;

/**
 * Which native solver runs, and how. Options hold no decimal point, which native code would read by
 * the user's locale.
 *
 * @param solver OR-Tools' name for it
 * @param options in the solver's own syntax
 * @param restarts whether to use the dual simplex method without presolve, which keeps the basis as
 *     rows are added
 * @param scales whether the solver may scale rows and columns
 * @param tight whether the feasibility tolerances are tighter than the solver's own
 * @param boundScale magnifies all bounds, and so lets the solver see values below its tolerances
 */
public record BackendSettings(
    String solver,
    String options,
    boolean restarts,
    boolean scales,
    boolean tight,
    double boundScale) {
  static final String CLP = "CLP";
  static final String HIGHS_LP = "HIGHS_LP";

  static final String HIGHS_MIP = "HIGHS";
  private static final String QUIET_HIGHS = "output_flag=false\nthreads=1";
  private static final String TIGHT_HIGHS =
      "\nprimal_feasibility_tolerance=1e-10\ndual_feasibility_tolerance=1e-10";
  private static final String BARE_GLOP = "initial_basis:NONE change_status_to_imprecise:false";
  private static final double TIGHT = 1e-10;

  /** The backend as it comes. */
  public static BackendSettings defaults(LpBackend backend) {
    return switch (backend) {
      case GLOP -> plain("GLOP", "");
      case CLP -> plain(CLP, "");
      case HIGHS -> plain(HIGHS_LP, QUIET_HIGHS);
    };
  }

  /** For an LP that grows. Scaling would be redone in each round, on rows of mostly 1 and -1. */
  public static BackendSettings restarting(LpBackend backend) {
    return defaults(backend).bare(false, false, 1);
  }

  /** One thread, and no gap left open. */
  public static BackendSettings integer(MipBackend backend, long seed) {
    int shortSeed = Math.floorMod(seed, 1 << 30);
    return switch (backend) {
      case SCIP ->
          plain("SCIP", "misc/catchctrlc = FALSE\nrandomization/randomseedshift = " + shortSeed);
      case HIGHS ->
          plain(
              HIGHS_MIP, QUIET_HIGHS + "\nmip_rel_gap=0\nmip_abs_gap=0\nrandom_seed=" + shortSeed);
      case SAT ->
          plain(
              "SAT",
              "num_workers:1 absolute_gap_limit:0 catch_sigint_signal:false random_seed:"
                  + shortSeed);
    };
  }

  /** These settings for an LP, then ever more careful ones, for when the certificate says no. */
  public List<BackendSettings> withFallbacks() {
    return List.of(
        this,
        bare(true, true, 1),
        bare(true, true, 0x1p12),
        bare(false, true, 0x1p12),
        bare(true, false, 0x1p24),
        bare(false, false, 0x1p24));
  }

  void applyTo(MPSolver target, MPSolverParameters parameters, String moreOptions) {
    if (!options.isEmpty()) {
      target.setSolverSpecificParametersAsString(options + moreOptions);
    }
    parameters.setDoubleParam(DoubleParam.RELATIVE_MIP_GAP, 0);
    if (restarts) {
      parameters.setIntegerParam(IntegerParam.PRESOLVE, PresolveValues.PRESOLVE_OFF.swigValue());
      parameters.setIntegerParam(IntegerParam.LP_ALGORITHM, LpAlgorithmValues.DUAL.swigValue());
    }
    if (!scales) {
      parameters.setIntegerParam(IntegerParam.SCALING, ScalingValues.SCALING_OFF.swigValue());
    }
    if (tight) {
      parameters.setDoubleParam(DoubleParam.PRIMAL_TOLERANCE, TIGHT);
      parameters.setDoubleParam(DoubleParam.DUAL_TOLERANCE, TIGHT);
    }
  }

  private static BackendSettings plain(String solver, String options) {
    return new BackendSettings(solver, options, false, true, false, 1);
  }

  private BackendSettings bare(boolean scaled, boolean tightened, double boundScale) {
    String text =
        switch (solver) {
          case CLP -> "";
          case HIGHS_LP -> QUIET_HIGHS + (tightened ? TIGHT_HIGHS : "");
          default -> BARE_GLOP;
        };
    return new BackendSettings(solver, text, true, scaled, tightened, boundScale);
  }
}
