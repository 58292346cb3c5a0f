package io.github.hopt.exact.internal.lazy;

import static io.github.hopt.exact.internal.model.CoreProblem.NONE;

import io.github.hopt.exact.internal.model.PathLimit;
import io.github.hopt.internal.collect.DoubleList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The vertices of a layered graph under one limit on paths. A vertex stands for the depths of its
 * node between those of the vertex before and its own top. The first are one step thick, and deeper
 * ones ever thicker.
 *
 * <p>Thick layers round no depth. They only share what is left of an arc's cost among their depths.
 */
final class Layers {
  /** By vertex, its node. A vertex of no node comes before each node's copies. */
  final int[] node;

  /** By node, its shallowest and its deepest copy. A node out of reach has none. */
  final int[] first;

  final int[] last;
  final double[] shallowest;
  final double[] deepest;
  final double step;

  /** Whether each vertex stands for a single depth. */
  final boolean isThin;

  private final @Nullable PathLimit limit;
  private final Grid grid;

  /**
   * The layers above a node's least depth.
   *
   * @param layerOfStep by steps beyond the least depth; the last stands for all further ones
   * @param tops by layer, its greatest depth beyond the least
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Grid(double step, int[] layerOfStep, double[] tops) {
    /** So many layers are one step thick, and the others grow by that fraction. */
    static Grid of(double step, double greatestSlack, int thin) {
      int[] layers = new int[1 + (int) (greatestSlack / step)];
      DoubleList tops = new DoubleList();
      for (int from = 0; from < layers.length; ) {
        int to = Math.min(layers.length, from + 1 + from / thin);
        Arrays.fill(layers, from, to, tops.size());
        tops.add(to * step - 1);
        from = to;
      }
      return new Grid(step, layers, tops.toArray());
    }

    int layer(double slack) {
      return layerOfStep[(int) Math.min(layerOfStep.length - 1, slack / step)];
    }

    int copies(PathLimit limit, int v) {
      return limit.reaches(v) ? 1 + layer(limit.deepest(v) - limit.shallowest()[v]) : 0;
    }
  }

  /** Without a limit, this is the flat graph. */
  Layers(int nodeCount, @Nullable PathLimit limit, Grid grid) {
    this.limit = limit;
    this.grid = grid;
    step = grid.step;
    shallowest = limit == null ? new double[nodeCount] : limit.shallowest();
    deepest =
        limit == null
            ? shallowest
            : IntStream.range(0, nodeCount).mapToDouble(limit::deepest).toArray();
    first = new int[nodeCount];
    last = new int[nodeCount];
    for (int v = 0, next = 0; v < nodeCount; v++) {
      first[v] = ++next;
      next += limit == null ? 1 : grid.copies(limit, v);
      last[v] = next - 1;
    }
    node = new int[last[nodeCount - 1] + 1];
    Arrays.fill(node, NONE);
    IntStream.range(0, nodeCount).forEach(v -> Arrays.fill(node, first[v], last[v] + 1, v));
    isThin =
        IntStream.range(0, nodeCount)
            .allMatch(v -> deepest[v] - shallowest[v] <= last[v] - first[v]);
  }

  /** The copy that stands for this depth; {@code NONE} if the node cannot be so shallow. */
  int at(int v, double depth) {
    return depth < shallowest[v] || last[v] < first[v]
        ? NONE
        : Math.min(last[v], first[v] + grid.layer(depth - shallowest[v]));
  }

  /** The greatest depth that the vertex stands for. */
  double top(int vertex) {
    int v = node[vertex];
    return vertex == last[v] ? deepest[v] : shallowest[v] + grid.tops[vertex - first[v]];
  }

  /**
   * The greatest depth at which a path may leave the tail, to reach the head no deeper than this.
   */
  double departure(int tail, int head, double arrival) {
    double latest = limit == null ? 0 : arrival - limit.weight(tail, head);
    return latest < deepest[tail] ? latest : deepest[tail];
  }

  /**
   * The deepest vertex that an arc from the node into the head leaves. {@code NONE} if there is no
   * such arc, or if it enters a shallower copy of the head just as well.
   */
  int tail(int v, int head) {
    int target = node[head];
    boolean needless = head > first[target] && departure(v, target, top(head - 1)) == deepest[v];
    return needless ? NONE : at(v, departure(v, target, top(head)));
  }

  boolean isFlat() {
    return limit == null;
  }

  /** Whether only the root's arc can enter the vertex. */
  boolean isFirstLevel(int vertex) {
    return limit != null && limit.isUnit && top(vertex) == 1;
  }

  /** How many steps the node has to spare. */
  int slack(int v) {
    return steps(v, deepest[v]) - 1;
  }

  /** How many of the node's steps lie at this depth or above. */
  int steps(int v, double depth) {
    return depth < shallowest[v]
        ? 0
        : 1 + (int) Math.min(grid.layerOfStep.length - 1, (depth - shallowest[v]) / step);
  }

  /** Each node's depth in a tree. */
  double[] depths(int[] parents) {
    return limit == null ? shallowest : limit.depths(parents);
  }
}
