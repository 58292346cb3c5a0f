package io.github.hopt.exact.internal.lazy;

import static io.github.hopt.exact.internal.model.CoreProblem.NONE;

/**
 * Counts how often a good tree enters a growing cut. The best bound pays only for cuts that the
 * best tree enters once, so the others should wait.
 */
final class Guide {
  private final int[] parents;
  private final double[] depths;
  private final long[] insideIn;
  private final int[] childrenInside;
  private final long[] countedIn;
  private long cut;
  private int entries;

  Guide(Layers layers, int[] parents) {
    this.parents = parents;
    depths = layers.depths(parents);
    insideIn = new long[parents.length];
    childrenInside = new int[parents.length];
    countedIn = new long[parents.length];
  }

  void startCut() {
    cut++;
    entries = 0;
  }

  /** The cut now holds the node up to this depth. */
  void include(int node, double depth) {
    if (parents[node] != NONE && depths[node] <= depth && insideIn[node] != cut) {
      insideIn[node] = cut;
      int parent = parents[node];
      entries +=
          (insideIn[parent] == cut ? 0 : 1) - (countedIn[node] == cut ? childrenInside[node] : 0);
      childrenInside[parent] = countedIn[parent] == cut ? childrenInside[parent] + 1 : 1;
      countedIn[parent] = cut;
    }
  }

  int entries() {
    return entries;
  }
}
