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
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How the run compares with earlier results. */
public record BaselineSection(Verdict verdict, BaselineComparison baseline) {
  private static final int WORST_ROWS = 10;
  private static final double SMALLEST_SLOWDOWN = 1.01;

  public Section section() {
    TextTable worst = worstRows();
    return new Section(
        "Baseline", sentences(), List.of(), worst.rows().isEmpty() ? List.of() : List.of(worst));
  }

  public List<String> sentences() {
    List<String> sentences = new ArrayList<>();
    sentences.add(
        "Compared %s of %s with the baseline %s, and found %s."
            .formatted(
                baseline.comparedRows(),
                Wording.count(verdict.run().rows().size(), "row"),
                baseline.file(),
                Wording.count(count(Rule.BASELINE_MOVED), "changed value")));
    long lost = count(Rule.BASELINE_UNSOLVED);
    if (lost > 0) {
      sentences.add("No longer solved: " + Wording.count(lost, "row") + ".");
    }
    if (!baseline.differentGraphs().isEmpty()) {
      sentences.add(
          "Not compared, because the baseline has a different graph of the same name: "
              + Wording.list(baseline.differentGraphs())
              + ".");
    }
    if (baseline.slowdown().isPresent()) {
      sentences.add(
          ("Run time is %s times the baseline's: %s s against %s s, by the geometric mean, shifted"
                  + " by %s s, of the %s timed in both. %s")
              .formatted(
                  Figures.fixed(baseline.slowdown(), 2),
                  Wording.seconds(baseline.meanNow().orElseThrow()),
                  Wording.seconds(baseline.meanBefore().orElseThrow()),
                  Figures.exact(ShiftedMean.SHIFT),
                  Wording.count(baseline.timings().size(), "row"),
                  baseline.maxSlowdown().isPresent()
                      ? "The gate allows " + Figures.exact(baseline.maxSlowdown()) + " times."
                      : "Times fail the gate only if hopt.maxSlowdown is set."));
    }
    return sentences;
  }

  /** The rows that slowed down most. */
  public TextTable worstRows() {
    Map<RowKey, String> sources =
        verdict.run().rows().stream().collect(Collectors.toMap(Row::key, Row::source));
    TableLayout<Timing> layout =
        new TableLayout<Timing>()
            .add("Slowed down most", timing -> timing.row().toString())
            .add("Source", timing -> sources.getOrDefault(timing.row(), ""))
            .add("Baseline s", timing -> Wording.seconds(timing.before()))
            .add("Now s", timing -> Wording.seconds(timing.now()))
            .add("Shifted ratio", timing -> Figures.fixed(timing.factor(), 2));
    Stream<Timing> slower =
        baseline.timings().stream().filter(timing -> timing.factor() >= SMALLEST_SLOWDOWN);
    return TextTable.of(layout, slower.limit(WORST_ROWS).toList());
  }

  private long count(Rule rule) {
    return verdict.violations().stream().filter(violation -> violation.rule() == rule).count();
  }
}
