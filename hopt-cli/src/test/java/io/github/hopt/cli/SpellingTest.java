package io.github.hopt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.hopt.Hopt;
import io.github.hopt.job.internal.frontend.Setting;
import io.github.hopt.problem.Remedy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpellingTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
  timeLimit       |        | --time-limit             | timeLimit(...)
  columns         | cost=2 | --columns cost=2         | columns("cost=2")
  linkCost        | 1      | --link-cost 1            | linkCost(1)
  requireBaseline | false  | --require-baseline=false | 'requireBaseline=false'
  input           |        | INPUT                    | 'input'
  goal            | fetch  | 'hopt fetch'             | the goal 'fetch'
  javaOption      | -Xmx4g | HOPT_OPTS=-Xmx4g         | -Xmx4g
  verbose         |        | --verbose                | 'verbose'
  """)
  void theCommandAndTheLibraryEachSpellARemedy(
      String setting, String value, String command, String library) {
    Remedy remedy = new Remedy(setting, value == null ? "" : value);
    assertThat(new Spelling(Set.of(Setting.INPUT)).of(remedy)).isEqualTo(command);
    assertThat(remedy).hasToString(library);
  }

  @Test
  void theLibraryNamesExactlyTheMethodsThatItHas() {
    for (Setting setting : Setting.values()) {
      boolean hasMethod =
          Stream.of(Hopt.class.getMethods())
              .anyMatch(method -> method.getName().equals(setting.key()));
      assertThat(Remedy.of(setting.key()).toString().endsWith("(...)"))
          .as(setting.key())
          .isEqualTo(hasMethod);
    }
  }

  @Test
  void aUsersTextThatLooksLikeASettingStaysAsItIs(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("net.csv"), "from,to,see hopt.root %s\nA,B,4");
    assertThat(Call.in(folder, "export", "net.csv", "--hops", "1").exitsWith(0).err())
        .contains("'see hopt.root %s' is taken for the cost", "--columns cost=3");
  }

  @Test
  void theCoreNamesOnlyKnownSettingsAndNoneInMavensWords() throws IOException {
    StringBuilder sources = new StringBuilder();
    try (Stream<Path> files = Files.walk(Path.of("../hopt-core/src/main/java"))) {
      for (Path file : files.filter(each -> each.toString().endsWith(".java")).toList()) {
        sources.append(Files.readString(file));
      }
    }
    assertThat(found("Remedy(?:\\.of)?\\(\"(\\w+)\"", sources))
        .contains("timeLimit")
        .isSubsetOf(Stream.of(Setting.values()).map(Setting::key).toList());
    assertThat(found("\"((?:[^\"\\\\\\n]++|\\\\.)*+)\"", sources))
        .filteredOn(
            Pattern.compile("(?<![\\w./])hopt[.:][a-z]|-Dhopt|Maven's -|MAVEN_").asPredicate())
        .isEmpty();
  }

  private static List<String> found(String pattern, CharSequence text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
  }
}
