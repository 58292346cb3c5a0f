package io.github.hopt.report;

import static io.github.hopt.problem.Problem.HMSTP;
import static io.github.hopt.problem.Problem.STPRBH;
import static io.github.hopt.report.SampleRun.NONE;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.hopt.experiment.Method;
import io.github.hopt.experiment.Verdict;
import io.github.hopt.problem.Status;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ConsoleTest {
  @Test
  void theSummarySaysByHopLimitHowOftenPopIsStronger() {
    assertThat(ConsoleSummary.lines(SampleRun.paperLike().verdict()))
        .containsSequence(
            "The LP bound of pop is strictly stronger than that of assignment on 2 of 3 instances,"
                + " equal on 1 and weaker on 0.",
            "  Strictly stronger          H=2    H=10",
            "  original graphs, HMSTP  1 of 1  0 of 1",
            "  generated graphs, HSTP  1 of 1",
            "  all graphs              2 of 2  0 of 1")
        .endsWith("Gate passed.");
  }

  @Test
  void theSummaryNamesTheSlowdownAndWhatWasNotCompared() {
    SampleRun before =
        new SampleRun()
            .instance("a", "file", HMSTP, 2, NONE)
            .lp("pop", 5, 1)
            .instance("b", "generated", HMSTP, 2, NONE)
            .lp("pop", 5, 1);
    SampleRun now =
        new SampleRun()
            .instance("a", "file", HMSTP, 2, NONE)
            .lp("pop", 6, 2.1)
            .instance("b", "original", HMSTP, 2, NONE)
            .lp("pop", 7, 1);
    assertThat(String.join("\n", ConsoleSummary.lines(now.against(before, Path.of("old")))))
        .contains(
            "Compared 1 of 2 rows",
            "found 1 changed value",
            "a different graph of the same name: b.",
            "2.10 times the baseline's: 2.10 s against 1.00 s",
            "a HMSTP H=2 pop lp  file          1.00   2.10           2.00",
            "Gate failed: 1 violation.");
  }

  @Test
  void theSummaryExplainsItsMeansWhereARowIsUnsolved() {
    String note = "In every mean, an unsolved row counts as at least the time limit of 1 min.";

    assertThat(ConsoleSummary.lines(failing(1))).contains(note);
    assertThat(ConsoleSummary.lines(SampleRun.paperLike().verdict())).doesNotContain(note);
  }

  @Test
  void theHopTableShowsCostOrRevenueAndMoneySpent() {
    SampleRun run =
        new SampleRun()
            .instance("links", "file", HMSTP, 10, NONE)
            .ip("exact", 75, 100, 60)
            .instance("links", "file", HMSTP, 1, NONE)
            .without(Status.INFEASIBLE, Method.EXACT, "")
            .instance("links", "file", HMSTP, 2, NONE)
            .ip("exact", 1000000000.25, 1000000000.25, 0.5)
            .instance("links", "file", STPRBH, 2, NONE)
            .ip("exact", 40, 50, 60);
    assertThat(HopTable.lines(run.rows()))
        .containsExactly(
            "HMSTP on links (file):",
            "   H           Cost          Bound     Gap  Seconds  Status",
            "   1                                          0.000  infeasible",
            "   2  1000000000.25  1000000000.25   0.00%    0.500  optimal",
            "  10            100             75  25.00%     60.0  time limit",
            "STPRBH on links (file):",
            "  H  Revenue  Spent  Bound     Gap  Seconds  Status",
            "  2       40   12.5     50  20.00%     60.0  time limit");
  }

  @Test
  void thereAreNeverMoreThanTenAnnotations() {
    assertThat(Annotations.lines(failing(10), true))
        .hasSize(10)
        .allMatch(line -> line.startsWith("::error title=hopt%3A error_row::5%25%0A "));
    assertThat(Annotations.lines(failing(11), false))
        .hasSize(10)
        .endsWith(
            "::warning title=hopt%3A 11 violations::2 more violations are in violations.csv.");
    assertThat(Annotations.lines(SampleRun.paperLike().verdict(), true)).isEmpty();
  }

  private static Verdict failing(int rows) {
    SampleRun run = new SampleRun();
    for (int hops = 0; hops < rows; hops++) {
      run.instance("5%\n", "file", HMSTP, hops, NONE).without(Status.ERROR, Method.EXACT, "Broke.");
    }
    return run.verdict();
  }
}
