package io.github.hopt.experiment.internal.worker;

import io.github.hopt.experiment.Figures;
import io.github.hopt.experiment.WorkerSetup;
import io.github.hopt.experiment.internal.plan.Environment;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The command line that starts a worker. */
final class WorkerCommand {
  static final String CRASH_LOG = "crash.log";

  // With the rest of its JVM and the front end's JVM, a solve then stays within 4 GB.
  private static final int SWEEP_HEAP_MEGABYTES = 3072;
  private static final int HEAP_PERCENT = 60;
  private static final int FIRST_HEAP_MEGABYTES = 192;
  private static final int MOST_THREADS_FOR_SERIAL_GC = 4;
  private static final int FIRST_JAVA_THAT_WARNS_OF_UNSAFE = 24;
  private static final Pattern COLLECTOR = Pattern.compile("-XX:\\+Use\\w+GC\\b");

  private static final Pattern HEAP_SIZE = Pattern.compile("-Xmx|-XX:(MaxHeapSize|MaxRAM)=");

  private WorkerCommand() {}

  static ProcessBuilder of(WorkerSetup setup, Path runFolder, Path own, WorkOrder order) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    String inherited =
        Stream.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")
            .map(name -> System.getenv().getOrDefault(name, ""))
            .collect(Collectors.joining(" "));
    command.addAll(
        memoryOptions(setup.heapMegabytes(), order, inherited, Environment.memoryBytes() >> 20));
    command.add("-Xss64m");
    if (order.hasNativeRows() && !order.hasExactRows()) {
      // Native solvers do the work, and the optimising compiler would only take cores from them.
      command.add("-XX:TieredStopAtLevel=1");
    }
    command.add("-XX:-UsePerfData");
    command.add("-XX:-CreateCoredumpOnCrash");
    command.add("-XX:ErrorFile=" + own.resolve(CRASH_LOG));
    command.add("--enable-native-access=ALL-UNNAMED");
    if (Runtime.version().feature() >= FIRST_JAVA_THAT_WARNS_OF_UNSAFE) {
      command.add("--sun-misc-unsafe-memory-access=allow");
    }
    command.add("-Djava.io.tmpdir=" + own);
    command.add("-Djna.tmpdir=" + own);
    command.add("-classpath");
    command.add(
        setup.classPath().stream()
            .map(Path::toString)
            .collect(Collectors.joining(File.pathSeparator)));
    command.addAll(List.of(Worker.class.getName(), runFolder.toString(), own.toString()));
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    useDecimalPoint(builder.environment());
    return builder;
  }

  /** The heap starts small, and these collectors grow it only as far as the rows need. */
  static List<String> memoryOptions(
      OptionalInt heapMegabytes, WorkOrder order, String inherited, long machineMegabytes) {
    List<String> options = new ArrayList<>();
    // A share, unlike a size, gives way to a smaller maximum from any source. The 0 undoes an
    // inherited size.
    options.add("-Xms0");
    options.add(
        "-XX:InitialRAMPercentage="
            + Figures.fixed(
                Math.min(HEAP_PERCENT / 2.0, 100.0 * FIRST_HEAP_MEGABYTES / machineMegabytes), 4));
    options.add(
        heapMegabytes.isPresent()
            ? "-Xmx" + heapMegabytes.getAsInt() + "m"
            : "-XX:MaxRAMPercentage=" + HEAP_PERCENT);
    if (order.sharing() && heapMegabytes.isEmpty()) {
      // Unbounded, the heap would grow to twice what is in use, a third of it for new objects.
      options.add("-XX:ErgoHeapSizeLimit=" + SWEEP_HEAP_MEGABYTES + "m");
      if (machineMegabytes * HEAP_PERCENT / 100 >= SWEEP_HEAP_MEGABYTES
          && !HEAP_SIZE.matcher(inherited).find()) {
        options.add("-XX:MaxNewSize=" + SWEEP_HEAP_MEGABYTES / 12 + "m");
      }
    }
    // A JVM that is given two collectors does not start.
    if (!COLLECTOR.matcher(inherited).find()) {
      int threads = order.sharing() ? order.settings().threads() : order.slots();
      options.add(
          threads <= MOST_THREADS_FOR_SERIAL_GC ? "-XX:+UseSerialGC" : "-XX:+UseParallelGC");
    }
    return options;
  }

  /** Native solvers parse "0.5" by the C locale. The encoding of file names must stay as it is. */
  private static void useDecimalPoint(Map<String, String> environment) {
    String all = environment.remove("LC_ALL");
    if (all != null && !all.isEmpty()) {
      environment.put("LANG", all);
      environment.keySet().removeIf(name -> name.startsWith("LC_"));
    }
    environment.put("LC_NUMERIC", "C");
  }
}
