package io.github.hopt.report.internal.section;

import io.github.hopt.experiment.BaselineComparison;
import io.github.hopt.experiment.BaselineComparison.Timing;
import io.github.hopt.experiment.Figures;
import io.github.hopt.experiment.Row;
import io.github.hopt.experiment.RowKey;
import io.github.hopt.experiment.Rule;
import io.github.hopt.experiment.ShiftedMean;
import io.github.hopt.experiment.Verdict;
import io.github.hopt.internal.output.TableLayout;
import io.github.hopt.report.internal.text.TextTable;
import io.github.hopt.report.internal.text.Wording;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How the run compares with earlier results. */
public final class BaselineSection {
  private static final int WORST_ROWS = 10;
  private static final double SMALLEST_SLOWDOWN = 1.01;

  private BaselineSection() {}

  public static Section of(Verdict verdict, BaselineComparison baseline) {
    Section section = new Section("Baseline");
    String rows = Wording.count(verdict.run().rows().size(), "row");
    String changes = Wording.count(count(verdict, Rule.BASELINE_MOVED), "changed value");
    section.say(
        "Compared %s of %s with the baseline %s, and found %s.",
        baseline.comparedRows(), rows, baseline.file(), changes);
    long lost = count(verdict, Rule.BASELINE_UNSOLVED);
    if (lost > 0) {
      section.say("No longer solved: %s.", Wording.count(lost, "row"));
    }
    if (!baseline.differentGraphs().isEmpty()) {
      section.say(
          "Not compared, because the baseline has a different graph of the same name: %s.",
          Wording.list(baseline.differentGraphs()));
    }
    if (baseline.slowdown().isPresent()) {
      section.say(
          "Run time is %s times the baseline's: %s s against %s s, by the geometric mean, shifted"
              + " by %s s, of the %s timed in both. %s",
          Figures.fixed(baseline.slowdown(), 2),
          Wording.seconds(baseline.meanNow().orElseThrow()),
          Wording.seconds(baseline.meanBefore().orElseThrow()),
          Figures.exact(ShiftedMean.SHIFT),
          Wording.count(baseline.timings().size(), "row"),
          baseline.maxSlowdown().isPresent()
              ? "The gate allows " + Figures.exact(baseline.maxSlowdown()) + " times."
              : "Times fail the gate only if a maximum slowdown is set.");
    }
    return section.list(slowestRows(verdict, baseline));
  }

  private static TextTable slowestRows(Verdict verdict, BaselineComparison baseline) {
    Map<RowKey, String> sources =
        verdict.run().rows().stream().collect(Collectors.toMap(Row::key, Row::source));
    TableLayout<Timing> layout = new TableLayout<>();
    layout.add("Slowed down most", timing -> timing.row().toString());
    layout.add("Source", timing -> sources.getOrDefault(timing.row(), ""));
    layout.add("Baseline s", timing -> Wording.seconds(timing.before()));
    layout.add("Now s", timing -> Wording.seconds(timing.now()));
    layout.add("Shifted ratio", timing -> Figures.fixed(timing.factor(), 2));
    Stream<Timing> slower =
        baseline.timings().stream().filter(timing -> timing.factor() >= SMALLEST_SLOWDOWN);
    return TextTable.of(layout, slower.limit(WORST_ROWS).toList());
  }

  private static long count(Verdict verdict, Rule rule) {
    return verdict.violations().stream().filter(violation -> violation.rule() == rule).count();
  }
}
