package io.github.hopt.formulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.hopt.problem.HoptException;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulationsTest {
  @TempDir Path folder;

  /** A user's own formulation. */
  public static final class Mine implements Formulation {
    @Override
    public String name() {
      return "Mine-I";
    }

    @Override
    public void describe(TreeModel model) {
      Solves.POP.describe(model);
    }
  }

  @Test
  void findsServicesAfterTheBuiltInOnesInAnyLetterCase() throws IOException {
    Formulations formulations = loadWithService(Mine.class.getName());

    assertThat(formulations.names())
        .containsExactly("assignment", "pop", "mtz", "flow", "hop-flow", "mine-i");
    assertThat(formulations.named("MINE-I")).isInstanceOf(Mine.class);
  }

  @Test
  void anUnknownNameListsTheValidOnes() {
    assertThatThrownBy(() -> Formulations.load().named("popp"))
        .isInstanceOf(HoptException.class)
        .hasMessageContainingAll("'popp'", "assignment, pop, mtz");
  }

  @Test
  void aServiceThatDoesNotExistIsExplained() {
    assertThatThrownBy(() -> loadWithService("org.example.Gone"))
        .isInstanceOf(HoptException.class)
        .hasMessageContainingAll("org.example.Gone", "META-INF/services");
  }

  @ParameterizedTest
  @CsvSource({
    "POP, PartialOrdering",
    "Exact, own solver",
    "a>=b, Use a letter",
    "'', Use a letter",
    ", Use a letter"
  })
  void aNameThatIsTakenOrMalformedIsRefused(String name, String reason) {
    assertThatThrownBy(() -> new Formulations(List.of(Solves.formulation(name, model -> {}))))
        .isInstanceOf(HoptException.class)
        .hasMessageContainingAll("Solves", reason);
  }

  private Formulations loadWithService(String type) throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(services.resolve(Formulation.class.getName()), type);
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      return Formulations.load(loader);
    }
  }
}
