package io.github.hopt.checker;

import static io.github.hopt.checker.ProofText.LARGEST;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/**
 * Follows the steps that show that no tree has a loss below the claim. If one had, then so had one
 * whose leaves are all wanted. Each step keeps every such tree in some open case, so there is none
 * once all cases are closed.
 */
final class Evidence {
  private static final long MOST_OPEN_SIZE = 4L * LayerStep.MOST_ARCS;

  /** The trees that have an image in the graph, and hold the required nodes. */
  private record Case(CopyGraph graph, BitSet required) {
    long size() {
      return (long) graph.tail.length + graph.node.length + graph.first.length;
    }
  }

  private final ProofText text;
  private final StatedProblem problem;
  private final List<PathBound> pathBounds;
  private final BigDecimal scale;
  private final long[] prizes;
  private final long[] costs;
  // The greatest loss, times the scale, that a tree can have if it refutes the claim.
  private final BigDecimal toExceed;
  private final Deque<Case> open = new ArrayDeque<>();
  private long openSize;

  Evidence(ProofText text, StatedProblem problem, BigDecimal claimedLoss) {
    this.text = text;
    this.problem = problem;
    pathBounds = PathBound.allOf(problem);
    text.expect("scale");
    scale = text.decimal();
    text.require(scale.signum() > 0, "the scale is 0");
    prizes =
        Arrays.stream(problem.prizes)
            .map(scale::multiply)
            .mapToLong(StatedProblem::floor)
            .toArray();
    costs = costsTimes(scale);
    toExceed = greatestLossBelow(claimedLoss).multiply(scale);
  }

  /** Such a loss is a sum of amounts below the claim, so a multiple of their common divisor. */
  private BigDecimal greatestLossBelow(BigDecimal claim) {
    List<BigDecimal> amounts = problem.amounts().filter(each -> each.compareTo(claim) < 0).toList();
    int decimals = amounts.stream().mapToInt(BigDecimal::scale).max().orElse(0);
    BigInteger divisor =
        amounts.stream()
            .map(amount -> amount.movePointRight(decimals).toBigIntegerExact())
            .reduce(BigInteger.ZERO, BigInteger::gcd);
    if (divisor.signum() == 0) {
      return claim.signum() > 0 ? BigDecimal.ZERO : BigDecimal.ONE.negate();
    }
    BigDecimal step = new BigDecimal(divisor, decimals);
    return claim.divide(step, 0, RoundingMode.CEILING).subtract(BigDecimal.ONE).multiply(step);
  }

  void check() {
    push(CopyGraph.flat(problem, IntStream.range(0, problem.arcs.size())), problem.terminals);
    while (!open.isEmpty()) {
      Case current = open.pop();
      openSize -= current.size();
      if (text.take("prune")) {
        prune(current);
      } else if (text.take("layers")) {
        LayerStep layers =
            new LayerStep(text, problem, pathBounds.subList(0, problem.limits.size()));
        push(layers.replace(current.graph), current.required);
      } else if (text.take("branch")) {
        branch(current);
      } else if (text.take("bound")) {
        bound(current);
      } else {
        throw text.unexpected("a step, since " + (open.size() + 1) + " case(s) are still open");
      }
    }
  }

  private void push(CopyGraph graph, BitSet required) {
    Case next = new Case(graph, required);
    openSize += next.size();
    text.require(openSize <= MOST_OPEN_SIZE, "it is too large: too many cases are open at once");
    open.push(next);
  }

  /** Each arc of such a tree lies on its path to a wanted leaf, and that path keeps the limits. */
  private void prune(Case current) {
    CopyGraph graph = current.graph;
    for (PathBound limit : pathBounds) {
      int[] origin = graph.origin;
      graph = graph.keepingWalks(arc -> limit.weights[origin[arc]], limit.most);
    }
    push(graph, current.required);
  }

  /** Either the node hangs on one of the listed copies, which is the next case, or it does not. */
  private void branch(Case current) {
    CopyGraph graph = current.graph;
    int node = text.index(problem.nodeCount);
    text.require(node != problem.root, "the root hangs on nothing");
    BitSet listed = new BitSet();
    text.indices(graph.node.length, listed::set);
    BitSet required = (BitSet) current.required.clone();
    required.set(node);
    push(
        graph.keeping(arc -> graph.node[graph.head[arc]] != node || !listed.get(graph.tail[arc])),
        current.required);
    push(
        graph.keeping(arc -> graph.node[graph.head[arc]] != node || listed.get(graph.tail[arc])),
        required);
  }

  /** Multipliers, and then what follows from them: the end of the case, or fewer options. */
  private void bound(Case current) {
    boolean budgeted = problem.budget.isPresent();
    BigDecimal weight = budgeted ? text.decimal() : scale;
    Prices prices =
        new Prices(text, current.graph, budgeted ? costsTimes(weight) : costs, prizes, weight);
    OptionalLong bound = prices.bound(current.required);
    if (text.take("close")) {
      bound.ifPresent(least -> requireClaim(least, 0));
      return;
    }
    text.expect("exclude");
    long room = text.whole(0, LARGEST);
    if (bound.isEmpty()) {
      push(current.graph, current.required);
      return;
    }
    requireClaim(bound.getAsLong(), room + 1);
    BitSet required = (BitSet) current.required.clone();
    IntStream.range(0, problem.nodeCount)
        .filter(node -> prices.excessOfStayingOut(node) > room)
        .forEach(required::set);
    push(current.graph.keepingWalks(prices::excessOfArc, room), required);
  }

  private void requireClaim(long bound, long excess) {
    BigDecimal least = BigDecimal.valueOf(bound).add(BigDecimal.valueOf(excess));
    if (least.compareTo(toExceed) <= 0) {
      throw text.refusal(
          "the multipliers give %s, and the claim needs more than %s (both times the scale)"
              .formatted(least, toExceed.stripTrailingZeros().toPlainString()));
    }
  }

  private long[] costsTimes(BigDecimal weight) {
    return problem.arcs.stream()
        .mapToLong(arc -> StatedProblem.floor(arc.cost().multiply(weight)))
        .toArray();
  }
}
