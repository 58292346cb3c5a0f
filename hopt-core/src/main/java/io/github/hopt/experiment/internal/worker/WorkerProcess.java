package io.github.hopt.experiment.internal.worker;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.hopt.experiment.WorkerSetup;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Message;
import java.io.BufferedReader;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.regex.Pattern;

/** A running worker, as its parent sees it. */
public final class WorkerProcess implements AutoCloseable {

  private static final int LONGEST_QUOTE = 300;
  private static final long POLL_MILLIS = 20;
  private static final long LAST_REPORT_MILLIS = 500;
  private static final long EXIT_TIMEOUT_MILLIS = 2000;
  private static final Pattern ERROR_LINE =
      Pattern.compile("Error|Exception|SIG[A-Z]+|EXCEPTION_|Check failed|Could not|Invalid");

  private final Path folder;
  private final Process process;
  private final InputStream eventFile;
  private final EventReader events;
  private final Thread outputReader;
  private final Queue<String> output = new ConcurrentLinkedQueue<>();
  private volatile String lastError = "";

  /** Starts the worker. The instances serve to check the trees that it reports. */
  public WorkerProcess(
      WorkerSetup setup, Path runFolder, WorkOrder order, IntFunction<Instance> instanceOfTask)
      throws IOException {
    folder = Files.createTempDirectory(runFolder, "worker-");
    order.write(folder.resolve(WorkOrder.FILE));
    eventFile = new FileInputStream(Files.createFile(folder.resolve(WorkerEvent.FILE)).toFile());
    events = new EventReader(eventFile, instanceOfTask);
    process = WorkerCommand.of(setup, runFolder, folder, order).start();
    outputReader = new Thread(this::readOutput, "hopt-worker-output");
    outputReader.setDaemon(true);
    outputReader.start();
  }

  /** Waits a moment, and says whether the worker has ended. */
  public boolean hasEnded() throws InterruptedException {
    boolean ended = process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS);

    if (ended) {
      outputReader.join(EXIT_TIMEOUT_MILLIS);
    }
    return ended;
  }

  /** The events that have been written in full since the last call. */
  public List<WorkerEvent> newEvents() throws IOException {
    return events.newEvents();
  }

  public void drainOutput(Consumer<String> reader) {
    for (String line; (line = output.poll()) != null; ) {
      reader.accept(line);
    }
  }

  /** The JVM's own account of a crash. It is deleted when this object is closed. */
  public Optional<Path> crashLog() {
    return Optional.of(folder.resolve(WorkerCommand.CRASH_LOG)).filter(Files::exists);
  }

  /** Why the worker ended. */
  public Message diagnose() throws IOException {
    Optional<Path> log = crashLog();
    return log.isPresent()
        ? CrashDiagnosis.ofCrash(Files.readString(log.get(), ISO_8859_1))
        : CrashDiagnosis.ofExit(process.exitValue(), lastError);
  }

  /** Ends the worker, after a moment in which it reports the improvements that it has held back. */
  public void stop() throws InterruptedException {
    try {
      process.getOutputStream().write(0);
      process.getOutputStream().flush();
      process.waitFor(LAST_REPORT_MILLIS, TimeUnit.MILLISECONDS);
    } catch (IOException endedAlready) {
      // Then there is nothing to wait for.
    }
    kill();
  }

  private void kill() {
    process.toHandle().destroyForcibly();
    try {
      process.waitFor(EXIT_TIMEOUT_MILLIS, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() throws IOException {
    kill();

    eventFile.close();
    try {
      process.getOutputStream().close();
    } catch (IOException unreadRequestToStop) {
      // The worker is gone, and so is the pipe.
    }
    RunTempFolder.delete(folder);
  }

  private void readOutput() {
    try (BufferedReader lines = process.inputReader()) {
      for (String line; (line = lines.readLine()) != null; ) {
        if (ERROR_LINE.matcher(line).find()) {
          lastError = line.substring(0, Math.min(line.length(), LONGEST_QUOTE)).strip();
        }
        output.add(line);
      }
    } catch (IOException closedWithTheProcess) {
      // Nothing more can come.
    }
  }
}
