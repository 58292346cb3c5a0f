package io.github.hopt.report.internal.document;

import io.github.hopt.experiment.TextFiles;
import io.github.hopt.experiment.Verdict;
import io.github.hopt.experiment.internal.store.ChartFiles;
import io.github.hopt.experiment.internal.store.FileAccess;
import io.github.hopt.experiment.internal.store.ResultsReader;
import io.github.hopt.report.internal.findings.Findings;
import io.github.hopt.report.internal.findings.History;
import io.github.hopt.report.internal.section.Outline;
import java.nio.file.Path;
import java.util.function.BiFunction;

/** Writes the reports of a run into its folder. */
public final class ReportFiles {
  public static final String HTML = "report.html";

  private ReportFiles() {}

  /** The outline gives the summary and the HTML report. All other files follow from the verdict. */
  public static void write(
      Path folder, Verdict verdict, BiFunction<Findings, History, Outline> outliner) {
    Findings findings = Findings.of(verdict, ResultsReader.columnsIn(folder));
    History history = History.of(findings);
    Outline outline = outliner.apply(findings, history);
    CsvReports.writeComparison(folder.resolve("comparison.csv"), findings);
    CsvReports.writeViolations(folder.resolve("violations.csv"), verdict.violations());
    TextFiles.write(folder.resolve("summary.md"), MarkdownSummary.of(outline));
    FileAccess.write(folder.resolve(HTML), out -> new HtmlReport(out).write(outline));
    TextFiles.write(folder.resolve("table.tex"), LatexTable.of(findings));
    ChartFiles charts = new ChartFiles(folder);
    charts.clear();
    outline.sections().stream()
        .flatMap(section -> section.figures().stream())
        .forEach(figure -> charts.add(figure.name(), figure::svg));
    history.write(folder.resolve(History.NAME));
    TextFiles.write(folder.resolve("benchmark.json"), History.benchmarkJson(findings));
  }
}
