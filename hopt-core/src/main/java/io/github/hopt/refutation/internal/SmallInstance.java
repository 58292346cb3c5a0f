package io.github.hopt.refutation.internal;

import io.github.hopt.problem.Graph;
import io.github.hopt.problem.GraphBuilder;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Problem;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A plain instance in whole numbers, with node 0 as its root.
 *
 * @param demands by node: its revenue in the STPRBH, and in the HSTP 1 for a terminal
 */
record SmallInstance(
    Problem problem, List<Edge> edges, List<Integer> demands, int budget, int hops) {
  /** Its first node is the smaller. */
  record Edge(int first, int second, int cost) {}

  int nodeCount() {
    return demands.size();
  }

  Instance toInstance() {
    GraphBuilder builder = Graph.builder().numberedNodes(nodeCount());
    edges.forEach(edge -> builder.edge(edge.first, edge.second, edge.cost));
    Graph graph = builder.build();
    return switch (problem) {
      case HMSTP -> Instance.spanning(graph, 0, hops);
      case HSTP -> Instance.steiner(graph, 0, wanted().boxed().toList(), hops);
      case STPRBH ->
          Instance.budgeted(
              graph, 0, demands.stream().mapToDouble(each -> each).toArray(), budget, hops);
    };
  }

  private IntStream wanted() {
    return IntStream.range(0, nodeCount())
        .filter(
            node ->
                problem == Problem.HMSTP
                    || demands.get(node) > 0
                    || (node == 0 && problem == Problem.HSTP));
  }

  /** The sections of a SteinLib file. */
  String stpSections() {
    StringBuilder text = new StringBuilder("SECTION Graph\n");
    text.append(
        "Nodes %s\nEdges %s\nRoot 1\nHopLimit %s\n".formatted(nodeCount(), edges.size(), hops));
    text.append(problem.maximizes() ? "Budget " + budget + "\n" : "");
    edges.forEach(
        edge -> text.append("E %s %s %s\n".formatted(edge.first + 1, edge.second + 1, edge.cost)));
    text.append(
        "END\n\nSECTION %1$s\n%1$s %2$s\n"
            .formatted(problem.maximizes() ? "ProfitableVertices" : "Terminals", wanted().count()));
    wanted()
        .forEach(
            node ->
                text.append(
                        problem.maximizes()
                            ? "PV " + (node + 1) + " " + demands.get(node)
                            : "T " + (node + 1))
                    .append('\n'));
    return text + "END\n\nEOF\n";
  }

  /** The instances that are one step simpler, the larger steps first. */
  List<SmallInstance> simpler() {
    List<SmallInstance> all = new ArrayList<>();
    for (SmallInstance first = this; first.nodeCount() > 2; all.add(0, first)) {
      first = first.merged(first.nodeCount() - 1, first.nodeCount() - 1);
    }
    for (int node = nodeCount() - 2; node > 0; node--) {
      all.add(merged(node, node));
    }
    edges.stream()
        .filter(edge -> nodeCount() > 2)
        .forEach(edge -> all.add(merged(edge.second, edge.first)));
    // A path that has lost a node binds at a smaller limit.
    List.copyOf(all).stream()
        .filter(each -> hops > 1)
        .forEach(each -> all.add(each.withLimits(budget, hops - 1)));
    for (int k = 0; k < edges.size() && edges.size() > 1; k++) {
      List<Edge> fewer = new ArrayList<>(edges);
      fewer.remove(k);
      all.add(new SmallInstance(problem, fewer, demands, budget, hops));
    }
    below(hops).filter(less -> less > 0).forEach(less -> all.add(withLimits(budget, less)));
    below(budget).forEach(less -> all.add(withLimits(less, hops)));
    for (int k = 0; k < edges.size(); k++) {
      Edge edge = edges.get(k);
      // A cost of 1 shows more than one of 0.
      for (int less : below(edge.cost).filter(cost -> cost > 0).toArray()) {
        all.add(
            new SmallInstance(
                problem,
                replaced(edges, k, new Edge(edge.first, edge.second, less)),
                demands,
                budget,
                hops));
      }
    }
    for (int node = 0; node < nodeCount(); node++) {
      for (int less : below(demands.get(node)).toArray()) {
        all.add(new SmallInstance(problem, edges, replaced(demands, node, less), budget, hops));
      }
    }
    return all;
  }

  /** Without the node, whose edges go to an earlier one or, if that is itself, are dropped. */
  private SmallInstance merged(int node, int into) {
    Map<List<Integer>, Edge> left = new LinkedHashMap<>();
    for (Edge edge : edges) {
      List<Integer> ends =
          Stream.of(edge.first, edge.second)
              .map(end -> end == node ? into : end)
              .filter(end -> end != node)
              .map(end -> end > node ? end - 1 : end)
              .distinct()
              .sorted()
              .toList();
      if (ends.size() == 2) {
        left.putIfAbsent(ends, new Edge(ends.get(0), ends.get(1), edge.cost));
      }
    }
    List<Integer> others = new ArrayList<>(demands);
    others.remove(node);
    return new SmallInstance(problem, List.copyOf(left.values()), others, budget, hops);
  }

  private SmallInstance withLimits(int otherBudget, int otherHops) {
    return new SmallInstance(problem, edges, demands, otherBudget, otherHops);
  }

  private static IntStream below(int amount) {
    return IntStream.of(0, 1, amount / 2, amount - 1)
        .filter(less -> less >= 0 && less < amount)
        .distinct();
  }

  private static <T> List<T> replaced(List<T> items, int index, T item) {
    List<T> copy = new ArrayList<>(items);
    copy.set(index, item);
    return copy;
  }
}
