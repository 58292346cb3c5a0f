package io.github.hopt.exact.internal.dispatch;

import io.github.hopt.exact.internal.transform.Centre;
import io.github.hopt.internal.collect.DisjointSets;
import io.github.hopt.problem.Attribute;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Limit;
import io.github.hopt.problem.Variant;
import io.github.hopt.problem.internal.path.Centres;
import io.github.hopt.problem.internal.path.PathSum;
import io.github.hopt.problem.internal.path.RequiredLinks;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The centres that a tree may have: nodes, or under an odd diameter the two ends of a link. */
final class Candidates {
  /** Whether a tree is the same whichever of its nodes is the root, but for the limits on paths. */
  final boolean rerootable;

  /** Whether no limit on paths can bind either. */
  final boolean rootIsImmaterial;

  final Centres reach;

  private final Instance instance;
  private final Graph graph;
  private final int size;
  private final RequiredLinks required;
  private final DisjointSets pieces;

  Candidates(Instance instance) {
    this.instance = instance;
    graph = instance.graph();
    size = Centre.size(instance);
    reach = new Centres(instance, PathSum.of(instance).get(0));
    rerootable =
        Collections.disjoint(
                instance.variants(), List.of(Variant.DIRECTED, Variant.ROOT_COSTS, Variant.RELAYS))
            && !instance.isLimited(Limit.CAPACITY);
    rootIsImmaterial =
        rerootable
            && instance.hops() >= graph.nodeCount() - 1
            && !instance.has(Attribute.MAX_HOPS)
            && List.of(PathSum.HOPS).equals(PathSum.of(instance));
    required = new RequiredLinks(graph, List.of());
    pieces = new DisjointSets(graph.nodeCount());
    Arrays.stream(required.links())
        .forEach(link -> pieces.unite(graph.links().first(link), graph.links().second(link)));
  }

  /** About how many there are. */
  long count() {
    if (rootIsImmaterial) {
      return nodes().anyMatch(this::isTarget) ? 1 : nodes().filter(instance::isWanted).count();
    }
    return size == 2 ? graph.linkCount() : nodes().filter(reach::mayBeCentral).count();
  }

  /**
   * All that are not ruled out. Where the root is immaterial, each leaves out those before it,
   * largest prize first, so that the lost prizes soon end the search.
   */
  Stream<Centre> all() {
    if (rootIsImmaterial) {
      List<Integer> wanted =
          nodes()
              .filter(node -> isTarget(node) || instance.isWanted(node))
              .boxed()
              .sorted(
                  Comparator.comparingDouble(
                      node ->
                          isTarget(node)
                              ? Double.NEGATIVE_INFINITY
                              : -instance.value(Attribute.PRIZE, node)))
              .limit(count())
              .toList();
      return IntStream.range(0, wanted.size())
          .mapToObj(k -> new Centre(List.of(wanted.get(k)), wanted.subList(0, k), 0));
    }
    return nodes()
        .filter(reach::mayBeCentral)
        .boxed()
        .flatMap(
            node ->
                around(node)
                    .filter(centre -> centre.nodes().get(centre.nodes().size() - 1) >= node));
  }

  /** Those that hold the node. */
  Stream<Centre> around(int node) {
    // A tree of two relays or more has a central link too.
    IntStream own =
        size == 1 || instance.has(Attribute.RELAY) ? IntStream.of(node) : IntStream.empty();
    IntStream others =
        size == 1
            ? IntStream.empty()
            : graph.metric().isPresent() ? nodes() : Arrays.stream(graph.listedNeighbours(node));
    return IntStream.concat(own, others.filter(other -> other != node))
        .filter(other -> isPossible(node, other))
        .mapToObj(other -> Centre.at(node, other));
  }

  /** False only if the centre has no tree. A single node is given twice. */
  boolean isPossible(int first, int second) {
    if (!reach.mayBeCentral(first)
        || !reach.mayBeCentral(second)
        || reach.slack(first, second) < 0) {
      return false;
    }
    int link = graph.link(first, second);
    return first == second
        || (Double.isFinite(graph.cost(first, second))
            && Math.min(
                    instance.limit(Limit.MAX_DEGREE, first),
                    instance.limit(Limit.MAX_DEGREE, second))
                > 0
            && (pieces.find(first) != pieces.find(second)
                || (link >= 0 && graph.links().isRequired(link))));
  }

  private boolean isTarget(int node) {
    return instance.isTerminal(node) || required.touches(node);
  }

  private IntStream nodes() {
    return IntStream.range(0, graph.nodeCount());
  }
}
