package io.github.hopt.exact.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class GranularityTest {
  @Test
  void findsTheLargestCommonStep() {
    assertThat(step(30, 0, 45)).isEqualTo(15);
    assertThat(step(0.1, 0.25)).isEqualTo(0.05);
    assertThat(step(1e9, 1)).isEqualTo(1);
  }

  @Test
  void findsNoneWhereRoundingABoundWouldBeWrong() {
    assertThat(step(1, Math.sqrt(2))).isZero();
    assertThat(step(1, 1.0000001)).isZero();
  }

  private static double step(double... amounts) {
    return Granularity.of(amounts.length, index -> amounts[index]);
  }
}
