package io.github.hopt.exact.internal.proof;

import io.github.hopt.exact.internal.cuts.WorkingSet;
import io.github.hopt.exact.internal.layers.SearchGraph;
import io.github.hopt.exact.internal.layers.Subproblem;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * The subproblems that wait, best bound first. As memory fills up, new ones first go without their
 * working set, and then the search goes depth first, which needs no more.
 */
public final class OpenNodes {
  // Bytes for the working sets, and as many again for the subproblems.
  private static final long MEMORY = 150_000_000;

  /** A child of a split, with its parent's bound. */
  public record Node(Subproblem subproblem, double bound, Split split, boolean taken) {}

  /** A node and, if it was kept, the working set to start it from. */
  public record Entry(Node node, @Nullable WorkingSet set, long setBytes, long number) {}

  private final PriorityQueue<Entry> byBound =
      new PriorityQueue<>(
          Comparator.comparingDouble((Entry entry) -> entry.node().bound())
              .thenComparingLong(entry -> -entry.number()));
  private final Deque<Entry> overflow = new ArrayDeque<>();
  private final long nodeBytes;
  private long setBytes;
  private long added;

  public OpenNodes(SearchGraph graph) {
    nodeBytes = 300L + (graph.arcCount() + graph.nodeCount()) / 8;
  }

  public void add(Node node, WorkingSet set) {
    Entry entry =
        setBytes < MEMORY
            ? new Entry(node, set.copy(), set.bytes(), added++)
            : new Entry(node, null, 0, added++);
    setBytes += entry.setBytes();
    if (isFull()) {
      overflow.push(entry);
    } else {
      byBound.add(entry);
    }
  }

  public @Nullable Entry poll() {
    Entry entry = overflow.isEmpty() ? byBound.poll() : overflow.pop();
    setBytes -= entry == null ? 0 : entry.setBytes();
    return entry;
  }

  boolean isFull() {
    return nodeBytes * byBound.size() > MEMORY;
  }

  /** How many nodes have ever been added. */
  long added() {
    return added;
  }

  /** The lowest bound of a waiting node; infinite if there is none. */
  double lowestBound() {
    double lowest = byBound.isEmpty() ? Double.POSITIVE_INFINITY : byBound.element().node().bound();
    for (Entry entry : overflow) {
      lowest = Math.min(lowest, entry.node().bound());
    }
    return lowest;
  }
}
