package io.github.hopt.report;

import io.github.hopt.experiment.Row;
import io.github.hopt.experiment.Verdict;
import io.github.hopt.experiment.internal.store.ResultColumns;
import io.github.hopt.report.internal.findings.Findings;
import io.github.hopt.report.internal.section.BaselineSection;
import io.github.hopt.report.internal.section.GapSection;
import io.github.hopt.report.internal.section.Section;
import io.github.hopt.report.internal.section.StrengthSection;
import io.github.hopt.report.internal.section.TimeSection;
import io.github.hopt.report.internal.text.Escape;
import io.github.hopt.report.internal.text.TextTable;
import java.util.ArrayList;
import java.util.List;

/** The closing lines of a run's log. The violations themselves are left to the build's failure. */
@Deprecated
public final class ConsoleSummary {
  private static final int MAX_ROWS = 30;
  private static final int WORST_ROWS = 3;

  private ConsoleSummary() {}

  /** What was solved, how the bounds compare by hop limit, the times, and the gate's verdict. */
  public static List<String> lines(Verdict verdict) {
    Findings findings = Findings.of(verdict, new ResultColumns());
    List<String> lines = new ArrayList<>(List.of(findings.scope()));
    TimeSection times = new TimeSection(findings);
    addTable(lines, times.table());
    if (verdict.run().rows().stream().filter(Row::solved).count()
        < findings.plan().rowKeys().size()) {
      lines.add(times.chargeForUnsolved());
    }
    for (StrengthSection strength : StrengthSection.all(findings)) {
      lines.add(strength.sentence());
      addTable(lines, strength.table());
    }
    GapSection.agreement(findings).ifPresent(lines::add);
    if (verdict.baseline().isPresent()) {
      Section baseline = BaselineSection.of(verdict, verdict.baseline().get());
      lines.addAll(baseline.paragraphs());
      baseline.tables().forEach(table -> addTable(lines, table.limitedTo(WORST_ROWS)));
    }
    lines.add(findings.headline() + ".");
    return lines.stream().map(Escape::console).toList();
  }

  private static void addTable(List<String> lines, TextTable table) {
    if (!table.rows().isEmpty()) {
      lines.addAll(table.limitedTo(MAX_ROWS).lines());
      table.omissionAfter(MAX_ROWS).ifPresent(lines::add);
    }
  }
}
