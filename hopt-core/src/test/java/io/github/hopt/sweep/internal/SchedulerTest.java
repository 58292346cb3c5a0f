package io.github.hopt.sweep.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SchedulerTest {
  private static final long MEGABYTE = 1 << 20;

  @Test
  void theBusySlotsHaveAllTheCoresBetweenThem() {
    Scheduler scheduler = new Scheduler(8, 3);
    assertThat(IntStream.range(0, 3).map(scheduler::threadsOf)).containsExactly(3, 3, 2);

    scheduler.release(0);
    assertThat(IntStream.of(1, 2).map(scheduler::threadsOf)).containsExactly(4, 4);

    scheduler.release(2);
    assertThat(scheduler.threadsOf(1)).isEqualTo(8);
  }

  @ParameterizedTest
  @CsvSource({"3072, 100, 10", "3072, 100000, 2", "12288, 100000, 8", "300, 100, 2"})
  void theHeapAndTheNetworkDecideHowManyRunAtATime(long megabytes, int nodes, int slots) {
    assertThat(Scheduler.slotsFor(megabytes * MEGABYTE, nodes)).isEqualTo(slots);
  }
}
