package io.github.hopt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitOptionsTest extends Planning {
  private static final String NET = "net.csv --columns length=km,availability=up ";

  @Test
  void withoutHopsDepthIsFree() throws IOException {
    Call call = solve("net.csv").exitsWith(0);
    assertThat(values(call)).containsExactly("3");
    assertThat(call.list("rows").get(0).get("hops").isJsonNull()).isTrue();
    assertThat(call.err()).contains("depth is free").doesNotContain("2147483647");
    try (Stream<Path> files = Files.walk(folder.resolve("out"))) {
      files
          .filter(file -> Files.isRegularFile(file) && !file.endsWith("run.json"))
          .forEach(file -> assertThat(file).content().doesNotContain("2147483647"));
    }
  }

  @Test
  void lengthsAreSweptAndEachTreeShowsItsOwnParallelLink() throws IOException {
    Call call = solve(NET + "--max-length 12,3.5,6,11 --threads 2").exitsWith(0);
    assertThat(values(call)).containsExactly("infeasible", "7", "5", "3");
    assertThat(call.list("rows"))
        .extracting(row -> row.get("max_length").getAsDouble())
        .containsExactly(3.5, 6.0, 11.0, 12.0);
    assertThat(call.list("rows").get(0).get("message").getAsString())
        .endsWith("The smallest length limit that would do is 4.");
    assertThat(Files.readAllLines(tree(call, 1)))
        .containsExactly(
            "parent,child,cost,depth,length,distance,root,load",
            "R,A,1,1,4,4,R,1",
            "R,B,5,1,2,2,R,2",
            "B,C,1,2,4,6,R,1");
    assertThat(Files.readAllLines(folder.resolve("out/results.csv")).get(0))
        .endsWith("variant,max_length,min_availability,max_degree,capacity");
    hopt("check " + NET + "--max-length 6 --tree " + folder.relativize(tree(call, 1))).exitsWith(0);
    // The rows are told apart when they are read again.
    assertThat(values(hopt("report out --output again --json").exitsWith(0)))
        .isEqualTo(values(call));
  }

  @Test
  void aHigherAvailabilityIsTighter() {
    Call call = solve(NET + "--min-availability 0.9,99%,99.95%").exitsWith(0);
    assertThat(values(call)).containsExactly("infeasible", "7", "3");
    assertThat(tree(call, 2))
        .content()
        .contains("root,availability,load", "A,B,1,2,4,8,R,0.9801,2");
  }

  @Test
  void degreesAndLoadsAreLimitedForAllNodesOrForOne() throws IOException {
    assertThat(values(solve("net.csv --capacity 1..3"))).containsExactly("13", "5", "3");
    assertThat(values(solve("net.csv --hops 1 --max-degree 2,3")))
        .containsExactly("infeasible", "13");
    write("nodes.csv", "id,ports,demand,most", "B,1,,", "C,,2.5,", "R,,,9");
    assertThat(values(solve("net.csv --nodes nodes.csv --node-columns max_degree=ports")))
        .containsExactly("11");
    assertThat(values(solve("net.csv --nodes nodes.csv --node-columns demand --capacity 3,3.5")))
        .containsExactly("11", "5");
    write("nodes.csv", "id,most", "R,2");
    assertThat(
            solve("net.csv --nodes nodes.csv --node-columns capacity=most")
                .exitsWith(1)
                .json()
                .get("message")
                .getAsString())
        .contains("The root serves 2, and the demand is 3");
  }

  @Test
  void aColumnThatLooksLikeARoleIsOnlyOfferedAndTheOfferWorks() throws IOException {
    write("built.csv", "from,to,cost,existing", "R,A,4,yes", "A,B,2,no", "R,B,3,");
    write("nodes.csv", "id,max_degree", "A,1");
    Call unread = solve("built.csv --nodes nodes.csv");
    assertThat(values(unread)).containsExactly("5");
    assertThat(unread.err())
        .contains("--columns status=existing", "--node-columns max_degree=max_degree");
    assertThat(values(solve("built.csv --columns status=existing"))).containsExactly("2");
  }

  @Test
  void aLengthComesFromTheMapOrElseTheCost() {
    Call byCost = solve("net.csv --max-length 3");
    assertThat(values(byCost)).containsExactly("3");
    assertThat(byCost.err()).contains("A link's length is its cost.");
    Call onMap = solve("net.csv --nodes points.csv --max-length 10");
    assertThat(values(onMap)).containsExactly("11");
    assertThat(onMap.err()).contains("measured on the map");
    assertThat(values(solve("points.csv --link-cost 100 --max-length 9.9,10")))
        .containsExactly("infeasible", "300");
  }

  @Test
  void skippingLeavesOutWhatNoPathReachesWithinAllLimitsTogether() {
    assertThat(solve(NET + "--max-length 3").exitsWith(1).err())
        .contains("1 terminal is out of reach: 'A'", "--unreachable skip");
    Call call =
        solve(NET + "--max-length 2,3 --min-availability 0.9995 --hops 2 --unreachable skip")
            .exitsWith(0);
    assertThat(values(call)).containsExactly("0", "9");
    assertThat(call.list("rows").get(1).get("leftOut").toString())
        .contains("\"A\"", "\"B\"")
        .doesNotContain("\"C\"");
  }

  @Test
  void formulationsTakeADegreeAndRefuseALength() {
    Call call =
        hopt("benchmark --graphs net.csv --hops 1,3 --max-degree 2,3 --models exact,pop --stages ip --output out --json")
            .exitsWith(0);
    assertThat(values(call))
        .containsExactly("infeasible", "infeasible", "3", "3", "13", "13", "3", "3");
    hopt("export net.csv --max-degree 2 --models pop --format lp --output lp").exitsWith(0);
    assertThat(folder.resolve("lp/net-HMSTP-d2-pop.lp")).content().contains("degreeLimit");
    assertThat(hopt("export net.csv --max-length 9").exitsWith(2).err()).contains("max_length");
  }

  @Test
  void steinLibsDegreesAreRead() throws IOException {
    write(
        "star.stp",
        "SECTION Graph",
        "Nodes 4",
        "Edges 4",
        "E 1 2 1",
        "E 1 3 1",
        "E 1 4 1",
        "E 3 4 7",
        "END",
        "SECTION Terminals",
        "Terminals 4",
        "T 1",
        "T 2",
        "T 3",
        "T 4",
        "END",
        "SECTION MaximumDegrees",
        "MD 2",
        "MD 1",
        "MD 2",
        "MD 2",
        "END",
        "EOF");
    assertThat(values(solve("star.stp"))).containsExactly("9");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "net.csv --max-length -1|--max-length is '-1'",
        "net.csv --min-availability 120%|from 0 to 1 or a percentage",
        "net.csv --max-degree 2.5|whole numbers",
        "net.csv --min-availability 0.9|--columns availability=",
        "net.csv --hops 2,3 --capacity 4,5|--hops and --capacity are both lists",
        "net.csv --diameter 3 --capacity 4|cannot go with the capacity",
        "points.csv --columns capacity=x|--node-columns",
        "bad.csv --columns length=km|bad.csv, line 3",
        "bad.csv --columns availability=up|bad.csv, line 2: The cell under 'up' is '120%'",
        "bad.csv --columns status=state|bad.csv, line 4: The cell under 'state' is 'maybe'",
        "bad.csv --columns status=required|bad.csv, line 4: The link 'B' - 'R' closes a cycle"
      })
  void badInputGetsOneError(String line, String expected) throws IOException {
    write(
        "bad.csv",
        "from,to,cost,km,up,state,required",
        "R,A,1,4,120%,,yes",
        "A,B,1,-4,1,existing,yes",
        "B,R,1,4,1,maybe,yes");
    assertThat(solve(line).exitsWith(2).json().get("message").getAsString()).contains(expected);
  }
}
