package io.github.hopt.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.hopt.experiment.internal.store.TreeFiles;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SavedRunsTest {
  private static final List<PlannedInstance> MATRIX =
      IntStream.range(2, 9).mapToObj(hops -> Runs.instance(Problem.HSTP, hops)).toList();
  private static final List<Method> METHODS = List.of(Runs.ASSIGNMENT, Runs.POP, Method.EXACT);

  @TempDir private Path folder;

  @BeforeEach
  void saveThreeShards() {
    for (int index = 1; index <= 3; index++) {
      Runs.save(run(MATRIX, new Shard(index, 3)), folder.resolve("shard-" + index));
    }
  }

  @Test
  void mergedShardsAreTheUnshardedRunEvenASecondTime() throws IOException {
    RowKey row = new RowKey(run(MATRIX, new Shard(2, 3)).rows().get(0).instance(), Method.EXACT);
    TextFiles.write(
        new TreeFiles(folder.resolve("shard-2")).path(row, "csv"), "parent,child,cost,depth");

    for (int time = 0; time < 2; time++) {
      try (OutputFolder output = OutputFolder.lock(merged())) {
        read().saveTo(output);
        assertThat(Files.readString(output.treeFile(row, "csv")))
            .isEqualTo("parent,child,cost,depth");
      }
      assertThat(SavedRuns.read(List.of(merged()), merged()).merged())
          .isEqualTo(run(MATRIX, Shard.WHOLE));
    }
  }

  @Test
  void aMissingShardIsNamed() throws IOException {
    Files.delete(folder.resolve("shard-2/results.csv"));

    assertThatThrownBy(this::read).hasMessageStartingWith("Missing shards: 2/3.");
  }

  @Test
  void missingRowsFailTheGate() {
    Run second = run(MATRIX, new Shard(2, 3));
    Runs.save(
        new Run(second.plan(), second.rows().subList(2, second.rows().size())),
        folder.resolve("shard-2"));

    assertThat(Runs.rules(Gate.judge(read().merged())))
        .containsExactly(Rule.MISSING_ROW, Rule.MISSING_ROW);
  }

  @Test
  void conflictingPlansAreRefused() {
    Runs.save(run(MATRIX.subList(1, 7), new Shard(3, 3)), folder.resolve("shard-3"));
    assertThatThrownBy(this::read)
        .hasMessageContaining(
            "conflict: net HSTP H=2 is planned in the first and absent in the second");

    Runs.save(run(MATRIX, new Shard(3, 4)), folder.resolve("shard-3"));
    assertThatThrownBy(this::read)
        .hasMessageContaining("the number of shards is 3 in the first and 4");

    Runs.save(run(MATRIX, new Shard(1, 3)), folder.resolve("shard-3"));
    assertThatThrownBy(this::read).hasMessageContaining("are both shard 1/3");

    Plan third = run(MATRIX, new Shard(3, 3)).plan();
    Runs.save(new Run(third, run(MATRIX, Shard.WHOLE).rows()), folder.resolve("shard-3"));
    assertThatThrownBy(this::read).hasMessageContaining("conflicts with the plan beside it");
  }

  @Test
  void aShardIsNeverOverwrittenByTheMerge() {
    assertThatThrownBy(() -> SavedRuns.read(List.of(folder), folder.resolve("shard-1")))
        .hasMessageContaining("would replace the shard");
  }

  @Test
  void aWholeRunInTheOutputIsNeitherDroppedNorRewritten() throws IOException {
    Path other = folder.resolve("other");
    Runs.save(run(MATRIX, Shard.WHOLE), other);
    Runs.save(run(MATRIX, Shard.WHOLE), merged());
    Path results = merged().resolve("results.csv");
    String annotated = Files.readString(results).replace("\r\n", ",note\r\n");
    Files.writeString(results, annotated);

    assertThatThrownBy(() -> SavedRuns.read(List.of(merged(), other), merged()))
        .hasMessageContaining("are both shard 1/1");
    try (OutputFolder output = OutputFolder.lock(merged())) {
      SavedRuns.read(List.of(merged()), merged()).saveTo(output);
    }
    assertThat(Files.readString(results)).isEqualTo(annotated);
  }

  @Test
  void resultsWithoutPlansMergeOnlyAmongThemselves() throws IOException {
    Files.delete(folder.resolve("shard-1/run.json"));
    assertThatThrownBy(this::read).hasMessageContaining("has no run.json beside it");

    Files.delete(folder.resolve("shard-2/run.json"));
    Files.delete(folder.resolve("shard-3/run.json"));
    assertThat(read().havePlans()).isFalse();
    assertThat(read().merged().rows()).isEqualTo(run(MATRIX, Shard.WHOLE).rows());
    assertThat(read().merged().plan().gate()).containsExactly(Relation.PAPER);
  }

  @Test
  void noResultsIsAnErrorAndNotAPass() throws IOException {
    for (Path entry :
        List.of(folder.resolve("nothing"), Files.createDirectory(folder.resolve("empty")))) {
      assertThatThrownBy(() -> SavedRuns.read(List.of(entry), merged()))
          .hasMessageStartingWith("There are no results at " + entry);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                     | is damaged
          []                     | is damaged
          {"formatVersion": 1    | is damaged
          {"formatVersion": 1}   | is damaged
          {"formatVersion": 2}   | has format version 2
          """)
  void anUnreadablePlanIsNamed(String text, String message) throws IOException {
    Files.writeString(folder.resolve("shard-1/run.json"), text);

    assertThatThrownBy(this::read)
        .isInstanceOf(HoptException.class)
        .hasMessageContaining("run.json " + message);
  }

  /** The stored files are what users have on their disks. Never regenerate them. */
  @Test
  void formatVersionOneStillOpens() throws Exception {
    Path stored = Path.of(getClass().getResource("format-1").toURI());

    SavedRuns saved = SavedRuns.read(List.of(stored), merged());

    assertThat(saved.havePlans()).isTrue();
    assertThat(saved.merged().rows()).hasSize(10);
    assertThat(Gate.judge(saved.merged()).violations()).isEmpty();
    Comparison twoHops = saved.merged().comparisons().get(1);
    assertThat(twoHops.instance().key()).hasToString("TE20 HMSTP H=2");
    assertThat(twoHops.strength(Relation.PAPER)).isEqualTo(Strength.STRONGER);
    assertThat(twoHops.row(Method.EXACT).orElseThrow().value())
        .isEqualTo(twoHops.instance().published().get("pop").upper());
  }

  @Test
  void mergingKeepsTheVariantOfAShardThatHasTheColumn() throws IOException {
    Run second = run(MATRIX, new Shard(2, 3));
    Runs.writeResults(folder.resolve("shard-2/results.csv"), second.rows(), "directed+roots");
    Path first = folder.resolve("shard-1/results.csv");
    Files.writeString(first, Files.readString(first).replaceAll("(,,,,,|,variant,.*)\r\n", "\r\n"));

    try (OutputFolder output = OutputFolder.lock(merged())) {
      read().saveTo(output);
    }

    List<String> lines = Files.readAllLines(merged().resolve(ResultsFile.NAME));
    assertThat(lines.get(0)).contains(",message,variant,");
    assertThat(lines)
        .filteredOn(line -> line.contains(",directed+roots,"))
        .hasSameSizeAs(second.rows());
  }

  private SavedRuns read() {
    return SavedRuns.read(List.of(folder), merged());
  }

  private Path merged() {
    return folder.resolve("merged");
  }

  private static Run run(List<PlannedInstance> matrix, Shard shard) {
    Plan plan = Runs.plan(matrix, METHODS, shard);
    List<Row> rows = new ArrayList<>();
    for (PlannedInstance instance : plan.instances()) {
      METHODS.forEach(
          method -> rows.add(Runs.optimal(instance, method, 50 - instance.key().hops())));
    }
    return new Run(plan, rows);
  }
}
