package example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.hopt.Hopt;
import io.github.hopt.io.Catalogue;
import io.github.hopt.problem.Graph;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ConsumerTest {
  @Test
  void solvesAndBoundsItsOwnGraph() {
    Hopt hopt =
        Hopt.of(Graph.builder().edge("A", "B", 1.5).edge("B", "C", 2).edge("A", "C", 8).build());

    assertEquals(3.5, hopt.solve(2).value().orElseThrow());
    assertEquals(9.5, hopt.bound("pop", 1).value().orElseThrow(), 1e-6);
  }

  @Test
  void findsTheGeneratedGraphsInTheJar() {
    Catalogue catalogue = new Catalogue(Path.of("originals"), Path.of(""));

    assertEquals(20, Hopt.of(catalogue.load("TC20")).solve(3).tree().orElseThrow().links().size());
  }
}
