package io.github.hopt.maven;

import io.github.hopt.experiment.Baseline;
import io.github.hopt.experiment.Gate;
import io.github.hopt.experiment.Option;
import io.github.hopt.experiment.Run;
import io.github.hopt.experiment.Verdict;
import io.github.hopt.experiment.Violation;
import io.github.hopt.problem.HoptException;
import io.github.hopt.report.Annotations;
import io.github.hopt.report.ConsoleSummary;
import io.github.hopt.report.Reports;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Applies the gate, writes every report, and only then fails the build. */
final class Judge {
  private static final int MOST_LISTED = 500;

  private final HoptMojo goal;
  private final boolean failsBuild;
  private final Optional<Baseline> baseline;

  /** Reads the baseline at once: it may be wrong, or lie where the new results will go. */
  Judge(
      HoptMojo goal,
      @Nullable String failOnViolation,
      @Nullable String baseline,
      @Nullable String requireBaseline,
      @Nullable String maxSlowdown) {
    this.goal = goal;
    this.failsBuild = Option.of("failOnViolation", failOnViolation).flag(true);
    this.baseline =
        readBaseline(
            goal,
            Option.of("baseline", baseline),
            Option.of("requireBaseline", requireBaseline).flag(true),
            Option.of("maxSlowdown", maxSlowdown));
  }

  void judge(Run run, Path folder) {
    Verdict verdict = baseline.map(rows -> Gate.judge(run, rows)).orElseGet(() -> Gate.judge(run));
    Reports.write(folder, verdict);
    ConsoleSummary.lines(verdict).forEach(goal::info);
    goal.info("Results and reports: " + folder);
    goal.info("Open " + folder.resolve(Reports.HTML));
    if (verdict.passed()) {
      return;
    }
    if ("true".equals(System.getenv("GITHUB_ACTIONS"))) {
      // A workflow command must start its line, so it cannot go through Maven's log.
      System.out.println();
      Annotations.lines(verdict, failsBuild).forEach(System.out::println);
    }
    List<String> lines = listing(verdict.violations(), folder);
    if (failsBuild) {
      throw new HoptException(String.join("\n", lines));
    }
    lines.forEach(goal::warn);
    goal.warn("The build goes on, as hopt.failOnViolation is false.");
  }

  private static List<String> listing(List<Violation> violations, Path folder) {
    List<String> lines = new ArrayList<>();
    int count = violations.size();
    lines.add("The gate found " + count + (count == 1 ? " violation:" : " violations:"));
    violations.stream()
        .limit(MOST_LISTED)
        .forEach(violation -> lines.add("- " + HoptMojo.oneLine(violation.message())));
    String rest =
        count > MOST_LISTED ? "For the other " + (count - MOST_LISTED) + ", see " : "See ";
    lines.add(rest + folder.resolve("violations.csv"));
    return lines;
  }

  private static Optional<Baseline> readBaseline(
      HoptMojo goal, Option option, boolean required, Option maxSlowdown) {
    OptionalDouble factor = maxSlowdown.factor();
    if (!option.isSet()) {
      if (factor.isPresent()) {
        throw maxSlowdown.wrong("That needs earlier times to compare with. Set hopt.baseline too.");
      }
      return Optional.empty();
    }
    Path path = goal.path(option);
    Optional<Baseline> baseline = Baseline.read(path, factor);
    if (baseline.isEmpty()) {
      if (required) {
        throw option.wrong(
            "There are no results at %s. Name a results.csv or its folder, or set hopt.requireBaseline=false."
                .formatted(path));
      }
      goal.warn("There is no baseline at " + path + ", so the run is compared with none.");
    }
    return baseline;
  }
}
