package io.github.hopt.experiment;

import static io.github.hopt.experiment.Runs.ASSIGNMENT;
import static io.github.hopt.experiment.Runs.NONE;
import static io.github.hopt.experiment.Runs.POP;
import static io.github.hopt.experiment.Runs.POP_IP;
import static io.github.hopt.experiment.Runs.open;
import static io.github.hopt.experiment.Runs.optimal;
import static io.github.hopt.experiment.Runs.without;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.hopt.problem.Problem;
import io.github.hopt.problem.Status;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GateTest {
  private static final PlannedInstance PLAIN = Runs.instance(Problem.HMSTP, 3);

  @ParameterizedTest
  @CsvSource({
    "HMSTP, 100, 100, TIE",
    "HMSTP, 0, 0, TIE",
    "HMSTP, 100, 99.99999, TIE",
    "HMSTP, 1e12, 999999999999.9, TIE",
    "HMSTP, 100, 101, STRONGER",
    "HSTP, 100, 99.999, WEAKER",
    "STPRBH, 100, 100, TIE",
    "STPRBH, 100, 99, STRONGER",
    "STPRBH, 100, 100.001, WEAKER"
  })
  void failsOnlyWherePopIsStrictlyWeaker(
      Problem problem, double assignment, double pop, Strength expected) {
    PlannedInstance instance = Runs.instance(problem, 3);
    Run run =
        Runs.run(instance, optimal(instance, ASSIGNMENT, assignment), optimal(instance, POP, pop));

    assertThat(run.comparisons().get(0).strength(Relation.PAPER)).isEqualTo(expected);
    assertThat(Runs.rules(Gate.judge(run)))
        .isEqualTo(expected == Strength.WEAKER ? List.of(Rule.WEAKER_BOUND) : List.of());
  }

  @Test
  void aViolationNamesInstanceBothValuesAndTolerance() {
    Run run = Runs.run(PLAIN, optimal(PLAIN, ASSIGNMENT, 318), optimal(PLAIN, POP, 311.5));

    Violation violation = Gate.judge(run).violations().get(0);

    assertThat(violation.message())
        .isEqualTo(
            "net HMSTP H=3 (file): the pop bound 311.5 is below the assignment bound 318,"
                + " which breaks pop>=assignment (tolerance 0.000318).");
    assertThat(violation.value()).hasValue(311.5);
    assertThat(violation.reference()).hasValue(318);
  }

  @ParameterizedTest
  @CsvSource({
    "HMSTP, 100, true", "HMSTP, 99, true", "HMSTP, 100.01, false",
    "STPRBH, 100, true", "STPRBH, 101, true", "STPRBH, 99.99, false"
  })
  void noBoundMayCutOffTheOptimum(Problem problem, double bound, boolean passes) {
    List<Rule> expected = passes ? List.of() : List.of(Rule.BOUND_BEYOND_OPTIMUM);
    PlannedInstance known = withOptimum(problem, 100);
    PlannedInstance unknown = Runs.instance(problem, 3);
    Row stopped =
        problem.maximizes() ? open(unknown, POP_IP, 100, 120) : open(unknown, POP_IP, 80, 100);

    assertThat(broken(known, optimal(known, POP, bound))).isEqualTo(expected);
    assertThat(broken(unknown, optimal(unknown, POP, bound), stopped)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "311.333333, true",
    "311.335, true",
    "311.325, true",
    "311.34, false",
    "311.32, false"
  })
  void boundsMustEqualThePapersUpToItsRounding(double bound, boolean passes) {
    PlannedInstance instance = published(311.33, 380, 390);

    assertThat(broken(instance, optimal(instance, POP, bound)))
        .isEqualTo(passes ? List.of() : List.of(Rule.PUBLISHED_BOUND));
  }

  @Test
  void integerRowsMustMeetThePublishedInterval() {
    PlannedInstance instance = published(311.33, 380, 390);

    assertThat(broken(instance, optimal(instance, Method.EXACT, 380))).isEmpty();
    assertThat(broken(instance, open(instance, POP_IP, 390, 400))).isEmpty();
    assertThat(broken(instance, optimal(instance, Method.EXACT, 379)))
        .containsExactly(Rule.PUBLISHED_INTERVAL);
    assertThat(broken(instance, open(instance, POP_IP, 391, 400)))
        .containsExactly(Rule.PUBLISHED_INTERVAL);
  }

  @Test
  void integerRowsMustHoldTheKnownOptimum() {
    PlannedInstance instance = withOptimum(Problem.HSTP, 10_000_000);

    assertThat(broken(instance, open(instance, POP_IP, 9e6, 1e7))).isEmpty();
    assertThat(broken(instance, optimal(instance, POP_IP, 10_000_001)))
        .containsExactly(Rule.KNOWN_OPTIMUM);
  }

  @Test
  void integerRowsMustAgreeWithEachOther() {
    Row exact = optimal(PLAIN, Method.EXACT, 100);

    assertThat(broken(PLAIN, exact, open(PLAIN, POP_IP, 100, 110))).isEmpty();
    assertThat(broken(PLAIN, exact, without(PLAIN, POP_IP, Status.TIME_LIMIT))).isEmpty();
    assertThat(broken(PLAIN, exact, open(PLAIN, POP_IP, 101, 110)))
        .containsExactly(Rule.DISJOINT_INTERVALS);
  }

  @Test
  void everyLpMustBeThereAndCertified() {
    Plan plan = Runs.plan(List.of(PLAIN), List.of(ASSIGNMENT, POP), Shard.WHOLE);

    assertThat(Runs.rules(Gate.judge(new Run(plan, List.of(optimal(PLAIN, POP, 1))))))
        .containsExactly(Rule.MISSING_ROW);
    assertThat(broken(PLAIN, without(PLAIN, POP, Status.ERROR))).containsExactly(Rule.ERROR_ROW);
    assertThat(broken(PLAIN, without(PLAIN, POP_IP, Status.ERROR))).containsExactly(Rule.ERROR_ROW);
    assertThat(broken(PLAIN, without(PLAIN, POP, Status.TIME_LIMIT)))
        .containsExactly(Rule.UNCERTIFIED);
    assertThat(broken(PLAIN, without(PLAIN, POP, Status.OPTIMAL)))
        .containsExactly(Rule.UNCERTIFIED);
    assertThat(broken(PLAIN, Runs.row(PLAIN, POP, Status.OPTIMAL, 100, 99, 100, 1)))
        .containsExactly(Rule.UNCERTIFIED);
  }

  @Test
  void infeasibleIsRightOnlyWhereNoTreeExists() {
    PlannedInstance treeless =
        new PlannedInstance(PLAIN.key(), "file", 20, 190, "00ff", false, NONE, Map.of(), 1);
    Row infeasible = without(PLAIN, POP, Status.INFEASIBLE);

    assertThat(broken(treeless, infeasible, optimal(PLAIN, ASSIGNMENT, 5))).isEmpty();
    assertThat(broken(PLAIN, infeasible)).containsExactly(Rule.WRONGLY_INFEASIBLE);
  }

  @Test
  void anEmptyMatrixFailsButAnEmptyShardDoesNot() {
    Plan empty = Runs.plan(List.of(), List.of(POP), Shard.WHOLE);
    Plan spareShard = Runs.plan(List.of(PLAIN), List.of(POP), new Shard(2, 2));

    assertThat(Runs.rules(Gate.judge(new Run(empty, List.of()))))
        .containsExactly(Rule.EMPTY_MATRIX);
    assertThat(Gate.judge(new Run(spareShard, List.of())).passed()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"HMSTP, 90", "STPRBH, 110"})
  void theGapIsPositiveInBothDirections(Problem problem, double bound) {
    PlannedInstance instance = withOptimum(problem, 100);

    assertThat(new Comparison(instance, List.of(optimal(instance, POP, bound))).lpGap("pop"))
        .hasValueCloseTo(0.1, within(1e-12));
  }

  private static List<Rule> broken(PlannedInstance instance, Row... rows) {
    return Runs.rules(Gate.judge(Runs.run(instance, rows)));
  }

  private static PlannedInstance withOptimum(Problem problem, double optimum) {
    return Runs.instance(new InstanceKey("net", problem, 3), OptionalDouble.of(optimum), Map.of());
  }

  private static PlannedInstance published(double bound, double lower, double upper) {
    Published figures =
        new Published(
            OptionalDouble.of(bound), OptionalDouble.of(lower), OptionalDouble.of(upper), NONE);
    return Runs.instance(PLAIN.key(), NONE, Map.of("pop", figures));
  }
}
