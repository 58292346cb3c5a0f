package io.github.hopt.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.Gson;
import io.github.hopt.experiment.Relation;
import io.github.hopt.experiment.TextFiles;
import io.github.hopt.problem.Problem;
import io.github.hopt.testing.Programs;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens a report of 5,000 rows in headless Chromium, where {@code use-report.js} works it. */
class BrowserTest {
  private static final String HOSTILE = "</td><script>document.title='hacked'</script>";

  private static Map<?, ?> seen;

  @BeforeAll
  static void useTheReport(@TempDir Path folder) throws Exception {
    Path chromium = Programs.onPath("chromium");

    SampleRun run = new SampleRun().gate(Relation.PAPER);
    for (int graph = 1; graph <= 250; graph++) {
      for (int hops = 2; hops <= 11; hops++) {
        String name = graph == 250 ? HOSTILE : "g" + graph;
        double optimum = graph == 1 ? SampleRun.NONE : 1000 * graph + hops;
        run.instance(name, graph % 5 == 0 ? "original" : "file", Problem.HSTP, hops, optimum)
            .lp("assignment", 500, 0.01 * hops)
            .lp("pop", graph == 7 && hops == 3 ? 499 : 500 + graph, 0.001 * graph)
            .lp("flow", 500 - 0.5 * hops, 0.1);
      }
    }
    Reports.write(folder, run.verdict());
    Path page = folder.resolve(Reports.HTML);
    String script = TextFiles.read(Path.of(BrowserTest.class.getResource("use-report.js").toURI()));
    TextFiles.write(
        page, TextFiles.read(page).replace("</body>", "<script>" + script + "</script></body>"));

    Matcher answer = Pattern.compile("data-seen=\"(.*?)\"").matcher(open(chromium, page));
    assertThat(answer.find()).as("the script ran to its end").isTrue();
    String json = URLDecoder.decode(answer.group(1), StandardCharsets.UTF_8);
    seen = new Gson().fromJson(json, Map.class);
  }

  @Test
  void onlyAPageOfRowsIsLaidOutUntilAllAreAskedFor() {
    assertSeen("atFirst", "250 rows; 2500 of 2500 instances, the first 250 shown");
    assertSeen("all", "2500 rows; 2500 of 2500 instances");
  }

  @Test
  void columnsSortByValueWithEmptyCellsLast() {
    assertSeen("smallestOptimum", "2002");
    assertSeen("largestOptimum", "250011");
    assertSeen("lastOptimum", "");
    assertSeen("lastGraph", "g249");
    assertSeen("weakest", "g7 3 -1");
    assertSeen("mostAheadOfFlow", HOSTILE + " 11 255.5");
  }

  @Test
  void filtersCombine() {
    assertSeen("byName", "110 rows; 110 of 2500 instances");
    assertSeen("byNameAndSource", "20 rows; 20 of 2500 instances");
    assertSeen("byNameSourceAndHops", "2 rows; 2 of 2500 instances");
    assertSeen("failing", "g7 3");
    assertSeen("byWords", "g133 3");
    assertSeen("byPastedName", "g133 10");
  }

  @Test
  void aHostileNameIsShownAndNotRun() {
    assertSeen("hostile", HOSTILE);
    assertSeen("title", "hopt: Gate failed: 1 violation");
  }

  @Test
  void thePageStandsAloneAndItsChartsKeepToTheirFrames() {
    assertSeen("outsideReferences", "0");
    assertSeen("charts", "8");
    assertSeen("overflowingCharts", "0");
    assertSeen("scrollsSideways", "false");
  }

  private static void assertSeen(String what, String expected) {
    assertThat(seen.get(what)).as(what).isEqualTo(expected);
  }

  /** The document after its scripts have run. */
  private static String open(Path chromium, Path page) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(chromium.toString()));
    command.addAll(Programs.chromiumOptions(page.resolveSibling("profile")));
    command.addAll(List.of("--window-size=500,800", "--dump-dom", page.toUri().toString()));
    Path document = page.resolveSibling("document.html");
    Path log = page.resolveSibling("chromium.log");
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(document.toFile())
            .redirectError(log.toFile())
            .start();
    try {
      assertThat(process.waitFor(3, TimeUnit.MINUTES)).as("Chromium ends").isTrue();
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
    String complaints = TextFiles.read(log);
    assumeTrue(!complaints.contains("No usable sandbox"), "Chromium has no sandbox on this system");
    assertThat(process.exitValue()).as(complaints).isZero();
    return Files.readString(document);
  }
}
