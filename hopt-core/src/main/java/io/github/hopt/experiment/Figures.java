package io.github.hopt.experiment;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.OptionalDouble;

/** Numbers as text, with a decimal point and no exponent in every locale. */
@Deprecated
public final class Figures {

  private Figures() {}

  /** The shortest text that reads back as the same number; empty if it is not finite. */
  public static String exact(double number) {
    return Double.isFinite(number) ? plain(BigDecimal.valueOf(number)) : "";
  }

  /** The same, and empty for a figure that does not exist. */
  public static String exact(OptionalDouble figure) {
    return exact(figure.orElse(Double.NaN));
  }

  /** With exactly so many decimals; empty if the number is not finite. */
  public static String fixed(double number, int decimals) {
    return Double.isFinite(number)
        ? BigDecimal.valueOf(number).setScale(decimals, RoundingMode.HALF_UP).toPlainString()
        : "";
  }

  /** The same, and empty for a figure that does not exist. */
  public static String fixed(OptionalDouble figure, int decimals) {
    return fixed(figure.orElse(Double.NaN), decimals);
  }

  /** Rounded to so many digits, but never within the whole part, and without trailing zeros. */
  public static String significant(double number, int digits) {
    if (!Double.isFinite(number)) {
      return "";
    }
    BigDecimal decimal = BigDecimal.valueOf(number);
    int wholeDigits = decimal.precision() - decimal.scale();
    return plain(decimal.round(new MathContext(Math.max(digits, wholeDigits))));
  }

  /** A span of time for people, such as {@code 0.25 s}, {@code 3 min 20 s} or {@code 2 h 5 min}. */
  public static String duration(double seconds) {
    long whole = Math.round(seconds);
    if (whole < 60) {
      return significant(seconds, 2) + " s";
    }
    return whole < 3600
        ? whole / 60 + " min" + unlessZero(whole % 60, " s")
        : whole / 3600 + " h" + unlessZero(whole % 3600 / 60, " min");
  }

  private static String unlessZero(long count, String unit) {
    return count == 0 ? "" : " " + count + unit;
  }

  private static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }
}
