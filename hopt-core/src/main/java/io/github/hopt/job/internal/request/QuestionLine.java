package io.github.hopt.job.internal.request;

import io.github.hopt.experiment.Figures;
import io.github.hopt.io.Network;
import io.github.hopt.io.ReadOptions;
import io.github.hopt.problem.Attribute;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Links;
import io.github.hopt.problem.Problem;
import io.github.hopt.problem.Variant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The line that tells the user which question hopt has understood. */
final class QuestionLine {
  private static final int MOST_NAMED = 5;

  private final Network network;
  private final Graph graph;
  final Instance instance;
  private final Problem problem;

  QuestionLine(Network network, Problem problem) {
    this.problem = problem;
    this.network = network;
    this.graph = network.graph();
    this.instance =
        ReadOptions.NONE.unreachable("fail").applyTo(network).instance(problem, Integer.MAX_VALUE);
  }

  @Override
  public String toString() {
    return "%s on %s (%s): %s. %s"
        .formatted(problem, network.name(), network.source().label(), counts(), roots());
  }

  private String counts() {
    List<String> parts = new ArrayList<>();
    parts.add(counted(graph.nodeCount(), "node"));
    parts.add(counted(graph.linkCount(), graph.isDirected() ? "one-way link" : "edge"));
    if (instance.problem() == Problem.HSTP || instance.variants().contains(Variant.TERMINALS)) {
      addCount(parts, instance::isTerminal, "terminal");
    }
    addCount(parts, node -> instance.prize(node) > 0, "prize");
    addCount(parts, node -> instance.nodeCost(node) > 0, "node cost");
    addCount(
        parts,
        node ->
            Stream.of(
                    Attribute.MAX_HOPS,
                    Attribute.MAX_LENGTH,
                    Attribute.MAX_DEGREE,
                    Attribute.NODE_CAPACITY)
                .anyMatch(own -> Double.isFinite(instance.value(own, node))),
        "own limit");
    addCount(parts, node -> !instance.isRelay(node), "non-relay");
    Links links = graph.links();
    for (int status = 1;
        status < Attribute.STATUS.words().size() && links.has(Attribute.STATUS);
        status++) {
      double wanted = status;
      long count =
          IntStream.range(0, links.count())
              .filter(link -> links.value(Attribute.STATUS, link) == wanted)
              .count();
      if (count > 0) {
        parts.add(counted(count, Attribute.STATUS.words().get(status) + " link"));
      }
    }
    if (instance.problem().maximizes()) {
      parts.add("a budget of " + Figures.exact(instance.budget()));
    }
    return String.join(", ", parts);
  }

  private String roots() {
    if (instance.limitsDiameter()) {
      return "The limit is the tree's diameter, so there is no root.";
    }
    String priced =
        counted(count(node -> instance.mayBeRoot(node) && !instance.isRoot(node)), "node");
    boolean hasPrices = instance.variants().contains(Variant.ROOT_COSTS);
    if (instance.hasAnyRoot()) {
      return "The one root is to be chosen"
          + (hasPrices ? " from " + priced + " with a price." : ".");
    }
    List<Integer> roots = instance.roots();
    if (roots.isEmpty()) {
      return "The roots are to be chosen from " + priced + " with a price.";
    }
    String names =
        roots.stream()
            .limit(MOST_NAMED)
            .map(root -> "'" + graph.label(root) + "'")
            .collect(Collectors.joining(", "));
    return "The %s %s%s (%s).%s"
        .formatted(
            roots.size() == 1 ? "root is" : "roots are",
            names,
            roots.size() > MOST_NAMED ? " and " + (roots.size() - MOST_NAMED) + " more" : "",
            network.rootReason(),
            hasPrices ? " More may be chosen from " + priced + " with a price." : "");
  }

  private void addCount(List<String> parts, IntPredicate test, String noun) {
    long count = count(test);
    if (count > 0) {
      parts.add(counted(count, noun));
    }
  }

  private long count(IntPredicate test) {
    return IntStream.range(0, graph.nodeCount()).filter(test).count();
  }

  private static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
