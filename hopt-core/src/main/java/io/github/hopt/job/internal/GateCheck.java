package io.github.hopt.job.internal;

import io.github.hopt.experiment.Baseline;
import io.github.hopt.experiment.Gate;
import io.github.hopt.experiment.Option;
import io.github.hopt.experiment.Run;
import io.github.hopt.experiment.Stage;
import io.github.hopt.experiment.Verdict;
import io.github.hopt.experiment.Violation;
import io.github.hopt.job.internal.frontend.JobLog;
import io.github.hopt.job.internal.frontend.JobOutcome;
import io.github.hopt.job.internal.frontend.JobOutcome.Ending;
import io.github.hopt.job.internal.frontend.Setting;
import io.github.hopt.job.internal.request.JobSettings;
import io.github.hopt.problem.Message;
import io.github.hopt.problem.Remedy;
import io.github.hopt.report.Annotations;
import io.github.hopt.report.ConsoleSummary;
import io.github.hopt.report.Reports;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Applies the gate, writes every report, and only then fails the build. */
final class GateCheck {
  private static final int MOST_LISTED = 500;

  private final JobLog log;
  private final boolean failsBuild;
  private final boolean gateIsSet;
  private final Optional<Baseline> baseline;

  /** Reads the baseline at once: it may be wrong, or lie where the new results will go. */
  GateCheck(JobSettings settings, JobLog log) {
    this.log = log;
    this.failsBuild = settings.get(Setting.FAIL_ON_VIOLATION).flag(true);
    this.gateIsSet = settings.get(Setting.GATE).isSet();
    this.baseline = readBaseline(settings, log);
  }

  /** {@code unchecked} says what the caller could not check. */
  JobOutcome apply(Run run, Path folder, List<String> unchecked) {
    Verdict verdict = Gate.judge(run, baseline, log::spell);
    List<String> warnings = warnings(run);
    warnings.addAll(unchecked);
    Reports.write(folder, verdict, warnings);
    ConsoleSummary.lines(verdict).forEach(log::result);
    warnings.forEach(warning -> log.warn(JobLog.oneLine(warning)));
    log.info("Results and reports: " + folder);
    log.info("Open " + folder.resolve(Reports.HTML));
    if ("true".equals(System.getenv("GITHUB_ACTIONS"))
        && !(verdict.passed() && warnings.isEmpty())) {
      List<String> commands = new ArrayList<>(Annotations.lines(verdict, failsBuild));
      commands.addAll(Annotations.warnings(warnings));
      log.workflowCommands(commands);
    }
    JobOutcome outcome = JobOutcome.done(folder, run.rows(), verdict.violations());
    if (verdict.passed()) {
      return outcome;
    }
    List<String> lines = listing(verdict.violations(), folder);
    if (failsBuild) {
      return outcome.but(Ending.FAILED, String.join("\n", lines));
    }
    lines.forEach(log::warn);
    log.warn(Message.of("That is no failure, as %s is false.", Remedy.of("failOnViolation")));
    return outcome;
  }

  private List<String> warnings(Run run) {
    List<String> warnings = new ArrayList<>(Gate.warnings(run, baseline, log::spell));
    long lps = run.plan().methods().stream().filter(method -> method.stage() == Stage.LP).count();
    if (lps > 1 && run.plan().gate().isEmpty() && !gateIsSet) {
      warnings.add(
          log.spelled(
              Message.of(
                  "The gate holds none of the %s LP models against another. Claim a relation in %s, or set it to none.",
                  lps, Remedy.of("gate"))));
    }
    return warnings;
  }

  private static List<String> listing(List<Violation> violations, Path folder) {
    List<String> lines = new ArrayList<>();
    int count = violations.size();
    lines.add("The gate found " + count + (count == 1 ? " violation:" : " violations:"));
    violations.stream()
        .limit(MOST_LISTED)
        .forEach(violation -> lines.add("- " + JobLog.oneLine(violation.message())));
    String rest =
        count > MOST_LISTED ? "For the other " + (count - MOST_LISTED) + ", see " : "See ";
    lines.add(rest + folder.resolve("violations.csv"));
    return lines;
  }

  private static Optional<Baseline> readBaseline(JobSettings settings, JobLog log) {
    Option option = settings.get(Setting.BASELINE);
    boolean required = settings.get(Setting.REQUIRE_BASELINE).flag(true);
    Option maxSlowdown = settings.get(Setting.MAX_SLOWDOWN);
    OptionalDouble factor = maxSlowdown.factor();
    if (!option.isSet()) {
      if (factor.isPresent()) {
        throw maxSlowdown.wrong(
            Message.of(
                "That needs earlier times to compare with. Set %s too.", Remedy.of("baseline")));
      }
      return Optional.empty();
    }
    Path path = settings.path(Setting.BASELINE);
    Optional<Baseline> baseline = Baseline.read(path, factor);
    if (baseline.isEmpty()) {
      if (required) {
        throw option.wrong(
            Message.of(
                "There are no results at %s. Name a results.csv or its folder, or set %s.",
                path, new Remedy("requireBaseline", "false")));
      }
      log.warn("There is no baseline at " + path + ", so the run is compared with none.");
    }
    return required ? baseline : baseline.map(Baseline::optional);
  }
}
