package io.github.hopt.exact.internal.transform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.hopt.exact.ExactSolver;
import io.github.hopt.exact.internal.model.CoreProblem;
import io.github.hopt.problem.Control;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.InstanceBuilder;
import io.github.hopt.problem.Metric;
import io.github.hopt.problem.Point;
import io.github.hopt.problem.Result;
import io.github.hopt.problem.Status;
import io.github.hopt.problem.Variant;
import io.github.hopt.testing.AllForests;
import io.github.hopt.testing.RandomVariants;
import io.github.hopt.testing.Seeds;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class VariantsTest {
  private static final int ROUNDS = Seeds.count(1);
  private static final double ROUNDING = 1e-7;

  @ParameterizedTest
  @EnumSource(Variant.class)
  void eachAloneEqualsBruteForce(Variant variant) {
    for (int seed = 0; seed < 60 * ROUNDS; seed++) {
      assertSolved(RandomVariants.with(EnumSet.of(variant), seed, 6), seed);
    }
  }

  @Test
  void mixesEqualBruteForce() {
    for (int seed = 0; seed < 1200 * ROUNDS; seed++) {
      assertSolved(RandomVariants.mixed(seed, seed % 4 == 0 ? 6 : 5), seed);
    }
  }

  @Test
  void diametersWithLeavesAndPrizesEqualBruteForce() {
    var mix = EnumSet.of(Variant.DIAMETER, Variant.RELAYS, Variant.PRIZES, Variant.NODE_COSTS);
    for (int seed = 0; seed < 400 * ROUNDS; seed++) {
      assertSolved(RandomVariants.with(mix, seed, 5), seed);
    }
  }

  @Test
  void pointsStayImplicit() {
    int size = 20_000;
    List<Point> points = IntStream.range(0, size).mapToObj(at -> new Point(at % 97, at)).toList();
    InstanceBuilder builder =
        Instance.builder(Graph.builder().numberedNodes(size).buildComplete(points, Metric.PLANE));
    for (int node = 0; node < size; node += 2) {
      builder.noRelay(node).rootCost(node, 50).nodeCost(node + 1, 3).prize(node, 9);
    }

    CoreProblem core = new CoreDraft(builder.build(4), Centre.AS_GIVEN).build();
    assertThat(core.arcCount()).isLessThanOrEqualTo(size);
    assertThat(core.cost(3, 1)).isEqualTo(Math.sqrt(8) + 3);
    assertThat(core.cost(2, 1)).isInfinite();
  }

  private static void assertSolved(Instance instance, int seed) {
    String subject = "seed " + seed + ", " + instance.problem() + " " + instance.variantLabel();
    OptionalDouble expected = AllForests.optimum(instance);
    List<Result> seen = new ArrayList<>();

    Result result =
        ExactSolver.solve(instance, Control.within(Duration.ofHours(1)).watchedBy(seen::add));

    if (expected.isEmpty()) {
      assertThat(result.status()).as(subject).isEqualTo(Status.INFEASIBLE);
      return;
    }
    double optimum = expected.getAsDouble();
    assertThat(result.status()).as(subject).isEqualTo(Status.OPTIMAL);
    assertThat(result.value().orElseThrow()).as(subject).isCloseTo(optimum, within(ROUNDING));
    assertThat(seen).as(subject).isNotEmpty();
    for (Result step : seen) {
      assertThat(optimum)
          .as(subject)
          .isBetween(step.lower().orElseThrow() - ROUNDING, step.upper().orElseThrow() + ROUNDING);
    }
  }
}
