package io.github.hopt.io.internal.format;

import static io.github.hopt.io.Samples.read;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.github.hopt.io.Samples;
import io.github.hopt.io.Workbooks;
import io.github.hopt.problem.HoptException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class UnreadFormatsTest {
  /** The start of a file, with a character for each byte, and what it is. */
  static Stream<Arguments> starts() {
    return Stream.of(
        arguments("\320\317\21\340\241\261\32\341", ".xls"),
        arguments("BZh91AY&SY", "bzip2"),
        arguments("\3757zXZ\0", "xz archive"),
        arguments("\0\0'\n\0\0\0\0", "shapefile"),
        arguments("SQLite format 3\0" + "\0".repeat(52) + "GPKG", "GeoPackage"),
        arguments("\3~\14\30\2\0\0\0a\0\7\0" + "\0".repeat(20), ".dbf"),
        arguments("GEOGCS[\"GCS_WGS_1984\",1,2]", ".prj"),
        arguments("fgb\3fgb\0", "FlatGeobuf"),
        arguments("PAR1\25\4", "Parquet"),
        arguments("\223NUMPY\1\0", "NumPy"),
        arguments("\200\5\225", "pickle"),
        arguments("%PDF-1.7", "PDF"),
        arguments("<?xml version='1.0'?>\n<kml xmlns='k'/>", "KML"),
        arguments("<?xml version='1.0'?>\n<gexf/>", "GEXF"),
        arguments("<?xml version='1.0'?>\n<osm version='0.6'/>", "OpenStreetMap"),
        arguments("<?xml version='1.0'?>\n<data/>", "XML of the kind 'data'"),
        arguments("<!DOCTYPE html>\n<html>", "web page"),
        arguments("/* Created by igraph */\ngraph {\n  0 -- 1;\n}", "Graphviz"),
        arguments("% A case\nfunction mpc = case3\n%% Format\nmpc.version = '2';", "MATPOWER"),
        arguments("# Roads\nname: roads\nlinks:\n  - [A, B, 4]", "YAML"),
        arguments("---\n- from: A\n  to: B\n  cost: 4", "YAML"),
        arguments("directed: false\nedges: [[1, 2, 4], [2, 3, 5]]", "YAML"),
        arguments("%YAML 1.2\n---\na: 1", "YAML"),
        arguments("1 A\n2 B\n#\n1 2", "TGF"),
        arguments("nodes:\n  - a", "YAML"),
        arguments("| from | to |\n|---|---|\n| A | B |", "Markdown"),
        arguments("var lines = {\"type\": \"Feature\"};", "JavaScript"),
        arguments("{\"type\":\"Topology\",\"arcs\":[]}", "TopoJSON"),
        arguments("{\"geometryType\":\"esriGeometryPoint\",\"features\":[]}", "Esri JSON"),
        arguments("{\"source\":{\"0\":\"A\"}}", "This JSON is neither"),
        arguments("p max 3 2\nn 1 s", "'p max'"),
        arguments("<NUMBER OF ZONES> 2\n<TOTAL OD FLOW> 5", "table of trips"),
        arguments("version https://git-lfs.github.com/spec/v1", "Git LFS"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("starts")
  void areNamedAsWhatTheyAreAlsoWhenGzipped(String start, String kind) {
    for (byte[] bytes :
        List.of(start.getBytes(ISO_8859_1), Samples.gzip(start.getBytes(ISO_8859_1)))) {
      assertThatThrownBy(() -> read(bytes))
          .isInstanceOf(HoptException.class)
          .hasMessageContaining(kind);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "content.xml,OpenDocument",
    "roads.shp,zipped shapefile",
    "doc.kml,KMZ",
    "xl/workbook.bin,.xlsb",
    "links.csv,ZIP archive"
  })
  void archivesAreNamedByWhatTheyHold(String part, String kind) {
    assertThatThrownBy(() -> read(Workbooks.zip(Map.of(part, new byte[1]))))
        .hasMessageContaining(kind);
  }
}
