package io.github.hopt.io.internal.format.graphs;

import io.github.hopt.io.internal.columns.ColumnChoices;
import io.github.hopt.io.internal.network.NamedNetwork;
import io.github.hopt.io.internal.text.Limits;
import io.github.hopt.io.internal.text.Names;
import io.github.hopt.io.internal.text.Numbers;
import io.github.hopt.io.internal.text.TextFile;
import io.github.hopt.io.internal.text.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Pajek's networks: numbered vertices with labels, then edges and arcs as pairs, lists or a matrix.
 * The vertices' coordinates are a drawing's layout, and are ignored.
 */
public final class PajekReader {
  private static final Pattern MARK = Pattern.compile("(?i)\\*(vertices\\s++\\d|network\\b).*");
  private static final Pattern LABEL =
      Pattern.compile("\\S++\\s*+(?:\"([^\"]*+)\"|(\\S*+)).*", Pattern.DOTALL);

  private final Words words;
  private final GraphDocument document;
  private final Map<Integer, String> labels = new HashMap<>();
  private int nodeCount;
  // In a two-mode network, the vertices of the first kind: the rows of its matrix.
  private int firstMode;

  private PajekReader(TextFile file) {
    this.words = new Words(file, "%");
    this.document = new GraphDocument(file, "a Pajek file");
  }

  public static boolean recognises(TextFile file) {
    Words words = new Words(file, "%");
    return words.nextLine() && MARK.matcher(words.line()).matches();
  }

  public static NamedNetwork read(TextFile file, ColumnChoices choices) {
    file.mentionGuessedEncoding();
    PajekReader reader = new PajekReader(file);
    reader.sections(file);
    // Without a list of vertices the links give their order, as in any table of links.
    for (int node = 0; node < reader.nodeCount && !reader.labels.isEmpty(); node++) {
      reader.document.addNode(1, name(node), Map.of("label", reader.labels.getOrDefault(node, "")));
    }
    NamedNetwork network = reader.document.toNetwork(choices);
    return reader.labels.isEmpty() ? network.numberedNodes(1, reader.nodeCount) : network;
  }

  private void sections(TextFile file) {
    while (words.nextLine()) {
      String section = Names.lowerCase(words.word());
      if (nodeCount > 0 && section.matches("\\*(network|vertices)")) {
        throw words.error(GraphDocument.SECOND_GRAPH);
      }
      if (nodeCount == 0 && !section.matches("\\*(network|vertices)")) {
        throw words.expected("'*Vertices' and their number", words.line());
      }
      switch (section) {
        case "*network" -> {}
        case "*vertices" -> vertices();
        case "*edges", "*arcs" -> eachLine(() -> pair(section.equals("*arcs")));
        case "*edgeslist", "*arcslist" -> eachLine(() -> list(section.equals("*arcslist")));
        case "*matrix" -> matrix();
        case "*partition", "*vector", "*permutation", "*cluster", "*hierarchy" -> {
          file.warn(
              words.lineNumber(),
              "%s and all that follows it is ignored.",
              Names.quote(words.line()));
          return;
        }
        default ->
            throw words.expected("*Edges, *Arcs, *Edgeslist, *Arcslist or *Matrix", words.line());
      }
    }
  }

  private void vertices() {
    nodeCount = words.count("number of vertices", Limits.NODES);
    firstMode =
        words.remaining() > 0 ? words.count("number of vertices of the first mode", nodeCount) : 0;
    eachLine(
        () -> {
          Matcher label = LABEL.matcher(words.line());
          String text =
              label.matches() ? Objects.requireNonNullElse(label.group(1), label.group(2)) : "";
          if (labels.put(words.node(nodeCount), text) != null) {
            throw words.error("This vertex has a line already. Keep one of the two.");
          }
        });
  }

  /**
   * What follows the value, or stands in its place as a word and its value, is about the drawing.
   */
  private void pair(boolean oneWay) {
    int from = words.node(nodeCount);
    int to = words.node(nodeCount);
    List<String> rest = words.words(2);
    boolean valued =
        rest.size() == 1 || (rest.size() == 2 && !Character.isLetter(rest.get(0).charAt(0)));
    link(from, to, valued ? rest.get(0) : "", oneWay);
  }

  private void list(boolean oneWay) {
    int from = words.node(nodeCount);
    while (words.remaining() > 0) {
      link(from, words.node(nodeCount), "", oneWay);
    }
  }

  private void matrix() {
    words.nextLine();
    for (int row = 0; row < (firstMode > 0 ? firstMode : nodeCount); row++) {
      for (int column = firstMode; column < nodeCount; column++) {
        words.advance();
        double value = words.amount("entry of the matrix");
        if (value > 0) {
          link(row, column, Numbers.plain(value), firstMode == 0);
        }
      }
    }
    words.endLine();
  }

  private void link(int from, int to, String value, boolean oneWay) {
    document.addLink(
        words.lineNumber(), name(from), name(to), new HashMap<>(Map.of("weight", value)), oneWay);
  }

  /** Reads the lines up to the next section. */
  private void eachLine(Runnable reader) {
    for (Words ahead = words.copy(); ahead.nextLine() && !ahead.line().startsWith("*"); ) {
      words.nextLine();
      reader.run();
    }
  }

  private static String name(int node) {
    return Integer.toString(node + 1);
  }
}
