package io.github.hopt.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Collects nodes and edges. Loops are dropped, and of parallel edges the cheapest counts. */
public final class GraphBuilder {
  /** The largest cost, revenue or budget. A double holds every whole number up to it. */
  public static final double MAX_AMOUNT = 1e15;

  private final List<String> names = new ArrayList<>();
  private final Map<String, Integer> nodesByName = new HashMap<>();
  private final Map<Integer, Point> positions = new HashMap<>();
  // Edge e joins ends[2e] and ends[2e + 1].
  private int[] ends = new int[32];
  private double[] costs = new double[16];
  private int edgeCount;

  GraphBuilder() {}

  /** The number of the node with this name, which is added if it is new. */
  public int node(String name) {
    return nodesByName.computeIfAbsent(
        name,
        added -> {
          names.add(added);
          return names.size() - 1;
        });
  }

  /** Adds the nodes named "1" to {@code count}. */
  public GraphBuilder numberedNodes(int count) {
    for (int number = 1; number <= count; number++) {
      node(Integer.toString(number));
    }
    return this;
  }

  /** The number of nodes so far. */
  public int nodeCount() {
    return names.size();
  }

  /** Says where a node is drawn. */
  public GraphBuilder position(int node, Point point) {
    positions.put(Objects.checkIndex(node, names.size()), point);
    return this;
  }

  /** Adds an edge between two named nodes, which are added if they are new. */
  public GraphBuilder edge(String first, String second, double cost) {
    return edge(node(first), node(second), cost);
  }

  /** Adds an edge between two existing nodes, counted from 0. */
  public GraphBuilder edge(int first, int second, double cost) {
    Objects.checkIndex(first, names.size());
    Objects.checkIndex(second, names.size());
    if (!isAmount(cost)) {
      throw notAnAmount("The cost of " + names.get(first) + " - " + names.get(second), cost);
    }
    if (first != second) {
      if (edgeCount == costs.length) {
        costs = Arrays.copyOf(costs, 2 * edgeCount);
        ends = Arrays.copyOf(ends, 4 * edgeCount);
      }
      ends[2 * edgeCount] = first;
      ends[2 * edgeCount + 1] = second;
      // Adding zero turns -0.0 into 0.0, so that equal graphs have equal digests.
      costs[edgeCount++] = cost + 0.0;
    }
    return this;
  }

  /** The graph of everything added so far. */
  public Graph build() {
    int nodeCount = names.size();
    if (nodeCount == 0) {
      throw new HoptException("The graph has no node. Add at least the root.");
    }
    int[] byHead = new int[2 * edgeCount];
    Arrays.setAll(byHead, end -> end);
    int[] byTailThenHead = sortStably(sortStably(byHead, 1), 0);

    int[] firstArcs = new int[nodeCount + 1];
    int[] heads = new int[2 * edgeCount];
    double[] arcCosts = new double[2 * edgeCount];
    int arcCount = 0;
    int previousTail = -1;
    for (int end : byTailThenHead) {
      if (ends[end] == previousTail && ends[end ^ 1] == heads[arcCount - 1]) {
        arcCosts[arcCount - 1] = Math.min(arcCosts[arcCount - 1], costs[end / 2]);
      } else {
        previousTail = ends[end];
        firstArcs[previousTail + 1]++;
        heads[arcCount] = ends[end ^ 1];
        arcCosts[arcCount++] = costs[end / 2];
      }
    }
    accumulate(firstArcs);
    return new Graph(
        List.copyOf(names),
        new HashMap<>(nodesByName),
        new HashMap<>(positions),
        firstArcs,
        Arrays.copyOf(heads, arcCount),
        Arrays.copyOf(arcCosts, arcCount));
  }

  /** A counting sort of edge ends by their own node (side 0) or by the opposite one (side 1). */
  private int[] sortStably(int[] unsorted, int side) {
    int[] next = new int[names.size() + 1];
    for (int end : unsorted) {
      next[ends[end ^ side] + 1]++;
    }
    accumulate(next);
    int[] sorted = new int[unsorted.length];
    for (int end : unsorted) {
      sorted[next[ends[end ^ side]]++] = end;
    }
    return sorted;
  }

  private static void accumulate(int[] counts) {
    for (int node = 1; node < counts.length; node++) {
      counts[node] += counts[node - 1];
    }
  }

  static boolean isAmount(double value) {
    return value >= 0 && value <= MAX_AMOUNT;
  }

  static HoptException notAnAmount(String subject, double value) {
    return new HoptException(subject + " is " + value + ". Give a number from 0 to 10^15.");
  }
}
