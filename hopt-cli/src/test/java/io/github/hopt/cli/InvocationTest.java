package io.github.hopt.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import io.github.hopt.job.internal.frontend.Goal;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

@Timeout(300)
class InvocationTest {
  @TempDir private Path folder;

  @BeforeEach
  void writeNetwork() throws IOException {
    Files.writeString(
        folder.resolve("towns.csv"),
        "from,to,cost\n@Bern,Thun,1.5\nThun,Zürich,1\n@Bern,Zürich,4\nZürich,Chur,2\n");
  }

  @Test
  void resultsGoToStandardOutputAndProgressToStandardError() {
    Call call = hopt("solve towns.csv --root @Bern --hops 1..3 --output out").exitsWith(0);

    assertThat(call.out())
        .containsPattern("2 +7 +7 ")
        .containsPattern("3 +4.5 +4.5")
        .doesNotContain("The root is");
    assertThat(call.err())
        .contains("The root is '@Bern'", "H=3: cost 4.5", "warning: towns HMSTP H=1")
        .doesNotContain("\033", "Seconds");
    assertThat(folder.resolve("out/trees.html")).isNotEmptyFile();
  }

  @Test
  void jsonIsAllThereIsOnStandardOutput() {
    Call call = hopt("solve --input towns.csv --hops 1,3 --json").exitsWith(0);

    List<JsonObject> rows = call.list("rows");
    assertThat(call.json().get("status").getAsString()).isEqualTo("done");
    assertThat(rows)
        .map(row -> row.get("status") + " " + row.get("value"))
        .containsExactly("\"infeasible\" null", "\"optimal\" 4.5");
    assertThat(rows.get(0).get("tree").isJsonNull()).isTrue();
    assertThat(Path.of(rows.get(1).get("tree").getAsString()))
        .content(UTF_8)
        .contains("Zürich,Chur,2,3");
    assertThat(call.json().getAsJsonArray("warnings")).hasSize(1);
  }

  @Test
  void aNetworkWithoutATreeIsOneAndAnUnreadableFileTwo() throws IOException {
    assertThat(hopt("solve towns.csv --hops 1").exitsWith(1).err())
        .contains("error: towns has no tree");

    Files.writeString(folder.resolve("broken.csv"), "from,to,cost\na,b,-2\n");
    Call call = hopt("solve . --hops 3 --json").exitsWith(2);

    assertThat(call.err()).contains("broken.csv, line 2");
    assertThat(call.list("rows")).hasSize(1);
  }

  @Test
  void aBrokenGateIsOneUnlessItOnlyWarns() {
    Call call =
        hopt("benchmark --graphs TE20 --hops 3 --gate assignment>=pop --output a --json")
            .exitsWith(1);

    assertThat(call.list("violations"))
        .map(each -> each.get("rule").getAsString())
        .containsExactly("weaker_bound", "weaker_bound");
    assertThat(hopt("report --fail-on-violation=false a --output b").exitsWith(0).err())
        .contains("as --fail-on-violation is false");
    hopt("report --fail-on-violation a --output b").exitsWith(1);
    hopt("report a b --gate none --output c").exitsWith(2);
  }

  @Test
  void aNameCannotCommandAWorkflowOrATerminal() throws IOException {
    assumeTrue(File.separatorChar == '/', "Windows has no such file names");
    Files.copy(folder.resolve("towns.csv"), folder.resolve("::error::\033[2J##[x].csv"));

    Call call = Call.in(folder, "solve", "::error::\033[2J##[x].csv", "--hops", "3").exitsWith(0);

    assertThat(call.out() + call.err())
        .contains("error::")
        .doesNotContain("\033", "##[")
        .doesNotContainPattern("(?m)^\\s*::");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      slove                                       | Did you mean 'hopt solve'?
      towns.csv                                   | Did you mean 'hopt solve towns.csv'?
      help                                        | Did you mean 'hopt --help'?
      solve towns.csv --hpos 3                    | There is no option --hpos. Did you mean --hops?
      solve towns.csv --voltage 3                 | There is no option --voltage.
      solve towns.csv --time=3                    | Did you mean --time-limit?
      solve towns.csv -Dhopt.timeLimit=3          | Did you mean --time-limit?
      solve --graphs TE20                         | goes after one of these commands: benchmark.
      solve towns.csv --hops 2 3                  | '3' is one too many
      solve towns.csv --hops 2 --hops 3           | only once
      solve --hops 3                              | There is no input.
      solve towns.csv --input other.csv --hops 3  | Both --input and the argument 'towns.csv'
      solve towns.csv --hops 3 --time-limit soon  | --time-limit is 'soon'.
      solve towns.csv --hops 3 --budget -5        | The value of --budget is '-5'
      solve towns.csv --hops 3 --root Bren        | Did you mean '@Bern'?
      solve --input . --hops 3 --output .         | --input is '.'. That is the output folder too
      solve . --hops 3 --output .                 | INPUT is '.'. That is the output folder too
      export missing.csv --hops 3                 | missing.csv
      benchmark --instances nowhere               | fill it with 'hopt fetch'.
      report --baseline none                      | --require-baseline=false
      """)
  void badUsageIsTwoWithOneMessageInTheUsersWords(String arguments, String message) {
    Call plain = hopt(arguments).exitsWith(2);
    Call json = hopt(arguments + " --json").exitsWith(2);

    assertThat(plain.out()).isEmpty();
    assertThat(plain.err()).containsOnlyOnce("error: ").contains(message);
    assertThat(json.json().get("message").getAsString()).contains(message);
    assertThat(json.json().get("status").getAsString()).isEqualTo("bad_input");
  }

  @ParameterizedTest
  @EnumSource(Goal.class)
  void eachCommandHasHelpWithAnExample(Goal goal) {
    assertThat(hopt("--help").exitsWith(0).out()).contains("  " + goal.label() + " ");
    assertThat(hopt(goal.label() + " --help").exitsWith(0).out())
        .contains("Examples:", "  hopt " + goal.label() + " ", "--json")
        .doesNotContain("%%");
  }

  @Test
  void anAnswerThatCannotBeWrittenIsNoSuccess() {
    PrintStream closed = new PrintStream(OutputStream.nullOutputStream(), true, UTF_8);
    closed.close();
    ByteArrayOutputStream err = new ByteArrayOutputStream();

    int exitCode =
        new Invocation(folder, Map.of(), closed, new PrintStream(err, true, UTF_8), false)
            .run("solve", "towns.csv", "--hops", "3", "--json");

    assertThat(exitCode).isEqualTo(2);
    assertThat(err.toString(UTF_8)).contains("error: Cannot write to standard output.");
  }

  /** Outside double quotes with a space in them, Windows' shells would act on these signs. */
  @ParameterizedTest
  @EnumSource(Goal.class)
  void theExamplesSurviveTheWindowsLauncher(Goal goal) {
    assertThat(Commands.examples(goal))
        .map(example -> example.replaceAll("\"[^\"]* [^\"]*\"", ""))
        .noneMatch(example -> example.matches(".*[<>|&^,'\"].*"));
  }

  @Test
  void noCommandShowsTheHelpAsAnError() {
    assertThat(Call.in(folder).exitsWith(2).err()).startsWith("Usage: hopt");
  }

  private Call hopt(String arguments) {
    return Call.in(folder, arguments.split(" ", -1));
  }
}
