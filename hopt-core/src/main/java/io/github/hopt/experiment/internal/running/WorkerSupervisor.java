package io.github.hopt.experiment.internal.running;

import static java.util.Objects.requireNonNull;

import io.github.hopt.experiment.RunListener;
import io.github.hopt.experiment.internal.worker.WorkerEvent;
import io.github.hopt.experiment.internal.worker.WorkerProcess;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Message;
import io.github.hopt.problem.Remedy;
import io.github.hopt.problem.Result;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/** Follows one worker from its start to its end, and stops it if a row overruns. */
final class WorkerSupervisor {
  private static final double LEAST_GRACE_SECONDS = 5;
  private static final double GRACE_FRACTION = 0.1;
  // The rest of the grace is for the kill itself.
  private static final double USED_GRACE = 0.8;

  private final WorkerProcess worker;
  private final List<RowState> rows;
  private final RowRecorder recorder;
  private final RunListener listener;
  private final Function<Remedy, String> spelling;
  private final Set<RowState> inFlight = new LinkedHashSet<>();
  private boolean ready;
  private int finished;

  /** The rows are those of the worker's tasks, in their order. */
  WorkerSupervisor(
      WorkerProcess worker,
      List<RowState> rows,
      RowRecorder recorder,
      RunListener listener,
      Function<Remedy, String> spelling) {
    this.spelling = spelling;
    this.worker = worker;
    this.rows = rows;
    this.recorder = recorder;
    this.listener = listener;
  }

  /** The seconds after which a row is stopped from outside. */
  static double hardLimit(double timeLimit) {
    return timeLimit + USED_GRACE * Math.max(LEAST_GRACE_SECONDS, GRACE_FRACTION * timeLimit);
  }

  /** Returns the rows in flight at a crash, if there are several that may be at fault. */
  List<RowState> follow(double timeLimit, BooleanSupplier stop)
      throws IOException, InterruptedException {
    while (true) {
      boolean ended = worker.hasEnded();
      catchUp();
      if (finished == rows.size()) {
        // A JVM with a thread in native code takes its time to exit.
        return List.of();
      }
      if (stop.getAsBoolean()) {
        stopWorker();

        return List.of();
      }
      if (ended) {
        return handleCrash();
      }
      if (inFlight.stream().anyMatch(row -> row.seconds() > hardLimit(timeLimit))) {
        stopWorker();
        closeOverruns(timeLimit);
        return List.of();
      }
      inFlight.forEach(recorder::checkpoint);
    }
  }

  private void stopWorker() throws IOException, InterruptedException {
    worker.stop();
    catchUp();
  }

  private void catchUp() throws IOException {
    worker.drainOutput(listener::workerPrinted);
    worker.newEvents().forEach(this::handle);
  }

  private void handle(WorkerEvent event) {
    RowState row = rows.get(event.task());
    switch (event.kind()) {
      case REFUSED -> throw new HoptException(requireNonNull(event.result()).message());
      case NO_NATIVE_CODE ->
          throw new HoptException(
              Message.of(requireNonNull(event.result()).message())
                  .and(
                      "For another temp folder, give %s",
                      new Remedy(Remedy.JAVA_OPTION, "-Djava.io.tmpdir=FOLDER")));
      case READY -> {
        ready = true;
        recorder.begin();
      }
      case TAKEN -> inFlight.add(row);
      case STARTED -> recorder.started(row);
      case IMPROVED -> recorder.improved(row, requireNonNull(event.result()));
      case FINISHED -> {
        finished++;
        inFlight.remove(row);
        recorder.finished(row, requireNonNull(event.result()), event.seconds());
      }
    }
  }

  /** Every row that has had its time keeps what it has reported. The others start again. */
  private void closeOverruns(double timeLimit) {
    for (RowState row : inFlight) {
      if (row.seconds() > timeLimit) {
        String message = "The solver overran the time limit and was stopped.";
        listener.workerLost(row.key + ": " + message);
        recorder.stopped(row, message);
      }
    }
  }

  private List<RowState> handleCrash() throws IOException {
    String cause =
        worker.diagnose().spelled(spelling)
            + worker
                .crashLog()
                .map(recorder.files::keepCrashLog)
                .map(name -> " The crash log is " + name + " in the output folder.")
                .orElse("");
    if (!ready) {
      throw new HoptException(
          Message.of(
              "The worker JVM did not start. %s %s shows its output.",
              cause, Remedy.of(Remedy.VERBOSE)));
    }
    if (inFlight.size() > 1) {
      listener.workerLost(
          "%s Its %s rows run again, fewer at a time, to find the one at fault."
              .formatted(cause, inFlight.size()));
      return List.copyOf(inFlight);
    }
    inFlight.forEach(row -> recorder.finished(row, Result.error(cause), row.seconds()));
    return List.of();
  }
}
