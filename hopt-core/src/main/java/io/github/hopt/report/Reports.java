package io.github.hopt.report;

import io.github.hopt.experiment.Gate;
import io.github.hopt.experiment.Verdict;
import io.github.hopt.report.internal.document.ReportFiles;
import io.github.hopt.report.internal.section.Outline;
import java.nio.file.Path;
import java.util.List;

/** Writes every report on a run. */
@Deprecated
public final class Reports {
  /** The name of the report that people open first. */
  public static final String HTML = ReportFiles.HTML;

  private Reports() {}

  /**
   * Writes {@code comparison.csv}, {@code violations.csv}, {@code summary.md}, {@code report.html},
   * {@code table.tex}, {@code history.csv} and {@code benchmark.json} into the folder. Each file is
   * replaced all at once. The history continues the one beside the verdict's baseline.
   *
   * @throws io.github.hopt.problem.HoptException if a file cannot be written
   */
  public static void write(Path folder, Verdict verdict) {
    write(folder, verdict, Gate.warnings(verdict.run()));
  }

  /** The same, with these warnings of the gate under the verdict. */
  public static void write(Path folder, Verdict verdict, List<String> warnings) {
    ReportFiles.write(
        folder, verdict, (findings, history) -> Outline.of(findings, history, warnings));
  }
}
