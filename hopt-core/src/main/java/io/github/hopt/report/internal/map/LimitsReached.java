package io.github.hopt.report.internal.map;

import io.github.hopt.problem.Attribute;
import io.github.hopt.problem.Design;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Limit;
import io.github.hopt.problem.Tree;
import io.github.hopt.report.internal.text.Wording;
import java.util.ArrayList;
import java.util.List;

/** The nodes and links of a tree that have no room left. */
final class LimitsReached {
  // Sums of fractional demands round.
  private static final double FULL = 1 - 1e-9;

  private final Design design;
  private final Instance instance;
  private final double[] loads;
  private final int[] degrees;

  LimitsReached(Tree tree) {
    design = tree.design();
    instance = tree.instance();
    loads = design.loads();
    degrees = design.degrees();
  }

  /** The limits that the node is at, in words; empty if it has room. */
  String atNode(int node) {
    List<String> limits = new ArrayList<>();
    if (degrees[node] >= instance.limit(Limit.MAX_DEGREE, node)) {
      limits.add("links");
    }
    if (loads[node] >= FULL * instance.value(Attribute.NODE_CAPACITY, node)) {
      limits.add("load");
    }
    return Wording.list(limits);
  }

  /** Whether the link to the node's parent carries all that it may. */
  boolean isFullAbove(int node) {
    return design.depth(node) > 0
        && loads[node]
            >= FULL
                * Math.min(
                    instance.limit(Limit.CAPACITY),
                    design.linkValue(Attribute.LINK_CAPACITY, node));
  }
}
