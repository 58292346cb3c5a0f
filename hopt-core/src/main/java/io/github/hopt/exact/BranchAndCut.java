package io.github.hopt.exact;

import io.github.hopt.exact.Relaxation.Solution;
import java.util.Comparator;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** The search tree: best bound first, with dives. Complete on the flat and the layered graph. */
final class BranchAndCut {
  private static final int SIMPLEX_CUTS = 600;
  private static final double DIVE = 0.3;
  private static final int ROOT_WINDOW = 8, WINDOW = 2;
  private static final double ROOT_WORTHWHILE = 0.08, WORTHWHILE = 0.12;
  private static final int MOST_NODES_TO_RESTART = 500;
  // Bytes for the open nodes' working sets, and as many again for the nodes themselves.
  private static final long MEMORY = 200_000_000;

  /** A subproblem that waits, with its parent's bound and, while memory lasts, working set. */
  private record Node(
      Subproblem subproblem,
      double bound,
      Split split,
      boolean taken,
      @Nullable WorkingSet set,
      long number) {}

  private final Incumbent incumbent;
  private final Heuristics heuristics;
  private final Relaxation relaxation;
  private final Branching branching = new Branching();
  private final PriorityQueue<Node> open =
      new PriorityQueue<>(
          Comparator.comparingDouble(Node::bound).thenComparingLong(node -> -node.number()));
  private final java.util.ArrayDeque<Node> overflow = new java.util.ArrayDeque<>();
  private Subproblem root;
  private WorkingSet set;
  private long nodeCount;
  private boolean metDeepTree;
  private long patience;

  BranchAndCut(Subproblem root, Ascents ascents, Incumbent incumbent, Heuristics heuristics) {
    this.root = root;
    this.incumbent = incumbent;
    this.heuristics = heuristics;
    relaxation = new Relaxation(root.graph, ascents.costWeight(), incumbent, heuristics);
    set = ascents.startingSet(root, relaxation.nearlyFree());
  }

  /**
   * Searches until the solve is over. On the flat graph it also gives up once it has met a tree
   * that is too deep and done more work than {@code flatPatience}. Returns what may hold better
   * trees.
   */
  Subproblem run(long flatPatience) {
    patience = flatPatience;
    heuristics.resetPace();
    while (goesOn()) {
      shrinkRoot();
      searchTree();
    }
    return root.compacted();
  }

  private boolean goesOn() {
    return !incumbent.isOver()
        && !(metDeepTree && !root.graph.copies.layered && relaxation.work() > patience);
  }

  /** Raises the root's bound by gradient steps, and moves to a smaller graph as arcs are fixed. */
  private void shrinkRoot() {
    Progress progress = new Progress(ROOT_WINDOW, ROOT_WORTHWHILE);
    boolean shrinking = true;
    while (shrinking && !incumbent.isOver()) {
      set.hasBasis = false;
      int fewArcs = root.graph.arcCount() / 2;
      relaxation.solve(root, set, progress, incumbent::raiseBound, fewArcs);
      shrinking = root.arcs.cardinality() < fewArcs;
      Subproblem smaller = root.compacted();
      set = set.compacted(root.arcs, smaller.graph);
      root = smaller;
    }
  }

  /** Returns when the tree is exhausted, or when a better tree makes a fresh start worthwhile. */
  private void searchTree() {
    if (!goesOn()) {
      return;
    }
    open.clear();
    overflow.clear();
    chooseMethod();
    Solution top =
        relaxation.solve(
            root,
            set,
            set.hasBasis ? new Progress(ROOT_WINDOW, ROOT_WORTHWHILE) : new Progress(1, 1),
            incumbent::raiseBound,
            1);
    WorkingSet rootSet = set.copy();
    int arcsAtStart = root.arcs.cardinality();
    long nodesAtStart = nodeCount;
    double cutoff = incumbent.cutoff();
    Node next = branch(root, top, top.bound);
    while (next != null && goesOn()) {
      next = pickNext(process(next));
      if (incumbent.cutoff() < cutoff) {
        cutoff = incumbent.cutoff();
        top.dual.tighten(root, cutoff);
        if (next != null
            && 2 * root.arcs.cardinality() < arcsAtStart
            && nodeCount - nodesAtStart < MOST_NODES_TO_RESTART) {
          set = rootSet;
          return;
        }
      }
    }
    // A node that the clock cut short also ends without children, and proves nothing.
    if (next == null && !incumbent.isOver()) {
      incumbent.raiseBound(Double.POSITIVE_INFINITY);
    }
  }

  /** Bounds the node, and returns the child to dive into, if it has children. */
  private @Nullable Node process(Node node) {
    if (node.bound() > incumbent.cutoff()) {
      return null;
    }
    Subproblem subproblem = node.subproblem();
    subproblem.arcs.and(root.arcs);
    subproblem.required.or(root.required);
    subproblem.removeUnreachable();
    set = node.set() == null ? set : node.set();
    chooseMethod();
    Solution solution =
        relaxation.solve(subproblem, set, new Progress(WINDOW, WORTHWHILE), bound -> {}, 0);
    branching.record(
        root.graph,
        node.split(),
        node.taken(),
        Math.min(solution.bound, incumbent.loss()) - node.bound());
    return branch(subproblem, solution, Math.max(solution.bound, node.bound()));
  }

  private void chooseMethod() {
    if (!set.hasBasis && set.bindingCuts() <= SIMPLEX_CUTS) {
      set.resetBasis();
    }
  }

  private @Nullable Node branch(Subproblem subproblem, Solution solution, double bound) {
    if (bound > incumbent.cutoff() || incumbent.isOver()) {
      return null;
    }
    Split split = branching.choose(subproblem, solution, incumbent);
    if (split == null && !set.hasBasis) {
      // Nothing to split on and still no proof: that takes the simplex method's precision.
      set.resetBasis();
      Solution precise =
          relaxation.solve(
              subproblem, set, new Progress(ROOT_WINDOW, ROOT_WORTHWHILE), ignored -> {}, 0);
      return branch(subproblem, precise, Math.max(bound, precise.bound));
    }
    if (split == null) {
      heuristics.followPrimal(subproblem, solution.flow);
      int[] parents = Trees.of(root.graph, solution.flow);
      metDeepTree |= Trees.height(root.graph.instance, parents) > root.graph.instance.hops();
      split = Branching.anyChoice(subproblem, solution.flow, parents);
    }
    if (split == null) {
      double[] forced = new double[root.graph.arcCount()];
      subproblem.arcs.stream().forEach(arc -> forced[arc] = 1);
      incumbent.offer(Trees.of(root.graph, forced));
      return null;
    }
    boolean taken = split.share() > 0.3;
    WorkingSet saved = 50L * set.size() * open.size() < MEMORY ? set.copy() : null;
    Node sibling =
        new Node(split.child(subproblem, !taken), bound, split, !taken, saved, nodeCount++);
    if (isCrowded()) {
      overflow.push(sibling);
    } else {
      open.add(sibling);
    }
    return new Node(split.child(subproblem, taken), bound, split, taken, null, nodeCount++);
  }

  /** With too many open nodes the search goes depth first, which needs no more memory. */
  private boolean isCrowded() {
    return (200 + (root.graph.arcCount() + root.graph.nodeCount()) / 8L) * open.size() > MEMORY;
  }

  private @Nullable Node pickNext(@Nullable Node child) {
    if (incumbent.isOver()) {
      return null;
    }
    double lowest = open.isEmpty() ? Double.POSITIVE_INFINITY : open.element().bound();
    Node next = child;
    if (child != null
        && !isCrowded()
        && child.bound() > lowest + DIVE * (incumbent.cutoff() - lowest)) {
      open.add(
          new Node(
              child.subproblem(),
              child.bound(),
              child.split(),
              child.taken(),
              50L * set.size() * open.size() < MEMORY ? set.copy() : null,
              child.number()));
      next = null;
    }
    next = next != null ? next : overflow.isEmpty() ? open.poll() : overflow.pop();
    if (next != null && overflow.isEmpty()) {
      incumbent.raiseBound(Math.min(lowest, next.bound()));
    }
    return next;
  }
}
