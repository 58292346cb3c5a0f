package io.github.hopt.job.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.hopt.experiment.TextFiles;
import io.github.hopt.job.internal.frontend.Goal;
import io.github.hopt.job.internal.frontend.JobOutcome.Ending;
import io.github.hopt.job.internal.frontend.Setting;
import io.github.hopt.problem.HoptException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** hopt replaces or deletes only what it wrote, and never an input. */
@Timeout(300)
class UsersFilesTest {
  private static final String LINKS = "from,to,cost\na,b,1\nb,c,2\na,c,5\n";

  @TempDir private Path folder;

  @BeforeEach
  void writeNetwork() {
    write("links.csv", LINKS);
  }

  @ParameterizedTest
  @CsvSource({
    "SOLVE, results.csv",
    "SOLVE, run.json",
    "SOLVE, summary.md",
    "SOLVE, report.html",
    "SOLVE, trees.html",
    "SOLVE, table.tex",
    "SOLVE, comparison.csv",
    "SOLVE, violations.csv",
    "SOLVE, history.csv",
    "SOLVE, benchmark.json",
    "SOLVE, trees/links-HMSTP-h2-exact.csv",
    "SOLVE, trees/links-HMSTP-h2-exact.svg",
    "BENCHMARK, results.csv",
    "BENCHMARK, summary.md",
    "REPORT, report.html",
    "EXPORT, links-HMSTP-h2-pop.mps"
  })
  void aFileOfTheUsersStopsTheGoalBeforeItWritesAnything(Goal goal, String name) {
    Path mine = write("out/" + name, "mine");

    assertThatThrownBy(() -> call(goal).run(goal))
        .isInstanceOf(HoptException.class)
        .hasMessageContaining(mine + ", which hopt does not know as its own");
    assertThat(mine).hasContent("mine");
    assertThat(folder.resolve("out").toFile().list()).containsOnly(".lock", name.split("/", -1)[0]);
  }

  @ParameterizedTest
  @EnumSource(
      value = Setting.class,
      names = {"INPUT", "NODES"})
  void anInputIsNeverReplaced(Setting setting) {
    String text = setting == Setting.INPUT ? LINKS : "name,cost\na,1\nb,2\nc,3\n";
    Path input = write("results.csv", text);

    assertThatThrownBy(
            () ->
                call(Goal.SOLVE)
                    .with(setting, "results.csv")
                    .with(Setting.OUTPUT, ".")
                    .run(Goal.SOLVE))
        .hasMessageContaining("results.csv, which is an input");
    assertThat(input).hasContent(text);
  }

  @Test
  void aNewRunRemovesTheOldOnesFilesAndNothingElse() throws IOException {
    call(Goal.SOLVE).with(Setting.HOPS, "1..3").run(Goal.SOLVE);
    Path trees = folder.resolve("out/trees");
    Files.copy(
        trees.resolve("links-HMSTP-h2-exact.csv"),
        trees.resolve("links-HMSTP-h2-exact-edited.csv"));
    write("out/trees/links-HMSTP-h3-exact.svg", "redrawn");
    Path log = write("out/worker-crash-1.log", "mine");

    call(Goal.SOLVE)
        .with(Setting.INPUT, "out/trees/links-HMSTP-h2-exact.csv")
        .with(Setting.HOPS, "4")
        .run(Goal.SOLVE);

    assertThat(log).hasContent("mine");
    assertThat(trees.toFile().list())
        .filteredOn(name -> !name.contains("-h4-"))
        .containsOnly(
            "links-HMSTP-h2-exact.csv",
            "links-HMSTP-h2-exact-edited.csv",
            "links-HMSTP-h3-exact.svg");
  }

  @Test
  void aFileThatTookThePlaceOfHoptsIsTheUsers() {
    call(Goal.SOLVE).run(Goal.SOLVE);
    Path summary = write("out/summary.md", "# My notes");

    assertThatThrownBy(() -> call(Goal.SOLVE).run(Goal.SOLVE)).hasMessageContaining("summary.md");
    assertThat(summary).hasContent("# My notes");
    assertThat(folder.resolve("out/trees/links-HMSTP-h2-exact.csv")).exists();
  }

  @Test
  void everyGoalRunsAgainInAFolderThatAReleaseOrAnotherGoalLeft() throws IOException {
    Path released = Path.of("src/test/resources/io/github/hopt/promise/released-run");
    try (Stream<Path> files = Files.walk(released)) {
      files
          .filter(Files::isRegularFile)
          .forEach(file -> write("out/" + released.relativize(file), TextFiles.read(file)));
    }

    for (Goal goal :
        List.of(Goal.REPORT, Goal.SOLVE, Goal.EXPORT, Goal.EXPORT, Goal.BENCHMARK, Goal.SOLVE)) {
      assertThat(call(goal).run(goal).ending()).isEqualTo(Ending.DONE);
    }
    assertThat(folder.resolve("out/trees/villages-HSTP-h3-exact.csv")).doesNotExist();
  }

  private RecordingFrontEnd call(Goal goal) {
    RecordingFrontEnd frontEnd =
        new RecordingFrontEnd(folder)
            .with(Setting.INPUT, "links.csv")
            .with(Setting.GRAPHS, "links.csv")
            .with(Setting.HOPS, "2")
            .with(Setting.OUTPUT, "out");
    return goal == Goal.BENCHMARK ? frontEnd.with(Setting.MODELS, "exact") : frontEnd;
  }

  private Path write(String name, String text) {
    TextFiles.write(folder.resolve(name), text);
    return folder.resolve(name);
  }
}
