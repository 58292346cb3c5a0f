package io.github.hopt.io.internal.format.graphs;

import static io.github.hopt.io.Samples.arcs;
import static io.github.hopt.io.Samples.assertRefused;
import static io.github.hopt.io.Samples.edges;
import static io.github.hopt.io.Samples.read;
import static io.github.hopt.io.Samples.shownEdges;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.hopt.io.Network;
import io.github.hopt.io.Samples;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the graph formats allow beyond the files that most tools write. */
class GraphDialectsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "<graphml><graph edgedefault='directed'><edge source='A' target='B'/><edge source='B' target='C' directed='0'/></graph></graphml>",
        "<graphml><graph edgedefault='undirected'><edge source='A' target='B' directed='true'/><edge source='B' target='C'/></graph></graphml>",
        "<graphml><graph edgedefault='directed'><edge source='A' target='B'/><node id='g'><graph edgedefault='undirected'><edge source='B' target='C'/></graph></node></graph></graphml>",
        "{\"directed\":true,\"edges\":[{\"source\":\"A\",\"target\":\"B\"},{\"source\":\"B\",\"target\":\"C\",\"directed\":false}]}"
      })
  void aLinksOwnDirectionOverrulesTheFiles(String text) {
    assertThat(arcs(text)).containsExactly("A>B 1", "B>C 1", "C>B 1");
  }

  @Test
  void theUserMayStillDirectAFileWithoutAnyDirection() {
    assertThat(arcs(Samples.GRAPHML)).containsExactly("A>B 4", "A>C 9", "B>C 3");
  }

  @ParameterizedTest
  @CsvSource({
    "iso-8859-2,iso-8859-2,Łódź",
    "windows-1251,windows-1251,Київ",
    "Shift_JIS,Shift_JIS,東京",
    "iso-8859-1,UTF-8,Łódź"
  })
  void xmlIsInItsDeclaredEncodingUnlessItWasSavedAgainAsUtf8(
      String declared, String saved, String name) {
    String text = Samples.GRAPHML.replace("utf-8", declared).replace("\"A\"", '"' + name + '"');
    Network network = read(text.getBytes(Charset.forName(saved)));
    assertThat(network.graph().name(0)).isEqualTo(name);
    assertThat(network.warnings()).isEmpty();
  }

  @Test
  void attributesMayBeNamedLikeWhatTheFormatGives() {
    String text =
        "<graphml><graph><node id='p'><data key='id'>A</data></node><node id='q'><data key='id'>B</data></node><edge source='p' target='q'><data key='source'>7</data></edge></graph></graphml>";
    assertThat(shownEdges(read(text, "name=id,cost=source"))).containsExactly("A-B 7");
  }

  @Test
  void gmlKnowsTheEntitiesOfHtml() {
    Network network =
        read(
            "graph [ node [ id 1 label \"&Eacute;&ntilde;&oslash; &#321;&#x17A; &apos;&amp;lt; &no; R&D\" ] ]");
    assertThat(network.graph().label(0)).isEqualTo("Éñø Łź '&lt; &no; R&D");
  }

  @Test
  void aCostOfNullIsNoLinkUnlessNoLinkHasAnother() {
    Network network = read(Samples.NODE_LINK.replace("9", "null"));
    assertThat(edges(network)).containsExactly("A-B 4", "B-C 3");
    assertThat(network.warnings()).singleElement().asString().contains("line 4", "no link");
    assertThat(edges("[{\"source\":1,\"target\":2,\"cost\":null,\"length\":5}]"))
        .containsExactly("1-2 5");
    assertThat(edges("{\"edges\":[[1,2,4],[2,3,null]]}")).containsExactly("1-2 4");
  }

  @Test
  void theUserNamesTheEndsOfLinksInJson() {
    String links = "[{\"cost\":4,\"a\":1,\"b\":2}]";
    assertRefused("{\"links\":" + links + "}", "from=a,to=b");
    assertThat(edges(read(links, "from=a,to=b"))).containsExactly("1-2 4");
  }

  @Test
  void endsThatAreNoIdsArePositionsUnlessTheUserSaysOtherwise() {
    String text =
        "{\"nodes\":[{\"id\":1},{\"id\":2},{\"id\":3}],\"links\":[{\"source\":1,\"target\":2},{\"source\":0,\"target\":1}]}";
    assertThat(edges(text)).containsExactly("1-2 1", "2-3 1");
    assertThat(edges(text.replaceAll("(source|target)\":(\\d)", "$1\":$2.0")))
        .containsExactly("1-2 1", "2-3 1");
    assertThat(read(text).warnings()).singleElement().asString().contains("positions", "ids=exact");
    assertThat(edges(read(text, "ids=exact"))).containsExactly("0-1 1", "1-2 1");
  }

  @Test
  void theLinksOfAWebServiceAreNoneOfTheNetworks() {
    assertThat(
            edges(
                Samples.GEOJSON.replace(
                    "\"features\"", "\"links\":[{\"href\":\"x\",\"rel\":\"self\"}],\"features\"")))
        .isEqualTo(edges(Samples.GEOJSON));
  }

  @Test
  void tuplesAreNodes() {
    assertThat(edges("(0, 0) (0, 1) 4\n(0, 1) (1, 1) 5"))
        .containsExactly("(0, 0)-(0, 1) 4", "(0, 1)-(1, 1) 5");
    assertThat(edges("(0, 0) (0, 1)")).containsExactly("(0, 0)-(0, 1) 1");
  }
}
