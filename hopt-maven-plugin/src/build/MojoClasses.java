import io.github.hopt.job.internal.frontend.Goal;
import io.github.hopt.job.internal.frontend.Setting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;

/**
 * Writes each goal's Mojo, such as {@code SolveMojo}, with a field for each of its settings. Maven
 * finds parameters only along one line of inheritance, and the goals share settings crosswise, so
 * fields written by hand would declare a third of them twice.
 */
final class MojoClasses {
  private static final String CLASS =
      """
      // Written by src/build/MojoClasses.java. To change it, change its Goal or a Setting.
      package io.github.hopt.maven;

      import io.github.hopt.job.internal.frontend.Goal;
      import io.github.hopt.job.internal.frontend.Setting;
      import org.apache.maven.plugins.annotations.*;
      import org.jspecify.annotations.Nullable;

      /** %s */
      @Mojo(name = "%s", defaultPhase = LifecyclePhase.%s,
          requiresProject = false, aggregator = true, threadSafe = true)
      public final class %s extends HoptMojo {
      %s
        /** For Maven. */
      %s
        @Override
        @Nullable String value(Setting setting) {
          return switch (setting) {
      %s      default -> null;
          };
        }
      }
      """;
  private static final String CONSTRUCTOR =
      """
        public %s() {
          super(Goal.%s, null);
        }
      """;
  private static final String DOWNLOADING_CONSTRUCTOR =
      """
        @javax.inject.Inject
        public %s(org.eclipse.aether.spi.connector.transport.TransporterProvider transporters) {
          super(Goal.%s, transporters);
        }
      """;
  private static final String FIELD =
      """
        /** %s */
        @Parameter(property = "hopt.%2$s"%3$s)
        private @Nullable String %2$s;
      """;

  private MojoClasses() {}

  /** Takes the folder of generated sources. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createDirectories(Path.of(arguments[0], "io/github/hopt/maven"));
    for (Goal goal : Goal.values()) {
      String name = goal.name().charAt(0) + goal.label().substring(1) + "Mojo";
      Path file = folder.resolve(name + ".java");
      String source =
          CLASS.formatted(
              javadoc(goal.purpose()),
              goal.label(),
              goal == Goal.BENCHMARK ? "VERIFY" : "NONE",
              name,
              fields(goal),
              (goal == Goal.FETCH ? DOWNLOADING_CONSTRUCTOR : CONSTRUCTOR)
                  .formatted(name, goal.name()),
              cases(goal));
      // A newer file would have the module compiled again.
      if (!Files.exists(file) || !Files.readString(file).equals(source)) {
        Files.writeString(file, source);
      }
    }
  }

  private static String fields(Goal goal) {
    return goal.settings().stream().map(MojoClasses::field).collect(Collectors.joining("\n"));
  }

  private static String field(Setting setting) {
    String standard = setting.defaultValue();
    return FIELD.formatted(
        javadoc(setting.help()),
        setting.key(),
        standard.isEmpty() ? "" : ", defaultValue = \"" + standard + "\"");
  }

  private static String cases(Goal goal) {
    return goal.settings().stream()
        .map(setting -> "      case " + setting.name() + " -> " + setting.key() + ";\n")
        .collect(Collectors.joining());
  }

  private static String javadoc(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
