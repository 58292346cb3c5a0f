package io.github.hopt.exact.internal.proof;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.hopt.exact.internal.model.CoreProblem;
import io.github.hopt.exact.internal.model.DerivedProblem;
import io.github.hopt.exact.internal.model.RandomCores;
import io.github.hopt.exact.internal.state.Incumbent;
import io.github.hopt.exact.internal.state.Snapshot;
import io.github.hopt.exact.internal.state.Solve;
import io.github.hopt.testing.Amounts;
import io.github.hopt.testing.Seeds;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ProofSearchTest {
  @ParameterizedTest
  @MethodSource("io.github.hopt.testing.ExtremeAmounts#all")
  void agreesWithBruteForceAndNoBoundOnTheWayPassesTheOptimum(Amounts costs) {
    for (long seed = 0; seed < Seeds.count(600); seed++) {
      CoreProblem problem = RandomCores.of(seed, 9, costs);
      double optimum = RandomCores.optimum(problem);
      List<Snapshot> seen = new ArrayList<>();
      Solve solve = Solve.unbounded(problem, seed, seen::add);
      Incumbent incumbent = solve.incumbent();
      ProofSearch.run(solve, DerivedProblem.same(problem), true, Long.MAX_VALUE);

      String label = costs + " " + seed;
      double size = problem.isBudgeted() ? incumbent.magnitude() : optimum;
      double tolerance = size * (incumbent.snapshot().step() > 0 ? 1e-13 : 1e-10);
      assertThat(incumbent.snapshot().isProven()).as(label).isTrue();
      assertThat(incumbent.objective())
          .as(label)
          .isGreaterThanOrEqualTo(optimum * (1 - 1e-14))
          .isLessThanOrEqualTo(optimum + tolerance);
      double highest = 0;
      for (Snapshot snapshot : seen) {
        assertThat(snapshot.bound()).as(label).isBetween(highest - tolerance, optimum + tolerance);
        highest = snapshot.bound();
      }
    }
  }
}
