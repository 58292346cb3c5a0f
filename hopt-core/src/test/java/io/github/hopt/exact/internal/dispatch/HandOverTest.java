package io.github.hopt.exact.internal.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.hopt.exact.internal.state.Allowance;
import io.github.hopt.exact.internal.state.Thresholds;
import io.github.hopt.problem.Control;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.InstanceBuilder;
import io.github.hopt.problem.Result;
import io.github.hopt.problem.Status;
import io.github.hopt.problem.Tree;
import io.github.hopt.problem.internal.claim.Claims;
import io.github.hopt.testing.AllForests;
import io.github.hopt.testing.RandomVariants;
import io.github.hopt.testing.Seeds;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Trees that pass between threads and between limits, on networks too large for brute force. */
class HandOverTest {
  private static final int SEEDS = Seeds.count(18);

  @Test
  void everyMixOnTwoThreadsEndsAndItsLimitsAgree() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Instance question = RandomVariants.sparse(seed, 100, 400);
      List<Tree> trees = new ArrayList<>();
      int[] limits = {6 + seed % 5, 12 + seed % 7, 1000};
      for (int hops : limits) {
        Instance instance = question.withHops(hops);
        Optional<Result> news = handedOver(instance, trees);
        AtomicInteger polls = new AtomicInteger();
        Control control =
            Control.within(Duration.ofHours(1))
                .withSeed(seed)
                .watchedBy(step -> step.tree().ifPresent(HandOverTest::assertSound))
                .cancelledBy(() -> polls.incrementAndGet() > 400);
        Thresholds thresholds =
            seed % 2 == 0 ? Thresholds.DEFAULT : LoweredThresholds.withoutProofs();
        Result result =
            InstanceSolver.solve(instance, control, Allowance.of(2), () -> news, thresholds);
        assertThat(result.status()).as("seed %s: %s", seed, result).isNotEqualTo(Status.ERROR);
        result.tree().ifPresent(trees::add);
        for (Tree tree : trees) {
          boolean maximizes = instance.problem().maximizes();
          assertThat(tree.value())
              .as("seed %s", seed)
              .isBetween(
                  maximizes ? 0 : result.lower().orElseThrow() - 1e-6,
                  maximizes ? result.upper().orElseThrow() + 1e-6 : Double.MAX_VALUE);
        }
      }
    }
  }

  @Test
  void aTreeWithAnotherRootIsTurnedAround() {
    Graph path = Graph.builder().edge("a", "b", 1).edge("b", "c", 2).edge("c", "d", 4).build();
    Instance instance = Instance.builder(path).spanning().anyRoot().build(1000);
    Tree fromC = Tree.checked(instance, new int[] {1, 2, -1, 2}, List.of(2));
    Result known = Result.bounded(fromC, 0);
    Result result = solve(instance, known);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.value()).hasValue(7);
  }

  @Test
  void aBoundThatATreeBeatsIsAnError() {
    Graph triangle = Graph.builder().edge("a", "b", 1).edge("b", "c", 2).edge("a", "c", 9).build();
    Instance instance = Instance.spanning(triangle, 0, 2);
    Tree best = Tree.checked(instance, new int[] {-1, 0, 1});
    assertThat(Claims.join(best, 3 + 1e-12).status()).isEqualTo(Status.OPTIMAL);
    assertThat(Claims.join(best, 3.001).message()).contains("bound 3.001", "value 3.0");
    Result wronglyProven = Result.proven(Tree.checked(instance, new int[] {-1, 0, 0}));
    Iterator<Result> news = List.of(wronglyProven, Result.bounded(best, 0)).iterator();
    Result result =
        InstanceSolver.solve(
            instance,
            Control.within(Duration.ofHours(1)),
            Allowance.of(1),
            () -> news.hasNext() ? Optional.of(news.next()) : Optional.empty());
    assertThat(result.status()).isEqualTo(Status.ERROR);
    assertThat(result.message()).contains("bound 10.0", "value 3.0");
  }

  @Test
  void aFreeRootBuildsNothingWhereNoNodePays() {
    Graph pair = Graph.builder().edge("a", "b", 1).build();
    InstanceBuilder dear =
        Instance.builder(pair).nodeCost(0, 9).nodeCost(1, 9).prize(0, 2).prize(1, 3);
    for (Instance instance : List.of(dear.anyRoot().build(2), dear.diameter().build(3))) {
      Tree tree = solve(instance, Result.stopped(0, Double.POSITIVE_INFINITY)).tree().orElseThrow();
      assertThat(tree.value()).isEqualTo(5);
      assertThat(tree.roots()).isEmpty();
    }
  }

  private static Result solve(Instance instance, Result known) {
    return InstanceSolver.solve(
        instance, Control.within(Duration.ofHours(1)), Allowance.of(2), () -> Optional.of(known));
  }

  private static Optional<Result> handedOver(Instance instance, List<Tree> trees) {
    double noBound = instance.problem().maximizes() ? Double.POSITIVE_INFINITY : 0;
    return trees.stream()
        .reduce((earlier, later) -> later)
        .map(
            tree ->
                Tree.checked(
                    instance,
                    IntStream.range(0, instance.graph().nodeCount()).map(tree::parent).toArray(),
                    tree.roots()))
        .map(tree -> Result.bounded(tree, noBound));
  }

  private static void assertSound(Tree tree) {
    assertThat(AllForests.value(tree)).isCloseTo(tree.value(), within(1e-6));
  }
}
