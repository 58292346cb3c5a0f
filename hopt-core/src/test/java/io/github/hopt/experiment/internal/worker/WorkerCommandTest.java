package io.github.hopt.experiment.internal.worker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.hopt.experiment.Method;
import io.github.hopt.experiment.Settings;
import io.github.hopt.experiment.WorkerSetup;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Asks a JVM what it makes of the options. */
class WorkerCommandTest {
  private static final long GIGABYTE = 1L << 30;
  private static final WorkOrder ORDER =
      new WorkOrder(
          new Settings(60, 32, false, "glop", "scip", 0),
          8,
          100,
          true,
          List.of(new WorkOrder.Task("file", List.of(), "", Method.EXACT)));

  @TempDir private Path folder;

  @Test
  void aSolveHasTheOptimisingCompilerAndAtMostThreeGigabytesOnAnyNumberOfCores()
      throws IOException {
    String flags = flags(OptionalInt.empty());

    assertThat(flag(flags, "TieredStopAtLevel")).isEqualTo(4);
    assertThat(flag(flags, "MaxHeapSize")).isLessThanOrEqualTo(3 * GIGABYTE);
  }

  @Test
  void theUserMayAllowMore() throws IOException {
    assertThat(flag(flags(OptionalInt.of(5 * 1024)), "MaxHeapSize")).isEqualTo(5 * GIGABYTE);
  }

  @ParameterizedTest
  @CsvSource({
    "'', 512, 308",
    "-Xmx128m, 24000, 128",
    "-XX:MaxRAM=512m, 24000, 308",
    "-Xms1g, 24000, 3072"
  })
  void aSmallHeapStartsAndIsMostlyForOldObjects(String inherited, long machine, long heap)
      throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(WorkerCommand.memoryOptions(OptionalInt.empty(), ORDER, inherited, machine));
    command.addAll(List.of("-XX:+PrintFlagsFinal", "-version"));
    ProcessBuilder worker = new ProcessBuilder(command);
    worker.environment().put("JAVA_TOOL_OPTIONS", "-XX:MaxRAM=" + machine + "m " + inherited);

    String flags = new String(worker.start().getInputStream().readAllBytes(), UTF_8);

    assertThat(flag(flags, "MaxHeapSize") >> 20).isBetween(heap - 2, heap + 2);
    assertThat(flag(flags, "MaxNewSize")).isLessThanOrEqualTo(flag(flags, "MaxHeapSize") / 3);
  }

  private String flags(OptionalInt heapMegabytes) throws IOException {

    WorkerSetup setup = new WorkerSetup(List.of(folder), heapMegabytes, folder);
    ProcessBuilder worker = WorkerCommand.of(setup, folder, folder, ORDER);
    List<String> command = worker.command();
    command.addAll(command.indexOf("-classpath"), List.of("-XX:+PrintFlagsFinal", "-version"));
    return new String(worker.start().getInputStream().readAllBytes(), UTF_8);
  }

  private static long flag(String flags, String name) {
    return Pattern.compile(" " + name + " += (\\d+)")
        .matcher(flags)
        .results()
        .map(found -> Long.parseLong(found.group(1)))
        .findFirst()
        .orElseThrow();
  }
}
