package io.github.hopt.exact.internal.evidence;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.hopt.checker.ProofRefusal;
import io.github.hopt.exact.ExactSolver;
import io.github.hopt.exact.internal.model.PathLimit;
import io.github.hopt.exact.internal.state.Solve;
import io.github.hopt.io.Catalogue;
import io.github.hopt.problem.Attribute;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.GraphBuilder;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.InstanceBuilder;
import io.github.hopt.problem.Limit;
import io.github.hopt.problem.Problem;
import io.github.hopt.problem.Result;
import io.github.hopt.problem.Tree;
import io.github.hopt.testing.AllDesigns;
import io.github.hopt.testing.Amounts;
import io.github.hopt.testing.BruteForce;
import io.github.hopt.testing.ExtremeAmounts;
import io.github.hopt.testing.RandomInstances;
import io.github.hopt.testing.Seeds;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProofWriterTest {
  private static final int SEEDS = Seeds.count(30);

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void provesTheOptimumOfBruteForce(Problem problem) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Instance instance = RandomInstances.of(problem, seed, 10);

      assertProves(instance, BruteForce.optimum(instance), 0, "seed " + seed);
    }
  }

  @Test
  void coversLengthsPrizesAndParallelOrOneWayLinks() {
    for (int seed = 0; seed < 5 * SEEDS; seed++) {
      Instance instance = Proofs.mixed(seed, 2 + seed % 5);

      assertProves(instance, AllDesigns.optimum(instance), 0, "seed " + seed);
    }
  }

  @Test
  void provesWhatTheSolverFindsOnLargerNetworks() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Instance instance = Proofs.mixed(seed, 16);

      assertProves(
          instance, ExactSolver.solve(instance, Proofs.PATIENT).value(), 0, "seed " + seed);
    }
  }

  @Test
  void comesWithinNineDigitsWhereAmountsAreExtreme() {
    for (Amounts amounts : ExtremeAmounts.all().toList()) {
      for (int seed = 0; seed < SEEDS / 5; seed++) {
        Instance instance =
            RandomInstances.of(List.of(Problem.values()).get(seed % 3), seed, 7, amounts);

        assertProves(instance, BruteForce.optimum(instance), 2e-9, amounts + ", seed " + seed);
      }
    }
  }

  private void assertProves(
      Instance instance, OptionalDouble optimum, double tolerance, String which) {
    String verdict;
    try {
      verdict = Proofs.check(Proofs.of(instance), folder);
    } catch (ProofRefusal refusal) {
      throw new AssertionError(which, refusal);
    }
    if (optimum.isEmpty()) {
      assertThat(verdict).as(which).isEqualTo("verified: no tree exists");
      return;
    }
    double size =
        optimum.getAsDouble()
            + IntStream.range(0, instance.graph().nodeCount()).mapToDouble(instance::revenue).sum();
    assertThat(Proofs.lower(verdict))
        .as(which)
        .isCloseTo(optimum.getAsDouble(), within((tolerance + 1e-14) * size));
    assertThat(Proofs.upper(verdict))
        .as(which)
        .isCloseTo(optimum.getAsDouble(), within((tolerance + 1e-14) * size));
  }

  @ParameterizedTest
  @EnumSource
  void aSearchThatIsStoppedAnywhereProvesWhatItHas(Problem problem) {
    Instance instance =
        problem.maximizes()
            ? grid(true).withHops(20)
            : new Catalogue(folder, folder).load("TE40").instance(problem, 5);
    Result result = ExactSolver.solve(instance, Proofs.PATIENT);
    Set<Double> gaps = new HashSet<>();
    for (int looks = 0; looks < 1000; looks = 1 + 3 * looks) {
      AtomicInteger left = new AtomicInteger(looks);
      String verdict =
          Proofs.check(
              Proofs.of(
                  instance, result, Proofs.PATIENT.cancelledBy(() -> left.decrementAndGet() < 0)),
              folder);

      assertThat(result.value().orElseThrow())
          .isBetween(Proofs.lower(verdict), Proofs.upper(verdict));
      gaps.add(Proofs.upper(verdict) - Proofs.lower(verdict));
    }
    assertThat(gaps).hasSizeGreaterThan(2);
  }

  @Test
  void aPoorTreeGivesWayToTheOptimum() {
    for (int seed = 0; seed < SEEDS / 3; seed++) {
      Instance instance = RandomInstances.of(Problem.HMSTP, seed, 10);
      Optional<Tree> star =
          ExactSolver.solve(instance.withHops(Math.min(2, instance.hops())), Proofs.PATIENT).tree();
      Result poor =
          star.map(tree -> Result.bounded(tree.under(instance).orElseThrow(), -1))
              .orElse(Result.stopped(0, Double.POSITIVE_INFINITY));

      assertThat(Proofs.check(Proofs.of(instance, poor, Proofs.PATIENT), folder))
          .isEqualTo(Proofs.check(Proofs.of(instance), folder));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"hops", "length", "both", "budget"})
  void theAscentAloneBoundsALargeNetworkBetterThanItsFlatGraph(String limits) {
    Instance free = grid(limits.equals("budget"));
    Instance instance = free;
    if (!limits.equals("length")) {
      instance = instance.withHops(34);
    }
    if (limits.equals("length") || limits.equals("both")) {
      instance = instance.with(Limit.MAX_LENGTH, instance.tightest(Limit.MAX_LENGTH).orElseThrow());
    }
    AtomicInteger left = new AtomicInteger(3000);
    Result result =
        ExactSolver.solve(instance, Proofs.PATIENT.cancelledBy(() -> left.decrementAndGet() < 0));
    WholeProblem problem = new WholeProblem(new ProofStatement(instance));
    Solve solve = Solve.unbounded(problem.core, 0, news -> {});
    solve.incumbent().offer(problem.statement.parentsOf(result.tree().orElseThrow()));
    ProofDraft flat = new ProofDraft(problem, solve.incumbent(), 1);
    ProofDraft layered = new ProofDraft(problem, solve.incumbent(), 1);
    PathLimit limit = problem.core.pathLimits().get(problem.core.pathLimits().size() - 1);

    new AscentEvidence(flat, limit, 0).run(solve);
    new AscentEvidence(layered, limit, 200_000).run(solve);

    StringWriter text = new StringWriter();
    try {
      layered.write(text);
    } catch (IOException e) {
      throw new AssertionError(e);
    }
    String verdict =
        Proofs.check(
            "hopt-proof 1\n"
                + problem.statement.text().collect(joining("\n"))
                + "\n"
                + text
                + "end",
            folder);
    assertThat(layered.claim()).isGreaterThan(flat.claim());
    assertThat(instance.problem().maximizes() ? Proofs.upper(verdict) : Proofs.lower(verdict))
        .isCloseTo(result.value().orElseThrow(), within(0.1 * result.value().orElseThrow()));
  }

  private static Instance grid(boolean budgeted) {
    int side = 18;
    SplittableRandom random = new SplittableRandom(1);
    GraphBuilder graph = Graph.builder().numberedNodes(side * side);
    for (int node = 0; node < side * side; node++) {
      if (node % side > 0) {
        graph.edge(node - 1, node, random.nextInt(10, 1000) / 10.0);
      }
      if (node >= side) {
        graph.edge(node - side, node, random.nextInt(10, 1000) / 10.0);
      }
    }
    InstanceBuilder builder = Instance.builder(graph.build()).root(0);
    for (int node = side * side - 1; node > 0; node -= 5) {
      builder.set(
          budgeted ? Attribute.PRIZE : Attribute.TERMINAL,
          node,
          budgeted ? random.nextInt(1, 100) : 1);
    }
    return budgeted ? builder.budget(2500).build() : builder.build();
  }

  @Test
  void lengthsThatPassTheLimitOnlyByRoundingStillFit() {
    Graph graph = Graph.builder().edge("a", "b", 0.1 + 0.2).edge("b", "c", 0.7).build();
    Instance instance = Instance.spanning(graph, 0, 2).with(Limit.MAX_LENGTH, 1);

    assertThat(Proofs.check(Proofs.of(instance), folder))
        .endsWith("<= optimum <= 1.00000000000000004");
  }

  @Test
  void theOrderOfAFilesRowsDoesNotChangeTheStatement() {
    Graph graph = Graph.builder().edge("a", "b", 1).edge("b", "c", 2).edge("a", "c", 4).build();
    Graph reordered = Graph.builder().edge("c", "a", 4).edge("c", "b", 2).edge("b", "a", 1).build();

    assertThat(new ProofStatement(Instance.spanning(reordered, 1, 2)).text())
        .containsExactlyElementsOf(
            new ProofStatement(Instance.spanning(graph, 0, 2)).text().toList());
  }

  @Test
  void otherVariantsAreRefusedByName() {
    Graph graph = Graph.builder().edge("a", "b", 1).edge("b", "c", 2).build();
    Instance instance =
        Instance.builder(graph).root(0).root(1).spanning().limit(Limit.MAX_DEGREE, 2).build();

    assertThatThrownBy(() -> new ProofStatement(instance))
        .isInstanceOf(HoptException.class)
        .hasMessageContaining("the variant roots, or the degree limit");
  }
}
