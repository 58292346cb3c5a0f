package io.github.hopt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.hopt.exact.ExactSolver;
import io.github.hopt.problem.Breach;
import io.github.hopt.problem.Control;
import io.github.hopt.problem.DesignCheck;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.GraphBuilder;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Limit;
import io.github.hopt.problem.Metric;
import io.github.hopt.problem.Point;
import io.github.hopt.problem.Result;
import io.github.hopt.problem.Status;
import io.github.hopt.problem.Tariff;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HoptLimitsTest {
  private static final Path EXAMPLES = Path.of("../docs/examples");
  private static final Hopt MASTS =
      Hopt.read(EXAMPLES.resolve("radio-links.csv"))
          .columns("length=km,availability=uptime,status")
          .roots("Northgate", "Southgate");

  @TempDir private Path folder;

  @Test
  void aSweepOfAnyLimitEqualsItsSingleSolves() {
    Map<Limit, List<Double>> tightestFirst =
        Map.of(
            Limit.MIN_AVAILABILITY,
            List.of(0.9999, 0.9997, 0.9996, 0.999),
            Limit.MAX_LENGTH,
            List.of(10.0, 23.0, 30.5),
            Limit.MAX_DEGREE,
            List.of(1.0, 2.0, 3.0),
            Limit.CAPACITY,
            List.of(3.0, 4.5, 9.0));
    tightestFirst.forEach(
        (limit, values) -> {
          SortedMap<Double, Result> swept =
              MASTS
                  .threads(2)
                  .sweep(limit, values.stream().mapToDouble(value -> value).sorted().toArray());
          assertThat(swept.keySet()).containsExactlyElementsOf(values);
          swept.forEach(
              (value, result) -> {
                Result alone =
                    ExactSolver.solve(
                        MASTS.instance().with(limit, value), Control.within(Duration.ofMinutes(1)));
                assertThat(result.status()).as("%s=%s", limit, value).isEqualTo(alone.status());
                assertThat(result.value()).as("%s=%s", limit, value).isEqualTo(alone.value());
              });
        });
  }

  /**
   * With three links a node, a diameter of 4 holds 1 + 3 + 6 nodes, and one of 5 holds 2 + 4 + 8.
   */
  @ParameterizedTest
  @CsvSource({"4,10", "5,14"})
  void aCountShowsThatADiameterAndADegreeLeaveNoTree(int diameter, int most) {
    IntFunction<Result> solve =
        count ->
            Hopt.of(
                    Graph.builder()
                        .numberedNodes(count)
                        .buildComplete(
                            IntStream.range(0, count).mapToObj(x -> new Point(x, 0)).toList(),
                            Metric.PLANE))
                .diameter()
                .maxDegree(3)
                .solve(diameter);

    assertThat(solve.apply(most).tree()).isPresent();
    assertThat(solve.apply(most + 1).message()).contains("holds at most " + most + " nodes");
  }

  @Test
  void aStartIsTheTreeToBeatEvenWithoutTime() {
    Hopt limited = MASTS.maxDegree(4).capacity(11).timeLimit(Duration.ZERO);
    Path plan = EXAMPLES.resolve("radio-plan.csv");
    DesignCheck check = limited.check(plan);
    Result result = limited.start(plan).solve();
    assertThat(check.breaches()).isEmpty();
    assertThat(result.value().orElseThrow()).isLessThanOrEqualTo(check.value());
    assertThat(result.saving()).hasValue(check.value() - result.value().orElseThrow());
    Result broken = MASTS.hops(3).start(plan).solve();
    assertThat(broken.status()).isEqualTo(Status.OPTIMAL);
    assertThat(broken.start().orElseThrow().breaches())
        .extracting(Breach::rule)
        .containsOnly("hops");
  }

  @Test
  void linksAmendAHundredThousandPointsWithoutListingTheirPairs() throws IOException {
    List<Point> points = IntStream.range(0, 100_000).mapToObj(node -> new Point(node, 0)).toList();
    GraphBuilder builder = Graph.builder().numberedNodes(points.size()).edge(0, 2, 0.25);
    Hopt line = Hopt.of(builder.buildComplete(points, Metric.PLANE, new Tariff(2, 0)));
    Graph graph =
        line.links(Files.writeString(folder.resolve("links.csv"), "from,to,status\n1,2,blocked"))
            .keep(Files.writeString(folder.resolve("old.csv"), "from,to\n9,5"))
            .network()
            .graph();
    assertThat(graph.links().count()).isEqualTo(3);
    assertThat(List.of(graph.cost(0, 1), graph.cost(0, 2), graph.cost(4, 8), graph.cost(4, 9)))
        .containsExactly(Double.POSITIVE_INFINITY, 0.25, 0.0, 10.0);
  }

  @Test
  void aKeptLinkMayBeWrittenAgainstOneOfTwoOppositeLinks() throws IOException {
    Hopt streets =
        Hopt.of(Graph.builder().arc("a", "b", 3).arc("b", "a", 3).arc("b", "c", 2).build());
    assertThat(
            streets
                .keep(Files.writeString(folder.resolve("old.csv"), "from,to\nb,a"))
                .solve()
                .value())
        .hasValue(2);
  }

  @Test
  void aLimitIsRefusedAtOnceIfItHasNoSuchValue() {
    assertThatThrownBy(() -> MASTS.minAvailability(99.95))
        .isInstanceOf(HoptException.class)
        .hasMessageContaining("from 0 to 1");
    assertThatThrownBy(() -> MASTS.maxLength(-1))
        .isInstanceOf(HoptException.class)
        .hasMessageContaining("length limit");
  }
}
