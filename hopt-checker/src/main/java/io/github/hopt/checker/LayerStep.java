package io.github.hopt.checker;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** The step "layers": reads new copies, each with a depth under every limit, and joins them. */
final class LayerStep {
  static final int MOST_ARCS = 30_000_000;
  private static final int MOST_COPIES = 10_000_000;

  private final ProofText text;
  private final StatedProblem problem;
  private final List<PathBound> limits;
  private final List<long[]> depths = new ArrayList<>();
  private final int[] first;

  LayerStep(ProofText text, StatedProblem problem, List<PathBound> limits) {
    this.text = text;
    this.problem = problem;
    this.limits = limits;
    text.require(!limits.isEmpty(), "there is no limit on paths");
    first = new int[problem.nodeCount + 1];
    for (int node = 0; node < problem.nodeCount; node++) {
      text.expect("copies");
      text.require(text.index(problem.nodeCount) == node, "this is not the next node");
      while (text.hasNumber()) {
        long[] depth = limits.stream().mapToLong(limit -> limit.units(text.decimal())).toArray();
        text.require(
            depths.size() == first[node] || depths.get(depths.size() - 1)[0] <= depth[0],
            "the depths do not ascend");
        text.require(depths.size() < MOST_COPIES, "it is too large: it has too many copies");
        depths.add(depth);
      }
      first[node + 1] = depths.size();
    }
  }

  /** The new graph, from those arcs of the problem that the old one still has a copy of. */
  CopyGraph replace(CopyGraph old) {
    BitSet left = new BitSet();
    Arrays.stream(old.origin).forEach(left::set);
    CopyGraph flat = CopyGraph.flat(problem, left.stream());
    text.require(
        Arrays.stream(flat.tail).mapToLong(node -> first[node + 1] - first[node]).sum()
            <= MOST_ARCS,
        "it is too large: the layers would have more than 30000000 arcs");
    List<long[]> onwards =
        limits.stream()
            .map(limit -> flat.toWanted(arc -> limit.weights[flat.origin[arc]], limit.most))
            .toList();
    IntStream.Builder tails = IntStream.builder();
    IntStream.Builder heads = IntStream.builder();
    IntStream.Builder origins = IntStream.builder();
    long[] arrival = new long[limits.size()];
    for (int arc = 0; arc < flat.tail.length; arc++) {
      for (int copy = first[flat.tail[arc]]; copy < first[flat.tail[arc] + 1]; copy++) {
        boolean fits = true;
        for (int k = 0; k < arrival.length; k++) {
          arrival[k] = depths.get(copy)[k] + limits.get(k).weights[flat.origin[arc]];
          fits &= arrival[k] + onwards.get(k)[flat.head[arc]] <= limits.get(k).most;
        }
        if (fits) {
          tails.add(copy);
          heads.add(copyFor(flat.head[arc], arrival));
          origins.add(flat.origin[arc]);
        }
      }
    }
    int[] nodes = new int[depths.size()];
    for (int node = 0; node < problem.nodeCount; node++) {
      Arrays.fill(nodes, first[node], first[node + 1], node);
    }
    return new CopyGraph(
        problem,
        nodes,
        copyFor(problem.root, new long[limits.size()]),
        tails.build().toArray(),
        heads.build().toArray(),
        origins.build().toArray());
  }

  /** The last copy of the node that is no deeper than the arrival under any limit. */
  private int copyFor(int node, long[] arrival) {
    int end = first[node];
    for (int high = first[node + 1]; end < high; ) {
      int middle = (end + high) >>> 1;
      if (depths.get(middle)[0] <= arrival[0]) {
        end = middle + 1;
      } else {
        high = middle;
      }
    }
    for (int copy = end - 1; copy >= first[node]; copy--) {
      boolean fits = true;
      for (int k = 0; k < arrival.length; k++) {
        fits &= depths.get(copy)[k] <= arrival[k];
      }
      if (fits) {
        return copy;
      }
    }
    throw text.refusal("node " + (node + 1) + " lacks a copy that is shallow enough");
  }
}
