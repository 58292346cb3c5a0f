package io.github.hopt.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GraphTest {
  @Test
  void keepsTheCheapestParallelEdgeAndDropsLoops() {
    Graph graph =
        Graph.builder()
            .edge("a", "b", 5)
            .edge("c", "a", 1)
            .edge("b", "a", 3)
            .edge("b", "b", 0)
            .build();

    assertThat(graph.edgeCount()).isEqualTo(2);
    assertThat(graph.cost(graph.arc(0, 1))).isEqualTo(3);
    assertThat(graph.reverse(graph.arc(0, 2))).isEqualTo(graph.arc(2, 0));
    assertThat(graph.tail(graph.arc(2, 0))).isEqualTo(2);
    assertThat(graph.arc(1, 2)).isEqualTo(-1);
  }

  @Test
  void digestDependsOnCostsAlone() {
    String digest = Graph.builder().edge("a", "b", 5).build().digest();

    assertThat(Graph.builder().edge("x", "y", 5).build().digest()).isEqualTo(digest);
    assertThat(Graph.builder().edge("a", "b", 6).build().digest()).isNotEqualTo(digest);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, Double.NaN, Double.POSITIVE_INFINITY})
  void refusesWhatIsNoCost(double cost) {
    assertThatThrownBy(() -> Graph.builder().edge("a", "b", cost))
        .isInstanceOf(HoptException.class)
        .hasMessageContaining("a - b");
  }

  @Test
  void infeasibilityNamesTheFarthestTerminalAndTheLimitThatWouldDo() {
    Graph path = Graph.builder().edge("r", "a", 1).edge("a", "b", 1).edge("b", "c", 1).build();

    assertThat(Instance.spanning(path, 0, 1).infeasibility().orElseThrow()).contains("'c'", "is 3");
    assertThat(Instance.spanning(path, 0, 3).infeasibility()).isEmpty();
  }
}
