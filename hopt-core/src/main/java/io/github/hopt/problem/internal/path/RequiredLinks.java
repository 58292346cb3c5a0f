package io.github.hopt.problem.internal.path;

import io.github.hopt.internal.collect.DisjointSets;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Links;
import io.github.hopt.problem.Tree;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The links that every tree holds. They form a forest, whose trees at given roots hang as they
 * must.
 */
public final class RequiredLinks {
  private final int[] links;
  private final BitSet ends = new BitSet();
  private final Map<Integer, Integer> forcedParents = new HashMap<>();

  /**
   * Finds them in the graph.
   *
   * @throws HoptException if they form a cycle
   */
  public RequiredLinks(Graph graph, List<Integer> roots) {
    Links all = graph.links();
    links = IntStream.range(0, all.count()).filter(all::isRequired).toArray();
    DisjointSets pieces = new DisjointSets(links.length == 0 ? 0 : graph.nodeCount());
    Map<Integer, List<Integer>> neighbours = new HashMap<>();
    for (int link : links) {
      int first = all.first(link);
      int second = all.second(link);
      if (!pieces.unite(first, second)) {
        throw new HoptException(
            "The required link '%s' - '%s' closes a cycle of required links. Make one of them optional."
                .formatted(graph.label(first), graph.label(second)));
      }
      ends.set(first);
      ends.set(second);
      neighbours.computeIfAbsent(first, node -> new ArrayList<>()).add(second);
      neighbours.computeIfAbsent(second, node -> new ArrayList<>()).add(first);
    }
    roots.forEach(root -> forcedParents.put(root, root));
    for (Deque<Integer> open = new ArrayDeque<>(roots); !open.isEmpty(); ) {
      int parent = open.remove();
      for (int child : neighbours.getOrDefault(parent, List.of())) {
        if (forcedParents.putIfAbsent(child, parent) == null) {
          open.add(child);
        }
      }
    }
    roots.forEach(forcedParents::remove);
  }

  public int[] links() {
    return links;
  }

  /** Whether a required link ends at the node. */
  public boolean touches(int node) {
    return ends.get(node);
  }

  /** The parent that the node must have, or -1 if it has a choice. */
  public int forcedParent(int node) {
    return ends.get(node) ? forcedParents.getOrDefault(node, Tree.NONE) : Tree.NONE;
  }
}
