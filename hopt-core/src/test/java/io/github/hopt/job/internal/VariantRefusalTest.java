package io.github.hopt.job.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.hopt.job.internal.frontend.Goal;
import io.github.hopt.job.internal.frontend.JobOutcome;
import io.github.hopt.job.internal.frontend.JobOutcome.Ending;
import io.github.hopt.job.internal.frontend.Setting;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code benchmark} and {@code export} say of a variant that a formulation cannot take. */
class VariantRefusalTest {
  @TempDir private Path folder;

  @Test
  void aBenchmarkStopsBeforeItWritesAnything() {
    RecordingFrontEnd frontEnd =
        new RecordingFrontEnd(folder).with(Setting.GRAPHS, "TE20").with(Setting.DIAMETER, "4");

    assertThatThrownBy(() -> frontEnd.run(Goal.BENCHMARK))
        .hasMessageContainingAll("TE20", "the variant diameter", "'exact'");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void anExportSaysItOnceForAllHopLimits() {
    JobOutcome outcome =
        new RecordingFrontEnd(folder)
            .with(Setting.INPUT, "TE20")
            .with(Setting.ANY_ROOT, "true")
            .with(Setting.HOPS, "2..4")
            .with(Setting.MODELS, "pop")
            .run(Goal.EXPORT);

    assertThat(outcome.ending()).isEqualTo(Ending.BAD_INPUT);
    assertThat(outcome.message()).containsOnlyOnce("'pop' does not handle the variant any-root");
    assertThat(outcome.files()).isEmpty();
  }
}
