package io.github.hopt.exact.internal.reduce;

import static io.github.hopt.exact.internal.model.CoreProblem.NONE;

import io.github.hopt.exact.internal.model.CoreBuilder;
import io.github.hopt.exact.internal.model.CoreProblem;
import io.github.hopt.exact.internal.model.Granularity;
import io.github.hopt.exact.internal.model.NodeValue;
import io.github.hopt.exact.internal.model.PathLimit;
import io.github.hopt.internal.collect.Groups;
import io.github.hopt.internal.collect.IntList;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Removes nodes with one or two neighbours, for as long as there are any. A leaf goes if it is not
 * worth its arc, and a required one hands its limits to its neighbour. An unwanted node between two
 * others becomes a longer arc. The last two need limits that ignore the shape of a tree.
 */
final class DegreeTests {
  // An entry of the log: tail, the node that is gone, and head, or NONE if that was a leaf.
  private static final int ENTRY = 3;

  BigDecimal paid = BigDecimal.ZERO;

  private final CoreProblem problem;
  private final List<PathLimit> limits;
  private final boolean[] kept;
  private final double[] prizes;
  private final double[][] deepest;
  // The problem's arcs keep their numbers, and the joined ones follow.
  private final BitSet removed = new BitSet();
  private final List<Joined> joined = new ArrayList<>();
  private final Map<Integer, IntList> arcsAt = new HashMap<>();
  private final IntList log = new IntList();
  private final BitSet dominated = new BitSet();
  private final IntList open = new IntList();

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Joined(int tail, int head, double cost, double[] weights) {}

  DegreeTests(CoreProblem problem, boolean[] kept) {
    this.problem = problem;
    this.kept = kept;
    limits = problem.limitsPaths() ? problem.pathLimits() : List.of();
    prizes =
        IntStream.range(0, kept.length)
            .mapToDouble(node -> problem.value(NodeValue.PRIZE, node))
            .toArray();
    deepest =
        limits.stream()
            .map(limit -> IntStream.range(0, kept.length).mapToDouble(limit::deepest).toArray())
            .toArray(double[][]::new);
    for (int node = 0; node < kept.length && problem.implicitArcs().isEmpty(); node++) {
      open.add(node);
    }
    boolean contracts = problem.ignoresShape();
    while (!open.isEmpty()) {
      int node = open.removeLast();
      if (kept[node] && node != problem.root() && !hasThreeTails(node)) {
        test(node, contracts);
      }
    }
  }

  boolean isKept(int node) {
    return kept[node];
  }

  double prize(int node) {
    return prizes[node];
  }

  /** Spares most nodes of a dense graph the list of their arcs. */
  private boolean hasThreeTails(int node) {
    int arc = problem.firstInto(node);
    return arc + 2 < problem.firstInto(node + 1)
        && isLeft(arc)
        && isLeft(arc + 1)
        && isLeft(arc + 2);
  }

  private void test(int node, boolean contracts) {
    IntList arcs = arcsAt(node);
    int first = NONE;
    int second = NONE;
    for (int k = arcs.size() - 1; k >= 0; k--) {
      int arc = arcs.get(k);
      int other = tail(arc) + head(arc) - node;
      if (!isLeft(arc)) {
        arcs.set(k, arcs.get(arcs.size() - 1));
        arcs.removeLast();
      } else if (first == NONE || other == first) {
        first = other;
      } else if (second == NONE || other == second) {
        second = other;
      } else {
        return;
      }
    }
    if (second == NONE) {
      removeLeaf(node, first, contracts);
    } else if (contracts && prizes[node] == 0) {
      bypass(node, first, second);
    }
  }

  private void removeLeaf(int node, int neighbour, boolean contracts) {
    int arc = neighbour == NONE ? NONE : arc(neighbour, node, node);
    if (Double.isFinite(prizes[node])) {
      kept[node] = arc != NONE && prizes[node] > problem.costWeight() * cost(arc);
    } else if (contracts && arc != NONE && leavesRoom(arc)) {
      kept[node] = false;
      paid = paid.add(BigDecimal.valueOf(cost(arc)));
      prizes[neighbour] = Double.POSITIVE_INFINITY;
      for (int k = 0; k < deepest.length; k++) {
        deepest[k][neighbour] = Math.min(deepest[k][neighbour], deepest[k][node] - weight(k, arc));
      }
      record(neighbour, node, NONE);
    }
    if (!kept[node] && neighbour != NONE) {
      open.add(neighbour);
    }
  }

  private boolean leavesRoom(int arc) {
    return IntStream.range(0, deepest.length).allMatch(k -> weight(k, arc) <= deepest[k][head(arc)])
        && paid.doubleValue() + cost(arc) < problem.budget();
  }

  private void bypass(int node, int first, int second) {
    List<Joined> ways = new ArrayList<>();
    for (int[] ends : new int[][] {{first, second}, {second, first}}) {
      int in = arc(ends[0], node, node);
      int out = arc(node, ends[1], node);
      if (in != NONE && out != NONE) {
        double[] weights = new double[deepest.length];
        Arrays.setAll(weights, k -> weight(k, in) + weight(k, out));
        Joined way = new Joined(ends[0], ends[1], Granularity.sum(cost(in), cost(out)), weights);
        int rival =
            arc(ends[0], ends[1], arcsAt(first).size() < arcsAt(second).size() ? first : second);
        boolean binds =
            IntStream.range(0, deepest.length)
                .anyMatch(k -> deepest[k][node] < deepest[k][ends[1]] - weight(k, out));
        // Two parallel arcs of which neither beats the other would need the node to stay apart.
        if (binds || (rival != NONE && !beats(way, rival, 1) && !beats(way, rival, -1))) {
          return;
        }
        ways.add(way);
      }
    }
    kept[node] = false;
    ways.forEach(way -> add(way, node));
    open.add(first);
    open.add(second);
  }

  private void add(Joined way, int via) {
    int rival =
        arc(
            way.tail,
            way.head,
            arcsAt(way.tail).size() < arcsAt(way.head).size() ? way.tail : way.head);
    dominated.set(log.size() / ENTRY, rival != NONE && beats(way, rival, -1));
    if (!dominated.get(log.size() / ENTRY)) {
      if (rival != NONE) {
        removed.set(rival);
      }
      arcsAt(way.tail).add(problem.arcCount() + joined.size());
      arcsAt(way.head).add(problem.arcCount() + joined.size());
      joined.add(way);
    }
    record(way.tail, via, way.head);
  }

  /**
   * With the sign 1, whether the way is no worse than the arc in any respect; with -1, no better.
   */
  private boolean beats(Joined way, int arc, int sign) {
    return sign * way.cost <= sign * cost(arc)
        && IntStream.range(0, deepest.length)
            .allMatch(k -> sign * way.weights[k] <= sign * weight(k, arc));
  }

  private void record(int tail, int gone, int head) {
    log.add(tail);
    log.add(gone);
    log.add(head);
  }

  /** Writes what is left, under new numbers. */
  void writeTo(CoreBuilder builder, int[] numbers) {
    for (int node = 0; node < numbers.length; node++) {
      if (kept[node]) {
        builder.set(NodeValue.PRIZE, numbers[node], prizes[node]);
        for (int k = 0; k < deepest.length; k++) {
          builder.set(limits.get(k).kind.bound, numbers[node], deepest[k][node]);
        }
      }
    }
    for (int arc = 0; arc < problem.arcCount(); arc++) {
      int own = arc;
      if (isLeft(arc)) {
        builder.arc(numbers[tail(arc)], numbers[head(arc)], value -> problem.value(value, own));
      }
    }
    for (int index = 0; index < joined.size(); index++) {
      Joined way = joined.get(index);
      if (isLeft(problem.arcCount() + index)
          && builder.arc(numbers[way.tail], numbers[way.head], way.cost)) {
        for (int k = 0; k < deepest.length; k++) {
          builder.set(limits.get(k).kind.weight, way.weights[k]);
        }
      }
    }
  }

  /** Puts the nodes that are gone back into a tree. */
  int[] expanded(int[] parents) {
    for (int at = log.size() - ENTRY; at >= 0; at -= ENTRY) {
      int head = log.get(at + 2);
      if (head == NONE || (parents[head] == log.get(at) && !dominated.get(at / ENTRY))) {
        parents[log.get(at + 1)] = log.get(at);
        if (head != NONE) {
          parents[head] = log.get(at + 1);
        }
      }
    }
    return parents;
  }

  /** Lets a tree bypass the nodes that are gone. */
  int[] contracted(int[] parents) {
    for (int at = 0; at < log.size(); at += ENTRY) {
      int head = log.get(at + 2);
      if (head != NONE
          && parents[head] == log.get(at + 1)
          && parents[parents[head]] == log.get(at)) {
        parents[head] = log.get(at);
      }
    }
    return parents;
  }

  private IntList arcsAt(int node) {
    return arcsAt.computeIfAbsent(
        node,
        unused -> {
          IntList arcs = new IntList();
          Groups out = problem.outArcs();
          IntStream.range(problem.firstInto(node), problem.firstInto(node + 1)).forEach(arcs::add);
          Arrays.stream(out.members(), out.first()[node], out.first()[node + 1]).forEach(arcs::add);
          return arcs;
        });
  }

  /** The arc between two nodes, looked for among those of one of them. */
  private int arc(int tail, int head, int end) {
    IntList arcs = arcsAt(end);
    for (int k = 0; k < arcs.size(); k++) {
      if (tail(arcs.get(k)) == tail && head(arcs.get(k)) == head && isLeft(arcs.get(k))) {
        return arcs.get(k);
      }
    }
    return NONE;
  }

  private boolean isLeft(int arc) {
    return kept[tail(arc)] && kept[head(arc)] && !removed.get(arc);
  }

  private int tail(int arc) {
    return arc < problem.arcCount() ? problem.tail(arc) : joined.get(arc - problem.arcCount()).tail;
  }

  private int head(int arc) {
    return arc < problem.arcCount() ? problem.head(arc) : joined.get(arc - problem.arcCount()).head;
  }

  private double cost(int arc) {
    return arc < problem.arcCount() ? problem.cost(arc) : joined.get(arc - problem.arcCount()).cost;
  }

  private double weight(int k, int arc) {
    return arc < problem.arcCount()
        ? limits.get(k).weight(arc)
        : joined.get(arc - problem.arcCount()).weights[k];
  }
}
