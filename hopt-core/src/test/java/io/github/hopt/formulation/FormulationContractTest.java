package io.github.hopt.formulation;

import static io.github.hopt.formulation.Solves.PATIENT;
import static io.github.hopt.formulation.Solves.fast;
import static io.github.hopt.formulation.Solves.integer;
import static io.github.hopt.formulation.Solves.literal;
import static io.github.hopt.formulation.Solves.strength;
import static io.github.hopt.formulation.Solves.tolerance;
import static io.github.hopt.formulation.Solves.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.hopt.exact.ExactSolver;
import io.github.hopt.io.Generator;
import io.github.hopt.linear.LpBackend;
import io.github.hopt.linear.MipBackend;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.GraphBuilder;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Problem;
import io.github.hopt.problem.Result;
import io.github.hopt.problem.Status;
import io.github.hopt.testing.BruteForce;
import io.github.hopt.testing.RandomInstances;
import io.github.hopt.testing.RandomInstances.Costs;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every formulation promises, on all three problems. */
class FormulationContractTest {
  static List<String> names() {
    return Formulations.load().names();
  }

  @ParameterizedTest
  @MethodSource("names")
  void theIntegerOptimumEqualsBruteForceAndTheExactSolver(String name) {
    Formulation formulation = Formulations.load().named(name);
    for (Problem problem : Problem.values()) {
      for (int seed = 0; seed < 24; seed++) {
        Instance instance =
            RandomInstances.of(problem, seed, 6, List.of(Costs.values()).get(seed % 4));
        MipBackend backend = List.of(MipBackend.values()).get(seed % 3);

        Result result = ModelSolver.solveInteger(formulation, instance, backend, PATIENT);

        String which = problem + " seed " + seed + " on " + backend + ": " + result;
        OptionalDouble optimum = BruteForce.optimum(instance);
        assertThat(result.status())
            .as(which)
            .isEqualTo(optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
        if (optimum.isPresent()) {
          assertThat(result.tree().orElseThrow().value())
              .as(which)
              .isCloseTo(optimum.getAsDouble(), within(1e-9))
              .isCloseTo(value(ExactSolver.solve(instance, PATIENT)), within(1e-9));
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("names")
  void theLpBoundIsValidAndTheSameOnBothPaths(String name) {
    Formulation formulation = Formulations.load().named(name);
    for (Problem problem : Problem.values()) {
      for (int seed = 0; seed < 24; seed++) {
        // Past eight nodes, the fast path starts without some arcs.
        Instance instance = RandomInstances.of(problem, seed, 10);
        LpBackend backend = seed == 1 ? LpBackend.HIGHS : List.of(LpBackend.values()).get(seed % 2);

        double bound =
            strength(instance, ModelSolver.relax(formulation, instance, backend, false, PATIENT));

        String which = problem + " seed " + seed + " on " + backend;
        assertThat(bound)
            .as(which)
            .isCloseTo(
                strength(instance, literal(formulation, instance)), within(tolerance(bound)));
        BruteForce.optimum(instance)
            .ifPresent(
                optimum ->
                    assertThat(bound)
                        .as(which)
                        .isLessThanOrEqualTo(
                            (problem.maximizes() ? -optimum : optimum) + tolerance(optimum)));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("names")
  void costsOfABillionBesideSmallOnesAreCertified(String name) {
    Formulation formulation = Formulations.load().named(name);
    for (Problem problem : Problem.values()) {
      for (int seed = 0; seed < 12; seed++) {
        Instance instance = RandomInstances.of(problem, seed, 9, Costs.HUGE_BESIDE_SMALL);

        double bound = strength(instance, fast(formulation, instance));

        double other =
            strength(
                instance, ModelSolver.relax(formulation, instance, LpBackend.CLP, false, PATIENT));
        assertThat(bound)
            .as("%s seed %s", problem, seed)
            .isCloseTo(other, within(tolerance(bound)));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("names")
  void hopLimitsOfZeroOneAndAnySizeWork(String name) {
    Formulation formulation = Formulations.load().named(name);
    Graph graph = Graph.builder().edge("r", "a", 1).edge("a", "b", 2).edge("r", "b", 7).build();
    for (Function<Instance, Result> solve :
        List.<Function<Instance, Result>>of(
            instance -> fast(formulation, instance),
            instance -> literal(formulation, instance),
            instance -> integer(formulation, instance))) {
      assertThat(solve.apply(Instance.spanning(graph, 0, 0)).message())
          .contains("The smallest hop limit that would do is 1");
      assertThat(value(solve.apply(Instance.steiner(graph, 0, List.of(), 0)))).isZero();
      assertThat(value(solve.apply(Instance.budgeted(graph, 0, new double[] {5, 1, 1}, 9, 0))))
          .isEqualTo(5);
      assertThat(value(solve.apply(Instance.spanning(graph, 0, 1)))).isCloseTo(8, within(1e-9));
      assertThat(value(solve.apply(Instance.spanning(graph, 0, Integer.MAX_VALUE))))
          .isCloseTo(3, within(1e-9));
      assertThat(
              value(solve.apply(Instance.spanning(Graph.builder().numberedNodes(1).build(), 0, 3))))
          .isZero();
    }
  }

  @ParameterizedTest
  @MethodSource("names")
  void everyBackendTakesAGraphWithoutEdges(String name) {
    Formulation formulation = Formulations.load().named(name);
    Instance instance = Instance.steiner(Graph.builder().numberedNodes(2).build(), 0, List.of(), 2);
    for (LpBackend backend : LpBackend.values()) {
      assertThat(value(ModelSolver.relax(formulation, instance, backend, false, PATIENT))).isZero();
      assertThat(value(ModelSolver.relax(formulation, instance, backend, true, PATIENT))).isZero();
    }
    for (MipBackend backend : MipBackend.values()) {
      assertThat(value(ModelSolver.solveInteger(formulation, instance, backend, PATIENT))).isZero();
    }
  }

  @ParameterizedTest
  @MethodSource("names")
  void theBoundScalesWithTheCosts(String name) {
    Formulation formulation = Formulations.load().named(name);
    Graph graph = Generator.generate(Generator.Kind.TE, 8, 1).graph();
    double bound = value(fast(formulation, Instance.spanning(graph, 8, 2)));
    for (double factor : new double[] {1e-12, 1e12}) {
      GraphBuilder scaled = Graph.builder().numberedNodes(graph.nodeCount());
      for (int arc = 0; arc < graph.arcCount(); arc++) {
        scaled.edge(graph.tail(arc), graph.head(arc), factor * graph.cost(arc));
      }

      assertThat(value(fast(formulation, Instance.spanning(scaled.build(), 8, 2))) / factor)
          .isCloseTo(bound, within(1e-6));
    }
  }
}
