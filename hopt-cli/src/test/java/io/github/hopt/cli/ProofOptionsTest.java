package io.github.hopt.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(300)
class ProofOptionsTest extends Planning {
  private static final String NET = "net.csv --columns cost=cost,length=km --root R";
  private static final String PROOF = "out/proofs/net-HMSTP-h2-l8-exact.proof.gz";

  @Test
  void eachRowOfASweepGetsAProofOfItsOwnAnswer() {
    Call solved = solve(NET + " --hops 2 --max-length 1,4,8 --proof --threads 2").exitsWith(0);

    // Within 4, A and B hang on R, and C too. Within 8, B hangs on A, or C on the short link's B.
    assertThat(values(solved)).containsExactly("infeasible", "15", "7");
    assertThat(solved.list("proofs").stream().map(proof -> proof.get("message").getAsString()))
        .containsExactly(
            "verified: no tree exists",
            "verified: 15 <= optimum <= 15",
            "verified: 7 <= optimum <= 7");
    Call verified =
        hopt("verify out --input " + NET + " --hops 2 --max-length 1,4,8 --json").exitsWith(0);
    assertThat(verified.list("proofs")).isEqualTo(solved.list("proofs"));
    assertThat(verified.json().get("output").isJsonNull()).isTrue();
    assertThat(hopt("verify " + PROOF).exitsWith(0).out().lines())
        .containsExactly("verified: 7 <= optimum <= 7");
  }

  @Test
  void aProofIsAboutOneProblemAlone() throws IOException {
    solve(NET + " --hops 2 --max-length 8 --proof").exitsWith(0);
    write("dearer.csv", "from,to,cost", "R,C,10");
    write("more.csv", "from,to,cost,length", "A,C,50,1");
    String same = NET + " --hops 2 --max-length 8";

    hopt("verify " + PROOF + " --input " + same).exitsWith(0);
    for (String other :
        List.of(
            same.replace("hops 2", "hops 3"),
            same.replace("length 8", "length 9"),
            same.replace(" --max-length 8", ""),
            same.replace("root R", "root A"),
            same + " --terminals C",
            same + " --directed",
            same + " --links dearer.csv",
            same + " --links more.csv")) {
      Call call = hopt("verify " + PROOF + " --input " + other).exitsWith(1);
      assertThat(call.err()).as(other).contains("it is about another problem");
      assertThat(call.out()).isEmpty();
    }
    assertThat(hopt("verify " + PROOF + " --hops 3").exitsWith(0).err())
        .contains("--hops is ignored without --input");
    assertThat(hopt("verify " + PROOF + " --input " + same + " --max-degree 3").exitsWith(2).err())
        .contains("the degree limit");
  }

  @Test
  void aFalseProofFailsAndTheOthersAreStillChecked() throws IOException {
    solve(NET + " --hops 2 --max-length 8 --proof").exitsWith(0);
    String text;
    try (InputStream in = new GZIPInputStream(Files.newInputStream(folder.resolve(PROOF)))) {
      text = new String(in.readAllBytes(), UTF_8);
    }
    write("plain, as text.proof", text);
    write("false.proof", text.replaceFirst("(?s)tree 7.*claim 7", "claim 8"));

    Call call =
        Call.in(folder, "verify", "false.proof", "plain, as text.proof", "net.csv", PROOF)
            .exitsWith(1);

    assertThat(call.out().lines().filter("verified: 7 <= optimum <= 7"::equals)).hasSize(2);
    assertThat(call.err())
        .contains("false.proof: not verified: line", "net.csv: not verified: line 1");
    assertThat(hopt("verify missing.proof").exitsWith(2).err())
        .contains("There is no proof at missing.proof");
    assertThat(hopt("verify out/trees").exitsWith(2).err()).contains("There is no proof in");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
  --root R --max-degree 2                                   |                     | the degree limit
  --root R --capacity 2                                     |                     | the capacity
  --root R --min-availability 0.9 --columns availability=up |                     | the availability target
  --roots R,A                                               |                     | the variant roots
  --any-root --hops 2                                       |                     | the variant any-root
  --diameter 3                                              |                     | the variant diameter
  --root R --keep more.csv                                  | from,to;A,B         | required or kept links
  --root R --links more.csv                          | from,to,status;A,B,required | required or kept links
  --root R --links more.csv                                 | from,to,capacity;A,B,1 | the capacity
  --root R --nodes more.csv                                 | name,cost;A,1       | the variant node-costs
  --root R --nodes more.csv                                 | name,max_hops;A,1   | the variant max-hops
  --root R --nodes more.csv                                 | name,relay;A,no     | the variant relays
  --root R --nodes more.csv                                 | name,root_cost;A,1  | the variant root-costs
  --root R --nodes more.csv --node-columns max_length=most  | name,most;A,5       | the nodes' own length limits
  --root R --nodes more.csv --node-columns max_degree=most  | name,most;A,1       | the degree limit
  --root R --nodes more.csv --node-columns capacity=most    | name,most;A,1       | the capacity
  """)
  void whatProofsDoNotCoverIsRefusedByNameBeforeTheRun(String options, String table, String name)
      throws IOException {
    write("more.csv", String.valueOf(table).split(";", -1));

    Call call = solve("net.csv --proof " + options).exitsWith(2);

    assertThat(call.err()).contains("Proofs do not cover " + name, "Solve without --proof.");
    assertThat(folder.resolve("out/results.csv")).doesNotExist();
  }

  @Test
  void linksThatExistOrAreBlockedAndSkippedSitesAreCovered() throws IOException {
    write("more.csv", "from,to,status", "R,A,existing", "R,C,blocked");
    String question = "net.csv --root R --hops 1 --links more.csv --unreachable skip";

    solve(question + " --proof").exitsWith(0);

    assertThat(hopt("verify out --input " + question).exitsWith(0).out())
        .contains("verified: 3 <= optimum <= 3");
  }

  @Test
  void aRunRemovesTheProofsOfTheOneBeforeAndNeverAFileOfTheUsers() throws IOException {
    solve(NET + " --hops 2 --max-length 8 --proof").exitsWith(0);
    Path copy =
        Files.copy(folder.resolve(PROOF), folder.resolve("out/proofs/for-the-paper.proof.gz"));

    solve(NET + " --hops 2 --max-length 8").exitsWith(0);
    assertThat(folder.resolve(PROOF)).doesNotExist();
    assertThat(copy).exists();

    write(PROOF, "mine");
    assertThat(solve(NET + " --hops 2 --max-length 8 --proof").exitsWith(2).err())
        .contains("does not know as its own");
    assertThat(folder.resolve(PROOF)).hasContent("mine");
  }

  @Test
  void aBenchmarkProvesItsIntegerRowsAlsoWhenItIsResumed() {
    String matrix =
        "benchmark --graphs TE8 --hops 2 --models pop,exact --stages lp,ip --output out --json";
    List<String> optima =
        hopt(matrix).exitsWith(0).list("rows").stream()
            .filter(row -> row.get("stage").getAsString().equals("ip"))
            .map(row -> "verified: %1$s <= optimum <= %1$s".formatted(row.get("value")))
            .toList();

    Call resumed = hopt(matrix + " --resume --proof").exitsWith(0);

    assertThat(resumed.list("proofs").stream().map(proof -> proof.get("message").getAsString()))
        .hasSize(4)
        .containsExactlyInAnyOrderElementsOf(optima);
    assertThat(hopt("benchmark --graphs TE8 --proof").exitsWith(2).err())
        .contains("the run has only LPs");
  }
}
