package io.github.hopt.exact.internal.moves;

import static io.github.hopt.exact.internal.model.CoreProblem.NONE;

import io.github.hopt.exact.internal.model.CoreProblem;
import io.github.hopt.exact.internal.model.MoveTest;
import io.github.hopt.exact.internal.model.NearArcs;
import io.github.hopt.exact.internal.model.Trees;
import io.github.hopt.internal.collect.IntList;
import io.github.hopt.internal.collect.MinHeap;
import java.util.SplittableRandom;

/**
 * Hangs a floating subtree on the tree by a cheap path that leaves room for it.
 *
 * <p>The search runs backwards over {@link PathLabels}. It starts from several nodes of the
 * subtree, which is then turned around. A path may take over nodes that float, and may lift nodes
 * of the tree on which it cannot end. Labels are compared by the first limit on paths alone.
 */
final class Rejoining {
  /** What a unit of detour from the root costs on top, so that trunks leave room for others. */
  double detourPrice;

  /** What it costs on top to lift a node of the tree. */
  double liftPrice;

  /** The fraction by which arcs seem dearer at most, at random. */
  double noise;

  /** A label must have this much more room than an earlier one of its node. */
  double grain;

  /** By node, a parent to try beside the near ones. */
  final int[] formerParent;

  /** By limit, in the order of the tree's names, how many arcs it has barred. */
  final long[] refusals;

  private final NearArcs arcs;
  private final CoreProblem problem;
  private final TrialTree tree;
  private final PathState[] paths;
  private final PathState first;
  private final SplittableRandom random;
  private final MinHeap frontier = new MinHeap();
  private final PathLabels labels;
  private final IntList abandoned = new IntList();
  private final double[] settledRoom;
  private final double[] queuedRoom;
  private final double[] queuedKey;
  private final long[] seenIn;
  private final double[][] roomAbove;
  private final double[] rooms;
  private long search;
  private int top;
  private double allowance;
  private int bestLabel;
  private double bestKey;
  private int ancestorTries;

  Rejoining(NearArcs arcs, TrialTree tree, SplittableRandom random) {
    this.arcs = arcs;
    this.tree = tree;
    this.random = random;
    problem = arcs.problem;
    paths = tree.paths;
    first = paths[0];
    labels = new PathLabels(paths.length);
    int nodeCount = problem.nodeCount();
    settledRoom = new double[nodeCount];
    queuedRoom = new double[nodeCount];
    queuedKey = new double[nodeCount];
    seenIn = new long[nodeCount];
    roomAbove = new double[paths.length][nodeCount];
    rooms = new double[paths.length];
    formerParent = Trees.rootOnly(problem);
    refusals = new long[tree.limitNames.size()];
  }

  /**
   * False, and nothing changes, if no path was found that costs at most the allowance.
   *
   * @param anywhere whether to try every arc into the top if the near ones lead nowhere
   */
  boolean rejoin(int floatingTop, double mostCost, boolean anywhere) {
    top = floatingTop;
    allowance = mostCost;
    search++;
    frontier.clear();
    labels.count = 0;
    bestLabel = NONE;
    bestKey = Double.POSITIVE_INFINITY;
    addStarts();
    long mostLabels = MoveTuning.LABELS + (long) tree.removed * tree.removed;
    while (frontier.minKey() < bestKey && labels.count < mostLabels) {
      double key = frontier.minKey();
      int label = frontier.pop();
      if (labels.room(label, 0) > settledRoom[labels.node[label]]) {
        settledRoom[labels.node[label]] = labels.room(label, 0) + grain;
        extend(label, key);
      }
    }
    if (bestLabel == NONE && anywhere && arcs.reach[top] < Double.POSITIVE_INFINITY) {
      arcs.source.forEachInto(top, mostCost, (tail, cost) -> step(0, 0, tail, cost, 0, false));
      tree.work += 20L * seenIn.length;
    }
    tree.work += 6L * labels.count;
    if (bestLabel == NONE || closesCycle()) {
      return false;
    }
    join();
    return true;
  }

  /** The subtree's first nodes, each with the room that the subtree has when it hangs on it. */
  private void addStarts() {
    double load = loadOf(top);
    for (int k = 0; k < paths.length; k++) {
      roomAbove[k][top] = Double.POSITIVE_INFINITY;
      rooms[k] = paths[k].room[top];
    }
    int wanted = MoveTuning.STARTS + tree.removed - addStart(top, 0, load);
    for (int label = 0;
        label < labels.count && wanted > 0 && labels.count < MoveTuning.FARTHEST_START;
        label++) {
      int node = labels.node[label];
      for (int k = 0; k < paths.length; k++) {
        shareRoom(node, paths[k], roomAbove[k]);
      }
      for (int child = tree.links.firstChild[node];
          child != NONE;
          child = tree.links.nextSibling[child]) {
        boolean fits = true;
        for (int k = 0; k < paths.length; k++) {
          rooms[k] = Math.min(paths[k].room[child], roomAbove[k][child]);
          fits &= rooms[k] >= paths[k].shallowest[child];
        }
        double turned =
            fits ? labels.cost[label] + problem.cost(child, node) - tree.linkCost[child] : 0;
        if (fits && turned < Double.POSITIVE_INFINITY) {
          wanted -= addStart(child, turned, load);
        }
      }
    }
  }

  /** Gives each child the room that the rest of the subtree leaves it, were that hung on it. */
  private void shareRoom(int node, PathState path, double[] above) {
    double least = Math.min(path.limit.deepest(node), above[node]);
    double withoutTightest = least;
    int tightest = NONE;
    for (int child = tree.links.firstChild[node];
        child != NONE;
        child = tree.links.nextSibling[child]) {
      double room = path.room[child] - path.weight[child];
      withoutTightest = Math.min(withoutTightest, Math.max(least, room));
      tightest = room < least ? child : tightest;
      least = Math.min(least, room);
    }
    for (int child = tree.links.firstChild[node];
        child != NONE;
        child = tree.links.nextSibling[child]) {
      above[child] = (child == tightest ? withoutTightest : least) - path.limit.weight(child, node);
    }
  }

  /** Returns 1 if the node can take the link, and else 0. */
  private int addStart(int node, double cost, double load) {
    see(node);
    int label = labels.add(node, NONE, rooms, cost, 0, load);
    for (MoveTest test : tree.tests) {
      if (!test.hasRoom(node) && node != top) {
        return 0;
      }
    }
    frontier.push(
        cost + detourPrice * (first.shallowest[node] - Math.min(rooms[0], first.limit.span)),
        label);
    return 1;
  }

  private double loadOf(int node) {
    double load = 0;
    for (MoveTest test : tree.tests) {
      load += test.load(node);
    }
    return load;
  }

  private void extend(int label, double key) {
    int head = labels.node[label];
    boolean relinked = labels.before[label] != NONE && tree.parent[head] != NONE;
    double refund = relinked ? tree.linkCost[head] : 0;
    double limit = Math.min(allowance - labels.cost[label], bestKey - key) + refund;
    boolean hasFarArcs = arcs.reach[head] < Double.POSITIVE_INFINITY;
    ancestorTries =
        hasFarArcs && (!problem.hasLevels() || tree.tests.length > 0)
            ? MoveTuning.ANCESTOR_TRIES
            : 0;
    int arc = arcs.first[head];
    for (int end = arcs.first[head + 1]; arc < end && arcs.cost[arc] <= limit; arc++) {
      step(label, key, arcs.tail[arc], arcs.cost[arc], refund, true);
      limit = Math.min(limit, bestKey - key + refund);
    }
    tree.work += (3L + 6L * tree.tests.length) * (arc - arcs.first[head]);
    int far = relinked ? tree.parent[head] : formerParent[head];
    if (hasFarArcs && arcs.reach[head] <= limit) {
      if (far != NONE) {
        step(label, key, far, problem.cost(far, head), refund, true);
      }
      step(label, key, problem.root(), problem.cost(problem.root(), head), refund, false);
    }
  }

  /** Goes on over one arc. Unless it may pass the tail, the path must end there. */
  private void step(int label, double key, int tail, double link, double refund, boolean mayPass) {
    int head = labels.node[label];
    double weight = first.limit.weight(tail, head);
    double room = Math.min(labels.room(label, 0) - weight, first.limit.deepest(tail));
    if (room < first.shallowest[tail]
        || (seenIn[tail] == search && room <= settledRoom[tail] && mayPass)) {
      refusals[0] += room < first.shallowest[tail] ? 1 : 0;
      return;
    }
    double paid = link > refund ? link - refund : 0;
    double cost = labels.cost[label] + paid;
    double detour = weight + first.shallowest[tail] - first.shallowest[head];
    double next = key + paid * (1 + noise * random.nextDouble()) + detourPrice * detour;
    if (!(next < bestKey) || cost > allowance) {
      return;
    }
    rooms[0] = room;
    boolean allowed = allows(label, tail, head);
    double load = labels.load[label];
    if (tree.holds(tail)) {
      double depth = first.depth(tail);
      if (depth == ~top) {
        return;
      }
      if (depth >= 0 && allowed && canEndAt(tail, load)) {
        next += detourPrice * (depth - first.shallowest[tail]);
        if (next < bestKey) {
          bestKey = next;
          bestLabel = labels.add(tail, label, rooms, cost, link, load);
        }
        return;
      }
      // A node that is lifted may keep its depth, and one that floats may use its subtree's room.
      for (int k = 0; k < paths.length && problem.limitsPaths(); k++) {
        rooms[k] = Math.min(rooms[k], depth < 0 ? paths[k].room[tail] : paths[k].depth(tail));
      }
      if (mayPass && allowed) {
        pass(label, tail, link, cost, next + (depth < 0 ? 0 : liftPrice));
      }
      if (mayPass && depth >= 0 && ancestorTries-- > 0) {
        tryAncestors(label, key, tail, refund);
      }
    } else if (mayPass && allowed) {
      pass(label, tail, link, cost, next);
    }
  }

  /** Asks the further limits on paths, which leave their rooms at the tail, and the tests. */
  private boolean allows(int label, int tail, int head) {
    for (int k = 1; k < paths.length; k++) {
      rooms[k] =
          Math.min(
              labels.room(label, k) - paths[k].limit.weight(tail, head),
              paths[k].limit.deepest(tail));
      if (rooms[k] < paths[k].shallowest[tail]) {
        refusals[k]++;
        return false;
      }
    }
    for (int k = 0; k < tree.tests.length; k++) {
      if (!tree.tests[k].allows(tail, head, labels.before[label] == NONE, labels.load[label])) {
        refusals[paths.length + k]++;
        return false;
      }
    }
    return true;
  }

  private boolean canEndAt(int node, double load) {
    for (int k = 0; k < paths.length; k++) {
      if (paths[k].depth(node) > rooms[k]) {
        refusals[k]++;
        return false;
      }
    }
    for (int k = 0; k < tree.tests.length; k++) {
      if (!tree.tests[k].carries(node, load)) {
        refusals[paths.length + k]++;
        return false;
      }
    }
    return true;
  }

  private void pass(int label, int tail, double link, double cost, double key) {
    see(tail);
    if (key < bestKey
        && tail != problem.root()
        && (rooms[0] > queuedRoom[tail] || key < queuedKey[tail])) {
      queuedRoom[tail] = rooms[0];
      queuedKey[tail] = key;
      frontier.push(
          key, labels.add(tail, label, rooms, cost, link, labels.load[label] + loadOf(tail)));
    }
  }

  private void tryAncestors(int label, double key, int below, double refund) {
    double before = bestKey;
    int head = labels.node[label];
    for (int node = tree.parent[below];
        node != NONE && bestKey == before;
        node = tree.parent[node]) {
      double link =
          arcs.costBelow(
              node, head, Math.min(bestKey - key, allowance - labels.cost[label]) + refund);
      tree.work += 6;
      if (Double.isInfinite(link)) {
        return;
      }
      if (link >= arcs.reach[head]) {
        step(label, key, node, link, refund, false);
      }
    }
  }

  private void see(int node) {
    if (seenIn[node] != search) {
      seenIn[node] = search;
      settledRoom[node] = -1;
      queuedRoom[node] = -1;
    }
  }

  /** Whether the path lifts an ancestor of its end. Levels rule that out by themselves. */
  private boolean closesCycle() {
    if (problem.hasLevels() && tree.tests.length == 0) {
      return false;
    }
    search++;
    boolean lifts = false;
    for (int label = labels.before[bestLabel];
        labels.before[label] != NONE;
        label = labels.before[label]) {
      seenIn[labels.node[label]] = search;
      lifts |= tree.parent[labels.node[label]] != NONE;
    }
    for (int node = labels.node[bestLabel]; lifts && node != NONE; node = tree.parent[node]) {
      tree.work++;
      if (seenIn[node] == search) {
        return true;
      }
    }
    return false;
  }

  private void join() {
    abandoned.clear();
    int above = labels.node[bestLabel];
    int oldParent = NONE;
    for (int label = bestLabel; labels.before[label] != NONE; label = labels.before[label]) {
      int node = labels.node[labels.before[label]];
      oldParent = tree.parent[node];
      abandoned.add(oldParent);
      tree.link(node, above, labels.link[label]);
      above = node;
    }
    while (oldParent != NONE) {
      int node = oldParent;
      oldParent = tree.parent[node];
      tree.link(node, above, problem.cost(above, node));
      above = node;
    }
    abandoned.add(above);
    for (int k = 0; k < abandoned.size(); k++) {
      tree.tidyAbove(abandoned.get(k));
    }
  }
}
