package io.github.hopt.io.internal.role;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.hopt.Hopt;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Problem;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoleColumnsTest {
  private static final String LINKS = "from,to,cost\nAsh,Birch,1\nBirch,Cedar,2\nCedar,Dale,4\n";

  @TempDir private Path folder;

  @Test
  void readsEveryRoleAsASpreadsheetSavesIt() {
    Instance instance =
        with("""
            Name;Terminal;Cost (EUR);Prize;Max hops;Relay;root_cost
            Ash;;1,5;;;;7
            birch;TRUE;;NA;2,0;;inf
            Cedar;no;;1.200,5;;No;
            """)
            .instance(5);

    assertThat(instance.variantLabel()).isEqualTo("root-costs+node-costs+prizes+max-hops+relays");
    assertThat(instance.roots()).isEmpty();
    assertThat(nodes(instance::mayBeRoot)).containsExactly(0);
    assertThat(nodes(instance::isTerminal)).containsExactly(1);
    assertThat(nodes(instance::isRelay)).containsExactly(0, 1, 3);
    assertThat(List.of(instance.nodeCost(0), instance.rootCost(0), instance.prize(2)))
        .containsExactly(1.5, 7.0, 1200.5);
    assertThat(List.of(instance.maxHops(1), instance.maxHops(2))).containsExactly(2, 5);
  }

  @ParameterizedTest
  @CsvSource({"yes,no", "Y,N", "True,False", "1,0", "1.0,0.0", "x,''", "X,no"})
  void yesAndNoHaveManySpellings(String yes, String no) {
    Instance instance =
        with("name,terminal,relay\nAsh,%2$s,%1$s\nCedar,%1$s,%2$s\n".formatted(yes, no))
            .instance(3);

    assertThat(nodes(instance::isTerminal)).containsExactly(2);
    assertThat(nodes(instance::isRelay)).containsExactly(0, 1, 3);
  }

  @Test
  void theRolesDecideTheProblem() {
    assertThat(problem(with("name,cost\nAsh,1\n"))).isEqualTo(Problem.HMSTP);
    assertThat(problem(with("name,terminal,cost\nAsh,,1\n"))).isEqualTo(Problem.HMSTP);
    assertThat(problem(with("name,prize\nDale,1\n"))).isEqualTo(Problem.HSTP);
    assertThat(problem(with("name,cost\nAsh,1\n").terminals("Dale"))).isEqualTo(Problem.HSTP);
    Hopt allButOne = with("name,terminal\nBirch,y\nCedar,y\nDale,y\n");
    assertThat(problem(allButOne)).isEqualTo(Problem.HSTP);
    assertThat(problem(allButOne.root("Ash"))).isEqualTo(Problem.HMSTP);
  }

  @Test
  void underABudgetPrizesAreRevenuesAndTerminalsStillHold() {
    Hopt hopt = with("name,prize,terminal\nAsh,5,\nDale,3,yes\n").root("Cedar");

    assertThat(hopt.budget(7).solve(3).value()).hasValue(8);
    assertThat(hopt.budget(6).solve(3).value()).hasValue(3);
    assertThat(hopt.budget(3).solve(3).message()).contains("budget of 3");
    assertThatThrownBy(() -> hopt.revenues(Map.of("Ash", 1)).budget(7).instance(3))
        .hasMessageContaining("both prizes and revenues");
  }

  @Test
  void aTableWithoutRolesKeepsTheDigest() {
    Hopt plain = Hopt.read(write("links.csv", LINKS));
    Hopt defaults = with("name,cost,relay,max_hops\nAsh,0,yes,\n");

    assertThat(defaults.instance(3).variants()).isEmpty();
    assertThat(defaults.network().fingerprint(Problem.HMSTP))
        .isEqualTo(plain.network().fingerprint(Problem.HMSTP));
    assertThat(with("name,cost\nAsh,1\n").network().fingerprint(Problem.HMSTP))
        .isNotEqualTo(plain.network().fingerprint(Problem.HMSTP));
  }

  @Test
  void rolesAreReadOnlyFromTheTableThatIsNamed() {
    Path points = write("points.csv", "name,x,y,cost\nA,0,0,5\nB,3,4,1\n");
    Graph graph = Graph.builder().edge("A", "B", 1).build();

    assertThat(Hopt.read(points).solve(1).value()).hasValue(5);
    assertThat(Hopt.read(points).nodes(points).solve(1).value()).hasValue(11);
    assertThat(Hopt.of(graph).nodes(points).solve(1).value()).hasValue(7);
  }

  @Test
  void anUnknownNodeWithoutARoleAndAHeadingThatComesNearGetWarnings() {
    assertThat(with("name,terminal,prizes\nAsh,y,1\nCedr,no,1\nElm,,1\n").network().warnings())
        .anyMatch(warning -> warning.matches(".*line 3: 2 sites.*'Cedr', 'Elm'.*'Cedar'.*"))
        .anyMatch(warning -> warning.matches(".*'prizes' gives no role.*'prize'.*"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          prize     | Cedr,5      | line 3: 1 site has a role, but no link: 'Cedr'. Did you mean 'Cedar'?
          root_cost | Cedr,0      | Did you mean 'Cedar'?
          relay     | Cedr,no     | Did you mean 'Cedar'?
          relay     | Cedar,maybe | line 3: The cell under 'relay' is 'maybe'. Write yes or no
          terminal  | Cedar,2     | Write yes or no
          max_hops  | Cedar,1.5   | whole number
          max_hops  | Cedar,-1    | whole number
          cost      | Cedar,-1    | negative
          cost      | Cedar,inf   | 'inf'
          cost,Cost | Cedar,1,2   | line 1: Two columns are headed 'cost'
          """)
  void refuses(String headings, String row, String message) {
    assertThatThrownBy(() -> with("name,%s\nAsh,\n%s\n".formatted(headings, row)).network())
        .isInstanceOf(HoptException.class)
        .hasMessageContainingAll("nodes.csv", message);
  }

  private static Problem problem(Hopt hopt) {
    return hopt.network().problem();
  }

  private static List<Integer> nodes(IntPredicate test) {
    return IntStream.range(0, 4).filter(test).boxed().toList();
  }

  private Hopt with(String table) {
    return Hopt.read(write("links.csv", LINKS)).nodes(write("nodes.csv", table));
  }

  private Path write(String name, String text) {
    try {
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
