package io.github.hopt.internal.collect;

import java.util.stream.IntStream;

/** Sets of numbers that can be united. */
public final class DisjointSets {
  private final int[] leaders;

  /** Each number below the count in a set of its own. */
  public DisjointSets(int count) {
    leaders = IntStream.range(0, count).toArray();
  }

  /** The member that stands for the item's set. */
  public int find(int start) {
    int item = start;
    while (leaders[item] != item) {
      leaders[item] = leaders[leaders[item]];
      item = leaders[item];
    }
    return item;
  }

  /** Returns false if the two were in one set already. */
  public boolean unite(int first, int second) {
    int leader = find(first);
    leaders[leader] = find(second);
    return leaders[leader] != leader;
  }
}
