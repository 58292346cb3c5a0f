package io.github.hopt.io;

import static io.github.hopt.io.Samples.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.Gson;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OverridesTest {
  private static final Network LINKS = read(Samples.EDGES);

  @TempDir Path folder;

  @Test
  void terminalsMakeAnHstpRootedAtTheFirstOfThem() {
    Network network = new Overrides("", "st. gallen, Zu\u0308rich,", "", "").applyTo(LINKS);

    assertThat(network.problem()).isEqualTo(Problem.HSTP);
    assertThat(network.terminals()).containsExactly(2, 1);
    assertThat(network.root()).isEqualTo(2);
  }

  @Test
  void aGivenRootBeatsTheFiles() {
    assertThat(new Overrides("3", "1", "", "").applyTo(read(Samples.DIMACS)))
        .returns(2, Network::root)
        .returns(Problem.HSTP, Network::problem);
  }

  @Test
  void namesMayHoldCommasOrDifferOnlyInCase() {
    Network network = read("from,to,cost\n\"a, b\",x,1\nx,X,1\n");

    assertThat(new Overrides("X", "\"a, b\",x", "", "").applyTo(network))
        .returns(2, Network::root)
        .returns(List.of(0, 1), Network::terminals);
    assertThat(new Overrides("", "a, b", "", "").applyTo(network).terminals()).containsExactly(0);
  }

  @Test
  void aNameThatAnAsciiLocaleGarbledIsFoundIfOnlyOneFits() {
    assertThat(LINKS.withRoot("Z\uFFFD\uFFFDrich").root()).isOne();
    assertRefused(() -> read("Bär,Bör,1").withRoot("B\uFFFD\uFFFDr"), "not a node");
  }

  @Test
  void anUnknownNodeGetsTheNearestName() {
    assertRefused(() -> LINKS.withRoot("Bren"), "root 'Bren'", "Did you mean 'Bern'?");
    assertRefused(() -> LINKS.withTerminals(List.of("zurich")), "Did you mean 'Zürich'?");
    assertRefused(() -> read(Samples.STP).withRoot("0"), "numbered from 1 to 4");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "node,revenue\nBern,10\nZürich,2.5\n",
        "Bern,10\nZürich,2.5\n",
        "\uFEFFForecast\r\n\r\nOrt;Umsatz (CHF)\r\nBERN;10\r\nZürich;2,5\r\n;\r\n",
        "profit\tnote\tname\n10\tx\tBern\n2.5\ty\tZürich\n",
        "where,what\nBern,10\nZürich,2.5\nSt. Gallen,0"
      })
  void revenuesAreReadAsTolerantlyAsNetworks(String table) throws IOException {
    Network network = new Overrides("", "", revenues(table), "7.5").applyTo(LINKS);
    Instance instance = network.instance(network.problem(), 2);

    assertThat(instance.problem()).isEqualTo(Problem.STPRBH);
    assertThat(instance.budget()).isEqualTo(7.5);
    assertThat(List.of(instance.revenue(0), instance.revenue(1), instance.revenue(2)))
        .containsExactly(10.0, 2.5, 0.0);
  }

  @Test
  void refusesBadRevenuesAndBudgets() {
    assertRefused(() -> withRevenues("Bern,-1"), "line 1", "negative");
    assertRefused(() -> withRevenues("Bern,lots\nZürich,1"), "line 1", "'lots'");
    assertRefused(() -> withRevenues("Bern,1\nbern,2"), "line 2", "has a row already");
    assertRefused(() -> withRevenues("Berne,1"), "line 1", "Did you mean 'Bern'?");
    assertRefused(() -> new Overrides("", "", "", "-5"), "budget(...)", "negative");
    assertRefused(() -> new Overrides("", "", "", "1,5"), "budget(...)", "1234.5");
  }

  @Test
  void aProblemNamesWhatItLacks() {
    assertRefused(() -> LINKS.instance(Problem.HSTP, 2), "terminals(...)");
    assertRefused(() -> LINKS.withBudget(1).instance(Problem.STPRBH, 2), "revenues(...)");
    assertRefused(() -> withRevenues("Bern,1").instance(Problem.STPRBH, 2), "budget(...)");
  }

  @Test
  void survivesJson() {
    Overrides overrides = new Overrides("Bern", "a,b", "r.csv", "5");

    assertThat(new Gson().fromJson(new Gson().toJson(overrides), Overrides.class))
        .isEqualTo(overrides);
  }

  private Network withRevenues(String table) throws IOException {
    return LINKS.withRevenues(Path.of(revenues(table)));
  }

  private String revenues(String table) throws IOException {
    return Files.writeString(folder.resolve("revenues.csv"), table).toString();
  }

  private static void assertRefused(ThrowingCallable call, String... messageParts) {
    assertThatThrownBy(call)
        .isInstanceOf(HoptException.class)
        .hasMessageContainingAll(messageParts);
  }
}
