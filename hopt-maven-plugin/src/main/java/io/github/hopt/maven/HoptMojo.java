package io.github.hopt.maven;

import static java.util.Objects.requireNonNull;

import io.github.hopt.experiment.Option;
import io.github.hopt.io.Originals;
import io.github.hopt.problem.HoptException;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.InputLocation;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** What all goals share: skipping, running once a build, relative paths and plain errors. */
abstract class HoptMojo extends AbstractMojo {
  @Parameter(defaultValue = "${session}", readonly = true, required = true)
  private @Nullable MavenSession session;

  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  private @Nullable MavenProject project;

  @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
  private @Nullable MojoExecution execution;

  /** Skips the goal. */
  @Parameter(property = "hopt.skip", defaultValue = "false")
  private @Nullable String skip;

  /** Does the goal's work. A {@link HoptException} fails the build with its message alone. */
  abstract void run() throws MojoFailureException;

  @Override
  public final void execute() throws MojoFailureException {
    try {
      if (Option.of("skip", skip).flag(false)) {
        getLog().info("Skipped, as hopt.skip is true.");
      } else if (isFirstOfItsKind()) {
        checkPropertyNames();
        run();
      } else {
        getLog().info("Skipped, as the goal has run with these settings in this build.");
      }
    } catch (HoptException e) {
      getLog().debug(e);
      // Messages of several lines are indented, for the same reason as in oneLine.
      throw new MojoFailureException(
          String.valueOf(e.getMessage())
              .lines()
              .map(HoptMojo::oneLine)
              .collect(Collectors.joining("\n  ")));
    }
  }

  final MavenSession session() {
    return requireNonNull(session);
  }

  /** Logs one line. */
  final void info(String text) {
    getLog().info(oneLine(text));
  }

  /** Logs one line as a warning. */
  final void warn(String text) {
    getLog().warn(oneLine(text));
  }

  /** Keeps a name from starting a line of its own, steering a terminal or commanding a workflow. */
  static String oneLine(String text) {
    return text.replaceAll("[\\p{Cc}\\u2028\\u2029]", " ").replace("##[", "## [");
  }

  /** The path that a property holds, made absolute. */
  final Path path(Option option) {
    return path(option, option.text());
  }

  /** The folder of original graphs. Only the default one may be missing. */
  final Path originals(Option folder) {
    Path originals = path(folder, folder.isSet() ? folder.text() : Originals.DEFAULT_FOLDER);
    if (folder.isSet()
        && !folder.text().equals(Originals.DEFAULT_FOLDER)
        && !Files.isDirectory(originals)) {
      // Generated graphs would take the originals' place, and the paper would go unchecked.
      throw folder.wrong(
          "There is no folder " + originals + ". Correct the path, or fill it with hopt:fetch.");
    }
    return originals;
  }

  /** The entries of a list that may hold paths. One existing path may have commas in it. */
  final List<String> entries(Option option) {
    try {
      String whole = withHome(option.text());
      if (option.isSet() && Files.exists(base(option).resolve(whole))) {
        return List.of(whole);
      }
    } catch (InvalidPathException severalPaths) {
      // On Windows, a second drive letter makes the whole no path.
    }
    return option.list().stream().map(HoptMojo::withHome).toList();
  }

  /** Shells leave the tilde of -Dname=~/path as it is. */
  static String withHome(String path) {
    boolean home =
        path.equals("~") || path.startsWith("~/") || path.startsWith("~" + File.separator);
    return home ? System.getProperty("user.home") + path.substring(1) : path;
  }

  /** One path of those that a property lists, made absolute. */
  final Path path(Option option, String entry) {
    try {
      return base(option).resolve(withHome(entry)).normalize();
    } catch (InvalidPathException e) {
      throw option.wrong("That is no path on this system: " + e.getReason() + ".");
    }
  }

  /**
   * Where a property's relative paths start: where Maven was started, or at the POM that names
   * them. A default starts at the top-level project, which differs from the former only under -f.
   */
  final Path base(Option option) {
    if (isOnCommandLine(option)) {
      return Path.of("").toAbsolutePath();
    }
    return namingPom(option)
        .map(Path::getParent)
        .orElse(Path.of(session().getExecutionRootDirectory()))
        .toAbsolutePath();
  }

  private void checkPropertyNames() {
    Set<String> given = session().getUserProperties().stringPropertyNames();
    PropertyNames names = new PropertyNames(requireNonNull(execution).getMojoDescriptor());
    names.check(given, hoptProperties().keySet(), session().getGoals()).forEach(this::warn);
  }

  private Optional<Path> namingPom(Option option) {
    Xpp3Dom setting = configuration().getChild(option.name().substring("hopt.".length()));
    String expression = "${" + option.name() + "}";
    if (setting != null && setting.getValue() != null && !expression.equals(setting.getValue())) {
      return pomAt(setting.getInputLocation());
    }
    InputLocation properties = requireNonNull(project).getModel().getLocation("properties");
    return hoptProperties().containsKey(option.name())
        ? pomAt(properties == null ? null : properties.getLocation(option.name()))
        : Optional.empty();
  }

  private boolean isOnCommandLine(Option option) {
    return Stream.of(session().getUserProperties(), session().getSystemProperties())
        .anyMatch(
            given ->
                option.isSet()
                    && given.getProperty(option.name(), "").strip().equals(option.text()));
  }

  /** The POM of the location if that is part of this source tree, else the current project's. */
  private Optional<Path> pomAt(@Nullable Object location) {
    MavenProject current = requireNonNull(project);
    String file =
        location instanceof InputLocation known && known.getSource() != null
            ? known.getSource().getLocation()
            : null;
    return Stream.iterate(current, Objects::nonNull, MavenProject::getParent)
        .map(MavenProject::getFile)
        .filter(pom -> pom != null && pom.getPath().equals(file))
        .findFirst()
        .or(() -> Optional.ofNullable(current.getFile()))
        .map(File::toPath);
  }

  /** An execution in a parent POM is inherited by every module, but is meant to run once. */
  private boolean isFirstOfItsKind() {
    MojoExecution own = requireNonNull(execution);
    String key =
        List.of(getClass().getName(), own.getExecutionId(), configuration(), hoptProperties())
            .toString();
    Map<String, Object> shared = session().getRequest().getData();
    synchronized (shared) {
      return shared.putIfAbsent(key, true) == null;
    }
  }

  private Xpp3Dom configuration() {
    return requireNonNull(execution).getConfiguration();
  }

  private Map<String, String> hoptProperties() {
    Properties all = requireNonNull(project).getProperties();
    Map<String, String> own = new TreeMap<>();
    all.stringPropertyNames().stream()
        .filter(name -> name.startsWith("hopt."))
        .forEach(name -> own.put(name, all.getProperty(name)));
    return own;
  }
}
