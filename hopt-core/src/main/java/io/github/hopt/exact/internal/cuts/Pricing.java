package io.github.hopt.exact.internal.cuts;

import io.github.hopt.exact.internal.ascent.Cut;
import io.github.hopt.exact.internal.ascent.DualBound;
import io.github.hopt.exact.internal.cuts.WorkingSet.Term;
import io.github.hopt.exact.internal.layers.SearchGraph;
import io.github.hopt.exact.internal.layers.Subproblem;
import io.github.hopt.exact.internal.model.SideRow;
import io.github.hopt.internal.collect.IntList;
import io.github.hopt.internal.collect.MinHeap;
import java.util.Arrays;
import java.util.Map;

/** Prices every arc of a subproblem, in the LP or not, with a working set's multipliers. */
final class Pricing {

  private static final double ROW_ROUNDING = 1e-14;

  private Pricing() {}

  static DualBound bound(Subproblem subproblem, WorkingSet set) {
    SearchGraph graph = subproblem.graph;
    int[] tail = graph.tail;
    double[] balance = new double[graph.vertexCount()];
    set.balances.forEach((vertex, row) -> balance[vertex] = row.value);
    double costWeight = set.budget.value;
    double[] arcPrices = new double[graph.arcCount()];
    for (int arc = 0; arc < arcPrices.length; arc++) {
      arcPrices[arc] = costWeight * graph.cost[arc] + balance[graph.head[arc]] - balance[tail[arc]];
    }
    double[] skipPrices = new double[graph.nodeCount()];
    Arrays.setAll(skipPrices, graph.problem::prize);
    double cutSum = 0;
    // 1 outside the current cut and 0 inside it, which spares the inner loop a branch.
    double[] outside = new double[graph.vertexCount()];
    Arrays.fill(outside, 1);
    for (Map.Entry<Cut, Term> cut : set.cuts.entrySet()) {
      double multiplier = cut.getValue().value;
      if (multiplier > 0) {
        int[] vertices = cut.getKey().vertices;
        cutSum += multiplier;
        skipPrices[cut.getKey().target] -= multiplier;
        graph.work.chargeOrAbort(vertices.length * (1L + graph.arcCount() / graph.vertexCount()));
        fill(outside, vertices, 0);
        for (int vertex : vertices) {
          for (int arc = graph.firstIn[vertex], end = graph.firstIn[vertex + 1]; arc < end; arc++) {
            arcPrices[arc] -= multiplier * outside[tail[arc]];
          }
        }
        fill(outside, vertices, 1);
      }
    }
    double refund = graph.problem.budgetValue(costWeight) + priceSideRows(graph, set, arcPrices);
    return new DualBound(subproblem, arcPrices, skipPrices, cutSum, refund);
  }

  /**
   * Charges the arcs for the rows of the side limits, and returns what those take from the bound.
   */
  private static double priceSideRows(SearchGraph graph, WorkingSet set, double[] arcPrices) {
    boolean[] inside = new boolean[graph.nodeCount()];
    double refund = 0;
    for (Map.Entry<SideRow, Term> entry : set.sideRows.entrySet()) {
      double multiplier = entry.getValue().value;
      SideRow row = entry.getKey();
      int[] nodes = multiplier > 0 ? row.nodes() : new int[0];
      Arrays.stream(nodes).forEach(node -> inside[node] = true);
      for (int node : nodes) {
        graph.work.chargeOrAbort(10L * (graph.firstInto(node + 1) - graph.firstInto(node)));
        for (int arc = graph.firstInto(node); arc < graph.firstInto(node + 1); arc++) {
          arcPrices[arc] -=
              multiplier
                  * row.coefficient(
                      graph.problem, graph.origin[arc], inside[graph.tailNode(arc)], true);
        }
        for (int k = graph.firstOut[graph.copies.first[node]];
            k < graph.firstOut[graph.copies.first[node + 1]];
            k++) {
          int arc = graph.outArcs[k];
          if (!inside[graph.headNode(arc)]) {
            arcPrices[arc] -=
                multiplier * row.coefficient(graph.problem, graph.origin[arc], true, false);
          }
        }
      }
      Arrays.stream(nodes).forEach(node -> inside[node] = false);
      // Coefficients are rounded, and their terms may cancel, so each row gives up a little.
      refund -= multiplier * (row.rightHandSide() - ROW_ROUNDING * nodes.length);
    }
    return refund;
  }

  /** The best arcs outside the set that beat, by the margin, all of their node's options in it. */
  static IntList promisingArcs(
      Subproblem subproblem, WorkingSet set, DualBound dual, double margin) {
    SearchGraph graph = subproblem.graph;
    double[] cheapest = new double[graph.nodeCount()];
    Arrays.setAll(
        cheapest,
        node -> subproblem.required.get(node) ? Double.POSITIVE_INFINITY : dual.skipExcess(node));
    for (Term arc : set.arcs) {
      if (subproblem.arcs.get(arc.subject)) {
        int node = graph.headNode(arc.subject);
        cheapest[node] = Math.min(cheapest[node], dual.excess(arc.subject));
      }
    }
    IntList promising = new IntList();
    MinHeap better = new MinHeap();
    for (int node = 0; node < cheapest.length; node++) {
      better.clear();
      double toBeat = cheapest[node] - margin;
      for (int arc = graph.firstInto(node); toBeat > 0 && arc < graph.firstInto(node + 1); arc++) {
        if (dual.excess(arc) < toBeat && subproblem.arcs.get(arc)) {
          better.push(dual.excess(arc), arc);
        }
      }
      for (int k = 0; k < CutTuning.NEW_ARCS_PER_NODE && !better.isEmpty(); k++) {
        promising.add(better.pop());
      }
    }
    return promising;
  }

  private static void fill(double[] values, int[] indices, double value) {
    for (int index : indices) {
      values[index] = value;
    }
  }
}
