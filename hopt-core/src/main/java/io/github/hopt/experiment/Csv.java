package io.github.hopt.experiment;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;

/**
 * Writes RFC 4180 files in UTF-8. A cell that a spreadsheet would run as a formula gets an
 * apostrophe in front.
 */
public final class Csv {
  // Leading apostrophes count too, so that unguard can tell its own from the user's.
  private static final Pattern FORMULA = Pattern.compile("'* *[=+\\-@\t\r\n].*", Pattern.DOTALL);
  private static final Pattern NEGATIVE_NUMBER = Pattern.compile("-\\d+(\\.\\d+)?");

  private Csv() {}

  /** Replaces the file, all at once. */
  public static void write(Path file, List<String> header, List<List<String>> records) {
    StringBuilder text = new StringBuilder(line(header));
    records.forEach(cells -> text.append(line(cells)));
    TextFiles.write(file, text.toString());
  }

  /** The text that a cell stood for before it was guarded against spreadsheets. */
  public static String unguard(String cell) {
    return cell.startsWith("'") && FORMULA.matcher(cell).matches() ? cell.substring(1) : cell;
  }

  static String line(List<String> cells) {
    StringBuilder text = new StringBuilder();
    try {
      CSVFormat.RFC4180.printRecord(text, cells.stream().map(Csv::guard).toArray());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static String guard(String cell) {
    boolean runs = FORMULA.matcher(cell).matches() && !NEGATIVE_NUMBER.matcher(cell).matches();
    return runs ? "'" + cell : cell;
  }
}
