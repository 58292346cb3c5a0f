package io.github.hopt.exact.internal.variant;

import static io.github.hopt.exact.internal.core.CoreProblem.NONE;

import io.github.hopt.exact.internal.core.CoreBuilder;
import io.github.hopt.exact.internal.core.CoreProblem;
import io.github.hopt.exact.internal.core.Sites;
import io.github.hopt.internal.collect.IntList;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.internal.geometry.GraphPoints;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * A core problem while the transformations shape it. The instance's nodes keep their numbers, and
 * added nodes follow them. The instance's links become arcs last, once it is known which nodes send
 * and receive along them.
 */
final class CoreDraft {
  final Instance instance;
  final int userNodes;

  /** What each link into the node costs on top; infinite if the node takes no link. */
  final double[] entryCosts;

  /** The node that sends along this one's links: itself, a copy of it, or none. */
  final int[] senders;

  /** What every tree pays, and the core problem leaves out. */
  BigDecimal paid = BigDecimal.ZERO;

  int root = NONE;
  boolean singleBranch;

  /** The node that is the tree when the core's tree is empty, or none. */
  int loneNode = NONE;

  /** The depth in the core of the instance's depth 0. */
  int rootDepth;

  /** The deepest that a node may lie, in the instance's depths. */
  int radius;

  private final IntList addedLimits = new IntList();
  private final IntList tails = new IntList();
  private final IntList heads = new IntList();
  private final DoubleStream.Builder costs = DoubleStream.builder();

  CoreDraft(Instance instance) {
    this.instance = instance;
    userNodes = instance.graph().nodeCount();
    entryCosts = new double[userNodes];
    senders = new int[userNodes];
    Arrays.setAll(senders, node -> node);
    radius = Math.min(instance.hops(), userNodes);
  }

  /** Adds a node that may lie so deep in the core, and gives its number. */
  int addNode(int deepest) {
    addedLimits.add(deepest);
    return userNodes + addedLimits.size() - 1;
  }

  void addArc(int tail, int head, double cost) {
    tails.add(tail);
    heads.add(head);
    costs.add(cost);
  }

  /** The finished problem. Call it once. */
  CoreProblem build() {
    int nodeCount = userNodes + addedLimits.size();
    CoreBuilder core =
        CoreProblem.builder(nodeCount, root, Integer.MAX_VALUE)
            .budget(instance.spendable() - paid.doubleValue())
            .singleBranch(singleBranch);
    for (int node = 0; node < userNodes; node++) {
      core.limit(node, rootDepth + Math.min(radius, instance.maxHops(node)))
          .require(node, instance.isTerminal(node))
          .prize(node, instance.prize(node) + instance.revenue(node));
    }
    for (int node = userNodes; node < nodeCount; node++) {
      core.limit(node, addedLimits.get(node - userNodes));
    }
    double[] addedCosts = costs.build().toArray();
    for (int arc = 0; arc < addedCosts.length; arc++) {
      core.arc(tails.get(arc), heads.get(arc), addedCosts[arc]);
    }
    if (instance.graph().metric().isPresent()) {
      core.sites(sites(nodeCount));
    } else {
      addLinks(core);
    }
    return core.build();
  }

  private void addLinks(CoreBuilder core) {
    Graph graph = instance.graph();
    for (int node = 0; node < userNodes; node++) {
      if (senders[node] != NONE) {
        for (int arc = graph.firstArc(node); arc < graph.firstArc(node + 1); arc++) {
          int head = graph.head(arc);
          core.arc(senders[node], head, sum(graph.cost(arc), entryCosts[head]));
        }
      }
    }
  }

  private Sites sites(int nodeCount) {
    Sites sites = new Sites(new GraphPoints(instance.graph()), nodeCount);
    for (int node = 0; node < userNodes; node++) {
      sites.place(node, node, senders[node] == node, entryCosts[node]);
      if (senders[node] >= userNodes) {
        sites.place(senders[node], node, true, Double.POSITIVE_INFINITY);
      }
    }
    return sites;
  }

  /** A decimal sum: 0.1 and 0.2 make 0.3, so that the costs keep their common step. */
  static double sum(double first, double second) {
    return first == 0
            || second == 0
            || (first == Math.rint(first) && second == Math.rint(second))
            || Double.isInfinite(first + second)
        ? first + second
        : BigDecimal.valueOf(first).add(BigDecimal.valueOf(second)).doubleValue();
  }
}
