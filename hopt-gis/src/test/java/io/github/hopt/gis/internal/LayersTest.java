package io.github.hopt.gis.internal;

import static io.github.hopt.gis.internal.Tools.TOWN;
import static io.github.hopt.gis.internal.Tools.metres;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.hopt.Hopt;
import io.github.hopt.io.ReadOptions;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Metric;
import io.github.hopt.problem.Point;
import io.github.hopt.testing.ReferenceData;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Against what GDAL writes. */
class LayersTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource({
    "gpkg, 25832, shp, 4326",
    "shp, 31467, gpkg, 3857",
    "shp.zip, 3857, kml, 4326",
    "kml, 4326, geojson, 25832",
    "kmz, 4326, shp.zip, 3035",
    "geojson, 3857, kmz, 4326",
    "gpkg, 4258, geojson, 4326"
  })
  void theTownIsAsLongInEveryFormatAndSystem(
      String streets, int system, String sites, int sitesSystem) throws Exception {
    Hopt layers =
        Hopt.read(Tools.streets(folder, "streets." + streets, "EPSG:" + system))
            .sites(Tools.buildings(folder, "sites." + sites, "EPSG:" + sitesSystem))
            .rootAt(52, 10);
    assertThat(layers.network().warnings()).isEmpty();
    assertThat(metres(layers))
        .isCloseTo(metres(Hopt.read(TOWN).rootAt(52, 10)), withinPercentage(0.5));
  }

  @ParameterizedTest
  @CsvSource({
    "gpkg, 25832",
    "gpkg, 3857",
    "shp, 4326",
    "shp, 3857",
    "shp, 25832",
    "kml, 4326",
    "geojson, 25832",
    "geojson, 3857",
    "geojson, 4326"
  })
  void soIsTheDistrict(String format, int system) throws Exception {
    List<Path> files = new ArrayList<>();
    for (String name : List.of("roads", "sinks", "source")) {
      files.add(
          Tools.convert(
              folder,
              name + "." + format,
              ReferenceData.path("maps/district/" + name + ".gpkg").toAbsolutePath(),
              "-t_srs",
              "EPSG:" + system));
    }
    assertThat(
            metres(
                Hopt.read(files.get(0), ReadOptions.NONE.sites(files.get(1)).rootAt(files.get(2)))))
        .isCloseTo(8130.75, withinPercentage(0.5));
  }

  /** A .prj file has ESRI's definition, and no code. */
  @ParameterizedTest
  @CsvSource({
    "27700, -1.5, 53",
    "2056, 7.4, 46.9",
    "21781, 7.4, 46.9",
    "28992, 5.1, 52.1",
    "2154, 2.3, 48.8",
    "27572, 2.3, 48.8",
    "31370, 4.4, 50.8",
    "5514, 14.4, 50.1",
    "31256, 15.6, 48.4",
    "2263, -73.9, 40.7",
    "5070, -96, 40",
    "3413, -50, 70",
    "2193, 174.8, -41.3",
    "32756, 151.2, -33.9",
    "3460, -179.9, -16.8",
    "3395, 10, 60",
    "4314, 10, 52",
    "3375, 101.7, 3.1",
    "27200, 174.8, -41.3"
  })
  void aPointLiesWhereGdalPutIt(int code, double longitude, double latitude) throws Exception {
    Files.writeString(
        folder.resolve("in.csv"), "WKT,name\nPOINT (%s %s),A\n".formatted(longitude, latitude));
    for (String name : List.of("point.shp", "point.gpkg")) {
      Path file =
          Tools.convert(folder, name, "in.csv", "-s_srs", "EPSG:4326", "-t_srs", "EPSG:" + code);
      Point place = Hopt.read(file).network().graph().place(0).orElseThrow();
      // Datums have several published shifts, which differ by some metres.
      assertThat(Metric.GREAT_CIRCLE.distance(place, new Point(longitude, latitude)))
          .as(name)
          .isLessThan(0.015);
    }
  }

  @Test
  void realLayersGiveTheirKnownLengths() {
    Hopt bubenec = Hopt.read(ReferenceData.path("maps/bubenec.gpkg"));
    assertThat(metres(bubenec)).isCloseTo(2870, withinPercentage(0.5));
    assertThat(bubenec.sitesLayer("buildings").network().terminals()).hasSize(144);
    Hopt geodanet = Hopt.read(ReferenceData.path("maps/geodanet/streets.shp"));
    assertThat(geodanet.solve().tree().orElseThrow().cost()).isCloseTo(58_715.34, within(0.01));
    assertThat(
            geodanet
                .sites(ReferenceData.path("maps/geodanet/schools.shp"))
                .solve()
                .tree()
                .orElseThrow()
                .cost())
        .isCloseTo(9608.51, within(0.01));
    assertThat(
            Hopt.read(ReferenceData.path("maps/soho/Soho_Network.shp"))
                .network()
                .description()
                .get(0))
        .doesNotContain("pieces");
  }

  @Test
  void severalLayersAreListedAndCanBeNamed() throws Exception {
    Path file = Tools.streets(folder, "town.gpkg", "EPSG:25832");
    Tools.convert(
        folder,
        "town.gpkg",
        TOWN,
        "-update",
        "-nln",
        "houses",
        "-sql",
        "SELECT building FROM multipolygons");
    assertThat(Hopt.read(file).sites(file).network().terminals())
        .hasSameSizeAs(Hopt.read(TOWN).network().terminals());
    Tools.convert(
        folder,
        "town.gpkg",
        TOWN,
        "-update",
        "-nln",
        "motorways",
        "-sql",
        "SELECT name FROM lines WHERE highway = 'motorway'");
    assertThatThrownBy(() -> Hopt.read(file).network())
        .hasMessageContainingAll("'motorways' (lines)", "'houses' (polygons)", "layer(");
    assertThatThrownBy(() -> Hopt.read(file).layer("street").network())
        .hasMessageContaining("layer(\"streets\")");
    assertThat(Hopt.read(file).layer("Motorways").network().graph().linkCount()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "CP1252", "ISO-8859-1"})
  void aShapefileKeepsItsAccentsAndHeights(String encoding) throws Exception {
    Files.writeString(
        folder.resolve("in.csv"),
        "WKT,name\n\"LINESTRING Z (10 52 0, 10.01 52 0, 10.02 52 0)\",Mühlweg\n\"LINESTRING Z (10.01 51.99 8, 10.01 52 8, 10.01 52.01 8)\",Steg\n");
    Graph graph =
        Hopt.read(
                Tools.convert(
                    folder,
                    "out.shp",
                    "in.csv",
                    "-a_srs",
                    "EPSG:4326",
                    "-lco",
                    "ENCODING=" + encoding))
            .network()
            .graph();
    assertThat(graph.map().orElseThrow().linkProperties(0).get("name")).isEqualTo("Mühlweg");
    assertThat(graph.nodeCount()).isEqualTo(4);
  }

  @Test
  void aMissingPartOfAShapefileIsNamed() throws Exception {
    Path file = Tools.streets(folder, "streets.shp", "EPSG:25832");
    String digest = Hopt.read(file).network().graph().digest();
    Files.delete(folder.resolve("streets.shx"));
    Files.delete(folder.resolve("streets.prj"));
    assertThat(Hopt.read(file).network().graph().digest()).isEqualTo(digest);
    assertThat(Hopt.read(file).network().warnings())
        .singleElement()
        .asString()
        .contains("no coordinate system", ".prj");
    Files.delete(folder.resolve("streets.dbf"));
    assertThatThrownBy(() -> Hopt.read(file))
        .isInstanceOf(HoptException.class)
        .hasMessageContaining("'streets.dbf'");
  }
}
