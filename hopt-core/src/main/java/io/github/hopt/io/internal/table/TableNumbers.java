package io.github.hopt.io.internal.table;

import io.github.hopt.io.internal.text.InputFile;
import io.github.hopt.io.internal.text.Names;
import io.github.hopt.io.internal.text.Numbers;
import io.github.hopt.problem.Message;
import io.github.hopt.problem.Remedy;
import java.text.Normalizer;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Numbers as spreadsheets write them: with a decimal point or comma, and with or without groups of
 * thousands. Where a cell such as "1.234" can be read both ways, the other cells decide.
 */
public final class TableNumbers {
  private enum Mark {
    POINT('.', ','),
    COMMA(',', '.');

    private final char decimal;
    private final char grouping;
    private final Pattern grouped;

    Mark(char decimal, char grouping) {
      this.decimal = decimal;
      this.grouping = grouping;
      this.grouped =
          Pattern.compile(
              "[+-]?[1-9]\\d{0,2}(?:[%s '’]\\d{3}){1,6}(?:[%s]\\d*+)?"
                  .formatted(grouping, decimal));
    }

    String word() {
      return Names.lowerCase(name());
    }

    Mark other() {
      return this == POINT ? COMMA : POINT;
    }

    double parse(String cell) {
      String text =
          Normalizer.normalize(withoutCurrency(cell), Normalizer.Form.NFKC).replace('−', '-');
      if (mayBeGrouped(text) && grouped.matcher(text).matches()) {
        text = GROUP_SPACE.matcher(text.replace(grouping, ' ')).replaceAll("");
      }
      return text.indexOf(grouping) >= 0 ? Double.NaN : Numbers.parse(text.replace(decimal, '.'));
    }

    /**
     * Spares most cells the pattern: groups have their last separator four places before the end.
     */
    private boolean mayBeGrouped(String text) {
      int end = text.indexOf(decimal) < 0 ? text.length() : text.indexOf(decimal);
      return end > 4 && !Character.isDigit(text.charAt(end - 4));
    }
  }

  private static final Pattern GROUP_SPACE = Pattern.compile("[ '’]");

  private final CellTable table;
  private final long firstLine;
  private final IntPredicate numeric;
  private final Function<String, Optional<Remedy>> offer;
  private @Nullable Mark mark;
  private String currency = "";
  // Beside 950, the cell 1.200 may well be a thousand and two hundred.
  private boolean hasHundreds;

  /**
   * For the columns that {@code numeric} accepts, in the rows from {@code firstLine} on.
   *
   * @param chosen "point" or "comma", if the user says which is the decimal mark
   * @param offer gives the setting for one of those words, if a setting is about this table
   */
  public TableNumbers(
      CellTable table,
      long firstLine,
      IntPredicate numeric,
      Optional<String> chosen,
      Function<String, Optional<Remedy>> offer) {
    this.table = table;
    this.firstLine = firstLine;
    this.numeric = numeric;
    this.offer = offer;
    this.mark =
        chosen.map(word -> word.equals(Mark.POINT.word()) ? Mark.POINT : Mark.COMMA).orElse(null);
  }

  public static boolean isNumber(String cell) {
    return !Double.isNaN(Numbers.parse(cell)) || !Double.isNaN(ungrouped(cell));
  }

  /** The value of a cell whose only mark is a decimal one; NaN if it is no number. */
  public static double ungrouped(String cell) {
    double point = Mark.POINT.parse(cell);
    double comma = Mark.COMMA.parse(cell);
    return Double.isNaN(point) || Math.abs(comma) < Math.abs(point) ? comma : point;
  }

  /** A cost or a revenue. */
  public double amount(TableRow row, int column, String what) {
    double value = value(row, column);
    if (!Numbers.isAmount(value)) {
      String subject =
          table.origin() == CellTable.Origin.ATTRIBUTES
              ? what
              : what + " in column " + (column + 1);
      throw table.file().error(row.line(), Numbers.notAnAmount(subject, row.cell(column), value));
    }
    String sign = currencyOf(row.cell(column));
    if (currency.isEmpty()) {
      currency = sign;
    } else if (!sign.isEmpty() && !sign.equals(currency)) {
      throw table
          .file()
          .error(
              row.line(), "The table has both %s and %s. Convert to one currency.", currency, sign);
    }
    return value;
  }

  /** The currency sign of the amounts so far, or nothing. */
  public String currency() {
    return currency;
  }

  /** The currency sign at one end of a cell, or nothing. */
  private static String currencyOf(String cell) {
    if (cell.length() < 2) {
      return "";
    }
    char sign = isCurrency(cell.charAt(0)) ? cell.charAt(0) : cell.charAt(cell.length() - 1);
    return isCurrency(sign) ? String.valueOf(sign) : "";
  }

  private static boolean isCurrency(char character) {
    return Character.getType(character) == Character.CURRENCY_SYMBOL;
  }

  private static String withoutCurrency(String cell) {
    String sign = currencyOf(cell);
    if (sign.isEmpty()) {
      return cell;
    }
    return Names.trim(
        cell.startsWith(sign) ? cell.substring(1) : cell.substring(0, cell.length() - 1));
  }

  /** The cell's value, or NaN if it is no number. */
  public double value(TableRow row, int column) {
    String cell = row.cell(column);
    double plain = Numbers.parse(cell);
    boolean settled =
        mark == Mark.POINT || table.origin() != CellTable.Origin.TEXT || cell.indexOf('.') < 0;
    if (settled && !Double.isNaN(plain)) {
      return plain;
    }
    double point = Mark.POINT.parse(cell);
    double comma = Mark.COMMA.parse(cell);
    if (!(point < comma || comma < point)) {
      return Double.isNaN(point) ? comma : point;
    }
    if (mark == null) {
      mark = decide(row, cell);
    }
    return mark == Mark.POINT ? point : comma;
  }

  private Mark decide(TableRow doubtful, String cell) {
    Set<Mark> seen = marksInUse();
    if (seen.size() == 1) {
      return seen.iterator().next();
    }
    // Spreadsheets separate by semicolons where the comma is the decimal mark.
    Mark customary = table.separator() == ';' ? Mark.COMMA : Mark.POINT;
    Mark asFraction = cell.indexOf('.') >= 0 ? Mark.POINT : Mark.COMMA;
    Optional<Remedy> thousands = offer.apply(asFraction.other().word());
    InputFile file = table.file();
    if (!seen.isEmpty() || asFraction != customary) {
      Message advice =
          thousands.isEmpty()
              ? Message.of("Write it without a thousands separator, or with one more decimal.")
              : Message.of(
                  "For decimals give %s and for thousands %s",
                  offer.apply(asFraction.word()).orElseThrow(), thousands.get());
      throw file.error(
          doubtful.line(),
          "The number %s is ambiguous: its mark may separate decimals or thousands. %s",
          Names.quote(cell),
          advice);
    }
    // Money seldom has three decimals.
    if (customary == Mark.COMMA || hasHundreds || !currencyOf(cell).isEmpty()) {
      Message advice =
          thousands.isEmpty()
              ? Message.of("save the numbers without it.")
              : Message.of("give %s", thousands.get());
      file.warn(
          doubtful.line(),
          "The number %s is read as %s. If its mark separates thousands, %s",
          Names.quote(cell),
          Numbers.plain(customary.parse(cell)),
          advice);
    }
    return customary;
  }

  private Set<Mark> marksInUse() {
    Set<Mark> seen = EnumSet.noneOf(Mark.class);
    Iterator<TableRow> rows = table.from(firstLine).iterator();
    while (rows.hasNext()) {
      TableRow row = rows.next();
      for (int column = 0; column < row.width(); column++) {
        String cell = numeric.test(column) ? row.cell(column) : "";
        boolean point = !Double.isNaN(Mark.POINT.parse(cell));
        if (point == Double.isNaN(Mark.COMMA.parse(cell))) {
          seen.add(point ? Mark.POINT : Mark.COMMA);
        }
        hasHundreds |= cell.length() == 3 && Numbers.isDigits(cell);
      }
    }
    return seen;
  }
}
