package io.github.hopt.report.internal.map;

import io.github.hopt.experiment.InstanceKey;
import io.github.hopt.experiment.Method;
import io.github.hopt.experiment.Row;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.GraphBuilder;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Metric;
import io.github.hopt.problem.Point;
import io.github.hopt.problem.Result;
import io.github.hopt.problem.Tree;
import io.github.hopt.report.internal.text.SolvedNetwork;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Made-up networks whose trees can be worked out by hand. */
final class SampleNetworks {
  static final String HOSTILE = "</script><img src=x onerror=\"document.title='hacked'\"><!--";

  private SampleNetworks() {}

  /**
   * Depot - Mühle - Ford - Tower is a chain of 2, 3 and 4.5, and Depot - Ford a short cut of 10
   * that bends through the south. The hostile node hangs on Depot for 1.
   */
  static Graph valley() {
    GraphBuilder builder = Graph.builder();
    List<String> names = List.of("Depot", "Mühle", "Ford", "t7", HOSTILE);
    List<Point> places =
        List.of(
            new Point(8, 47),
            new Point(8.1, 47.05),
            new Point(8.2, 47),
            new Point(8.3, 47.05),
            new Point(8, 47.1));
    for (int node = 0; node < names.size(); node++) {
      builder.place(builder.node(names.get(node)), places.get(node));
    }
    builder.label(3, "Tower").edge(0, 1, 2).edge(1, 2, 3).edge(2, 3, 4.5).edge(0, 4, 1);
    return builder
        .edge(2, 0, 10, List.of(places.get(2), new Point(8.1, 46.96), places.get(0)))
        .build();
  }

  /** No tree at H=1, one of 17.5 with the bound 14 at H=2, and the optimum 10.5 at H=3. */
  static SolvedNetwork solvedValley() {
    Instance instance = Instance.spanning(valley(), 0, 1);
    Tree shallow = Tree.checked(instance.withHops(2), new int[] {-1, 0, 0, 2, 0});
    Tree deep = Tree.checked(instance.withHops(3), new int[] {-1, 0, 1, 2, 0});
    return solved(
        "valley",
        instance,
        Map.of(
            1,
            Result.infeasible("Tower is too far."),
            2,
            Result.bounded(shallow, 14),
            3,
            Result.proven(deep)));
  }

  /** One-way links without positions: a to b and c to d, and e is not worth its link. */
  static Tree forest() {
    Graph graph = Graph.builder().arc("a", "b", 1).arc("c", "d", 2).arc("d", "e", 50).build();
    Instance instance =
        Instance.builder(graph)
            .root(0)
            .rootCost(2, 20)
            .terminal(1)
            .terminal(3)
            .nodeCost(3, 300)
            .noRelay(1)
            .maxHops(3, 1)
            .prize(4, 4)
            .build(2);
    return Tree.checked(instance, new int[] {-1, 0, -1, 2, -1}, List.of(2));
  }

  static Tree acrossTheDateLine() {
    GraphBuilder builder = Graph.builder().edge("west", "east", 1);
    Graph graph = builder.place(0, new Point(179, -16)).place(1, new Point(-177, -20)).build();
    return Tree.checked(Instance.spanning(graph, 0, 1), new int[] {-1, 0});
  }

  /**
   * Points in rows of 400 that may all be linked. Each hangs on its left neighbour, or the one
   * below.
   */
  static Tree comb(int nodeCount) {
    List<Point> points =
        IntStream.range(0, nodeCount)
            .mapToObj(node -> new Point(node % 400, Math.floorDiv(node, 400)))
            .toList();
    GraphBuilder builder = Graph.builder().numberedNodes(nodeCount);
    IntStream.range(0, nodeCount).forEach(node -> builder.position(node, points.get(node)));
    int[] parents =
        IntStream.range(0, nodeCount)
            .map(node -> node % 400 > 0 || node == 0 ? node - 1 : node - 400)
            .toArray();
    return Tree.checked(
        Instance.spanning(builder.buildComplete(points, Metric.PLANE), 0, 1000), parents);
  }

  static SolvedNetwork solved(String name, Tree tree) {
    return solved(name, tree.instance(), Map.of(tree.instance().hops(), Result.proven(tree)));
  }

  static SolvedNetwork solved(String name, Instance instance, Map<Integer, Result> results) {
    return new SolvedNetwork(
        new TreeMap<>(results)
            .entrySet().stream()
                .map(each -> answer(name, instance.withHops(each.getKey()), each.getValue()))
                .toList(),
        "",
        "");
  }

  static SolvedNetwork.Answer answer(String name, Instance instance, Result result) {
    Row row =
        new Row(
            InstanceKey.of(name, instance.problem(), instance::limit),
            "file",
            Method.EXACT,
            result.status(),
            result.value(),
            result.lower(),
            result.upper(),
            1,
            OptionalDouble.empty(),
            "",
            result.message());
    return new SolvedNetwork.Answer(
        row, instance, result.tree(), List.of(), result.start(), List.of());
  }
}
