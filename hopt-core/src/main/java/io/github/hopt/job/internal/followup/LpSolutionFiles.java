package io.github.hopt.job.internal.followup;

import io.github.hopt.experiment.Experiment;
import io.github.hopt.experiment.Figures;
import io.github.hopt.experiment.Row;
import io.github.hopt.experiment.Run;
import io.github.hopt.experiment.Settings;
import io.github.hopt.experiment.Stage;
import io.github.hopt.experiment.TextFiles;
import io.github.hopt.experiment.internal.store.CsvLines;
import io.github.hopt.experiment.internal.store.OwnFiles;
import io.github.hopt.experiment.internal.store.TreeFiles;
import io.github.hopt.experiment.internal.worker.SideTask;
import io.github.hopt.experiment.internal.worker.SideWorker;
import io.github.hopt.formulation.Formulations;
import io.github.hopt.formulation.LpSolution;
import io.github.hopt.formulation.ModelSolver;
import io.github.hopt.job.internal.frontend.JobLog;
import io.github.hopt.job.internal.frontend.Setting;
import io.github.hopt.job.internal.request.JobSettings;
import io.github.hopt.linear.LpBackend;
import io.github.hopt.problem.Control;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Message;
import io.github.hopt.problem.Remedy;
import io.github.hopt.problem.Status;
import io.github.hopt.report.internal.picture.LpPicture;
import io.github.hopt.report.internal.text.Wording;
import java.io.Serializable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Writes each LP's solution as CSV and as a picture. It solves again, so no row's time suffers. */
public final class LpSolutionFiles {
  private static final double SPARE_SECONDS = 60;
  private static final int DIGITS = 9;

  private record Values(Map<Integer, Double> arcs, Map<String, Double> all)
      implements Serializable {}

  private record Task(String model, String backend, boolean literal, double seconds)
      implements SideTask<Values> {
    @Override
    public Values run(Given given) {
      LpSolution solution =
          ModelSolver.solveRelaxation(
              Formulations.load().named(model),
              given.instance().orElseThrow(),
              LpBackend.valueOf(backend.toUpperCase(Locale.ROOT)),
              literal,
              Control.within(Duration.ofNanos(Math.round(seconds * 1e9))));
      if (solution.result().status() != Status.OPTIMAL) {
        throw new HoptException("The second solve ended as " + solution.result() + ".");
      }
      return new Values(solution.arcs(), solution.values());
    }
  }

  private final Experiment experiment;
  private final TreeFiles names;
  private final JobLog log;
  private final boolean wanted;

  /** Refuses at once what it could not write. Unless it is asked for, it does nothing. */
  public LpSolutionFiles(JobSettings settings, Experiment experiment, OwnFiles own, JobLog log) {
    this.experiment = experiment;
    this.log = log;
    names = TreeFiles.ofLpSolutions(settings.path(Setting.OUTPUT));
    wanted = settings.get(Setting.LP_SOLUTIONS).flag(false);
    if (wanted
        && experiment.plan().methods().stream().noneMatch(method -> method.stage() == Stage.LP)) {
      throw settings
          .get(Setting.LP_SOLUTIONS)
          .wrong(
              Message.of(
                  "The run has no LP. See %s and %s.", Remedy.of("models"), Remedy.of("stages")));
    }
    own.requireReplaceable(wanted ? names.paths(experiment.plan(), "csv", "svg") : Stream.of());
  }

  /** Returns a message for each solution that could not be written. */
  public List<String> write(Run run, SideWorker worker) {
    Settings settings = run.plan().settings();
    List<String> failures = new ArrayList<>();
    List<SideWorker.Order<Values>> orders =
        run.rows().stream()
            .filter(
                row -> wanted && row.method().stage() == Stage.LP && row.status() == Status.OPTIMAL)
            .map(
                row ->
                    new SideWorker.Order<Values>(
                        new Task(
                            row.method().model(),
                            settings.lpBackend(),
                            settings.literal(),
                            2 * settings.timeLimit()),
                        Optional.of(experiment.instance(row.instance())),
                        Optional.empty(),
                        values -> save(row, values),
                        reason ->
                            failures.add(
                                log.spelled(
                                    Message.of(
                                        "%s: there is no LP solution. %s", row.key(), reason)))))
            .toList();
    worker.run(orders, 2 * settings.timeLimit() + SPARE_SECONDS);
    if (!orders.isEmpty()) {
      log.info("LP solutions: " + names.folder());
    }
    return failures;
  }

  private void save(Row row, Values values) {
    Instance instance = experiment.instance(row.instance());
    Graph graph = instance.graph();
    Iterator<Integer> arcs = values.arcs.keySet().iterator();
    List<List<String>> lines = new ArrayList<>();
    values.all.forEach(
        (name, value) -> {
          Optional<Integer> arc = arcs.hasNext() ? Optional.of(arcs.next()) : Optional.empty();
          lines.add(
              List.of(
                  name,
                  arc.map(graph::tail).map(graph::name).orElse(""),
                  arc.map(graph::head).map(graph::name).orElse(""),
                  Figures.significant(value, DIGITS)));
        });
    CsvLines.write(
        names.path(row.key(), "csv"), List.of("variable", "from", "to", "value"), lines.stream());
    LpPicture.Panel panel =
        new LpPicture.Panel(
            row.method().model() + " LP: " + Wording.amount(row.value()), values.arcs);
    TextFiles.write(
        names.path(row.key(), "svg"),
        LpPicture.of(row.instance().toString(), instance, List.of(panel)));
  }
}
