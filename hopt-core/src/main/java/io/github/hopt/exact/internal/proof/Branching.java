package io.github.hopt.exact.internal.proof;

import static io.github.hopt.exact.internal.model.CoreProblem.NONE;

import io.github.hopt.exact.internal.cuts.CutLp;
import io.github.hopt.exact.internal.cuts.CutRelaxation;
import io.github.hopt.exact.internal.layers.SearchGraph;
import io.github.hopt.exact.internal.layers.Subproblem;
import io.github.hopt.exact.internal.model.Trees;
import io.github.hopt.exact.internal.state.Incumbent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Chooses a split by what similar splits have gained, and probes the LP where that is unknown. */
public final class Branching {
  private static final double FRACTIONAL = 1e-4;

  private static final class Gains {
    final double[] sum = new double[2];
    final int[] count = new int[2];

    void add(boolean taken, double gain) {
      sum[taken ? 1 : 0] += gain;
      count[taken ? 1 : 0]++;
    }

    double mean(boolean taken, double otherwise) {
      int side = taken ? 1 : 0;
      return count[side] == 0 ? otherwise : sum[side] / count[side];
    }
  }

  private final Map<Long, Gains> history = new HashMap<>();
  private final Gains overall = new Gains();

  /** The best split on a fractional value; null if the flow is whole. */
  public @Nullable Split choose(
      Subproblem subproblem, CutRelaxation.NodeBound solution, Incumbent incumbent) {
    CutLp lp = solution.lp;
    SearchGraph graph = subproblem.graph;
    List<Split> candidates =
        candidates(
            subproblem, solution.flow, lp.canProbe() ? FRACTIONAL : ProofTuning.CLEARLY_FRACTIONAL);
    double objective = lp.objective();
    double floor = 1e-3 * Math.max(incumbent.cutoff() - objective, 1e-9);
    candidates.sort(Comparator.comparingDouble(split -> -expectedScore(graph, split, floor)));
    if (!lp.canProbe()) {
      return candidates.isEmpty() ? null : candidates.get(0);
    }
    Split best = null;
    double bestScore = -1;
    int probes = 0;
    for (Split split : candidates) {
      Gains gains = gains(graph, split);
      double score = expectedScore(graph, split, floor);
      if (Math.min(gains.count[0], gains.count[1]) < ProofTuning.RELIABLE_COUNT) {
        if (probes++ >= ProofTuning.MOST_PROBES || (best != null && graph.work.isSpent())) {
          continue;
        }
        score = 1;
        for (boolean taken : new boolean[] {true, false}) {
          double gain =
              lp.probe(
                      split.child(subproblem, taken),
                      split.node(),
                      incumbent.cutoff(),
                      ProofTuning.PROBE_STEPS)
                  - objective;
          record(graph, split, taken, gain);
          score *= Math.max(gain, floor * split.distance(taken));
        }
      }
      if (best == null || score > bestScore) {
        best = split;
        bestScore = score;
      }
    }
    return best;
  }

  /** Notes how much the bound rose in a child. */
  public void record(SearchGraph graph, Split split, boolean taken, double gain) {
    if (split.distance(taken) > FRACTIONAL) {
      double perUnit = Math.max(0, gain) / split.distance(taken);
      gains(graph, split).add(taken, perUnit);
      overall.add(taken, perUnit);
    }
  }

  /**
   * A split for a whole flow that did not settle its subproblem, because it is too deep or the LP
   * was inexact. It prefers the path to the node most over its limit. Null if no node has a choice
   * left.
   */
  public static @Nullable Split anyChoice(Subproblem subproblem, double[] flow, int[] parents) {
    SearchGraph graph = subproblem.graph;
    Split split = null;
    for (int node = Trees.tooDeep(graph.problem, parents);
        node != NONE && parents[node] != NONE;
        node = parents[node]) {
      Split shallower = choiceAt(subproblem, flow, node);
      split = shallower == null ? split : shallower;
    }
    for (int node = 0; split == null && node < parents.length; node++) {
      split = choiceAt(subproblem, flow, node);
    }
    return split;
  }

  private static @Nullable Split choiceAt(Subproblem subproblem, double[] flow, int node) {
    int options = subproblem.required.get(node) ? 0 : 1;
    int fullest = NONE;
    for (int arc = subproblem.graph.firstInto(node);
        arc < subproblem.graph.firstInto(node + 1);
        arc++) {
      if (subproblem.arcs.get(arc)) {
        options++;
        fullest = fullest == NONE || flow[arc] > flow[fullest] ? arc : fullest;
      }
    }
    return options > 1 ? new Split(node, fullest, fullest + 1, flow[fullest]) : null;
  }

  /** Splits on presence if there are any, else on depth, else on single arcs. */
  private static List<Split> candidates(Subproblem subproblem, double[] flow, double least) {
    SearchGraph graph = subproblem.graph;
    List<Split> byPresence = new ArrayList<>();
    List<Split> byDepth = new ArrayList<>();
    List<Split> byArc = new ArrayList<>();
    for (int node = 0; node < graph.nodeCount(); node++) {
      int first = graph.firstInto(node);
      int end = graph.firstInto(node + 1);
      graph.work.chargeOrAbort(4L * (end - first));
      double share = 0;
      double shallower = 0;
      for (int arc = first; arc < end; arc++) {
        share += flow[arc];
        addIfOpen(byArc, subproblem, new Split(node, arc, arc + 1, flow[arc]), least);
        if (arc + 1 < end && graph.head[arc + 1] != graph.head[arc] && share > shallower) {
          addIfOpen(byDepth, subproblem, new Split(node, first, arc + 1, share), least);
          shallower = share;
        }
      }
      addIfOpen(byPresence, subproblem, new Split(node, first, end, share), least);
    }
    return !byPresence.isEmpty() ? byPresence : !byDepth.isEmpty() ? byDepth : byArc;
  }

  private static void addIfOpen(
      List<Split> splits, Subproblem subproblem, Split split, double least) {
    if (split.share() > least && split.share() < 1 - least && split.isOpenIn(subproblem)) {
      splits.add(split);
    }
  }

  private double expectedScore(SearchGraph graph, Split split, double floor) {
    graph.work.chargeOrAbort(20);
    Gains gains = gains(graph, split);
    return Math.max(floor, gains.mean(true, overall.mean(true, floor)))
        * split.distance(true)
        * Math.max(floor, gains.mean(false, overall.mean(false, floor)))
        * split.distance(false);
  }

  /** Keyed by vertices, which outlast the numbers of arcs. */
  private Gains gains(SearchGraph graph, Split split) {
    int last = split.toArc() - 1;
    boolean prefix = split.fromArc() == graph.firstInto(split.node());
    long key =
        prefix && split.toArc() == graph.firstInto(split.node() + 1)
            ? -1 - split.node()
            : ((long) (prefix ? 0 : graph.tail[last] + 1) << 32) + graph.head[last];
    return history.computeIfAbsent(key, unused -> new Gains());
  }
}
