package io.github.hopt.io;

import static io.github.hopt.io.Samples.DIMACS;
import static io.github.hopt.io.Samples.read;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.hopt.io.PublishedResults.Entry;
import io.github.hopt.io.PublishedResults.Figures;
import io.github.hopt.problem.Problem;
import io.github.hopt.testing.ReferenceData;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class KnownValuesTest {
  @Test
  void thePaperHas216InstancesOfWhich26AreOpen() {
    int open = 0;
    for (String graph : Catalogue.PAPER_GRAPHS) {
      for (Problem problem : List.of(Problem.HMSTP, Problem.HSTP)) {
        for (int hops = 2; hops <= 10; hops++) {
          Entry entry = PublishedResults.find(graph, problem, hops).orElseThrow();
          Figures pop = entry.models().get("pop");

          assertThat(entry.models()).containsOnlyKeys("assignment", "pop");
          assertThat(entry.lower()).isBetween(pop.lower(), entry.upper());
          open += pop.lower() < pop.upper() ? 1 : 0;
        }
      }
    }
    assertThat(open).isEqualTo(26);
    assertThat(PublishedResults.find("TC20", Problem.HMSTP, 11)).isEmpty();
  }

  @Test
  void theFingerprintCoversAllThatTheAnswerDependsOn() {
    Network network = read(DIMACS);
    Stream<Network> questions =
        Stream.of(
            network,
            network.withRoot("3"),
            network.withBudget(7),
            read(DIMACS.replace("PV 3", "PV 1")),
            read(DIMACS.replace("E 1 2 5", "E 1 2 6")));

    assertThat(questions.map(each -> each.fingerprint(Problem.STPRBH))).doesNotHaveDuplicates();
    assertThat(network.withBudget(7).fingerprint(Problem.HMSTP))
        .isEqualTo(network.fingerprint(Problem.HMSTP));
  }

  @Test
  void onlyThePapersRootAndTerminalsShareTheGraphsDigest() {
    Network matrix = read(Samples.MATRIX);
    String digest = matrix.graph().digest();

    assertThat(matrix.fingerprint(Problem.HSTP)).isEqualTo(digest);
    assertThat(matrix.withRoot("1").fingerprint(Problem.HMSTP)).isNotEqualTo(digest);
    assertThat(matrix.withTerminals(List.of("4", "1")).fingerprint(Problem.HSTP))
        .isNotEqualTo(digest);
    assertThat(KnownOptima.find(digest, Problem.HMSTP, 2)).isEmpty();
  }

  @Test
  void everyDimacsFileFindsItsPublishedValues() throws IOException {
    List<String> lines = Files.readAllLines(ReferenceData.path("dimacs-stprbh-published.csv"));
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split(",", -1);
      Network network =
          NetworkReader.read(ReferenceData.path("dimacs-stprbh/" + cells[0] + ".stp"));
      String name = network.publishedAs(Problem.STPRBH).orElseThrow();

      assertThat(
              PublishedResults.find(name, Problem.STPRBH, network.hopLimit().orElseThrow()).get())
          .returns(Double.parseDouble(cells[1]), Entry::lower)
          .returns(Double.parseDouble(cells[2]), Entry::upper);
      assertThat(network.withBudget(0.5).publishedAs(Problem.STPRBH)).isEmpty();
    }
    assertThat(lines).hasSize(271);
  }
}
