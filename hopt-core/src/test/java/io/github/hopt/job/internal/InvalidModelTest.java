package io.github.hopt.job.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.hopt.Hopt;
import io.github.hopt.experiment.Violation;
import io.github.hopt.job.internal.frontend.Goal;
import io.github.hopt.job.internal.frontend.JobOutcome;
import io.github.hopt.job.internal.frontend.JobOutcome.Ending;
import io.github.hopt.job.internal.frontend.Setting;
import io.github.hopt.refutation.internal.WrongModels;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(300)
class InvalidModelTest {
  @TempDir private Path folder;

  private ClassLoader before;

  @BeforeEach
  void offerTheWrongModels() throws IOException {
    before = WrongModels.offer(folder);
  }

  @AfterEach
  void restore() {
    Thread.currentThread().setContextClassLoader(before);
  }

  @Test
  void itFailsTheGateAndEveryLaterReportAndItsInstanceRefutesItAgain() {
    JobOutcome outcome = call("four-links,exact").run(Goal.BENCHMARK);

    assertThat(outcome.ending()).isEqualTo(Ending.FAILED);
    assertThat(outcome.violations())
        .extracting(Violation::message)
        .singleElement()
        .asString()
        .contains("four-links is invalid", "6 nodes");
    assertThat(call("").run(Goal.REPORT).violations()).isEqualTo(outcome.violations());

    JobOutcome again =
        call("four-links").with(Setting.INPUT, "out/counterexample.stp").run(Goal.REFUTE);
    assertThat(again.message()).contains("four-links is invalid");
    assertThat(folder.resolve("out/counterexample.stp")).as("an input").exists();
  }

  @Test
  void theCheckCanBeTurnedOff() {
    assertThat(
            call("four-links").with(Setting.CHECK_VALIDITY, "false").run(Goal.BENCHMARK).ending())
        .isEqualTo(Ending.DONE);
  }

  @Test
  void aValidModelPassesThoughItHandlesOnlySomeOfTheSmallInstances() {
    RecordingFrontEnd frontEnd = call("complete-only");

    assertThat(frontEnd.run(Goal.BENCHMARK).ending()).isEqualTo(Ending.DONE);
    assertThat(frontEnd.lines)
        .anyMatch(line -> line.startsWith("complete-only was valid on"))
        .anyMatch(line -> line.contains("Passed over"));
    assertThat(folder.resolve("out/summary.md")).content().contains("was not checked in full");
  }

  @Test
  void theLibraryRefutesIt() {
    assertThat(Hopt.refute("none", Duration.ofMinutes(2), "four-links").orElseThrow().description())
        .contains("6 nodes");
  }

  private RecordingFrontEnd call(String models) {
    RecordingFrontEnd frontEnd =
        new RecordingFrontEnd(folder)
            .with(Setting.GRAPHS, "TE8")
            .with(Setting.HOPS, "4")
            .with(Setting.PROBLEMS, "HMSTP")
            .with(Setting.MODELS, models)
            .with(Setting.OUTPUT, "out");
    frontEnd.classPath.add(folder);
    return frontEnd;
  }
}
