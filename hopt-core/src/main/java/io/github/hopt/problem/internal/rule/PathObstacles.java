package io.github.hopt.problem.internal.rule;

import static io.github.hopt.problem.internal.rule.TreeRule.plain;
import static io.github.hopt.problem.internal.rule.TreeRule.quoted;

import io.github.hopt.problem.Attribute;
import io.github.hopt.problem.GraphBuilder;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.InstanceBuilder;
import io.github.hopt.problem.Limit;
import io.github.hopt.problem.Tree;
import io.github.hopt.problem.internal.path.Centres;
import io.github.hopt.problem.internal.path.PathSum;
import io.github.hopt.problem.internal.path.Reach;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Says why some terminal has no path within a limit, and which limit would do. */
final class PathObstacles {
  private static final int MOST_NAMED = 4;
  private static final int BISECTIONS = 50;

  private final Instance instance;
  private final PathSum sum;
  private final Limit limit;
  private final Instance unlimited;

  PathObstacles(Instance instance, PathSum sum) {
    this.instance = instance;
    this.sum = sum;
    limit = sum.limit();
    unlimited = instance.with(limit, limit.none());
  }

  Optional<Obstacle> find() {
    return instance.hasAnyRoot() || instance.limitsDiameter() ? toOneTree() : toRoots();
  }

  /** Opening every possible root brings each node as near to one as it can be. */
  private Optional<Obstacle> toRoots() {
    Reach within = new Reach(instance, sum.beforeOthersOf(instance));
    int[] roots = within.possibleRoots();
    if (within.worstServed(within.from(roots)) == Tree.NONE) {
      return Optional.empty();
    }
    String origin = "the root " + quoted(instance, roots[0]);
    if (roots.length > 1) {
      origin = roots.length == instance.roots().size() ? "any root" : "any possible root";
    }
    Reach alone = new Reach(unlimited, List.of(sum));
    int missed = alone.worstServed(alone.from(roots));
    if (missed != Tree.NONE) {
      return Obstacle.of(List.of(missed), whateverTheLimit(missed, roots, origin));
    }
    Reach reach = new Reach(unlimited, sum.beforeOthersOf(instance));
    double[] least = reach.from(roots);
    int farthest =
        reach.targets().reduce((far, node) -> least[node] > least[far] ? node : far).orElseThrow();
    if (reach.worstServed(least) == Tree.NONE) {
      return Obstacle.of(
          List.of(farthest),
          "The terminal %s is out of reach of %s with %s. %s"
              .formatted(quoted(instance, farthest), origin, setting(), remedy(least[farthest])));
    }
    // Another limit is in the way too. If no single one can be blamed, the last has the word.
    List<PathSum> sums = PathSum.of(instance);
    return sum != sums.get(sums.size() - 1)
        ? Optional.empty()
        : Obstacle.of(
            List.of(farthest),
            "The terminal %s is out of reach of %s, and no single limit can be loosened to change that. Each alone needs: %s."
                .formatted(
                    quoted(instance, farthest),
                    origin,
                    sums.stream().map(this::needAlone).collect(Collectors.joining(", "))));
  }

  private String needAlone(PathSum other) {
    Reach reach = new Reach(instance.with(other.limit(), other.limit().none()), List.of(other));
    double[] least = reach.from(reach.possibleRoots());
    double most = reach.targets().mapToDouble(node -> least[node]).max().orElse(0);
    return other.limit().label() + " " + plain(other.allowing(most));
  }

  private String whateverTheLimit(int terminal, int[] roots, String origin) {
    String name = quoted(instance, terminal);
    if (Double.isInfinite(least(relaxed(true), roots, terminal))) {
      return (instance.graph().isDirected()
              ? "No path along the one-way links leads to the terminal %s from %s, so no %s would do."
              : "No path joins the terminal %s to %s, so no %s would do.")
          .formatted(name, origin, limit.label());
    }
    if (Double.isInfinite(least(relaxed(false), roots, terminal))) {
      return "The terminal %s can be reached from %s only through nodes that do not relay."
              .formatted(name, origin)
          + " Let one of them relay, or add a link.";
    }
    Attribute own = limit.nodeAttribute().orElseThrow();
    double least = least(unlimited, roots, terminal);
    if (Double.isInfinite(least)) {
      return "The terminal %s can be reached from %s only through nodes that would lie beyond their own limits. Raise their %s."
          .formatted(name, origin, own);
    }
    return "The terminal %s has its own limit of %s, but cannot lie nearer to %s than %s %s. Raise its %s."
        .formatted(
            name,
            plain(unlimited.limit(limit, terminal)),
            origin,
            sum == PathSum.HOPS ? "depth" : "a length of",
            plain(sum.allowing(least)),
            own);
  }

  private double least(Instance changed, int[] roots, int terminal) {
    return new Reach(changed, List.of(sum)).from(roots)[terminal];
  }

  /** Without this limit, the nodes' own too, and perhaps with every node a relay. */
  private Instance relaxed(boolean allRelay) {
    InstanceBuilder builder = unlimited.toBuilder();
    limit.nodeAttribute().ifPresent(builder::clear);
    return (allRelay ? builder.clear(Attribute.RELAY) : builder).build();
  }

  private Optional<Obstacle> toOneTree() {
    List<Integer> conflict = conflict(instance);
    if (conflict.isEmpty()) {
      return Optional.empty();
    }
    List<Integer> lasting = conflict(unlimited);
    if (!lasting.isEmpty()) {
      return Obstacle.of(
          lasting,
          "No one tree can hold %s, whatever the limit: %s."
              .formatted(listed(lasting), lastingCause()));
    }
    double tooSmall = sum.asSum(instance.limit(limit));
    double enough = Math.max(2 * tooSmall, sum == PathSum.AVAILABILITY ? 1e-9 : 1);
    while (!conflictAt(enough).isEmpty()) {
      enough *= 2;
    }
    for (int step = 0;
        step < BISECTIONS && sum.allowing(tooSmall) != sum.allowing(enough);
        step++) {
      double middle =
          sum == PathSum.HOPS ? Math.floor((tooSmall + enough) / 2) : (tooSmall + enough) / 2;
      if (middle > tooSmall && conflictAt(middle).isEmpty()) {
        enough = middle;
      } else {
        tooSmall = middle;
      }
    }
    return Obstacle.of(
        conflict,
        instance.limitsDiameter()
            ? "No tree with a diameter of %s holds %s. The smallest diameter that would do is %s."
                .formatted(instance.hops(), listed(conflict), plain(enough))
            : "No root reaches %s with %s. %s"
                .formatted(listed(conflict), setting(), remedy(enough)));
  }

  private List<Integer> conflictAt(double most) {
    return conflict(
        instance.with(limit, most > GraphBuilder.MAX_AMOUNT ? limit.none() : sum.allowing(most)));
  }

  private List<Integer> conflict(Instance changed) {
    return new Centres(changed, sum).conflict().stream().distinct().toList();
  }

  private String lastingCause() {
    if (conflict(relaxed(false)).isEmpty()) {
      return "from every root, some node would lie beyond its own limit in "
          + limit.nodeAttribute().orElseThrow();
    }
    return conflict(relaxed(true)).isEmpty()
        ? "the paths lead only through nodes that do not relay"
        : "no path leads there from one root";
  }

  private String setting() {
    return "the " + limit.label() + " " + plain(instance.limit(limit));
  }

  private String remedy(double least) {
    boolean alone =
        instance.limits().stream()
            .allMatch(other -> other.equals(limit) || other.equals(Limit.BUDGET));
    return "The %s %s that %s do is %s."
        .formatted(
            sum == PathSum.AVAILABILITY ? "highest" : "smallest",
            limit.label(),
            alone && !instance.hasRequiredLinks() ? "would" : "could",
            plain(sum.allowing(least)));
  }

  private String listed(List<Integer> nodes) {
    String names =
        nodes.stream()
            .limit(MOST_NAMED)
            .map(node -> quoted(instance, node))
            .collect(Collectors.joining(", "));
    String rest = nodes.size() > MOST_NAMED ? " and " + (nodes.size() - MOST_NAMED) + " more" : "";
    return (nodes.size() == 1 ? "the terminal " : "the terminals ") + names + rest;
  }
}
