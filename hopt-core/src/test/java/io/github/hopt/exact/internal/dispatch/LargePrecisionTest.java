package io.github.hopt.exact.internal.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.hopt.exact.internal.model.CoreProblem;
import io.github.hopt.exact.internal.model.RandomCores;
import io.github.hopt.exact.internal.state.Allowance;
import io.github.hopt.exact.internal.state.Incumbent;
import io.github.hopt.exact.internal.state.Snapshot;
import io.github.hopt.exact.internal.state.Solve;
import io.github.hopt.testing.ExtremeAmounts;
import io.github.hopt.testing.Seeds;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Amounts of very different sizes in the search for large networks. */
class LargePrecisionTest {
  @ParameterizedTest
  @EnumSource
  void noBoundOnTheWayPassesTheOptimum(ExtremeAmounts amounts) {
    for (int seed = 0; seed < Seeds.count(80); seed++) {
      CoreProblem problem = RandomCores.of(seed, 8, amounts);
      double optimum = RandomCores.optimum(problem);
      boolean proofs = seed % 3 == 0 && !problem.isBudgeted();
      AtomicInteger polls = new AtomicInteger();
      List<Snapshot> seen = new ArrayList<>();
      Incumbent incumbent =
          new Incumbent(
              problem,
              () -> !proofs && polls.incrementAndGet() > 900,
              () -> Double.POSITIVE_INFINITY,
              seen::add);

      RootedSearch.run(
          Solve.of(
              incumbent,
              seed,
              () -> Long.MAX_VALUE,
              Allowance.of(1),
              LoweredThresholds.of(seed, proofs)));

      seen.add(incumbent.snapshot());
      double tolerance = 1e-10 * (problem.isBudgeted() ? incumbent.magnitude() : optimum);
      for (Snapshot snapshot : seen) {
        assertThat(snapshot.bound()).as("seed %s", seed).isLessThanOrEqualTo(optimum + tolerance);
      }
      if (proofs) {
        assertThat(incumbent.snapshot().isProven()).as("seed %s", seed).isTrue();
      }
    }
  }
}
