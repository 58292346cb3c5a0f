package io.github.hopt.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.hopt.problem.Problem;
import io.github.hopt.problem.Status;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ProgressTest {
  private final List<PlannedInstance> instances =
      IntStream.of(1, 3, 5, 19).mapToObj(hops -> Runs.instance(Problem.HMSTP, hops)).toList();
  private final Plan plan = Runs.plan(instances, List.of(Runs.POP), Shard.WHOLE);
  private long nanos;
  private final Progress progress = new Progress(plan, plan.rowKeys(), () -> nanos);

  @Test
  void theTimeLeftGrowsWithSizeUpToTheLimit() {
    // The others are 2, 3 and 10 times as large: 20 + 30 + 60 (the limit) seconds on two threads.
    assertThat(progress.finished(row(0, 10)))
        .contains("[1/4] net HMSTP H=1 pop lp (file): 7 in 10 s; about 55 s left");
  }

  @Test
  void quickRowsGetALineASecondAndTheLastAlways() {
    assertThat(progress.finished(row(0, 0.01))).isEmpty();
    nanos += 1_500_000_000;
    assertThat(progress.finished(row(1, 0.01))).isPresent();
    assertThat(progress.finished(row(2, 0.01))).isEmpty();
    assertThat(progress.finished(row(3, 0.01)))
        .contains("[4/4] net HMSTP H=19 pop lp (file): 7 in 0.01 s");
  }

  private Row row(int index, double seconds) {
    return Runs.row(instances.get(index), Runs.POP, Status.OPTIMAL, 7, 7, 7, seconds);
  }
}
