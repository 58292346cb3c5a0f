package io.github.hopt.exact.internal.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.hopt.exact.internal.state.Allowance;
import io.github.hopt.exact.internal.state.Thresholds;
import io.github.hopt.problem.Control;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Result;
import io.github.hopt.problem.Status;
import io.github.hopt.testing.AllDesigns;
import io.github.hopt.testing.RandomLimits;
import io.github.hopt.testing.Seeds;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

/** Every mix of limits, variants and statuses against brute force, through each of the searches. */
class LimitsTest {
  private static final int SEEDS = Seeds.count(360);
  private static final double ROUNDING = 1e-7;

  @Test
  void theProofSearchFindsTheOptimum() {
    assertAll(
        seed -> seed % 2 == 0 ? Thresholds.DEFAULT : LoweredThresholds.withLayersOnDemand(), true);
  }

  @Test
  void theLargeSearchHandsOverAndEndsAtTheOptimum() {
    assertAll(seed -> LoweredThresholds.of(seed, true), true);
  }

  @Test
  void theLargeSearchAloneKeepsTheOptimumInItsIntervalsAndMostlyFindsIt() {
    assertAll(seed -> LoweredThresholds.of(seed, false), false);
  }

  @Test
  void theRoundsAmongManyCentresKeepTheOptimumInTheirIntervals() {
    assertAll(seed -> LoweredThresholds.withoutProofs(), false);
  }

  private static void assertAll(IntFunction<Thresholds> thresholds, boolean proves) {
    int feasible = 0;
    int found = 0;
    for (int seed = 0; seed < (proves ? SEEDS : SEEDS / 3); seed++) {
      Instance instance = RandomLimits.mixed(seed, seed % 4 == 0 ? 6 : 5);
      OptionalDouble optimum = AllDesigns.optimum(instance);
      List<Result> results = new ArrayList<>();
      AtomicInteger polls = new AtomicInteger();
      Control control =
          Control.within(Duration.ofHours(1))
              .withSeed(seed)
              .watchedBy(results::add)
              .cancelledBy(() -> polls.incrementAndGet() > (proves ? 3_000_000 : 1000));
      String subject = "seed " + seed + " " + instance.limits() + " " + instance.variantLabel();
      Result last;
      try {
        last =
            InstanceSolver.solve(
                instance,
                control,
                Allowance.of(1 + seed % 2),
                Optional::empty,
                thresholds.apply(seed));
      } catch (RuntimeException e) {
        throw new AssertionError(subject, e);
      }
      results.add(last);
      Status ending = optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE;
      assertThat(last.status())
          .as("%s: %s, not %s", subject, last, optimum)
          .isIn(ending, proves ? ending : Status.TIME_LIMIT);
      for (Result result : optimum.isPresent() ? results : List.<Result>of()) {
        assertThat(optimum.getAsDouble())
            .as(subject)
            .isBetween(
                result.lower().orElse(0) - ROUNDING,
                result.upper().orElse(Double.MAX_VALUE) + ROUNDING);
      }
      assertThat(optimum.isPresent() || last.tree().isEmpty()).as(subject).isTrue();
      feasible += optimum.isPresent() ? 1 : 0;
      found += Math.abs(last.value().orElse(-1) - optimum.orElse(-2)) < ROUNDING ? 1 : 0;
    }
    assertThat(found).isGreaterThan(feasible * 8 / 10);
  }
}
