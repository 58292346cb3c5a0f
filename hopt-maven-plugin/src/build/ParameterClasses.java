import io.github.hopt.job.internal.frontend.Goal;
import io.github.hopt.job.internal.frontend.Setting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;

/**
 * Writes each Mojo's superclass, such as {@code SolveParameters}, with a field for each of its
 * settings. Maven finds parameters only along one line of inheritance, and the goals share settings
 * crosswise, so fields written by hand would declare a third of them twice.
 */
final class ParameterClasses {
  private static final String CLASS =
      """
      // Written by src/build/ParameterClasses.java. To change a parameter, change its Setting.
      package io.github.hopt.maven;

      import io.github.hopt.job.internal.frontend.Goal;
      import io.github.hopt.job.internal.frontend.Setting;
      import org.apache.maven.plugins.annotations.Parameter;
      import org.jspecify.annotations.Nullable;

      abstract class %1$s extends HoptMojo {
      %3$s
        %1$s() {
          super(Goal.%2$s);
        }

        @Override
        final @Nullable String value(Setting setting) {
          return switch (setting) {
      %4$s      default -> null;
          };
        }
      }
      """;

  private static final String FIELD =
      """
        /** %s */
        @Parameter(property = "hopt.%2$s"%3$s)
        private @Nullable String %2$s;
      """;

  private ParameterClasses() {}

  /** Takes the folder of generated sources. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createDirectories(Path.of(arguments[0], "io/github/hopt/maven"));
    for (Goal goal : Goal.values()) {
      String name = goal.name().charAt(0) + goal.label().substring(1) + "Parameters";
      Path file = folder.resolve(name + ".java");
      String source = CLASS.formatted(name, goal.name(), fields(goal), cases(goal));
      // A newer file would have the module compiled again.
      if (!Files.exists(file) || !Files.readString(file).equals(source)) {
        Files.writeString(file, source);
      }
    }
  }

  private static String fields(Goal goal) {
    return goal.settings().stream().map(ParameterClasses::field).collect(Collectors.joining("\n"));
  }

  private static String field(Setting setting) {
    String standard = setting.defaultValue();
    return FIELD.formatted(
        setting.help().replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;"),
        setting.key(),
        standard.isEmpty() ? "" : ", defaultValue = \"" + standard + "\"");
  }

  private static String cases(Goal goal) {
    return goal.settings().stream()
        .map(setting -> "      case " + setting.name() + " -> " + setting.key() + ";\n")
        .collect(Collectors.joining());
  }
}
