package io.github.hopt.problem;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * When a solve stops, and who watches it. The clock starts anew with each solve.
 *
 * @param timeLimit the wall time after which the solve returns what it has
 * @param seed fixes the solver's random choices
 * @param cancelled is asked often; once it says yes, the solve returns what it has
 * @param progress is told, on the solving thread, of each better tree and bound
 */
public record Control(
    Duration timeLimit, long seed, BooleanSupplier cancelled, Consumer<Result> progress) {

  /** A time limit, seed 0, no way to cancel and no watcher. */
  public static Control within(Duration timeLimit) {
    return new Control(timeLimit, 0, () -> false, result -> {});
  }

  /** The same with another seed. */
  public Control withSeed(long otherSeed) {
    return new Control(timeLimit, otherSeed, cancelled, progress);
  }

  /** The same, but stopping as soon as {@code signal} says yes. */
  public Control cancelledBy(BooleanSupplier signal) {
    return new Control(timeLimit, seed, signal, progress);
  }

  /** The same, but reporting to {@code watcher}. */
  public Control watchedBy(Consumer<Result> watcher) {
    return new Control(timeLimit, seed, cancelled, watcher);
  }
}
