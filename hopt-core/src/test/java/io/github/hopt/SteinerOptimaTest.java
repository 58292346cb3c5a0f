package io.github.hopt;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.hopt.problem.Result;
import io.github.hopt.problem.Status;
import io.github.hopt.testing.ReferenceData;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** A hop limit that cannot bind leaves the plain Steiner problem, whose optima are published. */
class SteinerOptimaTest {
  private static final Pattern CHOSEN =
      Pattern.compile(
          "steinlib/(b\\d+|c01|c05|d01|berlin52|brasil58|p455"
              + "|antiwheel5|design432|oddcycle3|oddwheel3|se03)\\.|/steinb|/track1");

  @TestFactory
  Stream<DynamicTest> filesGiveThePublishedOptima() throws IOException {
    List<String> rows =
        Files.readAllLines(ReferenceData.path("formats/steiner-optima.csv")).stream()
            .filter(CHOSEN.asPredicate())
            .toList();
    assertThat(rows).hasSize(35);
    return rows.stream().map(row -> DynamicTest.dynamicTest(row, () -> check(row.split(",", -1))));
  }

  private static void check(String[] fileAndOptimum) {
    Result result = Hopt.read(ReferenceData.path("formats/" + fileAndOptimum[0])).solve(1000);

    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.value()).hasValue(Double.parseDouble(fileAndOptimum[1]));
  }
}
