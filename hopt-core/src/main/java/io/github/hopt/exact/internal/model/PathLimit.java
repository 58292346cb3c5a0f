package io.github.hopt.exact.internal.model;

import static io.github.hopt.exact.internal.model.CoreProblem.NONE;

import io.github.hopt.internal.collect.Groups;
import io.github.hopt.problem.internal.path.LeastPaths;
import io.github.hopt.problem.internal.path.PathNetwork;
import io.github.hopt.problem.internal.path.PathSum;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A bound on the sum of the arcs' weights along each node's path: its depth under this limit.
 * Weights are whole numbers, so that a sum is the same in any order.
 */
public final class PathLimit {
  /** The three kinds, each with its weights and its bounds. */
  public enum Kind {
    HOPS(PathSum.HOPS, ArcValue.HOPS, NodeValue.MAX_HOPS),
    LENGTH(PathSum.LENGTH, ArcValue.LENGTH, NodeValue.MAX_LENGTH),
    AVAILABILITY(PathSum.AVAILABILITY, ArcValue.UNAVAILABILITY, NodeValue.MAX_UNAVAILABILITY);

    public final PathSum sum;
    public final ArcValue weight;
    public final NodeValue bound;

    Kind(PathSum sum, ArcValue weight, NodeValue bound) {
      this.sum = sum;
      this.weight = weight;
      this.bound = bound;
    }
  }

  public final Kind kind;

  /** Whether every arc weighs 1. */
  public final boolean isUnit;

  /** The largest of the finite bounds. */
  public final double span;

  private final CoreProblem problem;
  private final double[] deepest;
  private volatile @Nullable LeastPaths fromRoot;

  PathLimit(CoreProblem problem, Kind kind) {
    this.problem = problem;
    this.kind = kind;
    isUnit = kind == Kind.HOPS && !problem.has(ArcValue.HOPS);
    deepest = new double[problem.nodeCount()];
    Arrays.setAll(deepest, node -> node == problem.root() ? 0 : problem.value(kind.bound, node));
    span = Arrays.stream(deepest).filter(Double::isFinite).max().orElse(0);
  }

  /** The node's bound, which may be infinite. */
  public double deepest(int node) {
    return deepest[node];
  }

  /** The weight of a stored arc. */
  public double weight(int arc) {
    return isUnit ? 1 : problem.value(kind.weight, arc);
  }

  /** The weight of the arc between two nodes, stored or not. */
  public double weight(int tail, int head) {
    return isUnit ? 1 : problem.value(kind.weight, tail, head);
  }

  /** By node, the least depth that it has in any tree; beyond its bound if it is in none. */
  public double[] shallowest() {
    return fromRoot().least;
  }

  /** Whether some path reaches the node within its bound. */
  public boolean reaches(int node) {
    return Double.isFinite(shallowest()[node]) && shallowest()[node] <= deepest[node];
  }

  /** Every node that is in reach, at its least depth. */
  public int[] shallowestTree() {
    return IntStream.range(0, deepest.length)
        .map(node -> reaches(node) ? fromRoot().parents[node] : NONE)
        .toArray();
  }

  /** Each node's depth in a tree; infinite for those that do not hang on the root. */
  public double[] depths(int[] parents) {
    double[] depths = new double[parents.length];
    Arrays.fill(depths, Double.POSITIVE_INFINITY);
    for (int node : Trees.preorder(problem, parents)) {
      depths[node] =
          node == problem.root() ? 0 : depths[parents[node]] + weight(parents[node], node);
    }
    return depths;
  }

  private LeastPaths fromRoot() {
    LeastPaths known = fromRoot;
    if (known == null) {
      known = new LeastPaths(new Network(), new int[] {problem.root()}, 0);
      fromRoot = known;
    }
    return known;
  }

  private final class Network implements PathNetwork {
    private final Groups out = problem.outArcs();
    private final @Nullable ImplicitArcs implicit = problem.implicitArcs().orElse(null);

    @Override
    public int nodeCount() {
      return deepest.length;
    }

    @Override
    public int sumCount() {
      return 1;
    }

    @Override
    public double most(int sum, int node) {
      return deepest[node];
    }

    @Override
    public void forEachArc(int tail, double[] weights, IntConsumer heads) {
      for (int k = out.first()[tail]; k < out.first()[tail + 1]; k++) {
        int arc = out.members()[k];
        weights[0] = Double.isInfinite(problem.cost(arc)) ? Double.POSITIVE_INFINITY : weight(arc);
        heads.accept(problem.head(arc));
      }
    }

    @Override
    public boolean sends(int node) {
      return implicit != null && implicit.sends(node);
    }

    @Override
    public boolean receives(int node) {
      return implicit != null && implicit.receives(node);
    }

    @Override
    public double straight(int sum, int tail, int head) {
      return Objects.requireNonNull(implicit).value(kind.weight, tail, head);
    }

    @Override
    public boolean isMetric() {
      return kind != Kind.LENGTH || Objects.requireNonNull(implicit).points().isMetric();
    }
  }
}
