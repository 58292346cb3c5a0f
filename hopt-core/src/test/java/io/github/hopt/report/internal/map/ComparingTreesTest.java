package io.github.hopt.report.internal.map;

import static io.github.hopt.report.internal.map.SampleNetworks.solved;
import static io.github.hopt.report.internal.map.SampleNetworks.solvedValley;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Point;
import io.github.hopt.problem.Result;
import io.github.hopt.problem.Tree;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComparingTreesTest extends InABrowser {
  private static final Point BETWEEN_DEPOT_AND_MILL = new Point(8.05, 47.025);
  private static final Point BETWEEN_MILL_AND_FORD = new Point(8.15, 47.025);
  private static final Point ON_SHORT_CUT = new Point(8.05, 46.98);
  private static final List<Long> ADDED = List.of(0xa5L, 0xe6L, 0xb5L);

  @Test
  void theLinksThatAnotherLimitAddsAndDropsAreMarkedAndCounted() {
    browser.open(solvedValley());
    List<List<Long>> oneHop = browser.coloursAt(BETWEEN_DEPOT_AND_MILL, 0);
    chooseLimit("3");
    assertThat(browser.coloursAt(BETWEEN_DEPOT_AND_MILL, 0))
        .as("in a deeper tree")
        .isNotEmpty()
        .isEqualTo(oneHop);
    assertThat(browser.coloursAt(BETWEEN_MILL_AND_FORD, 5)).doesNotContain(ADDED);
    assertThat(browser.coloursAt(ON_SHORT_CUT, 5)).noneMatch(ComparingTreesTest::isRed);

    browser.find("#against option[value='2']").click();
    browser.find("#changes summary").click();

    assertThat(browser.text("#changes"))
        .isEqualTo(
            "Against the tree with hop limit 2, this one saves 7. 1 link added, 1 dropped Mühle – Ford added Depot – Ford dropped");
    assertThat(browser.text("#legend")).endsWith("1 added 1 dropped");
    assertThat(browser.coloursAt(BETWEEN_MILL_AND_FORD, 5)).contains(ADDED);
    assertThat(browser.coloursAt(ON_SHORT_CUT, 5)).anyMatch(ComparingTreesTest::isRed);
    assertThat(browser.coloursAt(BETWEEN_DEPOT_AND_MILL, 5)).doesNotContain(ADDED);

    browser.reload();
    assertThat(browser.text("#changes")).endsWith("1 link added, 1 dropped");
    chooseLimit("2");
    assertThat(browser.text("#changes")).startsWith("That is the shown tree.");
  }

  /** The shallow tree costs 17.5, and the deep one 10.5. */
  @ParameterizedTest
  @CsvSource({"14, 10.5, true", "10, 10.5, false", "14, 6, false"})
  void aSavingIsCertainOnlyIfItExceedsTheGaps(
      double shallowBound, double deepBound, boolean certain) {
    List<Tree> trees = solvedValley().trees();
    browser.open(
        solved(
            "valley",
            trees.get(0).instance(),
            Map.of(
                2,
                Result.bounded(trees.get(0), shallowBound),
                3,
                Result.bounded(trees.get(1), deepBound))));
    browser.find("#against option[value='3']").click();

    String doubt = certain ? "" : " The difference is within the gaps, so it is not certain.";
    assertThat(browser.text("#limits tbody tr:last-child td:nth-child(3)"))
        .isEqualTo(certain ? "7.0" : "7.0?");
    assertThat(browser.text("#limits-note")).isEqualTo(certain ? "" : "?" + doubt);
    assertThat(browser.text("#changes p")).endsWith("this one adds 7." + doubt);
  }

  @Test
  void aRootKeepsItsColourWhenAnotherIsDropped() {
    Instance instance =
        Instance.builder(SampleNetworks.valley()).rootCost(0, 1).rootCost(3, 1).spanning().build(2);
    Tree both = Tree.checked(instance, new int[] {-1, 0, 3, -1, 0}, List.of(0, 3));
    Tree one = Tree.checked(instance.withHops(4), new int[] {1, 2, 3, -1, 0}, List.of(3));
    browser.open(
        solved("valley", instance, Map.of(2, Result.bounded(both, 0), 4, Result.bounded(one, 0))));
    browser.find("#colour-by option[value=root]").click();
    Point behindTheTower = new Point(8.25, 47.025);
    List<List<Long>> before = browser.coloursAt(behindTheTower, 0);
    assertThat(before).isNotEmpty().isNotEqualTo(browser.coloursAt(BETWEEN_DEPOT_AND_MILL, 0));

    chooseLimit("4");

    assertThat(browser.coloursAt(behindTheTower, 0)).isEqualTo(before);
  }

  private static boolean isRed(List<Long> colour) {
    return colour.get(0) > 2 * colour.get(1);
  }
}
