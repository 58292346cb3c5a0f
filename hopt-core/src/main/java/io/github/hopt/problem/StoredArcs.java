package io.github.hopt.problem;

import io.github.hopt.internal.collect.Groups;
import io.github.hopt.internal.collect.IntList;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Arcs in flat arrays, ordered by tail and then by head. Of parallel links an arc stands for the
 * required one, or else the cheapest.
 */
final class StoredArcs implements Arcs {
  private final boolean directed;
  private final int[] firsts;
  private final int[] heads;
  private final double[] costs;
  private final int[] linkOfArc;
  // By link and direction, the next link between the same nodes, or -1.
  private final int[] nextParallel;
  private final Links links;
  // The same arcs, ordered by head and then by tail. With two-way links, entering[a] is the
  // opposite of a, which gives the tails too.
  private final int[] firstEntering;
  private final int[] entering;
  private final int[] directedTails;

  /** A blocked link gives an arc of infinite cost if {@code keepsBlocked}, and else none. */
  StoredArcs(Links links, int nodeCount, boolean keepsBlocked) {
    this.links = links;
    directed = links.hasOneWay();
    int[] ends =
        IntStream.range(0, 2 * links.count())
            .filter(end -> links.end(end) != links.end(end ^ 1))
            .filter(end -> end % 2 == 0 || !links.isOneWay(end / 2))
            .filter(end -> keepsBlocked || !links.isBlocked(end / 2))
            .toArray();
    ends = Groups.of(ends, end -> links.end(end ^ 1), nodeCount).members();
    ends = Groups.of(ends, links::end, nodeCount).members();
    firsts = new int[nodeCount + 1];
    nextParallel = new int[2 * links.count()];
    IntList best = new IntList();
    for (int end : ends) {
      int other = best.isEmpty() ? -1 : best.get(best.size() - 1);
      if (other < 0
          || links.end(other) != links.end(end)
          || links.end(other ^ 1) != links.end(end ^ 1)) {
        firsts[links.end(end) + 1]++;
        nextParallel[end] = -1;
        best.add(end);
      } else if (rank(end / 2) < rank(other / 2)) {
        nextParallel[end] = best.removeLast();
        best.add(end);
      } else {
        nextParallel[end] = nextParallel[other];
        nextParallel[other] = end;
      }
    }
    Groups.accumulate(firsts);
    linkOfArc = IntStream.of(best.toArray()).map(end -> end / 2).toArray();
    heads = IntStream.of(best.toArray()).map(end -> links.end(end ^ 1)).toArray();
    costs = IntStream.of(linkOfArc).mapToDouble(this::price).toArray();
    Groups byHead = Groups.of(heads.length, arc -> heads[arc], nodeCount);
    firstEntering = byHead.first();
    entering = byHead.members();
    directedTails = new int[directed ? heads.length : 0];
    for (int node = 0; directed && node + 1 < firsts.length; node++) {
      Arrays.fill(directedTails, firsts[node], firsts[node + 1], node);
    }
  }

  @Override
  public boolean isDirected() {
    return directed;
  }

  @Override
  public long count() {
    return heads.length;
  }

  @Override
  public int first(int node) {
    return firsts[node];
  }

  @Override
  public int tail(int arc) {
    return directed ? directedTails[arc] : heads[entering[arc]];
  }

  @Override
  public int head(int arc) {
    return heads[arc];
  }

  @Override
  public int reverse(int arc) {
    return directed ? between(heads[arc], directedTails[arc]) : entering[arc];
  }

  @Override
  public double cost(int arc) {
    return costs[arc];
  }

  @Override
  public int between(int tail, int head) {
    return Math.max(-1, Arrays.binarySearch(heads, firsts[tail], firsts[tail + 1], head));
  }

  @Override
  public double cost(int tail, int head) {
    int arc = between(tail, head);
    return arc < 0 ? Double.POSITIVE_INFINITY : costs[arc];
  }

  @Override
  public int[] into(int node) {
    return Arrays.copyOfRange(entering, firstEntering[node], firstEntering[node + 1]);
  }

  /** The link that the arc stands for. */
  int link(int arc) {
    return linkOfArc[arc];
  }

  /** The links that a tree may use in the arc's place, its own first. */
  int[] parallelLinks(int arc) {
    int own = linkOfArc[arc];
    IntList found = new IntList();
    int end = 2 * own + (links.second(own) == heads[arc] ? 0 : 1);
    for (; end >= 0; end = links.isRequired(own) ? -1 : nextParallel[end]) {
      if (!links.isBlocked(end / 2)) {
        found.add(end / 2);
      }
    }
    return found.toArray();
  }

  private double rank(int link) {
    return links.isRequired(link) ? -1 : price(link);
  }

  private double price(int link) {
    return links.isBlocked(link) ? Double.POSITIVE_INFINITY : links.cost(link);
  }
}
