package io.github.hopt.exact.internal.proof;

import static io.github.hopt.exact.internal.model.CoreProblem.NONE;

import io.github.hopt.exact.internal.model.CoreProblem;
import io.github.hopt.exact.internal.state.WorkBudget;
import io.github.hopt.internal.collect.Groups;
import io.github.hopt.internal.collect.MinHeap;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Sets of up to 64 terminals as bits, and what their distances say. The root is bit 0, and in no
 * set.
 */
final class TerminalSets {
  /** A set, with what is known of the trees that join it. */
  static final class Subset {
    final long members;
    final Map<Integer, SubtreeLabel> labels = new HashMap<>();

    /**
     * A forest of this cost joins the members to other terminals, so no part of an optimum costs
     * more.
     */
    double most = Double.POSITIVE_INFINITY;

    private long anchors;
    private double restSpanning = Double.NaN;
    private double exit = Double.POSITIVE_INFINITY;
    private int exitTerminal;

    Subset(long members) {
      this.members = members;
    }
  }

  private final int[] terminals;
  private final long all;
  private final WorkBudget work;
  // By node and terminal.
  private final double[] distances;
  private final Map<Long, Subset> sets = new HashMap<>();

  TerminalSets(CoreProblem problem, int[] terminals, WorkBudget work) {
    this.terminals = terminals;
    this.work = work;
    all = -1L >>> (Long.SIZE - terminals.length);
    distances = new double[problem.nodeCount() * terminals.length];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    for (int k = 0; k < terminals.length; k++) {
      measureFrom(problem, k);
    }
  }

  /** The root has no arcs into it, so its own are taken both ways. */
  private void measureFrom(CoreProblem problem, int terminal) {
    MinHeap heap = new MinHeap();
    heap.push(0, terminals[terminal]);
    while (!heap.isEmpty()) {
      double reached = heap.minKey();
      int node = heap.pop();
      work.chargeOrAbort(30);
      if (Double.isInfinite(distance(node, terminal))) {
        distances[node * terminals.length + terminal] = reached;
        for (int arc = problem.firstInto(node); arc < problem.firstInto(node + 1); arc++) {
          heap.push(reached + problem.cost(arc), problem.tail(arc));
        }
        Groups out = problem.outArcs();
        for (int k = out.first()[node]; node == problem.root() && k < out.first()[node + 1]; k++) {
          heap.push(reached + problem.cost(out.members()[k]), problem.head(out.members()[k]));
        }
      }
    }
  }

  private double distance(int node, int terminal) {
    return distances[node * terminals.length + terminal];
  }

  Subset of(long members) {
    return sets.computeIfAbsent(members * 0x9E3779B97F4A7C15L, scattered -> new Subset(members));
  }

  boolean isAll(Subset set) {
    return set.members == (all & ~1L);
  }

  /** The two forests together serve the union, unless each leans on the other's members. */
  Subset union(Subset first, Subset second) {
    Subset both = of(first.members | second.members);
    work.chargeOrAbort(60);
    if (first.most + second.most < both.most
        && ((first.anchors & second.members) == 0 || (second.anchors & first.members) == 0)) {
      both.most = first.most + second.most;
      both.anchors = (first.anchors | second.anchors) & ~both.members;
    }
    return both;
  }

  /** Learns from a tree of this cost that joins the set to the node. */
  void limitBy(Subset set, int node, double cost) {
    int anchor = set.exitTerminal;
    double way = set.exit;
    for (long rest = all & ~set.members; rest != 0; rest &= rest - 1) {
      int terminal = Long.numberOfTrailingZeros(rest);
      anchor = distance(node, terminal) < way ? terminal : anchor;
      way = Math.min(way, distance(node, terminal));
    }
    if (cost + way < set.most) {
      set.most = cost + way;
      set.anchors = 1L << anchor;
    }
  }

  /**
   * Half a shortest 1-tree: joining the node to the terminals outside the set costs at least that.
   */
  double leastRest(Subset set, int node) {
    if (Double.isNaN(set.restSpanning)) {
      measure(set);
    }
    double nearest = Double.POSITIVE_INFINITY;
    double second = Double.POSITIVE_INFINITY;
    for (long rest = all & ~set.members; rest != 0; rest &= rest - 1) {
      double distance = distance(node, Long.numberOfTrailingZeros(rest));
      second = distance < second ? (distance < nearest ? nearest : distance) : second;
      nearest = distance < nearest ? distance : nearest;
    }
    work.chargeOrAbort(100 + 2L * terminals.length);
    return (set.restSpanning + nearest + (isAll(set) ? nearest : second)) / 2;
  }

  /** Prim's method on the terminals outside, and the shortest way from a member to one of them. */
  private void measure(Subset set) {
    double[] cheapest = new double[terminals.length];
    Arrays.fill(cheapest, Double.POSITIVE_INFINITY);
    set.restSpanning = 0;
    work.chargeOrAbort(2L * terminals.length * terminals.length);
    for (long left = all & ~set.members, joined = 0; left != 0; ) {
      left &= ~(1L << joined);
      int next = NONE;
      for (int k = 0; k < terminals.length; k++) {
        double distance = distance(terminals[(int) joined], k);
        if ((left >> k & 1) == 1) {
          cheapest[k] = Math.min(cheapest[k], distance);
          next = next == NONE || cheapest[k] < cheapest[next] ? k : next;
        } else if ((set.members >> k & 1) == 1 && distance < set.exit) {
          set.exit = distance;
          set.exitTerminal = (int) joined;
        }
      }
      set.restSpanning += next == NONE ? 0 : cheapest[next];
      joined = next;
    }
  }
}
