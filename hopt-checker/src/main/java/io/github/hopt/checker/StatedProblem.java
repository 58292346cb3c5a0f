package io.github.hopt.checker;

import static io.github.hopt.checker.ProofText.LARGEST;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The problem that a proof is about. The loss of a tree is the prizes that it misses, plus its cost
 * unless there is a budget. The best tree has the least loss.
 */
final class StatedProblem {
  private static final int MOST_NODES = 2_000_000;
  private static final int MOST_ARCS = 6_000_000;
  private static final int MOST_LIMITS = 4;

  /** The head may hang on the tail. There is one weight for each limit on paths. */
  record Arc(int tail, int head, BigDecimal cost, List<BigDecimal> weights) {}

  final int nodeCount;
  final int root;
  final BitSet terminals = new BitSet();
  final BigDecimal[] prizes;
  final List<BigDecimal> limits = new ArrayList<>();
  final Optional<BigDecimal> budget;
  final List<Arc> arcs = new ArrayList<>();

  StatedProblem(ProofText text) {
    text.expect("nodes");
    nodeCount = (int) text.whole(1, MOST_NODES);
    text.expect("root");
    root = text.index(nodeCount);
    if (text.take("terminals")) {
      text.indices(nodeCount, node -> addTerminal(text, node));
    }
    prizes = new BigDecimal[nodeCount];
    Arrays.fill(prizes, BigDecimal.ZERO);
    while (text.take("prize")) {
      int node = text.index(nodeCount);
      text.require(prizes[node].signum() == 0, "the node has a prize already");
      prizes[node] = text.decimal();
    }
    while (text.take("limit")) {
      text.require(limits.size() < MOST_LIMITS, "there are more than 4 limits");
      limits.add(text.decimal());
    }
    budget = text.take("budget") ? Optional.of(text.decimal()) : Optional.empty();
    while (true) {
      boolean twoWay = text.take("link");
      if (!twoWay && !text.take("arc")) {
        return;
      }
      int first = text.index(nodeCount);
      int second = text.index(nodeCount);
      BigDecimal cost = text.decimal();
      List<BigDecimal> weights = limits.stream().map(limit -> text.decimal()).toList();
      arcs.add(new Arc(first, second, cost, weights));
      if (twoWay) {
        arcs.add(new Arc(second, first, cost, weights));
      }
      text.require(arcs.size() <= MOST_ARCS, "it is too large: it has more than 6000000 arcs");
    }
  }

  private void addTerminal(ProofText text, int node) {
    text.require(!terminals.get(node), "a terminal is listed twice");
    terminals.set(node);
  }

  /** Whether the node is worth reaching for its own sake. */
  boolean isWanted(int node) {
    return node != root && (terminals.get(node) || prizes[node].signum() > 0);
  }

  /** Every loss is a sum of some of these. */
  Stream<BigDecimal> amounts() {
    return Stream.concat(
        IntStream.range(0, nodeCount)
            .filter(node -> node != root && !terminals.get(node))
            .mapToObj(node -> prizes[node]),
        arcs.stream().filter(arc -> budget.isEmpty() && arc.head != root).map(Arc::cost));
  }

  /** No tree loses more: each node loses its prize, or pays for one arc. */
  BigDecimal greatestLoss() {
    BigDecimal[] most = new BigDecimal[nodeCount];
    Arrays.setAll(
        most, node -> node == root || terminals.get(node) ? BigDecimal.ZERO : prizes[node]);
    arcs.stream()
        .filter(arc -> budget.isEmpty() && arc.head != root)
        .forEach(arc -> most[arc.head] = most[arc.head].max(arc.cost));
    return Arrays.stream(most).reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /** The value for a loss, and the loss for a value: under a budget, the value is the revenue. */
  BigDecimal converted(BigDecimal amount) {
    return budget.isEmpty()
        ? amount
        : Arrays.stream(prizes).reduce(BigDecimal.ZERO, BigDecimal::add).subtract(amount);
  }

  /** Reads a tree as pairs of parent and child, from the top down, and returns its value. */
  BigDecimal valueOfTree(ProofText text) {
    int[] parents = new int[nodeCount];
    Arrays.fill(parents, -1);
    parents[root] = root;
    List<Integer> topDown = new ArrayList<>();
    while (text.hasNumber()) {
      int parent = text.index(nodeCount);
      int child = text.index(nodeCount);
      text.require(parents[parent] >= 0, "the parent is not in the tree yet");
      text.require(parents[child] < 0, "the child is in the tree already");
      parents[child] = parent;
      topDown.add(child);
    }
    int[] above = new int[nodeCount];
    Arrays.fill(above, -1);
    for (int number = arcs.size() - 1; number >= 0; number--) {
      Arc arc = arcs.get(number);
      above[arc.head] = parents[arc.head] == arc.tail ? number : above[arc.head];
    }
    BigDecimal cost = BigDecimal.ZERO;
    BigDecimal[][] depths = new BigDecimal[limits.size()][nodeCount];
    Arrays.stream(depths).forEach(depth -> depth[root] = BigDecimal.ZERO);
    for (int node : topDown) {
      text.require(above[node] >= 0, "no link joins node " + (node + 1) + " to its parent");
      Arc arc = arcs.get(above[node]);
      cost = cost.add(arc.cost);
      for (int k = 0; k < depths.length; k++) {
        depths[k][node] = depths[k][arc.tail].add(arc.weights.get(k));
        text.require(
            depths[k][node].compareTo(limits.get(k)) <= 0, "node " + (node + 1) + " is too deep");
      }
    }
    text.require(cost.compareTo(budget.orElse(cost)) <= 0, "the tree costs more than the budget");
    BigDecimal loss = budget.isPresent() ? BigDecimal.ZERO : cost;
    for (int node = 0; node < nodeCount; node++) {
      if (parents[node] < 0) {
        text.require(!terminals.get(node), "the tree lacks terminal " + (node + 1));
        loss = loss.add(prizes[node]);
      }
    }
    return converted(loss);
  }

  /** The whole part of an amount, but no more than the largest number. So it is never too much. */
  static long floor(BigDecimal amount) {
    return amount.min(BigDecimal.valueOf(LARGEST)).setScale(0, RoundingMode.FLOOR).longValueExact();
  }
}
