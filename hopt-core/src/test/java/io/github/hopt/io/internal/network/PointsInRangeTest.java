package io.github.hopt.io.internal.network;

import static io.github.hopt.io.Samples.edges;
import static io.github.hopt.io.Samples.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.hopt.io.Network;
import io.github.hopt.io.ReadOptions;
import io.github.hopt.io.Samples;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PointsInRangeTest {
  @ParameterizedTest
  @CsvSource({"'x,y',12", "'x,y',0", "'lon,lat',2500"})
  void linksExactlyThePairsThatBruteForceFinds(String header, double range) {
    SplittableRandom random = new SplittableRandom(1);
    StringBuilder text = new StringBuilder(header);
    for (int point = 0; point < 300; point++) {
      // On the globe these reach both poles and both sides of the date line.
      text.append('\n')
          .append(5 * random.nextInt(-36, 37))
          .append(',')
          .append(5 * random.nextInt(-18, 19));
    }
    List<String> near =
        edges(text.toString()).stream()
            .filter(edge -> Double.parseDouble(edge.substring(edge.indexOf(' '))) <= range)
            .toList();

    assertThat(edges(read(text.toString(), ReadOptions.NONE.range(range))))
        .isNotEmpty()
        .isEqualTo(near);
  }

  /** All pairs would be five billion links, which no test's memory holds. */
  @Test
  void aHundredThousandPointsAreReadWithoutAllPairs() {
    StringBuilder grid = new StringBuilder("x,y");
    for (int point = 0; point < 100_000; point++) {
      grid.append('\n').append(point % 400).append(',').append(point / 400);
    }

    assertThat(read(grid.toString()).description().get(0))
        .contains("100,000 nodes and 4,999,950,000 links");
    assertThat(read(grid.toString(), ReadOptions.NONE.range(1)).graph().linkCount())
        .isEqualTo(399 * 250 + 400 * 249);
    assertThatThrownBy(() -> read(grid.toString(), ReadOptions.NONE.range(1000)))
        .hasMessageContainingAll("more links than the limit", "shorter range(...)");
  }

  @Test
  void mastsAndARadioRangeAreAProblem() {
    Network masts =
        read("name,x,y\nA,0.1,0\nB,0.4,0\nC,0.7,0\nD,9,9", ReadOptions.NONE.range(0.3).linkCost(7));

    assertThat(edges(masts)).containsExactly("A-B 7", "B-C 7");
    assertThat(masts.description().get(0)).endsWith("in 2 pieces of 3 and 1 nodes.");
    assertThat(masts.description().get(1))
        .endsWith("Points up to 0.3 apart are linked. Each link costs 7.");
  }

  @Test
  void aLinkCostHoldsWhateverTheFileSays() {
    for (String sample : Samples.ALL) {
      assertThat(edges(read(sample, ReadOptions.NONE.linkCost(2))))
          .hasSameSizeAs(edges(sample))
          .allMatch(edge -> edge.endsWith(" 2"));
    }
    assertThat(edges(read("from,to,cost\nA,B,ask", ReadOptions.NONE.linkCost(2))))
        .containsExactly("A-B 2");
  }

  @Test
  void aRangeIsRefusedForAFileOfLinks() {
    assertThatThrownBy(() -> read(Samples.EDGES, ReadOptions.NONE.range(5)))
        .hasMessageContaining("has its own links");
  }
}
