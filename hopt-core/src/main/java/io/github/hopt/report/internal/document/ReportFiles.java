package io.github.hopt.report.internal.document;

import io.github.hopt.experiment.TextFiles;
import io.github.hopt.experiment.Verdict;
import io.github.hopt.experiment.internal.store.ChartFiles;
import io.github.hopt.experiment.internal.store.FileAccess;
import io.github.hopt.experiment.internal.store.OwnFiles;
import io.github.hopt.experiment.internal.store.ResultsReader;
import io.github.hopt.report.internal.findings.Findings;
import io.github.hopt.report.internal.findings.History;
import io.github.hopt.report.internal.section.Outline;
import io.github.hopt.report.internal.text.Hyperlink;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Writes the reports of a run into its folder. */
public final class ReportFiles {
  public static final String HTML = "report.html";

  private ReportFiles() {}

  /**
   * The outline gives the summary and the HTML report. All other files follow from the verdict.
   *
   * @return the files in the folder itself
   */
  public static List<Path> write(
      Path folder, Verdict verdict, BiFunction<Findings, History, Outline> outliner) {
    Findings findings = Findings.of(verdict, ResultsReader.columnsIn(folder));
    History history = History.of(findings);
    Outline outline = outliner.apply(findings, history);
    CsvReports.writeComparison(folder.resolve("comparison.csv"), findings);
    CsvReports.writeViolations(folder.resolve("violations.csv"), verdict.violations());
    TextFiles.write(folder.resolve("summary.md"), MarkdownSummary.of(outline));
    FileAccess.write(
        folder.resolve(HTML), out -> new HtmlReport(out).write(outline, companions(folder)));
    TextFiles.write(folder.resolve("table.tex"), LatexTable.of(findings));
    ChartFiles charts = new ChartFiles(folder);
    charts.clear();
    outline.sections().stream()
        .flatMap(section -> section.figures().stream())
        .forEach(figure -> charts.add(figure.name(), figure::svg));
    history.write(folder.resolve(History.NAME));
    TextFiles.write(folder.resolve("benchmark.json"), History.benchmarkJson(findings));
    return OwnFiles.reportsIn(folder);
  }

  /** The files beside the report that it leads to. */
  private static List<Hyperlink> companions(Path folder) {
    return Stream.of(Hyperlink.MAP, ResultsReader.NAME, "comparison.csv", "violations.csv")
        .filter(name -> Files.isRegularFile(folder.resolve(name)))
        .map(name -> new Hyperlink(name, name))
        .toList();
  }
}
