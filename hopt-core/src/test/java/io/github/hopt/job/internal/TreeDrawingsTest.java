package io.github.hopt.job.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.hopt.experiment.Row;
import io.github.hopt.job.internal.frontend.Goal;
import io.github.hopt.job.internal.frontend.JobOutcome;
import io.github.hopt.job.internal.frontend.JobOutcome.Ending;
import io.github.hopt.job.internal.frontend.Setting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TreeDrawingsTest {
  @TempDir private Path folder;

  @Test
  void aSolveInDegreesWritesThePageAndGeoJsonAndTheNextRunClearsThem() throws IOException {
    Files.writeString(folder.resolve("sites.csv"), "name,lat,lon\nA,47,8\nB,47.1,8\nC,47.2,8.25\n");
    RecordingFrontEnd frontEnd =
        new RecordingFrontEnd(folder).with(Setting.INPUT, "sites.csv").with(Setting.HOPS, "1,2");

    Path output = frontEnd.run(Goal.SOLVE).folder();

    Path page = output.resolve("trees.html");
    Path geoJson = output.resolve("trees/sites-HMSTP-h2-exact.geojson");
    assertThat(frontEnd.lines).contains("To see them, open " + page);
    assertThat(Files.readString(page)).contains("\"degrees\":true", "\"limit\":1,", "\"limit\":2,");
    assertThat(Files.readString(geoJson)).contains("[[8.0,47.1],[8.25,47.2]]");

    Path own = Files.writeString(output.resolve("trees/mine.geojson"), "{}");
    frontEnd.with(Setting.GRAPHS, "sites.csv").with(Setting.MODELS, "exact").run(Goal.BENCHMARK);

    assertThat(page).doesNotExist();
    assertThat(geoJson).doesNotExist();
    assertThat(own).exists();
  }

  @Test
  void aPictureThatFailsCostsNoRow() throws IOException {
    Files.writeString(folder.resolve("sites.csv"), "name,x,y\nA,470,8\nB,471,8\nC,472,9\n");
    Path trees = folder.resolve("target/hopt/trees");
    RecordingFrontEnd frontEnd =
        new RecordingFrontEnd(folder).with(Setting.INPUT, "sites.csv").with(Setting.HOPS, "1,2");
    // A folder that is not empty takes the first picture's place.
    frontEnd.whenARowRuns =
        () -> trees.resolve("sites-HMSTP-h1-exact.svg/in the way").toFile().mkdirs();

    JobOutcome outcome = frontEnd.run(Goal.SOLVE);

    assertThat(outcome.ending()).isEqualTo(Ending.DONE);
    assertThat(outcome.rows()).hasSize(2).allMatch(Row::solved);
    assertThat(frontEnd.lines).filteredOn(line -> line.startsWith("Cannot draw")).hasSize(1);
    assertThat(trees.resolve("sites-HMSTP-h1-exact.csv")).isNotEmptyFile();
    assertThat(trees.resolve("sites-HMSTP-h2-exact.svg")).isNotEmptyFile();
    assertThat(trees.resolve("sites-HMSTP-h2-exact.geojson")).as("without degrees").doesNotExist();
  }
}
