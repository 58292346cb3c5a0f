package io.github.hopt.job.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.github.hopt.experiment.Figures;
import io.github.hopt.experiment.ResultsFile;
import io.github.hopt.experiment.Row;
import io.github.hopt.experiment.internal.store.TreeFiles;
import io.github.hopt.job.internal.frontend.Goal;
import io.github.hopt.job.internal.frontend.JobOutcome;
import io.github.hopt.job.internal.frontend.JobOutcome.Ending;
import io.github.hopt.job.internal.frontend.Setting;
import io.github.hopt.problem.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(300)
class SolveJobTest {
  @TempDir private Path folder;

  /** Alone, rows that are stopped this early have costs in no order. */
  @Test
  void costAndBoundNeverRiseWithTheLimitInAnyFile() throws IOException {
    RecordingFrontEnd frontEnd =
        hard().with(Setting.HOPS, "3..14").with(Setting.TIME_LIMIT, "0.02");

    JobOutcome outcome = frontEnd.run(Goal.SOLVE);

    List<Row> rows = ResultsFile.read(outcome.folder().resolve(ResultsFile.NAME));
    assertThat(outcome.ending()).isEqualTo(Ending.DONE);
    assertThat(rows).hasSize(12).isEqualTo(outcome.rows());
    assertThat(rows)
        .map(row -> row.value().orElseThrow())
        .isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(rows)
        .map(row -> row.lower().orElseThrow())
        .isSortedAccordingTo(Comparator.reverseOrder());
    for (Row row : rows) {
      assertThatFilesShow(outcome, row);
    }
  }

  /** Odd and even diameters have different core problems, so only whole results can pass. */
  @Test
  void costAndBoundNeverRiseWithTheDiameter() {
    RecordingFrontEnd frontEnd = hard().with(Setting.DIAMETER, "4..13");

    JobOutcome outcome = frontEnd.with(Setting.TIME_LIMIT, "0.02").run(Goal.SOLVE);

    Path results = outcome.folder().resolve(ResultsFile.NAME);
    List<Row> rows = ResultsFile.read(results);
    assertThat(outcome.ending()).isEqualTo(Ending.DONE);
    assertThat(rows)
        .hasSize(10)
        .map(row -> row.value().orElseThrow())
        .isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(rows)
        .map(row -> row.lower().orElseThrow())
        .isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(ResultsFile.variants(results).values()).containsOnly("diameter");
    assertThat(frontEnd.runningRows).isNotEmpty().allMatch(name -> name.contains(" D="));
  }

  /** All pairs of these points would take 20 GB. */
  @Test
  void manyPointsAreSolvedInASmallHeap() throws IOException {
    Random random = new Random(1);
    Files.write(
        folder.resolve("sites.csv"),
        Stream.concat(
                Stream.of("name,x,y"),
                IntStream.range(0, 50_000)
                    .mapToObj(
                        site ->
                            "s%s,%s,%s"
                                .formatted(site, random.nextInt(99_999), random.nextInt(99_999))))
            .toList());

    JobOutcome outcome =
        new RecordingFrontEnd(folder)
            .with(Setting.INPUT, "sites.csv")
            .with(Setting.HOPS, "4")
            .with(Setting.TIME_LIMIT, "0.5")
            .with(Setting.MEMORY, "256m")
            .run(Goal.SOLVE);

    assertThat(outcome.ending()).isEqualTo(Ending.DONE);
    assertThat(Files.readAllLines(outcome.folder().resolve("trees/sites-HMSTP-h4-exact.csv")))
        .hasSize(50_000);
  }

  @Test
  void anInterruptedSolveSavesItsBestTreeAsARow() throws IOException {
    RecordingFrontEnd frontEnd = hard().with(Setting.HOPS, "5,6").with(Setting.THREADS, "1");
    frontEnd.stopsAtTheFirstTree = true;

    JobOutcome outcome = frontEnd.run(Goal.SOLVE);

    List<Row> rows = ResultsFile.read(outcome.folder().resolve(ResultsFile.NAME));
    assertThat(outcome.ending()).isEqualTo(Ending.INTERRUPTED);
    assertThat(rows)
        .extracting(Row::status, Row::message)
        .containsExactly(tuple(Status.TIME_LIMIT, "The run was interrupted."));
    assertThatFilesShow(outcome, rows.get(0));
    assertThat(Files.readString(outcome.folder().resolve("trees.html")))
        .contains("\"value\":" + rows.get(0).value().orElseThrow(), "The run was interrupted.");
  }

  @Test
  void anInterruptedBenchmarkSavesItsBestTreeButLeavesTheRowToBeResumed() {
    RecordingFrontEnd frontEnd =
        hard()
            .with(Setting.GRAPHS, "TE160")
            .with(Setting.HOPS, "5")
            .with(Setting.PROBLEMS, "HMSTP")
            .with(Setting.MODELS, "exact");
    frontEnd.stopsAtTheFirstTree = true;

    JobOutcome outcome = frontEnd.run(Goal.BENCHMARK);

    assertThat(outcome.ending()).isEqualTo(Ending.INTERRUPTED);
    assertThat(ResultsFile.read(outcome.folder().resolve(ResultsFile.NAME))).isEmpty();
    assertThat(outcome.folder().resolve("trees/TE160-HMSTP-h5-exact.csv")).isNotEmptyFile();
  }

  @Test
  void aRunningRowHasItsTreeOnDiskAndTheSummarySpeaksOfTheTree() throws IOException {
    RecordingFrontEnd frontEnd =
        hard().with(Setting.INPUT, "TE800").with(Setting.HOPS, "8").with(Setting.THREADS, "1");
    Path output = folder.resolve("target/hopt");
    frontEnd.stops = () -> Files.exists(output.resolve("trees/TE800-HMSTP-h8-exact.csv"));

    JobOutcome outcome = frontEnd.run(Goal.SOLVE);

    assertThat(outcome.rows()).extracting(Row::message).containsExactly("The run was interrupted.");
    assertThatFilesShow(outcome, outcome.rows().get(0));
    assertThat(output.resolve("summary.md"))
        .content()
        .startsWith("# hopt: 1 tree for TE800")
        .contains("of a proven bound.", "With hop limit 8: 801 of 801 nodes; depth ")
        .doesNotContain("Gate", "Solved");
  }

  @Test
  void theReportSaysWhichLimitHasNoTreeAndEveryReleasedFileIsWritten() throws IOException {
    Files.writeString(folder.resolve("path.csv"), "from,to,cost\n<a>,b,1\nb,c,2\n");

    Path output =
        new RecordingFrontEnd(folder)
            .with(Setting.INPUT, "path.csv")
            .with(Setting.HOPS, "1..3")
            .run(Goal.SOLVE)
            .folder();

    assertThat(output.resolve("report.html"))
        .content()
        .contains(
            "2 trees for path",
            "Every tree is proven optimal.",
            "With hop limit 1: no tree.",
            "&lt;a&gt;")
        .doesNotContain("Gate", "<a>");
    assertThat(output.toFile().list())
        .contains(
            "results.csv",
            "run.json",
            "comparison.csv",
            "violations.csv",
            "summary.md",
            "table.tex",
            "history.csv",
            "benchmark.json",
            "trees.html");
  }

  private RecordingFrontEnd hard() {
    return new RecordingFrontEnd(folder)
        .with(Setting.INPUT, "TE160")
        .with(Setting.TIME_LIMIT, "200");
  }

  private static void assertThatFilesShow(JobOutcome outcome, Row row) throws IOException {
    TreeFiles trees = new TreeFiles(outcome.folder());
    List<String[]> links =
        Files.readAllLines(trees.path(row.key(), "csv")).stream()
            .skip(1)
            .map(line -> line.split(",", -1))
            .toList();
    assertThat(links.stream().mapToDouble(link -> Double.parseDouble(link[2])).sum())
        .isEqualTo(row.value().orElseThrow());
    assertThat(links).allMatch(link -> Integer.parseInt(link[3]) <= row.instance().hops());
    assertThat(Files.readAllLines(trees.path(row.key(), "svg")))
        .as("the picture of %s", row.key())
        .filteredOn(line -> line.contains(">Cost "))
        .singleElement()
        .asString()
        .contains(">Cost " + Figures.exact(row.value()));
  }
}
