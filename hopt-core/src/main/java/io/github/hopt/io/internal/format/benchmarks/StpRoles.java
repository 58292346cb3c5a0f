package io.github.hopt.io.internal.format.benchmarks;

import io.github.hopt.io.internal.network.NetworkFacts;
import io.github.hopt.io.internal.text.Words;
import io.github.hopt.problem.Attribute;
import java.util.HashMap;
import java.util.Map;

/** The prizes and the node weights in an STP file. */
final class StpRoles {
  private final Words words;
  private final Map<Integer, Double> prizes = new HashMap<>();
  private final Map<Integer, Double> costs = new HashMap<>();
  private boolean weightsInOrder;

  StpRoles(Words words) {
    this.words = words;
  }

  /** The rest of a line {@code TP node prize}. */
  void prize(int node) {
    if (prizes.put(node, words.amount("prize")) != null) {
      throw words.error("This node has a prize already. Keep one of the two lines.");
    }
  }

  int prizeCount() {
    return prizes.size();
  }

  /** SteinLib writes {@code NW weight} for each node in turn; others put the node first. */
  void weightLine(String keyword, int nodeCount) {
    if (!keyword.equals("nw")) {
      throw words.expected("NW or END", words.line());
    }
    if (costs.isEmpty()) {
      weightsInOrder = words.copy().words(2).size() < 2;
    }
    int node = weightsInOrder ? costs.size() : words.node(nodeCount);
    if (costs.put(node, words.amount("node weight")) != null) {
      throw words.error("This node has a weight already. Keep one of the two lines.");
    }
    words.endLine();
  }

  void endWeights(int nodeCount) {
    if (weightsInOrder && costs.size() != nodeCount) {
      throw words.error(
          "There are %s node weights for %s nodes. Give one a node, below 'SECTION Graph'."
              .formatted(costs.size(), nodeCount));
    }
  }

  /** Call this once the facts have the file's root. */
  void state(NetworkFacts facts) {
    prizes.forEach((node, prize) -> facts.set(Attribute.PRIZE, node, prize));
    costs.forEach((node, cost) -> facts.set(Attribute.NODE_COST, node, cost));
    facts.unrooted = facts.root.isEmpty() && !prizes.isEmpty();
  }
}
