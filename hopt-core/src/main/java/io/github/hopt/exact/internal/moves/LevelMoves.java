package io.github.hopt.exact.internal.moves;

import static io.github.hopt.exact.internal.model.CoreProblem.NONE;

import io.github.hopt.exact.internal.model.CoreProblem;
import io.github.hopt.exact.internal.model.NearArcs;
import io.github.hopt.exact.internal.model.PathLimit;
import io.github.hopt.exact.internal.model.Trees;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Moves for shallow trees whose only limit is on levels. Each node of the tree has a level within
 * its depth limit, and hangs on the nearest node of a lower level. A move changes one level, or
 * swaps two.
 *
 * <p>The near arcs serve most nodes. The few with a longer link are kept apart, by level.
 */
public final class LevelMoves implements Moves {
  private static final int OUT = Integer.MAX_VALUE;

  private final NearArcs arcs;
  private final CoreProblem problem;
  private final SplittableRandom random;
  private final double[] worth;
  private final int levels;
  private final int[] deepest;
  private final double[] shallowest;
  private final int[] level;
  private final int[] parent;
  private final double[] linkCost;
  // These three follow only once a move is kept.
  private final LinkedTree kept;
  private final Buckets byLevel;
  private final Buckets farLinked;
  private final int[] undoNode;
  private final int[] undoParent;
  private final double[] undoCost;
  private int undoCount;
  private int raised;
  private double change;
  private double threshold;
  private double highestLink;
  private int deepestFar;
  private double typicalCost;
  private long work;

  /** Only nodes of finite worth may be outside the tree. */
  public LevelMoves(NearArcs arcs, double[] worth, SplittableRandom random) {
    this.worth = worth;
    this.arcs = arcs;
    this.random = random;
    problem = arcs.problem;
    PathLimit limit = problem.pathLimit();
    levels = problem.limitsPaths() ? (int) limit.span : worth.length;
    deepest =
        IntStream.range(0, worth.length)
            .map(node -> (int) Math.min(levels, limit.deepest(node)))
            .toArray();
    shallowest = limit.shallowest();
    int nodeCount = problem.nodeCount();
    level = new int[nodeCount];
    parent = new int[nodeCount];
    linkCost = new double[nodeCount];
    kept = new LinkedTree(nodeCount);
    byLevel = new Buckets(levels + 1, nodeCount);
    farLinked = new Buckets(levels + 1, nodeCount);
    undoNode = new int[2 * nodeCount + 2];
    undoParent = new int[undoNode.length];
    undoCost = new double[undoNode.length];
  }

  /** The levels are drawn at random from those that fit the tree. */
  @Override
  public void load(int[] parents) {
    kept.load(parents);
    System.arraycopy(parents, 0, parent, 0, parent.length);
    int[] order = kept.downFrom(problem.root());
    int[] room = deepest.clone();
    for (int k = order.length - 1; k > 0; k--) {
      room[parent[order[k]]] = Math.min(room[parent[order[k]]], room[order[k]] - 1);
    }
    Arrays.fill(level, OUT);
    Arrays.fill(linkCost, 0);
    level[problem.root()] = 0;
    highestLink = 0;
    deepestFar = 0;
    for (int k = 1; k < order.length; k++) {
      int node = order[k];
      int least = level[parent[node]] + 1;
      level[node] = Math.min(room[node], least + random.nextInt(2));
      linkCost[node] = problem.cost(parent[node], node);
    }
    for (int node = 0; node < parent.length; node++) {
      record(node);
    }
    typicalCost = Math.max(Double.MIN_NORMAL, Trees.typicalCost(problem, parent));
    work += 30L * parent.length;
  }

  /**
   * Gives the node a level outright, and hangs it on the nearest lower node. False if it has none.
   */
  public boolean insert(int node, int newLevel) {
    undoCount = 0;
    raised = NONE;
    level[node] = newLevel;
    if (!hang(node)) {
      level[node] = OUT;
    }
    record(node);
    return level[node] != OUT;
  }

  @Override
  public int[] parents() {
    return parent;
  }

  @Override
  public long takeWork() {
    long done = work;
    work = 0;
    return done;
  }

  @Override
  public double tryAround(int start, double heat) {
    long dice = random.nextLong();
    int node = start;
    // Most nodes are leaves, but the few on the upper levels decide much of the cost.
    boolean climbs = (dice >> 16 & 255) < MoveTuning.CLIMBS;
    while (climbs
        && level[node] != OUT
        && level[node] > 1
        && (node == start || random.nextInt(4) > 0)) {
      node = parent[node];
    }
    // Up there, every change is large, and would be frozen at the leaves' temperature.
    double temperature =
        heat * Math.max(1, Math.min(MoveTuning.HOTTEST, linkCost[node] / typicalCost));
    int degree =
        Math.min(
            arcs.first[node + 1] - arcs.first[node],
            (dice & 64) == 0 ? MoveTuning.SWAP_NEIGHBOURS / 2 : MoveTuning.SWAP_NEIGHBOURS);
    work += 8;
    if (degree == 0) {
      return 0;
    }
    int other = arcs.tail[arcs.first[node] + (int) (((dice >>> 40) * degree) >>> 24)];
    if (climbs && node != start && random.nextInt(4) == 0) {
      other = randomChild(node);
    }
    int own = level[node];
    int kind = (int) (dice & 7);
    if (kind < 3) {
      return own < level[other]
          ? attempt(
              other,
              own,
              node,
              Double.isInfinite(worth[node]) ? Math.min(level[other], deepest[node]) : level[other],
              temperature)
          : attempt(
              node,
              level[other],
              other,
              Double.isInfinite(worth[other]) ? Math.min(own, deepest[other]) : own,
              temperature);
    }
    int target;
    if (own == OUT) {
      target = Math.min(level[other], levels) + (int) (dice >> 8 & 3) - 2;
    } else if (kind == 3 && !Double.isInfinite(worth[node])) {
      target = OUT;
    } else if (kind == 4 && level[other] != OUT) {
      target = level[other] + ((dice & 8) == 0 ? 1 : -1);
    } else {
      target = own + ((dice & 8) == 0 ? 1 : -1) * ((dice & 48) == 0 ? 2 : 1);
    }
    return target < own
        ? attempt(node, target, NONE, 0, temperature)
        : attempt(NONE, 0, node, target, temperature);
  }

  /** Raises one node and lowers another; either may be {@code NONE}. */
  private double attempt(int up, int upLevel, int down, int downLevel, double temperature) {
    if ((up != NONE && (upLevel >= level[up] || !fits(up, upLevel)))
        || (down != NONE && (downLevel <= level[down] || !fits(down, downLevel)))) {
      return 0;
    }
    int upBefore = up == NONE ? 0 : level[up];
    int downBefore = down == NONE ? 0 : level[down];
    undoCount = 0;
    change = 0;
    raised = up;
    threshold = temperature * random.nextExponential();
    if ((up == NONE || raise(up, upLevel))
        && (down == NONE || lower(down, downLevel))
        && change <= threshold) {
      for (int k = 0; k < undoCount; k++) {
        record(undoNode[k]);
      }
      return change;
    }
    if (up != NONE) {
      level[up] = upBefore;
    }
    if (down != NONE) {
      level[down] = downBefore;
    }
    while (undoCount-- > 0) {
      parent[undoNode[undoCount]] = undoParent[undoCount];
      linkCost[undoNode[undoCount]] = undoCost[undoCount];
    }
    return 0;
  }

  private int randomChild(int node) {
    int chosen = kept.firstChild[node];
    for (int child = chosen, seen = 1; child != NONE; child = kept.nextSibling[child], seen++) {
      chosen = random.nextInt(seen) == 0 ? child : chosen;
      work += 2;
    }
    return chosen;
  }

  private boolean fits(int node, int newLevel) {
    return node != problem.root()
        && (newLevel == OUT
            ? !Double.isInfinite(worth[node])
            : newLevel >= shallowest[node] && newLevel <= deepest[node]);
  }

  private boolean raise(int node, int newLevel) {
    change -= level[node] == OUT ? worth[node] : 0;
    level[node] = newLevel;
    if (parent[node] != NONE && level[parent[node]] < newLevel) {
      link(node, parent[node], linkCost[node]);
    } else if (!hang(node)) {
      return false;
    }
    int[] heads = arcs.outHead;
    double[] costs = arcs.outCost;
    int arc = arcs.firstOut[node];
    for (int end = arcs.firstOut[node + 1]; arc < end && costs[arc] < highestLink; arc++) {
      if (costs[arc] < linkCost[heads[arc]] && level[heads[arc]] > newLevel) {
        link(heads[arc], node, costs[arc]);
      }
    }
    work += 20 + (arc - arcs.firstOut[node]) / 2;
    for (int deeper = newLevel + 1; deeper <= deepestFar; deeper++) {
      int[] members = farLinked.members[deeper];
      for (int k = 0; k < farLinked.sizes[deeper]; k++) {
        int far = members[k];
        double cost = arcs.costBelow(node, far, linkCost[far]);
        if (cost < linkCost[far]) {
          link(far, node, cost);
        }
      }
      work += 1 + farLinked.sizes[deeper];
    }
    return true;
  }

  private boolean lower(int node, int newLevel) {
    level[node] = newLevel;
    if (newLevel == OUT) {
      change += worth[node];
      link(node, NONE, 0);
    } else if (!hang(node)) {
      return false;
    }
    for (int child = kept.firstChild[node]; child != NONE; child = kept.nextSibling[child]) {
      if (parent[child] == node
          && level[child] <= newLevel
          && (change > threshold || !hang(child))) {
        return false;
      }
    }
    return true;
  }

  /** Hangs the node on the nearest node of a lower level; false if there is none. */
  private boolean hang(int node) {
    int own = level[node];
    int first = arcs.first[node];
    for (int arc = first, end = arcs.first[node + 1]; arc < end; arc++) {
      if (level[arcs.tail[arc]] < own) {
        link(node, arcs.tail[arc], arcs.cost[arc]);
        work += 10 + (arc - first) / 2;
        return true;
      }
    }
    return arcs.reach[node] < Double.POSITIVE_INFINITY && hangFar(node, own);
  }

  /** Tries all lower nodes if they are few, and else the ancestors of the node's neighbours. */
  private boolean hangFar(int node, int own) {
    int best = raised != NONE && level[raised] < own ? raised : NONE;
    double least = best == NONE ? Double.POSITIVE_INFINITY : problem.cost(best, node);
    int lower = 0;
    for (int shallower = 0; shallower < own; shallower++) {
      lower += byLevel.sizes[shallower];
    }
    int end =
        lower > MoveTuning.MOST_SCANNED
            ? arcs.first[node + 1]
            : Math.min(arcs.first[node] + 1, arcs.first[node + 1]);
    for (int arc = arcs.first[node]; arc < end; arc++) {
      int above = arcs.tail[arc];
      for (; above != NONE && level[above] >= own; work++) {
        above = kept.parent[above];
      }
      double cost = above == NONE || above == best ? least : arcs.costBelow(above, node, least);
      best = cost < least ? above : best;
      least = Math.min(least, cost);
    }
    boolean scan = lower <= MoveTuning.MOST_SCANNED || least == Double.POSITIVE_INFINITY;
    for (int shallower = own - 1; shallower >= 0 && scan; shallower--) {
      int[] members = byLevel.members[shallower];
      for (int k = 0; k < byLevel.sizes[shallower]; k++) {
        double cost = arcs.costBelow(members[k], node, least);
        if (cost < least && level[members[k]] < own) {
          best = members[k];
          least = cost;
        }
      }
      work += 1 + byLevel.sizes[shallower];
    }
    work += 40;
    if (least < Double.POSITIVE_INFINITY) {
      link(node, best, least);
    }
    return least < Double.POSITIVE_INFINITY;
  }

  private void link(int node, int newParent, double cost) {
    undoNode[undoCount] = node;
    undoParent[undoCount] = parent[node];
    undoCost[undoCount++] = linkCost[node];
    change += cost - linkCost[node];
    parent[node] = newParent;
    linkCost[node] = cost;
  }

  private void record(int node) {
    if (kept.parent[node] != parent[node]) {
      kept.move(node, parent[node]);
    }
    highestLink = linkCost[node] > highestLink ? linkCost[node] : highestLink;
    int bucket = level[node] == OUT ? Buckets.NO_BUCKET : level[node];
    byLevel.put(node, bucket);
    boolean isFar = linkCost[node] > arcs.reach[node];
    farLinked.put(node, isFar ? bucket : Buckets.NO_BUCKET);
    deepestFar = isFar ? Math.max(deepestFar, bucket) : deepestFar;
  }
}
