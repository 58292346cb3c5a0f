package io.github.hopt.io.internal.network;

import io.github.hopt.problem.Graph;
import io.github.hopt.problem.internal.path.UnreachableSites;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * How a file was understood.
 *
 * @param format such as "a table of links"
 * @param details sentences on the columns that served, and on the costs
 */
public record Reading(String format, List<String> details) {
  private static final int MOST_PIECES = 5;

  /** Two lines for the user: what the network is, and where its parts come from. */
  public List<String> describe(String name, Graph graph) {
    List<Integer> pieces = UnreachableSites.pieceSizes(graph);
    String size =
        count(graph.nodeCount(), "node")
            + " and "
            + count(graph.linkCount(), graph.isDirected() ? "one-way link" : "link");
    return List.of(
        "Read %s as %s: %s%s."
            .formatted(name, format, size, pieces.size() > 1 ? pieces(pieces) : ""),
        String.join(" ", details));
  }

  public Reading and(String detail) {
    return new Reading(format, Stream.concat(details.stream(), Stream.of(detail)).toList());
  }

  private static String count(long number, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }

  private static String pieces(List<Integer> sizes) {
    List<String> first =
        sizes.stream()
            .limit(MOST_PIECES)
            .map(size -> String.format(Locale.ROOT, "%,d", size))
            .toList();
    int last = first.size() - 1;
    return ", in %s%s %s and %s nodes"
        .formatted(
            count(sizes.size(), "piece"),
            sizes.size() > MOST_PIECES ? ", the largest of" : " of",
            String.join(", ", first.subList(0, last)),
            first.get(last));
  }
}
