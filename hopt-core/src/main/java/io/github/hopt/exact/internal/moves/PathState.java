package io.github.hopt.exact.internal.moves;

import static io.github.hopt.exact.internal.model.CoreProblem.NONE;

import io.github.hopt.exact.internal.model.PathLimit;
import io.github.hopt.internal.collect.DoubleList;
import io.github.hopt.internal.collect.IntList;
import java.util.Arrays;

/** One limit on paths in a {@link TrialTree}: how deep each node lies, and how deep it may lie. */
final class PathState {
  private static final double OUTSIDE = Double.POSITIVE_INFINITY;

  final PathLimit limit;
  final double[] shallowest;

  /** By node, the weight of the arc from its parent. */
  final double[] weight;

  /** By node, the deepest that it may lie with its subtree. In a trial, true of floating ones. */
  final double[] room;

  /** By node, the depth before the trial. */
  final double[] keptDepth;

  long work;

  private final LinkedTree links;
  private final int[] parent;
  private final boolean[] isTop;
  private final double[] knownDepth;
  private final long[] knownSince;
  private final IntList changedRooms = new IntList();
  private final DoubleList oldRooms = new DoubleList();
  private final IntList staleRooms = new IntList();
  private final IntList walk = new IntList();
  private double shallowestMoved = OUTSIDE;
  private long version = 1;

  PathState(PathLimit limit, LinkedTree links, boolean[] isTop) {
    this.limit = limit;
    this.links = links;
    this.isTop = isTop;
    parent = links.parent;
    shallowest = limit.shallowest();
    weight = new double[parent.length];
    room = new double[parent.length];
    keptDepth = new double[parent.length];
    knownDepth = new double[parent.length];
    knownSince = new long[parent.length];
  }

  void clear(int root) {
    Arrays.fill(keptDepth, OUTSIDE);
    Arrays.setAll(room, limit::deepest);
    keptDepth[root] = 0;
    version++;
  }

  /**
   * While a tree is loaded from the top down: whether the node is shallow enough on this parent.
   */
  boolean place(int node, int above) {
    weight[node] = limit.weight(above, node);
    keptDepth[node] = keptDepth[above] + weight[node];
    return keptDepth[node] <= room[node];
  }

  void unplace(int node) {
    keptDepth[node] = OUTSIDE;
  }

  /** While a tree is loaded from the bottom up. */
  void passRoomUp(int node) {
    room[parent[node]] = Math.min(room[parent[node]], room[node] - weight[node]);
  }

  /** The node has a new parent, or none. */
  void moved(int node) {
    weight[node] = parent[node] == NONE ? 0 : limit.weight(parent[node], node);
    shallowestMoved = keptDepth[node] < shallowestMoved ? keptDepth[node] : shallowestMoved;
    version++;
  }

  /** A held node's depth, or the complement of its top if it floats. */
  double depth(int start) {
    int node = start;
    double below = 0;
    while (knownSince[node] != version
        && keptDepth[node] >= shallowestMoved
        && parent[node] != NONE) {
      below += weight[node];
      node = parent[node];
      work++;
    }
    double found =
        knownSince[node] == version ? knownDepth[node] : isTop[node] ? ~node : keptDepth[node];
    double result = found < 0 ? found : found + below;
    for (int passed = start; passed != node; passed = parent[passed]) {
      knownSince[passed] = version;
      // Sums far beyond every bound are inexact, and must not come out negative.
      knownDepth[passed] = found < 0 || below < 0 ? found : found + below;
      below -= weight[passed];
    }
    return result;
  }

  /** After the node has lost or gained a child. Rooms in the untouched top of the tree can wait. */
  void renewRoomsAbove(int start) {
    int node = start;
    for (; node != NONE && keptDepth[node] >= shallowestMoved; node = parent[node]) {
      if (!renewRoom(node)) {
        return;
      }
    }
    staleRooms.add(node);
  }

  /** Keeps the trial. The list has each moved node and its old parent, in turn. */
  void keep(IntList moves) {
    for (int k = 0; k < moves.size(); k += 2) {
      int node = moves.get(k);
      staleRooms.add(node);
      staleRooms.add(moves.get(k + 1));
      staleRooms.add(parent[node]);
      if (parent[node] == NONE) {
        keptDepth[node] = OUTSIDE;
      } else {
        renewDepths(node);
      }
    }
    for (int k = 0; k < staleRooms.size(); k++) {
      for (int node = staleRooms.get(k); node != NONE && renewRoom(node); ) {
        node = parent[node];
      }
    }
    endTrial();
  }

  /** After the links have been put back. */
  void undo() {
    for (int k = changedRooms.size() - 1; k >= 0; k--) {
      room[changedRooms.get(k)] = oldRooms.get(k);
    }
    endTrial();
  }

  private void endTrial() {
    changedRooms.clear();
    oldRooms.clear();
    staleRooms.clear();
    shallowestMoved = OUTSIDE;
    version++;
  }

  private boolean renewRoom(int node) {
    double least = limit.deepest(node);
    for (int child = links.firstChild[node]; child != NONE; child = links.nextSibling[child]) {
      least = room[child] - weight[child] < least ? room[child] - weight[child] : least;
      work++;
    }
    if (least == room[node]) {
      return false;
    }
    changedRooms.add(node);
    oldRooms.add(room[node]);
    room[node] = least;
    return true;
  }

  /** Writes true depths down to where they agree with the kept ones. */
  private void renewDepths(int moved) {
    double depth = depth(moved);
    if (depth == keptDepth[moved]) {
      return;
    }
    keptDepth[moved] = depth;
    shallowestMoved = Math.min(shallowestMoved, depth);
    walk.add(moved);
    while (!walk.isEmpty()) {
      int node = walk.removeLast();
      for (int child = links.firstChild[node]; child != NONE; child = links.nextSibling[child]) {
        if (keptDepth[child] != keptDepth[node] + weight[child]) {
          keptDepth[child] = keptDepth[node] + weight[child];
          walk.add(child);
          work += 2;
        }
      }
    }
  }
}
