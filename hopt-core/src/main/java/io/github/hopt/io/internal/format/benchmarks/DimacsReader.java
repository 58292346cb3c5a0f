package io.github.hopt.io.internal.format.benchmarks;

import io.github.hopt.io.internal.columns.LinkValues;
import io.github.hopt.io.internal.network.NamedNetwork;
import io.github.hopt.io.internal.text.Limits;
import io.github.hopt.io.internal.text.Names;
import io.github.hopt.io.internal.text.TextFile;
import io.github.hopt.io.internal.text.Words;
import java.util.Set;
import java.util.regex.Pattern;

/** The DIMACS challenges' graphs: "p sp" with lines "a u v cost", and "p edge" with "e u v". */
public final class DimacsReader {
  private static final Pattern PROBLEM =
      Pattern.compile("p\\s++[a-z]++(\\s++[a-z]++)*+(\\s++\\d++){1,2}");
  private static final Set<String> GRAPHS = Set.of("sp", "edge", "edges", "col");

  private DimacsReader() {}

  public static boolean recognises(TextFile file) {
    Words words = new Words(file, "c");
    // "p q 5" is a link in a table.
    return words.nextLine()
        && PROBLEM.matcher(words.line()).matches()
        && words.words(4).size() == 4;
  }

  public static NamedNetwork read(TextFile file) {
    Words words = new Words(file, "c");
    words.nextLine();
    String kind = words.words(2).get(1);
    if (!GRAPHS.contains(kind)) {
      throw words.error(
          "This is a DIMACS file of the kind %s, which hopt does not read. It reads 'p sp' and 'p edge'."
              .formatted(Names.quote("p " + kind)));
    }
    boolean arcs = kind.equals("sp");
    int nodeCount = words.count("number of nodes", Limits.NODES);
    int announced = words.count("number of links", Limits.EDGES);
    NamedNetwork network = new NamedNetwork(file, "a DIMACS graph").numberedNodes(1, nodeCount);
    network.direction(arcs ? NamedNetwork.Direction.CLAIMED : NamedNetwork.Direction.UNSTATED);
    while (words.nextLine()) {
      String keyword = words.word();
      if (keyword.equals("n") && !arcs) {
        file.warn("The nodes' weights in the lines 'n' are ignored.");
      } else if (keyword.equals(arcs ? "a" : "e")) {
        network.link(
            words.node(nodeCount),
            words.node(nodeCount),
            new LinkValues(
                words.lineNumber(),
                arcs || words.remaining() > 0 ? words.amount("cost") : LinkValues.NO_COST));
        words.endLine();
      } else {
        throw words.expected(arcs ? "a line 'a u v cost'" : "a line 'e u v'", words.line());
      }
    }
    // Some colouring instances count each edge from both ends.
    words.requireCount(
        "links",
        !arcs && announced == 2L * network.linkCount() ? network.linkCount() : announced,
        network.linkCount());
    return network;
  }
}
