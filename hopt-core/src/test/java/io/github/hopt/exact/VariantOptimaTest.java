package io.github.hopt.exact;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.hopt.Hopt;
import io.github.hopt.io.Catalogue;
import io.github.hopt.io.Generator;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.GraphBuilder;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Result;
import io.github.hopt.problem.Status;
import io.github.hopt.testing.ReferenceData;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Prizes and diameters on graphs that are beyond brute force. */
class VariantOptimaTest {
  /** Instances by Canuto, Resende and Ribeiro, with the optima that come with dapcstp. */
  @ParameterizedTest
  @CsvSource({
    "formats/steinlib/C13-B.stp, 258",
    "prize-collecting/D15-A.stp, 1042",
    "prize-collecting/D16-B.stp, 13",
    "prize-collecting/D18-B.stp, 223",
    "prize-collecting/D19-A.stp, 306"
  })
  void provesThePublishedPrizeCollectingOptima(String file, double optimum) {
    Hopt hopt = Hopt.read(ReferenceData.path(file));

    assertThat(optimum(hopt.instance(hopt.network().graph().nodeCount()))).isEqualTo(optimum);
  }

  /** The values are hopt's own, as docs/results.md lists them. */
  @ParameterizedTest
  @CsvSource({"TC40, 747 673 606 575 544 532", "TE40, 742 678 606 585 562 553"})
  void provesTheDiametersFromFourToNine(String name, String optima) {
    Graph graph =
        new Catalogue(ReferenceData.path("or-library"), Path.of("target")).load(name).graph();
    int diameter = 4;
    for (String expected : optima.split(" ", -1)) {
      assertThat(optimum(Instance.builder(graph).spanning().diameter().build(diameter++)))
          .isEqualTo(Double.parseDouble(expected));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 5, 6, 7})
  void aDiameterCostsWhatTheBestCentreDoesAsARoot(int diameter) {
    Graph graph = Generator.generate(Generator.Kind.TE, 17, diameter).graph();
    double best = Double.POSITIVE_INFINITY;
    for (int u = 0; u < graph.nodeCount(); u++) {
      if (diameter % 2 == 0) {
        best = Math.min(best, optimum(Instance.spanning(graph, u, diameter / 2)));
      }
      for (int v = 0; v < u && diameter % 2 == 1; v++) {
        Instance rooted = Instance.spanning(merged(graph, u, v), 0, diameter / 2);
        best = Math.min(best, graph.cost(u, v) + optimum(rooted));
      }
    }

    assertThat(optimum(Instance.builder(graph).spanning().diameter().build(diameter)))
        .isEqualTo(best);
  }

  /** The complete graph with two of its nodes as one, which is node 0. */
  private static Graph merged(Graph graph, int first, int second) {
    GraphBuilder builder = Graph.builder();
    for (int u = 0; u < graph.nodeCount(); u++) {
      if (u != first && u != second) {
        builder.edge("centre", "n" + u, Math.min(graph.cost(first, u), graph.cost(second, u)));
        for (int v = 0; v < u; v++) {
          if (v != first && v != second) {
            builder.edge("n" + u, "n" + v, graph.cost(u, v));
          }
        }
      }
    }
    return builder.build();
  }

  private static double optimum(Instance instance) {
    Result result = ExactSolver.solve(instance, ExactSolverTest.PATIENT);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    return result.value().orElseThrow();
  }
}
