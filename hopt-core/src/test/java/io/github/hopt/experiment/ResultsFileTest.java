package io.github.hopt.experiment;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.hopt.experiment.internal.store.ResultColumns;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResultsFileTest {
  private static final String HEADER =
      "graph,source,problem,hops,model,stage,status,value,lower,upper,seconds";
  private static final String LINE = "TC20,generated,HSTP,3,pop,lp,optimal,1.5,1.5,1.5,0.25";

  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "=1+1",
        "'=quoted",
        "@x",
        "-5",
        "-x",
        " +y",
        "a,\"b\"",
        "a;b",
        "Zürich\r\nBern",
        "::error"
      })
  void anyNameComesBackAndNoneIsAFormula(String name) throws IOException {
    List<Row> rows = List.of(row(name, 2));

    new ResultColumns().write(file(), rows);

    assertThat(ResultsFile.read(file())).isEqualTo(rows);
    try (CSVParser parser = CSVParser.parse(file(), UTF_8, CSVFormat.RFC4180)) {
      assertThat(parser.getRecords().get(1).get(0)).doesNotMatch(" *([=+@]|-\\D).*");
    }
  }

  @Test
  void aCutAnywhereLosesOnlyTheLastRow() throws IOException {
    Row first = row("Zürich", 2);
    Row last = row("Zürich, \"old\"", 3);
    new ResultColumns().write(file(), List.of(first));
    int intact = (int) Files.size(file());
    new ResultColumns().append(file(), last);
    byte[] whole = Files.readAllBytes(file());

    for (int length = intact; length <= whole.length; length++) {
      Files.write(file(), Arrays.copyOf(whole, length));
      boolean complete = length >= whole.length - "\r\n".length();
      assertThat(ResultsFile.read(file()))
          .isEqualTo(complete ? List.of(first, last) : List.of(first));
    }
  }

  @Test
  void readsTheSameAfterASpreadsheetHasSavedIt() throws IOException {
    String clean = HEADER + "\n" + LINE + "\n";
    List<Row> expected = read(clean.getBytes(UTF_8));

    assertThat(expected).singleElement().extracting(Row::seconds).isEqualTo(0.25);
    for (byte[] saved :
        List.of(
            ("\uFEFF" + clean.replace("\n", "\r\n")).getBytes(UTF_8),
            clean.replace(',', ';').replace('.', ',').getBytes(UTF_8),
            clean.replace(',', '\t').getBytes(UTF_16),
            ("note," + HEADER.toUpperCase(Locale.ROOT) + "\n,,,\n\nmine," + LINE)
                .getBytes(UTF_8))) {
      assertThat(read(saved)).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ,0.25    | ,soon   | line 2: the column seconds holds 'soon'
          ,3,      | ,3.5,   | line 2: the column hops holds '3.5'
          optimal  | fine    | line 2: the column status holds 'fine'
          ,0.25    | ''      | line 2: the line is cut short
          TC20     | "TC20   | line 2: the line is cut short or has a stray quotation mark
          TC20     | TE20    | line 3: this is a second row for TE20 HSTP H=3 pop lp
          """)
  void damageIsNamedWithItsLine(String part, String replacement, String message) {
    String text =
        String.join("\n", HEADER, LINE.replace(part, replacement), LINE.replace("TC", "TE"));

    assertThatThrownBy(() -> read(text.getBytes(UTF_8)))
        .isInstanceOf(HoptException.class)
        .hasMessageContaining("results.csv, " + message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "from,to,cost\n1,2,3\n"})
  void anotherKindOfFileIsRefused(String text) {
    assertThatThrownBy(() -> read(text.getBytes(UTF_8)))
        .hasMessageContaining("lacks the columns graph,");
  }

  private List<Row> read(byte[] bytes) throws IOException {
    return ResultsFile.read(Files.write(file(), bytes));
  }

  private Path file() {
    return folder.resolve(ResultsFile.NAME);
  }

  private static Row row(String graph, int hops) {
    InstanceKey key = new InstanceKey(graph, Problem.HSTP, hops);
    return Runs.optimal(Runs.instance(key, Runs.NONE, Map.of()), Runs.POP, 1.0 / 3);
  }
}
