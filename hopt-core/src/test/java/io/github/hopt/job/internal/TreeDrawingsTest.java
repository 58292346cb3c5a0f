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
import java.util.List;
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
    assertThat(frontEnd.lines)
        .anyMatch(line -> line.endsWith("h1-exact.csv"))
        .anyMatch(line -> line.endsWith("h2-exact.csv, .svg"));
    assertThat(trees.resolve("sites-HMSTP-h1-exact.csv")).isNotEmptyFile();
    assertThat(trees.resolve("sites-HMSTP-h2-exact.svg")).isNotEmptyFile();
    assertThat(trees.resolve("sites-HMSTP-h2-exact.geojson")).as("without degrees").doesNotExist();
  }

  @Test
  void theLogRoundsAndEndsWithExactlyTheFilesThatWereWritten() throws IOException {
    Files.writeString(folder.resolve("sites.csv"), "name,lat,lon\nA,47,8\nB,47.1,8\nC,47.2,8.25\n");
    RecordingFrontEnd frontEnd =
        new RecordingFrontEnd(folder).with(Setting.INPUT, "sites.csv").with(Setting.HOPS, "0,2");

    JobOutcome outcome = frontEnd.run(Goal.SOLVE);

    Path output = outcome.folder();
    assertThat(frontEnd.lines)
        .anyMatch(line -> line.contains("cost 33.05, bound 33.05"))
        .noneMatch(line -> line.matches(".*33\\.\\d{3}.*"));
    assertThat(output.resolve("results.csv")).content().containsPattern(",33\\.0\\d{9}");
    List<String> last =
        frontEnd.lines.subList(
            frontEnd.lines.indexOf("Written to " + output + ":") + 1, frontEnd.lines.size());
    assertThat(last).hasSize(3);
    assertThat(last.get(0).strip().split(", "))
        .containsExactlyInAnyOrder(
            output.toFile().list((parent, name) -> !name.equals("trees") && !name.startsWith(".")));
    assertThat(last.get(1))
        .isEqualTo("  " + Path.of("trees", "sites-HMSTP-h2-exact.csv") + ", .svg, .geojson");
    assertThat(output.resolve("trees").toFile().list()).hasSize(3);
  }

  @Test
  void aPictureOfASpanningTreeThatSkipsSitesSaysSoAndHasTheUnit() throws IOException {
    Files.writeString(folder.resolve("net.csv"), "from,to,cost (EUR)\nA,B,2\nB,C,3\n");

    Path output =
        new RecordingFrontEnd(folder)
            .with(Setting.INPUT, "net.csv")
            .with(Setting.HOPS, "1")
            .with(Setting.UNREACHABLE, "skip")
            .run(Goal.SOLVE)
            .folder();

    assertThat(output.resolve("trees/net-HMSTP-h1-exact.svg"))
        .content()
        .contains("<title>net: tree to all nodes within reach, hop limit 1</title>", "Cost 2 EUR");
  }
}
