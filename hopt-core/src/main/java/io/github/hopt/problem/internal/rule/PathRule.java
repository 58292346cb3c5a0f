package io.github.hopt.problem.internal.rule;

import static io.github.hopt.problem.internal.rule.TreeRule.plain;
import static io.github.hopt.problem.internal.rule.TreeRule.quoted;

import io.github.hopt.problem.Breach;
import io.github.hopt.problem.Design;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Limit;
import io.github.hopt.problem.internal.path.PathSum;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Each node's path keeps a limit on hops, length or availability; or all paths keep a diameter. */
record PathRule(PathSum sum) implements TreeRule {
  // The solver counts in 10^15 steps of the largest limit, and may be half a step off for each
  // link.
  private static final double ROUNDING = 2e-12;
  private static final double ROUNDING_PER_LINK = 1e-14;

  @Override
  public void check(Design design, Consumer<Breach> breaches) {
    Instance instance = design.instance();
    if (instance.limitsDiameter()) {
      checkDiameter(design, breaches);
      return;
    }
    Limit limit = sum.limit();
    int nodeCount = instance.graph().nodeCount();
    double[] values =
        switch (sum) {
          case HOPS -> IntStream.range(0, nodeCount).mapToDouble(design::depth).toArray();
          case LENGTH -> design.distances();
          case AVAILABILITY -> design.availabilities();
        };
    double largest =
        IntStream.range(0, nodeCount)
            .mapToDouble(node -> instance.limit(limit, node))
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    for (int node : design.nodes()) {
      double allowed = instance.limit(limit, node);
      double rounding = ROUNDING + ROUNDING_PER_LINK * design.depth(node);
      boolean broken =
          switch (sum) {
            case HOPS -> values[node] > allowed;
            case LENGTH -> values[node] > allowed + rounding * largest;
            case AVAILABILITY ->
                values[node] < Math.nextDown(allowed * (1 + rounding * Math.log(allowed)));
          };
      if (broken) {
        String message =
            switch (sum) {
              case HOPS -> "%s is %s links deep, and may be %s";
              case LENGTH -> "the path to %s has a length of %s, and may have %s";
              case AVAILABILITY -> "the path to %s has an availability of %s, and must have %s";
            };
        breaches.accept(
            new Breach(
                limit.name(),
                List.of(node),
                message.formatted(
                    quoted(instance, node),
                    TreeRule.beside(values[node], allowed),
                    plain(allowed))));
      }
    }
  }

  /** Each path has a highest node, where it joins two paths that lead down. */
  private static void checkDiameter(Design design, Consumer<Breach> breaches) {
    Instance instance = design.instance();
    int[] nodes = design.nodes();
    int[] heights = new int[instance.graph().nodeCount()];
    int[] deepest = IntStream.range(0, heights.length).toArray();
    for (int k = nodes.length - 1; k >= design.roots().size(); k--) {
      int node = nodes[k];
      int parent = design.parent(node);
      int links = heights[parent] + 1 + heights[node];
      if (links > instance.hops()) {
        breaches.accept(
            new Breach(
                "diameter",
                List.of(deepest[parent], deepest[node]),
                "the path from %s to %s has %s links, and may have %s"
                    .formatted(
                        quoted(instance, deepest[parent]),
                        quoted(instance, deepest[node]),
                        links,
                        instance.hops())));
      }
      if (heights[node] >= heights[parent]) {
        heights[parent] = heights[node] + 1;
        deepest[parent] = deepest[node];
      }
    }
  }

  @Override
  public Optional<Obstacle> obstacle(Instance instance) {
    return new PathObstacles(instance, sum).find();
  }
}
