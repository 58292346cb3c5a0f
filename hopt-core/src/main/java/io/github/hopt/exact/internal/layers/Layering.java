package io.github.hopt.exact.internal.layers;

import static io.github.hopt.exact.internal.model.CoreProblem.NONE;

import io.github.hopt.exact.internal.model.CoreProblem;
import io.github.hopt.exact.internal.model.PathLimit;
import io.github.hopt.exact.internal.state.WorkBudget;
import io.github.hopt.internal.collect.DoubleList;
import io.github.hopt.internal.collect.Groups;
import io.github.hopt.internal.collect.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.PriorityQueue;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Builds layered graphs of what is left of a flat one. An arc leads to the deepest copy of its head
 * that is no deeper than its arrival. With a copy for every possible depth the limits on paths
 * disappear. With fewer the graph is a relaxation, which grows where the LP makes use of that
 * (Ruthmair and Raidl 2011).
 */
public final class Layering {
  // An arc with less flow says little of the paths that the LP wants.
  private static final double USED = 0.02;

  // Paths of a fractional solution multiply, so only the fullest few are followed past a vertex.
  private static final int PATHS_PER_VERTEX = 2;

  // Among more roots, looking at each one's arcs would take longer than it saves.
  private static final int MOST_SHORTCUTS = 20;

  private final CoreProblem problem;
  private final PathLimit[] limits;
  private final List<NavigableSet<double[]>> added = new ArrayList<>();
  private Subproblem flat;
  private double[][] shallowest = new double[0][];
  private double[][] deepest = new double[0][];

  /** Starts with one copy of each node, at its least depths. */
  public Layering(Subproblem flat) {
    problem = flat.graph.problem;
    limits = problem.pathLimits().toArray(PathLimit[]::new);
    IntStream.range(0, problem.nodeCount())
        .forEach(node -> added.add(new TreeSet<>(Arrays::compare)));
    this.flat = flat;
    measure();
  }

  /** One copy a node. An arc is left out where a given root's own arc to its head is no worse. */
  public static SearchGraph flat(CoreProblem problem, WorkBudget work) {
    // The root, and the nodes that hang on it in every tree.
    int[] tops =
        IntStream.range(0, problem.nodeCount())
            .filter(
                node ->
                    node == problem.root()
                        || (problem.isRequired(node)
                            && problem.firstInto(node + 1) == problem.firstInto(node) + 1
                            && problem.tail(problem.firstInto(node)) == problem.root()
                            && problem.mayBeRoot(node)))
            .toArray();
    IntList kept = new IntList();
    for (int node = 0; node < problem.nodeCount(); node++) {
      work.chargeOrAbort(problem.firstInto(node + 1) - problem.firstInto(node));
      int direct = cheapestShortcut(problem, node, tops);
      for (int arc = problem.firstInto(node); arc < problem.firstInto(node + 1); arc++) {
        if (direct == NONE || arc == direct || !isNoWorse(problem, direct, arc)) {
          kept.add(arc);
        }
      }
    }
    int[] arcs = kept.toArray();
    int[] identity = IntStream.rangeClosed(0, problem.nodeCount()).toArray();
    Copies copies =
        new Copies(identity, Arrays.copyOf(identity, problem.nodeCount()), new double[0][]);
    return new SearchGraph(
        problem,
        work,
        copies,
        Arrays.stream(arcs).map(problem::tail).toArray(),
        Arrays.stream(arcs).map(problem::head).toArray(),
        arcs);
  }

  private static int cheapestShortcut(CoreProblem problem, int node, int[] tops) {
    int best = NONE;
    for (int k = 0; k < tops.length && k < MOST_SHORTCUTS; k++) {
      int arc = problem.arc(tops[k], node);
      if (arc >= 0
          && (best == NONE || problem.cost(arc) < problem.cost(best))
          && problem.sideLimits().stream().allMatch(limit -> limit.allowsShortcut(problem, arc))) {
        best = arc;
      }
    }
    return best;
  }

  /** It runs for every arc of every centre, where a stream took a tenth of the time. */
  private static boolean isNoWorse(CoreProblem problem, int direct, int arc) {
    boolean noWorse = problem.cost(direct) <= problem.cost(arc);
    for (int k = 0; noWorse && k < problem.pathLimits().size(); k++) {
      PathLimit limit = problem.pathLimits().get(k);
      double[] depths = limit.shallowest();
      noWorse =
          depths[problem.tail(direct)] + limit.weight(direct)
              <= depths[problem.tail(arc)] + limit.weight(arc);
    }
    return noWorse;
  }

  private void measure() {
    double[][] weights = Arrays.stream(limits).map(flat::weights).toArray(double[][]::new);
    shallowest = new double[limits.length][];
    deepest = new double[limits.length][];
    Arrays.setAll(shallowest, k -> flat.shallowest(limits[k], weights[k]));
    Arrays.setAll(deepest, k -> flat.deepest(limits[k], weights[k]));
    Arrays.stream(deepest).forEach(depths -> depths[problem.root()] = 0);
  }

  /**
   * The most arcs of the {@link #full} graph, plus two for each vertex; infinite unless hops are
   * the only limit on paths.
   */
  public double fullSize() {
    if (limits.length > 1 || limits[0].kind != PathLimit.Kind.HOPS) {
      return Double.POSITIVE_INFINITY;
    }
    int[] firstIn = flat.graph.firstIn;
    return IntStream.range(0, problem.nodeCount())
        .mapToDouble(node -> (2.0 + firstIn[node + 1] - firstIn[node]) * levels(node))
        .sum();
  }

  private int levels(int node) {
    return (int) Math.max(0, Math.min(deepest[0][node], limits[0].span) - shallowest[0][node] + 1);
  }

  /**
   * A copy of each node for each number of hops. An arc into depth h is left out when a whole path
   * of at most h links from the root to its head is cheaper: no optimal tree would prefer it.
   */
  public Subproblem full() {
    Copies copies =
        copies(
            node ->
                IntStream.range(0, levels(node))
                    .mapToObj(level -> new double[] {shallowest[0][node] + level}));
    return graph(copies, problem.ignoresShape() ? cheapestPaths(copies) : new double[0]);
  }

  /** The copies so far. */
  public Subproblem partial() {
    return graph(
        copies(
            node -> {
              double[] least =
                  Arrays.stream(shallowest).mapToDouble(depths -> depths[node]).toArray();
              NavigableSet<double[]> own = added.get(node);
              own.add(least);
              own.removeIf(
                  depths ->
                      !fits(node, depths)
                          || IntStream.range(0, least.length).anyMatch(k -> depths[k] < least[k]));
              return own.stream();
            }),
        new double[0]);
  }

  /** Keeps only the arcs of which a layered graph has a copy left. */
  public void restrictTo(Subproblem layered) {
    BitSet left = new BitSet();
    layered.arcs.stream().forEach(arc -> left.set(layered.graph.origin[arc]));
    Subproblem smaller = Subproblem.of(flat.graph, layered.required);
    smaller.arcs.clear();
    flat.arcs.stream().filter(arc -> left.get(flat.graph.origin[arc])).forEach(smaller.arcs::set);
    flat = smaller.compacted();
    measure();
  }

  /**
   * Follows the flow from the root with its true depths, and adds those as copies where they make a
   * difference. Returns how many are new.
   */
  public int refine(SearchGraph graph, double[] flow) {
    record Walk(int vertex, double share, List<Double> depths) {}
    PriorityQueue<Walk> fullest =
        new PriorityQueue<>(Comparator.comparingDouble(walk -> -walk.share));
    fullest.add(new Walk(graph.root, 1, Collections.nCopies(limits.length, 0.0)));
    int[] visits = new int[graph.vertexCount()];
    int count = 0;
    while (!fullest.isEmpty()) {
      Walk walk = fullest.remove();
      double[] depths = walk.depths.stream().mapToDouble(depth -> depth).toArray();
      int node = graph.copies.node[walk.vertex];
      if (visits[walk.vertex]++ < PATHS_PER_VERTEX && fits(node, depths)) {
        count += added.get(node).add(depths) ? 1 : 0;
        for (int k = graph.firstOut[walk.vertex]; k < graph.firstOut[walk.vertex + 1]; k++) {
          int arc = graph.outArcs[k];
          if (flow[arc] > USED) {
            List<Double> next =
                IntStream.range(0, limits.length)
                    .mapToObj(at -> depths[at] + limits[at].weight(graph.origin[arc]))
                    .toList();
            fullest.add(new Walk(graph.head[arc], Math.min(walk.share, flow[arc]), next));
          }
        }
      }
    }
    return count;
  }

  private boolean fits(int node, double[] depths) {
    for (int k = 0; k < depths.length; k++) {
      if (depths[k] > deepest[k][node] || Double.isInfinite(depths[k])) {
        return false;
      }
    }
    return true;
  }

  private Copies copies(IntFunction<Stream<double[]>> depthsOfNode) {
    int[] first = new int[problem.nodeCount() + 1];
    IntList nodes = new IntList();
    List<DoubleList> depths = Stream.generate(DoubleList::new).limit(limits.length).toList();
    for (int node = 0; node < problem.nodeCount(); node++) {
      for (double[] own : depthsOfNode.apply(node).toList()) {
        nodes.add(node);
        IntStream.range(0, own.length).forEach(k -> depths.get(k).add(own[k]));
      }
      first[node + 1] = nodes.size();
      flat.graph.work.chargeOrAbort(50L * (1 + first[node + 1] - first[node]));
    }
    return new Copies(
        first, nodes.toArray(), depths.stream().map(DoubleList::toArray).toArray(double[][]::new));
  }

  /**
   * An arc is left out if it costs more than its head's entry in {@code highestCosts}, if it has
   * one.
   */
  private Subproblem graph(Copies copies, double[] highestCosts) {
    SearchGraph from = flat.graph;
    IntList tails = new IntList();
    IntList heads = new IntList();
    IntList origins = new IntList();
    double[] arrival = new double[limits.length];
    for (int arc = 0; arc < from.arcCount(); arc++) {
      int u = from.tail[arc];
      from.work.chargeOrAbort(10L * (1 + copies.first[u + 1] - copies.first[u]));
      for (int tail = copies.first[u]; tail < copies.first[u + 1]; tail++) {
        for (int k = 0; k < limits.length; k++) {
          arrival[k] = copies.depths[k][tail] + limits[k].weight(from.origin[arc]);
        }
        int head = fits(from.head[arc], arrival) ? copies.at(from.head[arc], arrival) : NONE;
        if (head >= 0 && (highestCosts.length == 0 || from.cost[arc] <= highestCosts[head])) {
          tails.add(tail);
          heads.add(head);
          origins.add(from.origin[arc]);
        }
      }
    }
    int[] order = Groups.of(heads.size(), heads::get, copies.node.length).members();
    return Subproblem.of(
        new SearchGraph(
            problem,
            from.work,
            copies,
            SearchGraph.picked(tails.toArray(), order),
            SearchGraph.picked(heads.toArray(), order),
            SearchGraph.picked(origins.toArray(), order)),
        flat.required);
  }

  /** For each copy, the cheapest path from the root with no more links than its depth. */
  private double[] cheapestPaths(Copies copies) {
    SearchGraph graph = flat.graph;
    double[] byVertex = new double[copies.node.length];
    Arrays.fill(byVertex, Double.POSITIVE_INFINITY);
    byVertex[copies.first[graph.root]] = 0;
    int levels = (int) Arrays.stream(copies.depths[0]).max().orElse(0);
    for (int vertex :
        Groups.of(byVertex.length, copy -> (int) copies.depths[0][copy], levels + 1).members()) {
      int v = copies.node[vertex];
      graph.work.chargeOrAbort(4L * (graph.firstIn[v + 1] - graph.firstIn[v]));
      double cheapest = byVertex[Math.max(copies.first[v], vertex - 1)];
      for (int arc = graph.firstIn[v]; arc < graph.firstIn[v + 1]; arc++) {
        int u = graph.tail[arc];
        double level =
            copies.depths[0][vertex] - limits[0].weight(graph.origin[arc]) - shallowest[0][u];
        if (level >= 0 && copies.first[u] < copies.first[u + 1]) {
          double path =
              byVertex[Math.min(copies.first[u + 1] - 1, copies.first[u] + (int) level)]
                  + graph.cost[arc];
          cheapest = path < cheapest ? path : cheapest;
        }
      }
      byVertex[vertex] = cheapest;
    }
    return byVertex;
  }
}
