package io.github.hopt.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

class ExistingDesignsTest extends Planning {
  @Test
  void aTableAmendsLinksAndAddsSome() throws IOException {
    write("more.csv", "from,to,status,cost", "B,A,blocked,", "C,R,existing,", "C,D,,2");
    Call call = solve("net.csv --links more.csv").exitsWith(0);
    assertThat(values(call)).containsExactly("4");
    assertThat(call.err()).contains("more.csv, line 4: New to the network: 'D'");
    assertThat(tree(call, 0)).content().contains("R,C,0,1,9,9,R,3,existing");
    write("more.csv", "from,to,status", "R,B,blocked", "A,B,blocked");
    assertThat(values(solve("net.csv --links more.csv"))).containsExactly("11");
    write("more.csv", "from,to,status,cost", "B,R,required,5");
    assertThat(values(solve("net.csv --links more.csv"))).containsExactly("7");
  }

  @Test
  void pointsTakeLinksToo() throws IOException {
    write("more.csv", "from;to;status;cost", "R;A;blocked;", "B;C;required;", "A;C;;0,5");
    assertThat(values(solve("points.csv --links more.csv"))).containsExactly("14.5");
    assertThat(values(solve("points.csv --range 6 --links more.csv"))).containsExactly("14.5");
    write("old.csv", "B,R");
    assertThat(values(solve("points.csv --keep old.csv"))).containsExactly("10");
    assertThat(solve("points.csv --keep old.csv --max-length 9").exitsWith(1).err())
        .contains("do is 10");
  }

  @Test
  void anEarlierTreeIsKeptWithItsOwnParallelLinks() throws IOException {
    Files.copy(
        tree(solve("net.csv --columns length=km --max-length 6"), 0), folder.resolve("old.csv"));
    write("more.csv", "from,to,cost,length", "B,D,2,4", "R,D,8,1");
    Call call =
        solve("net.csv --columns length=km --links more.csv --keep old.csv --max-length 6")
            .exitsWith(0);
    assertThat(values(call)).containsExactly("2");
    assertThat(tree(call, 0)).content().contains("R,B,0,1,2,2,R,3,kept");
  }

  @Test
  void aKeptLinkThatCannotBeKeptIsNamedWithItsLine() throws IOException {
    write("old.csv", "from,to", "R,A", "A,C");
    assertThat(solve("net.csv --keep old.csv").exitsWith(2).err())
        .contains("old.csv, line 3: The network has no link 'A' - 'C'");
    write("old.csv", "from,to", "R,A", "A,R", "B,C", "C,R", "A,B");
    assertThat(solve("net.csv --keep old.csv").exitsWith(2).err())
        .contains("old.csv, line 6", "cycle");
    write("old.csv", "from,to", "R,Q");
    assertThat(solve("net.csv --keep old.csv").exitsWith(2).err())
        .contains("old.csv, line 2", "'Q' is not a node");
  }

  @Test
  void aStartIsComparedAndABrokenOneStopsNothing() throws IOException {
    write("old.csv", "a,b", "C,R", "B,C", "B,A");
    Call call = solve("net.csv --start old.csv --hops 2,3").exitsWith(0);
    assertThat(values(call)).containsExactly("5", "3");
    assertThat(call.list("rows"))
        .extracting(
            row -> row.get("saving").getAsInt(),
            row -> row.getAsJsonObject("start").get("sound").getAsBoolean())
        .containsExactly(tuple(6, false), tuple(8, true));
    assertThat(call.json().get("warnings").toString())
        .contains("H=2: The start costs 11", "'A' is 3 links deep");
    assertThat(call.err()).contains("Saves");
  }

  @Test
  void aCheckListsEveryBrokenRuleWithItsNodes() throws IOException {
    write("plan.csv", "to,from,cost", "B,C,1", "B,R,3", "C,R,9", "C,A,", "A,Z,");
    Call call =
        hopt("check net.csv --columns length=km --tree plan.csv --max-length 10 --max-degree 1 --capacity 2 --time-limit 5 --json")
            .exitsWith(1);
    assertThat(call.json().getAsJsonObject("design").get("cost").getAsInt()).isEqualTo(13);
    assertThat(call.list("violations"))
        .extracting(
            each -> each.get("rule").getAsString() + each.get("nodes").toString().replace("\"", ""))
        .containsExactly(
            "link[]",
            "cycle[R,C]",
            "link[C,A]",
            "max_length[C]",
            "max_length[A]",
            "max_degree[B]",
            "max_degree[C]",
            "capacity[R,B]");
    assertThat(call.err()).contains("the path to 'C' has a length of 11, and may have 10");
    assertThat(folder.resolve("target")).doesNotExist();
  }

  @Test
  void aCheckFindsTheRootThatMakesADesignSound() throws IOException {
    write("plan.csv", "R A", "B A", "C B");
    assertThat(hopt("check net.csv --tree plan.csv --any-root --hops 2").exitsWith(0).out())
        .contains("The design costs 3. It keeps every rule.");
    hopt("check net.csv --tree plan.csv --hops 2").exitsWith(1);
    hopt("check net.csv --tree plan.csv --diameter 2").exitsWith(1);
    assertThat(hopt("check net.csv --tree plan.csv --hops 2,3").exitsWith(2).err())
        .contains("one value");
    assertThat(hopt("check net.csv").exitsWith(2).err()).contains("--tree");
  }

  @Test
  void aTreesGeoJsonIsADesignToo() throws IOException {
    write("places.csv", "name,lat,lon", "R,47,8", "A,47.1,8", "B,47.1,8.1", "C,47,8.1");
    String settings = "net.csv --nodes places.csv --columns length=km --max-length 6";
    String map = folder.relativize(tree(solve(settings), 0)).toString().replace(".csv", ".geojson");
    assertThat(folder.resolve(map)).content().contains("\"child\":\"B\",\"cost\":5.0");
    assertThat(hopt("check " + settings + " --tree " + map).exitsWith(0).out()).contains("costs 7");
  }
}
