package io.github.hopt.exact.internal.cuts;

import io.github.hopt.exact.internal.ascent.Cut;
import io.github.hopt.exact.internal.cuts.WorkingSet.Term;
import io.github.hopt.exact.internal.layers.SearchGraph;
import io.github.hopt.exact.internal.layers.Subproblem;
import io.github.hopt.exact.internal.lp.SparseVectors;
import io.github.hopt.exact.internal.model.SideRow;
import io.github.hopt.internal.collect.Groups;
import io.github.hopt.internal.collect.IntList;
import java.util.Arrays;
import java.util.Set;

/**
 * Writes the rows of the directed-cut relaxation for a working set.
 *
 * <p>The columns are the arcs x, a column s(v) that leaves node v out, and an inflow y(j) for some
 * vertices. The inequalities come first:
 *
 * <ul>
 *   <li>a cut S with target t: x(into S) + s(t) >= 1;
 *   <li>a balance at vertex j: x(out of j) - x(into j) >= 0;
 *   <li>the rows of the side limits, and the budget if there is one.
 * </ul>
 *
 * <p>Then each column past the arcs has an equality: x(into v) + s(v) = 1, or x(into j) - y(j) = 0.
 * Subtracting one from a cut trades the arcs from outside for those from inside, which are often
 * far fewer. Each cut is written in its sparsest form.
 */
final class CutMatrix {
  private static final int NONE = -1;

  final SparseVectors rows = new SparseVectors();

  /** For each cut, the columns whose equalities were subtracted from it. */
  final SparseVectors subtracted = new SparseVectors();

  /** The nodes of the columns s, in order. */
  final IntList skipNodes = new IntList();

  /** The vertices of the columns y, in order. */
  final IntList inflowVertices = new IntList();

  final int inequalityCount;

  private final SearchGraph graph;
  private final int[] arcs;
  private final int[] tails;
  private final int[] firstIn;
  private final int[] skipColumn;
  private final int[] inflowColumn;
  private final int[] insideOf;
  private final int[] innerArcs;
  private int cutNumber;

  /** Costs are divided by {@code costUnit} in the budget row. */
  CutMatrix(Subproblem subproblem, WorkingSet set, double costUnit) {
    graph = subproblem.graph;
    arcs = new int[set.arcs.size()];
    tails = new int[arcs.length];
    firstIn = new int[graph.vertexCount() + 1];
    for (int column = 0; column < arcs.length; column++) {
      arcs[column] = set.arcs.get(column).subject;
      tails[column] = graph.tail[arcs[column]];
      firstIn[graph.head[arcs[column]] + 1]++;
    }
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      firstIn[vertex + 1] += firstIn[vertex];
    }
    skipColumn = numberSkips(subproblem, set);
    inflowColumn = new int[graph.vertexCount()];
    Arrays.fill(inflowColumn, NONE);
    insideOf = new int[graph.vertexCount()];
    innerArcs = new int[graph.vertexCount()];

    set.cuts.keySet().forEach(this::writeCut);
    set.balances.keySet().forEach(this::writeBalance);
    if (!set.sideRows.isEmpty()) {
      writeSideRows(set.sideRows.keySet());
    }
    if (graph.problem.isBudgeted()) {
      for (int column = 0; column < arcs.length; column++) {
        rows.add(column, -graph.cost[arcs[column]] / costUnit);
      }
      rows.finishVector();
    }
    inequalityCount = rows.count();
    for (int k = 0; k < skipNodes.size(); k++) {
      int node = skipNodes.get(k);
      writeEquality(graph.copies.first[node], graph.copies.first[node + 1], skipColumn[node], 1);
    }
    for (int k = 0; k < inflowVertices.size(); k++) {
      int vertex = inflowVertices.get(k);
      writeEquality(vertex, vertex + 1, inflowColumn[vertex], -1);
    }
  }

  int columnCount() {
    return arcs.length + skipNodes.size() + inflowVertices.size();
  }

  /** A node that nothing in the set touches, and that may stay out, needs no row. */
  private int[] numberSkips(Subproblem subproblem, WorkingSet set) {
    boolean[] targeted = new boolean[graph.nodeCount()];
    for (Term cut : set.cuts.values()) {
      targeted[cut.subject] = true;
    }
    int[] columns = new int[graph.nodeCount()];
    for (int node = 0; node < columns.length; node++) {
      columns[node] = NONE;
      if (targeted[node] || subproblem.required.get(node) || columnsInto(node) > 0) {
        columns[node] = arcs.length + skipNodes.size();
        skipNodes.add(node);
      }
    }
    return columns;
  }

  private int columnsInto(int node) {
    return firstIn[graph.copies.first[node + 1]] - firstIn[graph.copies.first[node]];
  }

  private void writeCut(Cut cut) {
    cutNumber++;
    graph.work.chargeOrAbort(10L * cut.vertices.length);
    int[] vertices = cut.vertices;
    for (int vertex : vertices) {
      insideOf[vertex] = cutNumber;
    }
    int from = 0;
    while (from < vertices.length) {
      int node = graph.copies.node[vertices[from]];
      int to = from + 1;
      while (to < vertices.length && graph.copies.node[vertices[to]] == node) {
        to++;
      }
      writeNode(node, node == cut.target, vertices, from, to);
      from = to;
    }
    rows.finishVector();
    subtracted.finishVector();
  }

  /** Writes the part of a cut that concerns the node's copies {@code vertices[from..to)}. */
  private void writeNode(int node, boolean isTarget, int[] vertices, int from, int to) {
    int entriesByVertex = isTarget ? 1 : 0;
    int entriesByNode = isTarget ? 0 : 1;
    int covered = 0;
    for (int k = from; k < to; k++) {
      int vertex = vertices[k];
      int inner = 0;
      for (int column = firstIn[vertex]; column < firstIn[vertex + 1]; column++) {
        inner += insideOf[tails[column]] == cutNumber ? 1 : 0;
      }
      int all = firstIn[vertex + 1] - firstIn[vertex];
      innerArcs[vertex] = inner;
      entriesByVertex += Math.min(inner + 1, all - inner);
      entriesByNode += inner;
      covered += all;
    }
    boolean byNode =
        entriesByNode <= entriesByVertex && covered > 0 && covered == columnsInto(node);
    if (byNode) {
      subtracted.add(skipColumn[node], 1);
    }
    if (byNode != isTarget) {
      rows.add(skipColumn[node], isTarget ? 1 : -1);
    }
    for (int k = from; k < to; k++) {
      int vertex = vertices[k];
      boolean byInflow =
          !byNode && 2 * innerArcs[vertex] + 1 < firstIn[vertex + 1] - firstIn[vertex];
      if (byInflow) {
        subtracted.add(inflow(vertex), 1);
        rows.add(inflow(vertex), 1);
      }
      boolean fromInside = byNode || byInflow;
      for (int column = firstIn[vertex]; column < firstIn[vertex + 1]; column++) {
        if ((insideOf[tails[column]] == cutNumber) == fromInside) {
          rows.add(column, fromInside ? -1 : 1);
        }
      }
    }
  }

  private int inflow(int vertex) {
    if (inflowColumn[vertex] == NONE) {
      inflowColumn[vertex] = columnCount();
      inflowVertices.add(vertex);
    }
    return inflowColumn[vertex];
  }

  private void writeBalance(int vertex) {
    for (int column = firstIn[vertex]; column < firstIn[vertex + 1]; column++) {
      rows.add(column, -1);
    }
    for (int k = graph.firstOut[vertex]; k < graph.firstOut[vertex + 1]; k++) {
      int head = graph.head[graph.outArcs[k]];
      int column = Arrays.binarySearch(arcs, firstIn[head], firstIn[head + 1], graph.outArcs[k]);
      if (column >= 0) {
        rows.add(column, 1);
      }
    }
    rows.finishVector();
  }

  private void writeSideRows(Set<SideRow> sideRows) {
    Groups byTail =
        Groups.of(arcs.length, column -> graph.copies.node[tails[column]], graph.nodeCount());
    boolean[] inside = new boolean[graph.nodeCount()];
    for (SideRow row : sideRows) {
      int[] nodes = row.nodes();
      Arrays.stream(nodes).forEach(node -> inside[node] = true);
      for (int node : nodes) {
        graph.work.chargeOrAbort(20L * columnsInto(node));
        for (int column = firstIn[graph.copies.first[node]];
            column < firstIn[graph.copies.first[node + 1]];
            column++) {
          addTerm(row, column, inside[graph.copies.node[tails[column]]], true);
        }
        for (int k = byTail.first()[node]; k < byTail.first()[node + 1]; k++) {
          if (!inside[graph.headNode(arcs[byTail.members()[k]])]) {
            addTerm(row, byTail.members()[k], true, false);
          }
        }
      }
      Arrays.stream(nodes).forEach(node -> inside[node] = false);
      rows.finishVector();
    }
  }

  private void addTerm(SideRow row, int column, boolean fromInside, boolean toInside) {
    double coefficient =
        row.coefficient(graph.problem, graph.origin[arcs[column]], fromInside, toInside);
    if (coefficient != 0) {
      rows.add(column, coefficient);
    }
  }

  private void writeEquality(int fromVertex, int toVertex, int ownColumn, double coefficient) {
    for (int column = firstIn[fromVertex]; column < firstIn[toVertex]; column++) {
      rows.add(column, 1);
    }
    rows.add(ownColumn, coefficient);
    rows.finishVector();
  }
}
