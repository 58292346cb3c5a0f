package io.github.hopt.checker;

import static io.github.hopt.checker.ProofText.LARGEST;
import static java.lang.Math.addExact;
import static java.lang.Math.subtractExact;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalLong;

/**
 * Reads a set of multipliers, and moves their inequalities into the objective. For every tree, its
 * loss times the scale is then at least a constant plus one price for each node but the root: that
 * of its arc, or that of staying out.
 */
final class Prices {

  private final ProofText text;
  private final CopyGraph graph;
  private final StatedProblem problem;
  private final long[] ofArcs;
  private final long[] ofStayingOut;
  private final long[] cheapest;
  // By copy: 0 outside the cuts being read, else 1 more than the multipliers before its first cut.
  private final long[] joined;
  private long constant;

  /**
   * @param costs by arc of the problem, its cost times the weight, rounded down
   * @param prizes by node, its prize times the scale, rounded down
   * @param weight the multiplier of the budget, if there is one
   */
  Prices(ProofText text, CopyGraph graph, long[] costs, long[] prizes, BigDecimal weight) {
    this.text = text;
    this.graph = graph;
    problem = graph.problem;
    ofArcs = Arrays.stream(graph.origin).mapToLong(arc -> costs[arc]).toArray();
    ofStayingOut = prizes.clone();
    cheapest = new long[problem.nodeCount];
    joined = new long[graph.node.length];
    BigDecimal refund = weight.multiply(problem.budget.orElse(BigDecimal.ZERO));
    constant = -refund.setScale(0, RoundingMode.CEILING).longValueExact();
    while (text.take("cut")) {
      readNestedCuts();
    }
    long[] balances = new long[graph.node.length];
    while (text.take("balance")) {
      int copy = text.index(graph.node.length);
      text.require(!problem.isWanted(graph.node[copy]), "a wanted node may be a leaf");
      balances[copy] = addExact(balances[copy], text.whole(0, LARGEST));
    }
    for (int arc = 0; arc < ofArcs.length; arc++) {
      ofArcs[arc] = addExact(ofArcs[arc], balances[graph.head[arc]] - balances[graph.tail[arc]]);
    }
  }

  /** Each cut holds the copies of the target, those of the cut before it, and its own. */
  private void readNestedCuts() {
    int target = text.index(problem.nodeCount);
    text.require(target != problem.root, "the root is the target");
    List<Integer> members = new ArrayList<>();
    for (int copy = graph.first[target]; copy < graph.first[target + 1]; copy++) {
      join(copy, 0, members);
    }
    long sum = 0;
    do {
      long before = sum;
      sum = addExact(sum, text.whole(0, LARGEST));
      text.indices(graph.node.length, copy -> join(copy, before, members));
    } while (text.take("+"));
    constant = addExact(constant, sum);
    ofStayingOut[target] = subtractExact(ofStayingOut[target], sum);
    // An arc enters the cuts from the first that holds its head, until one holds its tail.
    for (int copy : members) {
      for (int arc = graph.firstIn[copy]; arc < graph.firstIn[copy + 1]; arc++) {
        long until = joined[graph.tail[arc]] == 0 ? sum : joined[graph.tail[arc]] - 1;
        ofArcs[arc] = subtractExact(ofArcs[arc], Math.max(0, until - (joined[copy] - 1)));
      }
    }
    members.forEach(copy -> joined[copy] = 0);
  }

  private void join(int copy, long before, List<Integer> members) {
    text.require(graph.node[copy] != problem.root, "the cut holds the root");
    text.require(joined[copy] == 0, "the cut holds a copy twice");
    joined[copy] = addExact(before, 1);
    members.add(copy);
  }

  /** The least sum for a tree with these nodes. Empty if one of them has no arc. */
  OptionalLong bound(BitSet required) {
    BitSet stranded = (BitSet) required.clone();
    stranded.clear(problem.root);
    Arrays.setAll(cheapest, node -> required.get(node) ? Long.MAX_VALUE : ofStayingOut[node]);
    cheapest[problem.root] = 0;
    for (int arc = 0; arc < ofArcs.length; arc++) {
      int node = graph.node[graph.head[arc]];
      cheapest[node] = Math.min(cheapest[node], ofArcs[arc]);
      stranded.clear(node);
    }
    return stranded.isEmpty()
        ? OptionalLong.of(Arrays.stream(cheapest).reduce(constant, Math::addExact))
        : OptionalLong.empty();
  }

  /** What using the arc adds to the last {@link #bound}, which must not have been empty. */
  long excessOfArc(int arc) {
    return subtractExact(ofArcs[arc], cheapest[graph.node[graph.head[arc]]]);
  }

  /** The same for leaving the node out. */
  long excessOfStayingOut(int node) {
    return node == problem.root ? 0 : subtractExact(ofStayingOut[node], cheapest[node]);
  }
}
