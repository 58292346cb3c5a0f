package io.github.hopt.sweep.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.hopt.problem.Graph;
import io.github.hopt.problem.GraphBuilder;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Problem;
import io.github.hopt.problem.Result;
import io.github.hopt.problem.Tree;
import io.github.hopt.testing.BruteForce;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Poor trees and loose bounds arrive in any order. Brute force says what is valid. */
class SweepTest {
  private static final int LIMITS = 6;

  @ParameterizedTest
  @EnumSource(Problem.class)
  void sharedResultsAreValidAndNeverWorsenWithTheLimit(Problem problem) {
    int improved = 0;
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed);
      Instance question = question(problem, random);
      List<Integer> order = new ArrayList<>(IntStream.rangeClosed(1, LIMITS).boxed().toList());
      Collections.shuffle(order, random);
      Sweep sweep = new Sweep();
      Map<Integer, Sweep.Step> steps = new TreeMap<>();
      order.forEach(hops -> steps.put(hops, sweep.step(question.withHops(hops))));
      Map<Integer, Result> own = new TreeMap<>();
      for (int hops : order) {
        own.put(hops, poorResult(question.withHops(hops), random));
        steps.get(hops).post(own.get(hops));
        int asking = 1 + random.nextInt(LIMITS);
        steps
            .get(asking)
            .news()
            .ifPresent(news -> assertValidAndBest(question.withHops(asking), news, Map.of()));
      }
      Map<Integer, Result> shared = new TreeMap<>();
      steps.forEach((hops, step) -> shared.put(hops, step.best()));

      for (int hops : order) {
        assertThat(steps.get(hops).best()).isSameAs(shared.get(hops));
        assertValidAndBest(question.withHops(hops), shared.get(hops), own);
        assertValidAndBest(question.withHops(hops), shared.get(hops), shared);
        improved += shared.get(hops).value().equals(own.get(hops).value()) ? 0 : 1;
      }
    }
    assertThat(improved).isGreaterThan(30);
  }

  @Test
  void aRowsOwnResultsAreNoNewsToIt() {
    Instance two = Instance.spanning(Graph.builder().edge("r", "a", 7).build(), 0, 2);
    Sweep sweep = new Sweep();
    Sweep.Step step = sweep.step(two);

    step.post(Result.bounded(Tree.checked(two, new int[] {-1, 0}), 3));
    sweep.step(two.withHops(1)).post(Result.stopped(6, Double.POSITIVE_INFINITY));
    assertThat(step.news()).isEmpty();

    sweep.step(two.withHops(3)).post(Result.stopped(5, Double.POSITIVE_INFINITY));
    assertThat(step.news().orElseThrow()).hasToString("time_limit 5.0..7.0");
  }

  @Test
  void aTreeOfALargerLimitServesASmallerOneThatItFitsAndMayProveIt() {
    Graph graph = Graph.builder().edge("r", "a", 1).edge("a", "b", 1).edge("r", "b", 5).build();
    Instance two = Instance.spanning(graph, 0, 2);
    Sweep sweep = new Sweep();
    Sweep.Step first = sweep.step(two.withHops(1));
    Sweep.Step second = sweep.step(two);
    first.post(Result.bounded(Tree.checked(two.withHops(1), new int[] {-1, 0, 0}), 0));
    second.post(Result.bounded(Tree.checked(two, new int[] {-1, 0, 0}), 0));

    sweep
        .step(two.withHops(9))
        .post(Result.proven(Tree.checked(two.withHops(9), new int[] {-1, 0, 1})));

    assertThat(second.best()).hasToString("optimal 2.0..2.0");
    assertThat(first.best()).hasToString("time_limit 2.0..6.0");
  }

  @Test
  void aBoundThatAnotherStepsTreeBeatsStaysAnError() {
    Instance two = Instance.spanning(Graph.builder().edge("r", "a", 7).build(), 0, 2);
    Sweep sweep = new Sweep();
    Sweep.Step step = sweep.step(two);
    step.post(Result.stopped(8, Double.POSITIVE_INFINITY));
    sweep
        .step(two.withHops(1))
        .post(Result.bounded(Tree.checked(two.withHops(1), new int[] {-1, 0}), 0));
    assertThat(step.best().message()).contains("the bound 8.0");

    step.post(Result.stopped(9, Double.POSITIVE_INFINITY));

    assertThat(step.best().message()).contains("the bound 8.0");
  }

  private static void assertValidAndBest(
      Instance instance, Result result, Map<Integer, Result> others) {
    double optimum = BruteForce.optimum(instance).orElseThrow();
    assertThat(optimum).isBetween(result.lower().orElse(0), result.upper().orElse(1e9));
    result.tree().ifPresent(tree -> assertThat(tree.instance().hops()).isEqualTo(instance.hops()));
    boolean earns = instance.problem().maximizes();
    others.forEach(
        (hops, other) -> {
          if (earns ? hops >= instance.hops() : hops <= instance.hops()) {
            assertThat(result.upper().orElse(1e9)).isLessThanOrEqualTo(other.upper().orElse(1e9));
          }
          if (earns ? hops <= instance.hops() : hops >= instance.hops()) {
            assertThat(result.lower().orElse(-1e9))
                .isGreaterThanOrEqualTo(other.lower().orElse(-1e9));
          }
        });
  }

  private static Instance question(Problem problem, Random random) {
    GraphBuilder builder = Graph.builder().numberedNodes(5);
    for (int u = 0; u < 5; u++) {
      for (int v = 0; v < u; v++) {
        builder.edge(u, v, 1 + random.nextInt(20));
      }
    }
    Graph graph = builder.build();
    return switch (problem) {
      case HMSTP -> Instance.spanning(graph, 0, 0);
      case HSTP -> Instance.steiner(graph, 0, List.of(3, 4), 0);
      case STPRBH -> Instance.budgeted(graph, 0, new double[] {0, 3, 5, 7, 11}, 25, 0);
    };
  }

  /** A random tree, or none, with a bound that is valid but loose. */
  private static Result poorResult(Instance instance, Random random) {
    boolean earns = instance.problem().maximizes();
    double bound =
        BruteForce.optimum(instance).orElseThrow() + (earns ? 1 : -1) * random.nextInt(4);
    for (int attempt = 0; attempt < 30; attempt++) {
      int[] parents =
          IntStream.range(0, 5).map(node -> node == 0 ? -1 : random.nextInt(-1, 5)).toArray();
      try {
        return Result.bounded(Tree.checked(instance, parents), bound);
      } catch (IllegalArgumentException noTree) {
        // Draw again.
      }
    }
    return earns
        ? Result.stopped(Double.NEGATIVE_INFINITY, bound)
        : Result.stopped(bound, Double.POSITIVE_INFINITY);
  }
}
