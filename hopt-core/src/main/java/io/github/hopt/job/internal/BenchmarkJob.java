package io.github.hopt.job.internal;

import io.github.hopt.experiment.Experiment;
import io.github.hopt.experiment.Method;
import io.github.hopt.experiment.Option;
import io.github.hopt.experiment.OutputFolder;
import io.github.hopt.experiment.Relation;
import io.github.hopt.experiment.Run;
import io.github.hopt.experiment.Settings;
import io.github.hopt.experiment.Shard;
import io.github.hopt.experiment.Subject;
import io.github.hopt.experiment.WorkerSetup;
import io.github.hopt.experiment.internal.running.RunExecutor;
import io.github.hopt.experiment.internal.running.RunMode;
import io.github.hopt.experiment.internal.store.OwnFiles;
import io.github.hopt.experiment.internal.worker.SideWorker;
import io.github.hopt.io.Network;
import io.github.hopt.io.Source;
import io.github.hopt.job.internal.followup.LpSolutionFiles;
import io.github.hopt.job.internal.followup.ModelChecks;
import io.github.hopt.job.internal.followup.ProofFiles;
import io.github.hopt.job.internal.frontend.FrontEnd;
import io.github.hopt.job.internal.frontend.Goal;
import io.github.hopt.job.internal.frontend.JobOutcome;
import io.github.hopt.job.internal.frontend.JobOutcome.Ending;
import io.github.hopt.job.internal.frontend.Setting;
import io.github.hopt.job.internal.progress.BenchmarkLog;
import io.github.hopt.job.internal.request.LimitSettings;
import io.github.hopt.job.internal.request.NetworkRequest;
import io.github.hopt.job.internal.request.RootSettings;
import io.github.hopt.job.internal.request.RunSetup;
import io.github.hopt.problem.Message;
import io.github.hopt.problem.Problem;
import io.github.hopt.problem.Remedy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Runs a matrix of instances and models, writes the reports, then applies the gate. */
final class BenchmarkJob extends Job {

  BenchmarkJob(FrontEnd frontEnd) {
    super(frontEnd);
  }

  @Override
  JobOutcome run() {
    GateCheck gate = new GateCheck(settings, log);
    WorkerSetup worker = RunSetup.worker(settings, frontEnd);
    RunMode mode = settings.get(Setting.RESUME).flag(false) ? RunMode.RESUMED : RunMode.FRESH;
    Experiment experiment = experiment();
    try (OutputFolder folder = lockOutput()) {
      OwnFiles own = ownFiles(Goal.BENCHMARK, folder);
      own.requireReportsReplaceable();
      ModelChecks checks = new ModelChecks(settings, experiment.plan(), own, log);
      LpSolutionFiles solutions = new LpSolutionFiles(settings, experiment, own, log);
      ProofFiles proofs = new ProofFiles(settings, experiment, own, log);
      BenchmarkLog progress = new BenchmarkLog(log, experiment, proofs.areWanted());
      BooleanSupplier stop = frontEnd.holdShutdown();
      SideWorker side = sideWorker(experiment.plan().settings(), stop);
      Run run =
          checks.apply(
              new RunExecutor(experiment, own, mode, progress, stop, log::spell).run(worker), side);
      List<String> failures = new ArrayList<>(solutions.write(run, side));
      failures.addAll(proofs.write(run, progress::tree, side));
      if (stop.getAsBoolean()) {
        return JobOutcome.done(folder.path(), run.rows(), List.of())
            .leavingOut(experiment::leftOut)
            .but(
                Ending.INTERRUPTED,
                log.spelled(
                    Message.of(
                        "The run was interrupted. Its finished rows and its best trees so far are saved. Set %s to go on.",
                        new Remedy("resume", "true"))));
      }
      JobOutcome outcome =
          gate.apply(run, folder.path(), checks.warnings())
              .leavingOut(experiment::leftOut)
              .verified(proofs.written());
      if (outcome.ending() == Ending.DONE) {
        return failing(outcome, Ending.FAILED, failures);
      }
      failures.forEach(log::warn);
      return outcome;
    }
  }

  private Experiment experiment() {
    List<Method> methods =
        Experiment.methods(settings.get(Setting.MODELS), settings.get(Setting.STAGES));
    List<Relation> relations = settings.get(Setting.GATE).relations(methods);
    List<Problem> problems = settings.get(Setting.PROBLEMS).choices(Problem.class);
    RootSettings rooting = new RootSettings(settings, Option.of(Setting.ROOT.key(), ""));
    List<Integer> hopLimits = rooting.limits();
    LimitSettings limits = new LimitSettings(settings);
    Shard shard = settings.get(Setting.SHARD).shard();
    Settings solving = RunSetup.solving(settings);
    List<Subject> subjects =
        Subject.matrix(
            networks().stream()
                .map(rooting::applyTo)
                .flatMap(each -> limits.applyTo(each).stream())
                .toList(),
            problems,
            hopLimits);
    NetworkRequest.logSkipped(subjects, log);
    return new Experiment(subjects, methods, solving, relations, shard);
  }

  private List<Network> networks() {
    List<Network> networks =
        settings.catalogue(Setting.GRAPHS).resolve(settings.entries(Setting.GRAPHS));
    networks.stream()
        .filter(network -> network.source() == Source.FILE)
        .forEach(network -> log.info(String.join(" ", network.description())));
    networks.stream()
        .flatMap(network -> network.warningMessages().stream())
        .distinct()
        .forEach(log::warn);
    return networks;
  }
}
