package io.github.hopt.io.internal.format.graphs;

import static io.github.hopt.io.Samples.TRIANGLE;
import static io.github.hopt.io.Samples.assertRefused;
import static io.github.hopt.io.Samples.edges;
import static io.github.hopt.io.Samples.read;
import static io.github.hopt.io.Samples.shownEdges;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.hopt.io.Advice;
import io.github.hopt.io.Network;
import io.github.hopt.io.ReadOptions;
import io.github.hopt.io.Samples;
import io.github.hopt.problem.Point;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** GraphML, GML, JSON and edge lists, in the dialects of the programs that write them. */
class GraphFormatsTest {
  private static final String GEPHI =
      """
      <?xml version="1.0" encoding="UTF-8"?><graphml xmlns="http://graphml.graphdrawing.org/xmlns">
      <key attr.name="label" attr.type="string" for="node" id="label"/>
      <key attr.name="Edge Label" attr.type="string" for="edge" id="edgelabel"/>
      <key attr.name="size" attr.type="float" for="node" id="size"/>
      <key attr.name="x" attr.type="float" for="node" id="x"/>
      <key attr.name="y" attr.type="float" for="node" id="y"/>
      <graph edgedefault="undirected">
      <node id="0"><data key="label">A</data><data key="size">10.0</data><data key="x">-3.5</data><data key="y">80.1</data></node>
      <node id="1"><data key="label">B</data><data key="size">10.0</data><data key="x">412.0</data><data key="y">7.2</data></node>
      <edge id="0" source="0" target="1"></edge>
      </graph></graphml>
      """;

  private static final String YED =
      """
      <?xml version="1.0" encoding="UTF-8" standalone="no"?>
      <graphml xmlns="http://graphml.graphdrawing.org/xmlns" xmlns:y="http://www.yworks.com/xml/graphml">
        <key for="node" id="d6" yfiles.type="nodegraphics"/>
        <key for="edge" id="d10" yfiles.type="edgegraphics"/>
        <graph edgedefault="directed" id="G">
          <node id="n0"><data key="d6"><y:ShapeNode><y:Geometry x="10.0" y="20.0"/>
            <y:NodeLabel xml:space="preserve">A<y:LabelModel><y:SmartNodeLabelModel distance="4.0"/></y:LabelModel></y:NodeLabel>
          </y:ShapeNode></data></node>
          <node id="n1" yfiles.foldertype="group"><graph edgedefault="directed" id="n1:">
            <node id="n1::n0"><data key="d6"><y:ShapeNode><y:Geometry x="300.0" y="20.0"/><y:NodeLabel>B</y:NodeLabel></y:ShapeNode></data></node>
          </graph></node>
          <edge id="e0" source="n0" target="n1::n0"><data key="d10"><y:PolyLineEdge><y:EdgeLabel>4</y:EdgeLabel></y:PolyLineEdge></data></edge>
        </graph>
      </graphml>
      """;

  private static final String YED_GML =
      """
      Creator "yFiles"
      Version "2.18"
      graph
      [
        hierarchic 1
        node [ id 0 label "A" graphics [ x 10.0 y 20.0 ] ]
        node [ id 1 label "B" graphics [ x 300.0 y 20.0 ] gid 2 ]
        node [ id 2 label "Group" isGroup 1 ]
        edge [ source 0 target 1 label "4" ]
      ]
      """;

  private static final String OSMNX =
      """
      <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
        <key id="d5" for="edge" attr.name="geometry" attr.type="string"/>
        <key id="d4" for="edge" attr.name="length" attr.type="string"/>
        <key id="d3" for="edge" attr.name="lanes" attr.type="string"/>
        <key id="d2" for="node" attr.name="x" attr.type="string"/>
        <key id="d1" for="node" attr.name="y" attr.type="string"/>
        <key id="d0" for="graph" attr.name="crs" attr.type="string"/>
        <graph edgedefault="directed">
          <node id="11"><data key="d1">47.0</data><data key="d2">8.0</data></node>
          <node id="12"><data key="d1">47.0</data><data key="d2">8.001</data></node>
          <edge source="11" target="12" id="0"><data key="d3">['1', '2']</data><data key="d4">90.5</data>
            <data key="d5">LINESTRING (8.0 47.0, 8.0005 47.0002, 8.001 47.0)</data></edge>
          <edge source="11" target="12" id="1"><data key="d4">120</data></edge>
          <data key="d0">epsg:4326</data>
        </graph>
      </graphml>
      """;

  static Stream<String> triangles() {
    return Stream.of(
        Samples.GRAPHML,
        "\n\n" + Samples.GRAPHML,
        Samples.GML,
        Samples.NODE_LINK,
        Samples.NETWORKX,
        "// saved by hand\n" + Samples.NODE_LINK,
        Samples.NODE_LINK.replace("links", "edges"),
        Samples.GML
            .replace("weight", "value")
            .replace("target 2", "target 2 source \"survey\"")
            .replace("graph [", "graph [ Creator \"Gephi\""),
        "<graphml><graph><edge source='A' target='B' weight='4'/><edge source='B' target='C' weight='3'/><edge source='A' target='C' weight='9'/></graph></graphml>",
        json(
            "{'nodes':[{'name':'A'},{'name':'B'},{'name':'C'}],'links':[{'source':0,'target':1,'value':4},{'source':1,'target':2,'value':3},{'source':0,'target':2,'value':9}]}"),
        json(
            "{'elements':{'edges':[{'data':{'source':'A','target':'B','weight':4}},{'data':{'source':'B','target':'C','weight':3}},{'data':{'source':'A','target':'C','weight':9}}],'nodes':[{'data':{'id':'A'},'position':{'x':1,'y':2}},{'data':{'id':'B'}},{'data':{'id':'C'}}]}}"),
        json(
            "[{'from':'A','to':'B','cost':4},{'from':'B','to':'C','cost':3},{'from':'A','to':'C','cost':9},{'from':'A','to':'C','cost':NaN}]"),
        json(
            "{'source':'A','target':'B','weight':4}\n{'source':'B','target':'C','weight':3}\n{'source':'A','target':'C','weight':9}"));
  }

  @ParameterizedTest
  @MethodSource("triangles")
  void theTriangle(String text) {
    assertThat(shownEdges(read(text))).isEqualTo(TRIANGLE);
  }

  @Test
  void aDrawingsLayoutIsNoPositionAndItsFramesAreNoNodes() {
    for (String drawing : List.of(GEPHI, YED, YED_GML)) {
      assertThat(shownEdges(read(drawing))).containsExactly("A-B 1");
      assertThat(read(drawing).graph().nodeCount()).isEqualTo(2);
    }
  }

  @Test
  void theNumbersBesideDrawnLinksAreOfferedAsCosts() {
    for (String drawing : List.of(YED, YED_GML)) {
      assertThat(Advice.settings(read(drawing).warnings())).containsExactly("cost=label");
      assertThat(shownEdges(read(drawing, "cost=label"))).containsExactly("A-B 4");
    }
  }

  @Test
  void streetsKeepTheirLengthsPlacesAndCoursesAndAreTwoWayUnlessTheUserSays() {
    Network network = read(OSMNX);

    assertThat(edges(network)).containsExactly("11-12 90.5");
    assertThat(network.graph().place(1)).contains(new Point(8.001, 47));
    assertThat(network.graph().course(0, 1)).contains(new Point(8.0005, 47.0002));
    assertThat(network.warnings()).singleElement().asString().endsWith("directed(true)");
    assertThat(read(OSMNX, ReadOptions.NONE.directed(true)).graph().arcCount()).isEqualTo(1);
  }

  @Test
  void linksWithoutCostsAreAsLongAsTheirEndsAreApart() {
    assertThat(
            edges(
                json(
                    "{'nodes':[{'id':1,'pos':[0,0]},{'id':2,'pos':[3,4]}],'edges':[{'source':1,'target':2}]}")))
        .containsExactly("1-2 5");
    assertThat(
            edges(
                "graph [ node [ id 1 pos 0 pos 0 ] node [ id 2 pos 3 pos 4 ] edge [ source 1 target 2 ] ]"))
        .containsExactly("1-2 5");
  }

  @Test
  void aLinkThatAloneHasNoCostIsMentioned() {
    assertThat(read("A B {'weight': 4}\nB C {}").warnings())
        .singleElement()
        .asString()
        .contains("no cost for 1 of 2 links, so each costs 1");
  }

  @Test
  void escapedAccentsAreTheLettersThatPeopleType() {
    assertThat(edges(json("[{'source':'Zu\\u0308rich','target':'B'}]")))
        .containsExactly("B-Zürich 1");
    assertThat(read(Samples.GML.replace("\"A\"", "\"Z&#252;rich &amp; Co\"")).graph().label(0))
        .isEqualTo("Zürich & Co");
  }

  @Test
  void faultsNameTheirLine() {
    assertRefused(Samples.GRAPHML.replace(">3<", ">-3<"), "line 7", "'-3', which is negative");
    assertRefused(Samples.GRAPHML.replace("</graph>", ""), "line 10", "damaged or truncated");
    assertRefused(Samples.GML.replace("id 2", "id 1"), "line 4", "Two nodes have the id '1'");
    assertRefused(Samples.GML + Samples.GML, "line 9", "second graph");
    assertRefused(
        Samples.NODE_LINK.replace(", \"target\": \"C\"},", "},"), "line 4", "no 'target'");
    assertRefused("New York Boston {'weight': 4}", "line 1", "delimiter=';'");
  }

  private static String json(String singleQuoted) {
    return singleQuoted.replace('\'', '"');
  }
}
