package io.github.hopt.internal.collect;

import java.util.Arrays;

/** A growing list of unboxed doubles. */
public final class DoubleList {
  private double[] items = new double[8];
  private int size;

  public void add(double item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, 2 * size);
    }
    items[size++] = item;
  }

  public double get(int index) {
    return items[index];
  }

  public int size() {
    return size;
  }

  public void clear() {
    size = 0;
  }

  public double[] toArray() {
    return Arrays.copyOf(items, size);
  }
}
