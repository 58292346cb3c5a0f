package io.github.hopt.experiment;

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
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BaselineTest {
  private static final PlannedInstance NET = Runs.instance(Problem.HMSTP, 3);
  private static final Path FILE = Path.of("results.csv");

  @Test
  void aFigureThatMovedEitherWayIsOneViolation() {
    for (Method method : List.of(POP, POP_IP)) {
      Row before = optimal(NET, method, 100);
      assertThat(broken(before, optimal(NET, method, 100 + 1e-10))).isEmpty();
      assertThat(broken(before, optimal(NET, method, 101))).containsExactly(Rule.BASELINE_MOVED);
      assertThat(broken(before, optimal(NET, method, 99))).containsExactly(Rule.BASELINE_MOVED);
    }
  }

  @Test
  void aRowThatIsNoLongerSolvedIsOneViolation() {
    assertThat(broken(optimal(NET, POP_IP, 100), open(NET, POP_IP, 90, 105)))
        .containsExactly(Rule.BASELINE_UNSOLVED);
    assertThat(broken(optimal(NET, POP, 100), without(NET, POP, Status.ERROR)))
        .containsExactly(Rule.ERROR_ROW);
  }

  @Test
  void anOpenRowMayChangeWithinItsInterval() {
    Row before = open(NET, POP_IP, 90, 110);

    assertThat(broken(before, open(NET, POP_IP, 80, 120))).isEmpty();
    assertThat(broken(before, optimal(NET, POP_IP, 100))).isEmpty();
    assertThat(broken(before, optimal(NET, POP_IP, 111))).containsExactly(Rule.BASELINE_MOVED);
  }

  @Test
  void anotherGraphOfTheSameNameIsNotCompared() {
    PlannedInstance namesake =
        new PlannedInstance(NET.key(), "file", 20, 190, "other", true, NONE, Map.of(), 1);

    Verdict verdict = judge(optimal(namesake, POP, 50), optimal(NET, POP, 100), NONE);

    assertThat(verdict.passed()).isTrue();
    assertThat(verdict.baseline().orElseThrow().differentGraphs()).containsExactly("net");
    assertThat(verdict.baseline().orElseThrow().comparedRows()).isZero();
  }

  @Test
  void aSlowdownFailsOnlyPastTheUsersThreshold() {
    Row fast = Runs.row(NET, POP, Status.OPTIMAL, 1, 1, 1, 2);
    Row slow = Runs.row(NET, POP, Status.OPTIMAL, 1, 1, 1, 6);

    Verdict unlimited = judge(fast, slow, NONE);

    assertThat(unlimited.passed()).isTrue();
    assertThat(unlimited.baseline().orElseThrow().slowdown()).hasValueCloseTo(3.0, within(1e-9));
    assertThat(judge(fast, slow, OptionalDouble.of(3.1)).passed()).isTrue();
    assertThat(judge(slow, fast, OptionalDouble.of(1)).passed()).isTrue();
    assertThat(Runs.rules(judge(fast, slow, OptionalDouble.of(2.9))))
        .containsExactly(Rule.SLOWDOWN);
  }

  @Test
  void theMeanIsShiftedAndGeometric() {
    // The square root of (0 + 0.1) * (9.9 + 0.1) is 1.
    assertThat(ShiftedMean.of(DoubleStream.of(0, 9.9))).hasValueCloseTo(0.9, within(1e-12));
    assertThat(ShiftedMean.of(DoubleStream.empty())).isEmpty();
  }

  @Test
  void isReadFromAFileOrItsFolder(@TempDir Path folder) {
    assertThat(Baseline.read(folder, NONE)).isEmpty();
    Runs.save(Runs.run(NET, optimal(NET, POP, 100)), folder);

    for (Path path : List.of(folder, folder.resolve("results.csv"))) {
      Baseline baseline = Baseline.read(path, NONE).orElseThrow();
      assertThat(baseline.changes(Runs.run(NET, optimal(NET, POP, 99))))
          .extracting(Violation::message)
          .containsExactly(
              "net HMSTP H=3 (file): pop lp is 99, but was 100 in the baseline (tolerance 0.0001).");
    }
  }

  private static List<Rule> broken(Row before, Row now) {
    return Runs.rules(judge(before, now, NONE));
  }

  private static Verdict judge(Row before, Row now, OptionalDouble maxSlowdown) {
    return Gate.judge(Runs.run(NET, now), new Baseline(FILE, List.of(before), maxSlowdown));
  }
}
