package io.github.hopt.maven;

import static java.util.Objects.requireNonNull;

import io.github.hopt.experiment.Option;
import io.github.hopt.experiment.internal.running.ShutdownWatch;
import io.github.hopt.io.Originals;
import io.github.hopt.job.internal.frontend.FrontEnd;
import io.github.hopt.job.internal.frontend.JobLog;
import io.github.hopt.job.internal.frontend.Setting;
import io.github.hopt.job.internal.frontend.Transport;
import io.github.hopt.problem.HoptException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.eclipse.aether.spi.connector.transport.TransporterProvider;
import org.jspecify.annotations.Nullable;

/** A job's view of Maven. */
record MavenFrontEnd(
    Function<Setting, @Nullable String> parameters,
    GoalExecution build,
    JobLog log,
    ShutdownWatch watch,
    @Nullable TransporterProvider transporters)
    implements FrontEnd {
  @Override
  public @Nullable String value(Setting setting) {
    return parameters.apply(setting);
  }

  @Override
  public Path base(Option option) {
    return build.base(option);
  }

  /** The plugin's own, and with it users' formulations. */
  @Override
  public List<Path> classPath() {
    return build.execution().getMojoDescriptor().getPluginDescriptor().getArtifacts().stream()
        .map(artifact -> artifact.getFile().toPath())
        .toList();
  }

  @Override
  public Path tempFolder() {
    String key = "java.io.tmpdir";
    return Path.of(build.session().getUserProperties().getProperty(key, System.getProperty(key)));
  }

  @Override
  public BooleanSupplier holdShutdown() {
    return watch.hold();
  }

  @Override
  public Transport transport() {
    if (build.session().isOffline()) {
      throw new HoptException("Maven is offline, so " + Originals.FILE_NAME + " is not fetched.");
    }
    return new MavenTransport(build.session().getRepositorySession(), requireNonNull(transporters));
  }
}
