package io.github.hopt.io.internal.format.benchmarks;

import io.github.hopt.io.internal.columns.LinkValues;
import io.github.hopt.io.internal.network.NamedNetwork;
import io.github.hopt.io.internal.text.Limits;
import io.github.hopt.io.internal.text.Numbers;
import io.github.hopt.io.internal.text.TextFile;
import io.github.hopt.io.internal.text.Words;
import java.util.ArrayList;
import java.util.List;

/** OR-Library's Steiner lists: "n m", m lines "u v cost", the number of terminals, and those. */
public final class SteinerListReader {
  private SteinerListReader() {}

  public static boolean recognises(TextFile file) {
    Words words = new Words(file);
    words.nextLine();
    List<String> header = words.words(3);
    if (header.size() != 2 || !header.stream().allMatch(Numbers::isDigits)) {
      return false;
    }
    words.nextLine();
    List<String> first = words.words(4);
    if (first.size() == 1) {
      return header.get(1).equals("0");
    }
    // The rows of a tiny matrix have three words too, but start with a filler and not with a node.
    double nodeCount = Numbers.parse(header.get(0));
    double start = first.size() == 3 ? Numbers.parse(first.get(0)) : 0;
    return first.size() == 3
        && first.stream().limit(2).anyMatch(Numbers::isDigits)
        && (nodeCount > 3
            || (start >= 1 && start <= nodeCount)
            || (start == 0 && hasRows(words, header.get(1), nodeCount)));
  }

  /** Whether the lines are as many as the edges announced, where a matrix would have four. */
  private static boolean hasRows(Words words, String edges, double nodeCount) {
    int rows = 1;
    while (words.nextLine()) {
      rows++;
    }
    return rows == Numbers.parse(edges) && nodeCount == 3;
  }

  public static NamedNetwork read(TextFile file) {
    Words words = new Words(file);
    words.nextLine();
    int nodeCount = words.count("number of nodes", Limits.NODES);
    int edgeCount = words.count("number of edges", Limits.EDGES);
    if (nodeCount == 0) {
      throw words.expected("at least one node", words.line());
    }
    int first = countsFromZero(words.copy(), nodeCount) ? 0 : 1;
    NamedNetwork network =
        new NamedNetwork(file, "a counted list of links").numberedNodes(first, nodeCount);
    while (words.nextLine() && words.copy().words(2).size() == 2) {
      network.link(
          words.node(first, nodeCount),
          words.node(first, nodeCount),
          new LinkValues(words.lineNumber(), words.amount("cost")));
      words.endLine();
    }
    words.requireCount("edges", edgeCount, network.linkCount());
    if (words.advance()) {
      List<Integer> terminals = terminals(words, first, nodeCount);
      network.states(facts -> facts.terminals = terminals);
    } else if (first == 1) {
      file.warn("No terminals follow the edges. If there should be some, the file is truncated.");
    }
    return network;
  }

  /** Whether an edge ends at node 0, and none at node n. */
  private static boolean countsFromZero(Words words, int nodeCount) {
    boolean zero = false;
    String last = Integer.toString(nodeCount);
    while (words.nextLine()) {
      List<String> ends = words.words(2);
      if (ends.size() < 2) {
        break;
      }
      if (ends.contains(last)) {
        return false;
      }
      zero |= ends.contains("0");
    }
    return zero;
  }

  private static List<Integer> terminals(Words words, int first, int nodeCount) {
    int announced = words.count("number of terminals", Limits.NODES);
    List<Integer> terminals = new ArrayList<>();
    while (words.advance()) {
      terminals.add(words.node(first, nodeCount));
    }
    words.requireCount("terminals", announced, terminals.size());
    return terminals.stream().distinct().toList();
  }
}
