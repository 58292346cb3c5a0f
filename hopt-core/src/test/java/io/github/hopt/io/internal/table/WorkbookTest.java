package io.github.hopt.io.internal.table;

import static io.github.hopt.io.Samples.TRIANGLE;
import static io.github.hopt.io.Samples.edges;
import static io.github.hopt.io.Samples.read;
import static io.github.hopt.io.Samples.shownEdges;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.hopt.io.Network;
import io.github.hopt.io.NetworkReader;
import io.github.hopt.io.ReadOptions;
import io.github.hopt.io.Samples;
import io.github.hopt.io.Workbooks;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookTest {
  private static final String LINKS = "from,to,cost\nA,B,4\nB,C,3\nA,C,9";

  @Test
  void aTableMayStartAnywhereBelowATitle() {
    assertThat(
            edges(
                read(
                    Workbooks.of(
                        "Links", "\n,Roads of 2026\n\n,from,to,cost\n,A,B,4\n\n,B,C,3\n,A,C,9"))))
        .isEqualTo(TRIANGLE);
    assertThat(edges(read(Workbooks.of("Matrix", ",,A,B,C\n,A,0,4,9\n,B,,0,3\n,C,,,0"))))
        .isEqualTo(TRIANGLE);
  }

  @Test
  void cellsAreReadAsExcelShowsThem() {
    byte[] workbook =
        Workbooks.of(
            "Links",
            "from,to,cost\n$0,7,=0.1+0.2|0.30000000000000004\n7,8,1.234\n8,9,1E-3\n9,10,#N/A");

    assertThat(edges(read(workbook))).containsExactly("7-8 1.234", "7-Bern 0.3", "8-9 0.001");
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "#DIV/0!"})
  void aFormulaWithoutAValueIsRefusedAtItsRow(String cell) {
    assertThatThrownBy(() -> read(Workbooks.of("Links", LINKS + "\nC,D," + cell)))
        .hasMessageContainingAll("sheet 'Links', row 5", cell);
  }

  @Test
  void theFirstVisibleSheetWithDataIsReadAndTheNextIsOffered() {
    byte[] workbook =
        Workbooks.of(
            "Notes",
            "Read me\nfirst",
            "(Old)",
            "from,to,cost\nX,Y,1",
            "Links",
            LINKS,
            "Plan B",
            "from,to,cost\nP,Q,2");
    Network network = read(workbook);

    assertThat(edges(network)).isEqualTo(TRIANGLE);
    assertThat(network.description().get(1)).contains("Sheet: 'Links'.");
    assertThat(network.warnings()).singleElement().asString().endsWith("sheet(\"4\")");
    for (String sheet : List.of("4", "plan b")) {
      assertThat(edges(Samples.readAll(workbook, ReadOptions.NONE.sheet(sheet)).get(0)))
          .containsExactly("P-Q 2");
    }
    assertThatThrownBy(() -> Samples.readAll(workbook, ReadOptions.NONE.sheet("Linsk")))
        .hasMessageEndingWith("sheet(\"Links\")");
  }

  @Test
  void anotherSheetMayHoldTheNodes(@TempDir Path folder) throws IOException {
    Path file =
        Files.write(
            folder.resolve("plan.xlsx"),
            Workbooks.of("Links", "from,to\n1,2", "Nodes", "id,name,x,y\n1,A,0,0\n2,B,3,4"));

    assertThat(shownEdges(NetworkReader.read(file, ReadOptions.NONE.nodes(file))))
        .containsExactly("A-B 5");
  }

  @Test
  void aFormulaWhoseValueIsTheEmptyTextIsAnEmptyCell() {
    String sheet =
        Workbooks.sheetXml(LINKS)
            .replace(
                "</sheetData>",
                "<row><c r='C9' t='str'><f>IF(A9,1,B9)</f><v/></c></row></sheetData>");
    Network network = read(Workbooks.ofSheetXml(sheet.getBytes(UTF_8)));
    assertThat(edges(network)).isEqualTo(TRIANGLE);
    assertThat(network.warnings()).isEmpty();
  }

  @Test
  void zerosAreValuesUnlessTheWorkbookAwaitsItsCalculationAndNoFormulaHasAnother() {
    String zeros = "from,to,cost\nA,B,=D2|0\nB,C,=D3|0";
    assertThat(edges(read(Workbooks.of("Links", zeros)))).containsExactly("A-B 0", "B-C 0");
    assertThat(edges(read(uncalculated(zeros + "\nC,D,=D4|2"))))
        .containsExactly("A-B 0", "B-C 0", "C-D 2");
    assertThatThrownBy(() -> read(uncalculated(zeros)))
        .hasMessageContainingAll("row 2", "=D2", "never computed");
  }

  @Test
  void anUncomputedFormulaNamesNoNodeButMayStandInAnotherColumn() {
    assertThatThrownBy(() -> read(Workbooks.of("Links", LINKS + "\nC,=A2,4")))
        .hasMessageContainingAll("row 5", "never computed");
    Network network = read(Workbooks.of("Links", "from,to,cost,note\nA,B,4,=C2"));
    assertThat(edges(network)).containsExactly("A-B 4");
    assertThat(network.warnings()).singleElement().asString().contains("never computed");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16BE", "UTF-16LE"})
  void partsMayHaveAByteOrderMarkAndCellsNoAddress(String charset) {
    String sheet =
        "\uFEFF" + Workbooks.sheetXml(LINKS.replace("A,", "Å,")).replaceAll(" r=\"\\w+\"", "");
    assertThat(edges(read(Workbooks.ofSheetXml(sheet.getBytes(Charset.forName(charset))))))
        .containsExactly("B-C 3", "B-Å 4", "C-Å 9");
  }

  private static byte[] uncalculated(String cells) {
    Map<String, byte[]> parts =
        Workbooks.parts(Map.of("Links", Workbooks.sheetXml(cells).getBytes(UTF_8)));
    parts.compute(
        "xl/workbook.xml",
        (name, xml) ->
            new String(xml, UTF_8)
                .replace("</sheets>", "</sheets><calcPr fullCalcOnLoad='1'/>")
                .getBytes(UTF_8));
    return Workbooks.zip(parts);
  }
}
