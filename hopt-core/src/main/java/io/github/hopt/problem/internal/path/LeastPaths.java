package io.github.hopt.problem.internal.path;

import io.github.hopt.internal.collect.DoubleList;
import io.github.hopt.internal.collect.IntList;
import io.github.hopt.internal.collect.MinHeap;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * The paths with the least first sum among those that keep all limits. A node keeps each path that
 * no other beats in every sum, so with one sum this is Dijkstra's method.
 */
public final class LeastPaths {
  /**
   * By node, the least first sum. It may be beyond the node's own limit, and is then a dead end.
   */
  public final double[] least;

  /** By node, the one before it on that path, or -1. With one sum, these form a forest. */
  public final int[] parents;

  private final PathNetwork network;
  private final int sumCount;
  private final MinHeap open = new MinHeap();
  private final DoubleList sums = new DoubleList();
  private final IntList labelNode = new IntList();
  // The node's previous label, and the last label on the path that has offered every straight arc.
  private final IntList labelBeside = new IntList();
  private final IntList labelOrigin = new IntList();
  private final int[] lastLabel;
  private final int[] listedBy;
  private final double[] weights;
  private int[] receivers;

  /** Searches from these nodes, where the first sum is {@code start} and the others are 0. */
  public LeastPaths(PathNetwork network, int[] sources, double start) {
    this.network = network;
    sumCount = network.sumCount();
    least = new double[network.nodeCount()];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    parents = new int[least.length];
    Arrays.fill(parents, -1);
    lastLabel = parents.clone();
    listedBy = parents.clone();
    weights = new double[sumCount];
    receivers = IntStream.range(0, least.length).filter(network::receives).toArray();
    weights[0] = start;
    for (int source : sources) {
      least[source] = start;
      add(source, -1);
    }
    while (!open.isEmpty()) {
      int label = open.pop();
      if (label < sources.length || sumCount > 1 || label == lastLabel[labelNode.get(label)]) {
        extend(label);
      }
    }
  }

  private void extend(int label) {
    int tail = labelNode.get(label);
    int origin = labelOrigin.get(label);
    boolean sendsAll = network.sends(tail) && (origin < 0 || !isCoveredBy(origin, label));
    int nextOrigin = sendsAll ? label : origin;
    network.forEachArc(
        tail,
        weights,
        head -> {
          listedBy[head] = label;
          offer(label, head, nextOrigin);
        });
    IntConsumer straight =
        head -> {
          if (listedBy[head] != label && head != tail && network.receives(head)) {
            Arrays.setAll(weights, sum -> network.straight(sum, tail, head));
            offer(label, head, nextOrigin);
          }
        };
    if (sendsAll) {
      Arrays.stream(receivers).forEach(straight);
      // Counting hops, this spares every further root the pass over all nodes.
      if (sumCount == 1 && network.straight(0, tail, tail) > 0) {
        double next = sum(label, 0) + network.straight(0, tail, tail);
        receivers = Arrays.stream(receivers).filter(head -> least[head] > next).toArray();
      }
    } else if (network.sends(tail)) {
      network.forEachArc(labelNode.get(origin), weights, straight);
    }
  }

  /** Whether the origin's straight arcs, where it has them, are no worse than the label's. */
  private boolean isCoveredBy(int origin, int label) {
    for (int sum = 0; sum < sumCount; sum++) {
      double direct = network.straight(sum, labelNode.get(origin), labelNode.get(label));
      if (sum(origin, sum) + direct > sum(label, sum)) {
        return false;
      }
    }
    return network.isMetric();
  }

  /** Goes on from the label by an arc whose weights are in the array. */
  private void offer(int label, int head, int origin) {
    for (int sum = 0; sum < sumCount; sum++) {
      weights[sum] += sum(label, sum);
      if (sum > 0 && weights[sum] > network.most(sum, head)) {
        return;
      }
    }
    if (weights[0] < least[head]) {
      least[head] = weights[0];
      parents[head] = labelNode.get(label);
    } else if (sumCount == 1 || weights[0] == Double.POSITIVE_INFINITY) {
      return;
    }
    weights[0] = Math.max(weights[0], network.least(0, head));
    if (weights[0] <= network.most(0, head) && network.relays(head) && !isBeaten(head)) {
      add(head, origin);
    }
  }

  private boolean isBeaten(int node) {
    for (int label = lastLabel[node]; label >= 0; label = labelBeside.get(label)) {
      int sum = 0;
      while (sum < sumCount && sum(label, sum) <= weights[sum]) {
        sum++;
      }
      if (sum == sumCount) {
        return true;
      }
    }
    return false;
  }

  private void add(int node, int origin) {
    labelBeside.add(sumCount == 1 ? -1 : lastLabel[node]);
    labelOrigin.add(origin);
    lastLabel[node] = labelNode.size();
    labelNode.add(node);
    for (double sum : weights) {
      sums.add(sum);
    }
    open.push(weights[0], lastLabel[node]);
  }

  private double sum(int label, int sum) {
    return sums.get(label * sumCount + sum);
  }
}
