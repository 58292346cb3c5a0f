package io.github.hopt.experiment;

import static java.util.Objects.requireNonNull;

import io.github.hopt.problem.Problem;
import java.util.Comparator;

/**
 * Names an instance within a run.
 *
 * @param graph the graph's name
 * @param problem the problem posed on it
 * @param hops the hop limit
 */
public record InstanceKey(String graph, Problem problem, int hops)
    implements Comparable<InstanceKey> {
  private static final Comparator<InstanceKey> ORDER =
      Comparator.comparing(InstanceKey::graph)
          .thenComparing(InstanceKey::problem)
          .thenComparingInt(InstanceKey::hops);

  /** Refuses missing parts. */
  public InstanceKey {
    requireNonNull(graph, "graph");
    requireNonNull(problem, "problem");
  }

  @Override
  public int compareTo(InstanceKey other) {
    return ORDER.compare(this, other);
  }

  /** Such as {@code TC40 HMSTP H=3}. */
  @Override
  public String toString() {
    return graph + " " + problem + " H=" + hops;
  }
}
