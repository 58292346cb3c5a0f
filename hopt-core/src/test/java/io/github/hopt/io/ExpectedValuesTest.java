package io.github.hopt.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import io.github.hopt.Hopt;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Result;
import io.github.hopt.problem.Status;
import io.github.hopt.testing.ReferenceData;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Each row of an expected.csv holds. An ambiguous file that gets its warning or error instead must
 * give its value with a setting from that message.
 */
class ExpectedValuesTest {
  // No setting reads these, so their messages say how to change the file.
  private static final Set<String> TO_BE_MENDED =
      Set.of("xlsxwriter-formulas.xlsx", "ragged-row.csv", "hash-separated.csv");

  @TestFactory
  Stream<DynamicTest> madeUpTables() throws IOException {
    return rows(ReferenceData.path("tables"));
  }

  @TestFactory
  Stream<DynamicTest> realNetworks() throws IOException {
    return rows(ReferenceData.path("networks"));
  }

  @TestFactory
  Stream<DynamicTest> filesThatWereMisread() throws IOException {
    return rows(ReferenceData.path("faults/files"));
  }

  private static Stream<DynamicTest> rows(Path folder) throws IOException {
    try (CSVParser parser =
        CSVParser.parse(
            folder.resolve("expected.csv"), UTF_8, CSVFormat.DEFAULT.builder().setHeader().get())) {
      List<CSVRecord> rows = parser.getRecords();
      assertThat(rows).isNotEmpty();
      return rows.stream()
          .map(
              row ->
                  DynamicTest.dynamicTest(
                      row.get("file") + " " + properties(row), () -> check(folder, row)));
    }
  }

  /** A row gives the settings either as Maven's properties or as the command's arguments. */
  private static List<String> properties(CSVRecord row) {
    return row.isMapped("properties")
        ? List.of(("hops=" + row.get("hops") + " " + row.get("properties")).split(" ", -1))
        : Stream.of(row.get("arguments").split(" ?--", -1))
            .map(option -> option.replaceFirst(" ", "="))
            .toList();
  }

  private static void check(Path folder, CSVRecord row) {
    String words = row.isSet("or_message_names") ? row.get("or_message_names") : "";
    List<String> messages;
    try {
      Hopt hopt = asGiven(folder, row);
      messages = hopt.network().warnings();
      if (!row.get("value").isEmpty() && givesValue(hopt, row)) {
        return;
      }
    } catch (HoptException e) {
      messages = List.of(e.getMessage());
    }
    List<String> explanations =
        messages.stream()
            .filter(
                message ->
                    !words.isEmpty()
                        && Stream.of(words.split("\\|", -1))
                            .anyMatch(message.replace(row.get("file"), "")::contains))
            .toList();
    assertThat(explanations).as("another value, and the messages %s", messages).isNotEmpty();
    if (!row.get("value").isEmpty() && !TO_BE_MENDED.contains(row.get("file"))) {
      Hopt asGiven = asGiven(folder, row);
      assertThat(Advice.settings(explanations))
          .anySatisfy(
              setting ->
                  assertThatCode(
                          () -> assertThat(givesValue(asGiven.columns(setting), row)).isTrue())
                      .doesNotThrowAnyException());
    }
  }

  private static Hopt asGiven(Path folder, CSVRecord row) {
    Hopt hopt = Hopt.read(folder.resolve(row.get("file")));
    for (String property : properties(row)) {
      hopt = with(hopt, property, folder);
    }
    return hopt;
  }

  private static boolean givesValue(Hopt hopt, CSVRecord row) {
    String hops =
        properties(row).stream().filter(each -> each.startsWith("hops=")).findFirst().orElseThrow();
    Result result =
        hopt.timeLimit(Duration.ofMinutes(10))
            .solve(Integer.parseInt(hops.substring("hops=".length())));
    return result.status() == Status.OPTIMAL
        && Math.abs(result.tree().orElseThrow().cost() - Double.parseDouble(row.get("value")))
            <= 1e-5;
  }

  private static Hopt with(Hopt hopt, String property, Path folder) {
    String value = property.substring(property.indexOf('=') + 1);
    return switch (property.replaceFirst("=.*", "")) {
      case "", "hops" -> hopt;
      case "directed" -> hopt.directed(true);
      case "unreachable" -> hopt.unreachable(value);
      case "columns" -> hopt.columns(value);
      case "nodes" -> hopt.nodes(folder.resolve(value));
      case "root" -> hopt.root(value);
      case "terminals" -> hopt.terminals(value.split(",", -1));
      default -> throw new AssertionError("Unknown property " + property);
    };
  }
}
