package io.github.hopt.exact;

import static io.github.hopt.exact.ExactSolverTest.PATIENT;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.hopt.io.Generator;
import io.github.hopt.problem.Control;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Problem;
import io.github.hopt.problem.Result;
import io.github.hopt.problem.Status;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StoppingTest {
  private static final Instance TE60 =
      Generator.generate(Generator.Kind.TE, 60, 3).instance(Problem.HMSTP, 4);

  @ParameterizedTest
  @EnumSource
  void stoppedAtAnyPointItHasATreeAndAnIntervalAroundTheOptimum(Problem problem) {
    int cutShort = 0;
    for (long seed = 0; seed < 25; seed++) {
      Instance instance = HardInstances.of(problem, seed, 24);
      AtomicLong polls = new AtomicLong();
      Result full =
          ExactSolver.solve(instance, PATIENT.cancelledBy(() -> polls.incrementAndGet() > 3000));
      for (int part = 0; part < 12 && full.status() == Status.OPTIMAL; part++) {
        AtomicLong left = new AtomicLong(polls.get() * part / 12);
        Result early =
            ExactSolver.solve(instance, PATIENT.cancelledBy(() -> left.decrementAndGet() < 0));

        assertThat(early.tree()).isPresent();
        assertThat(full.value().orElseThrow())
            .as("seed %s, part %s", seed, part)
            .isBetween(early.lower().orElseThrow() - 1e-7, early.upper().orElseThrow() + 1e-7);
        cutShort += early.status() == Status.TIME_LIMIT ? 1 : 0;
      }
    }
    assertThat(cutShort).isGreaterThan(50);
  }

  /** These are large enough for a stop to fall into the middle of a pass over the graph. */
  @Test
  void aPassThatIsGivenUpLeavesTheIntervalValid() {
    Graph centred = Generator.generate(Generator.Kind.TE, 24, 3).graph();
    for (Instance instance :
        List.of(TE60, Instance.builder(centred).spanning().diameter().build(5))) {
      AtomicLong polls = new AtomicLong();
      Result full =
          ExactSolver.solve(instance, PATIENT.cancelledBy(() -> polls.incrementAndGet() < 0));
      for (int part = 1; part < 8; part++) {
        AtomicLong left = new AtomicLong(polls.get() * part / 12);
        Result early =
            ExactSolver.solve(
                instance, PATIENT.cancelledBy(() -> left.decrementAndGet() < 0 && isInAPass()));
        assertThat(early.status()).isEqualTo(Status.TIME_LIMIT);
        assertThat(full.value().orElseThrow())
            .isBetween(early.lower().orElseThrow(), early.upper().orElseThrow());
      }
    }
  }

  private static boolean isInAPass() {
    return StackWalker.getInstance()
        .walk(frames -> frames.anyMatch(frame -> frame.getMethodName().equals("chargeOrAbort")));
  }

  @Test
  void noTimeAtAllStillGivesATree() {
    Result result = ExactSolver.solve(TE60, Control.within(Duration.ZERO));

    assertThat(result.status()).isEqualTo(Status.TIME_LIMIT);
    assertThat(result.tree()).isPresent();
  }

  @Test
  void anInterruptStopsItAndStaysSet() {
    Thread.currentThread().interrupt();
    Result result = ExactSolver.solve(TE60, PATIENT);

    assertThat(Thread.interrupted()).isTrue();
    assertThat(result.status()).isEqualTo(Status.TIME_LIMIT);
  }

  @Test
  void progressOnlyNarrowsAndRepeatsForTheSameSeed() {
    List<Result> first = new ArrayList<>();
    List<Result> second = new ArrayList<>();
    Result result = ExactSolver.solve(TE60, PATIENT.withSeed(5).watchedBy(first::add));
    Result again = ExactSolver.solve(TE60, PATIENT.withSeed(5).watchedBy(second::add));

    assertThat(first).hasSizeGreaterThan(2).map(step -> step.lower().orElseThrow()).isSorted();
    assertThat(first).map(step -> -step.upper().orElseThrow()).isSorted();
    assertThat(first.get(first.size() - 1).status()).isEqualTo(Status.OPTIMAL);
    assertThat(second.toString()).isEqualTo(first.toString());
    assertThat(again.tree().orElseThrow().links()).isEqualTo(result.tree().orElseThrow().links());
  }
}
