package io.github.hopt.exact.internal.centre;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.hopt.exact.ExactSolver;
import io.github.hopt.problem.Control;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Metric;
import io.github.hopt.problem.Point;
import io.github.hopt.problem.Result;
import io.github.hopt.problem.Status;
import io.github.hopt.problem.Tree;
import io.github.hopt.testing.AllForests;
import io.github.hopt.testing.RandomVariants;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CentreSearchTest {
  private static final int ROUNDS = Integer.getInteger("hopt.rounds", 1);
  private static final Duration PATIENCE = Duration.ofHours(1);
  private static final double ROUNDING = 1e-7;

  @Test
  void everyIntervalHoldsTheOptimumAndTheLastOneIsClosed() {
    for (int seed : suitableSeeds(150 * ROUNDS)) {
      Instance instance = RandomVariants.mixed(seed, 6);
      OptionalDouble optimum = AllForests.optimum(instance);
      List<Result> steps = new ArrayList<>();

      Result last =
          new CentreSearch(
                  instance,
                  Control.within(PATIENCE).watchedBy(steps::add),
                  System.nanoTime() + PATIENCE.toNanos(),
                  Optional::empty,
                  (part, control, known) -> ExactSolver.solve(part, control))
              .run();

      assertThat(last.status())
          .as("seed %s", seed)
          .isEqualTo(optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
      for (Result step : steps) {
        assertThat(optimum.orElseThrow())
            .as("seed %s", seed)
            .isBetween(
                step.lower().orElseThrow() - ROUNDING, step.upper().orElseThrow() + ROUNDING);
      }
    }
  }

  /** The search caps its bound at its best tree, which could hide a bound that is too strong. */
  @Test
  void theRelaxationNeverBeatsTheOptimumAndOftenMeetsIt() {
    int met = 0;
    for (int seed : suitableSeeds(150 * ROUNDS)) {
      Instance instance = RandomVariants.mixed(seed, 6);
      Optional<Tree> first = ExactSolver.solve(instance, Control.within(Duration.ZERO)).tree();
      if (first.isPresent() && !first.get().roots().isEmpty()) {
        PricedCentre priced = new PricedCentre(first.get());
        double bound =
            priced.bound(ExactSolver.solve(priced.forest, Control.within(PATIENCE))).orElseThrow();
        double gap = AllForests.optimum(instance).orElseThrow() - bound;

        assertThat(instance.problem().maximizes() ? -gap : gap)
            .as("seed %s", seed)
            .isGreaterThan(-ROUNDING);
        met += Math.abs(gap) < ROUNDING ? 1 : 0;
      }
    }
    assertThat(met).isGreaterThan(30);
  }

  @Test
  void twoTownsGetOneEndOfTheCentralLinkEach() {
    List<Point> points =
        Stream.of(0, 1000)
            .flatMap(
                x ->
                    Stream.of(
                        new Point(x, 10), new Point(x, 0), new Point(x, -10), new Point(x + 1, 30)))
            .toList();
    Instance instance = spanningWithDiameter(points, 3);
    Tree star = Tree.checked(instance, new int[] {-1, 0, 0, 0, 0, 0, 0, 0}, List.of(0));

    FixedCentre fixed = new FixedCentre(instance, Medians.of(star, new Random(1)));
    Tree forest = ExactSolver.solve(fixed.forest, Control.within(PATIENCE)).tree().orElseThrow();

    assertThat(fixed.joined(forest).orElseThrow().cost())
        .isCloseTo(1000 + 2 * (10 + 10 + Math.sqrt(901)), within(ROUNDING));
  }

  @Test
  void anOddDiameterTakesPointsWhosePairsCouldNotBeListed() {
    SplittableRandom random = new SplittableRandom(1);
    List<Point> points =
        Stream.generate(() -> new Point(random.nextDouble(), random.nextDouble()))
            .limit(50_000)
            .toList();

    Result result =
        ExactSolver.solve(spanningWithDiameter(points, 5), Control.within(Duration.ofMillis(200)));

    assertThat(result.status()).isEqualTo(Status.TIME_LIMIT);
    assertThat(result.tree().orElseThrow().links()).hasSize(49_999);
  }

  private static Instance spanningWithDiameter(List<Point> points, int diameter) {
    Graph graph = Graph.builder().numberedNodes(points.size()).buildComplete(points, Metric.PLANE);
    return Instance.builder(graph).spanning().diameter().build(diameter);
  }

  private static int[] suitableSeeds(int count) {
    return IntStream.iterate(0, seed -> seed + 1)
        .filter(
            seed -> {
              Instance instance = RandomVariants.mixed(seed, 6);
              return CentreSearch.suits(instance, 0) && instance.infeasibility().isEmpty();
            })
        .limit(count)
        .toArray();
  }
}
