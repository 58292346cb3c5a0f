package io.github.hopt.job.internal;

import static java.util.stream.Collectors.joining;

import io.github.hopt.experiment.Figures;
import io.github.hopt.experiment.Option;
import io.github.hopt.experiment.OutputFolder;
import io.github.hopt.experiment.Settings;
import io.github.hopt.experiment.internal.worker.SideTask;
import io.github.hopt.experiment.internal.worker.SideWorker;
import io.github.hopt.formulation.Counterexample;
import io.github.hopt.io.Network;
import io.github.hopt.io.NetworkReader;
import io.github.hopt.job.internal.followup.CounterexampleFiles;
import io.github.hopt.job.internal.frontend.FrontEnd;
import io.github.hopt.job.internal.frontend.Goal;
import io.github.hopt.job.internal.frontend.JobOutcome;
import io.github.hopt.job.internal.frontend.JobOutcome.Ending;
import io.github.hopt.job.internal.frontend.Setting;
import io.github.hopt.job.internal.request.RunSetup;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Problem;
import io.github.hopt.refutation.internal.ClaimList;
import io.github.hopt.refutation.internal.Refutation;
import io.github.hopt.report.internal.text.Wording;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** Looks for a small instance on which a relation fails, or a model is invalid. */
final class RefuteJob extends Job {
  // For shrinking, and for the last instance.
  private static final double SPARE_SECONDS = 120;
  private static final int MOST_NODES = 20;

  /** It tests the given instance alone, if there is one. */
  private record Task(ClaimList claims, List<Problem> problems, long seed, double seconds)
      implements SideTask<Refutation.Outcome> {
    @Override
    public Refutation.Outcome run(Given given) {

      return given
          .instance()
          .map(instance -> Refutation.test(claims.relations(), claims.models(), instance))
          .orElseGet(
              () ->
                  Refutation.search(
                      claims.relations(),
                      claims.models(),
                      problems,
                      seed,
                      Duration.ofNanos(Math.round(seconds * 1e9))));
    }
  }

  private final List<Refutation.Outcome> outcomes = new ArrayList<>();

  RefuteJob(FrontEnd frontEnd) {
    super(frontEnd);
  }

  @Override
  JobOutcome run() {
    Settings solving = RunSetup.solving(settings);
    Option named = settings.get(Setting.MODELS);
    boolean isDefault = named.text().equals(Setting.MODELS.defaultValue());
    ClaimList claims =
        ClaimList.of(
            settings.get(Setting.GATE), isDefault ? Option.of(Setting.MODELS.key(), "") : named);
    List<Problem> chosen = settings.get(Setting.PROBLEMS).choices(Problem.class);
    Optional<Instance> given = given(chosen);
    Task task =
        new Task(
            claims,
            chosen.isEmpty() ? List.of(Problem.values()) : chosen,
            solving.seed(),
            solving.timeLimit());

    try (OutputFolder folder = lockOutput()) {
      CounterexampleFiles files =
          new CounterexampleFiles(folder.path(), ownFiles(Goal.REFUTE, folder), log);
      files.requireReplaceable();
      log.info(
          "Testing the validity of %s%s%s."
              .formatted(
                  Wording.list(claims.models()),
                  claims.relations().stream()
                      .map(relation -> ", and " + relation)
                      .collect(joining()),
                  given.isPresent() ? "" : ", for " + Figures.duration(solving.timeLimit())));
      BooleanSupplier stop = frontEnd.holdShutdown();
      SideWorker.Order<Refutation.Outcome> order =
          new SideWorker.Order<>(
              task,
              given,
              Optional.empty(),
              outcomes::add,
              reason -> {
                throw new HoptException(reason);
              });
      sideWorker(solving, stop).run(List.of(order), solving.timeLimit() + SPARE_SECONDS);
      if (outcomes.isEmpty()) {
        return JobOutcome.done(folder.path(), List.of())
            .but(Ending.INTERRUPTED, "The search was interrupted.");
      }
      files.delete();
      return conclude(outcomes.get(0), files, folder.path());
    }
  }

  private JobOutcome conclude(Refutation.Outcome outcome, CounterexampleFiles files, Path folder) {
    Optional<Counterexample> found = outcome.requireTested();
    if (found.isPresent()) {
      log.result(found.get().toString());
      return JobOutcome.done(folder, files.write(found.get()))
          .but(Ending.FAILED, "A counterexample was found. " + found.get().finding());
    }
    outcome.tried().forEach(log::result);
    outcome.untested().forEach(log::warn);
    log.result("No counterexample was found. That is evidence, and no proof.");
    return JobOutcome.done(folder, List.of());
  }

  private Optional<Instance> given(List<Problem> chosen) {
    Option input = settings.get(Setting.INPUT);
    if (!input.isSet()) {
      return Optional.empty();
    }
    Network network = NetworkReader.read(settings.path(Setting.INPUT));
    if (network.hopLimit().isEmpty()
        || chosen.size() > 1
        || network.graph().nodeCount() > MOST_NODES) {
      throw input.wrong(
          "Give a SteinLib file with a line HopLimit and at most "
              + MOST_NODES
              + " nodes, and at most one problem.");
    }
    return Optional.of(
        network.instance(
            chosen.isEmpty() ? network.problem() : chosen.get(0), network.hopLimit().getAsInt()));
  }
}
