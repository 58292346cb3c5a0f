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
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.InputLocation;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.eclipse.aether.spi.connector.transport.TransporterProvider;
import org.jspecify.annotations.Nullable;

/** A job's view of one execution of a goal in a Maven build. */
record MavenFrontEnd(
    MavenSession session,
    MavenProject project,
    MojoExecution execution,
    Function<Setting, @Nullable String> parameters,
    @Nullable TransporterProvider transporters,
    JobLog log,
    ShutdownWatch watch)
    implements FrontEnd {
  @Override
  public @Nullable String value(Setting setting) {
    return parameters.apply(setting);
  }

  /** The plugin's own, and with it users' formulations. */
  @Override
  public List<Path> classPath() {
    return execution.getMojoDescriptor().getPluginDescriptor().getArtifacts().stream()
        .map(artifact -> artifact.getFile().toPath())
        .toList();
  }

  @Override
  public Path tempFolder() {
    String key = "java.io.tmpdir";
    return Path.of(session.getUserProperties().getProperty(key, System.getProperty(key)));
  }

  @Override
  public Transport transport() {
    if (session.isOffline()) {
      throw new HoptException("Maven is offline, so " + Originals.FILE_NAME + " is not fetched.");
    }
    return new MavenTransport(session.getRepositorySession(), requireNonNull(transporters));
  }

  /**
   * Where a property's relative paths start: where Maven was started, or at the POM that names
   * them. A default starts at the top-level project, which differs from the former only under -f.
   */
  @Override
  public Path base(Option option) {
    if (isOnCommandLine(option)) {
      return Path.of("").toAbsolutePath();
    }
    return namingPom(option)
        .map(Path::getParent)
        .orElse(Path.of(session.getExecutionRootDirectory()))
        .toAbsolutePath();
  }

  /** Refuses unknown properties, and returns a warning for each of another goal. */
  List<String> checkPropertyNames() {
    Set<String> given = session.getUserProperties().stringPropertyNames();
    PropertyNames names = new PropertyNames(execution.getMojoDescriptor());
    return names.check(given, hoptProperties().keySet(), session.getGoals());
  }

  /** An execution in a parent POM is inherited by every module, but is meant to run once. */
  boolean isFirstOfItsKind() {
    String key =
        List.of(
                execution.getGoal(),
                execution.getExecutionId(),
                execution.getConfiguration(),
                hoptProperties())
            .toString();
    Map<String, Object> shared = session.getRequest().getData();
    synchronized (shared) {
      return shared.putIfAbsent(key, true) == null;
    }
  }

  private Optional<Path> namingPom(Option option) {
    Xpp3Dom setting =
        execution.getConfiguration().getChild(option.name().substring("hopt.".length()));
    String expression = "${" + option.name() + "}";
    if (setting != null && setting.getValue() != null && !expression.equals(setting.getValue())) {
      return pomAt(setting.getInputLocation());
    }
    InputLocation properties = project.getModel().getLocation("properties");
    return hoptProperties().containsKey(option.name())
        ? pomAt(properties == null ? null : properties.getLocation(option.name()))
        : Optional.empty();
  }

  private boolean isOnCommandLine(Option option) {
    return Stream.of(session.getUserProperties(), session.getSystemProperties())
        .anyMatch(
            given ->
                option.isSet()
                    && given.getProperty(option.name(), "").strip().equals(option.text()));
  }

  /** The POM of the location if that is part of this source tree, else the current project's. */
  private Optional<Path> pomAt(@Nullable Object location) {
    String file =
        location instanceof InputLocation known && known.getSource() != null
            ? known.getSource().getLocation()
            : null;
    return Stream.iterate(project, Objects::nonNull, MavenProject::getParent)
        .map(MavenProject::getFile)
        .filter(pom -> pom != null && pom.getPath().equals(file))
        .findFirst()
        .or(() -> Optional.ofNullable(project.getFile()))
        .map(File::toPath);
  }

  private Map<String, String> hoptProperties() {
    Properties all = project.getProperties();
    Map<String, String> own = new TreeMap<>();
    all.stringPropertyNames().stream()
        .filter(name -> name.startsWith("hopt."))
        .forEach(name -> own.put(name, all.getProperty(name)));
    return own;
  }
}
