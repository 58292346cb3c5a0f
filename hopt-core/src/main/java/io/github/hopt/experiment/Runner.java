package io.github.hopt.experiment;

import io.github.hopt.experiment.internal.running.RunExecutor;
import io.github.hopt.experiment.internal.running.RunMode;
import io.github.hopt.experiment.internal.running.ShutdownWatch;
import io.github.hopt.experiment.internal.store.OwnFiles;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Remedy;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * Solves an experiment's rows in a worker JVM, and saves each as it finishes. A crash or an overrun
 * costs the rows in flight their progress; it ends neither the run nor the caller's JVM.
 */
@Deprecated
public final class Runner {

  private final WorkerSetup setup;

  public Runner(WorkerSetup setup) {
    this.setup = setup;
  }

  /**
   * Writes {@code run.json}, {@code results.csv} and {@code trees}.
   *
   * @param resume whether to keep the rows that the folder has of the same plan
   * @throws HoptException if the run cannot begin; the folder is then as it was
   */
  public Run run(Experiment experiment, OutputFolder folder, boolean resume, RunListener listener) {
    try (ShutdownWatch watch = new ShutdownWatch()) {
      BooleanSupplier stop = watch.hold();
      RunMode mode = resume ? RunMode.RESUMED : RunMode.FRESH;
      OwnFiles own = new OwnFiles(folder.path(), List.of());
      Run run = new RunExecutor(experiment, own, mode, listener, stop, Remedy::toString).run(setup);
      if (stop.getAsBoolean()) {
        throw new HoptException("The run was interrupted. Its finished rows are saved.");
      }
      return run;
    }
  }
}
