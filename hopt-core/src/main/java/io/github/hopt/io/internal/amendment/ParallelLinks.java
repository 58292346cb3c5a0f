package io.github.hopt.io.internal.amendment;

import io.github.hopt.problem.Attribute;
import io.github.hopt.problem.Links;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;

/** The listed links between some pairs of nodes, blocked ones too, in whichever direction. */
final class ParallelLinks {
  // A spreadsheet may have shortened a figure.
  private static final double SAME = 1e-9;

  private final Links links;
  private final Map<Long, List<Integer>> byPair = new HashMap<>();

  /** Only the links of these pairs are kept, as a network may have millions. */
  ParallelLinks(Links links, Set<Long> pairs) {
    this.links = links;
    for (int link = 0; link < links.count(); link++) {
      long pair = pair(links.first(link), links.second(link));
      if (pairs.contains(pair)) {
        byPair.computeIfAbsent(pair, first -> new ArrayList<>()).add(link);
      }
    }
  }

  static long pair(int first, int second) {
    return (long) Math.min(first, second) << Integer.SIZE | Math.max(first, second);
  }

  /**
   * The likeliest first: those that lead this way, then those that have most of these figures, then
   * those that a tree would prefer.
   */
  List<Integer> between(int first, int second, List<Double> figures) {
    return byPair.getOrDefault(pair(first, second), List.of()).stream()
        .sorted(
            Comparator.<Integer, Boolean>comparing(link -> !leadsFrom(first, link))
                .thenComparingLong(link -> -fits(link, figures))
                .thenComparing(links::isBlocked)
                .thenComparing(link -> !links.isRequired(link))
                .thenComparingDouble(links::cost)
                .thenComparingDouble(links::length)
                .thenComparingDouble(link -> -links.value(Attribute.AVAILABILITY, link))
                .thenComparingDouble(link -> -links.value(Attribute.LINK_CAPACITY, link)))
        .toList();
  }

  boolean leadsFrom(int node, int link) {
    return !links.isOneWay(link) || links.first(link) == node;
  }

  /** How many of the figures are the link's. */
  long fits(int link, List<Double> figures) {
    return figures.stream()
        .filter(
            figure ->
                DoubleStream.of(
                        links.cost(link),
                        links.value(Attribute.LINK_COST, link),
                        links.length(link),
                        links.value(Attribute.AVAILABILITY, link),
                        links.value(Attribute.LINK_CAPACITY, link))
                    .anyMatch(own -> Math.abs(own - figure) <= SAME * figure))
        .count();
  }

  boolean differ(int link, int other) {
    return links.cost(link) != links.cost(other) || links.length(link) != links.length(other);
  }
}
