package io.github.hopt.io.internal.format.graphs;

import static io.github.hopt.io.Samples.edges;
import static io.github.hopt.io.Samples.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.hopt.io.Network;
import io.github.hopt.io.ReadOptions;
import io.github.hopt.io.Samples;
import io.github.hopt.problem.Point;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GeoJsonTest {
  private static final double KM_A_DEGREE = Math.toRadians(1) * 6371.0088;
  private static final String SWISS_GRID =
      "\"crs\":{\"type\":\"name\",\"properties\":{\"name\":\"urn:ogc:def:crs:EPSG::2056\"}},";

  @Test
  void aLineThatIsCutAtTheAntimeridianStaysJoined() {
    String cut =
        "{\"type\": \"MultiLineString\", \"coordinates\": [[[179, 0], [180, 0]], [[-180, 0], [-179, 0]]]}";

    assertThat(Samples.read(cut).graph().names()).containsExactly("179 0", "180 0", "-179 0");
  }

  @Test
  void pointsAloneAreAllJoinedInKilometres() {
    String first = feature("Point", "[0,0,512]", "\"name\":\"A\"");
    String second = feature("MultiPoint", "[[1,0]]", "\"name\":\"B\"");
    for (String text :
        List.of(
            collection("", first, second),
            first + "\n" + second,
            "\u001e" + first + "\n\u001e" + second)) {
      assertThat(read(text).graph().names()).containsExactly("A", "B");
      assertThat(read(text).graph().cost(0, 1)).isCloseTo(KM_A_DEGREE, within(1e-9));
    }
  }

  @Test
  void linesJoinAtSharedVerticesAndOnlyEndsAndJunctionsAreNodes() {
    assertThat(
            edges(
                projected(
                    line("[[100,0],[103,4],[106,0],[110,0]]", ""),
                    line("[[106,0],[106,7]]", ""),
                    line("[[108,-1],[108,1]]", ""))))
        .containsExactly("100 0-106 0 10", "106 0-106 7 7", "106 0-110 0 4", "108 -1-108 1 2");
  }

  @Test
  void thePiecesOfALineShareItsCostByLength() {
    assertThat(
            edges(
                projected(
                    line("[[100,0],[101,0],[104,0]]", "\"cost\":80"),
                    line("[[101,0],[101,9]]", "\"cost\":5"))))
        .containsExactly("100 0-101 0 20", "101 0-101 9 5", "101 0-104 0 60");
  }

  @Test
  void pointsAmongLinesAreTerminalsAtTheirPlaceOrOnTheNearestLine() {
    Network network =
        read(
            projected(
                line("[[100,0],[110,0]]", ""),
                line("[[110,0],[110,50]]", ""),
                feature("Point", "[100,0]", "\"name\":\"Plant\""),
                feature("Point", "[107,0]", "\"name\":\"Kiosk\""),
                feature("Point", "[104,3]", "\"name\":\"House\"")));

    assertThat(edges(network))
        .containsExactly(
            "104 0-House 3", "104 0-Kiosk 3", "104 0-Plant 4", "110 0-110 50 50", "110 0-Kiosk 3");
    assertThat(network.terminals())
        .map(network.graph()::name)
        .containsExactly("Plant", "Kiosk", "House");
  }

  @Test
  void theNearestLineIsNearestOnTheGlobe() {
    // At 60 degrees north, 0.015 degrees to the east are less than 0.01 to the north.
    Network network =
        read(
            collection(
                "",
                line("[[10.015,59.9],[10.015,60.1]]", ""),
                line("[[9.9,60.01],[10.01,60.01]]", ""),
                feature("Point", "[10,60]", "")));

    assertThat(network.graph().cost(network.graph().firstArc(0)))
        .isCloseTo(0.0075 * KM_A_DEGREE, within(1e-4));
  }

  @Test
  void polygonsAreLeftOutWithAWord() {
    String polygon = feature("Polygon", "[[[0,0],[1,0],[1,1],[0,0]]]", "");

    assertThat(read(collection("", line("[[0,0],[1,0]]", ""), polygon)).warnings())
        .singleElement()
        .asString()
        .contains("line 3", "Polygons");
    assertThat(read(collection("", polygon)).graph().place(0))
        .contains(new Point(2.0 / 3, 1.0 / 3));
  }

  @Test
  void pointsServeAsTheTableOfNodes(@TempDir Path folder) throws IOException {
    Path nodes =
        Files.writeString(
            folder.resolve("nodes.geojson"),
            collection(
                "", feature("Point", "[0,0]", "\"id\":7"), feature("Point", "[0,1]", "\"id\":8")));

    assertThat(read("from,to\n7,8", ReadOptions.NONE.nodes(nodes)).graph().cost(0, 1))
        .isCloseTo(KM_A_DEGREE, within(1e-9));
  }

  private static String projected(String... features) {
    return collection(SWISS_GRID, features);
  }

  private static String collection(String members, String... features) {
    return "{\"type\":\"FeatureCollection\","
        + members
        + "\"features\":[\n"
        + String.join(",\n", features)
        + "]}";
  }

  private static String line(String coordinates, String properties) {
    return feature("LineString", coordinates, properties);
  }

  private static String feature(String type, String coordinates, String properties) {
    return "{\"type\":\"Feature\",\"properties\":{%s},\"geometry\":{\"type\":\"%s\",\"coordinates\":%s}}"
        .formatted(properties, type, coordinates);
  }
}
