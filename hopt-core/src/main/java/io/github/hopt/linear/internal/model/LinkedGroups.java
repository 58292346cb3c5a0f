package io.github.hopt.linear.internal.model;

import java.util.Arrays;

/** Numbered items sorted into numbered groups, each item in at most one, newest first. */
public final class LinkedGroups {
  // Both hold one more than an item's number, so that a new array means "none".
  private final int[] firsts;
  private int[] nexts;

  public LinkedGroups(int groupCount, int itemCount) {
    firsts = new int[groupCount];
    nexts = new int[itemCount];
  }

  public void add(int group, int item) {
    if (item >= nexts.length) {
      nexts = Arrays.copyOf(nexts, ModelSize.withSpare(item + 1));
    }
    nexts[item] = firsts[group];
    firsts[group] = item + 1;
  }

  /** The group's newest item, or -1. */
  public int first(int group) {
    return firsts[group] - 1;
  }

  /** The next older item of the same group, or -1. */
  public int next(int item) {
    return nexts[item] - 1;
  }
}
