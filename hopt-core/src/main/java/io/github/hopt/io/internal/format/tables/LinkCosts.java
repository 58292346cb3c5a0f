package io.github.hopt.io.internal.format.tables;

import io.github.hopt.io.internal.columns.AmountColumn;
import io.github.hopt.io.internal.columns.Columns;
import io.github.hopt.io.internal.columns.Convention;
import io.github.hopt.io.internal.columns.Role;
import io.github.hopt.io.internal.network.NamedNetwork;
import io.github.hopt.io.internal.network.ReadSettings;
import io.github.hopt.io.internal.table.Placeholders;
import io.github.hopt.io.internal.table.TableNumbers;
import io.github.hopt.io.internal.table.TableRow;
import io.github.hopt.io.internal.text.SettingNeededException;
import io.github.hopt.problem.HoptException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** The costs in one column of a table of links, or the lack of such a column. */
public final class LinkCosts {
  private final Columns columns;
  private final OptionalInt column;
  private final List<Integer> taken;
  private final TableNumbers numbers;
  private final SkippedRows withoutCost = new SkippedRows("has no finite cost, so it is no link");
  private boolean anyLink;

  LinkCosts(Columns columns, OptionalInt column, List<Integer> taken, ReadSettings settings) {
    this.taken = taken;
    this.columns = columns;
    this.column = areOverruled(columns, settings) ? OptionalInt.empty() : column;
    this.numbers = columns.numbers(columns());
  }

  /** The costs by the user's choice or by the headings, in none of the columns that are taken. */
  public static LinkCosts find(Columns columns, List<Integer> taken, ReadSettings settings) {
    if (areOverruled(columns, settings)) {
      return new LinkCosts(columns, OptionalInt.empty(), taken, settings);
    }
    OptionalInt column = AmountColumn.find(columns, Role.COST, taken);
    if (column.isEmpty() && !columns.areAttributes()) {
      mentionNumbersWithUnits(columns, taken);
    }
    return new LinkCosts(columns, column, taken, settings);
  }

  private static boolean areOverruled(Columns columns, ReadSettings settings) {
    return settings.linkCost.isPresent() || columns.choices().has(Convention.COST);
  }

  private static void mentionNumbersWithUnits(Columns columns, List<Integer> taken) {
    IntStream.range(0, columns.width())
        .filter(column -> !taken.contains(column) && !columns.holdsNumbers(column))
        .filter(
            column -> columns.holdsOnly(column, cell -> cell.matches("\\d[\\d.,]*+ ?\\p{L}{1,3}")))
        .findFirst()
        .ifPresent(
            column ->
                columns.warn(
                    "No column holds costs. If %s does, write its numbers without a unit, and give %s"
                        .formatted(columns.heading(column), columns.setting(Role.COST, column))));
  }

  /** The column, if there is one. */
  List<Integer> columns() {
    return column.stream().boxed().toList();
  }

  /** False, with a warning later, if the row has NA, inf or the like for its cost. */
  public boolean givesLink(TableRow row) {
    boolean none =
        column.isPresent()
            && (Placeholders.isNoNumber(row.cell(column.getAsInt()))
                || columns.choices().callsMissing(row.cell(column.getAsInt())));
    if (none) {
      withoutCost.add(row);
    } else {
      anyLink = true;
    }
    return !none;
  }

  /** The row's cost. In a table an empty cell is a slip; in a graph format it is common. */
  public double of(TableRow row) {
    if (column.isEmpty() || (columns.areAttributes() && row.cell(column.getAsInt()).isEmpty())) {
      return NamedNetwork.NO_COST;
    }
    int cost = column.getAsInt();
    try {
      return numbers.amount(
          row, cost, columns.areAttributes() ? "cost " + columns.heading(cost) : "cost");
    } catch (SettingNeededException hasItsSetting) {
      throw hasItsSetting;
    } catch (HoptException e) {
      throw otherReading(cost, row)
          .map(other -> (HoptException) new SettingNeededException(e.getMessage() + " " + other))
          .orElse(e);
    }
  }

  /** The setting under which this row would be no error, if there is one. */
  private Optional<String> otherReading(int guessed, TableRow row) {
    if (row.cell(guessed).equals("-1")) {
      return Optional.of("For no link, give " + columns.choices().with(Convention.MISSING, "-1"));
    }
    if (columns.areAttributes() && !columns.choices().has(Role.COST)) {
      return otherCosts(guessed)
          .or(
              () ->
                  Optional.of(
                      "To ignore it, give "
                          + columns.choices().with(Convention.COST, Convention.NONE)));
    }
    return otherCosts(guessed);
  }

  private Optional<String> otherCosts(int guessed) {
    return AmountColumn.numeric(columns, taken).stream()
        .filter(other -> other != guessed && !columns.choices().has(Role.COST))
        .findFirst()
        .map(
            other ->
                "For the costs in %s, give %s"
                    .formatted(columns.heading(other), columns.setting(Role.COST, other)));
  }

  /**
   * Ends the reading. Tells the network the unit, and which columns served besides these others.
   */
  public void describe(NamedNetwork network, List<String> others) {
    // If no row has a cost, that is an error at the first of them.
    if (!anyLink) {
      withoutCost.first().ifPresent(this::of);
    }
    withoutCost.mention(columns.table(), "");
    List<String> served = new ArrayList<>(others);
    if (column.isPresent()) {
      String unit = AmountColumn.unit(columns, column.getAsInt());
      network.unit(numbers.currency().isEmpty() ? unit : numbers.currency());
      served.add("cost " + columns.heading(column.getAsInt()));
    }
    if (!served.isEmpty()) {
      network.served("Links: " + String.join(", ", served) + ".");
    }
  }

  /** Whether the row has no cost, or one of 0. */
  boolean isFree(TableRow row) {
    return column.isEmpty()
        || Placeholders.isBlank(row.cell(column.getAsInt()))
        || TableNumbers.ungrouped(row.cell(column.getAsInt())) == 0;
  }
}
