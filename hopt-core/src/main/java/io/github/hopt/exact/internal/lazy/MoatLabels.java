package io.github.hopt.exact.internal.lazy;

import java.util.Arrays;

/**
 * The events of one growing cut. A label says at which time a node's depth in it rises, and to
 * what.
 */
final class MoatLabels {
  private static final int VERTEX = 0;
  private static final int TIME = 1;
  private static final int HEAD = 2;
  private static final int BEFORE = 3;
  private static final int EARLIER = 4;
  private static final int FIELDS = 5;

  private int[] fields = new int[1024 * FIELDS];
  private double[] depths = new double[1024];
  private int count;

  /**
   * The label comes over an arc into the vertex {@code head}, from that one's label {@code before}.
   */
  int add(int vertex, double depth, int time, int head, int before) {
    if (count == depths.length) {
      fields = Arrays.copyOf(fields, 2 * fields.length);
      depths = Arrays.copyOf(depths, 2 * count);
    }
    int at = count * FIELDS;
    fields[at + VERTEX] = vertex;
    fields[at + TIME] = time;
    fields[at + HEAD] = head;
    fields[at + BEFORE] = before;
    depths[count] = depth;
    return count++;
  }

  void clear() {
    count = 0;
  }

  int vertex(int label) {
    return fields[label * FIELDS + VERTEX];
  }

  double depth(int label) {
    return depths[label];
  }

  int time(int label) {
    return fields[label * FIELDS + TIME];
  }

  int head(int label) {
    return fields[label * FIELDS + HEAD];
  }

  int before(int label) {
    return fields[label * FIELDS + BEFORE];
  }

  /** Of a label that has taken effect: the one of the same node that did so before it. */
  int earlier(int label) {
    return fields[label * FIELDS + EARLIER];
  }

  void setEarlier(int label, int earlier) {
    fields[label * FIELDS + EARLIER] = earlier;
  }
}
