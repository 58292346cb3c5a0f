package io.github.hopt.experiment.internal.worker;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.hopt.experiment.Settings;
import io.github.hopt.experiment.WorkerSetup;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Instance;
import java.io.File;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class SideWorkerTest {
  @TempDir private Path folder;

  private final Map<Behaviour, String> ends = new EnumMap<>(Behaviour.class);

  private enum Behaviour implements SideTask<String> {
    CRASHES,
    HANGS,
    REFUSES,
    ANSWERS;

    @Override
    public String run(Given given) {
      if (this == CRASHES) {
        Runtime.getRuntime().halt(3);
      }
      while (this == HANGS) {
        LockSupport.park();
      }
      if (this == REFUSES) {
        throw new HoptException("No.");
      }
      return given.instance().orElseThrow().graph().name(1);
    }
  }

  @Test
  void aCrashOrAnOverrunCostsOnlyItsOwnTask() {
    Instance instance = Instance.spanning(Graph.builder().edge("a", "b", 1).build(), 0, 1);
    List<Path> classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .map(Path::of)
            .toList();
    SideWorker worker =
        new SideWorker(
            new WorkerSetup(classPath, OptionalInt.empty(), folder),
            new Settings(1, 2, false, "glop", "scip", 0),
            line -> {},
            () -> false);

    worker.run(
        Stream.of(Behaviour.values())
            .map(
                task ->
                    new SideWorker.Order<>(
                        task,
                        Optional.of(instance),
                        Optional.empty(),
                        answer -> ends.put(task, answer),
                        reason -> ends.put(task, reason.toString())))
            .toList(),
        4);

    assertThat(ends.values())
        .containsExactly(
            "The worker ended with exit code 3.", "It took too long, and was stopped.", "No.", "b");
    assertThat(folder).isEmptyDirectory();
  }
}
