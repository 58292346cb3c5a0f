package io.github.hopt.problem.internal.design;

import io.github.hopt.internal.collect.Groups;
import io.github.hopt.internal.collect.IntList;
import io.github.hopt.problem.Breach;
import io.github.hopt.problem.Design;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Limit;
import io.github.hopt.problem.Tree;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Gives each tree of a forest its root. Where that is open, it looks for the cheapest under which
 * the tree keeps the rules. A path that is too long, or a load that is too high, stays so unless
 * the root moves towards it. So a trial at the centroid of the candidates rules out half of them.
 */
final class RootChoice {
  private static final Set<String> MOVING_WITH_THE_ROOT =
      Set.of(
          Limit.HOPS.name(),
          Limit.MAX_LENGTH.name(),
          Limit.MIN_AVAILABILITY.name(),
          Limit.CAPACITY.name(),
          "relay",
          "link");

  private final Instance instance;
  private final List<DrawnUpLinks.Entry> forest;
  private final Groups ends;
  private final List<Piece> pieces = new ArrayList<>();
  private final int[] parents;
  private final int[] links;
  // By node, the root's child above it; and the number of candidates at it and below.
  private final int[] branches;
  private final int[] below;

  /** One tree of the forest. */
  private static final class Piece {
    /** Each after its parent. */
    int[] nodes = new int[0];

    /** The nodes that may yet be a better root, the cheapest first. */
    final List<Integer> candidates = new ArrayList<>();

    final Set<Integer> tried = new HashSet<>();
    boolean hasRoot;
    int best;
    int fewestBreaches = Integer.MAX_VALUE;
  }

  /** The stated roots count where they may be roots. */
  RootChoice(Instance instance, List<DrawnUpLinks.Entry> forest, List<Integer> stated) {
    this.instance = instance;
    this.forest = forest;
    int nodeCount = instance.graph().nodeCount();
    ends = Groups.of(2 * forest.size(), this::node, nodeCount);
    parents = new int[nodeCount];
    links = new int[nodeCount];
    branches = new int[nodeCount];
    below = new int[nodeCount];
    BitSet seen = new BitSet();
    List<Integer> fixed =
        Stream.concat(instance.roots().stream(), stated.stream().filter(instance::mayBeRoot))
            .toList();
    fixed.forEach(root -> addPiece(root, true, seen));
    IntStream.range(0, nodeCount).forEach(node -> addPiece(node, false, seen));
    if (instance.hasAnyRoot() || instance.limitsDiameter()) {
      keepOneTree();
    }
  }

  private void addPiece(int node, boolean asRoot, BitSet seen) {
    if (seen.get(node)) {
      return;
    }
    Piece piece = new Piece();
    hang(piece, node);
    IntStream.of(piece.nodes).forEach(seen::set);
    piece.best = node;
    piece.hasRoot = asRoot;
    if (!asRoot && (piece.nodes.length > 1 || instance.isTerminal(node))) {
      IntStream.of(piece.nodes)
          .filter(instance::mayBeRoot)
          .boxed()
          .sorted(Comparator.comparingDouble(instance::rootCost))
          .forEach(piece.candidates::add);
      piece.hasRoot = !piece.candidates.isEmpty();
    }
    if (piece.hasRoot) {
      pieces.add(piece);
    }
  }

  private void keepOneTree() {
    pieces.stream()
        .max(Comparator.comparingInt(piece -> piece.nodes.length))
        .ifPresent(largest -> pieces.retainAll(List.of(largest)));
  }

  /**
   * Under the cheapest sound roots. A tree without one gets the root tried with the fewest
   * breaches.
   */
  Design best() {
    while (pieces.stream().anyMatch(piece -> !piece.candidates.isEmpty())) {
      List<Piece> open = pieces.stream().filter(piece -> !piece.candidates.isEmpty()).toList();
      open.forEach(piece -> hang(piece, nextTrial(piece)));
      Design trial = design();
      int[] roots = trial.rootOfEach();
      Map<Integer, List<Integer>> places = new HashMap<>();
      for (Breach breach : trial.breaches()) {
        if (MOVING_WITH_THE_ROOT.contains(breach.rule()) && !instance.limitsDiameter()) {
          int node = breach.nodes().get(breach.nodes().size() - 1);
          if (!breach.rule().equals("link") || trial.isLinked(node)) {
            places.computeIfAbsent(roots[node], root -> new ArrayList<>()).add(node);
          }
        }
      }
      open.forEach(piece -> learn(piece, places.getOrDefault(piece.nodes[0], List.of())));
    }
    pieces.forEach(piece -> hang(piece, piece.best));
    return design();
  }

  /** The cheapest candidate comes first, so that there is a root to report in any case. */
  private int nextTrial(Piece piece) {
    IntStream.of(piece.nodes).forEach(node -> below[node] = 0);
    piece.candidates.forEach(node -> below[node] = 1);
    for (int k = piece.nodes.length - 1; k > 0 && !piece.tried.isEmpty(); k--) {
      int node = piece.nodes[k];
      if (2 * below[node] > piece.candidates.size()) {
        return piece.tried.contains(node) ? piece.candidates.get(0) : node;
      }
      below[parents[node]] += below[node];
    }
    return piece.candidates.get(0);
  }

  private void learn(Piece piece, List<Integer> breached) {
    int root = piece.nodes[0];
    piece.tried.add(root);
    piece.candidates.removeIf(node -> node == root);
    if (instance.mayBeRoot(root)
        && (breached.size() < piece.fewestBreaches
            || (breached.size() == piece.fewestBreaches
                && instance.rootCost(root) < instance.rootCost(piece.best)))) {
      piece.best = root;
      piece.fewestBreaches = breached.size();
    }
    if (piece.fewestBreaches == 0) {
      piece.candidates.removeIf(node -> instance.rootCost(node) >= instance.rootCost(piece.best));
    }
    breached.stream()
        .filter(node -> node != root)
        .map(node -> branches[node])
        .distinct()
        .forEach(branch -> piece.candidates.removeIf(node -> branches[node] != branch));
  }

  private void hang(Piece piece, int root) {
    IntList walk = new IntList();
    walk.add(root);
    parents[root] = Tree.NONE;
    links[root] = -1;
    for (int next = 0; next < walk.size(); next++) {
      int parent = walk.get(next);
      for (int k = ends.first()[parent]; k < ends.first()[parent + 1]; k++) {
        int end = ends.members()[k];
        int child = node(end ^ 1);
        if (child != parents[parent]) {
          parents[child] = parent;
          links[child] = link(forest.get(end / 2), parent, child);
          branches[child] = parent == root ? child : branches[parent];
          walk.add(child);
        }
      }
    }
    piece.nodes = walk.toArray();
  }

  /** A one-way link that leads the wrong way gives way to its opposite, if there is one. */
  private int link(DrawnUpLinks.Entry entry, int parent, int child) {
    Graph graph = instance.graph();
    boolean against =
        entry.link() >= 0
            && graph.links().isOneWay(entry.link())
            && graph.links().first(entry.link()) == child;
    return against && graph.link(parent, child) >= 0 ? graph.link(parent, child) : entry.link();
  }

  private int node(int end) {
    return end % 2 == 0 ? forest.get(end / 2).first() : forest.get(end / 2).second();
  }

  private Design design() {
    return new Design(
        instance, parents, links, pieces.stream().map(piece -> piece.nodes[0]).toList());
  }
}
