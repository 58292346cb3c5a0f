package io.github.hopt.io.internal.table;

import io.github.hopt.io.internal.text.Names;
import java.util.Set;
import java.util.regex.Pattern;

/** What tools write into a cell that has no value. */
public final class Placeholders {
  /** Starts the cell of a formula that has no value, so that it passes for nothing else. */
  public static final String UNCOMPUTED = "uncomputed formula =";

  private static final Set<String> NO_NUMBER =
      Set.of(
          "na",
          "n/a",
          "#n/a",
          "<na>",
          "nan",
          "null",
          "none",
          "\\n",
          "inf",
          "+inf",
          "infinity",
          "∞",
          "-",
          "–",
          "—");
  // Letter case counts: Nan is a town. NA is left out, since it is also a country and a continent.
  private static final Set<String> NO_NAME =
      Set.of(
          "N/A", "n/a", "#N/A", "<NA>", "nan", "NaN", "null", "NULL", "None", "\\N", "-", "–", "—",
          "?", "#REF!", "#VALUE!", "#NAME?");
  private static final Pattern TOTAL = Pattern.compile("(?i)((grand )?totals?|sum|summe|gesamt):?");
  private static final int LONGEST = 8;

  private Placeholders() {}

  /** Whether the cell says that there is no number, or no finite one. */
  public static boolean isNoNumber(String cell) {
    return cell.length() <= LONGEST && NO_NUMBER.contains(Names.lowerCase(cell));
  }

  /** Whether the cell is empty or {@linkplain #isNoNumber says that there is no number}. */
  public static boolean isBlank(String cell) {
    return cell.isEmpty() || isNoNumber(cell);
  }

  /** Whether the cell heads a row of totals. */
  public static boolean isTotal(String cell) {
    return TOTAL.matcher(cell).matches();
  }

  /** Whether the cell says that there is no name. */
  public static boolean isNoName(String cell) {
    return NO_NAME.contains(cell);
  }
}
