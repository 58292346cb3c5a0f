package io.github.hopt.linear;

import io.github.hopt.linear.internal.backend.Backend;
import io.github.hopt.linear.internal.backend.BackendFailure;
import io.github.hopt.linear.internal.backend.BackendSettings;
import io.github.hopt.linear.internal.certificate.Certificate;
import io.github.hopt.linear.internal.certificate.Infeasibility;
import io.github.hopt.linear.internal.model.SparseModel;
import io.github.hopt.linear.internal.model.WholeModel;
import io.github.hopt.linear.internal.ondemand.OnDemandLp;
import java.util.BitSet;
import java.util.Iterator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Solves a model's LP relaxation. An optimum or an infeasibility is returned only if certified. */
@Deprecated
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
        BackendSettings.restarting(backend),
        deadline,
        settings -> OnDemandLp.solve(model.sparse, settings, deadline));
  }

  /**
   * Hands the backend the whole model at once, with the backend's default settings.
   *
   * @throws ModelException if the model is too large for that, or the backend gives no answer that
   *     the certificate accepts
   */
  public static Solution whole(LinearModel model, LpBackend backend, Deadline deadline) {
    WholeModel whole = new WholeModel(model.sparse);
    return firstCertified(
        model,
        BackendSettings.defaults(backend),
        deadline,
        settings -> solve(whole, settings, deadline));
  }

  private static Solution firstCertified(
      LinearModel model,
      BackendSettings first,
      Deadline deadline,
      Function<BackendSettings, Solution> attempt) {
    Iterator<BackendSettings> tries = first.withFallbacks().iterator();
    while (true) {
      try {
        return attempt.apply(tries.next());
      } catch (BackendFailure rejected) {
        if (deadline.passed()) {
          return model.sparse.stopped(Double.NEGATIVE_INFINITY);
        }
        if (!tries.hasNext()) {
          throw new ModelException(rejected.getMessage() + " Try another LP backend.", rejected);
        }
      }
    }
  }

  private static Solution solve(WholeModel whole, BackendSettings settings, Deadline deadline) {
    SparseModel model = whole.model;
    try (Backend backend = new Backend(settings, Backend.costScale(whole.costs), deadline)) {
      Supplier<double[]> point = backend.load(whole, new BitSet());
      return switch (backend.solve()) {
        case OPTIMAL ->
            new Certificate(model, whole.rows, whole.costs).optimum(point.get(), backend.duals());
        case STOPPED -> model.stopped(Double.NEGATIVE_INFINITY);
        case INFEASIBLE ->
            Infeasibility.prove(
                model, IntStream.range(0, model.rows.count).toArray(), settings, deadline);
      };
    }
  }
}
