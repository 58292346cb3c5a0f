package io.github.hopt.gis.internal;

import java.util.Arrays;

/** Numbers ids from 0 in the order in which they come, without an object for each. */
final class IdIndex {
  private long[] ids = new long[8];

  // Open addressing. A slot holds a number plus one.
  private int[] slots = new int[16];
  private int count;

  /** Returns false if the id has a number already. */
  boolean add(long id) {
    if (count == ids.length) {
      ids = Arrays.copyOf(ids, 2 * count);
      slots = new int[4 * count];
      for (int number = 0; number < count; number++) {
        slots[slot(ids[number])] = number + 1;
      }
    }
    int slot = slot(id);
    if (slots[slot] > 0) {
      return false;
    }
    ids[count] = id;
    slots[slot] = ++count;
    return true;
  }

  /** The id's number, or -1. */
  int find(long id) {
    return slots[slot(id)] - 1;
  }

  private int slot(long id) {
    int slot = (int) ((id * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(slots.length - 1L));
    while (slots[slot] > 0 && ids[slots[slot] - 1] != id) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }
}
