package io.github.hopt.internal.collect;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * Numbers sorted by a small key, by counting. Those with equal keys keep their order.
 *
 * @param first by key, where its members begin; one more entry ends the last
 * @param members the numbers
 */
@SuppressWarnings("ArrayRecordComponent") // Shared without a copy, and never compared.
public record Groups(int[] first, int[] members) {
  /** Groups the numbers from 0 up to the count, exclusive. */
  public static Groups of(int count, IntUnaryOperator key, int keyCount) {
    int[] first = new int[keyCount + 1];
    for (int item = 0; item < count; item++) {
      first[key.applyAsInt(item) + 1]++;
    }
    accumulate(first);
    int[] next = first.clone();
    int[] members = new int[count];
    for (int item = 0; item < count; item++) {
      members[next[key.applyAsInt(item)]++] = item;
    }
    return new Groups(first, members);
  }

  /** Groups these numbers. */
  public static Groups of(int[] items, IntUnaryOperator key, int keyCount) {
    Groups groups = of(items.length, index -> key.applyAsInt(items[index]), keyCount);
    Arrays.setAll(groups.members, slot -> items[groups.members[slot]]);
    return groups;
  }

  /** Turns counts into running sums. */
  public static void accumulate(int[] counts) {
    for (int key = 1; key < counts.length; key++) {
      counts[key] += counts[key - 1];
    }
  }
}
