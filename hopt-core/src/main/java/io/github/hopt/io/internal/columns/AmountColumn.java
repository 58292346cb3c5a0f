package io.github.hopt.io.internal.columns;

import io.github.hopt.io.internal.table.TableNumbers;
import io.github.hopt.io.internal.table.TableRow;
import io.github.hopt.io.internal.text.Names;
import io.github.hopt.problem.Attribute;
import io.github.hopt.problem.Message;
import io.github.hopt.problem.Remedy;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the column of the costs or the revenues. */
public final class AmountColumn {
  private static final Pattern NO_AMOUNT =
      Pattern.compile(
          "layer|level|zorder|date|datum|year|timestamp|created|updated|version|oneway|bridge|tunnel");
  private static final Pattern GLUED_ID =
      Pattern.compile("(g|u|uu|gu|link|edge|line|arc|way|seg|segment|road|street|feature)id");
  private static final Pattern DATE =
      Pattern.compile("(19|20)\\d\\d(0[1-9]|1[0-2])(0[1-9]|[12]\\d|3[01])(\\d{6})?");
  private static final Pattern LIKE_A_COST =
      Pattern.compile(
          "len(?!d)|dist(?!ri)|cost|price|weight|time|durat|delay|laten|km|met(er|re)|mile|second|minute");

  private AmountColumn() {}

  /** The column by the user's choice or its heading, else the only other one with numbers. */
  public static OptionalInt find(Columns columns, Role role, List<Integer> taken) {
    if (columns.choices().has(role)) {
      return columns.chosen(role);
    }
    OptionalInt rate =
        columns.where(column -> Role.isRate(columns.headings().cell(column))).findFirst();
    if (role == Role.COST && rate.isPresent() && !columns.choices().has("rate")) {
      columns.warn(
          "%s is a rate, and is not read. %s",
          columns.heading(rate.getAsInt()),
          columns.choices().attributes().contains(Attribute.RATE)
              ? Message.of(
                  "If it is the cost of one unit of length, give %s",
                  columns.choices().offer("rate=" + ColumnNames.of(columns, rate.getAsInt())))
              : Message.of(
                  "If it gives the costs, multiply it by the lengths in a column 'cost'."));
    }
    boolean headed =
        role.column(withoutRoles(columns)).stream().anyMatch(column -> !taken.contains(column));
    return headed ? byHeading(columns, role, taken) : byContent(columns, role, taken);
  }

  /** The headings, but for those of the columns that the user names for attributes. */
  private static TableRow withoutRoles(Columns columns) {
    TableRow header = columns.headings();
    List<Integer> named = AttributeColumns.named(columns);
    return new TableRow(
        header.line(),
        IntStream.range(0, header.width())
            .mapToObj(column -> named.contains(column) ? "" : header.cell(column))
            .toList(),
        header.fields());
  }

  private static OptionalInt byHeading(Columns columns, Role role, List<Integer> taken) {
    int column = columns.below(withoutRoles(columns)).column(role);
    String heading = columns.heading(column);
    Optional<Integer> next =
        candidates(columns, taken).stream().filter(other -> other != column).findFirst();
    // Schemas such as GMNS have columns that a file leaves empty. In "from,to,cost" it is a slip.
    if (role == Role.COST
        && columns.sample().stream().anyMatch(row -> row.width() > column + 1)
        && !columns.anyRow(row -> !row.cell(column).isEmpty())) {
      columns.warn(
          "The column %s is empty, so the links have no costs.%s", heading, offer(columns, next));
      return OptionalInt.empty();
    }
    Optional<Integer> rival =
        role.all(columns.headings()).stream()
            .filter(other -> other != column && !taken.contains(other))
            .findFirst();
    if (rival.isPresent()) {
      columns.warn(
          "Several columns could be the %s. %s is taken.%s",
          role.label(), heading, offer(columns, rival));
    }
    // "Cost year" may be no cost, and a GIS layer's "Shape_Length" may be in degrees.
    List<String> words = Role.words(columns.headings().cell(column));
    String last = words.get(words.size() - 1);
    boolean qualified =
        (!role.hasWord(last) && !Units.isOne(last)) || words.get(0).matches("max(imum)?|minimum");
    boolean doubtful = role == Role.COST && rival.isEmpty() && qualified;
    if (columns.areAttributes() && role == Role.COST && (doubtful || words.contains("shape"))) {
      columns.warn(
          "%s is taken for the cost. To ignore it, give %s",
          heading, columns.choices().offer("cost=none"));
    } else if (doubtful && next.isPresent()) {
      columns.warn("%s is taken for the cost.%s", heading, offer(columns, next));
    }
    return OptionalInt.of(column);
  }

  private static OptionalInt byContent(Columns columns, Role role, List<Integer> taken) {
    List<Integer> others = candidates(columns, taken);
    if (others.isEmpty()) {
      if (role == Role.COST && !columns.areAttributes()) {
        mentionNearMisses(columns, taken);
      }
      return OptionalInt.empty();
    }
    int first = others.get(0);
    if (columns.areAttributes()) {
      // Graph formats carry many numbers that are no cost, such as lanes and speeds.
      columns.warn("No attribute is named like a cost.%s", offer(columns, Optional.of(first)));
      return OptionalInt.empty();
    }
    if (others.size() > 1) {
      throw ColumnNames.ambiguous(
          columns, role, "several columns hold numbers, such as %s and %s", others);
    }
    Message confirm =
        role == Role.COST ? Message.of(Columns.CONFIRM, columns.offer(first, role)) : Message.NONE;
    columns.warn(
        "The column %s is taken for the %s.%s", columns.heading(first), role.label(), confirm);
    return OptionalInt.of(first);
  }

  private static void mentionNearMisses(Columns columns, List<Integer> taken) {
    for (int column : columns.where(each -> !taken.contains(each)).toArray()) {
      if (!columns.holdsNumbers(column)
          && columns.holdsOnly(column, cell -> cell.matches("\\d[\\d.,]*+ ?\\p{L}{1,3}"))) {
        columns.warn(
            "No column holds costs. If %s does, write its numbers without a unit, and give %s",
            columns.heading(column), columns.offer(column, Role.COST));
        return;
      } else if (columns.holdsNumbers(column)
          && isNoAmount(columns, column)
          && !Role.isRate(columns.headings().cell(column))) {
        columns.warn(
            "The numbers in %s are hardly costs, so the links have none.", columns.heading(column));
        return;
      }
    }
  }

  /**
   * A further sentence on how to take this column for the costs, if there is one and a setting is
   * about the table.
   */
  private static Message offer(Columns columns, Optional<Integer> column) {
    Optional<Remedy> setting =
        column.flatMap(
            other -> columns.choices().offerIfPossible(columns.entries(other, Role.COST)));
    return setting.isEmpty()
        ? Message.NONE
        : Message.of(" For %s, give %s", columns.heading(column.orElseThrow()), setting.get());
  }

  /** The headed columns of numbers that may be amounts, the likeliest first. */
  static List<Integer> candidates(Columns columns, List<Integer> taken) {
    TableRow header = columns.headings();
    return columns
        .where(column -> !taken.contains(column) && !(column == 0 && Headers.hasIndex(columns)))
        .filter(column -> !header.cell(column).isEmpty() && columns.holdsNumbers(column))
        .filter(column -> !identifies(columns, column) && !isNoAmount(columns, column))
        .boxed()
        .sorted(
            Comparator.comparing(
                column -> !LIKE_A_COST.matcher(Names.plain(header.cell(column))).find()))
        .toList();
  }

  /** Whether the column holds rates, limits, dates or other numbers that are not paid. */
  public static boolean isNoAmount(Columns columns, int column) {
    String heading = columns.headings().cell(column);
    List<String> words = Role.words(heading);
    String whole = String.join("", words);
    // "EUR per year" is paid, and a large price may look like a date.
    boolean dates =
        !heading.isEmpty()
            && columns.sample().size() > 1
            && columns.holdsOnly(column, DATE.asMatchPredicate());
    boolean other =
        dates
            || NO_AMOUNT.matcher(whole).matches()
            || (words.stream().anyMatch(NO_AMOUNT.asMatchPredicate()) && !words.contains("per"))
            || GLUED_ID.matcher(whole).matches();
    return Role.isRate(heading) || Role.isLimit(heading) || (other && !Role.COST.fits(heading));
  }

  private static boolean identifies(Columns columns, int column) {
    String heading = columns.headings().cell(column);
    List<String> words = Role.words(heading);
    String last = words.isEmpty() ? "" : words.get(words.size() - 1);
    // In a drawing, the cost is what is written beside the link.
    boolean numericLabel =
        columns.areAttributes()
            && heading.equals("label")
            && columns.holdsOnly(column, TableNumbers::isNumber);
    return Role.isCoordinate(heading)
        || (!numericLabel
            && (Role.NODE.fits(heading)
                || Role.EDGE.hasWord(last)
                || last.equals("directed")
                || (words.size() > 1 && last.equals("z"))));
  }
}
