package io.github.hopt.experiment.internal.gate;

import io.github.hopt.experiment.BaselineComparison;
import io.github.hopt.experiment.BaselineComparison.Timing;
import io.github.hopt.experiment.Figures;
import io.github.hopt.experiment.Row;
import io.github.hopt.experiment.RowKey;
import io.github.hopt.experiment.Rule;
import io.github.hopt.experiment.Run;
import io.github.hopt.experiment.Stage;
import io.github.hopt.experiment.Violation;
import io.github.hopt.experiment.internal.gate.BaselineMatch.RowPair;
import io.github.hopt.problem.Message;
import io.github.hopt.problem.Remedy;
import io.github.hopt.problem.Status;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/** The gate's rules for a run beside earlier results. */
public final class BaselineRules {
  /** A proof that took more of the time limit than this may miss it on a slower machine. */
  private static final double SAFE_SHARE_OF_LIMIT = 0.25;

  private static final int MOST_NAMED = 5;

  public final BaselineComparison comparison;
  public final List<Violation> violations = new ArrayList<>();
  public final List<String> warnings = new ArrayList<>();
  private final Run run;
  private final boolean required;
  private final Function<Remedy, String> spelling;
  private final List<RowKey> borderlineRows = new ArrayList<>();

  /**
   * Applies the rules.
   *
   * @param required whether a comparison that checks nothing is a violation, not just a warning
   */
  public BaselineRules(
      Run run,
      Path file,
      Map<RowKey, Row> rows,
      OptionalDouble maxSlowdown,
      boolean required,
      Function<Remedy, String> spelling) {
    this.spelling = spelling;
    this.run = run;
    this.required = required;
    BaselineMatch match = new BaselineMatch(run, rows);
    List<RowPair> pairs = match.pairs;
    List<Timing> timings =
        pairs.stream()
            .filter(BaselineRules::isTimed)
            .map(
                pair -> new Timing(pair.now().key(), pair.before().seconds(), pair.now().seconds()))
            .toList();
    comparison =
        new BaselineComparison(
            file, pairs.size(), List.copyOf(match.differentGraphs), timings, maxSlowdown);

    pairs.forEach(this::answerIsTheSame);
    if (match.sharesNoRow()) {
      checkedNothing(
          Rule.EMPTY_MATRIX,
          "The baseline %s shares no row with this run, so nothing was compared.".formatted(file),
          "Name the results of the same graphs and models");
    } else if (!pairs.isEmpty()) {
      isFastEnough();
    }
    warnings.addAll(match.uncompared());
    warnOfBorderlineRows();
    if (!pairs.isEmpty() && pairs.stream().allMatch(pair -> pair.before().equals(pair.now()))) {
      warnings.add(
          "The baseline has this run's rows down to their times, so it seems to be this very run.");
    }
  }

  /** A row that has run out of time took at least that long, which must not hide a slowdown. */
  private static boolean isTimed(RowPair pair) {
    Row now = pair.now();
    boolean outlasted =
        now.status() == Status.TIME_LIMIT && now.seconds() > pair.before().seconds();
    return pair.before().solved() && (now.solved() || outlasted);
  }

  private void answerIsTheSame(RowPair pair) {
    Row before = pair.before();
    Row now = pair.now();
    Violations faults = new Violations(pair.instance(), violations);
    String change =
        "%s is %s, but was %s in the baseline"
            .formatted(now.method(), Interval.state(now), Interval.state(before));
    if (faults.addIfDisjoint(Rule.BASELINE_MOVED, now, change, Interval.of(before), 0)) {
      return;
    }
    boolean moved = deniesSolution(before, now) || deniesSolution(now, before);
    boolean unsolved = before.solved() && !now.solved();
    if (moved || (unsolved && !isBorderline(before, now))) {
      faults.add(
          moved ? Rule.BASELINE_MOVED : Rule.BASELINE_UNSOLVED,
          now.method(),
          change + ".",
          now.value().orElse(Double.NaN),
          before.value().orElse(Double.NaN),
          Double.NaN);
    } else if (unsolved) {
      borderlineRows.add(now.key());
    }
  }

  private static boolean deniesSolution(Row row, Row other) {
    return row.status() == Status.INFEASIBLE && other.value().isPresent();
  }

  private boolean isBorderline(Row before, Row now) {
    // Results without their plan do not state the limit, but a row that ran into it shows it.
    double planned = run.plan().settings().timeLimit();
    double limit = planned > 0 ? planned : now.seconds();
    return now.method().stage() == Stage.IP
        && now.status() == Status.TIME_LIMIT
        && before.seconds() > SAFE_SHARE_OF_LIMIT * limit;
  }

  private void warnOfBorderlineRows() {
    if (!borderlineRows.isEmpty()) {
      List<String> named = borderlineRows.stream().limit(MOST_NAMED).map(RowKey::toString).toList();
      warnings.add(
          ("Rows that are no longer proven, but took over a quarter of the time limit in the"
                  + " baseline: %s (%s%s).")
              .formatted(
                  borderlineRows.size(),
                  String.join("; ", named),
                  borderlineRows.size() > MOST_NAMED ? "; and more" : ""));
    }
  }

  private void isFastEnough() {
    if (comparison.maxSlowdown().isEmpty()) {
      return;
    }
    double allowed = comparison.maxSlowdown().getAsDouble();
    OptionalDouble slowdown = comparison.slowdown();
    if (slowdown.isEmpty()) {
      checkedNothing(
          Rule.SLOWDOWN,
          Message.of(
                  "%s checked nothing, as the baseline has no solving time for these rows.",
                  Remedy.of("maxSlowdown"))
              .spelled(spelling),
          "Name a baseline that solved them");
    } else if (slowdown.getAsDouble() > allowed) {
      violations.add(
          new Violation(
              Rule.SLOWDOWN,
              Optional.empty(),
              "",
              comparison.meanNow(),
              comparison.meanBefore(),
              comparison.maxSlowdown(),
              Message.of(
                      "The run takes %s times as long as the baseline: %s against %s a row, by shifted geometric mean. %s allows %s.",
                      Figures.significant(slowdown.getAsDouble(), 3),
                      Figures.duration(comparison.meanNow().orElseThrow()),
                      Figures.duration(comparison.meanBefore().orElseThrow()),
                      Remedy.of("maxSlowdown"),
                      Figures.exact(allowed))
                  .spelled(spelling)));
    }
  }

  private void checkedNothing(Rule rule, String finding, String remedy) {
    if (required) {
      violations.add(
          Violations.ofRun(
              rule,
              Message.of(
                      "%s %s, or set %s.", finding, remedy, new Remedy("requireBaseline", "false"))
                  .spelled(spelling)));
    } else {
      warnings.add(finding);
    }
  }
}
