package io.github.hopt.exact.internal.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.hopt.exact.internal.state.WorkBudget;
import io.github.hopt.internal.collect.IntList;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** A feasible point and multipliers of the same value prove each other optimal. */
class LpMethodsTest {
  @Test
  void theSimplexMethodEndsWithAProvenOptimum() {
    for (long seed = 0; seed < 60; seed++) {
      // The larger ones take more pivots than one factorization lasts.
      SparseLp lp = feasibleLp(seed, seed % 10 == 0 ? 200 : 20);

      assertThat(simplex(lp).solve(1e9, 100_000)).isEqualTo(DualSimplex.Ending.OPTIMAL);
      assertOptimal(lp, 1e-6);
    }
  }

  @Test
  void theGradientMethodApproachesIt() {
    for (long seed = 0; seed < 10; seed++) {
      SparseLp lp = feasibleLp(seed, 20);
      for (int restart = 0; restart < 30; restart++) {
        PrimalDualGradient.improve(lp, 1000, endless());
      }

      assertOptimal(lp, 1e-3);
    }
  }

  @Test
  void anInfeasibleLpGivesMultipliersThatProveTheCutoff() {
    SparseLp lp = feasibleLp(1, 20);
    lp.rightHandSide[0] = lp.rows.absoluteSum(0) + 0.5;

    assertThat(simplex(lp).solve(1000, 100_000)).isEqualTo(DualSimplex.Ending.CUT_OFF);
    assertThat(dualBound(lp)).isGreaterThan(1000);
  }

  @Test
  void aProbeFindsTheChildsValueAndLeavesNoTrace() {
    SparseLp lp = feasibleLp(2, 20);
    DualSimplex simplex = simplex(lp);
    simplex.solve(1e9, 100_000);
    double[] optimum = lp.primal.clone();
    for (int column = 0; column < lp.cost.length; column++) {
      SparseLp child = feasibleLp(2, 20);
      child.upper[column] = 0;
      IntList zeroed = new IntList();
      zeroed.add(column);
      if (simplex(child).solve(1e9, 100_000) == DualSimplex.Ending.OPTIMAL) {
        assertThat(simplex.probe(zeroed, 1e9, 100)).isCloseTo(dualBound(child), within(1e-6));
      }
    }
    assertThat(lp.primal).isEqualTo(optimum);
  }

  @Test
  void aSingularStartingBasisIsRepaired() {
    SparseLp lp = feasibleLp(3, 20);
    DualSimplex simplex = new DualSimplex(lp, new BasisFactor(), endless());
    int[] basis = new int[lp.dual.length];
    Arrays.setAll(basis, position -> position < 10 ? position : lp.cost.length + position);
    simplex.start(basis, variable -> 1);

    assertThat(simplex.solve(1e9, 100_000)).isEqualTo(DualSimplex.Ending.OPTIMAL);
    assertOptimal(lp, 1e-6);
  }

  private static DualSimplex simplex(SparseLp lp) {
    DualSimplex simplex = new DualSimplex(lp, new BasisFactor(), endless());
    simplex.start(new int[0], variable -> 1);
    return simplex;
  }

  private static SparseLp feasibleLp(long seed, int rowCount) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] point = random.doubles(2L * rowCount).toArray();
    SparseVectors rows = new SparseVectors();
    for (int row = 0; row < rowCount; row++) {
      random
          .ints(5, 0, point.length)
          .distinct()
          .boxed()
          .toList()
          .forEach(column -> rows.add(column, random.nextInt(3) == 0 ? -1 : 1));
      rows.finishVector();
    }
    SparseLp lp = new SparseLp(rows, point.length, rowCount * 3 / 4);
    Arrays.setAll(lp.cost, column -> random.nextInt(4));
    Arrays.fill(lp.upper, 1);
    Arrays.setAll(lp.rightHandSide, row -> rows.dot(row, point));
    return lp;
  }

  private static void assertOptimal(SparseLp lp, double tolerance) {
    double value = 0;
    for (int column = 0; column < lp.cost.length; column++) {
      assertThat(lp.primal[column]).isBetween(-tolerance, 1 + tolerance);
      value += lp.cost[column] * lp.primal[column];
    }
    for (int row = 0; row < lp.dual.length; row++) {
      double surplus = lp.rows.dot(row, lp.primal) - lp.rightHandSide[row];
      assertThat(surplus)
          .isBetween(-tolerance, row < lp.firstEquality ? Double.MAX_VALUE : tolerance);
    }
    assertThat(dualBound(lp)).isCloseTo(value, within(10 * tolerance));
  }

  private static double dualBound(SparseLp lp) {
    double[] dual = new double[lp.dual.length];
    Arrays.setAll(dual, row -> row < lp.firstEquality ? Math.max(0, lp.dual[row]) : lp.dual[row]);
    double bound = 0;
    for (int row = 0; row < dual.length; row++) {
      bound += dual[row] * lp.rightHandSide[row];
    }
    for (int column = 0; column < lp.cost.length; column++) {
      bound += lp.upper[column] * Math.min(0, lp.cost[column] - lp.columns.dot(column, dual));
    }
    return bound;
  }

  private static WorkBudget endless() {
    return new WorkBudget(1_000_000, () -> false);
  }
}
