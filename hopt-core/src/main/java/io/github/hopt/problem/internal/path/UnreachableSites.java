package io.github.hopt.problem.internal.path;

import io.github.hopt.internal.collect.DisjointSets;
import io.github.hopt.problem.Attribute;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.InstanceBuilder;
import io.github.hopt.problem.LeftOutSite;
import io.github.hopt.problem.Message;
import io.github.hopt.problem.Remedy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The terminals that no tree can reach, each with its reason, and the instance without them. */
public final class UnreachableSites {
  /** The reason for a site at which no link ends. */
  public static final String NO_LINK = "no link";

  /** The setting that leaves them out. */
  public static final Remedy SKIP = new Remedy("unreachable", "skip");

  private static final int MOST_NAMED = 10;

  private UnreachableSites() {}

  /**
   * In the order of the nodes. Where the one root is free, no limit counts from a known node, so
   * the tree lies in the piece with the most terminals and only the other pieces are given up.
   */
  public static List<LeftOutSite> of(Instance instance) {
    Graph graph = instance.graph();
    Map<Integer, String> reasons = new TreeMap<>();
    instance.unreachableTerminals().forEach(node -> reasons.put(node, "beyond the limits"));
    if (!reasons.isEmpty()) {
      withoutLimits(instance)
          .unreachableTerminals()
          .forEach(node -> reasons.put(node, "no path from a root"));
    }
    int[] pieces = pieces(graph);
    if (instance.hasAnyRoot() || instance.limitsDiameter()) {
      int chosen = fullestPiece(instance, pieces);
      nodes(graph)
          .filter(node -> instance.isTerminal(node) && pieces[node] != chosen)
          .forEach(node -> reasons.put(node, "in another piece"));
    }
    int[] sizes = counts(pieces, node -> true);
    return reasons.entrySet().stream()
        .map(
            site ->
                new LeftOutSite(
                    graph.name(site.getKey()),
                    sizes[pieces[site.getKey()]] == 1 ? NO_LINK : site.getValue()))
        .toList();
  }

  public static Instance leftOutOf(Instance instance) {
    List<LeftOutSite> sites = of(instance);
    if (sites.isEmpty()) {
      return instance;
    }
    InstanceBuilder builder = instance.toBuilder();
    sites.forEach(
        site ->
            builder.set(Attribute.TERMINAL, instance.graph().find(site.name()).orElseThrow(), 0));
    return builder.build();
  }

  /** For an instance without a tree: which terminals are to blame, and how to do without them. */
  public static Message offer(Instance instance) {
    List<LeftOutSite> sites = of(instance);
    return sites.isEmpty()
        ? Message.NONE
        : Message.of(
            "%s out of reach: %s. To leave %s out, give %s",
            sites.size() == 1 ? "1 terminal is" : sites.size() + " terminals are",
            listed(sites, instance.graph()),
            sites.size() == 1 ? "it" : "them",
            SKIP);
  }

  /** A sentence that counts the sites and names the first few; empty without any. */
  public static String sentence(List<LeftOutSite> sites, Graph graph) {
    return sites.isEmpty()
        ? ""
        : "%s left out: %s."
            .formatted(
                sites.size() == 1 ? "1 site is" : sites.size() + " sites are",
                listed(sites, graph));
  }

  /** The name to show. A site without a link may be no node. */
  public static String label(LeftOutSite site, Graph graph) {
    OptionalInt node = graph.find(site.name());
    return node.isPresent() ? graph.label(node.getAsInt()) : site.name();
  }

  /** The number of nodes in each part that no link joins to another, the largest first. */
  public static List<Integer> pieceSizes(Graph graph) {
    return IntStream.of(counts(pieces(graph), node -> true))
        .filter(size -> size > 0)
        .boxed()
        .sorted(Comparator.reverseOrder())
        .toList();
  }

  private static String listed(List<LeftOutSite> sites, Graph graph) {
    Map<String, List<LeftOutSite>> byReason =
        sites.stream()
            .collect(
                Collectors.groupingBy(
                    LeftOutSite::reason, LinkedHashMap::new, Collectors.toList()));
    List<String> parts = new ArrayList<>();
    byReason.forEach(
        (reason, alike) -> {
          String names =
              alike.stream()
                  .limit(MOST_NAMED)
                  .map(site -> "'" + label(site, graph) + "'")
                  .collect(Collectors.joining(", "));
          String more =
              alike.size() > MOST_NAMED ? " and " + (alike.size() - MOST_NAMED) + " more" : "";
          parts.add(names + more + " (" + reason + ")");
        });
    return String.join("; ", parts);
  }

  private static Instance withoutLimits(Instance instance) {
    InstanceBuilder builder = instance.toBuilder();
    for (PathSum sum : PathSum.ALL) {
      builder.limit(sum.limit(), sum.limit().none());
      sum.limit().nodeAttribute().ifPresent(builder::clear);
    }
    return builder.build();
  }

  /** Of those that hold a possible root; the first of equals. */
  private static int fullestPiece(Instance instance, int[] pieces) {
    int[] terminals = counts(pieces, instance::isTerminal);
    return nodes(instance.graph())
        .filter(instance::mayBeRoot)
        .map(node -> pieces[node])
        .reduce((best, piece) -> terminals[piece] > terminals[best] ? piece : best)
        .orElseThrow();
  }

  /** By node, one node that stands for its piece. The direction of a link does not count. */
  private static int[] pieces(Graph graph) {
    if (graph.metric().isPresent()) {
      return new int[graph.nodeCount()];
    }
    DisjointSets pieces = new DisjointSets(graph.nodeCount());
    for (int node = 0; node < graph.nodeCount(); node++) {
      for (int arc = graph.firstArc(node); arc < graph.firstArc(node + 1); arc++) {
        pieces.unite(node, graph.head(arc));
      }
    }
    return nodes(graph).map(pieces::find).toArray();
  }

  private static int[] counts(int[] pieces, IntPredicate counted) {
    int[] counts = new int[pieces.length];
    IntStream.range(0, pieces.length).filter(counted).forEach(node -> counts[pieces[node]]++);
    return counts;
  }

  private static IntStream nodes(Graph graph) {
    return IntStream.range(0, graph.nodeCount());
  }
}
