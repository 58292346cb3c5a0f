package io.github.hopt.experiment.internal.plan;

import com.sun.management.OperatingSystemMXBean;
import io.github.hopt.experiment.Figures;
import io.github.hopt.internal.output.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Describes the software and the machine, without naming the host or the user. */
public final class Environment {
  private Environment() {}

  public static Map<String, String> versions() {
    Map<String, String> versions = new LinkedHashMap<>();
    versions.put("hopt", Resources.versionOf("io.github.hopt/hopt-core"));
    versions.put("OR-Tools", Resources.versionOf("com.google.ortools/ortools-java"));
    versions.put("Java", Runtime.version() + " (" + System.getProperty("java.vendor") + ")");
    return versions;
  }

  public static Map<String, String> machine() {
    Map<String, String> machine = new LinkedHashMap<>();
    machine.put("system", System.getProperty("os.name") + " " + System.getProperty("os.arch"));
    processor().ifPresent(name -> machine.put("processor", name));
    machine.put("cores", Integer.toString(Runtime.getRuntime().availableProcessors()));
    machine.put("memory", Figures.fixed(memoryBytes() / 0x1p30, 1) + " GiB");
    return machine;
  }

  /** In a container, its limit. */
  public static long memoryBytes() {
    return ManagementFactory.getOperatingSystemMXBean() instanceof OperatingSystemMXBean system
        ? system.getTotalMemorySize()
        : Runtime.getRuntime().maxMemory();
  }

  private static Optional<String> processor() {
    try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
      return lines
          .filter(line -> line.startsWith("model name"))
          .map(line -> line.substring(line.indexOf(':') + 1).strip())
          .findFirst();
    } catch (IOException | UncheckedIOException notLinux) {
      return Optional.ofNullable(System.getenv("PROCESSOR_IDENTIFIER"));
    }
  }
}
