package io.github.hopt.io.internal.format.benchmarks;

import io.github.hopt.io.internal.columns.ColumnChoices;
import io.github.hopt.io.internal.columns.Columns;
import io.github.hopt.io.internal.format.tables.LinkReader;
import io.github.hopt.io.internal.network.NamedNetwork;
import io.github.hopt.io.internal.schema.LinkDetector;
import io.github.hopt.io.internal.table.AttributeTable;
import io.github.hopt.io.internal.text.Limits;
import io.github.hopt.io.internal.text.Names;
import io.github.hopt.io.internal.text.Numbers;
import io.github.hopt.io.internal.text.TextFile;
import io.github.hopt.io.internal.text.Words;
import io.github.hopt.problem.Remedy;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The road networks of transport research: counts in angle brackets, then one link a line. */
public final class TntpReader {
  private static final Pattern MARK =
      Pattern.compile("(?i)<(NUMBER OF (ZONES|NODES|LINKS)|END OF METADATA)>.*");
  private static final Pattern METADATA = Pattern.compile("(?s)<([^>]*+)>\\s*+(.*)");
  private static final List<String> COLUMNS =
      List.of(
          "init_node",
          "term_node",
          "capacity",
          "length",
          "free_flow_time",
          "b",
          "power",
          "speed",
          "toll",
          "link_type");

  private TntpReader() {}

  public static boolean recognises(TextFile file) {
    return Words.startsWithin(file, MARK);
  }

  public static NamedNetwork read(TextFile file, ColumnChoices choices) {
    Words words = new Words(file, "~");
    Map<String, Integer> counts = new HashMap<>();
    AttributeTable links = new AttributeTable(file, COLUMNS.toArray(String[]::new));
    while (words.nextLine()) {
      Matcher metadata = METADATA.matcher(words.line());
      if (metadata.matches()) {
        count(words, metadata.group(1).toUpperCase(Locale.ROOT), metadata.group(2), counts);
      } else {
        links.add(words.lineNumber(), link(words), Map.of());
      }
    }
    words.requireCount("links", counts.getOrDefault("NUMBER OF LINKS", links.size()), links.size());
    int firstRelay = counts.getOrDefault("FIRST THRU NODE", 1);
    if (firstRelay > 1) {
      file.warn(
          "The file bars paths through its zones, the nodes below %s, but hopt allows them. To bar them, give those nodes relay=no in %s.",
          firstRelay, Remedy.of("nodes"));
    }
    NamedNetwork network = new NamedNetwork(file, "a TNTP network");
    network.direction(NamedNetwork.Direction.CLAIMED);
    LinkReader.add(
        network,
        LinkDetector.ofAttributes(Columns.of(links.table(), choices.orElse("cost=length"))));
    return network;
  }

  private static void count(Words words, String key, String value, Map<String, Integer> counts) {
    if (key.equals("TOTAL OD FLOW")) {
      throw words.error(
          "This is a TNTP table of trips, which holds no links. Give the file that ends in _net.tntp.");
    }
    if (key.equals("NUMBER OF LINKS") || key.equals("FIRST THRU NODE")) {
      counts.put(key, words.count(Names.lowerCase(key), value, Limits.EDGES));
    }
  }

  private static List<String> link(Words words) {
    List<String> cells =
        words.words(COLUMNS.size()).stream()
            .map(word -> word.replace(";", ""))
            .filter(word -> !word.isEmpty())
            .toList();
    if (cells.size() < 4 || !Numbers.isDigits(cells.get(0)) || !Numbers.isDigits(cells.get(1))) {
      throw words.expected("two nodes, a capacity and a length", words.line());
    }
    return cells;
  }
}
