package io.github.hopt.io.internal.format.graphs;

import static io.github.hopt.io.Samples.TRIANGLE;
import static io.github.hopt.io.Samples.arcs;
import static io.github.hopt.io.Samples.assertRefused;
import static io.github.hopt.io.Samples.edges;
import static io.github.hopt.io.Samples.read;
import static io.github.hopt.io.Samples.shownEdges;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.hopt.io.Network;
import io.github.hopt.io.Samples;
import org.junit.jupiter.api.Test;

class PajekReaderTest {
  @Test
  void labelsAreShownAndTheDrawingIsIgnored() {
    Network network = read(Samples.PAJEK);
    assertThat(shownEdges(network)).isEqualTo(TRIANGLE);
    assertThat(network.graph().position(0)).isEmpty();
    assertThat(network.warnings()).singleElement().asString().contains("calls itself directed");
  }

  @Test
  void onlyArcsAreOneWay() {
    assertThat(arcs(Samples.PAJEK)).containsExactly("1>2 4", "1>3 9", "2>1 4", "2>3 3", "3>2 3");
  }

  @Test
  void listsAndMatricesGiveLinksToo() {
    assertThat(edges("*vertices 3\n*edgeslist\n1 2 3\n2 3"))
        .containsExactly("1-2 1", "1-3 1", "2-3 1");
    assertThat(arcs("*Vertices 3\n*Matrix\n0 4 0\n0 0 3\n9 0 0"))
        .containsExactly("1>2 4", "2>3 3", "3>1 9");
    assertThat(edges("*Vertices 3 1\n*Matrix\n4 9")).containsExactly("1-2 4", "1-3 9");
  }

  @Test
  void withoutAListOfVerticesTheFirstLinkGivesTheRootAndNoVertexIsLost() {
    assertThat(read("*Vertices 4\n*Edges\n3 2 6\n2 1 1").graph().names())
        .containsExactly("3", "2", "1", "4");
  }

  @Test
  void aProjectFileIsReadUpToItsFirstPartition() {
    Network network =
        read(
            "*Network n\n*Vertices 2\n*Edges :1 \"roads\"\n1 2 c Blue\n*Partition p\n*Vertices 2\n1\n2");
    assertThat(edges(network)).containsExactly("1-2 1");
    assertThat(network.warnings()).singleElement().asString().contains("line 5", "*Partition");
  }

  @Test
  void faultsNameTheirLine() {
    assertRefused("*Vertices 2\n*Edges\n1 3 4", "line 3", "a node from 1 to 2");
    assertRefused("*Vertices 2\n*Edges\n1 2 -4", "line 3", "negative");
    assertRefused("*Vertices 2\n*Matrix\n0 1\n1", "line 4", "missing");
    assertRefused("*Vertices 2\n*Edges\n1 2\n*Vertices 2", "line 4", "second graph");
  }
}
