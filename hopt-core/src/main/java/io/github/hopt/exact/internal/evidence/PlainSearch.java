package io.github.hopt.exact.internal.evidence;

import static java.util.Objects.requireNonNull;

import io.github.hopt.exact.internal.ascent.Ascents;
import io.github.hopt.exact.internal.ascent.DualBound;
import io.github.hopt.exact.internal.cuts.CutRelaxation;
import io.github.hopt.exact.internal.cuts.RoundHistory;
import io.github.hopt.exact.internal.cuts.WorkingSet;
import io.github.hopt.exact.internal.heuristic.GuidedTrees;
import io.github.hopt.exact.internal.layers.Copies;
import io.github.hopt.exact.internal.layers.Layering;
import io.github.hopt.exact.internal.layers.SearchGraph;
import io.github.hopt.exact.internal.layers.Subproblem;
import io.github.hopt.exact.internal.model.PathLimit;
import io.github.hopt.exact.internal.proof.Branching;
import io.github.hopt.exact.internal.proof.OpenNodes;
import io.github.hopt.exact.internal.proof.Split;
import io.github.hopt.exact.internal.state.Incumbent;
import io.github.hopt.exact.internal.state.Solve;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Ascents, the cut LP and branching, as in the solver's own search. It leaves out whatever the
 * checker has no rule for, and never starts afresh.
 */
final class PlainSearch {
  // The flat LP costs little where layers make the graph so many times larger.
  private static final double FLAT_LP_SHARE = 16;
  // About the work that layers would take for each unit of size. The flat search gets as much.
  private static final double FLAT_WORK_PER_UNIT = 15_000;
  private static final int SIMPLEX_CUTS = 600;
  // So many rounds of more layers come between two attempts at branching.
  private static final int REFINEMENTS = 6;
  // The weight that makes any excess over the budget decisive, times the budget and the scale.
  private static final double HEAVIEST_BUDGET = 1e14;

  private final ProofDraft draft;
  private final Solve solve;
  private final Incumbent incumbent;
  private final GuidedTrees trees;
  private final Ascents ascents;
  private final OpenCase root;

  PlainSearch(ProofDraft draft, Solve solve) {
    this.draft = draft;
    this.solve = solve;
    incumbent = solve.incumbent();
    trees = new GuidedTrees(solve);
    ascents = new Ascents(solve);
    root = new OpenCase(draft, solve.work());
  }

  /** Goes on until the draft is complete, or the solve is over. */
  void run(double largestLayers) {
    root.prune();
    root.bound(new CutMultipliers(root.subproblem.graph.copies, 0), false);
    boolean loose = ascend();
    if (isOver()) {
      return;
    }
    Layering layering = new Layering(root.subproblem);
    double size = layering.fullSize();
    if (!solve.problem().limitsPaths()) {
      new Search().atRoot().branch(Long.MAX_VALUE);
      return;
    }
    if (loose
        || (size <= largestLayers && size > FLAT_LP_SHARE * root.subproblem.graph.arcCount())) {
      new Search()
          .atRoot()
          .branch(
              loose
                  ? (long)
                      (FLAT_WORK_PER_UNIT
                          * Math.min(size, FLAT_LP_SHARE * root.subproblem.graph.arcCount()))
                  : 0);
      layering.restrictTo(root.subproblem);
    }
    if (layering.fullSize() <= largestLayers && !isOver()) {
      enter(layering.full());
      new Search().atRoot().branch(Long.MAX_VALUE);
      return;
    }
    long start = solve.work().spent();
    for (int round = 1; !isOver(); round++) {
      enter(layering.partial());
      Search search = new Search().atRoot();
      if (layering.refine(search.graph, search.flow) == 0 || round % REFINEMENTS == 0) {
        search.branch(solve.work().spent() - start);
      }
      layering.restrictTo(root.subproblem);
    }
  }

  private boolean isOver() {
    return draft.isComplete() || solve.isOver();
  }

  private void enter(Subproblem layered) {
    List<PathLimit.Kind> kinds =
        solve.problem().pathLimits().stream().map(limit -> limit.kind).toList();
    root.moveTo(layered, (kind, vertex) -> layered.graph.copies.depth(kinds.indexOf(kind), vertex));
    root.prune();
    ascend();
  }

  /** Ascends while that shrinks the graph. Returns whether the limits on paths seem not to bind. */
  private boolean ascend() {
    boolean loose = false;
    for (boolean pays = true; pays && !isOver(); ) {
      root.subproblem = root.subproblem.compacted();
      if (solve.problem().isBudgeted()) {
        ascents.best(root.subproblem);
      }
      CutMultipliers multipliers =
          new CutMultipliers(root.subproblem.graph.copies, ascents.costWeight());
      DualBound dual = ascents.recording(root.subproblem, multipliers::add);
      // The bound so far must not be lost if the time is up.
      root.bound(multipliers, false);
      loose = dual.freeArcsFitLimits(root.subproblem);
      int before = root.subproblem.arcs.cardinality();
      if (!isOver() && root.pays(dual, incumbent.cutoff())) {
        root.bound(multipliers, true);
        root.prune();
      }
      pays = root.subproblem.arcs.cardinality() < 0.9 * before;
    }
    return loose;
  }

  /** Branch and cut on one graph. */
  private final class Search {
    private final CutRelaxation relaxation =
        new CutRelaxation(root.subproblem.graph, ascents.costWeight(), incumbent, trees);
    private final Branching branching = new Branching();
    private WorkingSet set =
        WorkingSet.fromAscent(ascents, root.subproblem, relaxation.nearlyFree());
    private SearchGraph graph = root.subproblem.graph;
    private double[] flow = new double[graph.arcCount()];
    private @Nullable WorkingSet bestSet;
    private double bestBound;

    /** Raises the root's bound by gradient steps, and moves to a smaller graph as arcs go. */
    Search atRoot() {
      trees.resetPace();
      RoundHistory history = RoundHistory.patient(solve.problem());
      for (boolean shrinking = true; shrinking && !isOver(); ) {
        graph = root.subproblem.graph;
        flow = relax(root, history, graph.arcCount() / 2).flow;
        shrinking = root.subproblem.arcs.cardinality() < graph.arcCount() / 2;
        Subproblem smaller = root.subproblem.compacted();
        set = set.compacted(root.subproblem.arcs, smaller.graph);
        root.subproblem = smaller;
      }
      return this;
    }

    /** Lowest bound first, for so much work. */
    void branch(long work) {
      long start = solve.work().spent();
      OpenNodes open = new OpenNodes(root.subproblem.graph);
      IdentityHashMap<Subproblem, OpenCase> waiting = new IdentityHashMap<>();
      if (work > 0 && !isOver()) {
        process(root, null, open, waiting);
      }
      while (!waiting.isEmpty() && solve.work().spent() - start < work && !isOver()) {
        OpenNodes.Entry entry = requireNonNull(open.poll());
        set = Objects.requireNonNullElse(entry.set(), set);
        process(
            requireNonNull(waiting.remove(entry.node().subproblem())), entry.node(), open, waiting);
      }
    }

    private void process(
        OpenCase current,
        OpenNodes.@Nullable Node node,
        OpenNodes open,
        IdentityHashMap<Subproblem, OpenCase> waiting) {
      Subproblem subproblem = current.subproblem;
      current.prune();
      if (!set.hasBasis && set.bindingCuts() <= SIMPLEX_CUTS) {
        set.resetBasis();
      }
      CutRelaxation.NodeBound solution =
          relax(
              current,
              node == null && set.hasBasis
                  ? RoundHistory.patient(solve.problem())
                  : RoundHistory.brief(),
              0);
      if (node != null) {
        double reached =
            Math.min(
                solution.bound, Math.min(incumbent.objectiveToBeat(), 2 * incumbent.magnitude()));
        branching.record(subproblem.graph, node.split(), node.taken(), reached - node.bound());
      }
      Split split = current.isClosed() ? null : branching.choose(subproblem, solution, incumbent);
      if (split == null && !current.isClosed() && !set.hasBasis) {
        set.resetBasis();
        solution = relax(current, RoundHistory.patient(solve.problem()), 0);
        split = branching.choose(subproblem, solution, incumbent);
      }
      if (current.isClosed()) {
        return;
      }
      if (split == null) {
        split =
            Branching.anyChoice(subproblem, solution.flow, subproblem.graph.treeOf(solution.flow));
      }
      if (split == null) {
        closeForced(current);
        return;
      }
      double bound =
          Math.min(
              incumbent.cutoff(),
              node == null ? solution.bound : Math.max(solution.bound, node.bound()));
      List<OpenCase> cases = current.branch(split);
      for (int k = 0; k < cases.size(); k++) {
        waiting.put(cases.get(k).subproblem, cases.get(k));
        open.add(new OpenNodes.Node(cases.get(k).subproblem, bound, split, k == 0), set);
      }
    }

    /** No node has a choice: what is left is one tree, or too deep, too dear or in pieces. */
    private void closeForced(OpenCase current) {
      Subproblem subproblem = current.subproblem;
      double[] forced = new double[subproblem.graph.arcCount()];
      subproblem.arcs.stream().forEach(arc -> forced[arc] = 1);
      incumbent.offer(subproblem.graph.treeOf(forced));
      current.prune();
      Copies copies = subproblem.graph.copies;
      current.bound(new CutMultipliers(copies, 0), true);
      current.bound(new CutMultipliers(copies, 0), false);
      if (solve.problem().isBudgeted() && solve.problem().budget() > 0) {
        double heaviest = HEAVIEST_BUDGET / solve.problem().budget() / draft.scale.doubleValue();
        current.bound(new CutMultipliers(copies, heaviest), false);
      }
    }

    /** Notes the best round's bound, also if the time runs out, and excludes where that pays. */
    private CutRelaxation.NodeBound relax(OpenCase current, RoundHistory history, int fewArcs) {
      Copies copies = current.subproblem.graph.copies;
      bestSet = null;
      bestBound = Double.NEGATIVE_INFINITY;
      relaxation.fixBy(
          (subproblem, dual) -> {
            if (dual.value() > bestBound) {
              bestBound = dual.value();
              bestSet = set.copy();
            }
            if (current.pays(dual, incumbent.cutoff())) {
              current.bound(CutMultipliers.of(copies, set), true);
            }
          });
      try {
        CutRelaxation.NodeBound solution =
            relaxation.solve(current.subproblem, set, history, bound -> {}, fewArcs);
        bestSet = solution.dual.value() > bestBound ? set : bestSet;
        return solution;
      } finally {
        if (bestSet != null) {
          current.bound(CutMultipliers.of(copies, bestSet), false);
        }
      }
    }
  }
}
