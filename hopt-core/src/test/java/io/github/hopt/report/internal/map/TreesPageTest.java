package io.github.hopt.report.internal.map;

import static io.github.hopt.report.internal.map.SampleNetworks.HOSTILE;
import static io.github.hopt.report.internal.map.SampleNetworks.solved;
import static io.github.hopt.report.internal.map.SampleNetworks.solvedValley;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import io.github.hopt.exact.ExactSolver;
import io.github.hopt.problem.Attribute;
import io.github.hopt.problem.Control;
import io.github.hopt.problem.Design;
import io.github.hopt.problem.DesignCheck;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.GraphBuilder;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.LeftOutSite;
import io.github.hopt.problem.Limit;
import io.github.hopt.problem.Point;
import io.github.hopt.problem.Result;
import io.github.hopt.problem.Tree;
import io.github.hopt.report.internal.text.SolvedNetwork;
import io.github.hopt.testing.RandomVariants;
import java.io.IOException;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

class TreesPageTest extends InABrowser {
  private static final Point TOWER = new Point(8.3, 47.05);
  private static final Point ON_SHORT_CUT = new Point(8.05, 46.98);
  private static final Point BETWEEN_MILL_AND_FORD = new Point(8.15, 47.025);

  @Test
  void choosingALimitShowsItsTreeAndLeavesTheOtherLinksFaint() {
    browser.open(solvedValley());
    assertThat(browser.text("#limits"))
        .isEqualTo("Hop limit Cost Saves Gap 1 no tree 2 17.5 20.00% 3 10.5 7.0 optimal");
    assertThat(browser.text("#summary"))
        .isEqualTo("Cost 17.5 with hop limit 2 Bound 14; gap 20.00% 5 of 5 nodes; depth 2");
    assertThat(browser.inkAt(ON_SHORT_CUT)).isEqualTo("tree");
    assertThat(browser.inkAt(new Point(8.1, 47))).as("off the link's course").isEqualTo("nothing");
    assertThat(browser.inkAt(BETWEEN_MILL_AND_FORD)).isEqualTo("faint");

    browser.find("#chart .band:last-of-type").click();
    assertThat(browser.text("#summary")).startsWith("Cost 10.5 with hop limit 3 Proven optimal");
    assertThat(browser.inkAt(ON_SHORT_CUT)).isEqualTo("faint");
    assertThat(browser.inkAt(BETWEEN_MILL_AND_FORD)).isEqualTo("tree");
    browser.find("#show-unused").click();
    assertThat(browser.inkAt(ON_SHORT_CUT)).isEqualTo("nothing");

    browser.find("#limits tbody tr").click();
    assertThat(browser.text("#summary")).isEqualTo("No tree with hop limit 1 Tower is too far.");
    assertThat(browser.inkAt(BETWEEN_MILL_AND_FORD)).isEqualTo("nothing");
  }

  @Test
  void theSitesThatALimitLeavesOutAreListedWithTheirReasons() {
    List<SolvedNetwork.Answer> answers = new ArrayList<>(solvedValley().answers());
    SolvedNetwork.Answer two = answers.get(1);
    answers.set(
        1,
        new SolvedNetwork.Answer(
            two.row(),
            two.instance(),
            two.tree(),
            List.of(new LeftOutSite("<b>Hut", "no link")),
            two.start(),
            List.of()));
    browser.open(new SolvedNetwork(answers, "", ""));
    assertThat(browser.text("#left-out")).isEqualTo("1 site is left out <b>Hut no link");
    browser.find("#chart .band:last-of-type").click();
    assertThat(browser.text("#summary")).doesNotContain("left out");
  }

  @Test
  void theChartHasCostAndBoundOnOneScale() {
    browser.open(solvedValley());
    double costSpan = browser.number("document.querySelector('#chart .value').getBBox().height");
    double boundSpan = browser.number("document.querySelector('#chart .bound').getBBox().height");

    assertThat(costSpan / boundSpan).isBetween(1.999, 2.001);
  }

  @Test
  void aClickShowsThePathAndItsCostsAlsoAfterPanningAndZooming() throws Exception {
    browser.open(solvedValley());
    String scale = browser.text(".leaflet-control-scale");
    browser.pointAt(TOWER).perform();
    assertThat(browser.text("#tip")).isEqualTo("Tower 2 hops");

    double zoom = browser.number("view.map.getZoom()");
    browser.find(".leaflet-control-zoom-out").click();
    browser.await("view.map.getZoom() < " + zoom);
    double west = browser.number("view.map.getBounds().getWest()");
    browser
        .pointAt(TOWER)
        .clickAndHold()
        .moveByOffset(-90, 20)
        .moveByOffset(-60, 20)
        .pause(100)
        .release()
        .perform();
    browser.await("view.map.getBounds().getWest() > " + west);
    assertThat(browser.find("#details").isDisplayed()).as("a drag is no click").isFalse();
    assertThat(browser.text(".leaflet-control-scale")).endsWith(" km").isNotEqualTo(scale);
    assertThat(browser.inkAt(ON_SHORT_CUT)).isEqualTo("tree");

    browser.pointAt(TOWER).click().perform();
    assertThat(browser.text("#details"))
        .endsWith(
            "Tower Terminal. Zoom to it About it Key t7 Its link Parent Ford Cost 4.5 Path to the root Root Depot Hops 2 Cost of its links 14.5 Tower 4.5 Ford 10 Depot root What it serves Nodes behind it 0 Number of links 1 Load 1");
    browser.find("#limits input[value='3']").click();
    assertThat(browser.text("#path")).isEqualTo("Tower 4.5 Ford 3 Mühle 2 Depot root");
  }

  @Test
  void theKeyboardAloneChoosesFindsPansAndPicks() throws Exception {
    browser.open(solvedValley());
    browser.press(Keys.TAB, Keys.ARROW_DOWN);
    assertThat(browser.text("#summary")).startsWith("Cost 10.5 with hop limit 3");

    browser.press(Keys.TAB.toString().repeat(9), "MUH");
    assertThat(browser.text("#matches")).isEqualTo("Mühle 1 hop");
    browser.press(Keys.ARROW_DOWN, Keys.ENTER);
    assertThat(browser.text("#children")).isEqualTo("Ford 3");
    browser.press(Keys.TAB.toString().repeat(5), Keys.ARROW_DOWN, Keys.ENTER);
    assertThat(browser.text("#details h2")).isEqualTo("Depot");
    browser.press(Keys.ESCAPE);
    assertThat(browser.find("#details").isDisplayed()).isFalse();

    double west = browser.number("view.map.getBounds().getWest()");
    browser.press(Keys.ARROW_LEFT);
    browser.await("view.map.getBounds().getWest() < " + west);
    browser.press(Keys.ENTER);
    assertThat(browser.text("#details h2")).as("nearest to the middle").isEqualTo("Mühle");
  }

  @Test
  void namesStayText() {
    SolvedNetwork valley = solvedValley();
    browser.open(solved(HOSTILE, valley.trees().get(0)), valley);
    browser.find("#query").sendKeys("onerror");
    assertThat(browser.text("#matches")).startsWith(HOSTILE);
    browser.press(Keys.ENTER);
    browser.pointAt(new Point(8, 47.1)).perform();

    for (String selector : List.of("#title", "#network option", "#details h2", "#path", "#tip")) {
      assertThat(browser.text(selector)).as(selector).startsWith(HOSTILE);
    }
    assertThat(browser.evaluate("document.title + document.images.length"))
        .isEqualTo("hopt: 2 networks0");
  }

  @Test
  void aBackgroundIsFetchedOnlyOnceItIsSwitchedOnAndWithAReferrer() throws Exception {
    List<String> asked = new CopyOnWriteArrayList<>();
    List<String> referrers = new CopyOnWriteArrayList<>();
    HttpServer tiles =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    byte[] tile =
        "<svg xmlns='http://www.w3.org/2000/svg' width='1' height='1'/>"
            .getBytes(StandardCharsets.UTF_8);
    tiles.createContext(
        "/",
        exchange -> {
          asked.add(exchange.getRequestURI().getPath());
          referrers.add(String.valueOf(exchange.getRequestHeaders().getFirst("Referer")));
          exchange.getResponseHeaders().add("Content-Type", "image/svg+xml");
          exchange.sendResponseHeaders(200, tile.length);
          exchange.getResponseBody().write(tile);
          exchange.close();
        });
    byte[] page = Files.readAllBytes(browser.open(solvedValley()));
    tiles.createContext(
        "/trees.html",
        exchange -> {
          exchange.getResponseHeaders().add("Referrer-Policy", "no-referrer");
          exchange.sendResponseHeaders(200, page.length);
          exchange.getResponseBody().write(page);
          exchange.close();
        });
    tiles.start();
    try {
      String server = "http://127.0.0.1:" + tiles.getAddress().getPort();
      browser.load(server + "/trees.html");
      assertThat(
              browser.number(
                  "document.images.length + performance.getEntriesByType('resource').length"))
          .isZero();
      browser.find("#background option[value=own]").click();
      browser.find("#tile-address").sendKeys("tiles", Keys.ENTER);
      assertThat(browser.text("#background-note")).contains("{z}, {x} and {y}");
      browser.find("#tile-address").clear();
      browser.find("#tile-address").sendKeys(server + "/{z}/{x}/{y}", Keys.ENTER);
      browser.await(
          "document.images.length > 0 && [...document.images].every(image => image.naturalWidth)");

      // The tile of zoom 12 that holds 8.1 east, 47.05 north.
      assertThat(asked).contains("/12/2140/1439");
      assertThat(referrers)
          .as("though the page's server turns them off")
          .allMatch(each -> each.startsWith(server));
      browser.find("#background option[value='']").click();
      assertThat(browser.number("document.images.length")).isZero();
    } finally {
      tiles.stop(0);
    }
  }

  @Test
  void aForestWithoutPositionsIsDrawnByDepthWithItsValueSplit() {
    browser.open(solved("forest", SampleNetworks.forest()));
    assertThat(browser.text("#summary"))
        .isEqualTo(
            "Value 327 with hop limit 2 Proven optimal 4 of 5 nodes; 2 roots; depth 1 Link costs 3 Node costs 300 Root costs 20 Lost prizes 4");
    assertThat(
            browser.evaluate(
                "[...layout.x].map(x => layout.columns.find(column => column.x === x).title)"))
        .isEqualTo(List.of("0", "1", "0", "1", "left out"));
    assertThat(browser.find("#background").isDisplayed()).isFalse();

    assertThat(detailsOf("b")).contains("May relay no");
    assertThat(detailsOf("c")).contains("Price as a root 20");
    assertThat(detailsOf("d")).contains("Node cost 300 Own hop limit 1", "d 2 c root");
    assertThat(detailsOf("e")).contains("Left out, prize lost.", "Prize 4");
  }

  @Test
  void aTreeWithAnUnplacedNodeIsDrawnByDepthAndSaysWhy() {
    Graph graph =
        Graph.builder()
            .edge("a", "b", 1)
            .edge("b", "c", 1)
            .place(0, new Point(1, 2))
            .place(1, new Point(2, 2))
            .build();
    browser.open(
        solved("holes", Tree.checked(Instance.spanning(graph, 0, 2), new int[] {-1, 0, 1})));

    assertThat(browser.text("#layout-note"))
        .isEqualTo("Drawn by depth, as positions are missing for 1 node, such as c.");
  }

  @Test
  void aNetworkAcrossTheDateLineStaysInOnePiece() {
    browser.open(solved("pacific", SampleNetworks.acrossTheDateLine()));

    assertThat(browser.inkAt(new Point(180, -17))).isEqualTo("tree");
    assertThat(browser.number("view.map.getBounds().getEast() - view.map.getBounds().getWest()"))
        .isLessThan(10);
  }

  @Test
  void everyMixOfVariantsArrivesWithItsParentsAndDepths() {
    List<SolvedNetwork> networks = new ArrayList<>();
    for (int seed = 0; seed < 40; seed++) {
      Instance instance = RandomVariants.mixed(seed, 6);
      Result result = ExactSolver.solve(instance, Control.within(Duration.ofMinutes(1)));
      networks.add(solved("seed " + seed, instance, Map.of(instance.hops(), result)));
    }
    browser.open(networks.toArray(SolvedNetwork[]::new));

    for (int index = 0; index < networks.size(); index++) {
      Instance instance = networks.get(index).instance();
      Tree tree = networks.get(index).loosest().tree().orElse(null);
      List<String> expected =
          IntStream.range(0, instance.graph().nodeCount())
              .mapToObj(node -> tree == null ? "-1 -1" : tree.parent(node) + " " + tree.depth(node))
              .toList();
      assertThat(
              browser.evaluate(
                  "location.hash = 'network=' + (arguments[0] + 1), followAddress(), pick(0), [...tree.parent].map((parent, node) => parent + ' ' + tree.depth[node])",
                  index))
          .as("seed %s", index)
          .isEqualTo(expected);
    }
  }

  @Test
  void onAPhoneTheMapFillsTheWidthAndNothingScrollsSideways() {
    browser.open(solvedValley());
    browser.narrowTo(360, 640);
    browser.find("#limits input[value='3']").click();
    assertThat(detailsOf("onerror")).contains(HOSTILE);

    assertThat(
            browser.evaluate(
                "['html', 'aside', '#limits', 'main'].map(name => document.querySelector(name)).map(part => part.scrollWidth - part.clientWidth)"))
        .isEqualTo(List.of(0L, 0L, 0L, 0L));
    assertThat(browser.find("#map").getSize().getWidth()).isEqualTo(360);
    assertThat(browser.find("#map").getSize().getHeight()).isGreaterThan(300);
    assertThat(browser.find("#details").getRect().getY()).isBetween(300, 600);
  }

  @Test
  void aHundredThousandPointsOpenAndAnswer() {
    browser.open(solved("comb", SampleNetworks.comb(100_000)));

    assertThat(browser.text("header"))
        .isEqualTo("comb Cheapest tree to all nodes 100,000 nodes, any two may be linked");
    assertThat(detailsOf("100000")).contains("Hops 648 Cost of its links 648", "and 149 more");
  }

  @Test
  void leafletComesWithItsLicence() throws IOException {
    StringWriter page = new StringWriter();
    TreesPage.write(List.of(solvedValley()), page);

    assertThat(page.toString())
        .contains("BSD 2-Clause License", "Volodymyr Agafonkin", "Redistribution and use")
        .doesNotContain("sourceMappingURL");
  }

  @Test
  void lengthsLoadsAndTheChangesFromAStartAreShown() {
    GraphBuilder links = SampleNetworks.valley().toBuilder();
    links
        .set(Attribute.STATUS, 0, Attribute.STATUS.words().indexOf("existing"))
        .set(Attribute.AVAILABILITY, 2, 0.9995);
    int shortLink = links.link(1, 2, 7, false, List.of());
    Instance instance =
        Instance.builder(links.set(Attribute.LENGTH, shortLink, 1).build())
            .root(0)
            .spanning()
            .limit(Limit.MAX_DEGREE, 2)
            .limit(Limit.CAPACITY, 3)
            .build();
    DesignCheck start =
        new DesignCheck(
            new Design(
                instance, new int[] {-1, 2, 0, 2, 0}, new int[] {-1, -1, -1, -1, -1}, List.of()),
            List.of(),
            0);
    browser.open(
        new SolvedNetwork(
            Stream.of(7.5, 20.0)
                .map(most -> instance.with(Limit.MAX_LENGTH, most))
                .map(
                    limited ->
                        SampleNetworks.answer(
                            "valley",
                            limited,
                            ExactSolver.solve(limited, Control.within(Duration.ofMinutes(1)))
                                .startedFrom(start)))
                .toList(),
            "EUR",
            "km"));
    assertThat(browser.text("#limits"))
        .isEqualTo("Length limit Cost (EUR) Saves Gap 7.5 km 12.5 optimal 20 km 8.5 4.0 optimal");
    assertThat(browser.text("#question"))
        .isEqualTo("Cheapest tree to all nodes, degree limit 2, capacity 3");
    assertThat(browser.text("#summary"))
        .startsWith("Cost 12.5 EUR with length limit 7.5 km")
        .contains("The start costs 18.5 EUR", "degree limit in 1 place");
    assertThat(browser.text("#changes"))
        .isEqualTo("Against the start, this one saves 6 EUR. 2 links added, 2 dropped");
    assertThat(browser.text("#legend"))
        .contains(
            "distance 0 9.5 km",
            "existing link",
            "load up to 3",
            "2 added",
            "2 dropped",
            "link at its limit",
            "node at its limit");
    browser.pointAt(TOWER).click().perform();
    assertThat(browser.text("#details"))
        .contains(
            "Cost of its links 11.5 EUR Length 7.5 km",
            "Availability 99.95%",
            "Root Depot",
            "Load 1");
    browser.find("#colour-by option[value=root]").click();
    browser.find("#against option[value='']").click();
    assertThat(browser.text("#legend")).startsWith("Depot").doesNotContain("added");
  }
}
