package io.github.hopt.problem.internal.rule;

import static io.github.hopt.problem.internal.rule.TreeRule.plain;
import static io.github.hopt.problem.internal.rule.TreeRule.quoted;

import io.github.hopt.problem.Attribute;
import io.github.hopt.problem.Breach;
import io.github.hopt.problem.Design;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Limit;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** No link carries, and no node serves, more demand than its capacity. */
final class LoadRule implements TreeRule {
  // Sums of many fractional demands round.
  private static final double ALLOWED = 1 + 1e-11;

  @Override
  public void check(Design design, Consumer<Breach> breaches) {
    Instance instance = design.instance();
    double[] loads = design.loads();
    for (int node : design.nodes()) {
      double own = instance.value(Attribute.NODE_CAPACITY, node);
      if (loads[node] > own * ALLOWED) {
        String message =
            "%s serves a demand of %s, and may serve %s"
                .formatted(quoted(instance, node), plain(loads[node]), plain(own));
        breaches.accept(new Breach(Limit.CAPACITY.name(), List.of(node), message));
      }
      int parent = design.parent(node);
      double most =
          design.depth(node) == 0
              ? Double.POSITIVE_INFINITY
              : capacity(instance, parent, node, design.parentLink(node));
      if (loads[node] > most * ALLOWED) {
        String message =
            "the link %s - %s carries a demand of %s, and may carry %s"
                .formatted(
                    quoted(instance, parent),
                    quoted(instance, node),
                    plain(loads[node]),
                    plain(most));
        breaches.accept(new Breach(Limit.CAPACITY.name(), List.of(parent, node), message));
      }
    }
  }

  @Override
  public Optional<Obstacle> obstacle(Instance instance) {
    int nodeCount = instance.graph().nodeCount();
    BigDecimal total = BigDecimal.ZERO;
    for (int node = 0; node < nodeCount; node++) {
      double demand =
          instance.isTerminal(node) ? instance.demand(node, instance.mayBeRoot(node)) : 0;
      double most =
          Math.min(
              instance.value(Attribute.NODE_CAPACITY, node),
              instance.mayBeRoot(node) ? Double.POSITIVE_INFINITY : instance.limit(Limit.CAPACITY));
      if (demand > most * ALLOWED) {
        return Obstacle.of(
            List.of(node),
            "The terminal %s alone has a demand of %s, and the capacity is %s. Raise it."
                .formatted(quoted(instance, node), plain(demand), plain(most)));
      }
      total = total.add(BigDecimal.valueOf(demand));
    }
    DoubleSummaryStatistics roots =
        IntStream.range(0, nodeCount)
            .filter(instance::mayBeRoot)
            .mapToDouble(root -> served(instance, root))
            .summaryStatistics();
    double served = instance.hasAnyRoot() ? roots.getMax() : roots.getSum();
    return total.doubleValue() <= served * ALLOWED
        ? Optional.empty()
        : Obstacle.of(
            IntStream.range(0, nodeCount).filter(instance::isRoot).boxed().toList(),
            "%s %s, and the demand is %s. Raise a capacity or a root's degree limit, or add a root."
                .formatted(
                    roots.getCount() == 1 || instance.hasAnyRoot()
                        ? "The root serves"
                        : "The roots serve",
                    plain(served),
                    plain(total.doubleValue())));
  }

  /** The most that a root serves, by its own capacity and that of its links. */
  private static double served(Instance instance, int root) {
    Graph graph = instance.graph();
    double links =
        Math.min(
            instance.limit(Limit.MAX_DEGREE, root),
            graph.metric().isPresent()
                ? graph.nodeCount() - 1
                : graph.listedNeighbours(root).length);
    double widest =
        graph.metric().isPresent()
            ? instance.limit(Limit.CAPACITY)
            : Arrays.stream(graph.listedNeighbours(root))
                .boxed()
                .flatMapToDouble(
                    child ->
                        Arrays.stream(graph.linksBetween(root, child))
                            .mapToDouble(link -> capacity(instance, root, child, link)))
                .max()
                .orElse(0);
    return Math.min(
        instance.value(Attribute.NODE_CAPACITY, root),
        instance.demand(root, true) + (links == 0 ? 0 : links * widest));
  }

  private static double capacity(Instance instance, int tail, int head, int link) {
    return Math.min(
        instance.limit(Limit.CAPACITY),
        instance.graph().value(Attribute.LINK_CAPACITY, tail, head, link));
  }
}
