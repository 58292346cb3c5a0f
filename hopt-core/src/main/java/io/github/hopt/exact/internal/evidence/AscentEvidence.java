package io.github.hopt.exact.internal.evidence;

import io.github.hopt.exact.internal.layers.Copies;
import io.github.hopt.exact.internal.layers.Layering;
import io.github.hopt.exact.internal.layers.Subproblem;
import io.github.hopt.exact.internal.lazy.BoundSearch;
import io.github.hopt.exact.internal.lazy.Payments;
import io.github.hopt.exact.internal.model.CoreProblem;
import io.github.hopt.exact.internal.model.Granularity;
import io.github.hopt.exact.internal.model.NearArcs;
import io.github.hopt.exact.internal.model.PathLimit;
import io.github.hopt.exact.internal.state.Incumbent;
import io.github.hopt.exact.internal.state.Solve;
import io.github.hopt.exact.internal.state.WorkBudget;

/**
 * The evidence for a network too large for the LP: the cuts of the lazy ascent's best pass, in one
 * step. It heeds one limit, and counts lengths in coarse steps so that their layers can be listed.
 */
final class AscentEvidence implements Payments {
  private static final int MOST_STEPS = 1024;
  private static final int FEWEST_STEPS = 32;
  // Finer steps than those that give this size gain little, and take long to list.
  private static final double LARGEST_ROUNDED_LAYERS = 1.5e6;
  // So many passes in a row may close less than this share of the gap.
  private static final int PATIENCE = 4;
  private static final double WORTHWHILE = 0.005;
  // Keeps a file within about 200 MB of text.
  private static final long MOST_ENTRIES = 30_000_000;
  private static final int BYTES_PER_ENTRY = 150;

  private final OpenCase only;
  private final double[] arrival = new double[1];
  private CoreProblem relaxed;
  private CutMultipliers paid;

  /** Stays on the flat graph if there is no limit, or if its layers would be too large. */
  AscentEvidence(ProofDraft draft, PathLimit limit, double largestLayers) {

    WholeProblem problem = draft.problem;
    // A half-built graph would be of no use, and its size is limited.
    WorkBudget endless = new WorkBudget(Long.MAX_VALUE / 2, () -> false);
    only = new OpenCase(draft, endless);
    relaxed = problem.flat();
    double common =
        Granularity.of(
            relaxed.arcCount(), arc -> limit.weight(arc) > limit.span ? 0 : limit.weight(arc));
    int fewest = limit.kind == PathLimit.Kind.HOPS ? MOST_STEPS : FEWEST_STEPS;
    for (int steps = MOST_STEPS; steps >= fewest && problem.core.limitsPaths(); steps /= 2) {
      double step =
          limit.kind == PathLimit.Kind.HOPS
              ? 1
              : common * Math.max(1, Math.ceil(limit.span / steps / common));
      CoreProblem inSteps = problem.relaxed(limit.kind, step, PathLimit.Kind.HOPS);
      Layering layering = new Layering(Subproblem.of(Layering.flat(inSteps, endless)));
      if (layering.fullSize()
          <= (step == common ? largestLayers : Math.min(largestLayers, LARGEST_ROUNDED_LAYERS))) {
        Subproblem layered = layering.full();
        only.moveTo(
            layered,
            (kind, vertex) ->
                kind == limit.kind ? step * layered.graph.copies.depth(0, vertex) : 0);
        relaxed = problem.relaxed(limit.kind, step, limit.kind);
        break;
      }
    }
    paid = new CutMultipliers(only.subproblem.graph.copies, 1);
  }

  /** Ascends for as long as that pays. The solve supplies the tree and the clock. */
  void run(Solve whole) {
    Incumbent incumbent =
        new Incumbent(relaxed, () -> false, () -> Double.POSITIVE_INFINITY, news -> {});
    incumbent.offer(whole.incumbent().parents());
    long bytes = whole.allowance().bytes();
    long mostEntries = Math.min(MOST_ENTRIES, bytes / BYTES_PER_ENTRY);
    WorkBudget work = whole.work().part(Long.MAX_VALUE, () -> paid.size() > mostEntries);
    Solve solve =
        new Solve(
            incumbent,
            work,
            whole.random(),
            whole.nanosLeft(),
            whole.allowance(),
            whole.thresholds());
    NearArcs near = new NearArcs(relaxed, solve.thresholds().nearArcs(), work::charge);
    BoundSearch bounds = new BoundSearch(near, solve, bytes / 4);
    bounds.reportTo(this);
    bounds.ascendFlat();
    CutMultipliers best = inObjective(bounds.rate());
    for (int idle = 0; idle < PATIENCE && !solve.isOver() && !incumbent.isProven(); ) {
      double gap = incumbent.objective() - incumbent.bound();
      double gain = bounds.improve();
      best = gain > 0 ? inObjective(bounds.rate()) : best;
      idle = gain > WORTHWHILE * gap ? 0 : idle + 1;
    }
    only.bound(best, false);
  }

  private CutMultipliers inObjective(double rate) {
    CutMultipliers copy = paid.times(1 / rate);
    copy.costWeight = 1 / rate;
    return copy;
  }

  @Override
  public void add(int target, int node, double depth, double cost) {
    Copies copies = only.subproblem.graph.copies;
    if (node == target) {
      paid.addToTarget(target, cost);
    } else if (cost > 0) {
      arrival[0] = depth;
      int deepest = copies.at(node, arrival);
      if (deepest != CoreProblem.NONE) {
        paid.add(target, copies.first[node], deepest + 1, cost);
      }
    }
  }

  @Override
  public void keep(double share) {
    paid = paid.times(share);
  }
}
