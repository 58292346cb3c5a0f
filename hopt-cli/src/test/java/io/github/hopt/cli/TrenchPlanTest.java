package io.github.hopt.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.github.hopt.testing.Programs;
import io.github.hopt.testing.ReferenceData;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a planner hands in, as GDAL reads it. */
class TrenchPlanTest {
  private static final String TOWN =
      Path.of("../docs/examples/town.osm").toAbsolutePath().toString();
  @TempDir private Path folder;

  @Test
  void theFaultsOfLinesAreMended() throws IOException {
    Path faults = ReferenceData.path("faults/lines").toAbsolutePath();
    assertThat(rows(Files.readString(faults.resolve("expected.csv"))))
        .isNotEmpty()
        .allSatisfy(
            row -> {
              Call call =
                  hopt(
                      "solve",
                      faults.resolve(row.get("file")).toString(),
                      row.get("arguments") + " --json");
              if (row.get("value").isEmpty()) {
                assertThat(call.err()).containsPattern("warning: .*" + row.get("or_message_names"));
              } else {
                assertThat(call.list("rows").get(0).get("value").getAsDouble())
                    .as(row.get("file"))
                    .isCloseTo(Double.parseDouble(row.get("value")), withinPercentage(0.5));
              }
            });
  }

  @Test
  void theFilesAgreeAndTheWrittenRoutesKeepTheLimit() throws Exception {
    String settings =
        "--root-at 52,10 --unit m --rate 120 --site-rate 80 --max-length 620 --unreachable skip";
    double cost =
        hopt("solve", TOWN, settings + " --json --threads 2")
            .list("rows")
            .get(0)
            .get("value")
            .getAsDouble();
    String tree = "out/trees/town-HSTP-l620-exact.";
    List<Map<String, String>> links =
        query(
            tree + "gpkg",
            "SELECT parent, child, kind, highway, ST_Length(geom, 0) AS metres FROM links");
    Map<String, Double> distances = new HashMap<>(Map.of("root", 0.0));
    links.forEach(
        link ->
            distances.put(
                link.get("child"), distances.get(link.get("parent")) + number(link, "metres")));
    assertThat(Collections.max(distances.values())).isBetween(550.0, 620.01);
    assertThat(links)
        .allMatch(
            link ->
                link.get("kind").equals(link.get("highway").isEmpty() ? "connection" : "street"));
    List<Map<String, String>> materials =
        rows(Files.readString(folder.resolve("out/materials.csv")));
    assertThat(materials)
        .hasSize(2)
        .allSatisfy(
            line -> {
              List<Map<String, String>> alike =
                  links.stream().filter(link -> link.get("kind").equals(line.get("kind"))).toList();
              assertThat(number(line, "count")).isEqualTo(alike.size());
              assertThat(number(line, "length"))
                  .isCloseTo(
                      alike.stream().mapToDouble(link -> number(link, "metres")).sum(),
                      withinPercentage(0.01));
            });
    assertThat(120 * number(materials.get(0), "length") + 80 * number(materials.get(1), "length"))
        .isCloseTo(cost, within(1e-3));
    assertThat(rows(Files.readString(folder.resolve("out/left-out.csv"))))
        .anySatisfy(
            site ->
                assertThat(site)
                    .containsEntry("name", "Hill Farm")
                    .containsEntry("reason", "beyond the limits"));
    for (String extension : List.of("csv", "geojson", "gpkg")) {
      assertThat(hopt("check", TOWN, settings + " --tree " + tree + extension).out())
          .contains(Long.toString((long) cost));
    }
    hopt("solve", TOWN, "--root-at 52,10;52.002,10.004");
    assertThat(folder.resolve("out/left-out.csv")).doesNotExist();
    assertThat(folder.resolve(tree + "gpkg")).doesNotExist();
    assertThat(rows(Files.readString(folder.resolve("out/materials.csv"))))
        .extracting(line -> line.get("root"))
        .containsOnly("root 1", "root 2");
  }

  @ParameterizedTest
  @CsvSource({"shp, 31467", "gpkg, 3857", "geojson, 25832"})
  void theGeoPackageLiesOnTheInputAndTheGeoJsonOnTheGlobe(String format, int system)
      throws Exception {
    String input = "streets." + format;
    gdal(
        "ogr2ogr",
        input,
        TOWN,
        "-t_srs",
        "EPSG:" + system,
        "-nln",
        "streets",
        "-sql",
        "SELECT name FROM lines WHERE name = 'Mill Lane'");
    hopt("solve", input, "--hops 9");
    String tree = "out/trees/streets-HMSTP-h9-exact.";
    String extent =
        gdal("ogrinfo", "-so", input, "streets")
            .lines()
            .filter(line -> line.startsWith("Extent"))
            .findFirst()
            .orElseThrow();
    assertThat(gdal("ogrinfo", "-so", tree + "gpkg", "links")).contains(extent);
    gdal("ogr2ogr", "back.geojson", tree + "gpkg", "links", "-t_srs", "EPSG:4326", "-nln", "links");
    for (String file : List.of(tree + "geojson", "back.geojson")) {
      JsonObject link =
          JsonParser.parseString(Files.readString(folder.resolve(file)))
              .getAsJsonObject()
              .getAsJsonArray("features")
              .get(0)
              .getAsJsonObject();
      assertThat(link.getAsJsonObject("properties").get("name").getAsString())
          .isEqualTo("Mill Lane");
      var course = link.getAsJsonObject("geometry").getAsJsonArray("coordinates");
      assertThat(course).hasSize(5);
      assertThat(course.get(0).getAsJsonArray().get(0).getAsDouble())
          .isCloseTo(10.0013147, within(5e-5));
      assertThat(course.get(0).getAsJsonArray().get(1).getAsDouble())
          .isCloseTo(52.0001079, within(5e-5));
    }
  }

  @Test
  void aLinkAcrossTheDateLineIsCutInBothFiles() throws Exception {
    Files.writeString(
        folder.resolve("reef.csv"), "WKT\n\"LINESTRING (179.99 -16, -179.99 -16)\"\n");
    Files.writeString(folder.resolve("huts.csv"), "name,lat,lon\nHut,-16.001,-179.995\n");
    hopt("solve", "reef.csv", "--sites huts.csv --root-at -16,179.99");
    assertThat(
            query(
                "out/trees/reef-HSTP-exact.gpkg",
                "SELECT sum(ST_Length(geom)) AS degrees FROM links"))
        .singleElement()
        .satisfies(row -> assertThat(number(row, "degrees")).isCloseTo(0.016, within(1e-9)));
    assertThat(folder.resolve("out/trees/reef-HSTP-exact.geojson"))
        .content()
        .contains("[[[179.99,-16.0],[180.0,-16.0]],[[-180.0,-16.0],");
  }

  @Test
  void aUsersOwnBillIsNotReplaced() throws IOException {
    Path bill =
        Files.writeString(
            Files.createDirectory(folder.resolve("out")).resolve("materials.csv"), "pipe,price\n");
    assertThat(Call.in(folder, "solve", TOWN, "--output", "out").exitsWith(2).err())
        .contains("materials.csv");
    assertThat(bill).hasContent("pipe,price\n");
  }

  private Call hopt(String command, String input, String options) {
    return Call.in(
            folder,
            Stream.concat(
                    Stream.of(command, input, "--output", "out"), Stream.of(options.split(" ")))
                .toArray(String[]::new))
        .exitsWith(0);
  }

  private List<Map<String, String>> query(String file, String sql) throws Exception {
    return rows(gdal("ogr2ogr", "-f", "CSV", "/vsistdout/", file, "-sql", sql));
  }

  private String gdal(String program, String... arguments) throws Exception {
    Process process =
        new ProcessBuilder(
                Stream.concat(Stream.of(Programs.onPath(program).toString()), Stream.of(arguments))
                    .toList())
            .directory(folder.toFile())
            .redirectError(folder.resolve("errors").toFile())
            .start();
    String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(out).isZero();
    assertThat(folder.resolve("errors")).content().doesNotContain("Warning", "ERROR");
    return out;
  }

  private static List<Map<String, String>> rows(String csv) throws IOException {
    try (CSVParser parser =
        CSVParser.parse(
            csv, CSVFormat.DEFAULT.builder().setHeader().setAllowMissingColumnNames(true).get())) {
      return parser.stream().map(row -> row.toMap()).toList();
    }
  }

  private static double number(Map<String, String> row, String column) {
    return Double.parseDouble(row.get(column));
  }
}
