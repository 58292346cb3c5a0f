package io.github.hopt.exact.internal.lazy;

import static io.github.hopt.exact.internal.model.CoreProblem.NONE;

import io.github.hopt.exact.internal.model.ArcSource;
import io.github.hopt.exact.internal.model.CoreProblem;
import io.github.hopt.exact.internal.model.NearArcs;
import io.github.hopt.exact.internal.state.WorkBudget;
import io.github.hopt.internal.collect.IntList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What is left of each layered arc's cost once the cuts that it enters are paid. Costs are rounded
 * down to whole units, so that no sum has a rounding error.
 *
 * <p>A vertex has a row with its arcs up to a radius. Every dearer arc counts as entering every cut
 * that held the vertex, which is safe while their sum, the load, stays within the radius. Rows are
 * made when first needed, and widened as the load grows.
 */
final class ResidualArcs {
  /** No cost is more. Two amounts add up without overflow. */
  static final int ENDLESS = (1 << 30) - 1;

  /** The radius of a row that holds every arc. */
  static final int COMPLETE = Integer.MAX_VALUE;

  private static final int BYTES_PER_ROW = 24;

  final Layers layers;
  final double unit;

  /** By vertex: tail vertex and residual, in turn. */
  final int[] @Nullable [] rows;

  /** By vertex: no arc outside the row costs less. */
  final int[] radius;

  final int[] load;

  long work;

  private final NearArcs near;
  private final CoreProblem problem;

  private final IntList entries = new IntList();
  private long spareBytes;

  ResidualArcs(NearArcs near, Layers layers, double unit, long bytes) {
    this.near = near;
    this.layers = layers;
    this.unit = unit;

    problem = near.problem;
    spareBytes = bytes;
    rows = new int[layers.node.length][];
    radius = new int[rows.length];
    load = new int[rows.length];
  }

  /** The vertex's row, wide enough for its load unless memory has run out. */
  int[] row(int vertex) {
    int[] row = rows[vertex];
    if (row == null) {
      row = nearRow(vertex);
      rows[vertex] = row;
      spareBytes -= BYTES_PER_ROW + 4L * row.length;
    }
    if (radius[vertex] < ENDLESS
        && radius[vertex] <= AscentTuning.HEADROOM * load[vertex]
        && spareBytes > 0) {
      row = widened(vertex, row, 1 + AscentTuning.WIDENING * AscentTuning.HEADROOM * load[vertex]);
    }
    return row;
  }

  /** The work since the last call. */
  long takeWork() {
    long done = work;
    work = 0;
    return done;
  }

  private int[] nearRow(int vertex) {
    int head = layers.node[vertex];
    entries.clear();
    if (layers.isFirstLevel(vertex)) {
      radius[vertex] = COMPLETE;
      add(problem.root(), vertex, problem.cost(problem.root(), head), 0);
      return entries.toArray();
    }
    int end = near.first[head + 1];
    double reach = near.reach[head];
    if (reach < Double.POSITIVE_INFINITY && end - near.first[head] > AscentTuning.FIRST_ARCS) {
      reach = Math.min(reach, near.cost[near.first[head] + AscentTuning.FIRST_ARCS]);
    }
    radius[vertex] = reach == Double.POSITIVE_INFINITY ? COMPLETE : units(reach);
    for (int arc = near.first[head]; arc < end; arc++) {
      if (units(near.cost[arc]) < radius[vertex]) {
        add(near.tail[arc], vertex, near.cost[arc], 0);
      }
    }
    work += 20 + 2L * entries.size();
    return entries.toArray();
  }

  private int[] widened(int vertex, int[] row, double wanted) {
    int head = layers.node[vertex];
    int from = radius[vertex];
    int to = (int) Math.min(ENDLESS, wanted);
    entries.clear();
    ArcSource.ArcVisitor adder =
        (tail, cost) -> {
          int units = units(cost);
          work += 8;
          if (units >= from && units < to) {
            add(tail, vertex, cost, load[vertex]);
          }
        };
    near.source.forEachInto(head, to * unit, adder);
    int[] wider = Arrays.copyOf(row, row.length + entries.size());
    for (int k = 0; k < entries.size(); k++) {
      wider[row.length + k] = entries.get(k);
    }
    spareBytes -= 4L * entries.size();
    work += 200;
    rows[vertex] = wider;
    radius[vertex] = to;
    return wider;
  }

  private void add(int tail, int head, double cost, int paid) {
    int vertex = cost < Double.POSITIVE_INFINITY ? layers.tail(tail, head) : NONE;
    if (vertex != NONE) {
      entries.add(vertex);
      entries.add(units(cost) - paid);
    }
  }

  private int units(double cost) {
    return (int) Math.min(ENDLESS, cost / unit);
  }

  /** No arc into the node has been charged more than this cost. */
  double greatestCharge(int node) {
    int vertex = layers.first[node];

    return load[vertex] == ENDLESS ? Double.POSITIVE_INFINITY : load[vertex] * unit;
  }

  /**
   * Lowers what every cut is paid by a fraction. Once stopped, the residuals are of no more use.
   *
   * @param fraction a multiple of a power of two, so that its products are exact
   */
  void relieve(double fraction, WorkBudget budget) {

    for (int vertex = 0; vertex < rows.length; vertex++) {
      int[] row = rows[vertex];
      if (row != null) {
        for (int k = 0; k < row.length; k += 2) {
          int price = units(problem.cost(layers.node[row[k]], layers.node[vertex]));
          row[k + 1] += (int) (fraction * (price - row[k + 1]));
        }
        // A load that has hit its ceiling may really be greater.
        load[vertex] -= load[vertex] == ENDLESS ? 0 : (int) (fraction * load[vertex]);
        if (budget.charge(4L * row.length)) {
          return;
        }
      }
    }
  }
}
