package io.github.hopt.exact.internal.ascent;

import io.github.hopt.exact.internal.layers.SearchGraph;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A set of vertices without the root that holds every copy of its target node. A tree that contains
 * the target has an arc into the set.
 */
public final class Cut {
  public final int target;

  /** In ascending order, so that the copies of a node are neighbours. */
  public final int[] vertices;

  private final int hash;

  public Cut(int target, int[] vertices) {
    this.target = target;
    this.vertices = vertices;
    Arrays.sort(vertices);
    hash = 31 * Arrays.hashCode(vertices) + target;
  }

  /** The same cut without the vertices that no arc of the graph touches. */
  public Cut within(SearchGraph graph) {
    graph.work.chargeOrAbort(10L * vertices.length);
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
