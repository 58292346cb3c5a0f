package io.github.hopt.exact.internal.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.hopt.exact.internal.model.CoreProblem;
import io.github.hopt.exact.internal.model.RandomCores;
import io.github.hopt.exact.internal.state.Allowance;
import io.github.hopt.exact.internal.state.Incumbent;
import io.github.hopt.exact.internal.state.Snapshot;
import io.github.hopt.exact.internal.state.Solve;
import io.github.hopt.testing.RandomInstances.Costs;
import io.github.hopt.testing.Seeds;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** The search for large networks on tiny ones, against brute force. */
class RootedSearchTest {
  private static final int SEEDS = Seeds.count(400);

  private static CoreProblem problem(int seed) {
    return RandomCores.of(seed, 9, List.of(Costs.values()).get(seed % Costs.values().length));
  }

  private static Snapshot solve(
      CoreProblem problem, int seed, Allowance allowance, boolean proofs) {
    AtomicInteger polls = new AtomicInteger();
    Incumbent incumbent =
        new Incumbent(
            problem,
            () -> !proofs && polls.incrementAndGet() > 2000,
            () -> Double.POSITIVE_INFINITY,
            snapshot -> {});
    RootedSearch.run(
        Solve.of(
            incumbent, seed, () -> Long.MAX_VALUE, allowance, LoweredThresholds.of(seed, proofs)));
    return incumbent.snapshot();
  }

  @Test
  void ascentsNeverPassTheOptimumAndAnnealingMostlyFindsIt() {
    int feasible = 0;
    int found = 0;
    int tight = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      CoreProblem problem = problem(seed);
      double optimum = RandomCores.optimum(problem);
      Snapshot snapshot = solve(problem, seed, Allowance.of(1), false);
      assertHolds(problem, snapshot, optimum, seed);
      if (!problem.isBudgeted() && optimum < Double.POSITIVE_INFINITY) {
        feasible++;
        found += snapshot.objective() <= optimum * (1 + 1e-9) ? 1 : 0;
        tight += snapshot.bound() >= optimum * 0.99 ? 1 : 0;
      }
    }
    assertThat(found).isGreaterThan(feasible * 85 / 100);
    assertThat(tight).isGreaterThan(feasible * 85 / 100);
  }

  @Test
  void boundsHoldWhereMemoryRunsOut() {
    for (int seed = 0; seed < SEEDS / 2; seed++) {
      CoreProblem problem = problem(seed);
      Allowance scarce = new Allowance(1, () -> 1, 10L * seed % 8000);
      assertHolds(problem, solve(problem, seed, scarce, false), RandomCores.optimum(problem), seed);
    }
  }

  @Test
  void theProofSearchFinishesWhatTheAscentsLeave() {
    for (int seed = 0; seed < SEEDS / 2; seed++) {
      CoreProblem problem = problem(seed);
      if (!problem.isBudgeted()) {
        Snapshot snapshot = solve(problem, seed, Allowance.of(1 + seed % 3), true);
        assertHolds(problem, snapshot, RandomCores.optimum(problem), seed);
        assertThat(snapshot.isProven()).as("seed %s", seed).isTrue();
      }
    }
  }

  private static void assertHolds(
      CoreProblem problem, Snapshot snapshot, double optimum, int seed) {
    double scale = optimum;
    for (int node = 0; problem.isBudgeted() && node < problem.nodeCount(); node++) {
      scale += problem.prize(node);
    }
    assertThat(snapshot.bound()).as("seed %s", seed).isLessThanOrEqualTo(optimum + 1e-10 * scale);
    assertThat(snapshot.objective())
        .as("seed %s", seed)
        .isGreaterThanOrEqualTo(optimum * (1 - 1e-12));
    if (!problem.isBudgeted()) {
      assertThat(snapshot.hasTree())
          .as("seed %s", seed)
          .isEqualTo(optimum < Double.POSITIVE_INFINITY);
    }
  }
}
