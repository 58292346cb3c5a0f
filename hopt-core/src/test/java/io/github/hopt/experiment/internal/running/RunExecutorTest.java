package io.github.hopt.experiment.internal.running;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.hopt.experiment.Experiment;
import io.github.hopt.experiment.Method;
import io.github.hopt.experiment.OutputFolder;
import io.github.hopt.experiment.Row;
import io.github.hopt.experiment.RowKey;
import io.github.hopt.experiment.Run;
import io.github.hopt.experiment.RunListener;
import io.github.hopt.experiment.Settings;
import io.github.hopt.experiment.Shard;
import io.github.hopt.experiment.Subject;
import io.github.hopt.experiment.WorkerSetup;
import io.github.hopt.experiment.internal.store.OwnFiles;
import io.github.hopt.io.Catalogue;
import io.github.hopt.io.Network;
import io.github.hopt.problem.Problem;
import io.github.hopt.problem.Remedy;
import io.github.hopt.problem.Result;
import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(300)
class RunExecutorTest {
  @TempDir private Path folder;

  private final Map<RowKey, Double> costs = new HashMap<>();
  private boolean workerIsLost;

  private final RunListener killsOnceBothRowsHaveATree =
      new RunListener() {
        @Override
        public void improved(RowKey row, Result result) {
          result.value().ifPresent(cost -> costs.put(row, cost));
          if (costs.size() == 2) {
            ProcessHandle.current()
                .children()
                .filter(child -> child.info().command().orElse("").contains("java"))
                .forEach(ProcessHandle::destroyForcibly);
          }
        }

        @Override
        public void workerLost(String explanation) {
          workerIsLost = true;
        }
      };

  @Test
  void anInterruptionKeepsTheTreesOfRowsThatWaitForAnotherWorker() {
    Network hard = new Catalogue(Path.of("none"), Path.of("")).load("TE200");
    Experiment experiment =
        new Experiment(
            Subject.matrix(List.of(hard), List.of(Problem.HMSTP), List.of(5, 6)),
            List.of(Method.EXACT),
            new Settings(200, 2, false, "glop", "scip", 0),
            List.of(),
            Shard.WHOLE);
    List<Path> classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .map(Path::of)
            .toList();

    try (OutputFolder output = OutputFolder.lock(folder.resolve("out"))) {
      Run run =
          new RunExecutor(
                  experiment,
                  new OwnFiles(output.path(), List.of()),
                  RunMode.SHARING,
                  killsOnceBothRowsHaveATree,
                  () -> workerIsLost,
                  Remedy::toString)
              .run(new WorkerSetup(classPath, OptionalInt.empty(), folder));

      assertThat(run.rows()).hasSize(2);
      for (Row row : run.rows()) {
        assertThat(row.value().orElseThrow()).isLessThanOrEqualTo(costs.get(row.key()));
        assertThat(output.treeFile(row.key(), "csv")).isNotEmptyFile();
      }
    }
  }
}
