package io.github.hopt.maven;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.hopt.experiment.ResultsFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Runs the commands of the nightly workflow itself, on a small matrix. */
@Timeout(600)
class NightlyIT {
  @TempDir private Path folder;
  private BaselineScript script;

  @Test
  void threeShardsMergeIntoTheUnshardedRunAndMeetTheBaseline() throws Exception {
    script = BaselineScript.in(folder);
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
    Files.copy(
        folder.resolve(".github/accepted-changes.txt"), baseline.resolve("accepted-changes.txt"));
    assertThat(merge(true)).doesNotContain("There is no baseline");
    int oneNight = nights(baseline);
    assertThat(nights(merged)).isEqualTo(2 * oneNight);

    Path earlier = baseline.resolve("results.csv");
    Files.writeString(
        earlier,
        Files.readString(earlier)
            .replaceFirst("exact,ip,optimal,\\d+,\\d+,\\d+", "exact,ip,optimal,1,1,1"));
    assertThat(merge(false)).contains("found 1 violation:", "but was 1 in the baseline");
    assertThat(merged.resolve("report.html")).exists();

    script.run("advance", "failure");
    assertThat(merge(false)).as("the night after a failure").contains("but was 1 in the baseline");

    script.accept("The optimum was wrong");
    assertThat(merge(true)).contains("[WARNING] The baseline", "shares no row");
    assertThat(nights(merged)).as("the history").isEqualTo(2 * oneNight);
  }

  @Test
  void theProofsOfTheNightVerifyAndAFalseOneFailsTheBuild() throws Exception {
    Workflow job = Workflow.job("nightly.yml", "proofs");
    MavenRun.expect(true, folder, job.mavenArguments("prove", Map.of("ORIGINALS", "TE8")));

    List<String> verify = List.of("hopt:verify", "-Dhopt.proofs=target/optima");
    assertThat(
            MavenRun.expect(true, folder, verify)
                .lines()
                .filter(line -> line.matches(".*verified: (\\d+) <= optimum <= \\1")))
        .hasSize(18);
    Files.writeString(folder.resolve("target/optima/proofs/empty.proof"), "hopt-proof 1");
    assertThat(MavenRun.expect(false, folder, verify)).contains("empty.proof: not verified");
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
    MavenRun.expect(
        true, workspace, Workflow.job("nightly.yml", "shard").mavenArguments("solve", variables));
  }

  private String merge(boolean success) throws Exception {
    String required = script.run("prepare").replace("required=", "");
    List<String> arguments =
        Workflow.job("nightly.yml", "report").mavenArguments("merge", Map.of("REQUIRED", required));
    return MavenRun.expect(success, folder, arguments);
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
