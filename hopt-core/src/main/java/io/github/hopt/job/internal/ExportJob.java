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
import io.github.hopt.problem.internal.path.UnreachableSites;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Writes formulations of a network as files for other solvers. */
final class ExportJob extends Job {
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
      throw new HoptException("hopt.models or hopt.format is empty. Name at least one in each.");
    }
    List<String> failures = new ArrayList<>();
    List<Subject> subjects = new NetworkRequest(settings, log).subjects(failures);
    try (OutputFolder folder = lockOutput()) {
      OwnFiles own = ownFiles(Goal.EXPORT, folder);
      for (Subject subject : subjects) {
        names.forEach(
            name ->
                own.requireReplaceable(
                    extensions.stream().map(each -> fileFor(folder, subject, name, each))));
      }
      for (Subject subject : subjects) {
        Instance instance = subject.network().instance(subject.problem(), subject.hops());
        instance
            .infeasibility()
            .ifPresent(
                why ->
                    log.warn(
                        Message.of("%s has no tree. %s", subject.key(), why)
                            .and(UnreachableSites.offer(instance))
                            .toString()));
        for (String name : names) {
          Optional<String> refusal =
              ModelSolver.refusal(known.named(name), instance)
                  .map(why -> subject.network().name() + ": " + why);
          if (refusal.isPresent()) {
            // It is the same for each hop limit.
            refusal.filter(line -> !failures.contains(line)).ifPresent(failures::add);
            continue;
          }

          try {
            extensions.forEach(
                each -> write(known.named(name), instance, fileFor(folder, subject, name, each)));
          } catch (HoptException e) {
            failures.add(subject.key() + ": " + e.getMessage());
          }
        }
      }
      JobOutcome outcome = JobOutcome.done(folder.path(), written);
      return failures.isEmpty()
          ? outcome
          : outcome.but(Ending.BAD_INPUT, NetworkRequest.listing(failures));
    }
  }

  private void write(Formulation formulation, Instance instance, Path file) {
    ModelSolver.export(formulation, instance, file);
    written.add(file);
    log.result("Wrote " + file);
  }

  /** Named like the row's tree, which is safe whatever the graph is called. */
  private static Path fileFor(
      OutputFolder folder, Subject subject, String model, String extension) {
    RowKey row = new RowKey(subject.key(), new Method(model, Stage.IP));
    return folder.path().resolve(folder.treeFile(row, extension).getFileName());
  }
}
