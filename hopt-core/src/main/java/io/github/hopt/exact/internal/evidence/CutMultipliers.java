package io.github.hopt.exact.internal.evidence;

import io.github.hopt.exact.internal.ascent.Cut;
import io.github.hopt.exact.internal.cuts.WorkingSet;
import io.github.hopt.exact.internal.layers.Copies;
import io.github.hopt.exact.internal.layers.SearchGraph;
import io.github.hopt.internal.collect.DoubleList;
import io.github.hopt.internal.collect.IntList;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/**
 * Multipliers of cuts and balances. Of all cuts of one target it keeps only each vertex's height:
 * the sum of the multipliers of those that hold it. The sets above each height are nested cuts that
 * are paid as much, and charge no arc more. So a proof has one entry at most for a target and a
 * vertex, however many cuts were paid for.
 */
final class CutMultipliers {
  /** The heights of one target, as their changes from one vertex to the next. */
  private static final class Heights {
    double ofTarget;
    IntList vertices = new IntList();
    DoubleList changes = new DoubleList();
    int merged;
  }

  /** What a unit of cost weighs. */
  double costWeight;

  private final Copies copies;
  private final Map<Integer, Double> balances = new TreeMap<>();
  private final Heights[] byTarget;
  private final double[] scratch;
  private long entries;

  CutMultipliers(Copies copies, double costWeight) {
    this.copies = copies;
    this.costWeight = costWeight;
    byTarget = new Heights[copies.first.length - 1];
    Arrays.setAll(byTarget, node -> new Heights());
    scratch = new double[copies.node.length + 1];
  }

  static CutMultipliers of(Copies copies, WorkingSet set) {
    CutMultipliers multipliers = new CutMultipliers(copies, set.costWeight());
    set.forEachRow(multipliers::add, multipliers.balances::put);
    return multipliers;
  }

  void add(Cut cut, double multiplier) {
    addToTarget(cut.target, multiplier);
    int[] vertices = cut.vertices;
    for (int from = 0, to = 0; multiplier > 0 && from < vertices.length; from = ++to) {
      while (to + 1 < vertices.length && vertices[to + 1] == vertices[to] + 1) {
        to++;
      }
      add(cut.target, vertices[from], vertices[to] + 1, multiplier);
    }
  }

  /** Further cuts of the target are paid so much. */
  void addToTarget(int target, double amount) {
    byTarget[target].ofTarget += amount;
  }

  /** So much of that is for cuts that hold a range of vertices. */
  void add(int target, int from, int until, double amount) {
    Heights heights = byTarget[target];
    heights.vertices.add(from);
    heights.changes.add(amount);
    heights.vertices.add(until);
    heights.changes.add(-amount);
    entries += 2;
    if (heights.vertices.size() > 2 * heights.merged + 64) {
      byTarget[target] = merged(heights, 1);
      entries += byTarget[target].merged - heights.vertices.size();
    }
  }

  /** About how many numbers it holds. */
  long size() {
    return entries;
  }

  /** A copy with all multipliers of cuts times the factor. */
  CutMultipliers times(double factor) {
    CutMultipliers copy = new CutMultipliers(copies, costWeight);
    for (int target = 0; target < byTarget.length && factor > 0; target++) {
      copy.byTarget[target] = merged(byTarget[target], factor);
      copy.entries += copy.byTarget[target].merged;
    }
    return copy;
  }

  private Heights merged(Heights heights, double factor) {
    Heights merged = new Heights();
    merged.ofTarget = factor * heights.ofTarget;
    for (int k = 0; k < heights.vertices.size(); k++) {
      scratch[heights.vertices.get(k)] += heights.changes.get(k);
    }
    for (int k = 0; k < heights.vertices.size(); k++) {
      int vertex = heights.vertices.get(k);
      if (scratch[vertex] != 0) {
        merged.vertices.add(vertex);
        merged.changes.add(factor * scratch[vertex]);
        scratch[vertex] = 0;
      }
    }
    merged.merged = merged.vertices.size();
    return merged;
  }

  /**
   * Rounds the multipliers times the scale to whole numbers, appends them to the text, and charges
   * the prices for them. Returns the sum of those of the cuts.
   */
  double charge(
      SearchGraph graph,
      double scale,
      double[] arcPrices,
      double[] skipPrices,
      StringBuilder text) {
    double sum = 0;
    double[] height = new double[graph.vertexCount()];
    for (int target = 0; target < byTarget.length; target++) {
      double top = rounded(scale * byTarget[target].ofTarget);
      if (top > 0) {
        int[] members = spread(target, graph.problem.root(), scale, top, height);
        write(target, top, members, height, text);
        for (int vertex : members) {
          for (int arc = graph.firstIn[vertex]; arc < graph.firstIn[vertex + 1]; arc++) {
            double rise = height[vertex] - height[graph.tail[arc]];
            arcPrices[arc] -= rise > 0 ? rise : 0;
          }
        }
        Arrays.stream(members).forEach(vertex -> height[vertex] = 0);
        skipPrices[target] -= top;
        sum += top;
      }
    }
    balances.forEach(
        (vertex, multiplier) -> {
          height[vertex] = rounded(scale * multiplier);
          if (height[vertex] > 0) {
            text.append("balance ")
                .append(vertex + 1)
                .append(' ')
                .append((long) height[vertex])
                .append('\n');
          }
        });
    Arrays.setAll(
        arcPrices, arc -> arcPrices[arc] + height[graph.head[arc]] - height[graph.tail[arc]]);
    return sum;
  }

  /** Fills in the target's heights, and returns the vertices that have one. */
  private int[] spread(int target, int root, double scale, double top, double[] height) {
    Heights heights = byTarget[target];
    for (int k = 0; k < heights.vertices.size(); k++) {
      scratch[heights.vertices.get(k)] += heights.changes.get(k);
    }
    int[] edges = heights.vertices.toArray();
    Arrays.sort(edges);
    IntList members = new IntList();
    double running = 0;
    for (int k = 0; k < edges.length; k++) {
      running += scratch[edges[k]];
      scratch[edges[k]] = 0;
      double own = Math.min(top, rounded(scale * running));
      for (int vertex = edges[k];
          own > 0 && k + 1 < edges.length && vertex < edges[k + 1];
          vertex++) {
        if (copies.node[vertex] != target && copies.node[vertex] != root) {
          height[vertex] = own;
          members.add(vertex);
        }
      }
    }
    for (int vertex = copies.first[target]; vertex < copies.first[target + 1]; vertex++) {
      height[vertex] = top;
      members.add(vertex);
    }
    return members.toArray();
  }

  private void write(int target, double top, int[] members, double[] height, StringBuilder text) {
    NavigableMap<Double, IntList> levels = new TreeMap<>(Map.of(top, new IntList()));
    IntList level = new IntList();
    for (int k = 0; k < members.length && copies.node[members[k]] != target; k++) {
      if (k == 0 || height[members[k]] != height[members[k - 1]]) {
        level = levels.computeIfAbsent(height[members[k]], added -> new IntList());
      }
      level.add(members[k]);
    }
    levels
        .descendingMap()
        .forEach(
            (own, vertices) -> {
              text.append(own == top ? "cut " + (target + 1) + " " : "+ ");
              text.append((long) (own - Objects.requireNonNullElse(levels.lowerKey(own), 0.0)));
              ProofStatement.appendRanges(text, vertices.toArray());
              text.append('\n');
            });
  }

  private static double rounded(double amount) {
    return amount > 0 ? Math.min(WholeProblem.LARGEST, Math.rint(amount)) : 0;
  }
}
