package io.github.hopt.exact;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.hopt.problem.Control;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.GraphBuilder;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Problem;
import io.github.hopt.problem.Result;
import io.github.hopt.problem.Status;
import io.github.hopt.problem.Variant;
import io.github.hopt.testing.AllForests;
import io.github.hopt.testing.Amounts;
import io.github.hopt.testing.BruteForce;
import io.github.hopt.testing.ExtremeAmounts;
import io.github.hopt.testing.RandomInstances;
import io.github.hopt.testing.RandomVariants;
import io.github.hopt.testing.Seeds;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Amounts of very different sizes, through the solver's front door. */
class PrecisionTest {
  // Twice the polls of the longest of these proofs, which is a knapsack.
  private static final int FEW_POLLS = 50_000;

  @Test
  void aHugeLinkInTheFirstTreeLiftsNoBoundAboveTheOptimum() {
    Graph graph =
        Graph.builder()
            .edge("1", "2", 16.641451698917336)
            .edge("2", "3", 69.64993352792469)
            .edge("3", "4", 35.55538436374444)
            .edge("1", "4", 1e12)
            .build();

    assertExact(Instance.steiner(graph, 0, List.of(2, 3), 3), 29993, "");
  }

  @Test
  void aHugeRevenueOutOfReachCostsNoPrecision() {
    for (long seed = 0; seed < 60; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      GraphBuilder builder = complete(9, random, 0).edge("1", "far", seed % 2 == 0 ? 1e15 : 200);
      double[] revenues = random.ints(10, 1, 10).asDoubleStream().toArray();
      revenues[9] = 1e15;

      assertExact(Instance.budgeted(builder.build(), 0, revenues, 100, 3), seed, "seed " + seed);
    }
  }

  @ParameterizedTest
  @MethodSource("io.github.hopt.testing.ExtremeAmounts#all")
  void everyIntervalOnTheWayHoldsTheOptimum(Amounts amounts) {
    for (Problem problem : Problem.values()) {
      for (long seed = 0; seed < 150; seed++) {
        Instance instance = RandomInstances.of(problem, seed, 8, amounts);
        if (instance.infeasibility().isEmpty()) {
          assertExact(instance, seed, problem + " " + seed);
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void soItDoesInEveryVariant(ExtremeAmounts amounts) {
    for (long seed = 0; seed < Seeds.count(125); seed++) {
      Instance instance = RandomVariants.mixed(seed, 5, amounts);
      OptionalDouble optimum = AllForests.optimum(instance);
      if (optimum.isPresent()) {
        assertExact(instance, optimum.getAsDouble(), seed, instance.variantLabel() + " " + seed);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e12, 1e15})
  void linksToAvoidLeaveTheOptimumAsItIsWithoutThem(double huge) {
    for (long seed = 0; seed < 8; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      GraphBuilder with = Graph.builder().numberedNodes(30);
      GraphBuilder without = Graph.builder().numberedNodes(30);
      for (int u = 0; u < 30; u++) {
        for (int v = 0; v < u; v++) {
          double cost = random.nextDouble(1, 100);
          boolean avoided = random.nextBoolean();
          with.edge(u, v, avoided ? huge : cost);
          if (!avoided) {
            without.edge(u, v, cost);
          }
        }
      }
      Result plain =
          ExactSolver.solve(Instance.spanning(without.build(), 0, 3), ExactSolverTest.PATIENT);
      assertExact(
          Instance.spanning(with.build(), 0, 3), plain.value().orElseThrow(), seed, "seed " + seed);
    }
  }

  @Test
  void linksToAvoidInALargeNetworkLeaveItsBoundSharp() {
    int side = 60;
    SplittableRandom random = new SplittableRandom(1);
    GraphBuilder grid = Graph.builder().numberedNodes(side * side);
    for (int node = 1; node < side * side; node++) {
      for (int other : new int[] {node % side > 0 ? node - 1 : -1, node - side}) {
        if (other >= 0) {
          grid.edge(other, node, random.nextInt(10) == 0 ? 1e15 : random.nextDouble(50, 150));
        }
      }
    }
    List<Integer> terminals = random.ints(200, 10 * side, 50 * side).distinct().boxed().toList();
    Instance instance = Instance.steiner(grid.build(), side * side / 2 + side / 2, terminals, 58);
    AtomicBoolean sharp = new AtomicBoolean();

    Result result =
        ExactSolver.solve(
            instance,
            Control.within(Duration.ofMinutes(3))
                .watchedBy(
                    step ->
                        sharp.set(step.lower().orElseThrow() > 0.9 * step.upper().orElseThrow()))
                .cancelledBy(sharp::get));

    assertThat(result.upper().orElseThrow())
        .isLessThan(1e6)
        .isLessThan(result.lower().orElseThrow() / 0.9);
  }

  @ParameterizedTest
  @EnumSource
  void aCommonOffsetDoesNotStallTheProof(Problem problem) {
    for (long seed = 0; seed < 24; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int nodes = 11 + (int) (seed % 4);
      int hops = random.nextInt(3, 5);
      Graph graph = complete(nodes, random, 1e9).build();
      Instance instance =
          switch (problem) {
            case HMSTP -> Instance.spanning(graph, 0, hops);
            case HSTP ->
                Instance.steiner(
                    graph, 0, IntStream.range(0, nodes * 2 / 3).boxed().toList(), hops);
            case STPRBH ->
                Instance.budgeted(
                    graph,
                    0,
                    random.ints(nodes, 1, 100).asDoubleStream().toArray(),
                    6e9 + 100,
                    hops);
          };
      AtomicLong polls = new AtomicLong();

      Result result =
          ExactSolver.solve(
              instance,
              ExactSolverTest.PATIENT.cancelledBy(() -> polls.incrementAndGet() > FEW_POLLS));

      ExactSolverTest.assertFinds(BruteForce.optimum(instance), result, "seed " + seed);
    }
  }

  private static GraphBuilder complete(int nodes, SplittableRandom random, double offset) {
    GraphBuilder builder = Graph.builder().numberedNodes(nodes);
    for (int u = 0; u < nodes; u++) {
      for (int v = 0; v < u; v++) {
        builder.edge(u, v, offset + random.nextInt(1, 141));
      }
    }
    return builder;
  }

  /** Under a budget, the revenues that count are those that no simple reason rules out. */
  private static double size(Instance instance, double optimum) {
    int nodes = instance.graph().nodeCount();
    if (instance.variants().contains(Variant.TERMINALS)) {
      return IntStream.range(0, nodes).mapToDouble(instance::revenue).sum();
    }
    return instance.problem().maximizes() ? nodes * optimum : optimum;
  }

  /** Holds the solver to the loosest tolerance that it documents. */
  private static void assertExact(Instance instance, long seed, String label) {
    assertExact(instance, BruteForce.optimum(instance).orElseThrow(), seed, label);
  }

  private static void assertExact(Instance instance, double optimum, long seed, String label) {
    double tolerance = 1e-10 * size(instance, optimum);
    List<Result> results = new ArrayList<>();

    Result last =
        ExactSolver.solve(instance, ExactSolverTest.PATIENT.withSeed(seed).watchedBy(results::add));

    results.add(last);
    assertThat(last.status()).as("%s: %s", label, last).isEqualTo(Status.OPTIMAL);
    for (Result result : results) {
      assertThat(optimum)
          .as(label)
          .isBetween(
              result.lower().orElseThrow() - tolerance, result.upper().orElseThrow() + tolerance);
    }
  }
}
