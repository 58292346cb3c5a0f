package io.github.hopt.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.hopt.io.internal.format.Formats;
import io.github.hopt.io.internal.table.DelimitedText;
import io.github.hopt.io.internal.text.Numbers;
import io.github.hopt.io.internal.text.TextFile;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.HoptException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;

/** Small files of every format, and ways to read text as if it were a file. */
public final class Samples {
  public static final String STP =
      """
      33D32945 STP File, STP Format Version 1.0
      SECTION Comment
      Name "four"
      END
      SECTION Graph
      Nodes 4
      Edges 4
      E 1 2 5
      E 2 3 1.5
      E 3 4 7
      E 1 4 20
      END
      SECTION Terminals
      Terminals 2
      T 3
      T 1
      END
      SECTION Coordinates
      DD 1 0 0
      DD 2 5 0
      DD 3 5 -2
      DD 4 9 9
      END
      EOF
      """;

  public static final String DIMACS =
      """
      SECTION Graph
      Nodes 3
      Edges 2
      Root 2
      Budget 6
      HopLimit 1
      E 1 2 5
      E 2 3 4
      END
      SECTION ProfitableVertices
      ProfitableVertices 2
      PV 2 10
      PV 3 2.5
      END
      EOF
      """;

  public static final String STEINER_LIST = " 4 4\n 1 2 5\n 2 3 1.5\n 3 4 7\n 1 4 20\n 2\n 3 1\n";

  public static final String MATRIX =
      """
         3   5
      1000  31 102   7
        311000  12   8
       102  121000   9
         7   8   91000
       609
      """;

  public static final String TSPLIB =
      """
      NAME : three
      TYPE : TSP
      DIMENSION : 3
      EDGE_WEIGHT_TYPE : EUC_2D
      NODE_COORD_SECTION
      1 0 0
      2 1.5 2
      3 10 10
      EOF
      """;

  public static final String TSPLIB_EXPLICIT =
      """
      TYPE: TSP
      DIMENSION: 4
      EDGE_WEIGHT_TYPE: EXPLICIT
      EDGE_WEIGHT_FORMAT: UPPER_ROW
      EDGE_WEIGHT_SECTION
      31 102 7
      12 8 9
      EOF
      """;

  public static final String EDGES =
      "from,to,cost\nBern,Zürich,1200.5\nZürich,St. Gallen,62\nBern,St. Gallen,7\n";

  public static final String TABLE = ",A,B,C\nA,0,5,2.5\nB,5,0,7\nC,2.5,7,0\n";

  public static final String POINTS = "name,x,y\nA,0,0\nB,3,4\nC,-1.5,2\n";

  public static final String PLACES = "city,lat,lon\nNull,0,0\nPole,90,0\nEast,0,1\n";

  /** What each of the samples of graph formats and most made-up tables hold. */
  public static final List<String> TRIANGLE = List.of("A-B 4", "A-C 9", "B-C 3");

  public static final String GRAPHML =
"""
<?xml version='1.0' encoding='utf-8'?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
  <key id="d0" for="edge" attr.name="weight" attr.type="double"><default>9</default></key>
  <graph edgedefault="undirected">
    <node id="A"/><node id="B"/><node id="C"/>
    <edge source="A" target="B"><data key="d0">4.0</data></edge>
    <edge source="B" target="C"><data key="d0">3</data></edge>
    <edge source="A" target="C"/>
  </graph>
</graphml>
""";

  public static final String GML =
"""
graph [
  node [ id 0 label "A" ]
  node [ id 1 label "B" graphics [ x 1.5 y 2 ] ]
  node [ id 2 label "C" ]
  edge [ source 0 target 1 weight 4 ]
  edge [ source 1 target 2 weight 3.0 ]
  edge [ source 0 target 2 weight 9 ]
]
""";

  public static final String NODE_LINK =
"""
{"directed": false, "multigraph": false, "graph": {},
 "nodes": [{"id": "A"}, {"id": "B"}, {"id": "C"}],
 "links": [{"weight": 4, "source": "A", "target": "B"},
  {"weight": 9, "source": "A", "target": "C"},
  {"weight": 3, "source": "B", "target": "C"}]}
""";

  public static final String GEOJSON =
"""
{"type": "FeatureCollection", "features": [
{"type": "Feature", "properties": {"length": 4},
 "geometry": {"type": "LineString", "coordinates": [[8, 47], [8.1, 47], [8.2, 47]]}},
{"type": "Feature", "properties": {"length": 3},
 "geometry": {"type": "MultiLineString", "coordinates": [[[8.1, 47], [8.1, 47.1]]]}},
{"type": "Feature", "properties": {"name": "Mill"},
 "geometry": {"type": "Point", "coordinates": [8.15, 47.01]}}]}
""";

  public static final String NETWORKX =
      "A B {'weight': 4}\nB C {'weight': 3.0, 'kind': 'a, b'}\nA C {'weight': np.float64(9.0)}\n";

  public static final String DIMACS_PATHS = "c roads\np sp 3 3\na 1 2 4\na 2 3 3\na 1 3 9\n";

  public static final String MATRIX_MARKET =
      "%%MatrixMarket matrix coordinate real symmetric\n%\n3 3 3\n2 1 4\n3 1 9.0e+00\n3 2 3\n";

  public static final String TNTP =
"""
<NUMBER OF NODES> 3
<NUMBER OF LINKS> 3
<END OF METADATA>
~ init_node term_node capacity length free_flow_time ;
1 2 900 4 1 ;
2 3 800 3 2 ;
1 3 700 9 5;
""";

  public static final String PAJEK =
      "% Roads\n*Network roads\n*Vertices 3\n1 \"A\" 0.1 0.2 0.5\n2 B\n3 \"C\"\n*Edges\n1 2 4 c Red\n2 3 3.0\n*Arcs\n1 3 9\n";

  public static final List<String> ALL =
      List.of(
          PAJEK,
          STP,
          DIMACS,
          STEINER_LIST,
          MATRIX,
          TSPLIB,
          TSPLIB_EXPLICIT,
          EDGES,
          TABLE,
          POINTS,
          PLACES,
          GRAPHML,
          GML,
          NODE_LINK,
          GEOJSON,
          NETWORKX,
          DIMACS_PATHS,
          MATRIX_MARKET,
          TNTP);

  private Samples() {}

  public static byte[] gzip(byte[] content) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream stream = new GZIPOutputStream(packed)) {
      stream.write(content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.toByteArray();
  }

  public static Network read(String text, String columns) {
    return read(text, ReadOptions.NONE.columns(columns));
  }

  public static TextFile file(String text) {
    return new TextFile("f", text.getBytes(UTF_8));
  }

  public static Network read(String text) {
    return read(text.getBytes(UTF_8));
  }

  public static Network read(byte[] bytes) {
    return readAll(bytes, ReadOptions.NONE).get(0);
  }

  public static Network read(String text, ReadOptions options) {
    return readAll(text.getBytes(UTF_8), options).get(0);
  }

  public static List<Network> readAll(byte[] bytes, ReadOptions options) {
    return Formats.parse("f", bytes, options.settings()).stream()
        .map(NetworkReader::recognised)
        .toList();
  }

  public static Network withRevenues(Network network, TextFile table) {
    return network.withRevenues(DelimitedText.table(table));
  }

  /** The edges as "A-B 5", sorted, so that the order of the nodes does not matter. */
  public static List<String> edges(Network network) {
    return edges(network.graph(), network.graph()::name);
  }

  private static List<String> edges(Graph graph, Function<Integer, String> naming) {
    List<String> edges = new ArrayList<>();
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      if (arc < graph.reverse(arc)) {
        List<String> ends =
            Stream.of(graph.tail(arc), graph.head(arc)).map(naming).sorted().toList();
        String cost = BigDecimal.valueOf(graph.cost(arc)).stripTrailingZeros().toPlainString();
        edges.add(String.join("-", ends) + " " + cost);
      }
    }
    return edges.stream().sorted().toList();
  }

  public static List<String> edges(String text) {
    return edges(read(text));
  }

  /** The same, by the names that are shown. */
  public static List<String> shownEdges(Network network) {
    return edges(network.graph(), network.graph()::label);
  }

  public static void assertRefused(String text, String... messageParts) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(HoptException.class)
        .hasMessageContainingAll(messageParts);
  }

  /** The arcs as "A>B 5" when the text is read as directed, sorted. */
  public static List<String> arcs(String text) {
    Graph graph = read(text, ReadOptions.NONE.directed(true)).graph();
    return IntStream.range(0, graph.arcCount())
        .mapToObj(
            arc ->
                graph.name(graph.tail(arc))
                    + ">"
                    + graph.name(graph.head(arc))
                    + " "
                    + Numbers.plain(graph.cost(arc)))
        .sorted()
        .toList();
  }
}
