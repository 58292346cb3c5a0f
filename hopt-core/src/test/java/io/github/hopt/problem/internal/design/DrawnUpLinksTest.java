package io.github.hopt.problem.internal.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.hopt.exact.ExactSolver;
import io.github.hopt.problem.Breach;
import io.github.hopt.problem.Control;
import io.github.hopt.problem.Design;
import io.github.hopt.problem.DesignCheck;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.GraphBuilder;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.InstanceBuilder;
import io.github.hopt.problem.Limit;
import io.github.hopt.problem.Links;
import io.github.hopt.problem.Tree;
import io.github.hopt.testing.RandomLimits;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DrawnUpLinksTest {
  private static final Graph SQUARE =
      Graph.builder()
          .edge("a", "b", 1)
          .edge("b", "c", 2)
          .edge("c", "d", 4)
          .edge("d", "a", 8)
          .build();

  @Test
  void anOptimalTreeIsSoundInAnyOrderAndDirection() {
    int trees = 0;
    for (int seed = 0; seed < 600; seed++) {
      Instance instance = RandomLimits.mixed(seed, 7);
      Tree tree =
          ExactSolver.solve(instance, Control.within(Duration.ofMinutes(1))).tree().orElse(null);
      if (tree == null) {
        continue;
      }
      trees++;
      Random random = new Random(seed);
      List<DrawnUpLinks.Entry> entries = new ArrayList<>();
      for (int node : tree.design().nodes()) {
        int parent = tree.parent(node);
        boolean down = random.nextBoolean();
        if (parent != Tree.NONE) {
          entries.add(
              new DrawnUpLinks.Entry(
                  down ? parent : node, down ? node : parent, tree.design().parentLink(node), ""));
        }
      }
      Collections.shuffle(entries, random);
      int[] degrees = tree.design().degrees();
      List<Integer> stated =
          tree.roots().stream()
              .filter(root -> degrees[root] == 0 || instance.graph().isDirected())
              .toList();
      DesignCheck check = new DrawnUpLinks(entries, stated, List.of()).check(instance);
      assertThat(check.breaches()).as("seed %s", seed).isEmpty();
      assertThat(check.value()).as("seed %s", seed).isCloseTo(tree.value(), within(1e-9));
    }
    assertThat(trees).isGreaterThan(200);
  }

  @Test
  void aFreeRootIsTheCheapestSoundOneThatTryingAllFinds() {
    int sound = 0;
    for (int seed = 0; seed < 400; seed++) {
      Random random = new Random(seed);
      int size = random.nextInt(2, 40);
      GraphBuilder links = Graph.builder().numberedNodes(size);
      int[] parents = new int[size];
      parents[0] = Tree.NONE;
      for (int node = 1; node < size; node++) {
        parents[node] = random.nextInt(Math.max(0, node - 4), node);
        links.edge(parents[node], node, random.nextInt(10));
      }
      InstanceBuilder builder = Instance.builder(links.build()).spanning().anyRoot();
      for (int node = 0; node < size && seed % 2 == 0; node += random.nextInt(1, 3)) {
        builder.rootCost(node, random.nextInt(20));
      }
      Instance instance =
          builder
              .limit(Limit.MAX_LENGTH, random.nextInt(20, 70))
              .limit(Limit.CAPACITY, random.nextInt(size / 2, size + 1))
              .build();
      Design given =
          new Design(instance, parents, IntStream.range(-1, size - 1).toArray(), List.of(0));
      OptionalDouble cheapest =
          IntStream.range(0, size)
              .mapToObj(given::hungOn)
              .filter(design -> design.breaches().isEmpty())
              .mapToDouble(Design::value)
              .min();
      DesignCheck check = check(instance, IntStream.range(0, size - 1).toArray());
      assertThat(check.isSound()).as("seed %s", seed).isEqualTo(cheapest.isPresent());
      if (cheapest.isPresent()) {
        sound++;
        assertThat(check.value()).as("seed %s", seed).isEqualTo(cheapest.getAsDouble());
      }
    }
    assertThat(sound).isBetween(100, 380);
  }

  @Test
  void linksOutsideTheForestArePaidAndListed() {
    DesignCheck ring = check(Instance.spanning(SQUARE, 0, 9), 0, 1, 2, 3);
    assertThat(ring.cost()).isEqualTo(15);
    assertThat(ring.breaches())
        .containsExactly(
            new Breach("cycle", List.of(3, 0), "the link 'd' - 'a' (link 3) closes a cycle"));
    DesignCheck torn = check(Instance.spanning(SQUARE, 0, 9), 0, 2);
    assertThat(torn.cost()).isEqualTo(5);
    assertThat(torn.breaches()).extracting(Breach::nodes).containsExactly(List.of(2), List.of(3));
    Instance twoRoots = Instance.builder(SQUARE).spanning().root(0).root(3).build();
    assertThat(check(twoRoots, 0, 1, 2).breaches())
        .singleElement()
        .extracting(Breach::message)
        .asString()
        .endsWith("joins the trees of two roots");
  }

  private static DesignCheck check(Instance instance, int... chosen) {
    Links links = instance.graph().links();
    return new DrawnUpLinks(
            IntStream.of(chosen)
                .mapToObj(
                    link ->
                        new DrawnUpLinks.Entry(
                            links.first(link), links.second(link), link, "link " + link))
                .toList(),
            List.of(),
            List.of())
        .check(instance);
  }
}
