package io.github.hopt.linear.internal.certificate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.hopt.linear.Axis;
import io.github.hopt.linear.LinearModel;
import io.github.hopt.linear.Models;
import io.github.hopt.linear.Solution;
import io.github.hopt.linear.Solution.Outcome;
import io.github.hopt.linear.Variables;
import io.github.hopt.linear.internal.backend.BackendFailure;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** On min 2a + 3b with a + b ≥ 1 and a - b ≤ 0.5, whose optimum 2.25 is at (0.75, 0.25). */
class CertificateTest {
  private static final double[] DUALS = {2.5, -0.5};

  private final LinearModel model = new LinearModel(false);
  private final Variables v = model.variables("v", 0, 1, false, Axis.of(2));

  CertificateTest() {
    model.addToObjective(2, v.at(0));
    model.addToObjective(3, v.at(1));
    model.row("cover").plus(v.at(0)).plus(v.at(1)).atLeast(1);
    model.row("balance").plus(v.at(0)).minus(v.at(1)).atMost(0.5);
  }

  @Test
  void acceptsTheOptimum() {
    Solution solution = certify(DUALS, 0.75, 0.25);

    assertThat(solution.objective()).isEqualTo(2.25);
    assertThat(solution.bound()).isEqualTo(2.25);
  }

  @Test
  void rejectsAPointThatViolatesARowByLessThanTheGateWouldNotice() {
    assertThatThrownBy(() -> certify(DUALS, 0.75 + 1e-8, 0.25 - 1e-8))
        .hasMessageContaining("violates a row 'balance'");
  }

  @Test
  void rejectsAFeasiblePointThatIsNotOptimal() {
    assertThatThrownBy(() -> certify(DUALS, 0.75, 0.25 + 1e-7))
        .hasMessageContaining("duals prove 2.25");
  }

  @Test
  void rejectsCorruptedDuals() {
    for (double[] duals :
        new double[][] {{2.5, -0.499999}, {2.5, 0.5}, {0, 0}, {2.5, Double.NaN}}) {
      assertThatThrownBy(() -> certify(duals, 0.75, 0.25)).hasMessageContaining("duals prove");
    }
  }

  @Test
  void rejectsValuesThatAreNoNumbers() {
    assertThatThrownBy(() -> certify(DUALS, Double.NaN, 0.25)).isInstanceOf(BackendFailure.class);
  }

  @Test
  void rejectsAPointThatViolatesARowThatWasNeverStored() {
    Variables late = model.variables("late", 0, 1, false, Axis.of(1));
    model.defer(late.at(0));
    model.rowsOfEach(late, i -> model.row("hidden").plus(v.at(0)).minus(late.at(i)).atMost(0.7));
    assertThat(model.rowCount()).isEqualTo(2);

    assertThatThrownBy(() -> certify(DUALS, 0.75, 0.25, 0))
        .hasMessageContaining("violates a row 'hidden'");
  }

  @Test
  void anyDualsGiveAValidBound() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 200; trial++) {
      double[] duals = random.doubles(2, -5, 5).toArray();
      assertThat(new Certificate(Models.sparse(model)).leastCost(duals)).isLessThanOrEqualTo(2.25);
    }
  }

  @Test
  void believesInfeasibilityOnlyWithAProof() {
    assertThatThrownBy(() -> new Certificate(Models.sparse(model)).infeasibility(DUALS))
        .hasMessageContaining("no proof");

    model.row("cap").plus(v.at(0)).plus(v.at(1)).atMost(0.9);
    assertThat(
            new Certificate(Models.sparse(model)).infeasibility(new double[] {1, 0, -1}).outcome())
        .isEqualTo(Outcome.INFEASIBLE);
    assertThatThrownBy(() -> new Certificate(Models.sparse(model)).infeasibility(new double[3]))
        .hasMessageContaining("no proof");
  }

  private Solution certify(double[] duals, double... values) {
    return new Certificate(Models.sparse(model)).optimum(values, duals);
  }
}
