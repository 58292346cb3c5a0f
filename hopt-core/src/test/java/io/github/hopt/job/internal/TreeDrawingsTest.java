package io.github.hopt.job.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.hopt.job.internal.frontend.Goal;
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
}
