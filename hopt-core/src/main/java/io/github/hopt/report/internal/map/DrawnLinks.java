package io.github.hopt.report.internal.map;

import io.github.hopt.internal.collect.IntList;
import io.github.hopt.problem.Attribute;
import io.github.hopt.problem.Breach;
import io.github.hopt.problem.Design;
import io.github.hopt.problem.DesignCheck;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.Links;
import io.github.hopt.problem.Point;
import io.github.hopt.problem.Tree;
import io.github.hopt.report.internal.text.SolvedNetwork;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The links that the page draws, numbered: those of the trees first, then those of the start and
 * the existing ones, then the other unused ones.
 */
final class DrawnLinks {
  // More unused links than this would grey out the view, or make the page slow to open.
  private static final int MAX_LINKS_A_NODE = 15;
  private static final int MAX_LINKS = 1_000_000;

  final IntList tails = new IntList();
  final IntList heads = new IntList();
  final int usedCount;
  private final IntList listed = new IntList();
  private final Graph graph;
  private final Map<Long, Integer> numbers = new HashMap<>();

  DrawnLinks(SolvedNetwork network) {
    graph = network.instance().graph();
    network.trees().forEach(tree -> numbersOf(tree.design()));
    usedCount = tails.size();
    network.answers().forEach(answer -> answer.start().ifPresent(this::numbersOf));
    Links links = graph.links();
    IntStream.range(0, links.count())
        .filter(links::exists)
        .forEach(link -> number(links.first(link), links.second(link), link));
    for (int tail = 0; hasUnused() && tail < graph.nodeCount(); tail++) {
      for (int arc = graph.firstArc(tail); arc < graph.firstArc(tail + 1); arc++) {
        int head = graph.head(arc);
        if ((tail < head || graph.isDirected())
            && !numbers.containsKey(key(tail, head, graph.link(tail, head)))) {
          add(tail, head, graph.link(tail, head));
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

  /** Of a link in a tree. */
  double value(Attribute attribute, int number) {
    return graph.value(attribute, tails.get(number), heads.get(number), listed.get(number));
  }

  boolean exists(int number) {
    return listed.get(number) >= 0 && graph.links().exists(listed.get(number));
  }

  List<Point> course(int number) {
    return listed.get(number) < 0
        ? List.of()
        : graph.links().course(listed.get(number), tails.get(number));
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
                  int link = number(tree.parent(child), child, tree.design().parentLink(child));
                  return 2 * link + (heads.get(link) == child ? 0 : 1);
                })
            .sorted()
            .toArray();
    for (int index = codes.length - 1; index > 0; index--) {
      codes[index] -= codes[index - 1];
    }
    return codes;
  }

  /** With the links that close a cycle. */
  int[] numbersOf(DesignCheck start) {
    IntStream surplus =
        start.breaches().stream()
            .filter(breach -> breach.rule().equals("cycle"))
            .map(Breach::nodes)
            .mapToInt(
                ends -> number(ends.get(0), ends.get(1), graph.link(ends.get(0), ends.get(1))));
    return IntStream.concat(IntStream.of(numbersOf(start.design())), surplus).toArray();
  }

  private int[] numbersOf(Design design) {
    return IntStream.range(0, graph.nodeCount())
        .filter(child -> design.parent(child) != Tree.NONE)
        .map(child -> number(design.parent(child), child, design.parentLink(child)))
        .toArray();
  }

  private int number(int tail, int head, int link) {
    return numbers.computeIfAbsent(key(tail, head, link), first -> add(tail, head, link));
  }

  private int add(int tail, int head, int link) {
    tails.add(tail);
    heads.add(head);
    listed.add(link);
    return tails.size() - 1;
  }

  /** Negative for a link that is not listed. In a directed graph, each direction has its arrow. */
  private long key(int tail, int head, int link) {
    return link < 0
        ? -1 - ((long) Math.min(tail, head) * graph.nodeCount() + Math.max(tail, head))
        : 2L * link + (graph.isDirected() && tail > head ? 1 : 0);
  }
}
