package io.github.hopt.experiment;

import io.github.hopt.problem.HoptException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Solves an experiment's rows in a worker JVM, and saves each as it finishes. A crash or an overrun
 * costs the rows in flight their progress; it ends neither the run nor the caller's JVM.
 */
public final class Runner {
  private static final int MOST_IDLE_WORKERS = 3;

  private final WorkerSetup setup;

  /** A runner whose workers start as {@code setup} says. */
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
    Plan plan = experiment.plan();
    Ledger ledger =
        new Ledger(experiment, folder, resume ? folder.finishedRows(plan) : List.of(), listener);
    try (Scratch scratch = Scratch.createIn(setup.tempFolder())) {
      new Job(experiment, scratch.path(), ledger, listener)
          .solve(plan.rowKeys(), plan.settings().threads());
    } catch (IOException e) {
      throw new HoptException(
          "The worker cannot run in the temp folder %s: %s. Name another with -Djava.io.tmpdir=FOLDER."
              .formatted(setup.tempFolder(), TextFiles.reason(e)),
          e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new HoptException("The run was interrupted. Its finished rows are saved.", e);
    }
    return ledger.finish();
  }

  /** One call of {@link #run}, with as many workers in turn as it takes. */
  private final class Job {
    private final Experiment experiment;
    private final Path scratch;
    private final Ledger ledger;
    private final RunListener listener;
    private final Map<InstanceKey, String> instanceFiles = new HashMap<>();

    Job(Experiment experiment, Path scratch, Ledger ledger, RunListener listener) {
      this.experiment = experiment;
      this.scratch = scratch;
      this.ledger = ledger;
      this.listener = listener;
    }

    void solve(List<RowKey> rows, int threads) throws IOException, InterruptedException {
      List<RowKey> open = ledger.unfinished(rows);
      int idleWorkers = 0;
      while (!open.isEmpty()) {
        List<RowKey> suspects = employWorker(open, threads);
        // Halving ends with each suspect alone in its worker, where a crash is surely its own.
        solve(suspects, suspects.size() / 2);
        List<RowKey> left = ledger.unfinished(open);
        idleWorkers = left.size() == open.size() ? idleWorkers + 1 : 0;
        if (idleWorkers == MOST_IDLE_WORKERS) {
          throw new HoptException(
              "The worker JVM keeps ending before it takes a row. Maven's -X shows its output.");
        }
        open = left;
      }
    }

    private List<RowKey> employWorker(List<RowKey> rows, int threads)
        throws IOException, InterruptedException {
      List<WorkOrder.Task> tasks = new ArrayList<>();
      for (RowKey row : rows) {
        tasks.add(new WorkOrder.Task(row, instanceFile(row.instance())));
      }
      WorkOrder order = new WorkOrder(experiment.plan().settings(), threads, tasks);
      try (WorkerProcess worker = new WorkerProcess(setup, scratch, order)) {
        return new Shift(experiment, order, ledger, listener).follow(worker);
      }
    }

    private String instanceFile(InstanceKey key) throws IOException {
      InstanceKey anyHops = new InstanceKey(key.graph(), key.problem(), 0);
      String name = instanceFiles.get(anyHops);
      if (name == null) {
        name = "instance-" + instanceFiles.size();
        InstanceFile.write(scratch.resolve(name), experiment.instance(key));
        instanceFiles.put(anyHops, name);
      }
      return name;
    }
  }
}
