package io.github.hopt.io.internal.text;

import io.github.hopt.problem.GraphBuilder;
import io.github.hopt.problem.Message;
import io.github.hopt.problem.Remedy;
import java.math.BigDecimal;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;

/** Numbers with a decimal point, the same in every locale. */
public final class Numbers {
  // Double.parseDouble alone would also take "1d", "0x1p3" and "NaN".
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?");
  private static final Pattern WHOLE =
      Pattern.compile("(?:0|[1-9]\\d*+)\\.0++|\\d(?:\\.\\d++)?[eE]\\+\\d\\d");
  private static final int EXACT_DIGITS = 15;

  private Numbers() {}

  /** The value, or NaN if the text is no number. */
  public static double parse(String text) {
    int point = text.indexOf('.');
    String digits = point < 0 ? text : text.substring(0, point).concat(text.substring(point + 1));
    if (digits.length() <= EXACT_DIGITS && isDigits(digits)) {
      // Both numbers are exact as doubles, so their quotient is rounded correctly.
      return Long.parseLong(digits) / Math.pow(10, point < 0 ? 0 : digits.length() - point);
    }
    return DECIMAL.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
  }

  /** From "0.9995" or "99.95%". Dividing in binary would spoil the last digit. */
  public static double share(String text, ToDoubleFunction<String> parser) {
    double number = parser.applyAsDouble(Names.trim(text.replaceFirst("%$", "")));
    return text.endsWith("%") && Double.isFinite(number)
        ? BigDecimal.valueOf(number).movePointLeft(2).doubleValue()
        : number;
  }

  public static boolean isDigits(String text) {
    for (int index = 0; index < text.length(); index++) {
      if (text.charAt(index) < '0' || text.charAt(index) > '9') {
        return false;
      }
    }
    return !text.isEmpty();
  }

  /** Whether the value can be a cost, a revenue or a budget. */
  public static boolean isAmount(double value) {
    return value >= 0 && value <= GraphBuilder.MAX_AMOUNT;
  }

  /** Says why {@code text}, which reads as {@code value}, is no cost, revenue or budget. */
  public static String notAnAmount(String what, String text, double value) {
    return "The " + what + fault(text, value);
  }

  /** The same for the value of a setting. */
  public static Message notAnAmount(Remedy setting, String text, double value) {
    return Message.of("The value of %s%s", setting, fault(text, value));
  }

  private static String fault(String text, double value) {
    String fault =
        Double.isNaN(value) ? "not a finite number" : value < 0 ? "negative" : "too large";
    String found = text.isEmpty() ? "missing" : Names.quote(text) + ", which is " + fault;
    boolean withUnit = Double.isNaN(value) && text.chars().anyMatch(Character::isDigit);
    return " is %s. Give a number from 0 to 10^15%s."
        .formatted(found, withUnit ? ", written like 1234.5 and without a unit" : "");
  }

  /** "2" for "2.0" and "2.000e+00", as pandas, numpy and R may write it; other text as it is. */
  public static String asWhole(String text) {
    if (text.isEmpty()
        || text.charAt(0) > '9'
        || isDigits(text)
        || !WHOLE.matcher(text).matches()) {
      return text;
    }
    double value = Double.parseDouble(text);
    return value == Math.rint(value) && isAmount(value) ? Long.toString((long) value) : text;
  }

  /** A number for a message: without an exponent or idle zeros. */
  public static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
