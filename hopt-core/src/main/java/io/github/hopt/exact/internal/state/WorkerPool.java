package io.github.hopt.exact.internal.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.Supplier;

/** The threads beside the caller's. Each repeats its task while the solve is allowed that many. */
public final class WorkerPool implements AutoCloseable {
  private static final long IDLE_NANOS = 50_000_000;

  private static final int BYTES_PER_NODE = 400;
  private static final double SHARE_OF_HEAP = 0.15;

  private final Solve solve;
  private final Incumbent incumbent;
  private final Allowance allowance;
  private final List<Thread> threads = new ArrayList<>();
  private final Queue<Throwable> failures = new ConcurrentLinkedQueue<>();
  private volatile boolean dismissed;

  public WorkerPool(Solve solve) {
    this.solve = solve;
    incumbent = solve.incumbent();
    allowance = solve.allowance();
  }

  /**
   * Starts the threads that fit the heap. Each makes its task from terms of its own, once it is
   * needed.
   */
  public void start(Function<Solve, Runnable> tasks) {
    double most = SHARE_OF_HEAP * allowance.bytes() / BYTES_PER_NODE / solve.problem().nodeCount();
    for (int number = 1; number < allowance.mostThreads() && number <= most; number++) {
      int own = number;
      WorkBudget work = new WorkBudget(solve.thresholds().pollWork(), this::isDismissed);
      Solve terms = solve.with(work);
      Thread thread = new Thread(() -> work(own, () -> tasks.apply(terms)), "hopt-trees-" + number);
      thread.setDaemon(true);
      thread.start();
      threads.add(thread);
    }
  }

  /** Whether some thread of the pool is at work, or about to be. */
  public boolean isWorking() {
    return !threads.isEmpty() && threads.get(0).isAlive() && allowance.threadsNow().getAsInt() > 1;
  }

  private boolean isDismissed() {
    return dismissed || incumbent.isOver();
  }

  private void work(int number, Supplier<Runnable> tasks) {
    try {
      Runnable task = null;
      // Most small networks are proven before help could pay.
      LockSupport.parkNanos(IDLE_NANOS);
      while (!isDismissed()) {
        if (number < allowance.threadsNow().getAsInt()) {
          task = task == null ? tasks.get() : task;
          task.run();
        } else {
          LockSupport.parkNanos(IDLE_NANOS);
        }
      }
    } catch (OutOfMemoryError noRoomForHelp) {
      // The caller's thread takes the work over.
    } catch (RuntimeException | Error failure) {
      failures.add(failure);
      incumbent.stop();
    }
  }

  /** Waits for the threads, which offer their last trees, and passes a failure of theirs on. */
  @Override
  public void close() {
    dismissed = true;
    threads.forEach(LockSupport::unpark);
    boolean interrupted = false;
    for (Thread thread : threads) {
      while (thread.isAlive()) {
        try {
          thread.join();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    if (!failures.isEmpty()) {
      throw new IllegalStateException("A thread of the search failed.", failures.peek());
    }
  }
}
