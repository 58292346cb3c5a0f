package io.github.hopt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.hopt.job.internal.frontend.Setting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpellingTest {
  private final Spelling spelling = new Spelling(Set.of(Setting.INPUT));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      Raise hopt.timeLimit.                | Raise --time-limit.
      Try another (hopt.lpBackend).        | Try another (--lp-backend).
      as in -Dhopt.hops=2..5.              | as in --hops 2..5.
      or set hopt.requireBaseline=false.   | or set --require-baseline=false.
      hopt.input is 'hopt.root'.           | INPUT is 'hopt.root'.
      Run hopt:fetch. Maven's -X shows it. | Run 'hopt fetch'. --verbose shows it.
      in /tmp/hopt.output or hopt.output/x | in /tmp/hopt.output or hopt.output/x
      Read hopt.root.csv and hopt.csv      | Read hopt.root.csv and hopt.csv
      """)
  void namesSettingsAsTheyAreTypedAndLeavesPathsAlone(String message, String expected) {
    assertThat(spelling.of(message)).isEqualTo(expected);
  }

  @Test
  void noMessageOfTheLibraryIsLeftInMavensWords() throws IOException {
    Pattern literal = Pattern.compile("\"((?:[^\"\\\\\\n]++|\\\\.)*+)\"");
    List<String> texts = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Path.of("../hopt-core/src/main/java"))) {
      for (Path file : files.filter(each -> each.toString().endsWith(".java")).toList()) {
        literal.matcher(Files.readString(file)).results().forEach(text -> texts.add(text.group(1)));
      }
    }

    assertThat(texts).anyMatch(text -> text.contains("Raise hopt.timeLimit."));
    assertThat(texts.stream().filter(text -> text.contains(" ")).map(spelling::of))
        .filteredOn(
            Pattern.compile("(?<![\\w./])hopt[.:][a-z]|-Dhopt|Maven's -|MAVEN_").asPredicate())
        .isEmpty();
  }
}
