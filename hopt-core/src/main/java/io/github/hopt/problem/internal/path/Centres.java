package io.github.hopt.problem.internal.path;

import io.github.hopt.problem.Graph;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Limit;
import io.github.hopt.problem.Tree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Looks for a centre from which one tree serves all terminals within one limit. It tries the most
 * promising one, and a terminal that this leaves out rules out every centre that misses it too.
 *
 * <p>A tree has a diameter of at most 2k if all its nodes are within k links of one node, and of at
 * most 2k + 1 if they are within k links of the ends of one link.
 */
public final class Centres {
  private final Instance instance;
  private final Reach reach;
  private final List<Integer> conflict = new ArrayList<>();
  private final List<double[]> slacks = new ArrayList<>();
  private int[] found = new int[0];

  /** Searches under the limit on this sum alone. */
  public Centres(Instance instance, PathSum sum) {
    this.instance = instance;
    Graph graph = instance.graph();
    int diameter = instance.hops();
    boolean halved = instance.limitsDiameter() && instance.isLimited(Limit.HOPS);
    reach = new Reach(halved ? instance.withHops(diameter / 2) : instance, List.of(sum));
    int[] nodes = IntStream.range(0, graph.nodeCount()).filter(this::mayBeCentral).toArray();
    int[] some = reach.targets().limit(3).toArray();
    boolean withoutInnerNode =
        some.length < 2
            || (some.length == 2 && diameter > 0 && Double.isFinite(graph.cost(some[0], some[1])));
    if (instance.limitsDiameter() && (diameter < 2 || nodes.length == 0)) {
      Arrays.stream(some).forEach(conflict::add);
    } else if (!search(nodes, nodes) && halved && diameter % 2 == 1) {
      int[] links =
          IntStream.range(0, graph.arcCount())
              .filter(arc -> graph.tail(arc) < graph.head(arc) && Double.isFinite(graph.cost(arc)))
              .filter(arc -> mayBeCentral(graph.tail(arc)) && mayBeCentral(graph.head(arc)))
              .toArray();
      search(
          Arrays.stream(links).map(graph::tail).toArray(),
          Arrays.stream(links).map(graph::head).toArray());
    }
    if (found.length > 0 || (instance.limitsDiameter() && withoutInnerNode)) {
      conflict.clear();
    }
  }

  /** Terminals that no one tree can serve together; empty if a tree serves them all. */
  public List<Integer> conflict() {
    return conflict;
  }

  /** The node, or the two ends of the link, that was found to serve all; empty if none was. */
  public int[] found() {
    return found;
  }

  /** Whether the node can be a root, or under a diameter an inner node. */
  public boolean mayBeCentral(int node) {
    return instance.limitsDiameter() ? instance.isRelay(node) : instance.mayBeRoot(node);
  }

  /** What a centre has to spare at most; negative only if it has no tree. A node is given twice. */
  public double slack(int first, int second) {
    double least = Double.POSITIVE_INFINITY;
    for (double[] slack : slacks) {
      least = Math.min(least, Math.max(slack[first], slack[second]));
    }
    return least;
  }

  /** Whether the centre serves all. The terminal that it serves worst tells on the others too. */
  public boolean test(int first, int second) {
    double[] least = reach.from(IntStream.of(first, second).distinct().toArray());
    int missed = reach.worstServed(least);
    if (missed != Tree.NONE) {
      conflict.add(missed);
      slacks.add(reach.slackTowards(missed));
    }
    return missed == Tree.NONE;
  }

  private boolean search(int[] firsts, int[] seconds) {
    // Sums in opposite orders may round apart, so a centre that has failed is ruled out by name.
    BitSet failed = new BitSet();
    while (true) {
      int best = -1;
      double most = -Double.MIN_VALUE;
      for (int centre = failed.nextClearBit(0);
          centre < firsts.length;
          centre = failed.nextClearBit(centre + 1)) {
        double slack = slack(firsts[centre], seconds[centre]);
        best = slack > most ? centre : best;
        most = Math.max(most, slack);
      }
      if (best < 0) {
        return false;
      }
      if (test(firsts[best], seconds[best])) {
        found = IntStream.of(firsts[best], seconds[best]).distinct().toArray();
        return true;
      }
      failed.set(best);
    }
  }
}
