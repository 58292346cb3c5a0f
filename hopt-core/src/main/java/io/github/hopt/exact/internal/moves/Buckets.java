package io.github.hopt.exact.internal.moves;

import java.util.Arrays;

/** Nodes sorted into numbered buckets, each of which is an array. A node is in one at most. */
final class Buckets {
  static final int NO_BUCKET = -1;

  final int[][] members;
  final int[] sizes;
  private final int[] bucketOf;
  private final int[] slotOf;

  Buckets(int bucketCount, int nodeCount) {
    members = new int[bucketCount][0];
    sizes = new int[bucketCount];
    bucketOf = new int[nodeCount];
    slotOf = new int[nodeCount];
    Arrays.fill(bucketOf, NO_BUCKET);
  }

  void put(int node, int bucket) {
    int old = bucketOf[node];
    if (old == bucket) {
      return;
    }
    if (old != NO_BUCKET) {
      int last = members[old][--sizes[old]];
      members[old][slotOf[node]] = last;
      slotOf[last] = slotOf[node];
    }
    bucketOf[node] = bucket;
    if (bucket != NO_BUCKET) {
      if (sizes[bucket] == members[bucket].length) {
        members[bucket] = Arrays.copyOf(members[bucket], 2 * sizes[bucket] + 4);
      }
      slotOf[node] = sizes[bucket];
      members[bucket][sizes[bucket]++] = node;
    }
  }
}
