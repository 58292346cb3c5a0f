package io.github.hopt.job.internal;

import io.github.hopt.experiment.Method;
import io.github.hopt.experiment.OutputFolder;
import io.github.hopt.experiment.RowKey;
import io.github.hopt.experiment.Stage;
import io.github.hopt.experiment.Subject;
import io.github.hopt.experiment.internal.store.OwnFiles;
import io.github.hopt.formulation.Formulation;
import io.github.hopt.formulation.Formulations;
import io.github.hopt.formulation.ModelSolver;
import io.github.hopt.job.internal.frontend.FrontEnd;
import io.github.hopt.job.internal.frontend.Goal;
import io.github.hopt.job.internal.frontend.JobOutcome;
import io.github.hopt.job.internal.frontend.JobOutcome.Ending;
import io.github.hopt.job.internal.frontend.Setting;
import io.github.hopt.job.internal.request.NetworkRequest;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Message;
import io.github.hopt.problem.Remedy;
import io.github.hopt.problem.internal.path.UnreachableSites;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Writes formulations of a network as files for other solvers. */
final class ExportJob extends Job {
  private final List<String> failures = new ArrayList<>();
  private final List<Path> written = new ArrayList<>();

  ExportJob(FrontEnd frontEnd) {
    super(frontEnd);
  }

  @Override
  JobOutcome run() {
    Formulations known = Formulations.load();
    List<String> names = settings.get(Setting.MODELS).names(known.names());
    List<String> extensions = settings.get(Setting.FORMAT).names(List.of("lp", "mps"));
    if (names.isEmpty() || extensions.isEmpty()) {
      throw new HoptException(
          Message.of(
              "%s or %s is empty. Name at least one in each.",
              Remedy.of("models"), Remedy.of("format")));
    }
    List<Subject> subjects = new NetworkRequest(settings, log).subjects(Setting.START, failures);
    try (OutputFolder folder = lockOutput()) {
      OwnFiles own = ownFiles(Goal.EXPORT, folder);
      for (Subject subject : subjects) {
        names.forEach(name -> own.requireReplaceable(files(folder, subject, name, extensions)));
      }
      for (Subject subject : subjects) {
        Instance instance = subject.network().instance(subject.problem(), subject.hops());
        Optional<Message> lack =
            instance
                .infeasibility()
                .map(why -> Message.of("%s has no tree. %s", subject.key(), why));
        lack.ifPresent(why -> log.warn(why.and(UnreachableSites.offer(instance))));
        for (String name : names) {
          export(subject, instance, known.named(name), files(folder, subject, name, extensions));
        }
      }
      return failing(JobOutcome.done(folder.path(), written), Ending.BAD_INPUT, failures);
    }
  }

  private void export(Subject subject, Instance instance, Formulation model, Stream<Path> files) {
    Optional<String> refusal = ModelSolver.refusal(model, instance);
    try {
      for (Path file : files.toList()) {
        ModelSolver.export(model, instance, file);
        written.add(file);
        log.result("Wrote " + file);
      }
    } catch (HoptException e) {
      // A refusal is the same for each hop limit, and so is listed once.
      failures.add(
          (refusal.isPresent() ? subject.network().name() : subject.key())
              + ": "
              + log.spelled(e.message()));
    }
  }

  /** Named like the row's tree, which is safe whatever the graph is called. */
  private static Stream<Path> files(
      OutputFolder folder, Subject subject, String model, List<String> extensions) {
    RowKey row = new RowKey(subject.key(), new Method(model, Stage.IP));
    return extensions.stream()
        .map(each -> folder.path().resolve(folder.treeFile(row, each).getFileName()));
  }
}
