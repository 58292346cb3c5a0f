package io.github.hopt.experiment;

import static io.github.hopt.problem.Status.ERROR;
import static io.github.hopt.problem.Status.INFEASIBLE;
import static io.github.hopt.problem.Status.OPTIMAL;
import static io.github.hopt.problem.Status.TIME_LIMIT;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.hopt.experiment.internal.store.PlanFile;
import io.github.hopt.experiment.internal.store.TreeFiles;
import io.github.hopt.io.Catalogue;
import io.github.hopt.io.Network;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Problem;
import io.github.hopt.problem.Result;
import io.github.hopt.problem.Tree;
import io.github.hopt.testing.BruteForce;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Runs real workers. */
@Timeout(300)
class RunnerTest {
  private static final Network NETWORK =
      Network.of(
              "a|b",
              Graph.builder()
                  .edge("Bern", "=Thun", 1.5)
                  .edge("=Thun", "Zürich", 1)
                  .edge("Bern", "Zürich", 4)
                  .edge("Zürich", "Chur", 2)
                  .edge("Chur", "Sion", 0.25)
                  .edge("Bern", "Sion", 7)
                  .build())
          .withTerminals(List.of("Chur"))
          .withRevenues(Map.of("Bern", 1, "Chur", 10, "Sion", 3))
          .withBudget(5)
          .withRoot("Bern");

  @TempDir private Path folder;
  private Path output;
  private Path temp;
  private final List<Path> classPath = new ArrayList<>();
  private final List<String> printed = new ArrayList<>();
  private final List<String> losses = new ArrayList<>();
  private final List<Row> finished = new ArrayList<>();
  private final List<Result> improvements = new ArrayList<>();
  private Consumer<String> onOutput = printed::add;
  private Runnable onImprovement = () -> {};

  private final RunListener listener =
      new RunListener() {
        @Override
        public void finished(Row row, Optional<Tree> tree) {
          finished.add(row);
        }

        @Override
        public void improved(RowKey row, Result result) {
          improvements.add(result);
          if (improvements.size() == 1) {
            onImprovement.run();
          }
        }

        @Override
        public void workerLost(String explanation) {
          losses.add(explanation);
        }

        @Override
        public void workerPrinted(String line) {
          onOutput.accept(line);
        }
      };

  @BeforeEach
  void useFoldersWithSpaces() throws IOException {
    output = folder.resolve("the output");
    temp = Files.createDirectory(folder.resolve("the temp folder"));
    classPath.add(Troublemakers.register(folder.resolve("own classes")));
    Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .map(Path::of)
        .forEach(classPath::add);
  }

  @AfterEach
  void nothingIsLeftBehind() {
    assertThat(workers()).isEmpty();
    assertThat(temp).isEmptyDirectory();
  }

  @Test
  void solvesEveryProblemAndStageAsBruteForceDoes() throws IOException {
    List<Subject> subjects =
        Subject.matrix(List.of(NETWORK), List.of(Problem.values()), List.of(0, 1, 2, 3));
    List<Method> methods = List.of(Runs.ASSIGNMENT, Runs.POP, Runs.POP_IP, Method.EXACT);
    Experiment experiment =
        new Experiment(subjects, methods, Runs.SETTINGS, List.of(Relation.PAPER), Shard.WHOLE);

    Run run = run(experiment, false);

    assertThat(Gate.judge(run).violations()).isEmpty();
    assertThat(SavedRuns.read(List.of(output), output).merged()).isEqualTo(run);
    assertThat(printed).as("warnings of the JVM").noneMatch(line -> line.contains("WARNING"));
    TreeFiles trees = new TreeFiles(output);
    for (Row row : run.rows()) {
      if (row.method().stage() == Stage.IP) {
        OptionalDouble optimum = BruteForce.optimum(experiment.instance(row.instance()));
        assertThat(row.value()).as("%s", row.key()).isEqualTo(optimum);
        assertThat(row.status()).isEqualTo(optimum.isPresent() ? OPTIMAL : INFEASIBLE);
        assertThat(Files.exists(trees.path(row.key(), "csv"))).isEqualTo(optimum.isPresent());
      }
    }
    RowKey richest = new RowKey(new InstanceKey("a|b", Problem.STPRBH, 3), Method.EXACT);
    assertThat(Files.readAllLines(trees.path(richest, "csv")))
        .containsExactly(
            "parent,child,cost,depth,length,distance,root,load",
            "Bern,'=Thun,1.5,1,1.5,1.5,Bern,1",
            "'=Thun,Zürich,1,2,1,2.5,Bern,1",
            "Zürich,Chur,2,3,2,4.5,Bern,1");
    assertThat(run.rows())
        .filteredOn(row -> row.key().equals(richest))
        .extracting(Row::spent)
        .containsExactly(OptionalDouble.of(4.5));
  }

  @Test
  void chatterDoesNoHarmAndAnExceptionCostsOneRow() {
    Run run = run(experiment(Runs.SETTINGS, "chatters", "throws"), false);

    assertThat(run.rows())
        .extracting(Row::status)
        .containsExactly(OPTIMAL, OPTIMAL, OPTIMAL, ERROR, OPTIMAL, OPTIMAL);
    assertThat(run.rows().get(3).message()).contains("no luck");
    assertThat(printed).anyMatch(line -> line.contains("FINISHED"));
  }

  @Test
  void aCrashIsBlamedOnItsRowAndNotOnTheOtherInFlight() {
    Run run = run(experiment(Runs.SETTINGS, "crashes"), false);

    assertThat(run.rows()).extracting(Row::status).containsExactly(OPTIMAL, ERROR, OPTIMAL);
    assertThat(run.rows().get(1).message()).contains("exit code 42");
    assertThat(losses).singleElement().asString().contains("2 rows run again");
  }

  @Test
  void runningOutOfMemoryCostsOneRow() {
    Run run = run(experiment(Runs.settings(60, 1), "hoards"), false);

    assertThat(run.rows()).extracting(Row::status).containsExactly(OPTIMAL, ERROR, OPTIMAL);
    assertThat(run.rows().get(1).message()).contains("out of memory", "'memory'");
  }

  @Test
  void killingTheWorkerLosesNoFinishedRow() {
    onOutput =
        line -> {
          if (line.equals("hanging")) {
            workers().forEach(ProcessHandle::destroyForcibly);
          }
        };

    Run run = run(experiment(Runs.settings(200, 1), "hangs"), false);

    assertThat(run.rows()).extracting(Row::status).containsExactly(OPTIMAL, ERROR, OPTIMAL);
    assertThat(finished).isEqualTo(ResultsFile.read(output.resolve(ResultsFile.NAME)));
  }

  @Test
  void aKilledWorkersRowKeepsItsBestTreeAndBound() throws IOException {
    onImprovement = () -> workers().forEach(ProcessHandle::destroyForcibly);

    assertKeepsItsBest(run(hardExperiment(Method.EXACT), false).rows().get(0), "The worker");
  }

  @Test
  void aRowKeepsItsBestTreeAndBoundWhenMemoryRunsOut() throws IOException {
    onImprovement = () -> TextFiles.write(temp.resolve(Troublemakers.Lurks.SIGNAL), "");

    Run run = run(hardExperiment(new Method("lurks", Stage.LP), Method.EXACT), false);

    assertKeepsItsBest(run.rows().get(0), "ran out of memory");
  }

  @Test
  void aSolverMayRecoverFromRunningOutOfMemory() {
    Run run = run(experiment(Runs.settings(60, 1), "recovers"), false);

    assertThat(run.rows()).extracting(Row::status).containsExactly(OPTIMAL, OPTIMAL, OPTIMAL);
    assertThat(printed).contains("recovered");
  }

  @Test
  void aNativeCrashLeavesItsLogUntilTheNextRun() {
    Run run = run(experiment(Runs.settings(60, 1), "faults"), false);

    assertThat(run.rows()).extracting(Row::status).containsExactly(OPTIMAL, ERROR, OPTIMAL);
    assertThat(run.rows().get(1).message())
        .contains("The worker crashed in", "likely cause", "worker-crash-1.log");
    assertThat(output.resolve("worker-crash-1.log")).content(ISO_8859_1).contains("putAddress");

    run(experiment(Runs.SETTINGS, "exact"), false);

    assertThat(output.resolve("worker-crash-1.log")).doesNotExist();
  }

  @Test
  void anOverrunIsStoppedAndTheRunGoesOn() {
    Run run = run(experiment(Runs.settings(0.5, 1), "hangs"), false);

    // On a busy machine the other two may need more than their half second.
    assertThat(run.rows()).hasSize(3).noneMatch(row -> row.status() == ERROR);
    assertThat(run.rows().get(1).status()).isEqualTo(TIME_LIMIT);
    assertThat(run.rows().get(1).message()).contains("overran");
  }

  @Test
  void resumingSolvesOnlyWhatIsMissing() throws IOException {
    Experiment experiment = experiment(Runs.SETTINGS, "exact");
    Run whole = run(experiment, false);
    Path results = output.resolve(ResultsFile.NAME);
    String text = Files.readString(results);
    Files.writeString(results, text.substring(0, text.length() - 30));
    finished.clear();

    Run resumed = run(experiment, true);

    assertThat(finished).extracting(Row::key).containsExactly(whole.rows().get(2).key());
    assertThat(resumed.rows()).startsWith(whole.rows().get(0), whole.rows().get(1));
    assertThat(ResultsFile.read(results)).isEqualTo(resumed.rows());
    assertThat(resumed.rows())
        .allMatch(row -> Files.exists(new TreeFiles(output).path(row.key(), "csv")));
  }

  @Test
  void withoutNativeLibrariesExactWorksAndAnLpLeavesItsResultsAlone() throws IOException {
    classPath.removeIf(
        jar -> jar.getFileName().toString().matches("ortools-(linux|darwin|win32).*"));
    assertThat(run(experiment(Runs.SETTINGS, "exact"), false).rows())
        .hasSize(3)
        .allMatch(Row::solved);
    String results = Files.readString(output.resolve(ResultsFile.NAME));
    String plan = Files.readString(output.resolve(PlanFile.NAME));

    assertThatThrownBy(() -> run(experiment(Runs.SETTINGS, "pop"), false))
        .isInstanceOf(HoptException.class)
        .hasMessageContaining("native libraries");

    assertThat(Files.readString(output.resolve(ResultsFile.NAME))).isEqualTo(results);
    assertThat(Files.readString(output.resolve(PlanFile.NAME))).isEqualTo(plan);
  }

  @Test
  void aWorkerThatCannotStartIsOneClearError() {
    classPath.subList(1, classPath.size()).clear();

    assertThatThrownBy(() -> run(experiment(Runs.SETTINGS, "pop"), false))
        .isInstanceOf(HoptException.class)
        .hasMessageContaining("did not start");
    assertThat(output.resolve(PlanFile.NAME)).doesNotExist();
  }

  private static Experiment experiment(Settings settings, String... models) {
    List<Method> methods =
        Stream.of(models)
            .map(model -> model.equals("exact") ? Method.EXACT : new Method(model, Stage.LP))
            .toList();
    List<Subject> subjects =
        Subject.matrix(List.of(NETWORK), List.of(Problem.HMSTP), List.of(2, 3, 4));
    return new Experiment(subjects, methods, settings, List.of(), Shard.WHOLE);
  }

  /** Its exact row takes far longer to prove than to report a first tree. */
  private static Experiment hardExperiment(Method... methods) {
    Network large = new Catalogue(Path.of("none"), Path.of("")).load("TE120");
    List<Subject> subjects = List.of(new Subject(large, Problem.HMSTP, Troublemakers.BAD_HOPS));
    return new Experiment(
        subjects, List.of(methods), Runs.settings(200, 1), List.of(), Shard.WHOLE);
  }

  private void assertKeepsItsBest(Row row, String cause) throws IOException {
    Result best = improvements.get(improvements.size() - 1);
    assertThat(row.status()).isEqualTo(ERROR);
    assertThat(row.message()).contains(cause, "keeps its best tree and bound");
    assertThat(row.value()).isPresent().isEqualTo(best.value());
    assertThat(row.lower()).isPresent().isEqualTo(best.lower());
    assertThat(ResultsFile.read(output.resolve(ResultsFile.NAME))).contains(row);
    List<String> links = Files.readAllLines(new TreeFiles(output).path(row.key(), "csv"));
    assertThat(
            links.stream()
                .skip(1)
                .mapToDouble(link -> Double.parseDouble(link.split(",", -1)[2]))
                .sum())
        .isEqualTo(row.value().orElseThrow());
  }

  private Run run(Experiment experiment, boolean resume) {
    try (OutputFolder locked = OutputFolder.lock(output)) {
      return new Runner(new WorkerSetup(classPath, OptionalInt.of(128), temp))
          .run(experiment, locked, resume, listener);
    }
  }

  /** Tests run one at a time, so any child that is a JVM is this test's worker. */
  private static List<ProcessHandle> workers() {
    return ProcessHandle.current()
        .children()
        .filter(child -> child.info().command().orElse("").matches(".*java(\\.exe)?"))
        .toList();
  }
}
