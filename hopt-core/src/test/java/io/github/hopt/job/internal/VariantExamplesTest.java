package io.github.hopt.job.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.hopt.Hopt;
import io.github.hopt.experiment.ResultsFile;
import io.github.hopt.job.internal.frontend.Goal;
import io.github.hopt.job.internal.frontend.JobOutcome;
import io.github.hopt.job.internal.frontend.JobOutcome.Ending;
import io.github.hopt.job.internal.frontend.Setting;
import io.github.hopt.problem.HoptException;
import io.github.hopt.testing.AllForests;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(300)
class VariantExamplesTest {
  private static final Path PROJECT = Path.of("..").toAbsolutePath().normalize();
  private static final Path EXAMPLES = PROJECT.resolve("docs/examples");
  private static final Pattern EXAMPLE =
      Pattern.compile("(?s)```sh\nhopt solve ([^\n]*)\n```\n\n```text\n(.*?)```");

  @TempDir private Path folder;

  @Test
  void eachCommandOfTheManualPrintsItsTable() throws IOException {
    List<MatchResult> examples =
        EXAMPLE.matcher(Files.readString(PROJECT.resolve("docs/variants.md"))).results().toList();

    assertThat(examples).hasSize(3);
    for (MatchResult example : examples) {
      RecordingFrontEnd frontEnd = frontEnd("--input " + example.group(1));

      assertThat(frontEnd.run(Goal.SOLVE).ending()).isEqualTo(Ending.DONE);
      assertThat(frontEnd.lines.stream().map(VariantExamplesTest::withoutSeconds))
          .containsSequence(
              example.group(2).lines().map(VariantExamplesTest::withoutSeconds).toList());
    }
  }

  @Test
  void theVillagesFiguresAreThoseOfBruteForce() {
    Hopt villages =
        Hopt.read(EXAMPLES.resolve("village-routes.csv"))
            .nodes(EXAMPLES.resolve("villages.csv"))
            .root("Substation");

    assertThat(AllForests.optimum(villages.instance(2))).hasValue(400);
    assertThat(AllForests.optimum(villages.instance(3))).hasValue(365);
    assertThat(AllForests.optimum(villages.budget(200).instance(3))).hasValue(320);
  }

  @Test
  void severalRootsReachTheFilesAndTheLibraryAlike() throws IOException {
    RecordingFrontEnd frontEnd =
        frontEnd("--input docs/examples/links.csv --roots bern,Chur --hops 2");
    Hopt library = Hopt.read(EXAMPLES.resolve("links.csv")).roots("Bern", "Chur");

    JobOutcome outcome = frontEnd.run(Goal.SOLVE);

    assertThat(ResultsFile.read(outcome.folder().resolve(ResultsFile.NAME)).get(0).value())
        .isPresent()
        .isEqualTo(library.solve(2).value());
    assertThat(frontEnd.lines).anyMatch(line -> line.contains("The roots are 'Bern', 'Chur'"));
    assertThat(Files.readAllLines(outcome.folder().resolve("trees/links-HMSTP-h2-exact.csv")))
        .filteredOn(line -> line.startsWith("\"\","))
        .hasSize(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --hops 3 --diameter 4                 | and diameter(...)
          --root Bern --diameter 4              | root(...) and diameter(...)
          --root Bern --roots Chur --hops 3     | root(...) and roots(...)
          --roots Bern --any-root true --hops 3 | roots(...) and anyRoot(...)
          --directed true --diameter 4          | one-way links
          --roots Bern,Chor --hops 3            | Did you mean
          """)
  void refusesWhatMakesNoSense(String options, String message) {
    RecordingFrontEnd frontEnd = frontEnd("--input docs/examples/links.csv " + options);

    assertThatThrownBy(() -> frontEnd.run(Goal.SOLVE))
        .isInstanceOf(HoptException.class)
        .hasMessageContaining(message);
  }

  private RecordingFrontEnd frontEnd(String options) {
    RecordingFrontEnd frontEnd = new RecordingFrontEnd(folder);
    String[] words = options.split(" ", -1);
    for (int at = 0; at < words.length; at += 2) {
      String key = words[at].replace("-", "");
      String value = words[at + 1];
      frontEnd.with(
          Arrays.stream(Setting.values())
              .filter(setting -> setting.key().equalsIgnoreCase(key))
              .findFirst()
              .orElseThrow(),
          value.startsWith("docs/") ? PROJECT.resolve(value).toString() : value);
    }
    return frontEnd;
  }

  private static String withoutSeconds(String line) {
    return line.replaceFirst("\\S+ +(optimal|infeasible)$", "$1").replaceAll(" +", " ");
  }
}
