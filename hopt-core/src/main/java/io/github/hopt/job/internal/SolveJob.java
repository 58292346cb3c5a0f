package io.github.hopt.job.internal;

import io.github.hopt.experiment.Experiment;
import io.github.hopt.experiment.Method;
import io.github.hopt.experiment.Option;
import io.github.hopt.experiment.OutputFolder;
import io.github.hopt.experiment.Run;
import io.github.hopt.experiment.Settings;
import io.github.hopt.experiment.Shard;
import io.github.hopt.experiment.Subject;
import io.github.hopt.experiment.Verdict;
import io.github.hopt.experiment.Violation;
import io.github.hopt.experiment.WorkerSetup;
import io.github.hopt.experiment.internal.gate.Violations;
import io.github.hopt.experiment.internal.running.RunExecutor;
import io.github.hopt.experiment.internal.running.RunMode;
import io.github.hopt.experiment.internal.store.OwnFiles;
import io.github.hopt.experiment.internal.store.PlanFile;
import io.github.hopt.experiment.internal.store.ResultsReader;
import io.github.hopt.job.internal.followup.ProofFiles;
import io.github.hopt.job.internal.frontend.FrontEnd;
import io.github.hopt.job.internal.frontend.Goal;
import io.github.hopt.job.internal.frontend.JobOutcome;
import io.github.hopt.job.internal.frontend.JobOutcome.Ending;
import io.github.hopt.job.internal.frontend.Setting;
import io.github.hopt.job.internal.progress.PlanTables;
import io.github.hopt.job.internal.progress.SolveLog;
import io.github.hopt.job.internal.progress.TreeDrawings;
import io.github.hopt.job.internal.request.NetworkRequest;
import io.github.hopt.job.internal.request.RunSetup;
import io.github.hopt.problem.Message;
import io.github.hopt.problem.Remedy;
import io.github.hopt.problem.Status;
import io.github.hopt.report.internal.document.ReportFiles;
import io.github.hopt.report.internal.section.TreesOutline;
import io.github.hopt.report.internal.text.SolvedNetwork;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** Finds the best tree of a network at each value of a limit, and draws it. */
final class SolveJob extends Job {

  private static final String INTERRUPTED =
      "The run was interrupted. Its best trees so far are saved.";

  private final List<String> failures = new ArrayList<>();

  SolveJob(FrontEnd frontEnd) {
    super(frontEnd);
  }

  @Override
  JobOutcome run() {
    Settings solving = RunSetup.solving(settings);
    WorkerSetup worker = RunSetup.worker(settings, frontEnd);
    requireOutputApartFromInput();

    List<Subject> subjects = new NetworkRequest(settings, log).subjects(Setting.START, failures);
    Ending failure = failures.isEmpty() ? Ending.FAILED : Ending.BAD_INPUT;
    Experiment experiment =
        new Experiment(subjects, List.of(Method.EXACT), solving, List.of(), Shard.WHOLE);
    try (OutputFolder folder = lockOutput()) {
      OwnFiles own = ownFiles(Goal.SOLVE, folder);
      own.requireReportsReplaceable();
      ProofFiles proofs = new ProofFiles(settings, experiment, own, log);
      TreeDrawings drawings = new TreeDrawings(experiment, folder.path(), own, log);
      SolveLog progress = new SolveLog(log, subjects, experiment, drawings);
      BooleanSupplier stop = frontEnd.holdShutdown();
      Run run =
          new RunExecutor(experiment, own, RunMode.SHARING, progress, stop, log::spell).run(worker);
      JobOutcome outcome =
          conclude(run, progress, drawings, folder.path(), stop.getAsBoolean())
              .leavingOut(experiment::leftOut)
              .startedFrom(experiment::start);
      failures.addAll(proofs.write(run, progress::tree, sideWorker(solving, stop)));
      outcome = outcome.verified(proofs.written());
      if (proofs.areWanted() && stop.getAsBoolean()) {
        return outcome.but(Ending.INTERRUPTED, INTERRUPTED);
      }
      return outcome.ending() == Ending.DONE ? failing(outcome, failure, failures) : outcome;
    }
  }

  private JobOutcome conclude(
      Run run, SolveLog progress, TreeDrawings drawings, Path output, boolean interrupted) {
    List<SolvedNetwork> networks = progress.networks(run);
    List<Violation> errors =
        run.rows().stream()
            .filter(row -> row.status() == Status.ERROR)
            .map(Violations::ofError)
            .toList();

    networks.forEach(network -> progress.lackOfTree(network).ifPresent(failures::add));
    errors.forEach(error -> failures.add(error.message()));
    if (interrupted) {
      failures.add(INTERRUPTED);
    }
    List<Path> files =
        new ArrayList<>(List.of(output.resolve(ResultsReader.NAME), output.resolve(PlanFile.NAME)));
    files.addAll(PlanTables.write(networks, output));
    drawings.drawPage(networks).ifPresent(files::add);
    files.addAll(
        ReportFiles.write(
            output,
            new Verdict(run, errors, Optional.empty()),
            (findings, history) -> TreesOutline.of(run.plan(), networks, failures)));
    progress.conclude(networks, output, files);
    return interrupted
        ? JobOutcome.done(output, run.rows(), List.of()).but(Ending.INTERRUPTED, INTERRUPTED)
        : JobOutcome.done(output, run.rows(), errors);
  }

  private void requireOutputApartFromInput() {
    Option input = settings.get(Setting.INPUT);
    if (input.isSet()
        && OwnFiles.isSame(settings.path(Setting.INPUT), settings.path(Setting.OUTPUT))) {
      throw input.wrong(
          Message.of(
              "That is the output folder too, so the next run would read the results as networks. Name another %s.",
              Remedy.of("output")));
    }
  }
}
