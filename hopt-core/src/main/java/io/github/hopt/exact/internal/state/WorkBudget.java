package io.github.hopt.exact.internal.state;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Counts one thread's work, in steps of about a nanosecond, and says when to stop. Work stands in
 * for time, so that a seed gives one result. Once it has said to stop, it keeps saying so.
 */
public final class WorkBudget {
  private static final class Aborted extends RuntimeException {
    private static final long serialVersionUID = 1;

    Aborted() {
      super(null, null, false, false);
    }
  }

  private final @Nullable WorkBudget whole;
  private final long limit;
  private final long interval;
  private final BooleanSupplier stop;
  private long spent;
  private long passedOn;
  private long nextPoll;
  private boolean stopped;

  /** Without a limit of its own. It asks {@code stop} after each interval of work. */
  public WorkBudget(long interval, BooleanSupplier stop) {
    this(null, Long.MAX_VALUE, interval, stop);
  }

  private WorkBudget(@Nullable WorkBudget whole, long limit, long interval, BooleanSupplier stop) {
    this.whole = whole;
    this.limit = limit;
    this.interval = interval;
    this.stop = stop;
  }

  /** A share whose work counts here too. It ends with this one, at its limit, or when told to. */
  public WorkBudget part(long partLimit, BooleanSupplier partStop) {
    return new WorkBudget(this, partLimit, interval, partStop);
  }

  /** Counts work, and returns whether to stop. It is cheap enough for inner loops. */
  public boolean charge(long steps) {
    spent += steps;
    return spent >= nextPoll ? isSpent() : stopped;
  }

  /** The same for a pass whose half-done result is of no use: it leaves {@link #run} at once. */
  public void chargeOrAbort(long steps) {
    if (charge(steps)) {
      throw new Aborted();
    }
  }

  /** Runs a job that may abort. All that it has found must be with its incumbent by then. */
  public void run(Runnable job) {
    try {
      job.run();
    } catch (Aborted expected) {
      stopped = true;
    }
    isSpent();
  }

  /** Asks now whether to stop. */
  public boolean isSpent() {
    nextPoll = spent + interval;
    if (whole != null) {
      whole.spent += spent - passedOn;
      passedOn = spent;
    }
    stopped =
        stopped || spent >= limit || stop.getAsBoolean() || (whole != null && whole.isSpent());
    return stopped;
  }

  /** The work so far, that of the parts included. */
  public long spent() {
    return spent;
  }

  /** The most work that is left. */
  public long left() {
    return Math.min(limit - spent, whole == null ? Long.MAX_VALUE : whole.left());
  }
}
