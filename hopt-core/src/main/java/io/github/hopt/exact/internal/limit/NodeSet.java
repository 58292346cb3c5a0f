package io.github.hopt.exact.internal.limit;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Nodes in ascending order, as the key of a row. */
final class NodeSet {
  final int[] nodes;

  NodeSet(int[] nodes) {
    this.nodes = nodes;
    Arrays.sort(nodes);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof NodeSet set && Arrays.equals(nodes, set.nodes);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(nodes);
  }
}
