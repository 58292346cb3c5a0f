package io.github.hopt.job.internal;

import io.github.hopt.experiment.Experiment;
import io.github.hopt.experiment.Gate;
import io.github.hopt.experiment.Method;
import io.github.hopt.experiment.Option;
import io.github.hopt.experiment.OutputFolder;
import io.github.hopt.experiment.Run;
import io.github.hopt.experiment.Settings;
import io.github.hopt.experiment.Shard;
import io.github.hopt.experiment.Subject;
import io.github.hopt.experiment.Verdict;
import io.github.hopt.experiment.WorkerSetup;
import io.github.hopt.experiment.internal.running.RunMode;
import io.github.hopt.experiment.internal.running.WorkerRelay;
import io.github.hopt.job.internal.frontend.FrontEnd;
import io.github.hopt.job.internal.frontend.JobLog;
import io.github.hopt.job.internal.frontend.JobOutcome;
import io.github.hopt.job.internal.frontend.JobOutcome.Ending;
import io.github.hopt.job.internal.frontend.Setting;
import io.github.hopt.job.internal.progress.SolveListener;
import io.github.hopt.job.internal.progress.TreeDrawings;
import io.github.hopt.job.internal.request.JobSettings;
import io.github.hopt.job.internal.request.NetworkRequest;
import io.github.hopt.job.internal.request.RunSetup;
import io.github.hopt.report.Reports;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** Finds the best tree of a network at each hop limit, and draws it. */
final class SolveJob {
  private final FrontEnd frontEnd;
  private final JobSettings settings;
  private final JobLog log;

  SolveJob(FrontEnd frontEnd) {
    this.frontEnd = frontEnd;
    this.settings = new JobSettings(frontEnd);
    this.log = frontEnd.log();
  }

  JobOutcome run() {
    Settings solving = RunSetup.solving(settings);
    WorkerSetup worker = RunSetup.worker(settings, frontEnd);
    Path output = outputApartFromInput();
    List<String> unreadable = new ArrayList<>();
    List<Subject> subjects = new NetworkRequest(settings, log).subjects(unreadable);
    Experiment experiment =
        new Experiment(subjects, List.of(Method.EXACT), solving, List.of(), Shard.WHOLE);
    try (OutputFolder folder = OutputFolder.lock(output)) {
      TreeDrawings drawings = new TreeDrawings(experiment, folder);
      SolveListener listener = new SolveListener(log, experiment, drawings);
      BooleanSupplier stop = frontEnd.holdShutdown();
      Run run = new WorkerRelay(experiment, folder, RunMode.SHARING, listener, stop).run(worker);
      boolean interrupted = stop.getAsBoolean();
      Verdict verdict = Gate.judge(run);
      Optional<Path> page = drawings.writePage(run);
      Reports.write(output, verdict);
      log.info("");
      drawings.tables(run).forEach(log::result);
      log.info("");
      log.info("results.csv and the trees, as CSV and SVG, are in " + output);
      page.ifPresent(file -> log.info("To see them, open " + file));

      JobOutcome outcome = JobOutcome.done(output, verdict);
      if (interrupted) {
        return outcome.but(
            Ending.INTERRUPTED, "The run was interrupted. Its best trees so far are saved.");
      }
      List<String> failures = new ArrayList<>(unreadable);
      failures.addAll(listener.withoutAnyTree());
      verdict.violations().forEach(violation -> failures.add(violation.message()));
      Ending failure = unreadable.isEmpty() ? Ending.FAILED : Ending.BAD_INPUT;
      return failures.isEmpty() ? outcome : outcome.but(failure, NetworkRequest.listing(failures));
    }
  }

  private Path outputApartFromInput() {
    Path output = settings.path(Setting.OUTPUT);
    Option input = settings.get(Setting.INPUT);
    if (input.isSet() && settings.path(Setting.INPUT).equals(output)) {
      throw input.wrong(
          "That is the output folder too, so the next run would read the results as networks."
              + " Name another hopt.output.");
    }
    return output;
  }
}
