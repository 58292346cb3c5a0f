package io.github.hopt.io.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Names the formats that hopt does not read, and says how to get one that it does. */
public final class ForeignFormats {
  private record Signature(Pattern start, String kind, String advice) {
    Signature(String start, String kind, String advice) {
      this(Pattern.compile(start, Pattern.DOTALL), kind, advice);
    }
  }

  private static final String UNPACK = "Unpack it first.";
  private static final String AS_SHEET = "Save it as .xlsx or CSV.";
  private static final String AS_TABLE = "Export the links or the points as CSV.";
  private static final String AS_GRAPH = "Save it as GraphML, GML or a table of links.";
  private static final String AS_GEOJSON = "Convert it to GeoJSON, as with QGIS or ogr2ogr.";
  private static final String AS_SHAPES = "Name the .shp file beside it.";
  private static final String AS_TEXT = "Give the network as a table or in a graph format.";

  private static final List<Signature> BINARY =
      List.of(
          new Signature("PK\3\4", "a ZIP archive", UNPACK),
          new Signature(
              "\320\317\21\340",
              "an Excel workbook of the old kind (.xls), or one with a password",
              AS_SHEET),
          new Signature("\37\213", "a gzip archive within another", UNPACK),
          new Signature("BZh\\d1AY", "a bzip2 archive", UNPACK),
          new Signature("\3757zXZ", "an xz archive", UNPACK),
          new Signature("\\(\265/\375", "a Zstandard archive", UNPACK),
          new Signature("7z\274\257", "a 7-Zip archive", UNPACK),
          new Signature("Rar!\32", "a RAR archive", UNPACK),
          new Signature(".{257}ustar[\0 ]", "a tar archive", UNPACK),
          new Signature(
              "\3.[\1-\14].{9}\0{16}", "the attribute table of a shapefile (.dbf)", AS_SHAPES),
          new Signature("fgb\3fgb", "a FlatGeobuf file", AS_GEOJSON),
          new Signature("SQLite format 3\0", "an SQLite database", AS_TABLE),
          new Signature("PAR1\25", "a Parquet file", AS_TABLE),
          new Signature("ARROW1\0", "an Arrow or Feather file", AS_TABLE),
          new Signature("\223NUMPY", "a NumPy array", "Write it with numpy.savetxt."),
          new Signature("\200[\2-\5]", "a Python pickle", AS_GRAPH),
          new Signature(
              "RD[XA]\\d\n|X\n\0\0\0[\2\3]", "an R data file", "Write it with write.csv."),
          new Signature("MATLAB \\d\\.\\d MAT", "a MATLAB file", AS_TABLE),
          new Signature("\211HDF|CDF[\1\2]", "an HDF5 or NetCDF file", AS_TABLE),
          new Signature("%PDF-", "a PDF document", AS_TEXT),
          new Signature("\211PNG|\377\330\377|GIF8[79]a", "a picture", AS_TEXT));

  private static final String PROLOG = "(?:<[?!][^>]*+>\\s*+){0,20}+";
  private static final String COMMENTS = "(?:(?:[%#]|/[/*])[^\n]*+\\s++){0,50}+";
  // A title or a TSPLIB file has lines of "key: value" too, but no list or block below a key.
  private static final String YAML_BLOCK =
      "(?:[\\w-]++: [^\\[\n]++\\s++|#[^\n]*+\\s++){0,50}+[a-z][\\w-]*+:(?: ++\\[[\\[{]| *+\n(?:\\s*+- |\\s*+(?<= )[\\w-]++:\\s))";
  private static final List<Signature> TEXT =
      List.of(
          new Signature(PROLOG + "<gpx\\b", "a GPX file", AS_GEOJSON),
          new Signature(
              PROLOG + "<(\\w+:)?FeatureCollection\\b", "Geography Markup Language", AS_GEOJSON),
          new Signature(PROLOG + "<gexf\\b", "a GEXF file", AS_GRAPH),
          new Signature(PROLOG + "<mxfile\\b", "a draw.io diagram", AS_GRAPH),
          new Signature(PROLOG + "<svg\\b", "an SVG picture", AS_TEXT),
          new Signature(PROLOG + "<Workbook\\b", "an Excel 2003 XML workbook", AS_SHEET),
          new Signature(
              "(?i)<!doctype html|" + PROLOG + "<(html|table)\\b",
              "a web page (HTML)",
              "If it is a download, get the raw file."),
          new Signature(
              COMMENTS + "(strict\\s+)?(di)?graph\\b[^\n{,;]*+\\s*+\\{",
              "a Graphviz file (DOT)",
              AS_GRAPH),
          new Signature(
              COMMENTS + "(function\\s[^\n]*+\n.*?)?\\bmpc\\.(version|baseMVA|bus)\\s*+=",
              "a MATPOWER case",
              "Save mpc.branch as CSV, with its first two columns headed 'from' and 'to' and a column 'cost'."),
          new Signature("#[^\n]*+\n# GMT ", "an adjacency list of networkx", AS_GRAPH),
          new Signature("(?:\\d++(?: [^\n]*+)?\n){2,200}+#\n\\d++ \\d", "a TGF file", AS_GRAPH),
          new Signature(">>(di)?(graph|sparse)6<<", "a graph6 file", AS_GRAPH),
          new Signature("\\{[^\\[]*\"esriGeometry", "Esri JSON", AS_GEOJSON),
          new Signature(
              "(var|let|const) \\w++\\s*+=\\s*+[{\\[]", "JavaScript", "Keep only the JSON in it."),
          new Signature(
              "%YAML|"
                  + COMMENTS
                  + "(---\\s++)?(\\w++:\n *+(- |\\w++:)|- ++(\\w++: |[\\[{]|- )|"
                  + YAML_BLOCK
                  + ")",
              "a YAML file",
              AS_GRAPH),
          new Signature("\\|[^\n]*+\n\\|[ :]*+---", "a Markdown table", AS_TABLE),
          new Signature("(GEOGCS|PROJCS)\\[", "the projection of a shapefile (.prj)", AS_SHAPES),
          new Signature("nodedef>", "a GDF file", AS_GRAPH),
          new Signature("LEDA\\.GRAPH", "a LEDA file", AS_GRAPH),
          new Signature("\\?SNDlib", "an SNDlib file", AS_GRAPH),
          new Signature("\\[TITLE]\n", "an EPANET or SWMM model", AS_TABLE),
          new Signature("0\n\\s*SECTION\n", "a DXF drawing", AS_GEOJSON),
          new Signature(
              "version https://git-lfs",
              "a Git LFS pointer",
              "Get the file itself with 'git lfs pull'."));

  private static final List<Signature> ARCHIVES =
      List.of(
          new Signature("content\\.xml$", "an OpenDocument file", AS_SHEET),
          new Signature("xl/workbook\\.bin$", "a binary Excel workbook (.xlsb)", AS_SHEET),
          new Signature("(word|ppt)/", "a Word or PowerPoint document", AS_TEXT),
          new Signature("index/.*\\.iwa$", "an Apple Numbers document", AS_SHEET));

  private ForeignFormats() {}

  /** What a ZIP archive is and what to do, by the names of its parts in lower case. */
  public static String archive(Set<String> parts) {
    return parts.stream()
        .flatMap(part -> describe(ARCHIVES, part).stream())
        .findFirst()
        .orElse("This is a ZIP archive, which hopt does not read. " + UNPACK);
  }

  /** What the bytes are and what to do, if they are a known kind of file that is not text. */
  public static Optional<String> binary(byte[] bytes) {
    return describe(BINARY, new String(bytes, 0, Math.min(bytes.length, 512), ISO_8859_1));
  }

  /** Refuses a known kind of text that no reader takes. */
  public static void refuse(TextFile file) {
    Optional<String> foreign = describe(TEXT, file.start());
    if (foreign.isPresent()) {
      throw file.error(foreign.get());
    }
  }

  private static Optional<String> describe(List<Signature> signatures, String start) {
    return signatures.stream()
        .filter(signature -> signature.start().matcher(start).lookingAt())
        .findFirst()
        .map(found -> "This is " + found.kind() + ", which hopt does not read. " + found.advice());
  }
}
