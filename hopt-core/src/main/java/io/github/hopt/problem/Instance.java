package io.github.hopt.problem;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Objects;
import java.util.Optional;

/** One question to answer: a graph, a problem, a root and a hop limit. Immutable. */
public final class Instance {
  // Lets 0.1 + 0.2 fit a budget of 0.3, and nothing that a person would call too dear.
  private static final double BUDGET_ROUNDING = 1e-13;

  private final Problem problem;
  private final Graph graph;
  private final int root;
  private final int hops;
  private final BitSet terminals;
  private final double[] revenues;
  private final double budget;

  private Instance(
      Problem problem,
      Graph graph,
      int root,
      int hops,
      BitSet terminals,
      double[] revenues,
      double budget) {
    if (hops < 0) {
      throw new HoptException("The hop limit is " + hops + ". Give a whole number from 0 up.");
    }
    this.problem = problem;
    this.graph = graph;
    this.root = Objects.checkIndex(root, graph.nodeCount());
    this.hops = hops;
    this.terminals = terminals;
    this.revenues = revenues;
    this.budget = budget;
  }

  /** The HMSTP: every node is a terminal. */
  public static Instance spanning(Graph graph, int root, int hops) {
    BitSet all = new BitSet();
    all.set(0, graph.nodeCount());
    return minimizing(Problem.HMSTP, graph, root, hops, all);
  }

  /** The HSTP. The root is a terminal whether it is listed or not. */
  public static Instance steiner(Graph graph, int root, Collection<Integer> terminals, int hops) {
    BitSet required = new BitSet();
    terminals.forEach(node -> required.set(Objects.checkIndex(node, graph.nodeCount())));
    return minimizing(Problem.HSTP, graph, root, hops, required);
  }

  /** The STPRBH, with one revenue a node. */
  public static Instance budgeted(
      Graph graph, int root, double[] revenues, double budget, int hops) {
    if (revenues.length != graph.nodeCount()) {
      throw new HoptException(
          "There are %s revenues for %s nodes. Give one a node."
              .formatted(revenues.length, graph.nodeCount()));
    }
    for (int node = 0; node < revenues.length; node++) {
      if (!GraphBuilder.isAmount(revenues[node])) {
        throw GraphBuilder.notAnAmount("The revenue of " + graph.name(node), revenues[node]);
      }
    }
    if (!GraphBuilder.isAmount(budget)) {
      throw GraphBuilder.notAnAmount("The budget", budget);
    }
    return new Instance(Problem.STPRBH, graph, root, hops, new BitSet(), revenues.clone(), budget);
  }

  private static Instance minimizing(
      Problem problem, Graph graph, int root, int hops, BitSet terminals) {
    double[] noRevenues = new double[graph.nodeCount()];
    return new Instance(
        problem, graph, root, hops, terminals, noRevenues, Double.POSITIVE_INFINITY);
  }

  /** The same question with another hop limit. */
  public Instance withHops(int otherHops) {
    return new Instance(problem, graph, root, otherHops, terminals, revenues, budget);
  }

  /** Which of the three problems this is. */
  public Problem problem() {
    return problem;
  }

  /** The network. */
  public Graph graph() {
    return graph;
  }

  /** The node that depths are counted from. */
  public int root() {
    return root;
  }

  /** The hop limit H. */
  public int hops() {
    return hops;
  }

  /** Whether every tree must contain the node. In the STPRBH only the root must be there. */
  public boolean isTerminal(int node) {
    return node == root || terminals.get(node);
  }

  /** Whether the node is worth reaching for its own sake: it is a terminal or has a revenue. */
  public boolean isWanted(int node) {
    return isTerminal(node) || revenues[node] > 0;
  }

  /** The node's revenue; 0 outside the STPRBH. */
  public double revenue(int node) {
    return revenues[node];
  }

  /** The most that a tree may cost; infinite outside the STPRBH. */
  public double budget() {
    return budget;
  }

  /** The budget plus the little that sums of fractional costs may exceed it by through rounding. */
  public double spendable() {
    return budget + Math.min(budget * BUDGET_ROUNDING, 0.5);
  }

  /** The fewest links from the root to each node; {@link Integer#MAX_VALUE} if there is no path. */
  public int[] hopDistances() {
    int[] distances = new int[graph.nodeCount()];
    Arrays.fill(distances, Integer.MAX_VALUE);
    int[] queue = new int[graph.nodeCount()];
    int queued = 0;
    queue[queued++] = root;
    distances[root] = 0;
    for (int next = 0; next < queued; next++) {
      int u = queue[next];
      for (int arc = graph.firstArc(u); arc < graph.firstArc(u + 1); arc++) {
        int v = graph.head(arc);
        if (distances[v] == Integer.MAX_VALUE) {
          distances[v] = distances[u] + 1;
          queue[queued++] = v;
        }
      }
    }
    return distances;
  }

  /** Why no tree exists, naming the farthest terminal; empty if one does exist. */
  public Optional<String> infeasibility() {
    int[] distances = hopDistances();
    int farthest = root;
    for (int node = 0; node < distances.length; node++) {
      if (isTerminal(node) && distances[node] > distances[farthest]) {
        farthest = node;
      }
    }
    if (distances[farthest] == Integer.MAX_VALUE) {
      return Optional.of(
          "No path joins the terminal '%s' to the root '%s', so no hop limit would do."
              .formatted(graph.name(farthest), graph.name(root)));
    }
    if (distances[farthest] <= hops) {
      return Optional.empty();
    }
    return Optional.of(
        ("The terminal '%s' is out of reach of the root '%s' with H=%s."
                + " The smallest hop limit that would do is %s.")
            .formatted(graph.name(farthest), graph.name(root), hops, distances[farthest]));
  }
}
