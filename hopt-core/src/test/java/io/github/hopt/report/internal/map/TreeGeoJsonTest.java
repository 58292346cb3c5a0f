package io.github.hopt.report.internal.map;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Point;
import io.github.hopt.problem.Tree;
import io.github.hopt.testing.Programs;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TreeGeoJsonTest {
  @TempDir Path folder;

  @Test
  void gdalReadsLinksFromParentToChildAndNodesWithLongitudeFirst() throws Exception {
    String read = ogrinfo(SampleNetworks.solvedValley().trees().get(0));

    assertThat(read)
        .contains(
            "using driver `GeoJSON' successful",
            "Feature Count: 9",
            "Extent: (8.000000, 46.960000) - (8.300000, 47.100000)",
            "WGS 84",
            "child (String) = Ford cost (Real) = 10 depth (Integer) = 1 length (Real) = 10 distance (Real) = 10 root (String) = Depot load (Real) = 2 LINESTRING (8 47,8.1 46.96,8.2 47.0)",
            "parent (String) = Ford child (String) = t7 cost (Real) = 4.5",
            "name (String) = t7 label (String) = Tower",
            "path_cost (Real) = 14.5",
            "POINT (8.3 47.05)",
            "name (String) = Mühle",
            "name (String) = " + SampleNetworks.HOSTILE)
        .doesNotContain("ERROR", "Warning");
    assertThat(read.split("LINESTRING", -1)).hasSize(4 + 1);
    assertThat(read.split("POINT", -1)).hasSize(5 + 1);
  }

  @Test
  void aLinkAcrossTheDateLineIsCutThere() throws Exception {
    assertThat(ogrinfo(SampleNetworks.acrossTheDateLine()))
        .contains("MULTILINESTRING ((179 -16,180 -17),(-180 -17,-177 -20))");
  }

  @Test
  void aNodeWithoutAPlaceKeepsItsFactsAndHasNoGeometry() {
    Graph graph =
        Graph.builder()
            .edge("a", "b", 0.1)
            .edge("b", "c", 0.2)
            .numberedNodes(1)
            .place(0, new Point(1, 2))
            .place(1, new Point(2, 2))
            .build();
    Instance instance =
        Instance.builder(graph).rootCost(0, 5).terminal(2).nodeCost(2, 7).prize(2, 9).build(2);
    Tree tree = Tree.checked(instance, new int[] {-1, 0, 1, -1}, List.of(0));

    List<JsonElement> features =
        JsonParser.parseString(geoJson(tree)).getAsJsonObject().getAsJsonArray("features").asList();

    assertThat(
            features.stream()
                .map(feature -> feature.getAsJsonObject().get("geometry").isJsonNull()))
        .containsExactly(false, true, false, false, true);
    assertThat(features.get(2).toString()).contains("\"parent\":null", "\"root_cost\":5.0");
    assertThat(features.get(4).toString())
        .contains("\"path_cost\":0.3,", "\"terminal\":true", "\"node_cost\":7.0", "\"prize\":9.0");
  }

  /** All that GDAL says about the tree's file, with one space for each run of white space. */
  private String ogrinfo(Tree tree) throws IOException, InterruptedException {
    Path file = Files.writeString(folder.resolve("tree.geojson"), geoJson(tree));
    Process process =
        new ProcessBuilder(Programs.onPath("ogrinfo").toString(), "-ro", "-al", file.toString())
            .redirectErrorStream(true)
            .start();
    String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(said).isZero();
    return said.replaceAll("\\s+", " ");
  }

  private static String geoJson(Tree tree) {
    StringWriter text = new StringWriter();
    try {
      TreeGeoJson.write(tree, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }
}
