package io.github.hopt.exact.internal.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.hopt.exact.ExactSolver;
import io.github.hopt.exact.internal.state.Allowance;
import io.github.hopt.problem.Control;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Result;
import io.github.hopt.problem.Status;
import io.github.hopt.testing.AllForests;
import io.github.hopt.testing.RandomVariants;
import io.github.hopt.testing.Seeds;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class InstanceSolverTest {
  private static final int SEEDS = Seeds.count(800);
  private static final Control PATIENT = Control.within(Duration.ofMinutes(5));

  @Test
  void everyVariantKeepsItsOptimumInEveryIntervalOfTheLargeSearch() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Instance instance = RandomVariants.mixed(seed, 5);
      OptionalDouble optimum = AllForests.optimum(instance);
      boolean proofs = seed % 2 == 0 && !instance.problem().maximizes();
      AtomicInteger polls = new AtomicInteger();
      List<Result> results = new ArrayList<>();
      Control control =
          PATIENT
              .withSeed(seed)
              .watchedBy(results::add)
              .cancelledBy(() -> !proofs && polls.incrementAndGet() > 400);
      Result last =
          InstanceSolver.solve(
              instance,
              control,
              Allowance.of(1 + seed % 3),
              Optional::empty,
              LoweredThresholds.of(seed, proofs));
      results.add(last);
      if (optimum.isEmpty()) {
        assertThat(last.tree()).as("seed %s", seed).isEmpty();
        continue;
      }
      double slack = 1e-9 * (1 + optimum.getAsDouble());
      for (Result result : results) {
        assertThat(optimum.getAsDouble())
            .as("seed %s", seed)
            .isBetween(
                result.lower().orElse(0) - slack, result.upper().orElse(Double.MAX_VALUE) + slack);
      }
      assertThat(last.status())
          .as("seed %s", seed)
          .isIn(Status.OPTIMAL, proofs ? Status.OPTIMAL : Status.TIME_LIMIT);
    }
  }

  @Test
  void takesUpATreeAndABoundFromOutsideEvenWithNoTimeOfItsOwn() {
    int taken = 0;
    for (int seed = 0; seed < SEEDS / 2; seed++) {
      Instance instance = RandomVariants.mixed(seed, 6);
      Result proven = ExactSolver.solve(instance, PATIENT);
      if (proven.tree().isPresent() && !instance.limitsDiameter()) {
        Result result =
            InstanceSolver.solve(
                instance,
                Control.within(Duration.ZERO),
                Allowance.of(1),
                () -> Optional.of(proven));
        assertThat(result.status()).as("seed %s", seed).isEqualTo(Status.OPTIMAL);
        assertThat(result.value().orElseThrow())
            .as("seed %s", seed)
            .isCloseTo(proven.value().orElseThrow(), within(1e-9));
        taken++;
      }
    }
    assertThat(taken).isGreaterThan(SEEDS / 10);
  }
}
