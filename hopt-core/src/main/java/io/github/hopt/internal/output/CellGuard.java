package io.github.hopt.internal.output;

import java.util.regex.Pattern;

/**
 * Puts an apostrophe before a cell that a spreadsheet would run as a formula, and takes it off
 * again.
 */
public final class CellGuard {
  // Leading apostrophes count too, so that unguard can tell its own from the user's.
  private static final Pattern FORMULA = Pattern.compile("'* *[=+\\-@\t\r\n].*", Pattern.DOTALL);
  private static final Pattern NEGATIVE_NUMBER = Pattern.compile("-\\d+(\\.\\d+)?");

  private CellGuard() {}

  public static String guard(String cell) {
    boolean runs = FORMULA.matcher(cell).matches() && !NEGATIVE_NUMBER.matcher(cell).matches();
    return runs ? "'" + cell : cell;
  }

  public static String unguard(String cell) {
    return cell.startsWith("'") && FORMULA.matcher(cell).matches() ? cell.substring(1) : cell;
  }
}
