package io.github.hopt.problem.internal.rule;

import static io.github.hopt.problem.internal.rule.TreeRule.plain;
import static io.github.hopt.problem.internal.rule.TreeRule.quoted;

import io.github.hopt.problem.Breach;
import io.github.hopt.problem.Design;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Limit;
import io.github.hopt.problem.Links;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** No node has more links than its limit. */
final class DegreeRule implements TreeRule {
  @Override
  public void check(Design design, Consumer<Breach> breaches) {
    Instance instance = design.instance();
    int[] degrees = design.degrees();
    for (int node : design.nodes()) {
      if (degrees[node] > most(instance, node)) {
        String message =
            "%s has %s links, and may have %s"
                .formatted(quoted(instance, node), degrees[node], plain(most(instance, node)));
        breaches.accept(new Breach(Limit.MAX_DEGREE.name(), List.of(node), message));
      }
    }
  }

  @Override
  public Optional<Obstacle> obstacle(Instance instance) {
    return tooManyNeighbours(instance).or(() -> tooManyTerminals(instance));
  }

  /** Counts the required links, and the links to terminals that have no other. */
  private static Optional<Obstacle> tooManyNeighbours(Instance instance) {
    Graph graph = instance.graph();
    Links links = graph.links();
    int[] needed = new int[graph.nodeCount()];
    for (int link = 0; link < links.count(); link++) {
      needed[links.first(link)] += links.isRequired(link) ? 1 : 0;
      needed[links.second(link)] += links.isRequired(link) ? 1 : 0;
    }
    for (int node = 0; node < needed.length && graph.metric().isEmpty(); node++) {
      int[] arcs = graph.arcsInto(node);
      if (arcs.length == 1
          && instance.isTerminal(node)
          && !instance.mayBeRoot(node)
          && !links.isRequired(graph.link(graph.tail(arcs[0]), node))) {
        needed[graph.tail(arcs[0])]++;
      }
    }
    return IntStream.range(0, needed.length)
        .filter(node -> needed[node] > most(instance, node))
        .mapToObj(
            node ->
                new Obstacle(
                    List.of(node),
                    "%s needs %s links, which are required or the only ones of a terminal, but may have %s. Raise the degree limit."
                        .formatted(
                            quoted(instance, node), needed[node], plain(most(instance, node)))))
        .findFirst();
  }

  /** The Moore bound: each level has at most so many times more nodes than the one above. */
  private static Optional<Obstacle> tooManyTerminals(Instance instance) {
    int nodeCount = instance.graph().nodeCount();
    int[] roots = IntStream.range(0, nodeCount).filter(instance::mayBeRoot).toArray();
    DoubleSummaryStatistics atRoots =
        Arrays.stream(roots).mapToDouble(root -> most(instance, root)).summaryStatistics();
    boolean oneTree = instance.hasAnyRoot() || instance.limitsDiameter();
    double branching =
        IntStream.range(0, nodeCount).mapToDouble(node -> most(instance, node) - 1).max().orElse(0);
    double level = oneTree ? atRoots.getMax() : atRoots.getSum();
    double room = oneTree ? 1 : roots.length;
    int height = instance.limitsDiameter() ? instance.hops() / 2 : instance.hops();
    if (instance.limitsDiameter() && instance.hops() % 2 == 1) {
      // The centre is a link, which takes one port at either end.
      room = 2;
      level = 2 * branching;
    }
    for (int depth = 1; depth <= height && level > 0 && room < nodeCount; depth++) {
      room += level;
      level *= branching;
    }
    long terminals = IntStream.range(0, nodeCount).filter(instance::isTerminal).count();
    String depthLimit =
        instance.limitsDiameter()
            ? " and the diameter " + instance.hops()
            : " and " + instance.hops() + " hops";
    return terminals <= room
        ? Optional.empty()
        : Obstacle.of(
            List.of(),
            "Within the degree limit%s a tree holds at most %s nodes, and %s must be reached. Raise a limit%s."
                .formatted(
                    level > 0 ? depthLimit : "",
                    plain(room),
                    terminals,
                    oneTree ? "" : ", or add a root"));
  }

  private static double most(Instance instance, int node) {
    return instance.limit(Limit.MAX_DEGREE, node);
  }
}
