package io.github.hopt.checker;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** Copies of the problem's nodes, and copies of its arcs between them. Immutable. */
final class CopyGraph {
  private static final long UNREACHED = Long.MAX_VALUE / 4;

  final StatedProblem problem;

  /** The copies of node v are {@code first[v]} up to {@code first[v + 1]}, exclusive. */
  final int[] first;

  /** By copy, its node. */
  final int[] node;

  /** The copy of the root at which every tree starts. */
  final int start;

  /** By arc: the copies at its ends, and the problem's arc that it is a copy of. */
  final int[] tail;

  final int[] head;
  final int[] origin;

  /** The arcs into copy c are {@code firstIn[c]} up to {@code firstIn[c + 1]}, exclusive. */
  final int[] firstIn;

  CopyGraph(StatedProblem problem, int[] node, int start, int[] tail, int[] head, int[] origin) {
    this.problem = problem;
    this.node = node;
    this.start = start;
    first = starts(node, problem.nodeCount);
    firstIn = starts(head, node.length);
    int[] byHead = sortedBy(head, firstIn);
    this.tail = picked(tail, byHead);
    this.head = picked(head, byHead);
    this.origin = picked(origin, byHead);
  }

  /** One copy of each node, and of each of these arcs unless it is a loop or enters the root. */
  static CopyGraph flat(StatedProblem problem, IntStream arcs) {
    int[] origin = arcs.toArray();
    CopyGraph all =
        new CopyGraph(
            problem,
            IntStream.range(0, problem.nodeCount).toArray(),
            problem.root,
            Arrays.stream(origin).map(arc -> problem.arcs.get(arc).tail()).toArray(),
            Arrays.stream(origin).map(arc -> problem.arcs.get(arc).head()).toArray(),
            origin);
    return all.keeping(arc -> all.head[arc] != all.tail[arc] && all.head[arc] != problem.root);
  }

  CopyGraph keeping(IntPredicate keeps) {
    int[] kept = IntStream.range(0, tail.length).filter(keeps).toArray();
    return new CopyGraph(
        problem, node, start, picked(tail, kept), picked(head, kept), picked(origin, kept));
  }

  /** Keeps the arcs on walks of at most this length from the start to a wanted node. */
  CopyGraph keepingWalks(IntToLongFunction length, long most) {
    long[] before = distances(copy -> copy == start, tail, head, length, most);
    long[] after = toWanted(length, most);
    return keeping(
        arc ->
            length.applyAsLong(arc) <= most
                && before[tail[arc]] + length.applyAsLong(arc) + after[head[arc]] <= most);
  }

  /** By copy, its distance to a copy of a wanted node; far more than the most if that is more. */
  long[] toWanted(IntToLongFunction length, long most) {
    return distances(copy -> problem.isWanted(node[copy]), head, tail, length, most);
  }

  /** Dijkstra's method. No length is negative, and the most is at most 10^15. */
  private long[] distances(
      IntPredicate isSource, int[] from, int[] to, IntToLongFunction length, long most) {
    record Label(int copy, long distance) {}
    int[] firstFrom = starts(from, node.length);
    int[] byFrom = sortedBy(from, firstFrom);
    long[] distances = new long[node.length];
    PriorityQueue<Label> queue = new PriorityQueue<>(Comparator.comparingLong(Label::distance));
    for (int copy = 0; copy < node.length; copy++) {
      distances[copy] = isSource.test(copy) ? 0 : UNREACHED;
      if (distances[copy] == 0 && firstFrom[copy] < firstFrom[copy + 1]) {
        queue.add(new Label(copy, 0));
      }
    }
    while (!queue.isEmpty()) {
      Label label = queue.remove();
      for (int k = firstFrom[label.copy];
          k < firstFrom[label.copy + 1] && label.distance == distances[label.copy];
          k++) {
        int arc = byFrom[k];
        long distance = Math.addExact(label.distance, length.applyAsLong(arc));
        if (distance <= most && distance < distances[to[arc]]) {
          distances[to[arc]] = distance;
          queue.add(new Label(to[arc], distance));
        }
      }
    }
    return distances;
  }

  /** By key, how many of the keys are smaller. */
  private static int[] starts(int[] keys, int keyCount) {
    int[] starts = new int[keyCount + 1];
    for (int key : keys) {
      starts[key + 1]++;
    }
    for (int key = 0; key < keyCount; key++) {
      starts[key + 1] += starts[key];
    }
    return starts;
  }

  /** The positions of the keys, in the order of the keys. */
  private static int[] sortedBy(int[] keys, int[] starts) {
    int[] next = starts.clone();
    int[] sorted = new int[keys.length];
    for (int position = 0; position < keys.length; position++) {
      sorted[next[keys[position]]++] = position;
    }
    return sorted;
  }

  private static int[] picked(int[] values, int[] positions) {
    int[] picked = new int[positions.length];
    Arrays.setAll(picked, k -> values[positions[k]]);
    return picked;
  }
}
