package io.github.hopt.io.internal.streets;

import static io.github.hopt.io.internal.streets.MadeUpMap.cost;
import static io.github.hopt.io.internal.streets.MadeUpMap.globe;
import static io.github.hopt.io.internal.streets.MadeUpMap.plane;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.hopt.Hopt;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.Message;
import io.github.hopt.problem.Point;
import io.github.hopt.problem.Remedy;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;

class JoiningTest {
  private static final double METRES_A_DEGREE = Math.toRadians(1) * 6_371_008.8;
  @TempDir private Path folder;

  @Test
  void aStreetThatIsListedTwiceIsOneStreet() {
    Hopt map =
        plane()
            .line("0 0, 500 0, 1000 0")
            .line("1000 0, 500 0, 0 0")
            .site("A", 0, 0)
            .site("B", 700, 10)
            .read(folder);
    assertThat(map.network().graph().links().count()).isEqualTo(3);
    assertThat(cost(map)).isEqualTo(710);
    assertThat(map.directed(true).network().graph().links().count()).isEqualTo(5);
  }

  @Test
  void aDuctAlongAStreetStaysALinkOfItsOwn() {
    Hopt map =
        plane()
            .line("0 0, 1000 0")
            .line("1000 0, 0 0", "'status':'existing'")
            .site("A", 0, 0)
            .site("B", 700, 10)
            .read(folder);
    assertThat(cost(map.columns("status"))).isEqualTo(10);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "1000 -500, 1000 0, 1000 500 | 'bridge':'yes' | 3500",
        "1000 -500, 1000 0, 1000 500 | 'layer':-1 | 3500",
        "1000 -500, 1000 0, 1000 500 | 'tunnel':'T' | 3500",
        "1000 -500 8, 1000 0 8, 1000 500 8 | 'bridge':null | 3500",
        "1000 -500 1, 1000 0 1, 1000 500 1 | 'bridge':'no' | 1500",
        "1000 -500 400, 1000 0 400, 1000 500 400 | 'layer':'Streets' | 1500",
        "1000 0, 1000 500 | 'bridge':'yes' | 1500"
      })
  void aBridgeJoinsTheStreetBelowOnlyWhereItEnds(String vertices, String properties, double cost) {
    MadeUpMap map =
        plane()
            .line("0 0 0, 1000 0 0, 2000 0 0")
            .line(vertices, properties)
            .line("2000 0, 2000 500, 1000 500");
    assertThat(cost(map.site("A", 0, 0).site("B", 1000, 500).read(folder))).isEqualTo(cost);
  }

  @Test
  void aBridgeThatIsCutAboveTheStreetStaysApart() {
    MadeUpMap map =
        plane()
            .line("0 0, 1000 0")
            .line("1000 0, 2000 0")
            .line("1000 -500, 1000 0", "'layer':1")
            .line("1000 0, 1000 500", "'layer':1");
    assertThat(map.read(folder).snap("1").network().description().get(0))
        .contains("2 pieces of 3 and 3");
  }

  @Test
  void linesJoinByTheNamesOfTheirEndsWhicheverWayTheyAreDrawn() {
    Hopt map =
        plane()
            .line("1000 0, 0 0", "'u':1,'v':2")
            .line("1001 0, 1001 500", "'u':2.0,'v':3")
            .line("500 -90, 1001 500", "'u':3,'v':4")
            .read(folder);
    Graph graph = map.network().graph();
    assertThat(graph.names()).containsExactly("1", "2", "3", "4");
    assertThat(graph.position(0)).contains(new Point(0, 0));
    assertThat(graph.position(3)).contains(new Point(500, -90));
    assertThat(map.root("500 -90").network().root()).isEqualTo(3);
  }

  @Test
  void houseNumbersNameNoEnds() {
    Hopt map =
        plane()
            .line("0 0, 1000 0", "'from':1,'to':19")
            .line("1000 0, 2000 0", "'from':21,'to':39")
            .line("1000 0, 1000 500", "'from':1,'to':9")
            .read(folder);
    assertThat(cost(map)).isEqualTo(2500);
    assertThat(map.network().warnings()).singleElement().asString().contains("do not fit the map");
    assertThat(map.columns("from=none").network().warnings())
        .noneMatch(warning -> warning.contains("do not fit"));
  }

  @Test
  void nearMissesAreCountedAndTheOfferedDistanceJoinsThem() {
    Hopt map =
        plane()
            .line("0 0, 2000 0")
            .line("500 0.3, 500 900")
            .line("2000.4 0, 3000 0")
            .line("1500 -0.1, 1500 900")
            .read(folder)
            .unit("m");
    Message warning = map.network().warningMessages().get(1);
    assertThat(warning.toString()).contains("4 ends miss another line by at most 0.4 m");
    assertThat(warning.remedies()).containsExactly(new Remedy("snap", "0.5m"));
    assertThat(map.solve().tree()).isEmpty();
    assertThat(map.snap("0.2").solve().tree()).isEmpty();
    assertThat(cost(map.snap("0.5m"))).isCloseTo(4800, within(1e-9));
    assertThat(cost(map.snap("0.0005 km"))).isCloseTo(4800, within(1e-9));
  }

  @Test
  void lessThanAMillimetreIsAlwaysJoined() {
    Hopt map =
        globe()
            .line("10 50, 10.01 50")
            .line("10.005 50.000000005, 10.005 50.01")
            .line("10.010000005 50, 10.02 50")
            .read(folder);
    assertThat(map.network().warnings()).isEmpty();
    assertThat(map.network().graph().nodeCount()).isEqualTo(5);
    assertThat(map.solve().tree()).isPresent();
  }

  @Test
  void aSmallDrawingKeepsItsSmallGaps() {
    assertThat(plane().line("100 0, 101 0").line("101.0005 0, 102 0").read(folder).solve().tree())
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"179.99 0, -179.99 0", "179.99 0, 180.01 0", "-179.99 0, 179.99 0"})
  void aSiteIsJoinedAcrossTheDateLine(String street) {
    Hopt map =
        globe()
            .line(street)
            .line("179.99 0, 179.9 0.001")
            .site("A", 179.99, 0)
            .site("B", -179.995, 0.001)
            .read(folder)
            .unit("m");
    assertThat(cost(map)).isCloseTo(0.016 * METRES_A_DEGREE, within(1e-3));
  }

  /** With JTS as the judge of what is nearest. */
  @Test
  void eachSiteIsALeafOnTheNearestLineThatTheRootReaches() {
    Random random = new Random(21);
    for (int round = 0; round < 20; round++) {
      Coordinate[] reached =
          Stream.generate(() -> new Coordinate(random.nextInt(2000), random.nextInt(2000)))
              .limit(12)
              .toArray(Coordinate[]::new);
      MadeUpMap streets =
          plane()
              .line(
                  Stream.of(reached)
                      .map(at -> at.x + " " + at.y)
                      .collect(Collectors.joining(", ")));
      streets.line("0.5 0.5, 2000.5 2000.25");
      MadeUpMap sites = plane();
      IntStream.range(0, 30)
          .forEach(
              site ->
                  sites.site("s" + site, 2000 * random.nextDouble(), 2000 * random.nextDouble()));
      Graph graph =
          streets
              .read(folder)
              .sites(sites.write(folder))
              .rootAt(reached[0].x, reached[0].y)
              .network()
              .graph();
      for (int site = 0; site < 30; site++) {
        Point at = graph.position(site).orElseThrow();
        assertThat(graph.listedNeighbours(site)).hasSize(1);
        assertThat(graph.cost(graph.firstArc(site)))
            .isCloseTo(
                org.locationtech.jts.algorithm.Distance.pointToSegmentString(
                    new Coordinate(at.x(), at.y()), reached),
                within(1e-3));
      }
    }
  }

  @Test
  void theRootsThatAreNamedDecideWhichLinesAreReached() {
    Hopt map =
        plane()
            .line("0 0, 1000 0")
            .line("0 500, 1000 500")
            .site("A", 0, 0)
            .site("B", 0, 500)
            .site("C", 900, 490)
            .read(folder);
    assertThat(cost(map)).isEqualTo(500 + 900 + 490);
    assertThat(cost(map.root("B"))).isEqualTo(500 + 900 + 10);
    assertThat(cost(map.roots("A", "B"))).isEqualTo(900 + 10);
  }

  @Test
  void noSiteIsJoinedToABlockedLineOrAgainstAOneWayStreet() {
    Hopt map =
        plane()
            .line("0 0, 1000 0")
            .line("0 100, 0 0", "'status':'blocked'")
            .site("A", 0, 0)
            .site("B", 10, 90)
            .read(folder);
    assertThat(cost(map)).isEqualTo(100);
    assertThat(map.columns("status").solve().tree().orElseThrow().design().distances())
        .contains(10.0);
    assertThat(map.directed(true).solve().tree().orElseThrow().design().distances()).contains(10.0);
  }

  @Test
  void aRootPassesOverAStrayLine() {
    Hopt map =
        plane()
            .line("0 0, 2000 0")
            .line("0 30, 10 30")
            .site("A", 1000, 5)
            .read(folder)
            .rootAt(5, 25);
    assertThat(cost(map)).isEqualTo(25 + 995 + 5);
    assertThat(map.network().warnings()).singleElement().asString().contains("cut off");
  }
}
