package io.github.hopt.io.internal.columns;

import io.github.hopt.io.internal.table.Placeholders;
import io.github.hopt.io.internal.table.TableNumbers;
import io.github.hopt.io.internal.table.TableRow;
import io.github.hopt.io.internal.text.Names;
import io.github.hopt.io.internal.text.Numbers;
import io.github.hopt.problem.Attribute;
import io.github.hopt.problem.Remedy;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;

/**
 * The columns that give nodes or links their {@link Attribute}s. All that is read follows from the
 * attributes' declarations.
 */
public final class AttributeColumns {
  private static final Pattern YES = Pattern.compile("(?i)yes|y|true|x");
  private static final Pattern NO = Pattern.compile("(?i)no|n|false");
  private static final Pattern UNLIMITED = Pattern.compile("(?i)\\+?inf|infinity|∞");
  private static final Pattern UNIT_OR_GAP = Pattern.compile("[(\\[].*|[\\s_.-]");
  // Headings that come near an attribute's name otherwise than by holding it, or by a plural.
  private static final Map<Attribute, String> SYNONYMS =
      Map.of(
          Attribute.TERMINAL,
          "isterminal|required",
          Attribute.NODE_COST,
          "nodecosts?",
          Attribute.PRIZE,
          "price|revenue|penalty",
          Attribute.MAX_HOPS,
          "maxhop|hops|hoplimit|maxdepth",
          Attribute.RELAY,
          "isrelay|canrelay",
          Attribute.ROOT_COST,
          "root|gatewaycost",
          Attribute.MAX_LENGTH,
          "maxdistance|lengthlimit",
          Attribute.MAX_DEGREE,
          "degreelimit|maxlinks|radios|ports",
          Attribute.AVAILABILITY,
          "uptime|reliability",
          Attribute.STATUS,
          "(is)?(existing|exists|built)|required|blocked");

  private final Columns columns;
  private final Map<Attribute, Integer> found = new LinkedHashMap<>();
  private final TableNumbers numbers;
  // The columns in which x stands beside empty cells, so that an empty one says no.
  private final Set<Attribute> ticked = new HashSet<>();

  /**
   * Finds the columns among those that are not taken. An attribute changes the question, so a
   * column gives one only if the user says so or, for some, by its very name. One that comes near
   * gets a warning.
   */
  public AttributeColumns(Columns columns, List<Integer> taken) {
    this.columns = columns;
    for (Attribute attribute : columns.choices().attributes()) {
      if (!columns.choices().has(attribute.name())) {
        findByHeading(attribute, taken);
      } else if (!columns.choices().says(attribute.name(), "none")) {
        found.put(attribute, ColumnNames.chosen(columns, attribute.name()));
      }
    }
    Set<Integer> numeric = new HashSet<>();
    for (Map.Entry<Attribute, Integer> each : found.entrySet()) {
      int column = each.getValue();
      if (each.getKey().words().isEmpty()) {
        numeric.add(column);
      } else if (columns.anyRow(row -> row.cell(column).equalsIgnoreCase("x"))
          && !columns.anyRow(row -> saysNo(row.cell(column)))
          && isYesOrNo(each.getKey())) {
        ticked.add(each.getKey());
      }
    }
    numbers = columns.numbers(numeric::contains);
  }

  private void findByHeading(Attribute attribute, List<Integer> taken) {
    // A column that the user gives another role has no second one by its heading.
    List<Integer> named = named(columns);
    IntPredicate open = column -> !taken.contains(column) && !named.contains(column);
    int[] exact =
        columns
            .where(open.and(column -> isNamedBy(attribute, columns.headings().cell(column))))
            .toArray();
    if (exact.length > 1 && attribute.isReadByHeading()) {
      throw columns.error("Two columns are headed '%s'. Keep one.", attribute);
    }
    if (exact.length == 1 && attribute.isReadByHeading()) {
      found.put(attribute, exact[0]);
      return;
    }
    OptionalInt near =
        columns
            .where(open.and(column -> comesNear(attribute, columns.headings().cell(column))))
            .findFirst();
    if (near.isPresent()) {
      Remedy setting =
          columns.choices().offer(attribute + "=" + ColumnNames.of(columns, near.getAsInt()));
      columns.warn(
          "The column %s gives no role. If it is the '%s', give %s",
          columns.heading(near.getAsInt()), attribute, setting);
    }
  }

  /** The columns that the user names for attributes. */
  public static List<Integer> named(Columns columns) {
    ColumnChoices choices = columns.choices();
    return choices.attributes().stream()
        .map(Attribute::name)
        .filter(name -> choices.has(name) && !choices.says(name, "none"))
        .map(name -> ColumnNames.chosen(columns, name))
        .toList();
  }

  /** So that "Root cost (EUR)" is root_cost. */
  public static boolean isNamedBy(Attribute attribute, String heading) {
    return word(heading).equals(word(attribute.name()));
  }

  /**
   * As "prizes", "prize_eur" and "Build cost" do. The name of another attribute is no near miss.
   */
  private boolean comesNear(Attribute attribute, String heading) {
    String whole = word(heading);
    String name = word(attribute.name());
    boolean holdsName =
        (" " + String.join(" ", Role.words(heading)) + " ")
            .contains(" " + attribute.name().replace('_', ' ') + " ");
    boolean holdsLonger =
        columns.choices().attributes().stream()
            .map(other -> word(other.name()))
            .anyMatch(
                other ->
                    other.length() > name.length()
                        && other.contains(name)
                        && whole.contains(other));
    return whole.matches(name + "s?|" + SYNONYMS.getOrDefault(attribute, name))
        || (holdsName && !holdsLonger);
  }

  private static String word(String heading) {
    return UNIT_OR_GAP.matcher(Names.plain(heading)).replaceAll("");
  }

  /** The column of each attribute that is read. */
  public Map<Attribute, Integer> found() {
    return found;
  }

  /** Whether the value says what would not hold without it. */
  public boolean isStated(Attribute attribute, double value) {
    return value != attribute.absent() && !(ticked.contains(attribute) && value == 0);
  }

  /** The values that the row gives. An empty cell gives none. */
  public Map<Attribute, Double> read(TableRow row) {
    Map<Attribute, Double> values = found.isEmpty() ? Map.of() : new HashMap<>();
    found.forEach(
        (attribute, column) -> {
          String cell = row.cell(column);
          boolean blank =
              UNLIMITED.matcher(cell).matches()
                  ? Double.isInfinite(attribute.absent())
                  : Placeholders.isBlank(cell);
          if (!blank || ticked.contains(attribute)) {
            values.put(attribute, blank ? 0 : value(attribute, row, column));
          }
        });
    return values;
  }

  private double value(Attribute attribute, TableRow row, int column) {
    String cell = row.cell(column);
    double value;
    if (isYesOrNo(attribute)) {
      value = saysYes(cell) ? 1 : saysNo(cell) ? 0 : -1;
    } else if (!attribute.words().isEmpty()) {
      value = word(attribute, cell, columns.headings().cell(column));
    } else if (attribute.isWhole()) {
      value = Math.min(numbers.value(row, column), attribute.most());
    } else if (attribute.most() == 1) {
      // Under "availability (%)", the sign is left out.
      boolean percent =
          columns.headings().cell(column).contains("%")
              && !cell.endsWith("%")
              && TableNumbers.ungrouped(cell) > 1;
      value = Numbers.share(percent ? cell + "%" : cell, TableNumbers::ungrouped);
    } else {
      value = numbers.amount(row, column, attribute.name());
    }
    if (!attribute.accepts(value)) {
      throw columns.error(
          row,
          "The cell under %s is %s. %s, or leave it empty.",
          columns.heading(column),
          Names.quote(cell),
          isYesOrNo(attribute)
              ? "Write yes or no"
              : "Give "
                  + attribute.range()
                  + (attribute.most() == 1 ? " or a percentage such as 99.95%" : ""));
    }
    return value;
  }

  /** Under a heading such as "existing", a yes stands for that word. */
  private double word(Attribute attribute, String cell, String heading) {
    int named =
        attribute
            .words()
            .indexOf(word(heading).replaceFirst("^(is)?(built|exists|existing)$", "existing"));
    if (named > 0 && (saysYes(cell) || saysNo(cell))) {
      return saysNo(cell) ? 0 : named;
    }
    return attribute.words().indexOf(Names.lowerCase(cell));
  }

  private static boolean saysYes(String cell) {
    return YES.matcher(cell).matches() || TableNumbers.ungrouped(cell) == 1;
  }

  private static boolean isYesOrNo(Attribute attribute) {
    return attribute.words().equals(List.of("no", "yes"));
  }

  static boolean saysNo(String cell) {
    return NO.matcher(cell).matches() || TableNumbers.ungrouped(cell) == 0;
  }
}
