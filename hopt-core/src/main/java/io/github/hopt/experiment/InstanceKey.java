package io.github.hopt.experiment;

import static java.util.Objects.requireNonNull;

import io.github.hopt.problem.Limit;
import io.github.hopt.problem.Problem;
import io.github.hopt.problem.internal.rule.LimitWords;
import java.util.Comparator;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Names an instance within a run.
 *
 * @param graph the network's {@link #name}, and after it each limit besides the hops, as in {@code
 *     villages/max_degree=4}. No file's name has a slash
 * @param hops {@link Integer#MAX_VALUE} if there is no hop limit
 */
@Deprecated
public record InstanceKey(String graph, Problem problem, int hops)
    implements Comparable<InstanceKey> {
  private static final Pattern LIMIT =
      Pattern.compile(
          LimitWords.FURTHER.stream()
              .map(Limit::name)
              .collect(Collectors.joining("|", "/(", ")=(\\d+(?:\\.\\d+)?)(?=/|$)")));
  private static final Comparator<InstanceKey> ORDER =
      Comparator.comparing(InstanceKey::name)
          .thenComparing(InstanceKey::problem)
          .thenComparing(InstanceKey::byFurtherLimits)
          .thenComparingInt(InstanceKey::hops);

  public InstanceKey {
    requireNonNull(graph, "graph");
    requireNonNull(problem, "problem");
  }

  /** The key of a network's problem under these values of the limits. */
  public static InstanceKey of(String name, Problem problem, ToDoubleFunction<Limit> limits) {
    StringBuilder graph = new StringBuilder(name);
    for (Limit limit : LimitWords.FURTHER) {
      String value = LimitWords.value(limit, limits.applyAsDouble(limit));
      graph.append(value.isEmpty() ? "" : "/" + limit.name() + "=" + value);
    }
    return new InstanceKey(graph.toString(), problem, (int) limits.applyAsDouble(Limit.HOPS));
  }

  /** The network's name. */
  public String name() {
    return graph.indexOf('/') < 0 ? graph : LIMIT.matcher(graph).replaceAll("");
  }

  /** The value of a limit other than the budget; {@link Limit#none} if it has none. */
  public double limit(Limit limit) {
    if (limit.equals(Limit.HOPS)) {
      return hops == Integer.MAX_VALUE ? limit.none() : hops;
    }
    return LIMIT
        .matcher(graph)
        .results()
        .filter(found -> found.group(1).equals(limit.name()))
        .mapToDouble(found -> Double.parseDouble(found.group(2)))
        .findFirst()
        .orElse(limit.none());
  }

  /** The tightest first. */
  private static int byFurtherLimits(InstanceKey first, InstanceKey second) {
    return first.graph.equals(second.graph)
        ? 0
        : LimitWords.FURTHER.stream()
            .mapToInt(
                limit ->
                    LimitWords.tightestFirst(limit)
                        .compare(first.limit(limit), second.limit(limit)))
            .filter(order -> order != 0)
            .findFirst()
            .orElse(0);
  }

  @Override
  public int compareTo(InstanceKey other) {
    return ORDER.compare(this, other);
  }

  @Override
  public String toString() {
    return (name() + " " + problem + " " + LimitWords.of(this::limit, false)).stripTrailing();
  }
}
