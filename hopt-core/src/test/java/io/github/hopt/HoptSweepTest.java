package io.github.hopt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.hopt.io.Generator;
import io.github.hopt.problem.Control;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.GraphBuilder;
import io.github.hopt.problem.Result;
import io.github.hopt.problem.Status;
import io.github.hopt.problem.StopCause;
import io.github.hopt.problem.internal.claim.Stops;
import io.github.hopt.testing.BruteForce;
import java.time.Duration;
import java.util.Collection;
import java.util.Comparator;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(300)
class HoptSweepTest {
  private static final Hopt HARD = Hopt.of(Generator.generate(Generator.Kind.TE, 200, 1));

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void eachLimitGetsTheOptimumOfBruteForce(int threads) {
    for (int seed = 0; seed < 20; seed++) {
      Random random = new Random(seed);
      GraphBuilder builder = Graph.builder().numberedNodes(6);
      for (int node = 1; node < 6; node++) {
        builder
            .edge(node - 1, node, random.nextInt(1, 20))
            .edge(random.nextInt(node), node, random.nextInt(1, 40));
      }
      Hopt hopt = Hopt.of(builder.build()).threads(threads);

      SortedMap<Integer, Result> results = hopt.sweep(5, 1, 3, 2, 3);

      assertThat(results.keySet()).containsExactly(1, 2, 3, 5);
      results.forEach(
          (hops, result) -> {
            assertThat(result.value()).isEqualTo(BruteForce.optimum(hopt.instance(hops)));
            assertThat(result.stopCause()).isEmpty();
          });
    }
  }

  @Test
  void stoppedLimitsNeverWorsenAndCallBackOnTheCallersThreadAlone() {
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    Set<Integer> reported = new TreeSet<>();

    Collection<Result> results =
        HARD.threads(2)
            .timeLimit(Duration.ofMillis(20))
            .cancelWhen(() -> threads.add(Thread.currentThread()) && threads.isEmpty())
            .onProgress(
                step -> {
                  threads.add(Thread.currentThread());
                  reported.add(step.tree().orElseThrow().instance().hops());
                })
            .sweep(5, 6, 7, 8, 9)
            .values();

    assertThat(results)
        .map(result -> result.value().orElseThrow())
        .isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(results)
        .map(result -> result.lower().orElseThrow())
        .isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(results)
        .map(result -> result.stopCause().orElseThrow())
        .containsOnly(StopCause.OUT_OF_TIME);
    assertThat(reported).containsExactly(5, 6, 7, 8, 9);
    assertThat(threads).containsExactly(Thread.currentThread());
  }

  @Test
  void aCancelledSolveSaysSoAndHasATreeForEveryLimit() {
    Hopt cancelled = HARD.threads(2).cancelWhen(() -> true);

    assertThat(cancelled.solve(5).stopCause()).contains(StopCause.CANCELLED);
    assertThat(cancelled.bound("pop", 5).stopCause()).contains(StopCause.CANCELLED);
    assertThat(cancelled.sweep(5, 6, 7).values())
        .allSatisfy(
            result -> {
              assertThat(result.status()).isEqualTo(Status.TIME_LIMIT);
              assertThat(result.stopCause()).contains(StopCause.CANCELLED);
              assertThat(result.tree()).isPresent();
            });
  }

  @Test
  void aFullHeapKeepsTheLastTreeAndSaysSo() {
    Result last = HARD.timeLimit(Duration.ZERO).solve(5);

    Result result =
        Stops.explain(
            Control.within(Duration.ofSeconds(1)),
            control -> {
              control.progress().accept(last);
              throw new OutOfMemoryError();
            });

    assertThat(result.stopCause()).contains(StopCause.OUT_OF_MEMORY);
    assertThat(result.tree()).isEqualTo(last.tree());
  }

  @Test
  void aWatchersFailureEndsEveryLimitAndReachesTheCaller() {
    Hopt failing =
        HARD.threads(2)
            .timeLimit(Duration.ofHours(1))
            .onProgress(
                step -> {
                  throw new IllegalStateException("mine");
                });

    assertThatThrownBy(() -> failing.sweep(5, 6, 7)).hasMessage("mine");
  }
}
