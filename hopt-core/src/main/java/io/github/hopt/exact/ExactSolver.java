package io.github.hopt.exact;

import io.github.hopt.exact.internal.dispatch.InstanceSolver;
import io.github.hopt.exact.internal.state.Allowance;
import io.github.hopt.problem.Control;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Result;
import io.github.hopt.problem.internal.claim.Stops;
import java.util.Optional;

/**
 * Proves optimal trees for all three problems, in pure Java.
 *
 * <p>It bounds first and searches only while a gap remains: dual ascent on the flat graph, then on
 * the layered graph of Gouveia, Simonetti and Uchoa (2011), then branch and cut on the arcs that
 * are left. On a network too large for that, it anneals trees and ascends on layers that it never
 * builds in full. On one thread and unless it is stopped, its result depends on the instance and
 * the seed alone.
 *
 * <p>Where costs (under a budget, revenues) have at most six decimals, a proof is exact up to a
 * relative 1e-13, the rounding of sums of doubles. Otherwise it is exact up to a relative 1e-10.
 */
public final class ExactSolver {
  private ExactSolver() {}

  /**
   * Solves the instance. When the time is up, the solve is cancelled or the thread is interrupted,
   * the result has the best tree so far and a valid bound; a feasible instance always gets a tree.
   * The same holds if the heap runs out after the first tree.
   */
  public static Result solve(Instance instance, Control control) {
    return solve(instance, control, 1);
  }

  /**
   * The same on up to so many threads, the calling one included. Only that one calls the control's
   * watcher and cancel signal. With more than one, the result also depends on their timing.
   */
  public static Result solve(Instance instance, Control control, int threads) {
    return Stops.explain(
        control,
        own -> InstanceSolver.solve(instance, own, Allowance.of(threads), Optional::empty));
  }
}
