package io.github.hopt.linear;

import java.time.Duration;
import java.util.function.BooleanSupplier;

/** The moment when a solve must stop. The clock starts when the deadline is made. */
@Deprecated
public final class Deadline {
  private static final Duration LONGEST = Duration.ofDays(3650);

  private final long start = System.nanoTime();
  private final long nanos;
  private final BooleanSupplier cancelled;
  private volatile boolean passed;

  /** Passes after {@code limit}, or once {@code cancelled}, asked from any thread, says yes. */
  public Deadline(Duration limit, BooleanSupplier cancelled) {
    this.nanos =
        limit.isNegative() ? 0 : (limit.compareTo(LONGEST) > 0 ? LONGEST : limit).toNanos();
    this.cancelled = cancelled;
  }

  /** Once true it stays true, so a model whose loading was cut short is never solved. */
  public boolean passed() {
    if (!passed && (System.nanoTime() - start >= nanos || cancelled.getAsBoolean())) {
      passed = true;
    }
    return passed;
  }

  /** The time left. At least 1, because 0 means no limit to OR-Tools. */
  public long millisLeft() {
    return Math.max(0, nanos - (System.nanoTime() - start)) / 1_000_000 + 1;
  }
}
