package io.github.hopt.experiment;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;

/**
 * How worker JVMs are started.
 *
 * @param classPath hopt, its libraries and users' formulations
 * @param heapMegabytes the most heap; empty for 60% of the machine's memory
 * @param tempFolder where the run's temporary folder is made
 */
@Deprecated
public record WorkerSetup(List<Path> classPath, OptionalInt heapMegabytes, Path tempFolder) {
  public WorkerSetup {
    classPath = List.copyOf(classPath);
  }
}
