package io.github.hopt.job.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.hopt.job.internal.frontend.Goal;
import io.github.hopt.job.internal.frontend.JobOutcome;
import io.github.hopt.job.internal.frontend.Setting;
import io.github.hopt.testing.ReferenceData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The settings for reading, as the goals and the command give them. */
class ReadingJobTest {
  @TempDir private Path folder;

  @Test
  void theUndergroundIsSolvedFromItsTwoFilesByStationName() {
    RecordingFrontEnd frontEnd =
        new RecordingFrontEnd(folder)
            .with(Setting.INPUT, ReferenceData.path("networks/tube_connections.csv").toString())
            .with(Setting.NODES, ReferenceData.path("networks/tube_stations.csv").toString())
            .with(Setting.COLUMNS, "cost=time")
            .with(Setting.ROOT, "Bank")
            .with(Setting.HOPS, "21")
            .with(Setting.TIME_LIMIT, "10m");

    assertThat(value(frontEnd.run(Goal.SOLVE))).isEqualTo(670);
    assertThat(String.join("\n", frontEnd.lines))
        .contains("302 nodes and 349 links", "cost 'time'", "key 'id', name 'name'", "'Bank'");
  }

  @Test
  void aBenchmarkTakesMastsAndARangeAndSaysWhatItRead() throws IOException {
    Files.writeString(folder.resolve("masts.csv"), "name,e,n\nA,0,0\nB,3,4\nC,6,8\n");
    RecordingFrontEnd frontEnd =
        new RecordingFrontEnd(folder)
            .with(Setting.GRAPHS, "masts.csv")
            .with(Setting.COLUMNS, "x=e,y=n")
            .with(Setting.RANGE, "5")
            .with(Setting.LINK_COST, "7")
            .with(Setting.MODELS, "exact")
            .with(Setting.PROBLEMS, "HMSTP")
            .with(Setting.HOPS, "2");

    assertThat(value(frontEnd.run(Goal.BENCHMARK))).isEqualTo(14);
    assertThat(String.join("\n", frontEnd.lines))
        .contains("a table of points: 3 nodes and 2 links", "Each link costs 7.");
  }

  @Test
  void aRangeWithAUnitIsRefused() {
    RecordingFrontEnd frontEnd =
        new RecordingFrontEnd(folder)
            .with(Setting.INPUT, "TE20")
            .with(Setting.HOPS, "2")
            .with(Setting.RANGE, "5km");

    assertThatThrownBy(() -> frontEnd.run(Goal.EXPORT))
        .hasMessageContainingAll("range(...)", "without a unit");
  }

  private static double value(JobOutcome outcome) {
    return outcome.rows().get(0).value().orElseThrow();
  }
}
