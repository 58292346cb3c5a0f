package io.github.hopt.maven;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.hopt.experiment.ResultsFile;
import io.github.hopt.experiment.Row;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(300)
class InterruptionIT {
  @TempDir private Path folder;

  @Test
  void killingMavenEndsTheWorkerAndLosesNoFinishedRow() throws Exception {
    Path temp = Files.createDirectory(folder.resolve("temp"));
    Path results = folder.resolve("target/hopt/results.csv");
    // The small graph's row is done at once. The large one's would take hours.
    List<String> arguments =
        List.of(
            "hopt:benchmark",
            "-Dhopt.graphs=TC5,TE80",
            "-Dhopt.problems=HMSTP",
            "-Dhopt.hops=5",
            "-Dhopt.models=assignment",
            "-Dhopt.stages=ip",
            "-Dhopt.timeLimit=1h",
            "-Dhopt.threads=1",
            "-Dhopt.resume=true",
            "-Djava.io.tmpdir=" + temp);

    List<Row> finished;
    try (MavenRun first = new MavenRun(folder, arguments)) {
      while (!Files.exists(results) || ResultsFile.read(results).isEmpty()) {
        first.awaitLog("Rows to solve: 2");
        Thread.sleep(50);
      }
      finished = ResultsFile.read(results);
      assertThat(MavenRun.expect(false, folder, arguments)).contains("Another run is writing into");
      assertThat(runFolders(temp)).hasSize(1);

      endMaven(first, ProcessHandle::destroyForcibly);
    }
    assertThat(ResultsFile.read(results)).isEqualTo(finished);
    if (File.separatorChar == '/') {
      // Windows cannot delete a library in use; there the next run sweeps up.
      assertThat(runFolders(temp)).isEmpty();
    }

    try (MavenRun second = new MavenRun(folder, arguments)) {
      second.awaitLog("Resuming: 1 of 2 rows are kept.");
      assertThat(runFolders(temp)).hasSize(1);

      endMaven(second, ProcessHandle::destroy);
    }
    assertThat(ResultsFile.read(results)).isEqualTo(finished);
    assertThat(runFolders(temp)).hasSizeLessThan(File.separatorChar == '/' ? 1 : 2);
  }

  /** Returns once Maven and its worker are gone. */
  private static void endMaven(MavenRun run, Consumer<ProcessHandle> signal) throws Exception {
    ProcessHandle worker = run.worker();
    ProcessHandle maven = worker.parent().orElseThrow();
    try {
      signal.accept(maven);
      while (MavenRun.isJava(maven) || MavenRun.isJava(worker)) {
        Thread.sleep(50);
      }
    } finally {
      worker.destroyForcibly();
    }
  }

  private static List<Path> runFolders(Path temp) throws IOException {
    try (Stream<Path> files = Files.list(temp)) {
      return files.filter(file -> file.getFileName().toString().startsWith("hopt-")).toList();
    }
  }
}
