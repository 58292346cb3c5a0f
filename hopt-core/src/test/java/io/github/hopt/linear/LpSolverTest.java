package io.github.hopt.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.hopt.linear.Solution.Outcome;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The fast path knows nothing of trees, so it is tried on models that have nothing of them. */
class LpSolverTest {
  @ParameterizedTest
  @CsvSource({"GLOP, 1000", "CLP, 500", "HIGHS, 60"})
  void onDemandEqualsWholeOnArbitraryModels(LpBackend backend, int seeds) {
    int infeasible = 0;
    for (int seed = 0; seed < seeds; seed++) {
      Solution whole = LpSolver.whole(randomModel(seed), LpBackend.GLOP, deadline());
      Solution fast = LpSolver.onDemand(randomModel(seed), backend, deadline());

      assertThat(fast.outcome()).as("seed %s", seed).isEqualTo(whole.outcome());
      if (whole.outcome() == Outcome.INFEASIBLE) {
        infeasible++;
      } else {
        assertThat(fast.objective()).as("seed %s", seed).isCloseTo(whole.objective(), within(1e-7));
      }
    }
    assertThat(infeasible).isBetween(seeds / 20, seeds * 3 / 4);
  }

  @ParameterizedTest
  @EnumSource
  void solvesAKnapsackWithAConstant(LpBackend backend) {
    LinearModel model = new LinearModel(true);
    Variables items = model.variables("item", 0, 1, true, Axis.of(3));
    model.addToObjective(100);
    Row weight = model.row("weight");
    for (int item = 0; item < 3; item++) {
      model.addToObjective(6 + item, items.at(item));
      weight.plus(2 + 2 * item, items.at(item));
    }
    weight.atMost(9);

    assertThat(LpSolver.whole(model, backend, deadline()).bound()).isCloseTo(117, within(1e-9));
    assertThat(LpSolver.onDemand(model, backend, deadline()).value(items.at(2)))
        .isCloseTo(0.5, within(1e-9));
  }

  private static Deadline deadline() {
    return new Deadline(Duration.ofMinutes(5), () -> false);
  }

  /**
   * Has something for each part of the fast path: substitutions, bounds, switches, sums, postponed
   * rows.
   */
  private static LinearModel randomModel(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    LinearModel model = new LinearModel(random.nextBoolean());
    Variables x = model.variables("x", 0, 1, false, Axis.of(6));
    Variables f = model.variables("f", 0, 2, false, Axis.of(6));
    Variables y = model.variables("y", -1, 2, false, Axis.of(4));
    List<Variable> all = new ArrayList<>();
    for (int i = 0; i < 6; i++) {
      all.addAll(List.of(x.at(i), f.at(i), y.at(i % 4)));
      if (random.nextInt(4) > 0) {
        model.defer(x.at(i));
      }
      if (random.nextBoolean()) {
        model
            .row("switch")
            .plus(f.at(i))
            .plus(random.nextInt(2), f.at((i + 1) % 6))
            .minus(2, x.at(i))
            .atMost(0);
      }
    }
    all.add(randomTerms(model, all, random).asSum());
    all.forEach(variable -> model.addToObjective(random.nextInt(-3, 4), variable));
    model
        .row("substitution")
        .plus(y.at(random.nextInt(4)))
        .plus(all.get(random.nextInt(all.size())))
        .equalTo(1);
    for (int row = random.nextInt(8); row > 0; row--) {
      Row terms = randomTerms(model, all, random);
      switch (random.nextInt(5)) {
        case 0 -> terms.equalTo(random.nextInt(2));
        case 1, 2 -> terms.atLeast(random.nextInt(-2, 2));
        default -> terms.atMost(random.nextInt(3));
      }
    }
    model.rowsOfEach(
        x,
        i -> randomTerms(model, all, new SplittableRandom(31L * seed + i)).plus(x.at(i)).atMost(2));
    return model;
  }

  private static Row randomTerms(LinearModel model, List<Variable> all, SplittableRandom random) {
    Row row = model.row("random");
    for (int term = random.nextInt(1, 5); term > 0; term--) {
      row.plus(random.nextInt(-2, 3), all.get(random.nextInt(all.size())));
    }
    return row;
  }
}
