package io.github.hopt.exact;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A set of vertices without the root that holds every copy of its target node. A tree that contains
 * the target has an arc into the set.
 */
final class Cut {
  final int target;

  /** In ascending order, so that the copies of a node are neighbours. */
  final int[] vertices;

  private final int hash;

  Cut(int target, int[] vertices) {
    this.target = target;
    this.vertices = vertices;
    Arrays.sort(vertices);
    hash = 31 * Arrays.hashCode(vertices) + target;
  }

  /** The same cut without the vertices that no arc of the graph touches. */
  Cut within(Digraph graph) {
    return new Cut(
        target,
        Arrays.stream(vertices)
            .filter(
                vertex ->
                    graph.firstIn[vertex] < graph.firstIn[vertex + 1]
                        || graph.firstOut[vertex] < graph.firstOut[vertex + 1]
                        || graph.copies.node[vertex] == target)
            .toArray());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Cut cut
        && target == cut.target
        && Arrays.equals(vertices, cut.vertices);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
