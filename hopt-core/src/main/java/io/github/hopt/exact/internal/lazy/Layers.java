package io.github.hopt.exact.internal.lazy;

import static io.github.hopt.exact.internal.model.CoreProblem.NONE;

import io.github.hopt.exact.internal.model.PathLimit;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The vertices of a layered graph under one limit on paths: a copy of each node for each step of
 * depth beyond its least. A step is one hop, or about the length of a link. Such thick layers round
 * no depth. They only share what is left of an arc's cost among their depths.
 *
 * <p>A node gets copies only up to a number of spare steps. The last is then open: whoever reaches
 * it may lie as deep as the node's bound. That is a relaxation, and with no step the flat graph.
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

  /** Whether each vertex but the open ones stands for a single depth. */
  final boolean isThin;

  private final @Nullable PathLimit limit;
  private final int spare;

  /** Without a limit, this is the flat graph. */
  Layers(int nodeCount, @Nullable PathLimit limit, double step, int spare) {
    this.limit = limit;
    this.step = step;
    this.spare = spare;
    isThin = step == 1;
    shallowest = limit == null ? new double[nodeCount] : limit.shallowest();
    deepest =
        limit == null
            ? shallowest
            : IntStream.range(0, nodeCount).mapToDouble(limit::deepest).toArray();
    first = new int[nodeCount];
    last = new int[nodeCount];
    for (int v = 0, next = 0; v < nodeCount; v++) {
      first[v] = ++next;
      next += limit == null ? 1 : copies(limit, v, step, spare);
      last[v] = next - 1;
    }
    node = new int[last[nodeCount - 1] + 1];
    Arrays.fill(node, NONE);
    IntStream.range(0, nodeCount).forEach(v -> Arrays.fill(node, first[v], last[v] + 1, v));
  }

  static int copies(PathLimit limit, int v, double step, int spare) {
    return limit.reaches(v)
        ? 1 + (int) Math.min(spare, (limit.deepest(v) - limit.shallowest()[v]) / step)
        : 0;
  }

  /** The copy that stands for this depth; {@code NONE} if the node cannot be so shallow. */
  int at(int v, double depth) {
    return depth < shallowest[v] || last[v] < first[v]
        ? NONE
        : first[v] + (int) Math.min(last[v] - first[v], (depth - shallowest[v]) / step);
  }

  /** The greatest depth that the vertex stands for. */
  double top(int vertex) {
    int v = node[vertex];
    return vertex == last[v] ? deepest[v] : shallowest[v] + (vertex - first[v] + 1) * step - 1;
  }

  /**
   * The greatest depth at which a path may leave the tail, to reach the head no deeper than this.
   */
  double departure(int tail, int head, double arrival) {
    double latest = limit == null ? 0 : arrival - limit.weight(tail, head);
    return latest < deepest[tail] && latest < shallowest[tail] + spare * step
        ? latest
        : deepest[tail];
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
    return limit == null ? 0 : (int) (Math.min(limit.span, deepest[v] - shallowest[v]) / step);
  }

  /** Each node's depth in a tree. */
  double[] depths(int[] parents) {
    return limit == null ? shallowest : limit.depths(parents);
  }
}
