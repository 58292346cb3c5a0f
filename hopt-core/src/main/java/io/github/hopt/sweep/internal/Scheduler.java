package io.github.hopt.sweep.internal;

import io.github.hopt.exact.internal.state.Allowance;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/**
 * Runs tasks in their order, several at a time, and divides the cores and the heap among them. Each
 * slot takes one task after another. Once none is left for it, its cores go to the other slots.
 */
public final class Scheduler {
  private static final int LEAST_MEGABYTES_A_TASK = 256;
  private static final int MOST_MEGABYTES_A_TASK = 1500;
  private static final int NODES_A_MEGABYTE = 4;
  private static final long WAIT_NANOS = 5_000_000;

  private final int cores;
  private final int slots;
  private final BitSet busy = new BitSet();
  private final AtomicInteger nextTask = new AtomicInteger();

  public Scheduler(int cores, int slots) {
    this.cores = cores;
    this.slots = slots;
    busy.set(0, slots);
  }

  /**
   * The most steps that should share this heap on a network of this size. More would each get a
   * coarse bound; these share the spare cores instead.
   */
  public static int slotsFor(long heapBytes, int nodes) {
    int aTask = Math.min(MOST_MEGABYTES_A_TASK, LEAST_MEGABYTES_A_TASK + nodes / NODES_A_MEGABYTE);
    return (int) Math.max(2, Math.min(Integer.MAX_VALUE, (heapBytes >> 20) / aTask));
  }

  /**
   * Runs the tasks from 0 to {@code count - 1}. The calling thread is the first slot.
   *
   * @param whileWaiting is run often on that thread, once it has no task left and others still do
   */
  public void run(int count, ObjIntConsumer<Allowance> task, Runnable whileWaiting) {
    List<Thread> others =
        IntStream.range(1, slots)
            .mapToObj(slot -> new Thread(() -> work(slot, count, task), "hopt-slot-" + slot))
            .toList();
    others.forEach(Thread::start);
    work(0, count, task);
    while (others.stream().anyMatch(Thread::isAlive)) {
      whileWaiting.run();
      LockSupport.parkNanos(WAIT_NANOS);
    }
  }

  private void work(int slot, int count, ObjIntConsumer<Allowance> task) {
    Allowance allowance =
        new Allowance(cores, () -> threadsOf(slot), Runtime.getRuntime().maxMemory() / slots);
    for (int index; (index = nextTask.getAndIncrement()) < count; ) {
      task.accept(allowance, index);
    }
    release(slot);
  }

  synchronized int threadsOf(int slot) {
    int sharers = Math.max(1, busy.cardinality());
    int rank = busy.get(0, slot).cardinality();
    return Math.max(1, cores / sharers + (rank < cores % sharers ? 1 : 0));
  }

  synchronized void release(int slot) {
    busy.clear(slot);
  }
}
