package io.github.hopt.exact.internal.state;

import io.github.hopt.problem.HoptException;
import java.util.function.IntSupplier;

/**
 * What one solve may use.
 *
 * @param mostThreads the most threads that it will ever have, the caller's included
 * @param threadsNow how many it has at the moment. Any of them may ask
 * @param bytes its share of the heap
 */
public record Allowance(int mostThreads, IntSupplier threadsNow, long bytes) {
  private static final int MOST_THREADS = 1024;

  /** Refuses a number of threads that makes no sense. */
  public Allowance {
    if (mostThreads < 1 || mostThreads > MOST_THREADS) {
      throw new HoptException(
          "The number of threads is %s. Give one from 1 to %s."
              .formatted(mostThreads, MOST_THREADS));
    }
  }

  /** So many threads, and the whole heap. */
  public static Allowance of(int threads) {
    return new Allowance(threads, () -> threads, Runtime.getRuntime().maxMemory());
  }
}
