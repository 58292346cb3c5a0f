package io.github.hopt.report.internal.map;

import io.github.hopt.internal.collect.IntList;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.Tree;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** The links that the page draws, numbered: those of the trees first, then the unused ones. */
final class DrawnLinks {
  // More unused links than this would grey out the view, or make the page slow to open.
  private static final int MAX_LINKS_A_NODE = 15;
  private static final int MAX_LINKS = 1_000_000;

  final IntList tails = new IntList();
  final IntList heads = new IntList();
  private final Graph graph;
  private final Map<Long, Integer> usedNumbers = new HashMap<>();

  DrawnLinks(Graph graph, Collection<Tree> trees) {
    this.graph = graph;
    for (Tree tree : trees) {
      for (int child = 0; child < graph.nodeCount(); child++) {
        int parent = tree.parent(child);
        if (parent != Tree.NONE
            && usedNumbers.putIfAbsent(key(parent, child), tails.size()) == null) {
          add(parent, child);
        }
      }
    }
    for (int tail = 0; hasUnused() && tail < graph.nodeCount(); tail++) {
      for (int arc = graph.firstArc(tail); arc < graph.firstArc(tail + 1); arc++) {
        int head = graph.head(arc);
        if ((tail < head || graph.isDirected()) && !usedNumbers.containsKey(key(tail, head))) {
          add(tail, head);
        }
      }
    }
  }

  /**
   * Whether the list has all of the graph's links. Where any two points may be linked, it has not.
   */
  boolean hasUnused() {
    return graph.metric().isEmpty()
        && graph.linkCount() <= Math.min(MAX_LINKS, (long) MAX_LINKS_A_NODE * graph.nodeCount());
  }

  int usedCount() {
    return usedNumbers.size();
  }

  /**
   * A tree's links in few digits. Each has a code: twice its number, plus one if its head is the
   * parent. These are the steps between the sorted codes.
   */
  int[] steps(Tree tree) {
    int[] codes =
        IntStream.range(0, graph.nodeCount())
            .filter(child -> tree.parent(child) != Tree.NONE)
            .map(
                child -> {
                  int link =
                      Objects.requireNonNull(usedNumbers.get(key(tree.parent(child), child)));
                  return 2 * link + (heads.get(link) == child ? 0 : 1);
                })
            .sorted()
            .toArray();
    for (int index = codes.length - 1; index > 0; index--) {
      codes[index] -= codes[index - 1];
    }
    return codes;
  }

  private void add(int tail, int head) {
    tails.add(tail);
    heads.add(head);
  }

  private long key(int tail, int head) {
    boolean inOrder = tail < head || graph.isDirected();
    return (long) (inOrder ? tail : head) * graph.nodeCount() + (inOrder ? head : tail);
  }
}
