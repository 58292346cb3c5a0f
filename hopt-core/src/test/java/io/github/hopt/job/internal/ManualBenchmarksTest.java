package io.github.hopt.job.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.github.hopt.experiment.Rule;
import io.github.hopt.experiment.Violation;
import io.github.hopt.job.internal.frontend.Goal;
import io.github.hopt.job.internal.frontend.JobOutcome;
import io.github.hopt.job.internal.frontend.JobOutcome.Ending;
import io.github.hopt.job.internal.frontend.Setting;
import io.github.hopt.testing.ReferenceData;
import io.github.hopt.testing.docs.ManualCommand;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs each {@code hopt:benchmark} and {@code hopt:report} of the manual, those of one page in one
 * folder. Some take hours, so the matrix is cut to its first graph and one hop limit.
 */
class ManualBenchmarksTest {
  private static final String FALSE_CLAIM = "assignment>=pop";
  private static final Path BUDGETED =
      Path.of("src/test/resources/io/github/hopt/promise/villages.stp");

  @TempDir private Path folder;

  @TestFactory
  Stream<DynamicTest> eachDoesWhatItsPageSays() throws IOException {
    List<ManualCommand> commands =
        ManualCommand.allOf("mvn").stream()
            .filter(each -> calls(each, Goal.BENCHMARK) || calls(each, Goal.REPORT))
            .toList();
    assertThat(commands).extracting(ManualCommand::page).contains("docs/benchmark.md");
    return commands.stream().map(each -> dynamicTest(each.toString(), () -> run(each)));
  }

  private void run(ManualCommand command) throws IOException {
    Goal goal = calls(command, Goal.REPORT) ? Goal.REPORT : Goal.BENCHMARK;
    Path workspace = Files.createDirectories(folder.resolve(command.page()));
    RecordingFrontEnd frontEnd = new RecordingFrontEnd(workspace);
    command.properties().forEach((key, value) -> frontEnd.with(setting(goal, key), alone(value)));
    if (goal == Goal.BENCHMARK) {
      shrink(frontEnd.values);
      provideGraph(frontEnd, workspace);
    }

    JobOutcome outcome = frontEnd.run(goal);

    assertThat(outcome.rows()).isNotEmpty();
    assertThat(outcome.folder().resolve("report.html")).exists();
    if (command.properties().containsValue(FALSE_CLAIM)) {
      assertThat(outcome.ending()).isEqualTo(Ending.FAILED);
      assertThat(outcome.violations()).extracting(Violation::rule).containsOnly(Rule.WEAKER_BOUND);
    } else {
      assertThat(outcome.violations()).as("%s", command).isEmpty();
      assertThat(outcome.ending()).isEqualTo(Ending.DONE);
    }
  }

  /** As the only task of a Slurm array. */
  private static String alone(String value) {
    return value.replaceAll("\\$SLURM_ARRAY_TASK_ID/\\d+", "1/1").replaceAll("\\$\\w+", "1");
  }

  private static void shrink(Map<Setting, String> values) {
    values.put(Setting.GRAPHS, values.getOrDefault(Setting.GRAPHS, "TE20").split(",", -1)[0]);
    values.put(values.containsKey(Setting.DIAMETER) ? Setting.DIAMETER : Setting.HOPS, "2");
    // Only an LP breaks the gate by running out of time.
    if ("exact".equals(values.get(Setting.MODELS)) || "ip".equals(values.get(Setting.STAGES))) {
      values.put(Setting.TIME_LIMIT, "0.5s");
    }
  }

  private static void provideGraph(RecordingFrontEnd frontEnd, Path workspace) throws IOException {
    String graph = frontEnd.value(Setting.GRAPHS);
    if (List.of("dimacs-stprbh", "prize-collecting").contains(graph)) {
      Files.copy(BUDGETED, Files.createDirectory(workspace.resolve(graph)).resolve("villages.stp"));
    } else if (graph.matches("t[ce]\\d+-\\d")) {
      frontEnd.with(Setting.INSTANCES, ReferenceData.path("or-library").toString());
    }
    for (Setting file : List.of(Setting.GRAPHS, Setting.NODES)) {
      if (frontEnd.value(file).startsWith("docs/")) {
        frontEnd.with(file, Path.of("..", frontEnd.value(file)).toAbsolutePath().toString());
      }
    }
  }

  private static Setting setting(Goal goal, String key) {
    return goal.settings().stream()
        .filter(setting -> key.equals("hopt." + setting.key()))
        .findFirst()
        .orElseThrow(() -> new AssertionError("hopt:" + goal.label() + " has no " + key));
  }

  private static boolean calls(ManualCommand command, Goal goal) {
    return command.words().contains("hopt:" + goal.label());
  }
}
