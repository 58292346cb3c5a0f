package io.github.hopt.gis.internal;

import static io.github.hopt.gis.internal.Tools.TOWN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.hopt.Hopt;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.Metric;
import io.github.hopt.problem.Point;
import io.github.hopt.problem.Tree;
import io.github.hopt.testing.ReferenceData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against what osmium writes, and what GDAL reads. */
class OpenStreetMapTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "cat | pbf",
        "cat | pbf,pbf_dense_nodes=false",
        "cat | pbf,pbf_compression=none",
        "cat | osm.gz",
        "cat | osm.bz2",
        "add-locations-to-ways | pbf",
        "add-locations-to-ways | osm"
      })
  void everyEncodingGivesTheSameNetwork(String command, String format) throws Exception {
    Tools.run(folder, "osmium", command, TOWN, "-f", format, "-o", "town");
    Graph graph = Hopt.read(folder.resolve("town")).network().graph();
    assertThat(graph.names()).isEqualTo(Hopt.read(TOWN).network().graph().names());
    assertThat(graph.digest()).isEqualTo(Hopt.read(TOWN).network().graph().digest());
  }

  @Test
  void aBuildingWithACourtyardStandsAtItsCentroid() throws Exception {
    String[] centroid =
        Tools.run(
                folder,
                "ogr2ogr",
                "-f",
                "CSV",
                "/vsistdout/",
                TOWN,
                "-dialect",
                "SQLite",
                "-sql",
                "SELECT ST_X(ST_Centroid(geometry)), ST_Y(ST_Centroid(geometry)) FROM multipolygons WHERE name = 'School'")
            .lines()
            .toList()
            .get(1)
            .split(",", -1);
    Graph graph = Hopt.read(TOWN).network().graph();
    int school = graph.find("r1").orElseThrow();
    assertThat(graph.label(school)).isEqualTo("School");
    assertThat(
            Metric.GREAT_CIRCLE.distance(
                graph.place(school).orElseThrow(),
                new Point(Double.parseDouble(centroid[0]), Double.parseDouble(centroid[1]))))
        .isLessThan(1e-6);
  }

  @Test
  void theKindsOfStreetsCanBeChosen() {
    assertThat(highways(Hopt.read(TOWN))).containsOnly("secondary", "residential", "track");
    assertThat(highways(Hopt.read(TOWN).streets("secondary", "motorway")))
        .containsOnly("secondary", "motorway");
    assertThatThrownBy(() -> Hopt.read(TOWN).streets("primary").network())
        .hasMessageContaining("motorway, residential, secondary, track");
  }

  /** Of Monaco's, 24 are relations, and one of Liechtenstein's. */
  @ParameterizedTest
  @CsvSource({
    "krems.osm.gz, 1195",
    "liechtenstein.osm.pbf, 3723",
    "monaco.osm.pbf, 1207",
    "west-oakland.osm.bz2, 23"
  })
  void realExtractsHaveTheirBuildings(String name, int buildings) {
    assertThat(Hopt.read(ReferenceData.path("maps/" + name)).network().terminals())
        .hasSize(buildings);
  }

  @Test
  void aTagGivesARoleOnlyWhereItIsNamed() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("tagged.osm"),
            Files.readString(TOWN)
                .replace(
                    "<tag k=\"name\" v=\"Hill Farm\"/>",
                    "<tag k='prize' v='3'/><tag k='building:flats' v='7'/>"));
    Hopt map = Hopt.read(file).rootAt(52, 10);
    assertThat(map.network().terminals()).hasSize(39);
    assertThat(map.nodeColumns("prize").network().terminals()).hasSize(38);
    Tree tree = map.nodeColumns("demand=building:flats").solve().tree().orElseThrow();
    assertThat(tree.design().loads()[tree.roots().get(0)]).isEqualTo(38 + 7);
  }

  private static List<Object> highways(Hopt map) {
    Graph graph = map.network().graph();
    return IntStream.range(0, graph.links().count())
        .<Object>mapToObj(link -> graph.map().orElseThrow().linkProperties(link).get("highway"))
        .filter(Objects::nonNull)
        .toList();
  }
}
