package io.github.hopt.io.internal.text;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Compares the names that people type, and quotes them in messages. */
public final class Names {
  private static final int LONGEST_QUOTE = 60;
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");
  private static final Pattern MARKS = Pattern.compile("\\p{M}");

  private Names() {}

  /** The candidate that takes the fewest edits, not counting case and accents. */
  public static Optional<String> nearest(String typed, Collection<String> candidates) {
    String wanted = plain(shorten(typed));
    return candidates.stream()
        .map(name -> Map.entry(name, editDistance(wanted, plain(shorten(name)))))
        .min(Comparator.comparingInt(Map.Entry::getValue))
        .map(Map.Entry::getKey);
  }

  /**
   * The nearest candidate, if it is near enough to have been meant: at most one edit in three
   * letters.
   */
  public static Optional<String> misspelt(String typed, Collection<String> candidates) {
    String wanted = plain(shorten(typed));
    return nearest(typed, candidates)
        .filter(name -> 3 * editDistance(wanted, plain(shorten(name))) <= wanted.length());
  }

  /** In lower case and without accents. */
  public static String plain(String text) {
    return lowerCase(
        MARKS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD)).replaceAll(""));
  }

  public static String lowerCase(String text) {
    return text.toLowerCase(Locale.ROOT);
  }

  /** Short, on one line and in quotes. */
  public static String quote(String text) {
    return "'" + CONTROL.matcher(shorten(text)).replaceAll(" ") + "'";
  }

  /** The first few in quotes, and how many more there are. */
  public static String listed(List<String> names, int most) {
    String first = names.stream().limit(most).map(Names::quote).collect(Collectors.joining(", "));
    return names.size() > most ? first + " and " + (names.size() - most) + " more" : first;
  }

  /** Like {@link String#strip}, but no-break spaces go too. */
  public static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isSpace(text.charAt(start))) {
      start++;
    }
    while (start < end && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  public static boolean isSpace(char character) {
    return character <= ' ' || (character > '~' && Character.isSpaceChar(character));
  }

  private static String shorten(String text) {
    return text.length() <= LONGEST_QUOTE ? text : text.substring(0, LONGEST_QUOTE) + "...";
  }

  /** Insertions, deletions, replacements and swaps of neighbours count one each. */
  private static int editDistance(String first, String second) {
    int[][] edits = new int[first.length() + 1][second.length() + 1];
    Arrays.setAll(edits[0], column -> column);
    for (int row = 1; row <= first.length(); row++) {
      edits[row][0] = row;
      for (int column = 1; column <= second.length(); column++) {
        int replace = first.charAt(row - 1) == second.charAt(column - 1) ? 0 : 1;
        int fewest = Math.min(edits[row - 1][column], edits[row][column - 1]) + 1;
        fewest = Math.min(fewest, edits[row - 1][column - 1] + replace);
        if (row > 1
            && column > 1
            && first.charAt(row - 1) == second.charAt(column - 2)
            && first.charAt(row - 2) == second.charAt(column - 1)) {
          fewest = Math.min(fewest, edits[row - 2][column - 2] + 1);
        }
        edits[row][column] = fewest;
      }
    }
    return edits[first.length()][second.length()];
  }
}
