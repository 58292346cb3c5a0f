package io.github.hopt.io;

import static io.github.hopt.io.Samples.edges;
import static io.github.hopt.io.Samples.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.github.hopt.experiment.TextFiles;
import io.github.hopt.problem.HoptException;
import io.github.hopt.testing.ReferenceData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A guess is never silent: its message ends with a setting, and pasting that overrules it. */
class AdviceTest {
  private static final String ONE_LINE =
      "{\"type\":\"Feature\",\"properties\":{%s},\"geometry\":{\"type\":\"LineString\",\"coordinates\":%s}}";

  /** A text, and the links that its author meant. */
  static Stream<Arguments> guesses() {
    return Stream.of(
        arguments("from,to,capacity,time\nA,B,1,4\nB,C,2,3", "A-B 4, B-C 3"),
        arguments("from,to,capacity\nA,B,4\nB,C,3", "A-B 4, B-C 3"),
        arguments("from,to,length,price\nA,B,4,70\nB,C,3,80", "A-B 4, B-C 3"),
        arguments("from,to,Cost year,Amount due\nA,B,2020,4\nB,C,2021,3", "A-B 4, B-C 3"),
        arguments("from,to,cost 2025,cost 2026\nA,B,4,7\nB,C,3,8", "A-B 4, B-C 3"),
        arguments("from,to,Price band,km\nA,B,x,4\nB,C,y,3", "A-B 4, B-C 3"),
        arguments("from_id,to_id,from_site,to_site,cost\nA,B,p,q,4\nB,C,q,r,3", "A-B 4, B-C 3"),
        arguments("from,to,cost\nA,B,\"1,200\"\nB,C,950", "A-B 1200, B-C 950"),
        arguments("from,to,cost\nA,B,\"1,200\"\nB,C,950", "A-B 1.2, B-C 950"),
        arguments("from,to,cost\nA,B,1.200\nB,C,950", "A-B 1200, B-C 950"),
        arguments("from;to;cost\nA;B;1,200\nB;C;950", "A-B 1200, B-C 950"),
        arguments("from;to;cost\nA;B;1.200\nB;C;950", "A-B 1200, B-C 950"),
        arguments("\tA\tB\nA\t0\t1,200\nB\t1,200\t0", "A-B 1200"),
        arguments("from,to,cost\n1,007,4\n7,2,3", "007-1 4, 007-2 3"),
        arguments("from,to,cost\nBern,Thun,4\nBERN,Biel,3", "Bern-Biel 3, Bern-Thun 4"),
        arguments("from,to,cost\nA,B,4\nB,NA,3\nA,NA,1", "A-B 4"),
        arguments("from,to,cost\nA,B,4\nB,TBD,3\nA,TBD,1", "A-B 4"),
        arguments("node,parent,cost\n1,-1,0\n2,1,4", "1-2 4"),
        arguments("from,to,cost\nA,None,4\nNone,C,3", "A-None 4, C-None 3"),
        arguments("from,to,cost\nA,B,4\nB,C,3\nA,C,-1", "A-B 4, B-C 3"),
        arguments(",A,B,C\nA,0,4,-1\nB,4,0,3\nC,-1,3,0", "A-B 4, B-C 3"),
        arguments(";A;B;C\nA;0;4.0;0.0\nB;4.0;0;3.0\nC;0.0;3.0;0", "A-B 4, B-C 3"),
        arguments("0 4 0\n0 0 3\n0 0 0", "1-2 4, 2-3 3"),
        arguments(",A,B,C\nA,0,1,0\nB,1,0,1\nC,0,1,0", "A-B 1, A-C 0, B-C 1"),
        arguments("InputID,P,Q\nA,4,0\nB,3,5", "A-P 4, B-P 3, B-Q 5"),
        arguments(",P,Q\nA,1,2\nB,3,4", "A-P 1, A-Q 2, B-P 3, B-Q 4"),
        arguments("0,1,2\n1,2,4\n2,3,3", "1-2 4, 2-3 3"),
        arguments("0,1\n1,2\n2,3", "0-1 1, 1-2 1, 2-3 1"),
        arguments("100 200\n200 300", "100-200 1, 200-300 1"),
        arguments("1,0,0\n2,30,40\n3,60,80", "1-2 50, 1-3 100, 2-3 50"),
        arguments("10,0,0\n20,30,40\n30,60,80", "10-20 50, 10-30 100, 20-30 50"),
        arguments("3 2\n1 2\n2 3", "1-2 1, 2-3 1"),
        arguments("from\tto\tcost\n1\t0\t1\t4\n2\t1\t2\t3", "0-1 4, 1-2 3"),
        arguments("name,location\nA,\"0, 0\"\nB,\"3, 4\"", "A-B 5"),
        arguments("WKT,name\nPOINT (0 0),A\nPOINT (3 4),B", "A-B 5"),
        arguments("name,x,y,sign\nMill,0,0,A\nMill,3,4,B", "A-B 5"),
        arguments("name,lat,lon\nA,300,0\nB,303,4", "A-B 5"),
        arguments("WKT,name\n\"LINESTRING (0 0, 3 4)\",a", "0 0-3 4 5"),
        arguments("from,to,length,unit\nA,B,800,m\nB,C,2,km", "A-B 800, B-C 2"),
        arguments(
            "graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 label \"4\" ] ]",
            "1-2 4"),
        arguments(
            "graph [ node [ id 1 x 0 y 0 size 9 ] node [ id 2 x 3 y 4 size 9 ] edge [ source 1 target 2 ] ]",
            "1-2 5"),
        arguments(
            ONE_LINE
                .formatted("\"Shape_Length\":7", "[[1000,0],[1003,4]]")
                .replace("{\"type\":\"Feature\",", "{\"crs\":\"EPSG:2056\",\"type\":\"Feature\","),
            "1000 0-1003 4 5"),
        arguments(
            ONE_LINE.formatted("\"weight\":\"bold\"", "[[1000,0],[1003,4]]"), "1000 0-1003 4 5"),
        arguments(ONE_LINE.formatted("\"km\":4", "[[35,139],[36,140]]"), "139 35-140 36 4"));
  }

  @Test
  void aNumberInAMatrixsCornerIsAGuessToo() {
    String text = TextFiles.read(ReferenceData.path("tables").resolve("matrix-corner-0-b.csv"));

    theSettingInTheMessageGivesWhatWasMeant(text, "10-20 4, 10-30 9, 20-30 3");
  }

  @ParameterizedTest
  @MethodSource("guesses")
  void theSettingInTheMessageGivesWhatWasMeant(String text, String meant) {
    List<String> messages = Advice.messages(text, ReadOptions.NONE);

    assertThat(messages)
        .isNotEmpty()
        .allMatch(message -> message.matches("f(, line \\d+)?: .* columns\\(\"[\\w=,.-]*\\w\"\\)"));
    assertThat(Advice.settings(messages))
        .as("%s", messages)
        .anySatisfy(
            setting -> {
              Network pasted = read(text, setting);
              assertThat(String.join(", ", edges(pasted))).isEqualTo(meant);
              assertThat(Advice.settings(pasted.warnings())).doesNotContain(setting);
            });
  }

  @Test
  void aSettingToPasteKeepsWhatTheUserGaveForEitherTable(@TempDir Path folder) throws IOException {
    Path nodes = Files.writeString(folder.resolve("n.csv"), "id,title,alias\nA,p,q\nB,r,s\n");
    ReadOptions options = ReadOptions.NONE.nodes(nodes).columns("name=alias,ids=exact");

    assertThat(Advice.settings(Advice.messages("from,to,time\nA,B,4", options)))
        .containsExactly("name=alias,cost=time,ids=exact");
  }

  @Test
  void namesCanBeTakenAsTheyAreWritten() {
    String text = "from,to,cost\n1,2.0,4\n2,01,3";

    assertThat(read(text).description().get(1)).contains("'2.0' is node 2.");
    assertThat(edges(read(text, "ids=exact"))).containsExactly("01-2 3", "1-2.0 4");
    assertThat(read(text, "ids=exact").warnings()).isEmpty();
  }

  @Test
  void anUnknownColumnGetsTheNearest() {
    assertThatThrownBy(() -> read("from,to,time\nA,B,4", "cost=tmie"))
        .hasMessageContaining("'from', 'to', 'time'")
        .hasMessageEndingWith("columns(\"cost=time\")");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "time|is not a role",
        "price=a|is none of",
        "cost=a,cost=none|stands twice",
        "x=1,lat=2|beside lat",
        "decimal=dot|must be point or comma"
      })
  void aFaultySettingIsRefused(String setting, String fault) {
    assertThatThrownBy(() -> ReadOptions.NONE.columns(setting))
        .isInstanceOf(HoptException.class)
        .hasMessageContaining(fault);
  }
}
