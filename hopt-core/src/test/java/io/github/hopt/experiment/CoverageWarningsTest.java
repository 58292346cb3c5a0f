package io.github.hopt.experiment;

import static io.github.hopt.experiment.Runs.ASSIGNMENT;
import static io.github.hopt.experiment.Runs.NONE;
import static io.github.hopt.experiment.Runs.POP;
import static io.github.hopt.experiment.Runs.POP_IP;
import static io.github.hopt.experiment.Runs.optimal;
import static io.github.hopt.experiment.Runs.without;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.hopt.problem.Problem;
import io.github.hopt.problem.Status;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** No rule may pass in silence where it had nothing to check. */
class CoverageWarningsTest {
  private static final PlannedInstance NET = Runs.instance(Problem.HMSTP, 3);
  private static final PlannedInstance TREELESS =
      new PlannedInstance(NET.key(), "file", 20, 190, "00ff", false, NONE, Map.of(), 1);
  private static final Row EXACT = optimal(NET, Method.EXACT, 110);

  @Test
  void aRunThatIsCheckedThroughoutHasNoWarning() {
    Run run = Runs.run(NET, optimal(NET, ASSIGNMENT, 90), optimal(NET, POP, 100), EXACT);

    assertThat(Gate.warnings(run)).isEmpty();
  }

  @Test
  void anLpBoundWithoutAKnownTree() {
    assertThat(Gate.warnings(Runs.run(NET, optimal(NET, POP, 100))))
        .singleElement()
        .asString()
        .contains("no known tree", "1 of 1");
  }

  @Test
  void aRelationOfModelsThatAreNotInTheRunFails() {
    Run run = Runs.run(NET, optimal(NET, POP, 100), EXACT);

    Verdict verdict = Gate.judge(new Run(run.plan().withGate(List.of(Relation.PAPER)), run.rows()));

    assertThat(Runs.rules(verdict)).containsExactly(Rule.EMPTY_MATRIX);
    assertThat(verdict.violations().get(0).message()).contains("pop>=assignment");
  }

  @Test
  void aBoundIsWeakerThanAProofThatThereIsNoSolution() {
    Run run = Runs.run(TREELESS, optimal(NET, POP, 5), without(NET, ASSIGNMENT, Status.INFEASIBLE));

    assertThat(Runs.rules(Gate.judge(run))).containsExactly(Rule.WEAKER_BOUND);
  }

  @Test
  void aTreeInAnotherRowRefutesInfeasibility() {
    Run run = Runs.run(TREELESS, without(NET, POP_IP, Status.INFEASIBLE), EXACT);

    assertThat(Runs.rules(Gate.judge(run))).containsExactly(Rule.WRONGLY_INFEASIBLE);
  }

  @Test
  void aRelationWithoutBounds() {
    Run run =
        Runs.run(
            TREELESS,
            without(NET, POP, Status.INFEASIBLE),
            without(NET, ASSIGNMENT, Status.INFEASIBLE));

    assertThat(Gate.judge(run).passed()).isTrue();
    assertThat(Gate.warnings(run))
        .containsExactly("Instances that lack an LP bound for pop>=assignment: 1 of 1.");
  }

  @Test
  void anOptimalIntegerRowMustHoldItsProof() {
    for (Row row :
        List.of(
            without(NET, POP_IP, Status.OPTIMAL),
            Runs.row(NET, POP_IP, Status.OPTIMAL, 100, 90, 100, 1))) {
      assertThat(Runs.rules(Gate.judge(Runs.run(NET, row)))).containsExactly(Rule.UNCERTIFIED);
    }
  }

  @Test
  void anIntegerRowThatFoundNothing() {
    Row trivial = Runs.row(NET, POP_IP, Status.TIME_LIMIT, Double.NaN, 0, Double.NaN, 60);

    assertThat(Gate.warnings(Runs.run(NET, trivial, EXACT)))
        .singleElement()
        .asString()
        .contains("no tree and no bound", "1 of 2");
  }

  @Test
  void valuesBelowTheTolerance() {
    Run run = Runs.run(NET, optimal(NET, ASSIGNMENT, 9e-8), optimal(NET, POP, 1e-8), EXACT);

    assertThat(Gate.warnings(run)).singleElement().asString().contains("so small", "2 of 3");
  }

  @Test
  void aRowOutsideThePlan() {
    Run run = new Run(Runs.run(NET, EXACT).plan(), List.of(EXACT, optimal(NET, POP_IP, 110)));

    assertThat(Gate.warnings(run)).singleElement().asString().contains("not in the plan", "1 of 2");
  }
}
