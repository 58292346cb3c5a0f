package io.github.hopt.linear;

import io.github.hopt.linear.Solution.Outcome;
import java.util.BitSet;
import java.util.Iterator;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Solves a model's LP relaxation. An optimum or an infeasibility is returned only if certified. */
public final class LpSolver {
  private LpSolver() {}

  /**
   * Hands the backend only the rows and columns that turn out to matter.
   *
   * @throws ModelException if the backend gives no answer that the certificate accepts
   */
  public static Solution onDemand(LinearModel model, LpBackend backend, Deadline deadline) {
    return firstCertified(
        model,
        Settings.restarting(backend),
        deadline,
        settings -> OnDemandLp.solve(model, settings, deadline));
  }

  /**
   * Hands the backend the whole model at once, with the backend's default settings.
   *
   * @throws ModelException if the model is too large for that, or the backend gives no answer that
   *     the certificate accepts
   */
  public static Solution whole(LinearModel model, LpBackend backend, Deadline deadline) {
    WholeModel whole = new WholeModel(model);
    return firstCertified(
        model, Settings.defaults(backend), deadline, settings -> solve(whole, settings, deadline));
  }

  private static Solution firstCertified(
      LinearModel model, Settings first, Deadline deadline, Function<Settings, Solution> attempt) {
    Iterator<Settings> tries = first.withFallbacks().iterator();
    while (true) {
      try {
        return attempt.apply(tries.next());
      } catch (BadAnswer rejected) {
        if (deadline.passed()) {
          return Solution.stopped(model, Double.NEGATIVE_INFINITY);
        }
        if (!tries.hasNext()) {
          throw new ModelException(
              rejected.getMessage() + " Try another LP backend (hopt.lpBackend).", rejected);
        }
      }
    }
  }

  private static Solution solve(WholeModel whole, Settings settings, Deadline deadline) {
    LinearModel model = whole.model;
    try (Backend backend = new Backend(settings, Backend.costScale(whole.costs), deadline)) {
      int[] places = whole.loadInto(backend, new BitSet(), deadline);
      Outcome outcome = backend.solve();
      return switch (outcome) {
        case OPTIMAL ->
            new Certificate(whole).optimum(whole.values(backend, places), backend.duals());
        case STOPPED -> Solution.stopped(model, Double.NEGATIVE_INFINITY);
        case INFEASIBLE ->
            Infeasibility.prove(
                model, IntStream.range(0, model.rows.count).toArray(), settings, deadline);
      };
    }
  }
}
