package io.github.hopt.refutation.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.hopt.experiment.Relation;
import io.github.hopt.formulation.Counterexample;
import io.github.hopt.formulation.Formulations;
import io.github.hopt.formulation.ModelSolver;
import io.github.hopt.io.Network;
import io.github.hopt.io.NetworkReader;
import io.github.hopt.linear.LpBackend;
import io.github.hopt.problem.Control;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.GraphBuilder;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Problem;
import io.github.hopt.problem.Tree;
import io.github.hopt.testing.BruteForce;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class RefutationTest {
  private static final List<Problem> ALL = List.of(Problem.values());
  private static final Duration PATIENT = Duration.ofMinutes(2);

  @TempDir Path folder;

  private ClassLoader before;

  @BeforeEach
  void offerTheWrongModels() throws IOException {
    before = WrongModels.offer(folder);
  }

  @AfterEach
  void restore() {
    Thread.currentThread().setContextClassLoader(before);
  }

  private Instance read(Problem problem, String text) throws IOException {
    Network network = NetworkReader.read(Files.writeString(folder.resolve("found.stp"), text));
    return network.instance(problem, network.hopLimit().orElseThrow());
  }

  @ParameterizedTest
  @EnumSource
  void aFalseRelationGetsASmallInstanceOnWhichTheFastLpsDifferToo(Problem problem)
      throws IOException {
    Counterexample found =
        Refutation.search(
                List.of(new Relation("assignment", "pop")), List.of(), List.of(problem), 0, PATIENT)
            .found()
            .get(0);

    Instance instance = read(problem, found.stp());
    assertThat(instance.graph().nodeCount()).isLessThanOrEqualTo(5);
    assertThat(
            (problem.maximizes() ? -1 : 1)
                * (bound("pop", instance) - bound("assignment", instance)))
        .isGreaterThan(1e-3);
    assertThat(found.picture()).contains("assignment LP: ", "pop LP: ", "class=\"part\"");
  }

  private static double bound(String model, Instance instance) {
    return ModelSolver.relax(
            Formulations.load().named(model),
            instance,
            LpBackend.DEFAULT,
            false,
            Control.within(PATIENT))
        .value()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "four-links, 6, cuts off the feasible tree",
    "even-links, 2, cuts off the feasible tree 1->2.",
    "too-deep, 3, has the whole-number solution 1->2 2->3",
    "two-parents, 3, has the whole-number solution"
  })
  void theShortCheckExposesAWrongModelOnItsSmallestInstance(String model, int nodes, String finding)
      throws IOException {
    Counterexample found = Refutation.checkBriefly(model, ALL, 0, PATIENT).found().get(0);

    Instance instance = read(found.problem(), found.stp());
    assertThat(instance.graph().nodeCount()).isEqualTo(nodes);
    assertThat(found.finding()).contains(model, finding);
    assertThat(Refutation.test(List.of(), List.of(model), instance).found()).hasSize(1);
  }

  @Test
  void aModelIsHeldOnlyToTheProblemsAskedFor() {
    assertThat(
            Refutation.checkBriefly("two-parents", List.of(Problem.HMSTP, Problem.HSTP), 0, PATIENT)
                .found())
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"assignment", "pop", "mtz", "flow", "hop-flow"})
  void theBuiltInModelsAreValid(String model) {
    Refutation.Outcome outcome = Refutation.checkBriefly(model, ALL, model.length(), PATIENT);

    assertThat(outcome.found()).isEmpty();
    assertThat(outcome.isEmpty()).isFalse();
  }

  @Test
  void theTheoremSurvives() {
    Refutation.Outcome outcome =
        Refutation.search(
            List.of(Relation.strict("pop", "assignment")),
            List.of(),
            ALL,
            0,
            Duration.ofSeconds(1));

    assertThat(outcome.found()).isEmpty();
    assertThat(outcome.tried()).last().asString().startsWith("pop>=assignment held on ");
  }

  @Test
  void whatCouldNotBeTestedIsSaid() {
    Refutation.Outcome outcome = Refutation.checkBriefly("complete-only", ALL, 0, PATIENT);

    assertThat(outcome.found()).isEmpty();
    assertThat(outcome.untested())
        .singleElement()
        .asString()
        .contains("no edge joins", "WrongModels.java");
  }

  @Test
  void bruteForceListsAsManyTreesAsCayleyCountsAndFindsTheOptimum() {
    GraphBuilder complete = Graph.builder().numberedNodes(5);
    IntStream.range(0, 25)
        .filter(pair -> pair / 5 < pair % 5)
        .forEach(pair -> complete.edge(pair / 5, pair % 5, 1));
    assertThat(FeasibleTrees.of(Instance.spanning(complete.build(), 0, 4), 1000)).hasSize(125);

    InstanceShapes shapes = new InstanceShapes(ALL, 1);
    for (int k = 0; k < 100; k++) {
      Instance instance = shapes.next(4).toInstance();

      assertThat(FeasibleTrees.of(instance, 1).stream().mapToDouble(Tree::value).findFirst())
          .isEqualTo(BruteForce.optimum(instance));
    }
  }

  @Test
  void everyInstanceReadsBackAsItWasWritten() throws IOException {
    InstanceShapes shapes = new InstanceShapes(ALL, 2);
    for (int k = 0; k < 200; k++) {
      SmallInstance first = shapes.next(4);
      SmallInstance small =
          k % 2 == 0 || first.simpler().isEmpty()
              ? first
              : first.simpler().get(k % first.simpler().size());
      Instance written = small.toInstance();

      Instance back = read(small.problem(), "33D32945\n" + small.stpSections());

      assertThat(back.graph().digest()).isEqualTo(written.graph().digest());
      assertThat(BruteForce.optimum(back)).isEqualTo(BruteForce.optimum(written));
    }
  }
}
