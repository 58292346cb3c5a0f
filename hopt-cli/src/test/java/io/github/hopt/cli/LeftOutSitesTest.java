package io.github.hopt.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LeftOutSitesTest {
  @TempDir private Path folder;

  @BeforeEach
  void writeTheNetwork() throws IOException {
    Files.writeString(folder.resolve("net.csv"), "from,to,cost\nA,B,1\nB,C,2\nD,E,4");
    Files.writeString(folder.resolve("sites.csv"), "id\nA\nB\nX");
  }

  @Test
  void failingCountsTheTerminalsAndOffersToSkipThem() {
    Call call = Call.in(folder, "solve", "net.csv", "--hops", "9", "--json").exitsWith(1);
    assertThat(call.json().get("message").getAsString())
        .contains("2 terminals", "'D', 'E'")
        .endsWith("--unreachable skip");
  }

  @Test
  void theLogTheJsonAndThePagesSayWhatEachRowLeavesOut() {
    Call call =
        Call.in(
                folder,
                "solve net.csv --nodes sites.csv --hops 1..3 --unreachable skip --threads 2 --output out --json"
                    .split(" ", -1))
            .exitsWith(0);

    assertThat(call.list("rows"))
        .extracting(row -> row.get("value").getAsInt(), row -> row.getAsJsonArray("leftOut").size())
        .containsExactly(tuple(1, 4), tuple(3, 3), tuple(3, 3));
    assertThat(call.list("rows").get(0).get("leftOut").toString())
        .contains(
            "{\"name\":\"X\",\"reason\":\"no link\"}",
            "{\"name\":\"C\",\"reason\":\"beyond the limits\"}");
    assertThat(call.json().get("warnings").toString())
        .contains("1 site has no link", "H=1: 3 sites are left out", "H=3: The same");
    assertThat(call.err()).contains("2 pieces of 3 and 2 nodes").doesNotContain("HSTP");
    assertThat(folder.resolve("out/summary.md")).content().contains("4 sites are left out");
    assertThat(folder.resolve("out/trees.html"))
        .content()
        .contains("[2,\"C\",\"beyond the limits\"]");
  }

  @Test
  void aBenchmarkAndAnExportSkipToo() {
    Call.in(folder, "export net.csv --hops 1,2 --unreachable skip --models pop".split(" ", -1))
        .exitsWith(0);
    Call call =
        Call.in(
                folder,
                "benchmark --graphs net.csv --hops 1,2 --unreachable skip --models exact,pop,assignment --output out --json"
                    .split(" ", -1))
            .exitsWith(0);
    assertThat(call.list("rows"))
        .extracting(row -> row.get("value").getAsDouble())
        .containsExactly(1.0, 1.0, 1.0, 3.0, 3.0, 3.0);
  }

  @Test
  void aDiameterKeepsTheLargestPiece() {
    Call call =
        Call.in(folder, "solve net.csv --diameter 2 --unreachable skip".split(" ", -1))
            .exitsWith(0);
    assertThat(call.err()).contains("D=2: 2 sites are left out: 'D', 'E' (in another piece).");
  }
}
