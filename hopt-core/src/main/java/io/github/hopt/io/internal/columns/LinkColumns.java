package io.github.hopt.io.internal.columns;

import io.github.hopt.io.internal.table.Placeholders;
import io.github.hopt.io.internal.table.TableNumbers;
import io.github.hopt.io.internal.table.TableRow;
import io.github.hopt.io.internal.text.InputFile;
import io.github.hopt.problem.Attribute;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The columns that give a link its {@link LinkValues}, in a table or among a graph format's
 * attributes.
 */
public final class LinkColumns {
  private final Columns columns;
  private final List<Integer> taken;
  private final OptionalInt cost;
  private final OptionalInt reverse;
  private final OptionalInt direction;
  private final AttributeColumns attributes;
  private final TableNumbers numbers;
  private final SkippedRows withoutCost = new SkippedRows();
  private boolean anyLink;

  /** With the costs in this column, if any. The columns that are taken say where the link lies. */
  public LinkColumns(Columns columns, OptionalInt costColumn, List<Integer> taken) {
    this.columns = columns;
    this.taken = taken;
    // Even where the costs are not wanted, pgRouting's say in which directions a link leads.
    OptionalInt forward = columns.choices().ignoresCosts() ? headed(columns, "cost") : costColumn;
    reverse = forward.isPresent() ? reverseOf(columns, forward.getAsInt()) : forward;
    cost = columns.choices().ignoresCosts() && reverse.isEmpty() ? OptionalInt.empty() : forward;
    direction = headed(columns, "directed");
    attributes =
        new AttributeColumns(columns, Stream.concat(taken.stream(), numeric().stream()).toList());
    numbers = columns.numbers(numeric()::contains);
  }

  /** With the costs by the user's choice or by the headings. */
  public static LinkColumns find(Columns columns, List<Integer> taken) {
    List<Integer> noCosts = new ArrayList<>(taken);
    List<Integer> roles = AttributeColumns.named(columns);
    // The column of the lengths gives the costs too, unless another is headed like a cost.
    boolean headed =
        Role.COST.all(columns.headings()).stream()
            .anyMatch(column -> !taken.contains(column) && !roles.contains(column));
    OptionalInt length =
        columns.choices().value("length").filter(value -> !value.equals("none")).stream()
            .mapToInt(value -> ColumnNames.chosen(columns, "length"))
            .findFirst();
    noCosts.addAll(roles);
    columns
        .where(column -> true)
        .flatMap(column -> reverseOf(columns, column).stream())
        .forEach(noCosts::add);
    OptionalInt cost =
        columns.choices().ignoresCosts()
            ? OptionalInt.empty()
            : length.isPresent()
                    && !headed
                    && !columns.choices().has(Role.COST)
                    && (columns.areAttributes()
                        || AmountColumn.candidates(columns, noCosts).isEmpty()
                        || Role.COST.fits(columns.headings().cell(length.getAsInt())))
                ? length
                : AmountColumn.find(columns, Role.COST, noCosts);
    return new LinkColumns(columns, cost, taken);
  }

  private static OptionalInt reverseOf(Columns columns, int forward) {
    return headed(columns, "reverse_" + columns.headings().cell(forward));
  }

  private static OptionalInt headed(Columns columns, String heading) {
    TableRow header = columns.headings();
    return IntStream.range(0, header.width())
        .filter(column -> header.cell(column).equalsIgnoreCase(heading))
        .findFirst();
  }

  /** The attributes that a column gives. */
  public Set<Attribute> roles() {
    return attributes.found().keySet();
  }

  /** The heading of the costs; empty without any. */
  public String costHeading() {
    return cost.isEmpty() ? "" : columns.headings().cell(cost.getAsInt());
  }

  /** The columns of the costs. */
  public List<Integer> numeric() {
    return IntStream.concat(cost.stream(), reverse.stream()).boxed().toList();
  }

  /** Whether the row has no cost, or one of 0. */
  public boolean isFree(TableRow row) {
    return cost.stream()
        .mapToObj(row::cell)
        .allMatch(cell -> Placeholders.isBlank(cell) || TableNumbers.ungrouped(cell) == 0);
  }

  /** Whether the row says that its link has no direction. */
  public boolean isTwoWay(TableRow row) {
    return direction.isPresent() && AttributeColumns.saysNo(row.cell(direction.getAsInt()));
  }

  /** None, with a warning later, if the row has NA, inf or the like for its cost. */
  public Optional<LinkValues> read(TableRow row) {
    double there = cost.isEmpty() ? LinkValues.NO_COST : costIn(row, cost.getAsInt());
    double back =
        reverse.isEmpty() || row.cell(reverse.getAsInt()).isEmpty()
            ? Double.POSITIVE_INFINITY
            : costIn(row, reverse.getAsInt());
    if (Double.isInfinite(there) && Double.isInfinite(back)) {
      withoutCost.add(row);
      return Optional.empty();
    }
    anyLink = true;
    return Optional.of(new LinkValues(row.line(), there, back, attributes.read(row)));
  }

  /**
   * In a table an empty cell is a slip; in a graph format it is common. For pgRouting, a negative
   * cost is no link.
   */
  private double costIn(TableRow row, int column) {
    String cell = row.cell(column);
    if (Placeholders.isNoNumber(cell)
        || columns.choices().callsMissing(cell)
        || (reverse.isPresent() && TableNumbers.ungrouped(cell) < 0)) {
      return Double.POSITIVE_INFINITY;
    }
    return cell.isEmpty() && columns.areAttributes() ? LinkValues.NO_COST : amount(row, column);
  }

  private double amount(TableRow row, int column) {
    try {
      return numbers.amount(
          row, column, columns.areAttributes() ? "cost " + columns.heading(column) : "cost");
    } catch (HoptException e) {
      throw InputFile.advised(e, otherReading(row, column));
    }
  }

  /** The setting under which this row would be no error, if there is one. */
  private Message otherReading(TableRow row, int guessed) {
    ColumnChoices choices = columns.choices();
    if (row.cell(guessed).equals("-1")) {
      return Message.of("For no link, give %s", choices.offer("missing=-1"));
    }
    if (choices.has(Role.COST) || row.cell(guessed).startsWith(Placeholders.UNCOMPUTED)) {
      return Message.NONE;
    }
    for (int other : AmountColumn.candidates(columns, taken)) {
      if (!numeric().contains(other)) {
        return Message.of(
            "For the costs in %s, give %s",
            columns.heading(other), columns.offer(other, Role.COST));
      }
    }
    return columns.areAttributes()
        ? Message.of("To ignore it, give %s", choices.offer("cost=none"))
        : Message.NONE;
  }

  /** Ends the reading, and returns the unit of the costs if the table gives one. */
  public String finish() {
    // If no row has a cost, that is an error at the first of them.
    withoutCost.first().filter(row -> !anyLink).ifPresent(row -> amount(row, cost.orElseThrow()));
    withoutCost.mention(columns, "has no finite cost", Message.NONE);
    String unit = cost.isPresent() ? Units.of(columns, cost.getAsInt()) : "";
    return numbers.currency().isEmpty() ? unit : numbers.currency();
  }

  /** Which columns serve, as in "cost 'km'". */
  public List<String> describe() {
    List<String> served = new ArrayList<>();
    cost.ifPresent(column -> served.add("cost " + columns.heading(column)));
    reverse.ifPresent(column -> served.add("backwards " + columns.heading(column)));
    attributes
        .found()
        .forEach((attribute, column) -> served.add(attribute + " " + columns.heading(column)));
    return served;
  }
}
