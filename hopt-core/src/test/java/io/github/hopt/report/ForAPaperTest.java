package io.github.hopt.report;

import static io.github.hopt.problem.Problem.HMSTP;
import static io.github.hopt.problem.Problem.HSTP;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.hopt.experiment.Gate;
import io.github.hopt.experiment.Plan;
import io.github.hopt.experiment.Relation;
import io.github.hopt.experiment.Violation;
import io.github.hopt.experiment.internal.store.PlanFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ForAPaperTest {
  @TempDir Path folder;

  @Test
  void oneTableHasTheOptimaAndGapsOfBothProblems() throws IOException {
    Reports.write(
        folder,
        new SampleRun()
            .instance("TE20", "original", HMSTP, 2, 400)
            .lp("assignment", 200, 1)
            .lp("pop", 300, 1)
            .instance("TE20", "original", HMSTP, 3, 320)
            .lp("assignment", 160, 1)
            .lp("pop", 240, 1)
            .instance("TE20", "original", HSTP, 2, 100)
            .lp("assignment", 90, 1)
            .lp("pop", 99, 1)
            .instance("TR20", "generated", HSTP, 2, 50)
            .lp("assignment", 45, 1)
            .lp("pop", 50, 1)
            .verdict());

    assertThat(Files.readString(folder.resolve("table.tex")))
        .containsSubsequence(
            "\\multicolumn{5}{c}{HMSTP} & \\multicolumn{5}{c}{HSTP}",
            "Graph & $H$ & Opt. & LP & Gap & LP & Gap & Opt. & LP & Gap & LP & Gap \\\\\n",
            "TE20 & 2 & 400 & 200.00 & 50.00 & 300.00 & 25.00 & 100 & 90.00 & 10.00 & 99.00 & 1.00 \\\\\n",
            " & 3 & 320 & 160.00 & 50.00 & 240.00 & 25.00 &  &  &  &  &  \\\\\n",
            "TR20$^\\dagger$ & 2 &  &  &  &  &  & 50 & 45.00 & 10.00 & 50.00 & 0.00 \\\\\n",
            "\\end{longtable}");
  }

  @Test
  void eachChartIsAFileThatStandsAlone() throws Exception {
    Reports.write(folder, SampleRun.paperLike().verdict());

    long shown =
        Pattern.compile("<figure>")
            .matcher(Files.readString(folder.resolve(Reports.HTML)))
            .results()
            .count();
    assertThat(charts()).hasSize((int) shown).contains("mean-lp-gap-hmstp-on-1-original-graph.svg");
    for (String name : charts()) {
      Path file = folder.resolve("charts").resolve(name);
      assertThat(
              DocumentBuilderFactory.newDefaultNSInstance()
                  .newDocumentBuilder()
                  .parse(file.toFile())
                  .getDocumentElement()
                  .getNamespaceURI())
          .isEqualTo("http://www.w3.org/2000/svg");
      assertThat(file).content().contains(".s1 { color: #0072b2; }").doesNotContain("var(");
    }
  }

  @Test
  void staleChartsGoAndTheUsersFilesStay() throws IOException {
    Reports.write(folder, SampleRun.paperLike().verdict());
    Path gaps = folder.resolve("charts/mean-lp-gap-hmstp-on-1-original-graph.svg");
    Files.copy(gaps, folder.resolve("charts/figure-1.svg"));
    Files.writeString(gaps, "mine");

    Reports.write(folder, SampleRun.paperLike().verdict());
    assertThat(charts()).contains("mean-lp-gap-hmstp-on-1-original-graph-2.svg");
    Reports.write(folder, new SampleRun().verdict());

    assertThat(charts()).containsExactlyInAnyOrder("figure-1.svg", gaps.getFileName().toString());
    assertThat(gaps).hasContent("mine");
  }

  @Test
  void aStrictRelationNeedsAnInstanceThatShowsIt() {
    SampleRun tied =
        new SampleRun()
            .gate(Relation.strict("pop", "assignment"))
            .instance("a", "file", HMSTP, 2, 9)
            .lp("assignment", 5, 1)
            .lp("pop", 5, 1);

    assertThat(tied.verdict().violations())
        .singleElement()
        .extracting(Violation::message)
        .asString()
        .contains("so pop>assignment is not shown");
    assertThat(tied.shard(1, 2).verdict().passed()).isTrue();
    assertThat(Gate.warnings(tied.verdict().run()))
        .anyMatch(warning -> warning.contains("No instance of this shard shows pop>assignment"));
    assertThat(
            tied.shard(1, 1)
                .instance("a", "file", HMSTP, 3, 9)
                .lp("assignment", 5, 1)
                .lp("pop", 6, 1)
                .verdict()
                .passed())
        .isTrue();
    assertThat(
            tied.instance("a", "file", HMSTP, 4, 9)
                .lp("assignment", 5, 1)
                .lp("pop", 4, 1)
                .verdict()
                .violations())
        .singleElement()
        .extracting(Violation::message)
        .asString()
        .contains("which breaks pop>assignment");
  }

  @Test
  void aStrictRelationIsSavedWithItsRun() {
    Plan plan =
        SampleRun.paperLike()
            .gate(Relation.strict("pop", "assignment"), Relation.PAPER)
            .verdict()
            .run()
            .plan();

    PlanFile.write(folder.resolve("run.json"), plan);

    assertThat(PlanFile.read(folder.resolve("run.json")).gate())
        .isEqualTo(plan.gate())
        .hasToString("[pop>assignment, pop>=assignment]");
    assertThat(folder.resolve("run.json"))
        .content()
        .containsOnlyOnce("\"strict\": true")
        .doesNotContain("pop>");
  }

  private List<String> charts() throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve("charts"))) {
      return files.map(file -> file.getFileName().toString()).toList();
    }
  }
}
