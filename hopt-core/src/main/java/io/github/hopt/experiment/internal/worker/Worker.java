package io.github.hopt.experiment.internal.worker;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;

/**
 * The main class of the JVM in which all solving happens. However it ends, it reports its best
 * first.
 */
final class Worker {
  private static final long TICK_MILLIS = 50;
  private static final long MILLIS_FOR_THE_PARENT = 2000;

  private final Path runFolder;
  private final EventWriter events;

  private Worker(Path runFolder, EventWriter events) {
    this.runFolder = runFolder;
    this.events = events;
  }

  /** Takes the run's temporary folder, and this worker's own folder within it. */
  public static void main(String[] arguments) throws IOException {
    Path runFolder = Path.of(arguments[0]);
    Path own = Path.of(arguments[1]);
    // Not a channel, which an interrupt in a user's formulation would close.
    OutputStream file = new FileOutputStream(own.resolve(WorkerEvent.FILE).toFile(), true);
    Worker worker = new Worker(runFolder, new EventWriter(file, System::nanoTime));
    Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> worker.exitAfter(failure));
    Runtime.getRuntime().addShutdownHook(new Thread(worker::waitForParent));
    new Thread(worker::watchParent, "parent-watch").start();
    new Thread(worker::keepReporting, "reporter").start();
    WorkOrder order = WorkOrder.read(own.resolve(WorkOrder.FILE));
    if (order.tasks().isEmpty()) {
      SideWorker.serve(runFolder, order, worker.events);
    } else {
      new TaskSolver(runFolder, order, worker.events).solveAll();
    }
    // Native solvers and users' classes may have left threads that would keep the JVM alive.
    Runtime.getRuntime().halt(0);
  }

  /** A byte on standard input asks the worker to stop. Its end means that the parent is gone. */
  private void watchParent() {
    boolean orphaned;
    try {
      orphaned = System.in.read() < 0;
    } catch (IOException brokenPipe) {
      orphaned = true;
    }
    if (orphaned) {
      RunTempFolder.delete(runFolder);
    } else {
      events.sendAll();
    }
    Runtime.getRuntime().halt(1);
  }

  private void keepReporting() {
    while (true) {
      pause(TICK_MILLIS);
      try {
        events.sendDue();
      } catch (OutOfMemoryError full) {
        // The solver that filled the heap may yet recover, and the next tick tries again.
      }
    }
  }

  /** Ctrl-C reaches both JVMs. If the worker ended first, its parent would blame a row. */
  private void waitForParent() {
    events.sendAll();
    pause(MILLIS_FOR_THE_PARENT);
  }

  private void exitAfter(Throwable failure) {
    try {
      events.sendAll();
      failure.printStackTrace();
    } finally {
      Runtime.getRuntime()
          .halt(failure instanceof OutOfMemoryError ? CrashDiagnosis.OUT_OF_MEMORY : 1);
    }
  }

  private static void pause(long millis) {
    try {
      Thread.sleep(millis);
    } catch (InterruptedException byUsersCode) {
      // The pause is merely shorter.
    }
  }
}
