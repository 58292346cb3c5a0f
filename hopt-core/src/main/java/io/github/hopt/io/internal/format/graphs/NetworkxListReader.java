package io.github.hopt.io.internal.format.graphs;

import io.github.hopt.io.internal.columns.ColumnChoices;
import io.github.hopt.io.internal.network.NamedNetwork;
import io.github.hopt.io.internal.table.CellTable;
import io.github.hopt.io.internal.table.TableRow;
import io.github.hopt.io.internal.text.InputFile;
import io.github.hopt.io.internal.text.Names;
import io.github.hopt.io.internal.text.TextFile;
import io.github.hopt.io.internal.text.Words;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Two nodes and a Python dictionary a row, from write_edgelist or from a data frame of edges. */
public final class NetworkxListReader {
  private static final Pattern MARK = Pattern.compile("[^{]++\\{(?:['\"].*)?}");
  private static final Pattern NUMPY_SCALAR = Pattern.compile("np\\.\\w++\\((.*)\\)");

  private static final Pattern DICTIONARY = Pattern.compile("\\{(?:'.*)?}");
  // The nodes of a grid graph, and perhaps the weight that write_weighted_edgelist adds.
  private static final Pattern TUPLES =
      Pattern.compile("(\\([^(),]++, [^()]++\\))[ \t,;](\\([^()]++\\))(?:[ \t,;]([^\\s{]++))?");
  private static final String FORMAT = "an edge list of networkx";
  private static final String A_ROW = "two nodes and their attributes, as in A B {'weight': 4}";

  private NetworkxListReader() {}

  public static boolean recognises(TextFile file) {
    Words words = new Words(file);
    return words.nextLine()
        && (MARK.matcher(words.line()).matches() || TUPLES.matcher(words.line()).matches());
  }

  /** Whether each row ends with a dictionary, and has only two nodes and an index before it. */
  public static boolean recognises(CellTable table) {
    List<TableRow> rows = table.head().stream().skip(1).toList();
    return !rows.isEmpty()
        && rows.stream()
            .allMatch(
                row ->
                    endsWithDictionary(row)
                        && row.width() == (table.head().get(0).cell(0).isEmpty() ? 4 : 3));
  }

  private static boolean endsWithDictionary(TableRow row) {
    return DICTIONARY.matcher(row.cell(row.width() - 1)).matches();
  }

  public static NamedNetwork read(CellTable table, ColumnChoices choices) {
    GraphDocument document = new GraphDocument(table.file(), FORMAT);
    TableRow top = table.head().get(0);
    Iterator<TableRow> rows =
        table.from(endsWithDictionary(top) ? top.line() : top.line() + 1).iterator();
    while (rows.hasNext()) {
      TableRow row = rows.next();
      if (row.width() < 3 || !endsWithDictionary(row)) {
        throw table.file().error(row.line(), "Expected %s, but found %s.", A_ROW, row.quoted());
      }
      int last = row.width() - 1;
      document.addLink(
          (int) row.line(),
          row.cell(last - 2),
          row.cell(last - 1),
          attributes(row.cell(last), table.file(), row.line()));
    }
    return document.toNetwork(choices);
  }

  public static NamedNetwork read(TextFile file, ColumnChoices choices) {
    file.mentionGuessedEncoding();
    GraphDocument document = new GraphDocument(file, FORMAT);
    Words words = new Words(file);
    while (words.nextLine()) {
      String line = words.line();
      Matcher tuples = TUPLES.matcher(line);
      if (tuples.matches()) {
        document.addLink(
            words.lineNumber(),
            tuples.group(1),
            tuples.group(2),
            Map.of("weight", Objects.requireNonNullElse(tuples.group(3), "")));
        continue;
      }
      int open = line.indexOf('{');
      if (open < 1 || !line.endsWith("}")) {
        throw words.expected(A_ROW, line);
      }
      // The delimiter is the one before the dictionary.
      List<String> ends = split(line.substring(0, open - 1), line.charAt(open - 1), false);
      if (ends.size() != 2) {
        throw words.error(
            "%s is not two nodes. If names hold spaces, write the list with delimiter=';'."
                .formatted(Names.quote(line.substring(0, open - 1))));
      }
      document.addLink(
          words.lineNumber(),
          ends.get(0),
          ends.get(1),
          attributes(line.substring(open), file, words.lineNumber()));
    }
    return document.toNetwork(choices);
  }

  private static Map<String, String> attributes(String dictionary, InputFile file, long line) {
    Map<String, String> link = new LinkedHashMap<>();
    for (String entry : split(dictionary.substring(1, dictionary.length() - 1), ',', true)) {
      List<String> sides = split(entry, ':', true);
      if (sides.size() < 2) {
        throw file.error(
            line, "Expected an attribute such as 'weight': 4, but found %s.", Names.quote(entry));
      }
      link.putIfAbsent(plain(sides.get(0)), plain(sides.get(1)));
    }
    return link;
  }

  /** Splits where the separator stands outside brackets and, in Python's own text, quotes. */
  private static List<String> split(String text, char separator, boolean python) {
    List<String> parts = new ArrayList<>();
    int depth = 0;
    int start = 0;
    char quote = 0;
    boolean escaped = false;
    for (int index = 0; index < text.length(); index++) {
      char character = text.charAt(index);
      if (quote != 0) {
        quote = character == quote && !escaped ? 0 : quote;
        escaped = character == '\\' && !escaped;
      } else if (python && (character == '\'' || character == '"')) {
        quote = character;
      } else if (character == separator && depth == 0) {
        parts.add(text.substring(start, index));
        start = index + 1;
      } else {
        depth += "([{".indexOf(character) >= 0 ? 1 : ")]}".indexOf(character) >= 0 ? -1 : 0;
      }
    }
    parts.add(text.substring(start));
    return parts.stream().map(Names::trim).filter(part -> !part.isEmpty()).toList();
  }

  private static String plain(String literal) {
    String value =
        literal.startsWith("np.") ? NUMPY_SCALAR.matcher(literal).replaceFirst("$1") : literal;
    boolean quoted = value.length() > 1 && (value.startsWith("'") || value.startsWith("\""));
    return quoted ? value.substring(1, value.length() - 1) : value;
  }
}
