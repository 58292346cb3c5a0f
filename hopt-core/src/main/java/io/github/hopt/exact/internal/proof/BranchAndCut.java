package io.github.hopt.exact.internal.proof;

import static io.github.hopt.exact.internal.model.CoreProblem.NONE;

import io.github.hopt.exact.internal.ascent.Ascents;
import io.github.hopt.exact.internal.cuts.CutRelaxation;
import io.github.hopt.exact.internal.cuts.CutRelaxation.NodeBound;
import io.github.hopt.exact.internal.cuts.RoundHistory;
import io.github.hopt.exact.internal.cuts.WorkingSet;
import io.github.hopt.exact.internal.heuristic.GuidedTrees;
import io.github.hopt.exact.internal.layers.Layering;
import io.github.hopt.exact.internal.layers.SearchGraph;
import io.github.hopt.exact.internal.layers.Subproblem;
import io.github.hopt.exact.internal.model.Trees;
import io.github.hopt.exact.internal.proof.OpenNodes.Node;
import io.github.hopt.exact.internal.state.Incumbent;
import io.github.hopt.exact.internal.state.WorkBudget;
import org.jspecify.annotations.Nullable;

/** The search tree: best bound first, with dives. Complete on every graph, whatever its layers. */
public final class BranchAndCut {

  private final Incumbent incumbent;
  private final GuidedTrees trees;
  private final CutRelaxation relaxation;
  private final Branching branching = new Branching();
  private final WorkBudget work;
  private final boolean hadTree;
  private long patience = Long.MAX_VALUE;
  private double[] rootFlow = new double[0];
  private SearchGraph rootGraph;
  private final double firstMagnitude;
  private Subproblem root;
  private WorkingSet set;
  private boolean metDeepTree;

  public BranchAndCut(Subproblem root, Ascents ascents, Incumbent incumbent, GuidedTrees trees) {
    this.root = root;
    this.incumbent = incumbent;
    this.trees = trees;
    work = root.graph.work;
    rootGraph = root.graph;
    hadTree = incumbent.snapshot().hasTree();
    firstMagnitude = incumbent.magnitude();
    relaxation = new CutRelaxation(root.graph, ascents.costWeight(), incumbent, trees);
    set = WorkingSet.fromAscent(ascents, root, relaxation.nearlyFree());
  }

  /**
   * Searches until the solve is over or it gives up, as it does once it has met a tree that is too
   * deep and has done so much work. Returns what may still hold better trees.
   */
  public Subproblem run(long workWithDeepTrees) {
    patience = workWithDeepTrees;
    while (goesOn()) {
      boundRoot();
      if (goesOn()) {
        searchTree();
      }
    }
    return root;
  }

  /** Lets the layers grow where the last LP of the root has made use of their gaps. */
  int refine(Layering layering) {
    return layering.refine(rootGraph, rootFlow);
  }

  /** Starts with the side rows that another search has found. */
  void learnFrom(BranchAndCut other) {
    set.addSideRowsOf(other.set);
  }

  /**
   * Whether the objective has become so much smaller that a search scaled for the old one gives up.
   */
  boolean isOutgrown() {
    return incumbent.magnitude() < ProofTuning.COLLAPSE * firstMagnitude
        || hadTree != incumbent.snapshot().hasTree();
  }

  private boolean goesOn() {
    return !work.isSpent() && !isOutgrown() && !(metDeepTree && relaxation.work() > patience);
  }

  /** Raises the root's bound by gradient steps, and moves to a smaller graph as arcs are fixed. */
  Subproblem boundRoot() {
    trees.resetPace();
    RoundHistory history = RoundHistory.patient(incumbent.problem());
    set.hasBasis = false;
    boolean shrinking = true;
    while (shrinking) {
      int fewArcs = root.graph.arcCount() / 2;
      rootFlow = relaxation.solve(root, set, history, incumbent::raiseBound, fewArcs).flow;
      rootGraph = root.graph;
      if (work.isSpent()) {
        return root;
      }
      shrinking = root.arcs.cardinality() < fewArcs;
      Subproblem smaller = root.compacted();
      set = set.compacted(root.arcs, smaller.graph);
      root = smaller;
    }
    return root;
  }

  /** Returns when the tree is exhausted, or when a better tree makes a fresh start worthwhile. */
  private void searchTree() {
    OpenNodes open = new OpenNodes(root.graph);
    chooseMethod();
    NodeBound top =
        relaxation.solve(
            root,
            set,
            set.hasBasis ? RoundHistory.patient(incumbent.problem()) : RoundHistory.brief(),
            incumbent::raiseBound,
            0);
    rootFlow = top.flow;
    rootGraph = root.graph;
    WorkingSet rootSet = set.copy();
    int arcsAtStart = root.arcs.cardinality();
    double cutoff = incumbent.cutoff();
    Node next = branch(root, top, top.bound, open);
    while (next != null && goesOn()) {
      incumbent.raiseBound(Math.min(next.bound(), open.lowestBound()));
      next = pickNext(process(next, open), open);
      if (incumbent.cutoff() < cutoff) {
        cutoff = incumbent.cutoff();
        top.dual.tighten(root, cutoff);
        if (next != null
            && 2 * root.arcs.cardinality() < arcsAtStart
            && open.added() < ProofTuning.MOST_NODES_TO_RESTART) {
          set = rootSet;
          return;
        }
      }
    }
    // A node that the clock cut short also ends without children, and proves nothing.
    if (next == null && !work.isSpent()) {
      incumbent.raiseBound(Double.POSITIVE_INFINITY);
    }
  }

  /** Bounds the node, and returns the child to dive into, if it has children. */
  private @Nullable Node process(Node node, OpenNodes open) {
    if (node.bound() > incumbent.cutoff()) {
      return null;
    }
    Subproblem subproblem = node.subproblem();
    subproblem.arcs.and(root.arcs);
    subproblem.required.or(root.required);
    subproblem.removeUnreachable();
    chooseMethod();
    NodeBound solution = relaxation.solve(subproblem, set, RoundHistory.brief());
    branching.record(
        root.graph,
        node.split(),
        node.taken(),
        Math.min(solution.bound, Math.min(incumbent.objectiveToBeat(), 2 * incumbent.magnitude()))
            - node.bound());
    return branch(subproblem, solution, Math.max(solution.bound, node.bound()), open);
  }

  private void chooseMethod() {
    if (!set.hasBasis && set.bindingCuts() <= ProofTuning.SIMPLEX_CUTS) {
      set.resetBasis();
    }
  }

  /** Queues one child and returns the other; null if the subproblem is settled. */
  private @Nullable Node branch(
      Subproblem subproblem, NodeBound solution, double bound, OpenNodes open) {
    if (bound > incumbent.cutoff() || work.isSpent()) {
      return null;
    }
    Split split = branching.choose(subproblem, solution, incumbent);
    if (split == null && !set.hasBasis) {
      // Nothing to split on and still no proof: that takes the simplex method's precision.
      set.resetBasis();
      NodeBound precise =
          relaxation.solve(subproblem, set, RoundHistory.patient(incumbent.problem()));
      return branch(subproblem, precise, Math.max(bound, precise.bound), open);
    }
    if (split == null) {
      split = splitWholeFlow(subproblem, solution.flow);
    }
    if (split == null) {
      return null;
    }
    boolean taken = split.share() > ProofTuning.LIKELY_TAKEN;
    open.add(new Node(split.child(subproblem, !taken), bound, split, !taken), set);
    return new Node(split.child(subproblem, taken), bound, split, taken);
  }

  /** Null if the subproblem leaves no choice at all; its one tree is then offered. */
  private @Nullable Split splitWholeFlow(Subproblem subproblem, double[] flow) {
    SearchGraph graph = subproblem.graph;
    trees.followPrimal(subproblem, flow);
    int[] parents = graph.treeOf(flow);
    metDeepTree |= Trees.tooDeep(graph.problem, parents) != NONE;
    Split split = Branching.anyChoice(subproblem, flow, parents);
    if (split == null) {
      double[] forced = new double[graph.arcCount()];
      subproblem.arcs.stream().forEach(arc -> forced[arc] = 1);
      incumbent.offer(graph.treeOf(forced));
    }
    return split;
  }

  private @Nullable Node pickNext(@Nullable Node child, OpenNodes open) {
    if (child != null) {
      double lowest = open.lowestBound();
      if (open.isFull()
          || child.bound() <= lowest + ProofTuning.DIVE * (incumbent.cutoff() - lowest)) {
        return child;
      }
      open.add(child, set);
    }
    OpenNodes.Entry entry = open.poll();
    if (entry == null) {
      return null;
    }
    set = entry.set() == null ? set : entry.set();
    return entry.node();
  }
}
