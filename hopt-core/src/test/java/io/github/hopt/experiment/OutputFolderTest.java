package io.github.hopt.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Problem;
import io.github.hopt.problem.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
  private static final PlannedInstance NET = Runs.instance(Problem.HMSTP, 3);

  @TempDir private Path folder;

  @Test
  void oneRunAtATimeHasTheFolder() {
    try (OutputFolder first = OutputFolder.lock(folder)) {
      assertThatThrownBy(() -> OutputFolder.lock(first.path().resolve(".")))
          .hasMessageStartingWith("Another run is writing into");
    }
    OutputFolder.lock(folder).close();
  }

  @Test
  void aFileInTheWayIsNamedAndKept() throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "mine");

    for (Path path : List.of(file, file.resolve("below"))) {
      assertThatThrownBy(() -> OutputFolder.lock(path))
          .isInstanceOf(HoptException.class)
          .hasMessageStartingWith("Cannot write " + path);
    }
    assertThat(file).hasContent("mine");
  }

  @Test
  void resumingKeepsAllButErrorsAndOnlyUnderTheSamePlan() {
    Row stopped = Runs.open(NET, Runs.POP_IP, 1, 2);
    Run run = Runs.run(NET, stopped, Runs.without(NET, Runs.POP, Status.ERROR));
    Plan plan = run.plan();
    Runs.save(run, folder);
    PlannedInstance edited =
        new PlannedInstance(NET.key(), "file", 20, 190, "edited", true, Runs.NONE, Map.of(), 1);

    try (OutputFolder output = OutputFolder.lock(folder)) {
      assertThat(Runs.files(output.path()).finishedRows(with(plan, Runs.settings(60, 8))))
          .isEqualTo(Map.of(stopped.key(), stopped));
      assertThatThrownBy(
              () -> Runs.files(output.path()).finishedRows(with(plan, Runs.settings(90, 2))))
          .hasMessageContaining("timeLimit(...) is 60s in the first and 90s in the second");
      assertThatThrownBy(
              () ->
                  Runs.files(output.path())
                      .finishedRows(Runs.plan(List.of(edited), plan.methods(), Shard.WHOLE)))
          .hasMessageContaining("the digest of net HMSTP H=3");
    }
  }

  @Test
  void treeFilesStayInTheirFolderAndApart() {
    List<String> names =
        List.of(
            "TC40",
            "my links",
            "../../up",
            "a/b",
            "a\\b",
            "a|b",
            "a_b",
            "<script>",
            "::error",
            "..",
            "-rf",
            "con.txt",
            "line\nbreak",
            "Zürich",
            "x".repeat(300),
            "x".repeat(301),
            "\uD835\uDC00".repeat(100));
    try (OutputFolder output = OutputFolder.lock(folder)) {
      List<Path> files =
          names.stream()
              .map(name -> new RowKey(new InstanceKey(name, Problem.HSTP, 3), Method.EXACT))
              .map(row -> output.treeFile(row, "csv"))
              .toList();
      files.forEach(file -> TextFiles.write(file, "x"));

      assertThat(files)
          .doesNotHaveDuplicates()
          .allSatisfy(
              file -> {
                assertThat(file.getParent()).isEqualTo(folder.resolve("trees"));
                assertThat(file.getFileName().toString())
                    .doesNotContainPattern("[<>:|\\\\\n]|^[.-]|^con\\.");
              });
      assertThat(files.get(0)).hasFileName("TC40-HSTP-h3-exact.csv");
      assertThat(files.get(1)).hasFileName("my links-HSTP-h3-exact.csv");
    }
  }

  private static Plan with(Plan plan, Settings settings) {
    return new Plan(
        "", plan.shard(), settings, List.of(), Map.of(), Map.of(), plan.methods(), plan.matrix());
  }
}
