package io.github.hopt.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.hopt.Hopt;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A table of nodes beside each kind of input: it has its effect, or the user is told. */
class NodeTableCombinationsTest {
  private static final String LINKS = "from,to,cost\n1,2,1\n2,3,2\n3,4,3";
  private static final String POINTS = "id,name,x,y\n10,A,0,0\n20,B,300,400\n30,C,600,800";

  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"id,prize\n2,5\n3,1", "id,x,y,prize\n1,0,0,\n2,0,0,5\n3,0,0,1"})
  void theSheetsOfAWorkbookMayStandInEitherOrder(String nodes) throws IOException {
    Path nodesFirst = Files.write(folder.resolve("a.xlsx"), Workbooks.of("N", nodes, "L", LINKS));
    Path linksFirst = Files.write(folder.resolve("b.xlsx"), Workbooks.of("L", LINKS, "N", nodes));

    assertThat(Hopt.read(nodesFirst, ReadOptions.NONE.nodes(nodesFirst)).solve(3).value())
        .hasValue(2);
    assertThat(Hopt.read(file("links.csv", LINKS)).nodes(linksFirst).solve(3).value()).hasValue(2);
  }

  @Test
  void aSheetThatIsNotReadBesidePointsIsNamed() throws IOException {
    Path file =
        Files.write(folder.resolve("a.xlsx"), Workbooks.of("P", POINTS, "M", ",A,B\nA,0,1\nB,1,0"));

    assertThat(Hopt.read(file).nodes(file).network().warnings())
        .singleElement()
        .asString()
        .endsWith("sheet(\"M\")");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "key=id"})
  void namedPointsAreFoundByAColumnOfIdsThatBothTablesHave(String columns) throws IOException {
    Hopt hopt = with(POINTS, "ID,prize\n30,7\n20,900").columns(columns);

    assertThat(hopt.root("A").solve(2).value()).hasValue(507);
  }

  @Test
  void aKeyThatMayBeARowNumberGetsAWarning() throws IOException {
    assertThat(with(LINKS, "No,Mast,prize\n1,2,5\n2,3,1\n3,4,2").network().warnings())
        .singleElement()
        .asString()
        .endsWith("nodeColumns(\"key=Mast\")");
  }

  @Test
  void theDescriptionSaysWhichRolesAreRead() throws IOException {
    assertThat(with(LINKS, "id,relay,prize\n2,no,5").network().description().get(1))
        .endsWith("Roles: prize, relay.");
    assertThat(with(LINKS, "2,5\n3,1").network().description().get(1))
        .endsWith("No column gives a role.");
    assertThat(Samples.read("name,x,y,Prize\nA,0,0,1\nB,1,1,2").warnings().get(0))
        .endsWith("Not read: 'Prize'. For roles, name this file in nodes(...) too.");
  }

  @ParameterizedTest
  @CsvSource({
    "prize_eur,prize",
    "Build cost,cost",
    "Root cost EUR,root_cost",
    "maxHopsAllowed,max_hops"
  })
  void aHeadingThatHoldsARolesNameGetsAWarning(String heading, String role) throws IOException {
    assertThat(with(LINKS, "id," + heading + "\n2,50").network().warnings())
        .singleElement()
        .asString()
        .contains("gives no role", "nodeColumns", role + "=");
  }

  @Test
  void aColumnOfTerminalsWithoutAYesGetsAWarning() throws IOException {
    Hopt hopt = with(LINKS, "id,terminal\n1,\n2,no\n3,");

    assertThat(hopt.network().warnings()).singleElement().asString().contains("never says yes");
    assertThat(hopt.terminals("3").network().warnings()).isEmpty();
  }

  @Test
  void aPrizeOnATerminalOfTheFileGetsAWarningWhoseAdviceWorks() throws IOException {
    Hopt bound = with(Samples.STP, "id,prize\n1,2");

    assertThat(bound.network().warnings()).singleElement().asString().contains("'1' has a prize");
    assertThat(bound.solve(3).value()).hasValue(6.5);
    assertThat(bound.budget(1).network().warnings()).isEmpty();

    Hopt free = with(Samples.STP, "id,prize,terminal\n1,2,no");

    assertThat(free.network().warnings()).isEmpty();
    assertThat(free.solve(3).value()).hasValue(2);
  }

  @Test
  void anUnknownRootComesWithTheGuessThatMayHaveHiddenIt() throws IOException {
    Path file = file("depots.csv", ",P,Q\nA,1,2\nB,4,1\nC,5,6");

    assertThat(Batch.read(file, new Overrides("P", "", "", "")).failures())
        .singleElement()
        .asString()
        .contains("The root 'P' is not a node", "as a table of points", "columns(\"name=1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"POINT (0 0)", "LINESTRING EMPTY"})
  void anotherGeometryAmongLinesIsNoNodesName(String other) {
    Samples.assertRefused(
        "WKT,name\n\"LINESTRING (0 0,300 400)\",a\n" + other + ",b\n", "line 3", other);
  }

  @ParameterizedTest
  @ValueSource(strings = {Samples.TNTP, Samples.DIMACS_PATHS, Samples.MATRIX_MARKET})
  void everyListOfLinksMayGiveUpItsCostsForLengths(String links) throws IOException {
    Hopt hopt = with(links, "id,x,y\n1,0,0\n2,300,400\n3,600,800").columns("cost=none");

    assertThat(hopt.solve(2).value()).hasValue(1000);
  }

  @Test
  void aMatrixSaysThatItKeepsItsCosts() {
    assertThat(Samples.read(Samples.TABLE, "cost=none").warnings())
        .singleElement()
        .asString()
        .contains("cost=none is ignored");
  }

  @Test
  void looseIdsHoldForTheKeysToo() throws IOException {
    assertThat(with(LINKS, "id,cost\n002,10").columns("ids=loose").solve(3).value()).hasValue(16);
    assertThat(with("from,to,cost\n007,8,1", "id,cost\n7,10").columns("ids=loose").solve(3).value())
        .hasValue(11);
  }

  @Test
  void linesWithoutNamesSayWherePointsBelong() {
    assertThatThrownBy(() -> with("x1,y1,x2,y2\n0,0,300,400", "name,x,y\nA,0,0").network())
        .hasMessageContaining("in one GeoJSON file");
  }

  private Hopt with(String input, String nodes) throws IOException {
    return Hopt.read(file("input", input)).nodes(file("nodes.csv", nodes));
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
