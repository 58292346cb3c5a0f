package io.github.hopt.io.internal.streets;

import static io.github.hopt.io.internal.streets.MadeUpMap.cost;
import static io.github.hopt.io.internal.streets.MadeUpMap.globe;
import static io.github.hopt.io.internal.streets.MadeUpMap.plane;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.hopt.Hopt;
import io.github.hopt.problem.Tree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SitesAndRatesTest {
  private static final double METRES_A_DEGREE = Math.toRadians(1) * 6_371_008.8;
  @TempDir private Path folder;

  @Test
  void ratesMakeMoneyWhileTheLimitStaysALength() {
    Hopt map =
        plane()
            .line("0 0, 1000 0", "'eur':500")
            .line("0 0, 0 500, 1000 500, 1000 0")
            .site("A", 0, 0)
            .site("B", 1010, 0)
            .read(folder)
            .columns("rate=eur")
            .rate(120)
            .siteRate(80)
            .linkCost(7);
    assertThat(cost(map)).isEqualTo(2000 * 120 + 10 * 80 + 2 * 7);
    assertThat(cost(map.maxLength(1500))).isEqualTo(1000 * 500 + 10 * 80 + 2 * 7);
  }

  @Test
  void aTableOfLinksSetsARate() throws IOException {
    Path rates = Files.writeString(folder.resolve("rates.csv"), "from,to,rate\nA,B,3\n");
    assertThat(
            cost(
                plane()
                    .line("0 0, 1000 0")
                    .site("A", 0, 0)
                    .site("B", 1000, 0)
                    .read(folder)
                    .rate(2)
                    .links(rates)))
        .isEqualTo(3000);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "from,to,km\nA,B,3\nB,C,4\nA,C,9",
        ",A,B,C\nA,0,3,9\nB,3,0,4\nC,9,4,0",
        "name,x,y\nA,0,0\nB,3,0\nC,7,0"
      })
  void aRateServesOtherInputsToo(String table) throws IOException {
    Hopt hopt =
        Hopt.read(Files.writeString(folder.resolve("table.csv"), table))
            .root("A")
            .rate(10)
            .linkCost(1);
    assertThat(cost(hopt.maxLength(7))).isEqualTo(72);
    assertThat(hopt.maxLength(6.9).solve().tree()).isEmpty();
  }

  /** The street is 111.195 m long, and the connection too. */
  @ParameterizedTest
  @ValueSource(doubles = {111.195, 0.111195, 364.813, 0.0690934, 0.001})
  void streetsAndConnectionsShareOneUnit(double length) {
    Hopt map =
        globe()
            .line("0 0, 0.001 0", "'length':" + length)
            .site("A", 0, 0)
            .site("B", 0.001, 0.001)
            .read(folder);
    assertThat(cost(map)).isCloseTo(0.22239, within(1e-5));
    assertThat(cost(map.unit("ft"))).isCloseTo(222.39 / 0.3048, within(0.01));
  }

  @Test
  void theUnitHoldsForTheLimitAmongPoints() {
    Random random = new Random(3);
    MadeUpMap points = globe();
    IntStream.range(0, 25)
        .forEach(
            site -> points.site("s" + site, random.nextDouble() / 100, random.nextDouble() / 100));
    Hopt map = points.read(folder);
    double limit =
        1.02
            * IntStream.range(1, 25)
                .mapToDouble(site -> map.network().graph().cost(0, site))
                .max()
                .orElseThrow();
    assertThat(cost(map.unit("m").maxLength(1000 * limit)))
        .isCloseTo(1000 * cost(map.maxLength(limit)), within(1e-3));
    assertThat(cost(map.unit("m").range(600))).isCloseTo(1000 * cost(map), within(1e-3));
  }

  @Test
  void sitesComeFromPolygonsWithTheirRoles() {
    Path sites =
        plane()
            .add(
                "Polygon", "[[[90,10],[110,10],[110,30],[90,30],[90,10]]]", "'name':'Hall','kw':30")
            .add("Point", "[900,10]", "'name':'Hut','prize':50,'kw':1")
            .add("Point", "[200,0]", "'name':'Kiosk','kw':2")
            .write(folder);
    Hopt map =
        plane().line("0 0, 1000 0").read(folder).sites(sites).rootAt(0, 0).nodeColumns("demand=kw");
    Tree tree = map.solve().tree().orElseThrow();
    assertThat(tree.cost()).isEqualTo(220);
    assertThat(tree.lostPrizes()).isEqualTo(50);
    assertThat(tree.design().loads()[tree.roots().get(0)]).isEqualTo(32);
    assertThat(tree.design().degrees()[2]).isEqualTo(1);
  }

  @Test
  void rootsHaveRolesThatTheSitesLack() throws IOException {
    Path sites = Files.writeString(folder.resolve("sites.csv"), "name,x,y\na,100,5\nb,200,5\n");
    Path roots =
        Files.writeString(
            folder.resolve("roots.csv"), "name,x,y,ports\nWest,0,0,1\nEast,1000,0,9\n");
    Hopt map = plane().line("0 0, 1000 0").read(folder).sites(sites).rootAt(roots);
    assertThat(cost(map)).isEqualTo(210);
    assertThat(cost(map.nodeColumns("capacity=ports"))).isEqualTo(105 + 805);
  }

  @Test
  void sitesAreJoinedToTheLinksOfATableWithPlaces() throws IOException {
    Path links =
        Files.writeString(folder.resolve("links.csv"), "from,to,length\n1,2,1000\n2,1,1000\n");
    Path nodes = Files.writeString(folder.resolve("nodes.csv"), "id,x,y\n1,0,0\n2,1000,0\n");
    Path sites = Files.writeString(folder.resolve("sites.csv"), "id,x,y\n1,300,5\n");
    Hopt map = Hopt.read(links).nodes(nodes);
    assertThat(map.rootAt(990, 3).network().root()).isEqualTo(1);
    assertThat(cost(map.sites(sites).root("2"))).isEqualTo(705);
  }

  @Test
  void aRootAmongPointsIsAPointOfItsOwn() {
    assertThat(
            cost(
                globe().site("A", 0, 0).site("B", 0.01, 0).read(folder).unit("m").rootAt(0.002, 0)))
        .isCloseTo(0.012 * METRES_A_DEGREE, within(1e-3));
  }

  @Test
  void aRootWithItsLongitudeFirstIsPutRight() {
    assertThatThrownBy(() -> globe().line("15.6 48.4, 15.7 48.4").read(folder).rootAt(15.65, 48.41))
        .hasMessageContaining("far from the network")
        .hasMessageContaining("48.41,15.65");
  }

  @Test
  void aFarSiteIsNamed() {
    assertThat(
            globe()
                .line("10 50, 10.01 50")
                .site("A", 10, 50)
                .site("B", 10.01, 50.001)
                .site("Null Island", 0, 0)
                .read(folder)
                .network()
                .warnings())
        .singleElement()
        .asString()
        .contains("'Null Island'", "5640 km")
        .doesNotContain("'B'");
  }

  @Test
  void withoutItsModuleAMapNamesTheModule() {
    assertThatThrownBy(() -> Hopt.read(Path.of("../docs/examples/town.osm")))
        .hasMessageContaining("io.github.hopt:hopt-gis");
  }
}
