package io.github.hopt.io.internal.columns;

import io.github.hopt.io.internal.table.Placeholders;
import io.github.hopt.io.internal.text.Names;
import io.github.hopt.problem.Message;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the unit of a column of amounts. */
public final class Units {
  /** Stands for the unit of a column that has several. */
  public static final String MIXED = "mixed units";

  private static final Pattern UNIT =
      Pattern.compile(
          "(?i)km|m|cm|mm|mi|miles?|ft|feet|yd|nm|met(?:er|re)s?|kilomet(?:er|re)s?|ms|s|sec|seconds?|min|minutes?|h|hours?|[kM]?(?:eur|usd|gbp|chf)|\\p{Sc}");
  private static final Pattern CURRENCY = Pattern.compile("eur|usd|gbp|chf");
  private static final Pattern IN_BRACKETS =
      Pattern.compile("[(\\[]\\s*([\\p{L}\\p{Sc}/ ]{1,12})[)\\]]$");
  private static final Set<String> HEADINGS =
      Set.of("unit", "units", "uom", "einheit", "currency", "ccy", "wahrung");

  private Units() {}

  static boolean isOne(String word) {
    return UNIT.matcher(word).matches();
  }

  /** The unit that a column of units or the heading gives; empty if neither does. */
  static String of(Columns columns, int amounts) {
    List<String> words = Role.words(columns.headings().cell(amounts));
    OptionalInt units =
        columns
            .where(
                column ->
                    isHeadedAsUnits(columns, column, words)
                        || (column == amounts + 1 && holdsUnits(columns, column)))
            .findFirst();
    if (units.isPresent()) {
      return onlyUnit(columns, units.getAsInt(), amounts);
    }
    Matcher brackets = IN_BRACKETS.matcher(columns.headings().cell(amounts));
    if (brackets.find()) {
      return brackets.group(1).strip();
    }
    String last = words.isEmpty() || words.contains("per") ? "" : words.get(words.size() - 1);
    return isOne(last)
        ? CURRENCY.matcher(last).replaceAll(code -> code.group().toUpperCase(Locale.ROOT))
        : "";
  }

  private static boolean isHeadedAsUnits(Columns columns, int column, List<String> amountWords) {
    List<String> words = Role.words(columns.headings().cell(column).replace("UoM", "uom"));
    boolean money = words.contains("currency") || words.contains("ccy");
    // A "unit" may also be a part of a company.
    return words.stream().anyMatch(HEADINGS::contains)
        && words.stream().allMatch(word -> HEADINGS.contains(word) || amountWords.contains(word))
        && (columns.cells(column).stream().anyMatch(Units::isOne)
            || (money && columns.holdsOnly(column, cell -> cell.length() == 3)));
  }

  /** Single letters alone may be grades, and two capitals the states MI and NM. */
  private static boolean holdsUnits(Columns columns, int column) {
    Predicate<String> telling =
        cell -> cell.length() > 2 ? !Placeholders.isBlank(cell) : cell.matches("\\p{Ll}{2}");
    return !columns.areAttributes()
        && columns.holdsOnly(column, Units::isOne)
        && columns.cells(column).stream().anyMatch(telling);
  }

  /** Several units are an error, unless the user has named the costs. */
  private static String onlyUnit(Columns columns, int units, int amounts) {
    Map<String, String> seen = new LinkedHashMap<>();
    columns.anyRow(
        row ->
            !Placeholders.isBlank(row.cell(units))
                && seen.putIfAbsent(Names.lowerCase(row.cell(units)), row.cell(units)) == null
                && seen.size() > 1);
    List<String> found = List.copyOf(seen.values());
    if (found.size() < 2) {
      return String.join("", found);
    }
    Message mixed =
        Message.of(
            "Both %s and %s stand in %s. Convert %s to one unit.",
            Names.quote(found.get(0)),
            Names.quote(found.get(1)),
            columns.heading(units),
            columns.heading(amounts));
    if (!columns.choices().has(Role.COST)) {
      throw columns.error(
          "%s To take the numbers as they are, give %s", mixed, columns.offer(amounts, Role.COST));
    }
    columns.warn("%s", mixed);
    return MIXED;
  }
}
