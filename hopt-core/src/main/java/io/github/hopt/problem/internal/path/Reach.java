package io.github.hopt.problem.internal.path;

import io.github.hopt.problem.Graph;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Tree;
import io.github.hopt.problem.internal.geometry.GraphPoints;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** How far the roots of an instance reach, by the first of some sums and within the others. */
public final class Reach {
  private final Instance instance;
  private final Graph graph;
  private final List<PathSum> sums;
  private final RequiredLinks required;
  private final double[][] most;

  public Reach(Instance instance, List<PathSum> sums) {
    this.instance = instance;
    this.sums = sums;
    graph = instance.graph();
    required = new RequiredLinks(graph, instance.roots());
    most = new double[sums.size()][graph.nodeCount()];
    for (int k = 0; k < most.length; k++) {
      PathSum sum = sums.get(k);
      double general = sum.most(instance, 0);
      boolean own = sum.limit().nodeAttribute().filter(instance::has).isPresent();
      Arrays.setAll(most[k], node -> own ? sum.most(instance, node) : general);
    }
  }

  public int[] possibleRoots() {
    return IntStream.range(0, graph.nodeCount()).filter(instance::mayBeRoot).toArray();
  }

  /** The nodes that every tree holds. */
  public IntStream targets() {
    return IntStream.range(0, graph.nodeCount())
        .filter(node -> instance.isTerminal(node) || required.touches(node));
  }

  /** By node, the least sum under these roots, which may be beyond the node's own limit. */
  public double[] from(int... roots) {
    return new LeastPaths(new Network(false), roots, 0).least;
  }

  /** For each node as the root, what it has to spare on the way to the target; negative if none. */
  public double[] slackTowards(int target) {
    double[] slack =
        new LeastPaths(new Network(true), new int[] {target}, -finiteMost(target)).least;
    Arrays.setAll(slack, node -> -slack[node]);
    return slack;
  }

  /** How far the node lies beyond its limit, with these sums. */
  public double excess(int node, double[] least) {
    return Double.isInfinite(least[node]) ? least[node] : least[node] - most[0][node];
  }

  /** The target that lies farthest beyond its limit, or -1 if none does. */
  public int worstServed(double[] least) {
    return targets()
        .filter(node -> excess(node, least) > 0)
        .reduce((worst, node) -> excess(node, least) > excess(worst, least) ? node : worst)
        .orElse(Tree.NONE);
  }

  private double finiteMost(int node) {
    return Math.min(
        most[0][node], sums.get(0) == PathSum.HOPS ? Integer.MAX_VALUE : Float.MAX_VALUE);
  }

  /** Backwards, a sum is the negative of the most with which a path may leave the node. */
  private final class Network implements PathNetwork {
    private final boolean backwards;

    Network(boolean backwards) {
      this.backwards = backwards;
    }

    @Override
    public int nodeCount() {
      return graph.nodeCount();
    }

    @Override
    public int sumCount() {
      return backwards ? 1 : most.length;
    }

    @Override
    public double most(int sum, int node) {
      return backwards ? 0 : most[sum][node];
    }

    @Override
    public double least(int sum, int node) {
      return backwards ? -finiteMost(node) : 0;
    }

    @Override
    public boolean relays(int node) {
      return instance.isRelay(node);
    }

    @Override
    public void forEachArc(int from, double[] weights, IntConsumer heads) {
      int[] others =
          backwards && graph.isDirected()
              ? Arrays.stream(graph.arcsInto(from)).map(graph::tail).toArray()
              : graph.listedNeighbours(from);
      for (int other : others) {
        int tail = backwards ? other : from;
        int head = backwards ? from : other;
        int forced = required.forcedParent(head);
        int[] links =
            forced == Tree.NONE || forced == tail ? graph.linksBetween(tail, head) : new int[0];
        if (links.length == 0) {
          Arrays.fill(weights, Double.POSITIVE_INFINITY);
          heads.accept(other);
        }
        for (int link : links) {
          Arrays.setAll(weights, sum -> sums.get(sum).weight(graph, tail, head, link));
          heads.accept(other);
        }
      }
    }

    @Override
    public boolean sends(int node) {
      return graph.metric().isPresent();
    }

    @Override
    public boolean receives(int node) {
      return graph.metric().isPresent() && required.forcedParent(node) == Tree.NONE;
    }

    @Override
    public double straight(int sum, int tail, int head) {
      return sums.get(sum).weight(graph, tail, head, -1);
    }

    @Override
    public boolean isMetric() {
      return !sums.contains(PathSum.LENGTH) || graph.metric().filter(GraphPoints::rounds).isEmpty();
    }
  }
}
