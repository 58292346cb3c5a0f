package io.github.hopt.io.internal.columns;

import static io.github.hopt.io.Samples.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.hopt.io.Network;
import io.github.hopt.io.ReadOptions;
import io.github.hopt.io.Samples;
import io.github.hopt.io.Workbooks;
import io.github.hopt.io.internal.format.Formats;
import io.github.hopt.io.internal.network.InstanceFactory;
import io.github.hopt.io.internal.network.NetworkFacts;
import io.github.hopt.io.internal.network.ReadSettings;
import io.github.hopt.problem.Attribute;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Links;
import io.github.hopt.problem.Message;
import io.github.hopt.problem.Problem;
import io.github.hopt.problem.Remedy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every declared attribute is read by one path, from every format that names attributes. */
class AttributeColumnsTest {
  private static ReadSettings naming(String columns) {
    List<Attribute> all =
        Attribute.OF_LINKS.stream().filter(each -> !each.equals(Attribute.LINK_COST)).toList();
    return ReadSettings.NONE.with(
        copy -> copy.columns = ColumnChoices.parse("columns", columns, List.of(Role.COST), all));
  }

  private static NetworkFacts facts(byte[] bytes, ReadSettings settings) {
    return Formats.parse("f", bytes, settings).get(0);
  }

  static Stream<byte[]> twoParallelLinks() {
    String table = "from,to,cost,up,status\nA,B,4,99.95%,Existing\nA,B,3,,";
    return Stream.concat(
        Stream.of(Workbooks.of("Links", table.replace("99.95%", "0.9995"))),
        Stream.of(
                table,
                "<graphml><graph><edge source='A' target='B' cost='4' up='0.9995' status='existing'/><edge source='A' target='B' cost='3'/></graph></graphml>",
                "graph [ edge [ source 1 target 2 cost 4 up 0.9995 status \"existing\" ] edge [ source 1 target 2 cost 3 ] ]",
                "[{\"source\":1,\"target\":2,\"cost\":4,\"up\":0.9995,\"status\":\"existing\"},{\"source\":1,\"target\":2,\"cost\":3,\"up\":null}]",
                line("\"cost\":4,\"up\":0.9995,\"status\":\"existing\"", "[[0,0],[0,1]]")
                    + line("\"cost\":3", "[[0,0],[1,1],[0,1]]"))
            .map(text -> text.getBytes(UTF_8)));
  }

  private static String line(String properties, String coordinates) {
    return "{\"type\":\"Feature\",\"properties\":{%s},\"geometry\":{\"type\":\"LineString\",\"coordinates\":%s}}\n"
        .formatted(properties, coordinates);
  }

  @ParameterizedTest
  @MethodSource("twoParallelLinks")
  void eachLinkKeepsItsOwnValues(byte[] bytes) {
    Links links = facts(bytes, naming("availability=up,status")).graph.links();
    assertThat(
            IntStream.range(0, links.count())
                .mapToObj(
                    link ->
                        List.of(
                            links.value(Attribute.LINK_COST, link),
                            links.value(Attribute.AVAILABILITY, link),
                            links.exists(link))))
        .containsExactly(List.of(4.0, 0.9995, true), List.of(3.0, 1.0, false));
  }

  @Test
  void thePiecesOfALineShareItsLengthAndKeepTheRest() {
    String text =
        line("\"m\":40,\"capacity\":7", "[[1000,0],[1001,0],[1004,0]]")
            + line("", "[[1001,0],[1001,1]]");
    Links links = facts(text.getBytes(UTF_8), naming("length=m,capacity")).graph.links();
    assertThat(List.of(links.length(0), links.length(1), links.value(Attribute.LINK_CAPACITY, 1)))
        .containsExactly(10.0, 30.0, 7.0);
  }

  @Test
  void aColumnThatIsNotNamedIsOfferedAndNotRead() {
    NetworkFacts facts = facts("from,to,cost,capacity\nA,B,4,7".getBytes(UTF_8), naming(""));
    assertThat(facts.graph.links().has(Attribute.LINK_CAPACITY)).isFalse();
    assertThat(facts.warnings)
        .flatExtracting(Message::remedies)
        .containsExactly(new Remedy("columns", "capacity=capacity"));
  }

  @Test
  void aValueOutOfItsDeclaredRangeIsRefusedAtItsLine() {
    assertThatThrownBy(
            () -> facts("from,to,cost,up\nA,B,4,99.9".getBytes(UTF_8), naming("availability=up")))
        .hasMessageContainingAll("line 2", "'99.9'", "from 0 to 1");
  }

  @Test
  void nodesTakeTheSamePath(@TempDir Path folder) throws IOException {
    Path nodes = Files.writeString(folder.resolve("nodes.csv"), "id,demand,ports\nA,2.5,inf\nB,,3");
    ReadSettings settings =
        ReadSettings.NONE.with(
            copy -> {
              copy.nodes = Optional.of(nodes);
              copy.nodeColumns =
                  ColumnChoices.parse(
                      "nodeColumns", "demand,max_degree=ports", Role.OF_NODES, Attribute.OF_NODES);
            });
    Instance instance =
        new InstanceFactory(facts("from,to\nA,B".getBytes(UTF_8), settings))
            .instance(Problem.HMSTP, 1);
    assertThat(
            List.of(
                instance.value(Attribute.DEMAND, 0),
                instance.value(Attribute.MAX_DEGREE, 0),
                instance.value(Attribute.MAX_DEGREE, 1)))
        .containsExactly(2.5, Double.POSITIVE_INFINITY, 3.0);
  }

  @Test
  void linksKeepTheirLinesAndSurviveFurtherSettings() {
    Network network = read("from,to,cost\nA,B,4\n\nB,A,3\nB,B,1");
    assertThat(IntStream.range(0, 3).mapToObj(link -> network.lineOf(link).orElseThrow()))
        .containsExactly(2, 4, 5);
    assertThat(read(Samples.STP).lineOf(0)).hasValue(8);
    assertThat(ReadOptions.NONE.linkCost(1).applyTo(network).graph().links().count()).isEqualTo(3);
  }
}
