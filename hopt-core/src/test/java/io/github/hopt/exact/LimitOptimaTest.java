package io.github.hopt.exact;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.hopt.Hopt;
import io.github.hopt.io.Catalogue;
import io.github.hopt.problem.Control;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Limit;
import io.github.hopt.problem.Result;
import io.github.hopt.problem.Status;
import io.github.hopt.testing.ReferenceData;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Published values beyond brute force. The clock is generous, as a value ends each solve. */
class LimitOptimaTest {
  /** The optima of Ruiz, Albareda-Sambola, Fernández and Resende (2015). */
  @ParameterizedTest
  @CsvSource({"tc80-1, 20, 834", "tc80-2, 10, 877", "te80-1, 5, 2544"})
  void findsThePublishedCapacitatedTreesAndNoBoundPassesThem(
      String name, int capacity, double optimum) {
    Graph graph =
        new Catalogue(ReferenceData.path("or-library"), Path.of("target")).load(name).graph();
    Instance instance =
        Instance.builder(graph)
            .spanning()
            .root(graph.nodeCount() - 1)
            .limit(Limit.CAPACITY, capacity)
            .build();
    AtomicBoolean near = new AtomicBoolean();
    Control control =
        Control.within(Duration.ofMinutes(2))
            .watchedBy(
                step ->
                    near.set(
                        step.value().orElse(Double.MAX_VALUE) <= optimum
                            && step.gap().orElse(1) < 0.06))
            .cancelledBy(near::get);
    Result result = ExactSolver.solve(instance, control);

    assertThat(result.value()).hasValue(optimum);
    assertThat(result.lower().orElseThrow()).isBetween(0.94 * optimum, optimum);
  }

  /** The optima of Ernst's collection of degree-constrained spanning trees. */
  @ParameterizedTest
  @CsvSource({
    "crd100, 3, 6196",
    "shrd300, 2, 3992",
    "shrd1000, 3, 31801",
    "sym700, 2, 2012",
    "rand200, 3, 699"
  })
  void provesThePublishedTreesOfLimitedDegree(String name, int degree, double optimum) {
    Graph graph = Hopt.read(ReferenceData.path("limits/degree/" + name + ".csv")).network().graph();

    assertProven(
        Instance.builder(graph).spanning().root(0).limit(Limit.MAX_DEGREE, degree).build(),
        optimum);
  }

  /** The optima of the PACE 2018 challenge. */
  @ParameterizedTest
  @CsvSource({
    "track1-070, 32",
    "track1-113, 2256",
    "track1-178, 2900484",
    "track2-023, 3509275",
    "track2-090, 605"
  })
  void provesThePublishedSteinerTrees(String name, double optimum) {
    Hopt hopt = Hopt.read(ReferenceData.path("pace2018/" + name + ".gr"));

    assertProven(hopt.instance(hopt.network().graph().nodeCount()), optimum);
  }

  private static void assertProven(Instance instance, double optimum) {
    Result result = ExactSolver.solve(instance, Control.within(Duration.ofMinutes(2)));

    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.value()).hasValue(optimum);
  }
}
