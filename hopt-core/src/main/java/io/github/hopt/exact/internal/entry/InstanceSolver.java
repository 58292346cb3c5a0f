package io.github.hopt.exact.internal.entry;

import io.github.hopt.exact.internal.centre.CentreSearch;
import io.github.hopt.exact.internal.core.Incumbent;
import io.github.hopt.exact.internal.core.Standing;
import io.github.hopt.exact.internal.large.Allowance;
import io.github.hopt.exact.internal.large.Portfolio;
import io.github.hopt.exact.internal.large.Solve;
import io.github.hopt.exact.internal.large.Thresholds;
import io.github.hopt.exact.internal.variant.CoreMapping;
import io.github.hopt.problem.Control;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Result;
import io.github.hopt.problem.Status;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One solve of an instance, which may take up what other solves have found. */
public final class InstanceSolver {
  private static final Duration FOREVER = Duration.ofDays(36_500);

  private final Control control;
  private final CoreMapping mapping;
  private final Supplier<Optional<Result>> outside;
  private final Incumbent incumbent;
  private @Nullable Result adopted;
  private @Nullable Result refuted;

  private InstanceSolver(
      Instance instance, Control control, Supplier<Optional<Result>> outside, long deadline) {
    this.control = control;
    this.outside = outside;
    mapping = new CoreMapping(instance);
    incumbent =
        new Incumbent(
            mapping.core(),
            Duration.ofNanos(deadline - System.nanoTime()),
            this::poll,
            this::report);
  }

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
    Duration limit = control.timeLimit().compareTo(FOREVER) < 0 ? control.timeLimit() : FOREVER;
    long deadline = System.nanoTime() + limit.toNanos();
    Optional<String> obstacle = instance.infeasibility();
    if (obstacle.isPresent()) {
      return Result.infeasible(obstacle.get());
    }
    if (!CentreSearch.suits(instance, thresholds.smallNodes())) {
      return search(instance, control, allowance, outside, thresholds, deadline);
    }
    CentreSearch.Solver parts =
        (part, terms, known) -> {
          long end = System.nanoTime() + terms.timeLimit().toNanos();
          return part.infeasibility()
              .map(Result::infeasible)
              .orElseGet(() -> search(part, terms, allowance, known, thresholds, end));
        };
    return new CentreSearch(instance, control, deadline, outside, parts).run();
  }

  private static Result search(
      Instance instance,
      Control control,
      Allowance allowance,
      Supplier<Optional<Result>> outside,
      Thresholds thresholds,
      long deadline) {
    InstanceSolver solver = new InstanceSolver(instance, control, outside, deadline);
    solver.adoptNews();
    Portfolio.run(
        new Solve(
            solver.incumbent,
            control.seed(),
            () -> deadline - System.nanoTime(),
            allowance,
            thresholds,
            Long.MAX_VALUE));
    // Passes on the last trees of the other threads.
    solver.incumbent.isOver();
    Result refuted = solver.refuted;
    return refuted != null ? refuted : solver.mapping.result(solver.incumbent.standing());
  }

  private boolean poll() {
    adoptNews();
    return refuted != null || control.cancelled().getAsBoolean();
  }

  @SuppressWarnings("ReferenceEquality") // News is a new object.
  private void adoptNews() {
    Result news = outside.get().orElse(null);
    if (news != null && news != adopted) {
      adopted = news;
      refuted = news.status() == Status.ERROR ? news : refuted;
      news.tree().flatMap(mapping::lowered).ifPresent(incumbent::offer);
      mapping.leastLoss(news).ifPresent(incumbent::raiseBound);
    }
  }

  private void report(Standing standing) {
    if (standing.hasTree()) {
      Result result = mapping.result(standing);
      if (result.status() == Status.ERROR) {
        refuted = result;
      } else {
        control.progress().accept(result);
      }
    }
  }
}
