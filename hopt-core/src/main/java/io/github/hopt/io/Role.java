package io.github.hopt.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What a column of a table holds, with the words that people head it with, the surest first. */
enum Role {
  FROM("from source src origin start tail parent u i von quelle"),
  TO("to target dst dest destination end head child v j nach ziel"),
  COST(
      "cost costs kosten cout coste costo weight gewicht poids peso price preis length lange laenge"
          + " longueur distance dist distanz entfernung distancia km miles value w c d"),
  X("x xcoord easting east"),
  Y("y ycoord northing north"),
  LATITUDE("latitude lat breitengrad breite latitud"),
  LONGITUDE("longitude lon lng long langengrad laengengrad lange laenge longitud"),
  NODE("name node label city town site place station location vertex point knoten ort stadt id"),
  REVENUE("revenue revenues profit prize income reward erlos ertrag umsatz gewinn value");

  private static final Pattern UNIT = Pattern.compile("[(\\[][^(\\[]*$");
  private static final Pattern CAMEL_HUMP = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");
  private static final int LONGEST_HEADING = 80;
  private static final int NO_MATCH = Integer.MAX_VALUE;

  private final String words;

  Role(String words) {
    this.words = words;
  }

  /** The columns whose headings name this role best; several if they do so equally well. */
  List<Integer> best(Row header) {
    int best = header.cells().stream().mapToInt(this::rank).min().orElse(NO_MATCH);
    return all(header).stream().filter(column -> rank(header.cell(column)) == best).toList();
  }

  /** The columns whose headings may name this role. */
  List<Integer> all(Row header) {
    return IntStream.range(0, header.width())
        .filter(column -> rank(header.cell(column)) != NO_MATCH)
        .boxed()
        .toList();
  }

  OptionalInt column(Row header) {
    return best(header).stream().mapToInt(Integer::intValue).findFirst();
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Lower is surer. "Cost (EUR)" is the word itself, "Cost per year" only contains it. */
  private int rank(String heading) {
    if (heading.length() > LONGEST_HEADING || Numbers.isDigits(heading)) {
      return NO_MATCH;
    }
    String spaced = CAMEL_HUMP.matcher(UNIT.matcher(heading).replaceFirst("")).replaceAll(" ");
    List<String> parts = BETWEEN_WORDS.splitAsStream(Names.plain(spaced)).toList();
    String whole = String.join("", parts);
    List<String> known = known();
    int best = NO_MATCH;
    for (int index = 0; index < known.size(); index++) {
      String word = known.get(index);
      boolean exact = word.equals(whole);
      if (exact || (parts.contains(word) && (word.length() > 1 || this == X || this == Y))) {
        // Of two costs the surer word wins; of "From x" and "Source" the whole heading does.
        int penalty = exact ? 0 : this == COST ? 1 : 2 * known.size();
        best = Math.min(best, 2 * index + penalty);
      }
    }
    return best;
  }

  /** The ends of an edge also go by "node 1" and "node 2", or "site A" and "site B". */
  private List<String> known() {
    List<String> known = new ArrayList<>(List.of(words.split(" ", -1)));
    if (this == FROM || this == TO) {
      for (String node : NODE.known()) {
        known.addAll(
            this == FROM ? List.of(node + "1", node + "a") : List.of(node + "2", node + "b"));
      }
    }
    return known;
  }
}
