package io.github.hopt.io;

import static io.github.hopt.io.Samples.shownEdges;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.hopt.Hopt;
import io.github.hopt.problem.Point;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NodeColumnsTest {
  private static final String LINKS = "from,to,price\nA,B,4\nB,C,3";
  private static final String NODES =
      "code,town,income,cost,must\nA,Ash,0,1,yes\nB,Beech,9,2,no\nC,Cedar,1,4,no";

  @TempDir private Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void namesRolesInAnyOrderOfTheCalls() throws IOException {
    Hopt hopt =
        Hopt.read(file("links.csv", LINKS))
            .nodeColumns("key=code,name=town,prize=income,terminal=5")
            .columns("cost=price");
    assertThatThrownBy(hopt::network).hasMessageContaining("there is none");
    Hopt both = hopt.nodes(file("nodes.csv", NODES));

    assertThat(shownEdges(both.network())).containsExactly("Ash-Beech 4", "Beech-Cedar 3");
    // The link to Beech, the nodes Ash and Beech, and Cedar's lost prize.
    assertThat(both.solve(2).value()).hasValue(4 + 1 + 2 + 1);
    assertThat(both.network().warnings()).isEmpty();
  }

  @Test
  void eachSettingHasItsOwnCost() throws IOException {
    Hopt hopt = Hopt.read(file("links.csv", LINKS)).nodes(file("nodes.csv", NODES));
    assertThat(hopt.nodeColumns("cost").solve(2).value()).hasValue(7 + 7);
    assertThat(hopt.nodeColumns("cost=income").solve(2).value()).hasValue(7 + 10);
    assertThat(hopt.nodeColumns("cost=none").solve(2).value()).hasValue(7);
    assertThat(hopt.columns("cost=none").solve(2).value()).hasValue(2 + 7);
  }

  @Test
  void pointsAndTheirTableOfNodesEachTakeTheirOwnNames() throws IOException {
    Hopt hopt =
        Hopt.read(file("points.csv", "A,0,0\nB,3,4"))
            .nodes(file("nodes.csv", NODES.replaceFirst("\nC.*", "")));
    assertThat(shownEdges(hopt.columns("name=1,x=2,y=3").nodeColumns("name=town").network()))
        .containsExactly("Ash-Beech 5");
  }

  @Test
  void theInputMayBeItsOwnTableOfNodes() throws IOException {
    Path points = file("points.csv", "mast,e,n,income\nA,0,0,0\nB,3,4,2");
    assertThat(
            Hopt.read(points)
                .nodes(points)
                .nodeColumns("name=mast,x=e,y=n,prize=income")
                .solve(1)
                .value())
        .hasValue(2);
  }

  @Test
  void aSettingToPasteKeepsWhatTheOlderSpellingGave() throws IOException {
    Hopt hopt =
        Hopt.read(file("links.csv", LINKS))
            .columns("x=e,y=n")
            .nodes(file("nodes.csv", "id,e,n,prizes\nA,0,0,1\nB,1,1,1"));
    assertThat(Advice.settings(hopt.network().warnings())).containsExactly("x=e,y=n,prize=prizes");
    Hopt pasted = hopt.nodeColumns("x=e,y=n,prize=prizes");
    assertThat(pasted.network().warnings()).isEmpty();
    assertThat(pasted.network().graph().position(1)).hasValue(new Point(1, 1));
    assertThat(pasted.solve(2).value()).hasValue(1);
  }

  @Test
  void anUnknownRoleOrColumnIsNamed() throws IOException {
    Hopt hopt = Hopt.read(file("links.csv", LINKS)).nodes(file("nodes.csv", NODES));
    assertThatThrownBy(() -> hopt.nodeColumns("from=code"))
        .hasMessageContainingAll("'from' is none of", "max_hops");
    assertThatThrownBy(() -> hopt.nodeColumns("prize=incom").network())
        .hasMessageContainingAll("nodes.csv", "prize=income");
  }
}
