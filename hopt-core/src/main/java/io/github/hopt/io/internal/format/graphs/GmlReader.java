package io.github.hopt.io.internal.format.graphs;

import io.github.hopt.io.internal.columns.ColumnChoices;
import io.github.hopt.io.internal.network.NamedNetwork;
import io.github.hopt.io.internal.text.Limits;
import io.github.hopt.io.internal.text.Names;
import io.github.hopt.io.internal.text.TextFile;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;

/** The Graph Modelling Language: keys with values, and lists of those in square brackets. */
public final class GmlReader {
  private static final Pattern MARK =
      Pattern.compile(
          "(?i)(?:#[^\n]*+\\s++|(?!graph\\b)\\w++\\s++(?:\"[^\"]*+\"|[\\d.]++)\\s++){0,50}+graph\\s*+\\[");
  private static final Pattern ENTITY =
      Pattern.compile("&(?:#0?\\d{1,6}|#[xX]\\p{XDigit}{1,5}|\\w{2,8});");

  private final TextFile file;
  private final String text;
  private final GraphDocument document;
  private int position;
  private int line = 1;

  private GmlReader(TextFile file) {
    this.file = file;
    this.text = file.text();
    this.document = new GraphDocument(file, "GML");
  }

  public static boolean recognises(TextFile file) {
    return MARK.matcher(file.start()).lookingAt();
  }

  public static NamedNetwork read(TextFile file, ColumnChoices choices) {
    file.mentionGuessedEncoding();
    GmlReader reader = new GmlReader(file);
    boolean seen = false;
    while (reader.skipBlanks()) {
      boolean graph = reader.key().equalsIgnoreCase("graph");
      if (!reader.opensList()) {
        reader.value();
      } else if (!graph) {
        reader.attributes(1);
      } else if (seen) {
        throw file.error(reader.line, GraphDocument.SECOND_GRAPH);
      } else {
        seen = true;
        reader.graph();
      }
    }
    return reader.document.toNetwork(choices);
  }

  private void graph() {
    while (!closesList()) {
      int start = line;
      String key = Names.lowerCase(key());
      if (opensList()) {
        Map<String, String> attributes = attributes(2);
        // A group of yEd's is a frame in a drawing.
        if (key.equals("node") && !attributes.containsKey("isGroup")) {
          document.addNode(start, GraphDocument.take(attributes, GraphDocument.ID), attributes);
        } else if (key.equals("edge")) {
          document.addLink(
              start,
              GraphDocument.take(attributes, GraphDocument.SOURCE),
              GraphDocument.take(attributes, GraphDocument.TARGET),
              attributes);
        }
      } else {
        String value = value();
        if (key.equals("directed")) {
          document.directed(value.equals("1"));
        } else if (key.equals("crs")) {
          document.referenceSystem(value);
        }
      }
    }
  }

  /** Inner lists, such as "graphics", are dropped. A key that comes twice gives a pair. */
  private Map<String, String> attributes(int depth) {
    if (depth > Limits.NESTING) {
      throw file.error(line, Limits.nestedTooDeeply());
    }
    Map<String, String> attributes = new LinkedHashMap<>();
    Set<String> paired =
        new HashSet<>(Set.of(GraphDocument.ID, GraphDocument.SOURCE, GraphDocument.TARGET));
    while (!closesList()) {
      String key = key();
      if (opensList()) {
        attributes(depth + 1);
      } else {
        attributes.merge(
            key, value(), (first, second) -> paired.add(key) ? first + ", " + second : first);
      }
    }
    return attributes;
  }

  private String key() {
    String key = word();
    if (key.isEmpty() || !(Character.isLetter(key.charAt(0)) || key.charAt(0) == '_')) {
      throw file.error(
          line,
          "Expected a key such as 'node' or 'id', but found %s."
              .formatted(
                  Names.quote(key.isEmpty() ? text.substring(position, position + 1) : key)));
    }
    return key;
  }

  private String value() {
    if (text.charAt(position) != '"') {
      String word = word();
      if (word.isEmpty()) {
        throw file.error(line, "Expected a value after the key, but found ']'.");
      }
      return word;
    }
    int end = text.indexOf('"', position + 1);
    if (end < 0) {
      throw file.error(line, "A quotation mark is not closed. The file may be truncated.");
    }
    String quoted = text.substring(position + 1, end);
    line += (int) quoted.chars().filter(character -> character == '\n').count();
    position = end + 1;
    return quoted.indexOf('&') < 0
        ? quoted
        : ENTITY.matcher(quoted).replaceAll(entity -> Matcher.quoteReplacement(decode(entity)));
  }

  /** GML takes its entities from HTML 4, which lacks that of the apostrophe. */
  private static String decode(MatchResult entity) {
    return entity.group().equals("&apos;") ? "'" : StringEscapeUtils.unescapeHtml4(entity.group());
  }

  private String word() {
    int start = position;
    while (position < text.length()
        && !Names.isSpace(text.charAt(position))
        && "[]\"".indexOf(text.charAt(position)) < 0) {
      position++;
    }
    return text.substring(start, position);
  }

  private boolean opensList() {
    return takes('[');
  }

  private boolean closesList() {
    return takes(']');
  }

  private boolean takes(char bracket) {
    if (!skipBlanks()) {
      throw file.error(line, "The file ends within a list. It may be truncated.");
    }
    boolean found = text.charAt(position) == bracket;
    position += found ? 1 : 0;
    return found;
  }

  /** Passes spaces and comments; false at the end of the file. */
  private boolean skipBlanks() {
    for (boolean comment = false; position < text.length(); position++) {
      char character = text.charAt(position);
      comment = character != '\n' && (comment || character == '#');
      if (!comment && !Names.isSpace(character)) {
        return true;
      }
      line += character == '\n' ? 1 : 0;
    }
    return false;
  }
}
