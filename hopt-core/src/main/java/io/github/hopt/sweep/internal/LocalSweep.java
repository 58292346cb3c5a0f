package io.github.hopt.sweep.internal;

import io.github.hopt.exact.internal.large.Allowance;
import io.github.hopt.problem.Control;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Result;
import io.github.hopt.problem.StopCause;
import io.github.hopt.problem.internal.claim.Stops;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;

/** A whole sweep in the caller's JVM. Only the caller's thread calls the control's callbacks. */
public final class LocalSweep {
  private final Thread caller = Thread.currentThread();
  private final Control control;
  private final Sweep sweep = new Sweep();
  private final Queue<Result> unreported = new ConcurrentLinkedQueue<>();
  private final Queue<Throwable> failures = new ConcurrentLinkedQueue<>();
  private volatile boolean cancelled;

  private LocalSweep(Control control) {
    this.control = control;
  }

  /** The result of each step. The steps are at least one, the tightest first. */
  public static List<Result> solve(List<Instance> steps, Control control, int threads) {
    LocalSweep run = new LocalSweep(control);
    Result[] found = new Result[steps.size()];
    int fitting =
        Scheduler.slotsFor(Runtime.getRuntime().maxMemory(), steps.get(0).graph().nodeCount());
    new Scheduler(threads, Math.min(Math.min(threads, steps.size()), fitting))
        .run(
            steps.size(),
            (allowance, step) ->
                run.guarded(() -> found[step] = run.solve(step, steps.get(step), allowance)),
            () -> run.guarded(run::isCancelled));
    run.rethrowFailure();
    run.report();
    FinishedSteps finished = new FinishedSteps();
    Map<Integer, Result> best = new TreeMap<>();
    for (int step = 0; step < found.length; step++) {
      best.putAll(finished.add(step, steps.get(step), found[step]));
    }
    best.replaceAll(
        (step, result) -> found[step].stopCause().map(result::stoppedBy).orElse(result));
    return List.copyOf(best.values());
  }

  private Result solve(int step, Instance instance, Allowance allowance) {
    // The first step always gives a tree, which serves the looser ones too.
    if (step > 0 && isCancelled()) {
      return ResultMerge.NOTHING_KNOWN.stoppedBy(StopCause.CANCELLED);
    }
    Consumer<Result> queue = unreported::add;
    Control own =
        control.cancelledBy(this::isCancelled).watchedBy(queue.andThen(result -> report()));
    return Stops.explain(own, watched -> sweep.solve(step, instance, watched, allowance));
  }

  private boolean isCancelled() {
    report();
    if (!cancelled && Thread.currentThread() == caller && control.cancelled().getAsBoolean()) {
      cancelled = true;
    }
    return cancelled;
  }

  private void report() {
    while (Thread.currentThread() == caller && failures.isEmpty() && !unreported.isEmpty()) {
      control.progress().accept(unreported.remove());
    }
  }

  /** A failure stops the other steps, and reaches the caller once they have ended. */
  private void guarded(Runnable work) {
    try {
      work.run();
    } catch (RuntimeException | Error failure) {
      failures.add(failure);
      cancelled = true;
    }
  }

  private void rethrowFailure() {
    if (failures.peek() instanceof RuntimeException failure) {
      throw failure;
    }
    if (failures.peek() instanceof Error failure) {
      throw failure;
    }
  }
}
