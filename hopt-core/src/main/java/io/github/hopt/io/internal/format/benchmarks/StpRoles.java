package io.github.hopt.io.internal.format.benchmarks;

import io.github.hopt.io.internal.network.NetworkFacts;
import io.github.hopt.io.internal.text.Words;
import io.github.hopt.problem.Attribute;
import java.util.HashMap;
import java.util.Map;

/** The prizes, node weights and degree limits in an STP file. */
final class StpRoles {
  private final Words words;
  private final Map<Integer, Double> prizes = new HashMap<>();
  private final Map<Attribute, Map<Integer, Double>> sections = new HashMap<>();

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

  /**
   * SteinLib writes a line such as {@code NW weight} for each node in turn; others put the node
   * first.
   */
  final class NodeSection {
    private final String expected;
    private final Attribute attribute;
    private final String what;
    private final int nodeCount;
    private final Map<Integer, Double> values;
    private boolean inOrder;

    NodeSection(String expected, Attribute attribute, String what, int nodeCount) {
      this.expected = expected;
      this.attribute = attribute;
      this.what = what;
      this.nodeCount = nodeCount;
      values = sections.computeIfAbsent(attribute, first -> new HashMap<>());
    }

    void line(String keyword) {
      if (!keyword.equalsIgnoreCase(expected)) {
        throw words.expected(expected + " or END", words.line());
      }
      if (values.isEmpty()) {
        inOrder = words.copy().words(2).size() < 2;
      }
      int node = inOrder ? values.size() : words.node(nodeCount);
      double value =
          attribute.isWhole() ? words.count(what, Integer.MAX_VALUE) : words.amount(what);
      if (values.put(node, value) != null) {
        throw words.error(
            "This node has a %s already. Keep one of the two lines."
                .formatted(what.replace("node ", "")));
      }
      words.endLine();
    }

    void end() {
      if (inOrder && values.size() != nodeCount) {
        throw words.error(
            "There are %s %ss for %s nodes. Give one a node, below 'SECTION Graph'."
                .formatted(values.size(), what, nodeCount));
      }
    }
  }

  /** Call this once the facts have the file's root. */
  void state(NetworkFacts facts) {
    prizes.forEach((node, prize) -> facts.set(Attribute.PRIZE, node, prize));
    sections.forEach(
        (attribute, values) -> values.forEach((node, value) -> facts.set(attribute, node, value)));
    facts.unrooted = facts.root.isEmpty() && !prizes.isEmpty();
  }
}
