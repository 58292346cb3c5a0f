package io.github.hopt.io;

import static io.github.hopt.io.Samples.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.hopt.Hopt;
import io.github.hopt.exact.ExactSolver;
import io.github.hopt.problem.Control;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.GraphBuilder;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.InstanceBuilder;
import io.github.hopt.problem.LeftOutSite;
import io.github.hopt.problem.Result;
import io.github.hopt.problem.Status;
import io.github.hopt.problem.internal.path.UnreachableSites;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnreachableTest {
  // A chain from A to D, a second piece and a loop.
  private static final String PIECES = "from,to,cost\nA,B,1\nB,C,2\nC,D,4\nP,Q,8\nZ,Z,1";

  @TempDir private Path folder;

  @Test
  void theDescriptionGivesTheSizesOfThePieces() {
    assertThat(read(PIECES).description().get(0)).endsWith("in 3 pieces of 4, 2 and 1 nodes.");
    assertThat(read(PIECES + "\na,b,1\nc,d,1\ne,f,1").description().get(0))
        .endsWith("in 6 pieces, the largest of 4, 2, 2, 2 and 2 nodes.");
  }

  @Test
  void byDefaultThereIsNoTreeButAnOffer() {
    Hopt hopt = Hopt.of(read(PIECES));
    assertThat(hopt.solve(2).status()).isEqualTo(Status.INFEASIBLE);
    assertThat(hopt.solve(2).message()).contains("4 terminals", "'D'", "'P', 'Q'", "skip");
    assertThat(hopt.leftOut(2)).isEmpty();
    assertThat(hopt.unreachable("skip").unreachable("fail").solve(2).tree()).isEmpty();
    assertThatThrownBy(() -> hopt.unreachable("yes")).hasMessageContaining("fail, skip");
  }

  @Test
  void eachLimitLeavesOutItsOwnSites() {
    Hopt hopt = Hopt.of(read(PIECES)).unreachable("skip").threads(2);
    assertThat(hopt.sweep(0, 1, 2, 3, 4).values())
        .extracting(result -> result.value().orElseThrow())
        .containsExactly(0.0, 1.0, 3.0, 7.0, 7.0);
    assertThat(hopt.leftOut(2))
        .containsExactly(
            new LeftOutSite("D", "beyond the limits"),
            new LeftOutSite("P", "no path from a root"),
            new LeftOutSite("Q", "no path from a root"),
            new LeftOutSite("Z", "no link"));
    assertThat(hopt.terminals("A", "C", "Q").leftOut(2))
        .extracting(LeftOutSite::name)
        .containsExactly("Q");
    assertThat(hopt.roots("A", "Q").solve(1).value()).hasValue(9);
  }

  @Test
  void aFreeRootKeepsThePieceWithTheMostTerminals() {
    Hopt hopt = Hopt.of(read(PIECES)).unreachable("skip");
    assertThat(hopt.anyRoot(true).solve(2).value()).hasValue(7);
    assertThat(hopt.terminals("A", "P", "Q").diameter().solve(3).value()).hasValue(8);
  }

  @Test
  void sitesWithoutALinkAreCountedAndNamed() throws IOException {
    Path links = Files.writeString(folder.resolve("links.csv"), "from,to,cost\nA,Bern,1");
    Path plain = Files.writeString(folder.resolve("plain.csv"), "id\nA\nBern\nX\nY");
    Path wanted =
        Files.writeString(folder.resolve("wanted.csv"), "id,terminal\nA,yes\nBern,yes\nBren,yes");

    Hopt hopt = Hopt.read(links).nodes(plain);
    assertThat(hopt.network().warnings())
        .singleElement()
        .asString()
        .contains("line 4", "2 sites", "'X', 'Y'")
        .doesNotContain("Did you mean");
    assertThat(hopt.leftOut(1)).extracting(LeftOutSite::name).containsExactly("X", "Y");
    assertThatThrownBy(() -> hopt.nodes(wanted).solve(1))
        .hasMessageContainingAll("'Bren'", "Did you mean 'Bern'?", "skip");
    assertThat(hopt.nodes(wanted).unreachable("skip").leftOut(1))
        .containsExactly(new LeftOutSite("Bren", "no link"));
  }

  /** Against the solver itself: a terminal is left out exactly if no tree holds it alone. */
  @Test
  void randomVariantsLoseNoMoreThanTheyMust() {
    SplittableRandom random = new SplittableRandom(18);
    for (int round = 0; round < 60; round++) {
      GraphBuilder links = Graph.builder().numberedNodes(8);
      for (int link = 0; link < 9; link++) {
        links.link(
            random.nextInt(8), random.nextInt(8), random.nextInt(1, 9), round % 2 == 0, List.of());
      }
      Graph graph = links.build();
      InstanceBuilder base =
          Instance.builder(graph)
              .root(0)
              .noRelay(random.nextInt(8))
              .maxHops(random.nextInt(1, 8), 1)
              .rootCost(random.nextInt(8), 5);
      Instance bare = base.build(random.nextInt(1, 4));
      Instance reduced = UnreachableSites.leftOutOf(bare.toBuilder().spanning().build());
      assertThat(ExactSolver.solve(reduced, Control.within(Duration.ofMinutes(1))).status())
          .isEqualTo(Status.OPTIMAL);
      for (int node = 0; node < 8; node++) {
        Result alone =
            ExactSolver.solve(
                bare.toBuilder().terminal(node).build(), Control.within(Duration.ofMinutes(1)));
        assertThat(reduced.isTerminal(node))
            .as("round %s, node %s", round, node)
            .isEqualTo(alone.tree().isPresent());
      }
    }
  }
}
