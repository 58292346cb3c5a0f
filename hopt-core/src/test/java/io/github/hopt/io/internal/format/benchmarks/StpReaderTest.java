package io.github.hopt.io.internal.format.benchmarks;

import static io.github.hopt.io.Samples.DIMACS;
import static io.github.hopt.io.Samples.STEINER_LIST;
import static io.github.hopt.io.Samples.STP;
import static io.github.hopt.io.Samples.assertRefused;
import static io.github.hopt.io.Samples.edges;
import static io.github.hopt.io.Samples.read;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.hopt.io.Network;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Point;
import io.github.hopt.problem.Problem;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StpReaderTest {
  @Test
  void steinLibPaceAndOrLibrarySayTheSame() {
    String pace = STP.substring(STP.indexOf("SECTION Graph"));
    for (String text : List.of(STP, STP.toLowerCase(Locale.ROOT), pace, STEINER_LIST)) {
      Network network = read(text);

      assertThat(edges(network)).containsExactly("1-2 5", "1-4 20", "2-3 1.5", "3-4 7");
      assertThat(network.terminals()).containsExactly(2, 0);
      assertThat(network.root()).isEqualTo(2);
      assertThat(network.rootReason()).isEqualTo("the first terminal");
      assertThat(network.problem()).isEqualTo(Problem.HSTP);
      assertThat(network.warnings()).isEmpty();
    }
  }

  @Test
  void readsRootAndCoordinates() {
    Network network = read(STP.replace("T 3", "Root 4\nT 3"));

    assertThat(network.root()).isEqualTo(3);
    assertThat(network.rootReason()).isEqualTo("the file's root");
    assertThat(network.graph().position(2)).contains(new Point(5, -2));
  }

  @Test
  void aDimacsFileIsAnStprbh() {
    Network network = read(DIMACS);
    Instance instance = network.instance(Problem.STPRBH, 1);

    assertThat(network.defaultProblems()).containsExactly(Problem.STPRBH);
    assertThat(network.hopLimit()).hasValue(1);
    assertThat(instance.root()).isEqualTo(1);
    assertThat(instance.budget()).isEqualTo(6);
    assertThat(List.of(instance.revenue(0), instance.revenue(1), instance.revenue(2)))
        .containsExactly(0.0, 10.0, 2.5);
  }

  @Test
  void aSingleNodeIsANetwork() {
    assertThat(read("SECTION Graph\nNodes 1\nEdges 0\nEND\nEOF").graph().nodeCount()).isOne();
    assertThat(read("1 0\n1\n1\n").terminals()).containsExactly(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Edges 4     | Edges 5           | line 12: The header announces 5 edges, but there are 4
          Terminals 2 | Terminals 1       | announces 1 terminals, but there are 2
          E 1 2 5     | E 1 5 5           | line 8: Expected a node from 1 to 4
          E 1 2 5     | E 1 2 -5          | '-5', which is negative
          E 1 2 5     | E 1 2 Infinity    | not a finite number
          E 1 2 5     | E 1 2 1e400       | too large
          E 1 2 5     | E 1 2 5d          | '5d'
          E 1 2 5     | E 1 2             | The cost is missing
          E 1 2 5     | E 1 2 5 6         | Expected the end of the line, but found '6'
          E 1 2 5     | A 1 2             | The cost is missing
          T 3         | TP 3 -10          | prize
          Name "four" | Problem "Maximum Node Weight Connected Subgraph" | Maximum Node Weight
          Name "four" | Problem "HCDST"   | HCDST
          Coordinates | MaximumDegrees    | Expected MD or END
          Nodes 4     | Nodes 2000000000  | above the limit of 1000000
          Edges 4     | Edges 99999999999 | above the limit of 12500000
          """)
  void refuses(String line, String replacement, String message) {
    assertRefused(STP.replace(line, replacement), message);
  }

  @Test
  void refusesNegativeRevenuesAndBudgets() {
    assertRefused(DIMACS.replace("PV 2 10", "PV 2 -1"), "line 12", "revenue", "negative");
    assertRefused(DIMACS.replace("Budget 6", "Budget -6"), "line 5", "budget", "negative");
  }

  @Test
  void aTruncatedFileIsNeverTakenForASmallerProblem() {
    for (String cut : List.of("E 3 4", "SECTION Terminals", "T 1\n")) {
      assertRefused(STP.substring(0, STP.indexOf(cut)), "truncated");
    }
    assertRefused(STEINER_LIST.replace(" 3 4 7\n", ""), "announces 4 edges, but there are 3");
    assertRefused(STEINER_LIST.replace(" 3 1\n", " 3\n"), "announces 2 terminals, but there are 1");
    assertThat(read("4 1\n1 2 5\n").warnings()).singleElement().asString().contains("truncated");
  }
}
