package io.github.hopt.report.internal.map;

import static io.github.hopt.report.internal.map.SampleNetworks.solved;
import static io.github.hopt.report.internal.map.SampleNetworks.solvedValley;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.hopt.problem.Graph;
import io.github.hopt.problem.GraphBuilder;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Point;
import io.github.hopt.problem.Tree;
import io.github.hopt.report.internal.text.SolvedNetwork;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

class FindingNodesTest extends InABrowser {
  private static final int LONG_PATH = 112;

  @Test
  void aPlainKeyboardFindsEveryName() {
    List<String> names =
        List.of(
            "Tromsø", "Łódź", "Saint-Étienne", "Gießen", "München", "İzmir", "L’Aquila", "東京", "?");
    browser.open(chain(names));

    Map.of(
            "tromso",
            0,
            "lodz",
            1,
            "saint etienne",
            2,
            "giessen",
            3,
            "munchen",
            4,
            "Muenchen",
            4,
            "izmir",
            5,
            "l'aquila",
            6,
            "京",
            7,
            "?",
            8)
        .forEach(
            (typed, node) -> {
              search(typed);
              assertThat(browser.text("#matches"))
                  .as(typed)
                  .matches(Pattern.quote(names.get(node)) + " (root|\\d hops?)");
            });
  }

  @Test
  void everyMatchCanBeReachedAndEqualNamesAreToldApart() {
    browser.open(
        chain(
            IntStream.range(0, 130)
                .mapToObj(node -> node % 100 == 7 ? "Mill" : "Mill " + node)
                .toList()));
    search("mill");
    assertThat(browser.text("#matches"))
        .startsWith(
            "Mill key 8, behind Mill 6 7 hops Mill key 108, behind Mill 106 107 hops Mill 0 root");

    browser.press(Keys.ARROW_DOWN, Keys.END, Keys.ENTER, Keys.END, Keys.ENTER);

    assertThat(browser.text("#details h2")).isEqualTo("Mill 129");
  }

  @Test
  void theMatchesFollowTheLimit() {
    browser.open(solvedValley());
    search("tower");
    assertThat(browser.text("#matches")).isEqualTo("Tower 2 hops");
    chooseLimit("3");
    assertThat(browser.text("#matches")).isEqualTo("Tower 3 hops");
  }

  @Test
  void thePanelMakesRoomForTheChosenNode() {
    browser.open(solvedValley());
    Point tower = new Point(8.3, 47.05);

    browser.pointAt(tower).click().perform();

    assertThat(browser.text("#details h2")).isEqualTo("Tower");
    assertThat(List.of(tower, new Point(8, 47), new Point(8, 47.1))).allMatch(browser::showsMapAt);
  }

  @Test
  void aFoundNodeIsShownWithItsRootUntilOneZoomsToIt() {
    browser.open(longPath());
    detailsOf("n" + LONG_PATH);
    assertThat(List.of(place(0), place(LONG_PATH))).allMatch(browser::showsMapAt);

    browser.find("#details p button").click();
    assertThat(browser.showsMapAt(place(LONG_PATH))).isTrue();
    assertThat(browser.showsMapAt(place(0))).isFalse();
  }

  @Test
  void theAddressKeepsTheNetworkTheLimitAndTheNode() throws Exception {
    String page = browser.open(longPath(), solvedValley()).toUri().toString();
    browser.find("#network option:last-child").click();
    chooseLimit("3");
    detailsOf("onerror");

    browser.load(browser.address());
    assertThat(browser.text("#summary")).startsWith("Cost 10.5 with hop limit 3");
    assertThat(browser.text("#details h2")).isEqualTo(SampleNetworks.HOSTILE);

    browser.evaluate("location.hash = 'node=3'");
    browser.await("byId('title').textContent === 'chain'");
    assertThat(browser.text("#details h2")).isEqualTo("n2");

    browser.load(page + "#network=9&limit=77&against=x&node=%zz");
    assertThat(browser.text("#summary")).startsWith("Cost " + LONG_PATH);
    assertThat(browser.find("#details").isDisplayed()).isFalse();
  }

  @Test
  void aPageWithoutAnAddressOfItsOwnStillWorks() throws Exception {
    Path page = browser.open(longPath(), solvedValley());
    browser.embed(Files.readString(page));
    browser.await("document.querySelector('#map canvas') !== null");

    browser.find("#network option:last-child").click();

    assertThat(detailsOf("Ford")).contains("Parent Depot");
  }

  @Test
  void aLongPathIsOneStopForTheKeyboardAndLeavesTheLimitsInPlace() {
    browser.open(longPath());
    browser.narrowTo(360, 640);
    String limits = "byId('limits').offsetTop";
    double before = browser.number(limits);

    detailsOf("n" + LONG_PATH);
    assertThat(browser.number(limits)).isEqualTo(before);
    assertThat(browser.find("#details").getSize().getHeight()).isLessThan(700);
    browser.press(Keys.TAB.toString().repeat(6));
    assertThat(browser.evaluate("document.activeElement.textContent")).isEqualTo("report.html");
  }

  @Test
  void onAPhoneEachNameIsNearestToItsOwnNode() {
    Random random = new Random(1);
    browser.open(
        chain(
            IntStream.range(0, 60).mapToObj(node -> "Site " + node).toList(),
            node -> new Point(8 + random.nextDouble(), 47 + random.nextDouble() / 2)));
    browser.narrowTo(360, 640);

    Object owners =
        browser.evaluate(
            """
            (() => {
              const canvas = document.querySelector('#map canvas');
              const pen = canvas.getContext('2d');
              const owners = {};
              pen.fillText = (text, left, middle) => {
                const [frame, box] = [view.container, canvas].map((each) => each.getBoundingClientRect());
                const right = left + pen.measureText(text).width;
                const distances = network.x.map((x, node) => view.map.latLngToContainerPoint([network.y[node], x]))
                    .map((place) => place.add([frame.left - box.left, frame.top - box.top]))
                    .map(({ x, y }) => Math.hypot(Math.max(0, left - x, x - right), Math.max(0, Math.abs(y - middle) - 6)));
                if (!pen.font.startsWith('bold')) owners[text] = network.label(distances.indexOf(Math.min(...distances)));
              };
              render();
              return owners;
            })()""");

    assertThat((Map<?, ?>) owners)
        .hasSizeGreaterThan(5)
        .allSatisfy((name, nearest) -> assertThat(nearest).isEqualTo(name));
  }

  private static SolvedNetwork longPath() {
    return chain(IntStream.rangeClosed(0, LONG_PATH).mapToObj(node -> "n" + node).toList());
  }

  private static Point place(int node) {
    return new Point(8 + node / 100.0, 47 + node / 400.0);
  }

  private static SolvedNetwork chain(List<String> labels) {
    return chain(labels, FindingNodesTest::place);
  }

  /** The keys count from 1. */
  private static SolvedNetwork chain(List<String> labels, IntFunction<Point> places) {
    GraphBuilder builder = Graph.builder().numberedNodes(labels.size());
    for (int node = 0; node < labels.size(); node++) {
      builder.label(node, labels.get(node)).place(node, places.apply(node));
    }
    IntStream.range(1, labels.size()).forEach(node -> builder.edge(node - 1, node, 1));
    Instance instance = Instance.spanning(builder.build(), 0, labels.size());
    return solved(
        "chain", Tree.checked(instance, IntStream.range(-1, labels.size() - 1).toArray()));
  }
}
