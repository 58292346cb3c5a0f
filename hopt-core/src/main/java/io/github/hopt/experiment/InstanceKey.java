package io.github.hopt.experiment;

import static java.util.Objects.requireNonNull;

import io.github.hopt.problem.Problem;
import java.util.Comparator;

/** Names an instance within a run. */
@Deprecated
public record InstanceKey(String graph, Problem problem, int hops)
    implements Comparable<InstanceKey> {
  private static final Comparator<InstanceKey> ORDER =
      Comparator.comparing(InstanceKey::graph)
          .thenComparing(InstanceKey::problem)
          .thenComparingInt(InstanceKey::hops);

  public InstanceKey {
    requireNonNull(graph, "graph");
    requireNonNull(problem, "problem");
  }

  @Override
  public int compareTo(InstanceKey other) {
    return ORDER.compare(this, other);
  }

  @Override
  public String toString() {
    return graph + " " + problem + " H=" + hops;
  }
}
