package io.github.hopt.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Rounds numbers for reading, the same in every locale. What is not finite is the empty text. */
final class Figures {
  private static final MathContext THREE_DIGITS = new MathContext(3);
  private static final MathContext FOUR_DIGITS = new MathContext(4);

  private Figures() {}

  /** Every digit, without an exponent. */
  static String exact(double value) {
    return Double.isFinite(value) ? plain(BigDecimal.valueOf(value)) : "";
  }

  /** Two decimals, as in the paper, but at least four digits, so that small costs stay apart. */
  static String amount(double value) {
    if (!Double.isFinite(value)) {
      return "";
    }
    BigDecimal number = BigDecimal.valueOf(value);
    return plain(
        Math.abs(value) < 10
            ? number.round(FOUR_DIGITS).setScale(9, RoundingMode.HALF_UP)
            : number.setScale(2, RoundingMode.HALF_UP));
  }

  /** Three digits, and nothing finer than a tenth of a millisecond or coarser than a second. */
  static String seconds(double value) {
    if (!Double.isFinite(value)) {
      return "";
    }
    return value < 100
        ? plain(BigDecimal.valueOf(value).round(THREE_DIGITS).setScale(4, RoundingMode.HALF_UP))
        : fixed(value, 0);
  }

  /** A fraction in hundredths, with two decimals and the sign. */
  static String percent(double fraction) {
    return Double.isFinite(fraction) ? fixed(100 * fraction, 2) + "%" : "";
  }

  static String fixed(double value, int decimals) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString()
        : "";
  }

  /** Such as "1 row" or "2 rows". */
  static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  private static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }
}
