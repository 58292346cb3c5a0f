package io.github.hopt.io.internal.format.tables;

import static io.github.hopt.io.Samples.edges;
import static io.github.hopt.io.Samples.read;
import static io.github.hopt.io.Samples.shownEdges;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.hopt.io.Network;
import io.github.hopt.io.ReadOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NodeTableReaderTest {
  private static final String LINKS = "from,to\n1,2\n2,3\n";

  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "node_id,name,x_coord,y_coord\n1,A,0,0\n2,B,3,4\n3,C,3,8\n",
        ",y,x,label,id\n0,8,3,C,3\n1,0,0,A,1\n2,4,3,B,2\n",
        "Id;Label;timeset;X;Y\n1.0;A;;0;0\n2.0;B;;3,0;4\n3.0;C;;3;8\n",
        "zone,id,name,pos\n1,3,C,\"(3, 8)\"\n2,1,A,\"(0, 0)\"\n3,2,B,\"(3, 4)\"\n"
      })
  void givesNamesAndLengths(String table) throws IOException {
    Network network = withNodes(LINKS, table, "");

    assertThat(shownEdges(network)).containsExactly("A-B 5", "B-C 4");
    assertThat(network.graph().name(network.withRoot("b").root())).isEqualTo("2");
    assertThat(network.description().get(1)).contains("Nodes from nodes.csv: key ");
  }

  @Test
  void theLinksOwnCostsCountForMoreUnlessTheUserDropsThem() throws IOException {
    String table = "id,x,y\n1,0,0\n2,3,4\n";

    assertThat(edges(withNodes("from,to,cost\n1,2,7", table, ""))).containsExactly("1-2 7");
    assertThat(edges(withNodes("from,to,cost\n1,2,7", table, "cost=none")))
        .containsExactly("1-2 5");
  }

  @Test
  void aNameOfTwoNodesIsNoRoot() throws IOException {
    Network network = withNodes(LINKS, "id,name\n1,Mill\n2,Mill\n3,C\n", "");

    assertThatThrownBy(() -> network.withRoot("Mill")).hasMessageContaining("Give one of '1', '2'");
  }

  @Test
  void keysThatNameNoNodeOrOneTwiceAreRefused() {
    assertThatThrownBy(() -> withNodes(LINKS, "id,x,y\np,0,0\nq,9,9\n", ""))
        .hasMessageEndingWith("nodeColumns(\"key=id\")");
    assertThatThrownBy(() -> withNodes(LINKS, "id,x,y\n1,0,0\n1,9,9\n", ""))
        .hasMessageContainingAll("line 3", "has a row already");
  }

  private Network withNodes(String links, String table, String columns) throws IOException {
    return read(
        links,
        ReadOptions.NONE
            .columns(columns)
            .nodes(Files.writeString(folder.resolve("nodes.csv"), table)));
  }
}
