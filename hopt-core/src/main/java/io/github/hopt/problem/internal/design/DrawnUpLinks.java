package io.github.hopt.problem.internal.design;

import io.github.hopt.internal.collect.DisjointSets;
import io.github.hopt.problem.Attribute;
import io.github.hopt.problem.Breach;
import io.github.hopt.problem.Design;
import io.github.hopt.problem.DesignCheck;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Tree;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * The links of a design as someone has listed them.
 *
 * @param roots the nodes that the list itself calls roots
 * @param unknown a breach for each entry that names no node of the network
 */
public record DrawnUpLinks(List<Entry> entries, List<Integer> roots, List<Breach> unknown) {
  /**
   * One link.
   *
   * @param link a listed link, or -1 for a straight one or one that the network lacks
   * @param place such as "line 3"
   */
  public record Entry(int first, int second, int link, String place) {
    /** Whether the graph has this link, though it may be blocked. */
    public boolean isIn(Graph graph) {
      return link >= 0 || (graph.metric().isPresent() && first != second);
    }
  }

  /** Hangs the links on the instance's roots, or on the best of the nodes that may be roots. */
  public DesignCheck check(Instance instance) {
    Graph graph = instance.graph();
    DisjointSets linked = new DisjointSets(graph.nodeCount());
    DisjointSets rooted = new DisjointSets(graph.nodeCount());
    instance.roots().forEach(root -> rooted.unite(root, instance.root()));
    List<Entry> forest = new ArrayList<>();
    List<Entry> surplus = new ArrayList<>();
    List<Breach> found = new ArrayList<>(unknown);
    // Of a cycle, the link that is least needed gets the blame.
    for (Entry entry :
        entries.stream().sorted(Comparator.comparingInt(each -> blame(graph, each))).toList()) {
      if (rooted.unite(entry.first, entry.second)) {
        linked.unite(entry.first, entry.second);
        forest.add(entry);
        continue;
      }
      surplus.add(entry);
      String fault =
          !entry.isIn(graph)
              ? "is not in the network"
              : linked.find(entry.first) == linked.find(entry.second)
                  ? "closes a cycle"
                  : "joins the trees of two roots";
      found.add(
          new Breach(
              entry.isIn(graph) ? "cycle" : "link",
              List.of(entry.first, entry.second),
              "the link '%s' - '%s' (%s) %s"
                  .formatted(
                      graph.label(entry.first), graph.label(entry.second), entry.place, fault)));
    }
    Design design = new RootChoice(instance, forest, roots).best();
    BigDecimal outside =
        Stream.concat(
                surplus.stream(),
                forest.stream().filter(entry -> design.depth(entry.first) == Tree.NONE))
            .filter(entry -> entry.isIn(graph))
            .map(
                entry ->
                    BigDecimal.valueOf(
                        graph.value(Attribute.LINK_COST, entry.first, entry.second, entry.link)))
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    return new DesignCheck(design, found, outside.doubleValue());
  }

  private static int blame(Graph graph, Entry entry) {
    if (entry.link < 0) {
      return entry.isIn(graph) ? 1 : 2;
    }
    return graph.links().isRequired(entry.link) ? 0 : graph.links().isBlocked(entry.link) ? 2 : 1;
  }
}
