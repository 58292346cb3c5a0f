package io.github.hopt.io.internal.columns;

import io.github.hopt.io.internal.table.TableNumbers;
import io.github.hopt.io.internal.table.TableRow;
import io.github.hopt.io.internal.text.Names;
import io.github.hopt.problem.Remedy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The two columns that name the ends of a link.
 *
 * @param from the column of the first node
 * @param to the column of the second
 */
public record LinkEnds(int from, int to) {
  private static final Set<String> PAIRS = Set.of("0 1", "1 2", "a b", "a z");
  private static final Set<String> SIDES =
      Set.of("end", "side", "endpoint", "terminal", "tower", "mast", "pole");
  private static final Pattern BEFORE_DIGITS = Pattern.compile("(?<=\\p{L})(?=\\d)");

  /** The rows below a header that names both ends. */
  public static Optional<Columns> header(Columns table) {
    return table.headed(LinkEnds::areNamedIn).or(() -> headerWithNumber(table));
  }

  /**
   * "from,to,2025" and the "level_0,level_1,0" of pandas are no links, unless their nodes recur.
   */
  private static Optional<Columns> headerWithNumber(Columns table) {
    if (table.head().size() < 2) {
      return Optional.empty();
    }
    TableRow top = table.head().get(0);
    List<String> words =
        top.cells().stream()
            .filter(cell -> !cell.isEmpty() && !TableNumbers.isNumber(cell))
            .toList();
    boolean named =
        top.hasNumber() && !top.isNumber(0) && (areNamedIn(top) || Headers.namesLevels(top));
    return Optional.of(table.below(top))
        .filter(rows -> named && !rows.anyRow(row -> !Collections.disjoint(row.cells(), words)));
  }

  private static boolean areNamedIn(TableRow header) {
    return Columns.namesBoth(header, Role.FROM, Role.TO) || twins(header).isPresent();
  }

  /** The ends as the user or the header names them, if between them they name both. */
  public static Optional<LinkEnds> named(Columns columns) {
    TableRow header = columns.headings();
    OptionalInt from = columns.chosen(Role.FROM);
    OptionalInt to = columns.chosen(Role.TO);
    if (from.isEmpty() && to.isEmpty() && !Columns.namesBoth(header, Role.FROM, Role.TO)) {
      return twins(header);
    }
    if ((from.isEmpty() && Role.FROM.column(header).isEmpty())
        || (to.isEmpty() && Role.TO.column(header).isEmpty())) {
      // One end is chosen, and the other is its neighbour.
      return Optional.of(
          from.isPresent()
              ? new LinkEnds(from.getAsInt(), from.getAsInt() + 1)
              : new LinkEnds(Math.abs(to.orElseThrow() - 1), to.orElseThrow()));
    }
    LinkEnds ends = new LinkEnds(columns.column(Role.FROM), columns.column(Role.TO));
    if (from.isEmpty() && to.isEmpty()) {
      ends.mentionRivals(columns);
    }
    return Optional.of(ends);
  }

  /** A lone heading such as "parent_link_id" is no rival, but a second pair is. */
  private void mentionRivals(Columns columns) {
    List<Integer> others =
        Stream.of(Role.FROM, Role.TO)
            .flatMap(role -> role.all(columns.headings()).stream().filter(this::isNoEnd).limit(1))
            .distinct()
            .toList();
    if (others.size() == 2) {
      LinkEnds rivals = new LinkEnds(others.get(0), others.get(1));
      columns.warn(
          "Several columns could be the nodes. %s are taken. For %s, give %s",
          headings(columns), rivals.headings(columns), rivals.offer(columns));
    }
  }

  private boolean isNoEnd(int column) {
    return column != from && column != to;
  }

  private String headings(Columns columns) {
    return columns.heading(from) + " and " + columns.heading(to);
  }

  /** Two headings such as "bus0" and "bus1", or "A End" and "Z End". */
  private static Optional<LinkEnds> twins(TableRow header) {
    Map<List<String>, Integer> seen = new HashMap<>();
    for (int column = 0; column < header.width(); column++) {
      List<String> words = wordsAndDigits(header.cell(column));
      if (words.stream().anyMatch(word -> SIDES.contains(word) || Role.NODE.hasWord(word))
          && !Role.isCoordinate(header.cell(column))) {
        for (int mark = 0; mark < words.size(); mark++) {
          for (String earlier : List.of("0", "1", "a")) {
            List<String> twin = new ArrayList<>(words);
            twin.set(mark, earlier);
            Integer from = seen.get(twin);
            if (from != null && PAIRS.contains(earlier + " " + words.get(mark))) {
              return Optional.of(new LinkEnds(from, column));
            }
          }
        }
        seen.put(words, column);
      }
    }
    return Optional.empty();
  }

  /** Whether what tells two headings apart says "first end" and "second end". */
  static boolean areFirstAndSecond(String first, String second) {
    return PAIRS.contains(first + " " + second) || (Role.FROM.fits(first) && Role.TO.fits(second));
  }

  static List<String> wordsAndDigits(String heading) {
    return Role.words(BEFORE_DIGITS.matcher(heading).replaceAll(" "));
  }

  /** Whether the headings are such as "a" and "b". */
  public boolean areHeadedAsAPair(Columns columns) {
    return areFirstAndSecond(
        Names.plain(columns.headings().cell(from)), Names.plain(columns.headings().cell(to)));
  }

  /** This column and the next. */
  public static LinkEnds at(int first) {
    return new LinkEnds(first, first + 1);
  }

  public List<Integer> both() {
    return List.of(from, to);
  }

  /** The names in both columns, in all rows. */
  public Set<String> nodesIn(Columns columns) {
    return columns
        .rows()
        .flatMap(row -> Stream.of(row.cell(from), row.cell(to)))
        .collect(Collectors.toSet());
  }

  /** Whether some name stands in both columns, within the first rows. */
  public boolean overlapIn(Columns columns) {
    return !Collections.disjoint(columns.cells(from), columns.cells(to));
  }

  /** The setting that states these ends. */
  public Remedy offer(Columns columns) {
    return columns.offer(Role.FROM, from, Role.TO, to);
  }
}
