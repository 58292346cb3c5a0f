package io.github.hopt.exact.internal.lazy;

import static io.github.hopt.exact.internal.model.CoreProblem.NONE;

import io.github.hopt.exact.internal.state.WorkBudget;
import io.github.hopt.internal.collect.IntList;
import io.github.hopt.internal.collect.MinHeap;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Pays for nested cuts around one node at a time: Dijkstra's search backwards over the residuals,
 * after which each arc is charged the time that it spent entering the searched set.
 *
 * <p>A cut is one number a node: the greatest depth from which arcs that are paid for still reach
 * the target within its limit.
 */
final class Moat {
  private static final int UNSEEN = Integer.MAX_VALUE;

  /** By node: it must be reached and still pays, so a node whose cut holds it need not. */
  final boolean[] standsIn;

  /** What the last growth paid, how large its cut got, and whether there is nothing left to pay. */
  int paid;

  double cutSize;
  boolean finished;

  @Nullable Payments payments;

  /** How many nodes that still pay its cut held, itself included. */
  int payers;

  private final ResidualArcs arcs;
  private final Layers layers;
  private final int root;
  private final WorkBudget work;
  // By vertex, the times at which all of its depths, and the first of them, are in the cut.
  private final int[] whole;
  private final int[] entered;
  // By vertex of a thick layer, the last label that has added some of its depths.
  private final int[] lastAdded;
  // By node: its depth in the cut, its last settled label, and a depth that is reached for free.
  private final double[] latest;
  private final int[] lastSettled;
  private final double[] rooted;
  private final boolean[] seen;
  private final IntList seenNodes = new IntList();
  private final MoatLabels labels = new MoatLabels();
  // The labels of this moment. Among thick layers the deepest goes first, so a node rises only
  // once.
  private final IntList free = new IntList();
  private final MinHeap deepestFree = new MinHeap();
  private final IntList unscanned = new IntList();
  private final MinHeap frontier = new MinHeap();
  private int now;
  private int limit;
  private int rootLabel;
  private int rootDistance;
  private long size;

  Moat(ResidualArcs arcs, int root, WorkBudget work) {
    this.work = work;
    this.arcs = arcs;
    this.root = root;
    layers = arcs.layers;
    whole = new int[layers.node.length];
    Arrays.setAll(whole, vertex -> layers.node[vertex] == NONE ? -1 : UNSEEN);
    entered = layers.isThin ? whole : whole.clone();
    lastAdded = new int[layers.isThin ? 0 : whole.length];
    latest = Arrays.stream(layers.shallowest).map(depth -> depth - 1).toArray();
    lastSettled = new int[latest.length];
    Arrays.fill(lastSettled, NONE);
    rooted = new double[latest.length];
    seen = new boolean[latest.length];
    standsIn = new boolean[latest.length];
  }

  void forgetFreePaths() {
    Arrays.fill(rooted, Double.NaN);
    rooted[root] = 0;
  }

  /** Pays at most so much, and only for cuts up to this size. */
  void grow(int target, int most, double largestSize, Guide guide, AscentOrder order) {
    guide.startCut();
    now = 0;
    limit = most;
    size = 0;
    rootDistance = UNSEEN;
    finished = false;
    payers = 1;
    reach(layers.last[target], layers.deepest[target], 0, NONE, NONE);
    while (rootDistance > now && !finished && !work.charge(arcs.takeWork())) {
      if (free.isEmpty() && deepestFree.isEmpty() && frontier.minKey() > now) {
        cutSize = order.cutSize(size, guide.entries(), payers);
        if (cutSize > largestSize || now == limit) {
          break;
        }
        if (unscanned.isEmpty()) {
          now = (int) Math.min(limit, frontier.minKey());
        }
        while (!unscanned.isEmpty() && !work.charge(arcs.takeWork())) {
          int vertex = unscanned.removeLast();
          scan(vertex, unscanned.removeLast());
        }
      } else {
        int label = nextLabel();
        int node = layers.node[labels.vertex(label)];
        double depth = labels.depth(label);
        if (depth > latest[node]) {
          if (standsIn[node] && node != target) {
            finished = depth == layers.deepest[node];
            payers += lastSettled[node] == NONE ? 1 : 0;
          }
          guide.include(node, depth);
          settle(label, node, depth);
        }
      }
    }
    if (rootDistance <= now) {
      finished = true;
      markFreePath();
    }
    paid = now;
    if (payments != null && now > 0) {
      report(target, payments);
    }
    chargeAndClear();
  }

  private void report(int target, Payments to) {
    for (int k = 0; k < seenNodes.size(); k++) {
      int node = seenNodes.get(k);
      int until = now;
      for (int label = lastSettled[node]; label != NONE; label = labels.earlier(label)) {
        double depth = layers.isFlat() ? Double.POSITIVE_INFINITY : labels.depth(label);
        to.add(target, node, depth, (until - labels.time(label)) * arcs.unit);
        until = labels.time(label);
      }
    }
  }

  /** Follows only the free arcs, since many a cut turns out too large before the others matter. */
  private void settle(int label, int node, double depth) {
    int added =
        lastSettled[node] == NONE ? layers.first[node] : labels.vertex(lastSettled[node]) + 1;
    int lowest =
        layers.isThin || lastSettled[node] == NONE || latest[node] == layers.top(added - 1)
            ? added
            : added - 1;
    size += labels.vertex(label) - added + 1;
    latest[node] = depth;
    labels.setEarlier(label, lastSettled[node]);
    lastSettled[node] = label;
    for (int vertex = labels.vertex(label); vertex >= lowest; vertex--) {
      if (!layers.isThin) {
        entered[vertex] = Math.min(entered[vertex], now);
        lastAdded[vertex] = label;
      }
      int[] row = arcs.rows[vertex];
      for (int k = 0; row != null && k < row.length && row[k + 1] == 0; k += 2) {
        if (now < whole[row[k]]) {
          follow(row[k], now, vertex, label);
        }
        arcs.work += 2;
      }
      unscanned.add(label);
      unscanned.add(vertex);
      arcs.work += 6;
    }
  }

  private void scan(int vertex, int label) {
    int[] row = arcs.row(vertex);
    if (arcs.radius[vertex] != ResidualArcs.COMPLETE) {
      int spare = arcs.radius[vertex] - arcs.load[vertex];
      limit = Math.min(limit, now + spare);
      finished |= spare == 0;
    }
    int within = limit - now;
    for (int k = 0; k < row.length; k += 2) {
      if (row[k + 1] <= within && now + row[k + 1] < whole[row[k]]) {
        follow(row[k], now + row[k + 1], vertex, label);
      }
    }
    arcs.work += 4 + row.length / 2;
  }

  /** Goes back over an arc of the head's row, for the depths that the label has in that layer. */
  private void follow(int tailVertex, int time, int head, int label) {
    int tail = layers.node[tailVertex];
    if (layers.isThin) {
      reach(tailVertex, layers.top(tailVertex), time, head, label);
      return;
    }
    double depth = layers.departure(tail, layers.node[head], arrival(head, label));
    arcs.work += 10;
    if (depth > latest[tail] && time < whole[layers.at(tail, depth)]) {
      reach(layers.at(tail, depth), depth, time, head, label);
    }
  }

  private double arrival(int head, int label) {
    double top = layers.top(head);
    return labels.depth(label) < top ? labels.depth(label) : top;
  }

  private void reach(int vertex, double depth, int time, int head, int before) {
    int node = layers.node[vertex];
    if (!seen[node]) {
      seen[node] = true;
      seenNodes.add(node);
    }
    for (int copy = layers.isThin || depth == layers.top(vertex) ? vertex : vertex - 1;
        whole[copy] > time;
        copy--) {
      whole[copy] = time;
    }
    int label = labels.add(vertex, depth, time, head, before);
    arcs.work += 20;
    if (depth >= rooted[node]) {
      if (time < rootDistance) {
        rootDistance = time;
        rootLabel = label;
        limit = Math.min(limit, time);
      }
    } else if (time == now) {
      free.add(label);
    } else {
      frontier.push(time, label);
    }
  }

  private int nextLabel() {
    if (layers.isThin) {
      return free.isEmpty() ? frontier.pop() : free.removeLast();
    }
    while (!free.isEmpty() || frontier.minKey() <= now) {
      int label = free.isEmpty() ? frontier.pop() : free.removeLast();
      deepestFree.push(-labels.depth(label), label);
    }
    return deepestFree.pop();
  }

  private void markFreePath() {
    for (int label = rootLabel; labels.before(label) != NONE; label = labels.before(label)) {
      int node = layers.node[labels.head(label)];
      double depth = arrival(labels.head(label), labels.before(label));
      rooted[node] = rooted[node] <= depth ? rooted[node] : depth;
    }
  }

  private void chargeAndClear() {
    for (int k = 0; k < seenNodes.size() && now > 0; k++) {
      int node = seenNodes.get(k);
      int deepest = lastSettled[node] == NONE ? NONE : labels.vertex(lastSettled[node]);
      for (int vertex = layers.first[node]; vertex <= deepest && entered[vertex] < now; vertex++) {
        int[] row = Objects.requireNonNull(arcs.rows[vertex]);
        charge(row, vertex);
        arcs.load[vertex] =
            Math.min(ResidualArcs.ENDLESS, arcs.load[vertex] + now - entered[vertex]);
        arcs.work += 4 + row.length / 2;
      }
    }
    while (!seenNodes.isEmpty()) {
      int node = seenNodes.removeLast();
      for (int vertex = layers.first[node];
          vertex <= layers.last[node] && (whole[vertex] != UNSEEN || entered[vertex] != UNSEEN);
          vertex++) {
        whole[vertex] = UNSEEN;
        entered[vertex] = UNSEEN;
      }
      latest[node] = layers.shallowest[node] - 1;
      lastSettled[node] = NONE;
      seen[node] = false;
    }
    labels.clear();
    unscanned.clear();
    deepestFree.clear();
    frontier.clear();
    free.clear();
  }

  /** Also moves the arcs that are free to the front of the row. */
  private void charge(int[] row, int vertex) {
    int from = entered[vertex];
    int end = now;
    boolean thin = layers.isThin;
    for (int entry = 0, front = 0; entry < row.length; entry += 2) {
      int tail = row[entry];
      int time = Math.max(0, Math.min(end, whole[tail]) - from);
      if (!thin && time > 0 && (whole[vertex] > from || lastSettled[layers.node[tail]] != NONE)) {
        time = row[entry + 1] == 0 ? 0 : longestCrossing(layers.node[tail], vertex);
      }
      row[entry + 1] -= time;
      if (row[entry + 1] == 0) {
        row[entry] = row[front];
        row[entry + 1] = row[front + 1];
        row[front++] = tail;
        row[front++] = 0;
      }
    }
  }

  /** The longest time that an arc has entered the cut at any one depth of a thick layer. */
  private int longestCrossing(int tail, int vertex) {
    int head = layers.node[vertex];
    int longest = 0;
    int own = NONE;
    for (int label = lastAdded[vertex];
        label != NONE && labels.vertex(label) >= vertex;
        label = labels.earlier(label)) {
      double depth = layers.departure(tail, head, arrival(vertex, label));
      if (own == NONE && depth <= latest[tail] && depth >= layers.shallowest[tail]) {
        own = lastAdded[layers.at(tail, depth)];
      }
      while (own != NONE
          && labels.earlier(own) != NONE
          && labels.depth(labels.earlier(own)) >= depth) {
        own = labels.earlier(own);
      }
      int until = depth < layers.shallowest[tail] ? 0 : own == NONE ? now : labels.time(own);
      longest = Math.max(longest, until - labels.time(label));
      arcs.work += 10;
    }
    return longest;
  }
}
