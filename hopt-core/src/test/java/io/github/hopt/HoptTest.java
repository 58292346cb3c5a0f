package io.github.hopt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.hopt.io.Generator;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Problem;
import io.github.hopt.problem.Result;
import io.github.hopt.problem.Status;
import io.github.hopt.testing.BruteForce;
import io.github.hopt.testing.RandomInstances;
import io.github.hopt.testing.RandomInstances.Costs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class HoptTest {
  // A cheap path A - B - C - D, with dear short cuts from A.
  private static final Hopt PATH =
      Hopt.of(
          Graph.builder()
              .edge("A", "B", 1)
              .edge("B", "C", 2)
              .edge("C", "D", 4)
              .edge("A", "C", 8)
              .edge("A", "D", 16)
              .build());
  private static final Hopt HARD = Hopt.of(Generator.generate(Generator.Kind.TE, 200, 1));

  @TempDir Path folder;

  @Test
  void whatIsGivenDecidesTheProblem() {
    Result earning = PATH.revenues(Map.of("A", 1, "C", 10, "D", 100)).budget(12).solve(2);

    assertThat(PATH.solve(2).value()).hasValue(13);
    assertThat(PATH.root("C").solve(2).value()).hasValue(7);
    assertThat(PATH.terminals("D").root("A").solve(2).value()).hasValue(12);
    assertThat(earning.value()).hasValue(111);
    assertThat(earning.tree().orElseThrow().cost()).isEqualTo(12);
  }

  @Test
  void eachVariantIsASettingInAnyOrder() throws IOException {
    Path links = Files.writeString(folder.resolve("l.csv"), "from,to,cost\nA,B,1\nC,B,2\nA,C,8\n");
    Path nodes = Files.writeString(folder.resolve("n.csv"), "name,prize,cost\nB,9,3\nD,5,\n");

    assertThat(PATH.roots("A", "D").solve(1).value()).hasValue(5);
    assertThat(PATH.anyRoot(true).solve(1).value()).hasValue(14);
    assertThat(PATH.anyRoot(true).anyRoot(false).solve(1).value()).hasValue(25);
    assertThat(PATH.diameter().threads(2).solve(2).value()).hasValue(14);
    assertThat(PATH.diameter().solve(3).value()).hasValue(7);
    assertThat(PATH.nodes(nodes).root("A").solve(3).value()).hasValue(9);
    assertThat(PATH.root("D").nodes(nodes).solve(1).value()).hasValue(9);
    assertThat(Hopt.read(links).root("A").solve(2).value()).hasValue(3);
    assertThat(Hopt.read(links).root("A").directed(true).solve(2).value()).hasValue(9);
    assertThat(Hopt.read(links).directed(true).linkCost(1).root("A").solve(2).value()).hasValue(2);
    assertThatThrownBy(() -> PATH.threads(0)).isInstanceOf(HoptException.class);
    assertThatThrownBy(() -> PATH.root("A").diameter().solve(3)).isInstanceOf(HoptException.class);
  }

  @Test
  void withoutATreeTheResultSaysWhatWouldDo() {
    Result result = PATH.root("B").solve(1);

    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(result.message()).contains("'D'", "would do is 2");
  }

  @Test
  void boundsAndExports() {
    PATH.export("POP", 2, folder.resolve("path.lp"));

    assertThat(PATH.bound("pop", 2).value().orElseThrow()).isBetween(7.0, 13 + 1e-9);
    assertThat(PATH.bound("assignment", 1).value().orElseThrow()).isCloseTo(25, within(1e-6));
    assertThat(folder.resolve("path.lp")).content().containsIgnoringCase("minimize");
    assertThatThrownBy(() -> PATH.bound("pip", 2)).hasMessageContaining("pop");
  }

  @Test
  void aWatcherCanCancelAndKeepsTheTree() {
    AtomicBoolean stop = new AtomicBoolean();
    List<Result> steps = new ArrayList<>();
    Result result =
        HARD.cancelWhen(stop::get)
            .onProgress(step -> stop.set(steps.add(step) && step.tree().isPresent()))
            .timeLimit(Duration.ofHours(1))
            .solve(5);

    assertThat(result.status()).isEqualTo(Status.TIME_LIMIT);
    assertThat(result.value().orElseThrow())
        .isLessThanOrEqualTo(steps.get(steps.size() - 1).value().orElseThrow());
  }

  @Test
  void anInterruptOrTheTimeLimitStopsASolve() {
    Thread.currentThread().interrupt();
    Result interrupted = HARD.solve(5);

    assertThat(Thread.interrupted()).isTrue();
    assertThat(interrupted.status()).isEqualTo(Status.TIME_LIMIT);
    assertThat(HARD.timeLimit(Duration.ZERO).seed(3).solve(5).status())
        .isEqualTo(Status.TIME_LIMIT);
    assertThatThrownBy(() -> HARD.timeLimit(Duration.ofSeconds(-1)))
        .isInstanceOf(HoptException.class);
  }

  /** Each graph goes through a spreadsheet's CSV, with loops and dearer parallel edges added. */
  @ParameterizedTest
  @EnumSource(Costs.class)
  void awkwardFilesAgreeWithBruteForce(Costs costs) throws IOException {
    for (int seed = 0; seed < 40; seed++) {
      Instance instance = RandomInstances.of(Problem.HSTP, seed, 8, costs);
      Graph graph = instance.graph();
      StringBuilder text = new StringBuilder("Source;Target;Weight\r\n");
      graph.names().forEach(name -> text.append("%s;%s;0,0\r\n".formatted(name, name)));
      for (int arc = 0; arc < graph.arcCount(); arc++) {
        double cost = graph.cost(arc) + (arc < graph.reverse(arc) ? 1 : 0);
        String row = graph.name(graph.tail(arc)) + ";" + graph.name(graph.head(arc)) + ";" + cost;
        text.append(row.replace('.', ',')).append("\r\n");
      }
      List<String> terminals =
          IntStream.range(0, graph.nodeCount())
              .filter(instance::isTerminal)
              .mapToObj(graph::name)
              .toList();
      Result result =
          Hopt.read(Files.writeString(folder.resolve("links.csv"), text))
              .root(graph.name(instance.root()))
              .terminals(terminals)
              .solve(instance.hops());
      OptionalDouble optimum = BruteForce.optimum(instance);

      assertThat(result.status()).as("seed " + seed).isIn(Status.OPTIMAL, Status.INFEASIBLE);
      assertThat(result.value().orElse(-1))
          .as("seed " + seed)
          .isCloseTo(optimum.orElse(-1), within(1e-6));
    }
  }

  @Test
  void rolesByNameAskTheSameAsATableOfNodes(@TempDir Path tables) throws IOException {
    Path table =
        Files.writeString(
            tables.resolve("nodes.csv"),
            """
     name,cost,prize,root_cost,max_hops,relay
     Thun,5,,,,no
     Basel,,400,,1,
     Chur,,90,70,,
     """);
    Hopt links = Hopt.read(Path.of("../docs/examples/links.csv")).root("Bern");

    Hopt named =
        links
            .nodeCosts(Map.of("thun", 5))
            .prizes(Map.of("Basel", 400, "Chur", 90.0))
            .rootCosts(Map.of("Chur", 70))
            .maxHops(Map.of("Basel", 1))
            .noRelay("Thun");

    Hopt tabled = links.nodes(table);
    assertThat(named.network().fingerprint(Problem.HSTP))
        .isEqualTo(tabled.network().fingerprint(Problem.HSTP));
    assertThat(named.solve(3).value()).isPresent().isEqualTo(tabled.solve(3).value());
    assertThat(links.instance(3).variants()).isEmpty();
    assertThatThrownBy(() -> links.noRelay("Tuhn")).hasMessageContaining("Did you mean 'Thun'?");
    assertThatThrownBy(() -> links.prizes(Map.of("Chur", -1)))
        .hasMessageContaining("The prize of 'Chur' is -1");
  }
}
