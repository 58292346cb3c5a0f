package io.github.hopt.cli;

import io.github.hopt.experiment.Option;
import io.github.hopt.experiment.internal.running.ShutdownWatch;
import io.github.hopt.job.internal.frontend.FrontEnd;
import io.github.hopt.job.internal.frontend.JobLog;
import io.github.hopt.job.internal.frontend.Setting;
import io.github.hopt.job.internal.frontend.Transport;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** A job's view of the command. */
record CommandFrontEnd(
    GivenSettings settings, Path folder, JobLog log, ShutdownWatch watch, Transport transport)
    implements FrontEnd {
  @Override
  public String value(Setting setting) {
    return settings.value(setting);
  }

  @Override
  public Path base(Option option) {
    return folder;
  }

  /** Every jar in {@code lib}, and so the formulations that a user has put there. */
  @Override
  public List<Path> classPath() {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .map(Path::of)
        .toList();
  }

  @Override
  public Path tempFolder() {
    return Path.of(System.getProperty("java.io.tmpdir"));
  }

  @Override
  public BooleanSupplier holdShutdown() {
    return watch.hold();
  }
}
