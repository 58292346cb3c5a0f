package io.github.hopt.report.internal.map;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.hopt.experiment.Relation;
import io.github.hopt.job.internal.RecordingFrontEnd;
import io.github.hopt.job.internal.frontend.Goal;
import io.github.hopt.job.internal.frontend.Setting;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Limit;
import io.github.hopt.problem.Point;
import io.github.hopt.problem.Problem;
import io.github.hopt.problem.Result;
import io.github.hopt.report.Reports;
import io.github.hopt.report.SampleRun;
import io.github.hopt.report.internal.text.SolvedNetwork;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Both pages as a solve and a benchmark leave them. */
class PagesOfARunTest extends InABrowser {
  private static final Point SPARE_GATEWAY = new Point(8.4, 47.1);
  private static final Point SPARE_MAST = new Point(8.1, 47.1);
  private static final Point FAR_SENSOR = new Point(8.2, 47);
  private static final String STEM = "South (1)+2-HSTP-h2-exact";

  @TempDir private static Path folder;
  private static Path output;

  @BeforeAll
  static void solve() throws IOException {
    String input = "South (1)+2.csv";
    Files.writeString(
        folder.resolve(input),
        """
        name,lat,lon,terminal,cost,root_cost
        Gateway,47,8,no,,1
        Near,47,8.1,yes,,
        Far,47,8.2,yes,,
        Mast,47.1,8.1,no,60,
        Spare,47.1,8.4,no,,900
        """);
    output =
        new RecordingFrontEnd(folder)
            .with(Setting.INPUT, input)
            .with(Setting.NODES, input)
            .with(Setting.HOPS, "0..2")
            .run(Goal.SOLVE)
            .folder();
  }

  @Test
  void aPageThatWasSentOnAloneStillHoldsTheShownTreesFiles(@TempDir Path elsewhere)
      throws Exception {
    Path alone = Files.copy(output.resolve("trees.html"), elsewhere.resolve("trees.html"));
    browser.load(alone.toUri().toString());
    chooseLimit("2");
    assertThat(browser.text("#files"))
        .isEqualTo("Save this tree Links (CSV) Picture (SVG) Map layers (GeoJSON)");

    List<String> extensions = List.of("csv", "svg", "geojson");
    for (int index = 0; index < extensions.size(); index++) {
      String name = STEM + "." + extensions.get(index);
      browser.find("#files button:nth-child(" + (index + 1) + ")").click();
      assertThat(browser.downloaded(name))
          .hasSameBinaryContentAs(output.resolve("trees").resolve(name));
    }
  }

  @Test
  void aFileThatWouldBloatThePageIsLinkedInstead(@TempDir Path trees) throws IOException {
    byte[] noise = new byte[9 << 20];
    new Random(1).nextBytes(noise);
    List<Path> files =
        List.of(
            Files.writeString(trees.resolve("a.csv"), "parent"),
            Files.write(trees.resolve("a.svg"), noise));
    SolvedNetwork.Answer answer = SampleNetworks.solvedValley().loosest();

    Path page =
        browser.open(
            new SolvedNetwork(
                List.of(
                    new SolvedNetwork.Answer(
                        answer.row(),
                        answer.instance(),
                        answer.tree(),
                        List.of(),
                        Optional.empty(),
                        files)),
                "",
                ""));

    assertThat(Files.size(page)).isLessThan(1 << 20);
    assertThat(browser.text("#files")).contains("Links (CSV) Picture (SVG)* * Not in this page");
    assertThat(browser.find("#files a").getDomAttribute("href")).isEqualTo("trees/a.svg");
  }

  @Test
  void thePagesLeadToEachOtherAndToFilesThatExist() throws Exception {
    browser.load(output.resolve("trees.html").toUri().toString());
    assertThat(linkedFiles())
        .containsExactly(output.resolve("report.html"), output.resolve("results.csv"));

    browser.find("a[href='report.html']").click();
    assertThat(linkedFiles())
        .contains(output.resolve("results.csv"), output.resolve("trees").resolve(STEM + ".csv"))
        .allMatch(Files::isRegularFile);
    assertThat(browser.text("main"))
        .contains(
            "Cheapest forest to the terminals",
            "Hop limit Cost (km) Link costs (km) Node costs (km)")
        .doesNotContain("HSTP", "H=");

    browser.find("a[href$='limit=2']").click();
    assertThat(browser.text("aside"))
        .contains(
            "Cheapest forest to the terminals",
            "Cost 16.17 km with hop limit 2",
            "Link costs 15.17 km")
        .doesNotContain("HSTP");
  }

  @Test
  void unbuiltSitesAreAlwaysDrawnAndAGatewayDiffersFromAMast() {
    browser.load(output.resolve("trees.html").toUri() + "#limit=2");
    browser.find("#show-names").click();

    assertThat(browser.coloursAt(SPARE_MAST, 0)).isNotEmpty();
    assertThat(browser.coloursAt(SPARE_GATEWAY, 0))
        .isNotEmpty()
        .isNotEqualTo(browser.coloursAt(SPARE_MAST, 0));
    assertThat(browser.text("#legend")).endsWith("possible root, not used not built");
    assertThat(detailsOf("Spare")).contains("Possible root, not used.", "Price as a root 900 km");
    browser.find("#by-depth").click();
    assertThat(browser.text("#legend")).endsWith("possible root, not used not built");
  }

  @Test
  void theNodesThatMakeALimitInfeasibleAreMarked() {
    browser.load(output.resolve("trees.html").toUri() + "#limit=0");

    assertThat(browser.text("#summary")).contains("with the hop limit 0");
    assertThat(browser.inkAt(FAR_SENSOR)).isEqualTo("tree");
    assertThat(browser.inkAt(SPARE_MAST)).isEqualTo("faint");
    assertThat(detailsOf("Far")).contains("Makes this limit infeasible");
  }

  @Test
  void aNodeWithTooManyLinksIsMarkedToo() {
    Graph star =
        Graph.builder()
            .edge("root", "hub", 1)
            .edge("hub", "a", 1)
            .edge("hub", "b", 1)
            .edge("hub", "c", 1)
            .build();
    Instance instance =
        Instance.builder(star).root(0).spanning().limit(Limit.MAX_DEGREE, 2).build(3);
    browser.open(SampleNetworks.solved("star", instance, Map.of(3, Result.infeasible("No."))));

    assertThat(detailsOf("hub")).contains("Makes this limit infeasible");
    assertThat(detailsOf("a")).contains("To be reached");
  }

  @Test
  void onAPhoneTheReportsChartsAreLegibleAndHiddenColumnsAnnounced(@TempDir Path reports)
      throws Exception {
    SampleRun run = new SampleRun().gate(Relation.PAPER);
    for (int hops = 2; hops <= 10; hops++) {
      run.instance("g", "file", Problem.HSTP, hops, 900)
          .lp("assignment", 500, 0.01 * hops)
          .lp("pop", 500 + hops, 0.1);
    }
    Reports.write(reports, run.verdict());
    browser.load(reports.resolve(Reports.HTML).toUri().toString());
    String hinted =
        "[...document.querySelectorAll('.scroll')].filter(frame => frame.innerText.includes('Scroll sideways')).length";
    assertThat(browser.number(hinted)).isZero();

    browser.narrowTo(360, 640);

    assertThat(browser.number(hinted))
        .isPositive()
        .isEqualTo(
            browser.number(
                "[...document.querySelectorAll('.scroll')].filter(frame => frame.scrollWidth > frame.clientWidth).length"));
    assertThat(
            browser.number(
                """
                Math.min(...[...document.querySelectorAll('figure > svg')].filter(svg => svg.checkVisibility())
                    .flatMap(svg => [...svg.querySelectorAll('text')].map(text => parseFloat(getComputedStyle(text).fontSize) * svg.getScreenCTM().a)))"""))
        .isBetween(10.0, 14.0);
  }

  private static List<Path> linkedFiles() {
    List<?> addresses =
        (List<?>)
            browser.evaluate(
                "[...document.querySelectorAll('a:not([href^=\"#\"])')].map(link => link.href.split('#')[0])");
    return addresses.stream().map(address -> Path.of(URI.create((String) address))).toList();
  }
}
