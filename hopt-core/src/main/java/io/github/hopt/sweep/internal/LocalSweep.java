package io.github.hopt.sweep.internal;

import io.github.hopt.exact.internal.state.Allowance;
import io.github.hopt.problem.Control;
import io.github.hopt.problem.DesignCheck;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Message;
import io.github.hopt.problem.Result;
import io.github.hopt.problem.Status;
import io.github.hopt.problem.StopCause;
import io.github.hopt.problem.internal.claim.Stops;
import io.github.hopt.problem.internal.path.UnreachableSites;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/** A whole sweep in the caller's JVM. Only the caller's thread calls the control's callbacks. */
public final class LocalSweep {
  private final Thread caller = Thread.currentThread();
  private final Control control;
  private final Queue<Result> unreported = new ConcurrentLinkedQueue<>();
  private final Queue<Throwable> failures = new ConcurrentLinkedQueue<>();
  private volatile boolean cancelled;

  public LocalSweep(Control control) {
    this.control = control;
  }

  /**
   * The result of each instance. There is at least one, and the tightest comes first.
   *
   * @param starts gives the design that an instance's search starts from, if any
   */
  public List<Result> solve(
      List<Instance> instances, Function<Instance, Optional<DesignCheck>> starts, int threads) {
    int count = instances.size();
    Sweep sweep = new Sweep();
    List<Sweep.Step> steps = instances.stream().map(sweep::step).toList();
    List<Optional<DesignCheck>> designs = instances.stream().map(starts).toList();
    for (int step = 0; step < count; step++) {
      designs.get(step).flatMap(DesignCheck::tree).ifPresent(steps.get(step)::startFrom);
    }
    StopCause[] causes = new StopCause[count];
    Arrays.fill(causes, StopCause.CANCELLED);
    int fitting =
        Scheduler.slotsFor(Runtime.getRuntime().maxMemory(), instances.get(0).graph().nodeCount());
    ObjIntConsumer<Allowance> task =
        (allowance, step) -> {
          // The first step always looks for a tree, which serves the looser ones too.
          if (step == 0 || !isCancelled()) {
            causes[step] = solve(steps.get(step), allowance);
          }
        };
    new Scheduler(threads, Math.min(Math.min(threads, count), fitting))
        .run(
            count,
            (allowance, step) -> guarded(() -> task.accept(allowance, step)),
            () -> guarded(this::isCancelled));
    if (failures.peek() instanceof Error failure) {
      throw failure;
    } else if (!failures.isEmpty()) {
      throw (RuntimeException) failures.remove();
    }
    report();
    return IntStream.range(0, count)
        .mapToObj(
            step -> {
              Result result =
                  explained(steps.get(step).best(), instances.get(step)).stoppedBy(causes[step]);
              return designs.get(step).map(result::startedFrom).orElse(result);
            })
        .toList();
  }

  private static Result explained(Result result, Instance instance) {
    return result.status() == Status.INFEASIBLE
        ? result.explained(
            Message.of(result.message()).and(UnreachableSites.offer(instance)).toString())
        : result;
  }

  private StopCause solve(Sweep.Step step, Allowance allowance) {
    Consumer<Result> queue = unreported::add;
    Control own =
        control.cancelledBy(this::isCancelled).watchedBy(queue.andThen(result -> report()));
    return Stops.explain(own, watched -> step.solve(watched, allowance))
        .stopCause()
        .orElse(StopCause.OUT_OF_TIME);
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
}
