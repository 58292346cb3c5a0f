package io.github.hopt.report;

import static io.github.hopt.problem.Problem.HMSTP;
import static io.github.hopt.problem.Problem.STPRBH;
import static io.github.hopt.report.SampleRun.NONE;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.hopt.experiment.Method;
import io.github.hopt.experiment.Relation;
import io.github.hopt.experiment.ResultsFile;
import io.github.hopt.experiment.Runs;
import io.github.hopt.experiment.Stage;
import io.github.hopt.experiment.TextFiles;
import io.github.hopt.experiment.Verdict;
import io.github.hopt.experiment.internal.store.ResultColumns;
import io.github.hopt.problem.Problem;
import io.github.hopt.problem.Status;
import io.github.hopt.report.internal.document.MarkdownSummary;
import io.github.hopt.report.internal.findings.Findings;
import io.github.hopt.report.internal.findings.History;
import io.github.hopt.report.internal.section.Outline;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReportsTest {
  @TempDir Path folder;

  @Test
  void aVariantIsNamedAndADiameterIsCalledD() {
    SampleRun run =
        new SampleRun()
            .instance("net", "file", Problem.HMSTP, 4, SampleRun.NONE)
            .ip("exact", 7, 7, 1)
            .instance("net", "file", Problem.HMSTP, 5, SampleRun.NONE)
            .ip("exact", 6, 6, 1);
    Runs.writeResults(folder.resolve(ResultsFile.NAME), run.rows(), "diameter+node-costs");

    Reports.write(folder, run.verdict());

    assertThat(read("summary.md"))
        .contains("| Problem | Variant | D |", "| HMSTP | diameter+node-costs | 4 |");
    assertThat(read("report.html"))
        .contains("diameter D, by number of nodes", "D=5")
        .doesNotContain("H=");
    assertThat(read("table.tex")).contains("HMSTP (diameter+node-costs) instances", "$D$");
    assertThat(read("comparison.csv")).contains(",gate,variant", ",pass,diameter+node-costs");
  }

  @Test
  void theComparisonHasARowAnInstance() {
    write(SampleRun.paperLike().verdict());
    assertThat(read("comparison.csv").lines())
        .containsExactly(
            "graph,source,problem,hops,assignment_lp,pop_lp,difference,optimum,assignment_gap,"
                + "pop_gap,verdict,relation,best_known,gate",
            "TE20,original,HMSTP,2,200,300.004,100.004,400,0.5,0.24999,stronger,pop>=assignment,400,pass",
            "TE20,original,HMSTP,10,90,90.00000001,0,100,0.1,0.0999999999,tie,pop>=assignment,100,pass",
            "TR20,generated,HSTP,2,10.1,10.3,0.2,,,,stronger,pop>=assignment,,pass");
    assertThat(read("violations.csv").lines())
        .containsExactly(
            "graph,source,problem,hops,model,stage,rule,value,reference,tolerance,message");
  }

  @Test
  void theSummaryKeepsOriginalAndGeneratedGraphsApart() {
    write(SampleRun.paperLike().verdict());
    assertThat(read("summary.md"))
        .startsWith("# hopt: Gate passed\n")
        .contains(
            "HMSTP on 1 original graph; HSTP on 1 generated graph",
            "largest difference from the paper over 1 LP bound is 0.0040",
            "| original graphs, HMSTP | 1 of 1 | 0 of 1 |",
            "| all graphs | 2 of 2 | 0 of 1 |",
            "| original | HMSTP | assignment | 2 | 30.00% | 50.00% |",
            "Left out, for lack of a tree or a bound: 1 instance.",
            // The geometric mean of 0.3 + 0.1 and 1.5 + 0.1 is 0.8.
            "| original | HMSTP | assignment lp | 2 of 2 | 1.80 | 0.900 | 0.700 | 1.50 |",
            "cpu Abacus",
            "hopt 9.9",
            "timeLimit 60s");
  }

  @Test
  void violationsComeFirst() {
    write(SampleRun.paperLike().gate(new Relation("assignment", "pop")).verdict());
    assertThat(read("violations.csv").lines())
        .hasSize(3)
        .element(1)
        .asString()
        .startsWith("TE20,original,HMSTP,2,assignment,lp,weaker_bound,200,300.004,0.000300004,");
    assertThat(read("report.html"))
        .containsSubsequence("<h1>✗ Gate failed: 2 violations", "weaker_bound", "<figure>");
    assertThat(read("comparison.csv")).contains(",-100.004,", ",weaker,assignment>=pop,400,fail");
  }

  @Test
  void aLowerBoundIsTheStrongerOneWhereRevenueIsMaximised() {
    write(
        new SampleRun()
            .gate(new Relation("hop-flow", "flow"), new Relation("hop-flow", "mine"))
            .instance("B01", "file", STPRBH, 3, NONE)
            .lp("flow", 150, 1)
            .lp("hop-flow", 120, 1)
            .lp("mine", 120, 1)
            .ip("exact", 100, 110, 60)
            .verdict());
    assertThat(read("comparison.csv").lines())
        .containsExactly(
            "graph,source,problem,hops,flow_lp,hop-flow_lp,mine_lp,difference,difference_2,optimum,"
                + "flow_gap,hop-flow_gap,mine_gap,verdict,verdict_2,relation,relation_2,best_known,"
                + "exact_ip_lower,exact_ip_upper,exact_ip_seconds,gate",
            "B01,file,STPRBH,3,150,120,120,30,0,,0.5,0.2,0.2,stronger,tie,hop-flow>=flow,"
                + "hop-flow>=mine,100,100,110,60,pass");
    assertThat(read("summary.md"))
        .contains("hop-flow is strictly stronger than that of flow on 1 of 1 instance")
        .contains("The best known tree stands in for the optimum on 1 instance.")
        .doesNotContain("assignment", "paper");
  }

  @Test
  void anUnsolvedRowCountsAsTheTimeLimit() {
    write(
        new SampleRun()
            .instance("a", "original", HMSTP, 2, NONE)
            .published("pop", NONE, 5, 7)
            .ip("pop", 6, 6, 2)
            .instance("a", "original", HMSTP, 3, NONE)
            .published("pop", NONE, 4, 6)
            .without(Status.ERROR, new Method("pop", Stage.IP), "It broke.")
            .instance("a", "original", HMSTP, 4, NONE)
            .published("pop", NONE, 3, 3)
            .verdict());
    assertThat(read("summary.md")).contains("| pop ip | 1 of 3 | 1 of 3 | 2.00 | 40.7 |");
  }

  @Test
  void chartsWithoutDataAreLeftOut() {
    write(SampleRun.paperLike().verdict());
    assertThat(chartTitles())
        .containsExactly(
            "Instances where pop is strictly stronger",
            "Instances where pop is strictly stronger",
            "Mean LP gap",
            "Mean time of LP relaxations",
            "Cactus plot of LP relaxations");

    write(
        new SampleRun()
            .instance("a", "file", HMSTP, 2, NONE)
            .ip("exact", 5, 5, 0)
            .instance("a", "file", HMSTP, 3, NONE)
            .ip("exact", 3, 4, 60)
            .verdict());
    assertThat(chartTitles())
        .containsExactly(
            "Unsolved integer problems",
            "Mean time of integer problems",
            "Cactus plot of integer problems");
    assertThat(read("report.html")).contains("exact (1 of 2)", "[3-4]").doesNotContain("NaN");
    assertThat(read("summary.md"))
        .contains("| a | file | HMSTP | 3 | 4\\* | \\[3-4\\] | 60.0 | pass |");
  }

  @Test
  void anEmptyRunOrShardGetsReportsToo() {
    write(new SampleRun().verdict());
    assertThat(read("violations.csv")).contains(",,,,,,empty_matrix,");
    assertThat(chartTitles()).isEmpty();

    write(SampleRun.paperLike().shard(2, 5).verdict());
    assertThat(read("summary.md")).contains("Gate passed on shard 2/5", "The run has no instance.");
  }

  @Test
  void theLatexTableHasALineAnInstance() {
    write(
        new SampleRun()
            .instance("a_1", "file", HMSTP, 2, NONE)
            .lp("pop", 311.3333, 1)
            .ip("pop", 384, 384, 12.34)
            .instance("a_1", "file", HMSTP, 3, NONE)
            .lp("pop", 305.5, 1)
            .ip("pop", 321, 340, 60)
            .verdict());
    assertThat(read("table.tex"))
        .contains(
            "\\begin{longtable}{llr|rrr}",
            "Graph & Source & $H$ & LP & IP & Time [s] \\\\\n",
            "a\\_1 & file & 2 & 311.33 & 384 & 12.3 \\\\\n &  & 3 & 305.50 & [321--340] & 60.0 \\\\\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"<script>", "a|b", "::error", "x\n::error::y", "\"><img src=x>", "=1+1"})
  void aHostileNameStaysText(String name) throws IOException {
    Verdict verdict =
        new SampleRun()
            .gate(new Relation(name, "pop"))
            .instance(name, "file", HMSTP, 2, 9)
            .lp(name, 1, 1)
            .lp("pop", 2, 1)
            .instance(name, "file", HMSTP, 3, 9)
            .lp(name, 3, 1)
            .lp("pop", 2, 1)
            .verdict();
    write(verdict);

    assertThat(read("report.html")).containsOnlyOnce("<script>").doesNotContain("<img");
    assertThat(read("summary.md")).doesNotContain("<", "a|b", "\n::");
    assertThat(read("table.tex")).doesNotContain("<", "a|b", "x\n");
    for (String file : List.of("comparison.csv", "violations.csv")) {
      try (CSVParser parser = CSVParser.parse(read(file), CSVFormat.RFC4180)) {
        assertThat(parser.getRecords().get(1).get(0)).isEqualTo(name.replace("=1", "'=1"));
      }
    }
    assertThat(Annotations.lines(verdict, true)).singleElement().asString().hasLineCount(1);
    assertThat(ConsoleSummary.lines(verdict))
        .noneMatch(line -> line.contains("\n") || line.strip().startsWith("::"));
  }

  @Test
  void theSummaryKeepsWithinGitHubsLimit() throws IOException {
    SampleRun run = new SampleRun();
    String name = "&".repeat(2000);
    for (int model = 0; model < 120; model++) {
      run.instance(name, "file", HMSTP, model, 5).lp(name + model % 60, 1, 1);
    }
    run.instance(name, "original", HMSTP, 200, 5).lp(name + 0, 1, 1);
    Findings findings = Findings.of(run.verdict(), new ResultColumns());
    Path file = folder.resolve("summary.md");
    Files.writeString(
        file, MarkdownSummary.of(Outline.of(findings, History.of(findings), List.of())));

    assertThat(Files.size(file)).isLessThan(1 << 20);
    assertThat(read("summary.md")).contains("more rows.").endsWith("See report.html.\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
  void everyLocaleGivesTheSameFiles(String language) throws IOException {
    Verdict verdict = SampleRun.paperLike().ip("pop", 11, 12.5, 60).verdict();
    Reports.write(folder.resolve("own"), verdict);
    Locale own = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag(language));
      Reports.write(folder.resolve("other"), verdict);
    } finally {
      Locale.setDefault(own);
    }
    try (Stream<Path> files = Files.walk(folder.resolve("own"))) {
      assertThat(files.filter(Files::isRegularFile).map(folder.resolve("own")::relativize))
          .hasSizeGreaterThan(7)
          .allSatisfy(name -> assertThat(read("other/" + name)).isEqualTo(read("own/" + name)));
    }
  }

  private List<String> chartTitles() {
    Pattern caption = Pattern.compile("<figcaption><b>(.*?)</b>");
    return caption.matcher(read("report.html")).results().map(match -> match.group(1)).toList();
  }

  private void write(Verdict verdict) {
    Reports.write(folder, verdict);
  }

  private String read(String name) {
    return TextFiles.read(folder.resolve(name));
  }
}
