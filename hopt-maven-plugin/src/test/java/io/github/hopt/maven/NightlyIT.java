package io.github.hopt.maven;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.hopt.experiment.ResultsFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.yaml.snakeyaml.Yaml;

/** Runs the commands of the nightly workflow itself, on a small matrix. */
@Timeout(600)
class NightlyIT {
  private static final Path WORKFLOW = Path.of("../.github/workflows/nightly.yml");
  private static final Pattern VARIABLE = Pattern.compile("\\$(\\w+)");

  @TempDir private Path folder;

  @Test
  void threeShardsMergeIntoTheUnshardedRunAndMeetTheBaseline() throws Exception {
    Path merged = folder.resolve("target/hopt");
    Path baseline = folder.resolve("baseline");
    Path whole = Files.createDirectory(folder.resolve("whole"));
    solve(whole, 1, 1);
    for (int shard = 1; shard <= 3; shard++) {
      solve(folder, shard, 3);
    }

    assertThat(merge(true)).as("the first night").contains("There is no baseline");
    assertThat(answers(merged)).hasSize(20).isEqualTo(answers(whole.resolve("shards/shard-1")));
    assertThat(merged.resolve("trees").toFile().list()).hasSize(12);

    // The unsharded run stands in for the night before.
    Files.move(whole.resolve("shards/shard-1"), baseline);
    assertThat(merge(true)).doesNotContain("There is no baseline");
    assertThat(nights(merged)).isEqualTo(2 * nights(baseline));

    Path earlier = baseline.resolve("results.csv");
    Files.writeString(
        earlier,
        Files.readString(earlier)
            .replaceFirst("exact,ip,optimal,\\d+,\\d+,\\d+", "exact,ip,optimal,1,1,1"));
    assertThat(merge(false)).contains("found 1 violation:", "but was 1 in the baseline");
    assertThat(merged.resolve("report.html")).exists();
  }

  private static void solve(Path workspace, int shard, int shards) throws Exception {
    Map<String, String> variables =
        Map.of(
            "GRAPHS",
            "TE8",
            "HOPS",
            "2,3",
            "TIME_LIMIT",
            "",
            "SHARD",
            "" + shard,
            "SHARDS",
            "" + shards);
    MavenRun.expect(true, workspace, arguments("shard", "solve", variables));
  }

  private String merge(boolean success) throws Exception {
    return MavenRun.expect(success, folder, arguments("report", "merge", Map.of()));
  }

  /** A step's arguments to Maven, as the shell would pass them. */
  private static List<String> arguments(String job, String step, Map<String, String> variables)
      throws IOException {
    Map<String, Map<String, Map<String, List<Map<String, Object>>>>> workflow =
        new Yaml().load(Files.readString(WORKFLOW));
    Object command =
        workflow.get("jobs").get(job).get("steps").stream()
            .filter(each -> step.equals(each.get("id")))
            .findFirst()
            .orElseThrow()
            .get("run");
    String expanded =
        VARIABLE.matcher(command.toString()).replaceAll(name -> variables.get(name.group(1)));
    List<String> words = List.of(expanded.replace("\"", "").split("\\s+"));
    assertThat(words).startsWith("mvn");
    return words.subList(1, words.size());
  }

  private static List<List<Object>> answers(Path output) {
    return ResultsFile.read(output.resolve("results.csv")).stream()
        .map(row -> List.<Object>of(row.key(), row.status(), row.value(), row.lower(), row.upper()))
        .toList();
  }

  /** Grows by the same number of lines each night. */
  private static int nights(Path output) throws IOException {
    return Files.readAllLines(output.resolve("history.csv")).size() - 1;
  }
}
