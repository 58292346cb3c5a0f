package io.github.hopt.io.internal.format.benchmarks;

import io.github.hopt.io.internal.columns.LinkValues;
import io.github.hopt.io.internal.network.NamedNetwork;
import io.github.hopt.io.internal.network.ReadSettings;
import io.github.hopt.io.internal.text.Limits;
import io.github.hopt.io.internal.text.Names;
import io.github.hopt.io.internal.text.TextFile;
import io.github.hopt.io.internal.text.Words;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Matrix Market files. An entry is a link from its row to its column; in an array, a 0 is none. */
public final class MatrixMarketReader {
  private static final Pattern BANNER = Pattern.compile("(?i)%%?MatrixMarket\\s");

  private final Words words;
  private final NamedNetwork network;
  private final boolean usesValues;
  private boolean pattern;
  private boolean symmetric;
  private int rows;
  private int columns;

  private MatrixMarketReader(TextFile file, ReadSettings settings) {
    this.words = new Words(file);
    this.network = new NamedNetwork(file, "a Matrix Market file");
    this.usesValues = settings.linkCost.isEmpty();
  }

  public static boolean recognises(TextFile file) {
    Words words = new Words(file);
    return words.nextLine() && BANNER.matcher(words.line()).lookingAt();
  }

  public static NamedNetwork read(TextFile file, ReadSettings settings) {
    return new MatrixMarketReader(file, settings).read();
  }

  private NamedNetwork read() {
    words.nextLine();
    words.word();
    choice("matrix");
    boolean dense = choice("coordinate", "array").equals("array");
    pattern = choice("real", "double", "integer", "unsigned-integer", "pattern").equals("pattern");
    symmetric = choice("general", "symmetric").equals("symmetric");
    words.skipLinesThatStartWith("%");
    words.nextLine();
    int limit = dense ? Limits.COMPLETE_NODES : Limits.NODES;
    rows = words.count("number of rows", limit);
    columns = words.count("number of columns", limit);
    if (symmetric && rows != columns) {
      throw words.expected("a square, since the matrix is symmetric", words.line());
    }
    addNodes();
    network.states(facts -> facts.lastIsRoot = true);
    if (dense) {
      readArray();
    } else {
      readEntries(words.count("number of entries", Limits.EDGES));
    }
    return network;
  }

  private void addNodes() {
    if (rows == columns) {
      network.numberedNodes(1, rows);
      network.direction(
          symmetric ? NamedNetwork.Direction.UNSTATED : NamedNetwork.Direction.CLAIMED);
    } else {
      IntStream.rangeClosed(1, rows).forEach(row -> network.node("r" + row));
      IntStream.rangeClosed(1, columns).forEach(column -> network.node("c" + column));
      network.served(
          "The matrix is no square, so links join its rows r1, r2, ... to its columns c1, c2, ...");
    }
  }

  private void readEntries(int announced) {
    int found = 0;
    for (; words.nextLine(); found++) {
      int row = words.node(rows);
      int column = words.node(columns);
      add(row, column, pattern ? LinkValues.NO_COST : value(row, column));
      words.endLine();
    }
    words.requireCount("entries", announced, found);
  }

  /** Column by column; of a symmetric matrix, only the lower triangle is listed. */
  private void readArray() {
    for (int column = 0; column < columns; column++) {
      for (int row = symmetric ? column : 0; row < rows; row++) {
        if (!words.nextLine()) {
          throw words.expected("more entries", "");
        }
        double value = value(row, column);
        if (value != 0) {
          add(row, column, value);
        }
        words.endLine();
      }
    }
    if (words.nextLine()) {
      throw words.expected("the end of the file", words.line());
    }
  }

  /** The diagonal is no cost, and neither is any entry if all links cost the same. */
  private double value(int row, int column) {
    if (usesValues && (row != column || rows != columns)) {
      return words.amount("cost");
    }
    return Math.abs(words.coordinate());
  }

  private void add(int row, int column, double cost) {
    int link =
        network.link(
            row,
            rows == columns ? column : rows + column,
            new LinkValues(words.lineNumber(), cost));
    if (symmetric) {
      network.twoWay(link);
    }
  }

  private String choice(String... allowed) {
    String word = words.word();
    if (!List.of(allowed).contains(Names.lowerCase(word))) {
      throw words.expected("'" + String.join("' or '", allowed) + "' in the banner", word);
    }
    return Names.lowerCase(word);
  }
}
