package io.github.hopt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.hopt.job.internal.frontend.Goal;
import io.github.hopt.testing.Programs;
import io.github.hopt.testing.docs.ManualCommand;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the shell blocks of the manual in their order, and the examples of the help. */
@Timeout(600)
class DocumentedCommandsIT {
  private static final Pattern BLOCK =
      Pattern.compile("```sh\n(.*?)```\n(?:\n```text\n(.*?)```)?", Pattern.DOTALL);
  private static final Pattern USES_HOPT = Pattern.compile("(?m)(^|\\()hopt |^unzip ");

  @TempDir private Path folder;

  static Stream<String> pages() throws IOException {
    return ManualCommand.allOf("hopt").stream().map(ManualCommand::page).distinct();
  }

  /** A block of text that follows a block of commands is part of what they print. */
  @ParameterizedTest
  @MethodSource("pages")
  void everyCommandOfThePageWorks(String page) throws Exception {
    Path clone = Path.of("..").toAbsolutePath();
    UnzippedRelease.run(
            folder,
            "mkdir docs hopt-cli && cp -R '%1$s/docs/examples' docs && ln -s '%1$s/hopt-cli/target' hopt-cli"
                .formatted(clone))
        .exitsWith(0);
    Matcher block = BLOCK.matcher(Files.readString(clone.resolve(page)));
    int ran = 0;
    while (block.find()) {
      // The tests of the plugin and of the benchmark suite run Maven's commands.
      String script = block.group(1).replace("\\\n", " ").replaceAll("(?m)^mvn .*", "");
      if (USES_HOPT.matcher(script).find() && hasItsPrograms(script)) {
        assertThat(script).as("a test must not download").doesNotContain("fetch");
        Call call = UnzippedRelease.run(folder, script).exitsWith(0);
        if (block.group(2) != null) {
          assertThat(withoutSeconds(call.out() + call.err()))
              .contains(withoutSeconds(block.group(2)).stripTrailing());
        }
        ran++;
      }
    }
    assertThat(ran).isPositive();
  }

  @Test
  void everyExampleOfTheHelpWorks() throws Exception {
    // FetchTest runs the remaining one, against a server of its own.
    List<String> examples =
        Stream.of(Goal.values())
            .filter(goal -> goal != Goal.FETCH)
            .flatMap(goal -> Commands.examples(goal).stream())
            .toList();

    UnzippedRelease.run(
            folder,
            "cp '" + UnzippedRelease.home() + "'/examples/* .\n" + String.join("\n", examples))
        .exitsWith(0);

    assertThat(folder.resolve("reports/report.html")).isNotEmptyFile();
  }

  private static boolean hasItsPrograms(String script) {
    return Stream.of("glpsol", "ogrinfo").filter(script::contains).allMatch(Programs::isOnPath);
  }

  private static String withoutSeconds(String text) {
    return text.replaceAll(" +[\\d.<]+ +(optimal|infeasible|time limit)", " $1");
  }
}
