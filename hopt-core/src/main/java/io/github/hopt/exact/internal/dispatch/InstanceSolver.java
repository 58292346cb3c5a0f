package io.github.hopt.exact.internal.dispatch;

import io.github.hopt.exact.internal.state.Allowance;
import io.github.hopt.exact.internal.state.Thresholds;
import io.github.hopt.exact.internal.state.WorkBudget;
import io.github.hopt.exact.internal.transform.Centre;
import io.github.hopt.problem.Control;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Result;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/** One solve of an instance, which may take up what other solves have found. */
public final class InstanceSolver {
  private InstanceSolver() {}

  /**
   * Solves the instance on the calling thread, and on as many others as it is allowed.
   *
   * @param outside is asked often, on the calling thread, for a tree of this very instance and a
   *     bound that holds for it. It gives the same object for as long as it has no news
   * @throws OutOfMemoryError if the heap is too small even to improve trees
   */
  public static Result solve(
      Instance instance, Control control, Allowance allowance, Supplier<Optional<Result>> outside) {
    return solve(instance, control, allowance, outside, Thresholds.DEFAULT);
  }

  static Result solve(
      Instance instance,
      Control control,
      Allowance allowance,
      Supplier<Optional<Result>> outside,
      Thresholds thresholds) {
    BestKnown best = new BestKnown(instance, control, outside);
    Optional<String> obstacle = instance.infeasibility();
    if (obstacle.isPresent()) {
      return Result.infeasible(obstacle.get());
    }
    WorkBudget work = new WorkBudget(thresholds.pollWork(), () -> false);
    Terms terms =
        new Terms(best, work, new SplittableRandom(control.seed()), allowance, thresholds);
    if (instance.hasAnyRoot() || instance.limitsDiameter()) {
      new CentreSearch(terms).run();
    } else {
      new Attempt(terms, Centre.AS_GIVEN, Long.MAX_VALUE, Long.MAX_VALUE, bound -> {})
          .run(RootedSearch::run);
    }
    return best.result();
  }
}
