package io.github.hopt.formulation;

import static io.github.hopt.formulation.Solves.ASSIGNMENT;
import static io.github.hopt.formulation.Solves.POP;
import static io.github.hopt.formulation.Solves.fast;
import static io.github.hopt.formulation.Solves.literal;
import static io.github.hopt.formulation.Solves.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.hopt.io.Catalogue;
import io.github.hopt.io.Network;
import io.github.hopt.io.NetworkReader;
import io.github.hopt.io.PublishedResults;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Problem;
import io.github.hopt.testing.ReferenceData;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReferenceBoundsTest {
  @Test
  void bothPathsGiveThePapersBounds() {
    Path folder = ReferenceData.path("or-library");
    Network network = new Catalogue(folder, folder).load("TE20");
    for (Problem problem : network.defaultProblems()) {
      for (int hops = 2; hops <= 10; hops++) {
        Instance instance = network.instance(problem, hops);
        var published = PublishedResults.find("TE20", problem, hops).orElseThrow().models();
        for (Formulation model : List.of(ASSIGNMENT, POP)) {
          double bound = published.get(model.name()).lpBound();

          assertThat(value(fast(model, instance))).isCloseTo(bound, within(0.00501));
          assertThat(value(literal(model, instance))).isCloseTo(bound, within(0.00501));
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"B01-5-3.stp", "B18-10-6.stp"})
  void bothPathsAgreeOnDimacsInstances(String file) {
    Instance instance = dimacs(file);
    for (Formulation model : List.of(ASSIGNMENT, POP)) {
      assertThat(value(fast(model, instance)))
          .isCloseTo(value(literal(model, instance)), within(1e-6));
    }
  }

  @Test
  void bothBoundsAreCertifiedWith12500Edges() {
    Instance instance = dimacs("C20-100-1000-15.stp");

    assertThat(instance.graph().edgeCount()).isEqualTo(12_500);
    assertThat(value(fast(POP, instance)))
        .isLessThanOrEqualTo(value(fast(ASSIGNMENT, instance)) + 1e-6);
  }

  private static Instance dimacs(String file) {
    Network network = NetworkReader.read(ReferenceData.path("dimacs-stprbh/" + file));
    return network.instance(Problem.STPRBH, network.hopLimit().orElseThrow());
  }
}
