package io.github.hopt.job.internal;

import io.github.hopt.experiment.Figures;
import io.github.hopt.job.internal.frontend.Transport;
import io.github.hopt.problem.HoptException;
import java.net.URI;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;

/** Gets a small file within a deadline, whatever the transport makes of a server that stalls. */
final class Download {
  private static final int MOST_MEGABYTES = 16;

  private final AtomicLong received = new AtomicLong();

  private Download() {}

  /**
   * Gets the file.
   *
   * @param patience the time that the server has for its first byte
   * @param deadline the time for the whole
   */
  static byte[] of(URI address, Transport transport, Duration patience, Duration deadline) {
    return new Download().get(address, transport, patience, deadline);
  }

  private byte[] get(URI address, Transport transport, Duration patience, Duration deadline) {
    FutureTask<byte[]> transfer = new FutureTask<>(() -> transport.get(address, this::admits));
    // A read from a socket may ignore the interrupt, and must not keep the JVM alive then.
    Thread thread = new Thread(transfer, "hopt-download");
    thread.setDaemon(true);
    thread.start();
    try {
      return await(transfer, patience, deadline);
    } catch (ExecutionException e) {
      throw failure(
          address,
          isTooLarge() ? "It is larger than " + MOST_MEGABYTES + " MB." : reason(e, transport),
          e);
    } catch (TimeoutException e) {
      boolean silent = received.get() == 0;
      throw failure(
          address,
          "The server sent %s of the file within %s."
              .formatted(
                  silent ? "nothing" : "only part",
                  Figures.duration((silent ? patience : deadline).toMillis() / 1e3)),
          e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw failure(address, "It was interrupted.", e);
    } finally {
      transfer.cancel(true);
    }
  }

  private byte[] await(FutureTask<byte[]> transfer, Duration patience, Duration deadline)
      throws ExecutionException, InterruptedException, TimeoutException {
    try {
      return transfer.get(patience.toMillis(), TimeUnit.MILLISECONDS);
    } catch (TimeoutException e) {
      if (received.get() == 0) {
        throw e;
      }
      return transfer.get(deadline.minus(patience).toMillis(), TimeUnit.MILLISECONDS);
    }
  }

  private boolean admits(int bytes) {
    received.addAndGet(bytes);
    return !isTooLarge() && !Thread.currentThread().isInterrupted();
  }

  private boolean isTooLarge() {
    return received.get() > MOST_MEGABYTES << 20;
  }

  private static String reason(Throwable failure, Transport transport) {
    Throwable cause = failure;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    return cause instanceof UnknownHostException
        ? "The host is not known. " + transport.proxyAdvice()
        : Objects.requireNonNullElse(cause.getMessage(), cause.toString()) + ".";
  }

  private static HoptException failure(URI address, String reason, Exception cause) {
    return new HoptException("Cannot download %s: %s".formatted(address, reason), cause);
  }
}
