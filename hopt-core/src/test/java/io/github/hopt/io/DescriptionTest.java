package io.github.hopt.io;

import static io.github.hopt.io.Samples.edges;
import static io.github.hopt.io.Samples.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The two lines that say what was read. */
class DescriptionTest {
  private static final String OWN_UNIT = "Costs are in the file's unit.";

  static Stream<Arguments> files() {
    return Stream.of(
        arguments(
            "Source,Target,Length (km)\nA,B,4\nC,D,3",
            "a table of links: 4 nodes and 2 links, in 2 pieces of 2 and 2 nodes",
            "Links: from 'Source', to 'Target', cost 'Length (km)'. Costs are in km."),
        arguments(
            "A,B,$4",
            "a table of links: 2 nodes and 1 link",
            "Links: from column 1, to column 2, cost column 3. Costs are in $."),
        arguments(
            "u,v\n1,2",
            "a table of links: 2 nodes and 1 link",
            "Links: from 'u', to 'v'. The file gives no costs, so each link costs 1."),
        arguments(
            Samples.PLACES,
            "a table of points: 3 nodes and 3 links",
            "Points: name 'city', lon 'lon', lat 'lat'. A link costs its length, in km."),
        arguments(
            Samples.POINTS,
            "a table of points: 3 nodes and 3 links",
            "Points: name 'name', x 'x', y 'y'. A link costs its length, in the unit of the coordinates."),
        arguments(Samples.TABLE, "a matrix: 3 nodes and 3 links", OWN_UNIT),
        arguments(
            "InputID,P,Q\nA,1,2",
            "a rectangular matrix: 3 nodes and 2 links",
            "Links join 1 row to 2 columns. " + OWN_UNIT),
        arguments(
            Samples.GRAPHML, "GraphML: 3 nodes and 3 links", "Links: cost 'weight'. " + OWN_UNIT),
        arguments(
            Samples.GML,
            "GML: 3 nodes and 3 links",
            "Nodes: name 'label'. Links: cost 'weight'. " + OWN_UNIT),
        arguments(
            Samples.NODE_LINK,
            "node-link JSON: 3 nodes and 3 links",
            "Links: cost 'weight'. " + OWN_UNIT),
        arguments(
            Samples.TNTP,
            "a TNTP network: 3 nodes and 3 links",
            "Links: cost 'length'. " + OWN_UNIT),
        arguments(Samples.DIMACS_PATHS, "a DIMACS graph: 3 nodes and 3 links", OWN_UNIT),
        arguments(Samples.MATRIX_MARKET, "a Matrix Market file: 3 nodes and 3 links", OWN_UNIT),
        arguments(Samples.STP, "a SteinLib file: 4 nodes and 4 links", OWN_UNIT));
  }

  @ParameterizedTest
  @MethodSource("files")
  void namesFormatSizePiecesColumnsAndUnit(String text, String first, String second) {
    assertThat(read(text).description()).containsExactly("Read f as " + first + ".", second);
  }

  @Test
  void everyFormatHasItsTwoLinesAndReadsTheSameWhenGzipped() {
    for (String sample : Samples.ALL) {
      Network plain = read(sample);
      Network packed = read(Samples.gzip(sample.getBytes(UTF_8)));

      assertThat(plain.description()).hasSize(2).noneMatch(String::isBlank);
      assertThat(packed.description()).isEqualTo(plain.description());
      assertThat(edges(packed)).isEqualTo(edges(plain));
    }
  }

  @Test
  void aGzippedFileIsNamedWithoutBothExtensions(@TempDir Path folder) throws IOException {
    Path file =
        Files.write(folder.resolve("roads.gml.gz"), Samples.gzip(Samples.GML.getBytes(UTF_8)));

    assertThat(NetworkReader.read(file).name()).isEqualTo("roads");
  }
}
