package io.github.hopt.io.internal.columns;

import io.github.hopt.io.internal.table.TableRow;
import io.github.hopt.io.internal.text.Names;
import io.github.hopt.io.internal.text.Numbers;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a column of a table holds, with the words that people head it with, the surest first. */
public enum Role {
  FROM("from source src origin start tail parent u i von quelle"),
  TO("to target dst dest destination end head child v j nach ziel"),
  COST(
      "cost costs kosten cout coste costo weight gewicht poids peso price preis length lange laenge"
          + " longueur distance dist distanz entfernung distancia km miles value w c d"
          + " capex opex eur euro usd gbp chf"),
  X("x xcoord easting east rechtswert"),
  Y("y ycoord northing north hochwert"),
  LATITUDE("latitude lat breitengrad breite latitud"),
  LONGITUDE("longitude lon lng long langengrad laengengrad lange laenge longitud"),
  NODE(
      "name node label city town site place station location vertex point device host router bus"
          + " knoten ort stadt id"),
  NAME("name label nom nombre bezeichnung title"),
  KEY("id key code nr no number"),
  EDGE(
      "edge link line arc segment id fid no nr number index key name kante circuit osmid objectid oid"),
  REVENUE("revenue revenues profit prize income reward erlos ertrag umsatz gewinn value");

  private static final Pattern UNIT = Pattern.compile("[(\\[][^(\\[]*$");
  private static final Pattern CAMEL_HUMP = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");
  private static final Pattern RATE = Pattern.compile("(?i)(per|pro|je|/)[ _]?unit\\b");
  private static final Pattern PER_LENGTH =
      Pattern.compile(
          "(?:(?<![a-z])(?:per|pro|je)|(?:cost|price)per|/)[ _.-]?(?:k?m|mi|miles?|(?:kilo)?met(?:er|re)s?|ft|foot)(?![a-z])");
  private static final Pattern LIMIT =
      Pattern.compile(
          "(max(imum)?|allowed|permitted)(gross|axle)?(weight|length|gewicht)\\w?|(weight|length)(max(imum)?|limit)");

  /** The roles that a setting about nodes takes. */
  public static final List<Role> OF_NODES = List.of(NAME, X, Y, LATITUDE, LONGITUDE, KEY);

  private static final Set<String> TIMES = Set.of("date", "time", "year", "datum", "zeit");
  private static final Set<String> HEIGHTS = Set.of("z", "height", "elevation", "altitude");
  // "Cost centre" and "length unit" hold no cost.
  private static final Set<String> ABOUT_A_COST =
      Set.of(
          "centre",
          "center",
          "code",
          "id",
          "type",
          "class",
          "category",
          "group",
          "account",
          "unit",
          "units",
          "uom",
          "currency",
          "element",
          "list",
          "limit",
          "date",
          "source");
  private static final int LONGEST_HEADING = 80;
  private static final int NO_MATCH = Integer.MAX_VALUE;

  @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
  private final List<String> known;

  Role(String words) {
    this.known = List.of(words.split(" ", -1));
  }

  /** The role that has this word in a setting. */
  static Optional<Role> named(String word) {
    return Stream.of(values()).filter(role -> role.word().equals(word)).findFirst();
  }

  /** The role's word in a setting, such as "lat". */
  public String word() {
    return this == LATITUDE ? "lat" : this == LONGITUDE ? "lon" : Names.lowerCase(name());
  }

  /** The columns whose headings name this role best; several if they do so equally well. */
  public List<Integer> best(TableRow header) {
    int best = header.cells().stream().mapToInt(this::rank).min().orElse(NO_MATCH);
    return all(header).stream().filter(column -> rank(header.cell(column)) == best).toList();
  }

  /** The columns whose headings may name this role. */
  public List<Integer> all(TableRow header) {
    return IntStream.range(0, header.width())
        .filter(column -> rank(header.cell(column)) != NO_MATCH)
        .boxed()
        .toList();
  }

  public OptionalInt column(TableRow header) {
    return best(header).stream().mapToInt(Integer::intValue).findFirst();
  }

  public String label() {
    return switch (this) {
      case FROM -> "first node";
      case TO -> "second node";
      case X -> "x coordinate";
      case Y -> "y coordinate";
      case NODE -> "name";
      default -> name().toLowerCase(Locale.ROOT);
    };
  }

  /** Whether a heading such as "x1" or "from_lat" names a coordinate. */
  public static boolean isCoordinate(String heading) {
    String withoutDigits = heading.replaceAll("\\d", "");
    return Stream.of(X, Y, LATITUDE, LONGITUDE)
        .anyMatch(role -> role.rank(withoutDigits) != NO_MATCH);
  }

  /** Whether the heading may name this role. */
  public boolean fits(String heading) {
    return rank(heading) != NO_MATCH;
  }

  /** Whether the word, in lower case, is one of this role's. */
  public boolean hasWord(String word) {
    return known().contains(word);
  }

  /** The words of a heading in lower case, without a unit in brackets. */
  public static List<String> words(String heading) {
    String spaced = CAMEL_HUMP.matcher(UNIT.matcher(heading).replaceFirst("")).replaceAll(" ");
    return BETWEEN_WORDS
        .splitAsStream(Names.plain(spaced))
        .filter(word -> !word.isEmpty())
        .toList();
  }

  /**
   * Whether the heading says "per metre" or the like, so that the numbers are no link's whole cost.
   */
  static boolean isRate(String heading) {
    return PER_LENGTH.matcher(Names.plain(CAMEL_HUMP.matcher(heading).replaceAll(" "))).find();
  }

  /** Whether the heading names the most that a link bears, such as "maximum weight". */
  static boolean isLimit(String heading) {
    return LIMIT.matcher(String.join("", words(heading))).matches();
  }

  /** Lower is surer. "Cost (EUR)" is the word itself, "Cost per year" only contains it. */
  private int rank(String heading) {
    if (heading.length() > LONGEST_HEADING || Numbers.isDigits(heading)) {
      return NO_MATCH;
    }
    List<String> parts = words(heading);
    if (this == COST && (isRate(heading) || isLimit(heading))) {
      return NO_MATCH;
    }
    if (this == COST
        && parts.size() > 1
        && isAboutACost(parts)
        && !parts.contains("per")
        && !RATE.matcher(heading).find()
        && !parts.contains("to")
        && !parts.contains("from")) {
      return NO_MATCH;
    }
    String whole = String.join("", parts);
    List<String> all = known();
    int best = NO_MATCH;
    for (int index = 0; index < all.size(); index++) {
      String word = all.get(index);
      if (word.equals(whole)) {
        best = Math.min(best, 2 * index);
      } else if (parts.contains(word) && (word.length() > 1 || this == X || this == Y)) {
        // Of two costs the surer word wins; of "From city" and "Source" the whole heading does.
        int tier = this == FROM || this == TO ? tierAsEnd(heading, parts, word) : 1;
        if (tier != NO_MATCH) {
          best = Math.min(best, 2 * index + (this == COST ? 1 : tier * 2 * all.size()));
        }
      }
    }
    boolean rate = this == COST && best != NO_MATCH && RATE.matcher(heading).find();
    return rate ? best + 2 * all.size() : best;
  }

  private static boolean isAboutACost(List<String> parts) {
    int last = parts.size() - 1;
    return ABOUT_A_COST.contains(parts.get(last))
        || (KEY.hasWord(parts.get(last)) && ABOUT_A_COST.contains(parts.get(last - 1)));
  }

  /** "Source node" beats "Source port". "from_lat" and "Distance to shore" name no end at all. */
  private static int tierAsEnd(String heading, List<String> parts, String word) {
    if (isCoordinate(heading)
        || parts.stream().anyMatch(TIMES::contains)
        || HEIGHTS.contains(parts.get(parts.size() - 1))) {
      return NO_MATCH;
    }
    List<String> nodeWords = NODE.known();
    boolean outermost = parts.get(0).equals(word) || parts.get(parts.size() - 1).equals(word);
    return IntStream.range(0, nodeWords.size())
        .filter(index -> parts.contains(nodeWords.get(index)))
        .map(index -> index + 1)
        .findFirst()
        .orElse(outermost ? nodeWords.size() + 1 : NO_MATCH);
  }

  /** The ends of an edge also go by "node 1" and "node 2", or "site A" and "site B". */
  private List<String> known() {
    List<String> marks = this == FROM ? List.of("1", "a") : List.of("2", "b");
    return this != FROM && this != TO
        ? known
        : Stream.concat(
                known.stream(),
                NODE.known.stream().flatMap(node -> marks.stream().map(node::concat)))
            .toList();
  }
}
