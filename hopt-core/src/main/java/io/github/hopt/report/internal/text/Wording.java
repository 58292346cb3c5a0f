package io.github.hopt.report.internal.text;

import io.github.hopt.experiment.Comparison;
import io.github.hopt.experiment.Figures;
import io.github.hopt.experiment.Method;
import io.github.hopt.experiment.Row;
import io.github.hopt.experiment.Stage;
import io.github.hopt.problem.Status;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;

/** How the reports round figures and word counts. A figure that does not exist is empty. */
public final class Wording {
  private Wording() {}

  /** Two decimals, as in the paper, but at least four digits, so that small costs stay apart. */
  public static String amount(double value) {
    double size = Math.abs(value);
    if (size < 1e-12) {
      return "0";
    }
    return Figures.significant(value, size < 10 ? 4 : (int) Math.log10(size) + 3);
  }

  public static String amount(OptionalDouble figure) {
    return amount(figure.orElse(Double.NaN));
  }

  /** The unit may be empty. */
  public static String amount(double value, String unit) {
    return withUnit(amount(value), unit);
  }

  static String withUnit(String figure, String unit) {
    return unit.isEmpty() ? figure : figure + " " + unit;
  }

  public static String capitalised(String words) {
    return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
  }

  /**
   * The same as an amount, but keeping zeros after the point, so that a column of LP bounds lines
   * up.
   */
  public static String bound(OptionalDouble figure) {
    return Math.abs(figure.orElse(0)) < 10 ? amount(figure) : Figures.fixed(figure, 2);
  }

  /** To the millisecond at first, and ever coarser, so that about three digits show. */
  public static String seconds(double value) {
    return Figures.fixed(value, value < 1 ? 3 : value < 10 ? 2 : value < 100 ? 1 : 0);
  }

  public static String percent(OptionalDouble fraction) {
    return fraction.isEmpty() ? "" : Figures.fixed(100 * fraction.getAsDouble(), 2) + "%";
  }

  /** A single number where the ends meet, else the paper's {@code [821-866]}. */
  public static String interval(OptionalDouble lower, OptionalDouble upper) {
    return lower.equals(upper) ? amount(lower) : "[" + end(lower) + "-" + end(upper) + "]";
  }

  /** What a method found: its value, else its interval, else why it has neither. */
  public static String outcome(Comparison comparison, Method method) {
    return comparison.row(method).map(Wording::outcome).orElse("missing");
  }

  private static String outcome(Row row) {
    String value = row.method().stage() == Stage.LP ? bound(row.value()) : amount(row.value());
    String figures = row.status() == Status.OPTIMAL ? value : interval(row.lower(), row.upper());
    return figures.isEmpty() ? status(row) : figures;
  }

  public static String status(Row row) {
    return row.status().label().replace('_', ' ');
  }

  /** Empty if there is no hop limit. */
  public static String hops(int limit) {
    return limit == Integer.MAX_VALUE ? "" : Integer.toString(limit);
  }

  /** Such as "1 row" or "2 rows". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** Such as "a, b and c". */
  public static String list(List<String> items) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  /** The text, cut to at most so many characters. */
  public static String clipped(String text, int length) {
    return text.codePointCount(0, text.length()) <= length
        ? text
        : text.substring(0, text.offsetByCodePoints(0, length - 3)) + "...";
  }

  private static String end(OptionalDouble figure) {
    return figure.isEmpty() ? "?" : amount(figure);
  }
}
