package io.github.hopt.job.internal.followup;

import io.github.hopt.experiment.Method;
import io.github.hopt.experiment.Plan;
import io.github.hopt.experiment.ResultsFile;
import io.github.hopt.experiment.Row;
import io.github.hopt.experiment.Run;
import io.github.hopt.experiment.internal.gate.ModelRules;
import io.github.hopt.experiment.internal.store.OwnFiles;
import io.github.hopt.experiment.internal.store.ResultsReader;
import io.github.hopt.experiment.internal.worker.SideTask;
import io.github.hopt.experiment.internal.worker.SideWorker;
import io.github.hopt.formulation.Counterexample;
import io.github.hopt.formulation.Formulations;
import io.github.hopt.job.internal.frontend.JobLog;
import io.github.hopt.job.internal.frontend.Setting;
import io.github.hopt.job.internal.request.JobSettings;
import io.github.hopt.problem.Message;
import io.github.hopt.problem.Problem;
import io.github.hopt.problem.Status;
import io.github.hopt.refutation.internal.Refutation;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Tests each formulation that is not built in against brute force, on a few small instances. */
public final class ModelChecks {
  private static final int SECONDS = 60;

  private record Task(String model, List<Problem> problems, long seed)
      implements SideTask<Refutation.Outcome> {
    @Override
    public Refutation.Outcome run(Given given) {
      return Refutation.checkBriefly(model, problems, seed, Duration.ofSeconds(SECONDS));
    }
  }

  private final Map<String, Counterexample> invalid = new TreeMap<>();
  private final List<String> models;
  private final CounterexampleFiles files;
  private final Path folder;
  private final JobLog log;
  private final List<String> warnings = new ArrayList<>();

  /** Refuses at once if a counterexample could not be written. */
  public ModelChecks(JobSettings settings, Plan plan, OwnFiles own, JobLog log) {
    this.log = log;
    boolean wanted = settings.get(Setting.CHECK_VALIDITY).flag(true);

    models =
        plan.methods().stream()
            .map(Method::model)
            .distinct()
            .filter(
                name ->
                    wanted
                        && !name.equals(Method.EXACT.model())
                        && Formulations.load().ownNames().contains(name))
            .toList();
    folder = settings.path(Setting.OUTPUT);
    files = new CounterexampleFiles(folder, own, log);
    if (!models.isEmpty()) {
      files.requireReplaceable();
    }
  }

  /** What could not be checked. */
  public List<String> warnings() {
    return warnings;
  }

  /** The run with the rows of each invalid model marked, so that the gate fails. */
  public Run apply(Run run, SideWorker worker) {
    List<Problem> problems =
        run.plan().matrix().stream().map(each -> each.key().problem()).distinct().sorted().toList();

    List<SideWorker.Order<Refutation.Outcome>> orders =
        models.stream()
            .filter(model -> hasRun(model, run))
            .map(model -> order(new Task(model, problems, run.plan().settings().seed())))
            .toList();
    worker.run(orders, 2 * SECONDS);
    if (!orders.isEmpty()) {
      files.delete();
    }
    invalid.values().stream().findFirst().ifPresent(files::write);
    List<Row> rows =
        run.rows().stream()
            .map(
                row ->
                    Optional.ofNullable(invalid.get(row.method().model()))
                        .map(found -> ModelRules.markedInvalid(row, found.toString()))
                        .orElse(row))
            .toList();
    if (!invalid.isEmpty()) {
      ResultsReader.columnsIn(folder).write(folder.resolve(ResultsFile.NAME), rows);
    }
    return new Run(run.plan(), rows);
  }

  /** A model that has only failed or overrun breaks the gate anyway, and would do so again. */
  private static boolean hasRun(String model, Run run) {
    return run.rows().stream()
        .filter(row -> row.method().model().equals(model) && row.status() != Status.ERROR)
        .anyMatch(row -> row.solved() || row.message().isEmpty());
  }

  private SideWorker.Order<Refutation.Outcome> order(Task task) {
    return new SideWorker.Order<>(
        task,
        Optional.empty(),
        Optional.empty(),
        outcome -> note(task.model, outcome),
        reason ->
            warnings.add(
                log.spelled(
                    Message.of(
                        "The validity of %s could not be checked. %s", task.model, reason))));
  }

  private void note(String model, Refutation.Outcome outcome) {
    outcome.found().forEach(found -> invalid.put(model, found));
    if (outcome.found().isEmpty()) {
      outcome
          .untested()
          .forEach(
              line ->
                  warnings.add("The validity of " + model + " was not checked in full. " + line));
      // The first line describes the instances.
      outcome.tried().stream().skip(1).filter(line -> !outcome.isEmpty()).forEach(log::info);
    }
  }
}
