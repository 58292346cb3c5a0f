package io.github.hopt.experiment.internal.running;

import io.github.hopt.experiment.Experiment;
import io.github.hopt.experiment.Plan;
import io.github.hopt.experiment.Run;
import io.github.hopt.experiment.RunListener;
import io.github.hopt.experiment.WorkerSetup;
import io.github.hopt.experiment.internal.store.FileAccess;
import io.github.hopt.experiment.internal.store.OwnFiles;
import io.github.hopt.experiment.internal.worker.InstanceFile;
import io.github.hopt.experiment.internal.worker.RunTempFolder;
import io.github.hopt.experiment.internal.worker.WorkOrder;
import io.github.hopt.experiment.internal.worker.WorkerProcess;
import io.github.hopt.problem.DesignCheck;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Message;
import io.github.hopt.problem.Remedy;
import io.github.hopt.problem.Tree;
import io.github.hopt.problem.internal.rule.LimitWords;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/** Solves the rows of one run, with as many workers in turn as it takes. */
public final class RunExecutor {
  private static final int MOST_IDLE_WORKERS = 3;

  private final Plan plan;
  private final RunMode mode;
  private final RunListener listener;
  private final BooleanSupplier stop;
  private final Function<Remedy, String> spelling;
  private final RowRecorder recorder;
  private int instanceFiles;

  /**
   * Prepares a run that ends early, with what it has, once {@code stop} says yes. The rows'
   * messages are saved in this spelling.
   */
  public RunExecutor(
      Experiment experiment,
      OwnFiles own,
      RunMode mode,
      RunListener listener,
      BooleanSupplier stop,
      Function<Remedy, String> spelling) {
    this.spelling = spelling;
    this.plan = experiment.plan();
    this.mode = mode;
    this.listener = listener;
    this.stop = stop;
    this.recorder = new RowRecorder(experiment, own, mode, listener);
  }

  /**
   * Writes {@code run.json}, {@code results.csv} and {@code trees}.
   *
   * @throws HoptException if the run cannot begin; the folder then has its earlier results
   */
  public Run run(WorkerSetup setup) {
    try (RunTempFolder temp = RunTempFolder.createIn(setup.tempFolder())) {
      solve(recorder.rows, plan.settings().threads(), setup, temp.path());
    } catch (IOException e) {
      throw new HoptException(
          Message.of(
              "The worker cannot run in the temp folder %s: %s. Name another with %s.",
              setup.tempFolder(),
              FileAccess.reason(e),
              new Remedy(Remedy.JAVA_OPTION, "-Djava.io.tmpdir=FOLDER")),
          e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new HoptException("The run was interrupted. Its finished rows are saved.", e);
    }
    if (stop.getAsBoolean() && !recorder.hasBegun()) {
      throw new HoptException("The run was interrupted before it began, and has changed nothing.");
    }

    return recorder.finish();
  }

  private void solve(List<RowState> rows, int slots, WorkerSetup setup, Path temp)
      throws IOException, InterruptedException {
    List<RowState> open = RowState.unfinished(rows);
    int idleWorkers = 0;
    while (!open.isEmpty() && !stop.getAsBoolean()) {
      if (idleWorkers == MOST_IDLE_WORKERS) {
        throw new HoptException(
            Message.of(
                "The worker JVM keeps ending before it takes a row. %s shows its output.",
                Remedy.of(Remedy.VERBOSE)));
      }
      List<RowState> suspects = runWorker(open, slots, setup, temp);
      // Halving ends with each suspect alone in its worker, where a crash is surely its own.
      solve(suspects, suspects.size() / 2, setup, temp);
      List<RowState> left = RowState.unfinished(open);
      idleWorkers = left.size() == open.size() ? idleWorkers + 1 : 0;
      open = left;
    }
  }

  private List<RowState> runWorker(List<RowState> rows, int slots, WorkerSetup setup, Path temp)
      throws IOException, InterruptedException {
    List<WorkOrder.Task> tasks = new ArrayList<>();
    for (RowState row : rows) {
      row.startNanos = null;
      if (row.group.instanceFile == null) {
        row.group.instanceFile = "instance-" + instanceFiles++;
        InstanceFile.write(temp.resolve(row.group.instanceFile), row.instance);
      }
      Optional<Tree> start = row.start.flatMap(DesignCheck::tree);
      String startFile = start.isPresent() ? "start-" + instanceFiles++ : "";
      if (start.isPresent()) {
        InstanceFile.writeStart(temp.resolve(startFile), start.get());
      }
      tasks.add(
          new WorkOrder.Task(
              row.group.instanceFile,
              LimitWords.SWEEPABLE.stream().map(row.instance::limit).toList(),
              startFile,
              row.key.method()));
    }
    int nodes = rows.stream().mapToInt(row -> row.planned.nodes()).max().orElse(0);
    WorkOrder order =
        new WorkOrder(
            plan.settings(), Math.min(slots, tasks.size()), nodes, mode == RunMode.SHARING, tasks);
    try (WorkerProcess worker =
        new WorkerProcess(setup, temp, order, task -> rows.get(task).instance)) {
      return new WorkerSupervisor(worker, rows, recorder, listener, spelling)
          .follow(plan.settings().timeLimit(), stop);
    }
  }
}
