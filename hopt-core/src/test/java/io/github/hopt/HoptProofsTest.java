package io.github.hopt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.hopt.exact.VerifiedBounds;
import io.github.hopt.formulation.Counterexample;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.GraphBuilder;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HoptProofsTest {
  // The chain costs 3, and within two hops the best is a-b and a-c-d.
  private static final Hopt CHAIN =
      Hopt.of(
          Graph.builder()
              .edge("a", "b", 1)
              .edge("b", "c", 1)
              .edge("c", "d", 1)
              .edge("a", "c", 5)
              .edge("a", "d", 6)
              .build());

  @TempDir private Path folder;

  @Test
  void aProofVerifiesForItsOwnQuestionAlone() {
    Path file = folder.resolve("new/chain.proof.gz");

    assertThat(CHAIN.hops(2).proof(file).value()).hasValue(7);

    assertThat(CHAIN.hops(2).verify(file))
        .isEqualTo(new VerifiedBounds(7, 7, "verified: 7 <= optimum <= 7"));
    assertThatThrownBy(() -> CHAIN.hops(3).verify(file))
        .isInstanceOf(HoptException.class)
        .hasMessageContaining("'limit 2' where the network has 'limit 3'");
  }

  @Test
  void aProofThatLacksOnlyTheLastLinkIsAboutAnotherProblem() {
    Path file = folder.resolve("star.proof.gz");
    GraphBuilder star = Graph.builder().edge("a", "b", 1).edge("a", "c", 5);
    Hopt without = Hopt.of(star.build());
    Hopt with = Hopt.of(star.edge("b", "c", 1).build());

    without.proof(file);
    assertThatThrownBy(() -> with.verify(file)).hasMessageContaining("it has nothing more where");
    with.proof(file);
    assertThatThrownBy(() -> without.verify(file)).hasMessageContaining("has nothing more.");
  }

  @Test
  void itCanBeProvenThatNoTreeExists() {
    Path file = folder.resolve("none.proof.gz");

    assertThat(CHAIN.maxLength(2).proof(file).status()).isEqualTo(Status.INFEASIBLE);
    assertThat(CHAIN.maxLength(2).verify(file).isInfeasible()).isTrue();
  }

  @Test
  void aRefusalNamesTheMethod() {
    assertThatThrownBy(() -> CHAIN.maxDegree(2).proof(folder.resolve("proof")))
        .hasMessageContainingAll("the degree limit", "Solve without proof(...).");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aCounterexampleReadsBackAndItsLpSolutionsDiffer() throws IOException {
    Counterexample found = Hopt.refute("assignment>=pop", Duration.ofMinutes(2)).orElseThrow();

    Hopt small = Hopt.read(Files.writeString(folder.resolve("found.stp"), found.stp()));
    int hops = small.instance().hops();
    double lead =
        small.lpSolution("pop", hops).result().value().orElseThrow()
            - small.lpSolution("assignment", hops).result().value().orElseThrow();
    assertThat(found.problem().maximizes() ? -lead : lead).isGreaterThan(1e-3);
    assertThat(Hopt.refute("pop>=assignment", Duration.ofMillis(300))).isEmpty();
  }
}
