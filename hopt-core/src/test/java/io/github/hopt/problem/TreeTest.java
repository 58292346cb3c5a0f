package io.github.hopt.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;

class TreeTest {
  private static final Graph GRAPH =
      Graph.builder()
          .edge("r", "a", 0.1)
          .edge("a", "b", 0.2)
          .edge("b", "c", 4)
          .edge("a", "c", 9)
          .build();

  @Test
  void sumsCostsAsDecimalsAndNamesItsLinks() {
    Tree tree = Tree.checked(Instance.steiner(GRAPH, 0, List.of(2), 2), new int[] {-1, 0, 1, -1});

    assertThat(tree.cost()).isEqualTo(0.3);
    assertThat(tree.links())
        .containsExactly(new Tree.Link("r", "a", 0.1, 1), new Tree.Link("a", "b", 0.2, 2));
  }

  @Test
  void rejectsEachWayOfBeingWrong() {
    Instance spanning = Instance.spanning(GRAPH, 0, 2);

    assertRejected(spanning, "3 links deep", -1, 0, 1, 2);
    assertRejected(spanning, "'c' is not joined", -1, 0, 1, -1);
    assertRejected(spanning, "no edge joins 'b'", -1, 0, 0, 1);
    assertRejected(spanning, "'a' is not joined", -1, 3, 1, 2);
    assertRejected(spanning, "root has a parent", 1, 0, 1, 1);
    assertRejected(spanning, "2 parents for 4 nodes", -1, 0);
    assertRejected(Instance.budgeted(GRAPH, 0, new double[4], 0.29, 2), "budget", -1, 0, 1, -1);
  }

  @Test
  void revenueIncludesTheRoot() {
    Instance instance = Instance.budgeted(GRAPH, 0, new double[] {5, 0, 2, 100}, 0.3, 2);

    assertThat(Tree.checked(instance, new int[] {-1, 0, 1, -1}).value()).isEqualTo(7);
  }

  private static void assertRejected(Instance instance, String reason, int... parents) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Tree.checked(instance, parents))
        .withMessageContaining(reason);
  }
}
