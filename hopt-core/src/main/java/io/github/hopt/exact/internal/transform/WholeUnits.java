package io.github.hopt.exact.internal.transform;

import io.github.hopt.exact.internal.model.PathLimit;
import io.github.hopt.problem.Attribute;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Limit;
import io.github.hopt.problem.Links;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An instance's limits and weights in whole numbers, of which a limit has up to 10^15. */
final class WholeUnits {
  private static final int DIGITS = 14;

  /** The limits on paths that can bind. */
  final List<PathLimit.Kind> kinds;

  final boolean limitsLoad;

  private final Instance instance;
  private final Map<PathLimit.Kind, Double> scales = new EnumMap<>(PathLimit.Kind.class);
  private final double loadScale;

  WholeUnits(Instance instance) {
    this.instance = instance;
    int nodeCount = instance.graph().nodeCount();
    kinds =
        Stream.of(PathLimit.Kind.values())
            .filter(kind -> instance.isLimited(kind.sum.limit()))
            .filter(
                kind ->
                    kind != PathLimit.Kind.HOPS
                        || instance.hops() < nodeCount - 1
                        || instance.has(Attribute.MAX_HOPS))
            .toList();
    for (PathLimit.Kind kind : kinds) {
      DoubleStream bounds =
          IntStream.range(0, nodeCount).mapToDouble(node -> kind.sum.most(instance, node));
      scales.put(kind, kind == PathLimit.Kind.HOPS ? 1 : scale(bounds));
    }
    limitsLoad = instance.isLimited(Limit.CAPACITY);
    Links links = instance.graph().links();
    // A capacity above all demand says nothing of the digits that matter.
    double total =
        limitsLoad
            ? IntStream.range(0, nodeCount).mapToDouble(node -> instance.demand(node, false)).sum()
            : 0;
    loadScale =
        !limitsLoad
            ? 0
            : scale(
                Stream.of(
                        DoubleStream.of(instance.limit(Limit.CAPACITY)),
                        IntStream.range(0, nodeCount)
                            .mapToDouble(node -> instance.value(Attribute.NODE_CAPACITY, node)),
                        IntStream.range(0, links.count())
                            .mapToDouble(link -> links.value(Attribute.LINK_CAPACITY, link)))
                    .flatMapToDouble(capacities -> capacities)
                    .map(
                        capacity ->
                            Math.min(capacity, Double.isFinite(capacity) ? total : capacity)));
  }

  /** A power of ten, so that decimals stay exact. */
  private static double scale(DoubleStream limits) {
    double largest = limits.filter(Double::isFinite).max().orElse(0);
    return StrictMath.pow(
        10, largest < 1e-100 ? 120 : DIGITS - Math.floor(StrictMath.log10(largest)));
  }

  double scale(PathLimit.Kind kind) {
    return scales.getOrDefault(kind, 0.0);
  }

  double weight(PathLimit.Kind kind, int tail, int head, int link) {
    return Math.rint(scale(kind) * kind.sum.weight(instance.graph(), tail, head, link));
  }

  double bound(PathLimit.Kind kind, int node) {
    return Math.floor(scale(kind) * kind.sum.most(instance, node));
  }

  double demand(int node, boolean asRoot) {
    return Math.rint(loadScale * instance.demand(node, asRoot));
  }

  /** With an allowance for demands that are no decimals. */
  double capacity(double amount) {
    return limitsLoad ? Math.floor(loadScale * amount * (1 + 1e-12)) : Double.POSITIVE_INFINITY;
  }
}
