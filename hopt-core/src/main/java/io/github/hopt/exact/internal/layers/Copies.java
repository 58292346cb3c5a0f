package io.github.hopt.exact.internal.layers;

import static io.github.hopt.exact.internal.model.CoreProblem.NONE;

/**
 * The vertices of a {@link SearchGraph}: copies of the nodes, each for some depths under the limits
 * on paths. A node's copies are numbered consecutively, shallowest first.
 */
public final class Copies {
  public final int[] first;
  public final int[] node;

  /** By limit and vertex. The flat graph has none. */
  final double[][] depths;

  Copies(int[] first, int[] node, double[][] depths) {
    this.first = first;
    this.node = node;
    this.depths = depths;
  }

  /** The vertex's depth under one of the problem's limits on paths. */
  public double depth(int limit, int vertex) {
    return depths[limit][vertex];
  }

  /** Whether a node may have several. */
  public boolean isLayered() {
    return depths.length > 0;
  }

  /** The last of the node's copies that is nowhere deeper than this; negative if there is none. */
  public int at(int v, double[] arrival) {
    if (!isLayered()) {
      return v;
    }
    int low = first[v];
    for (int high = first[v + 1]; low < high; ) {
      int middle = (low + high) >>> 1;
      if (depths[0][middle] <= arrival[0]) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    for (int copy = low - 1; copy >= first[v]; copy--) {
      int limit = 1;
      while (limit < depths.length && depths[limit][copy] <= arrival[limit]) {
        limit++;
      }
      if (limit == depths.length) {
        return copy;
      }
    }
    return NONE;
  }
}
