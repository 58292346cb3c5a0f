package io.github.hopt.problem.internal.claim;

import io.github.hopt.problem.Control;
import io.github.hopt.problem.Result;
import io.github.hopt.problem.StopCause;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds out why a solve stops early. */
public final class Stops {
  private Stops() {}

  /**
   * Runs the solver, and gives its result the cause. If the heap runs out, the result is the last
   * that it reported.
   */
  public static Result explain(Control control, Function<Control, Result> solver) {
    AtomicBoolean cancelled = new AtomicBoolean();
    AtomicReference<@Nullable Result> latest = new AtomicReference<>();
    Consumer<Result> keep = latest::set;
    BooleanSupplier signal =
        () -> {
          cancelled.compareAndSet(false, control.cancelled().getAsBoolean());
          return cancelled.get();
        };
    try {
      Result result =
          solver.apply(control.cancelledBy(signal).watchedBy(keep.andThen(control.progress())));
      return result.stoppedBy(cancelled.get() ? StopCause.CANCELLED : StopCause.OUT_OF_TIME);
    } catch (OutOfMemoryError full) {
      return Optional.ofNullable(latest.get())
          .orElseThrow(() -> full)
          .stoppedBy(StopCause.OUT_OF_MEMORY);
    }
  }
}
