package io.github.hopt.experiment.internal.store;

import io.github.hopt.internal.output.TableLayout;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;

/** Lines of RFC 4180 files, with cells guarded against spreadsheets that would run them. */
public final class CsvLines {
  // Leading apostrophes count too, so that unguard can tell its own from the user's.
  private static final Pattern FORMULA = Pattern.compile("'* *[=+\\-@\t\r\n].*", Pattern.DOTALL);
  private static final Pattern NEGATIVE_NUMBER = Pattern.compile("-\\d+(\\.\\d+)?");

  private CsvLines() {}

  public static <T> void write(Path file, TableLayout<T> layout, Stream<T> items) {
    write(file, layout.header(), items.map(layout::cells));
  }

  public static void write(Path file, List<String> header, Stream<List<String>> records) {
    FileAccess.write(
        file,
        out -> {
          out.write(of(header));
          for (Iterator<List<String>> each = records.iterator(); each.hasNext(); ) {
            out.write(of(each.next()));
          }
        });
  }

  /** The format of a file that starts so. A spreadsheet may have changed its delimiter. */
  public static CSVFormat formatOf(String text) {
    String header = text.lines().findFirst().orElse("");
    char delimiter = header.contains(";") ? ';' : header.contains("\t") ? '\t' : ',';
    return CSVFormat.RFC4180.builder().setDelimiter(delimiter).get();
  }

  static String of(List<String> cells) {
    StringBuilder text = new StringBuilder();
    try {
      CSVFormat.RFC4180.printRecord(text, cells.stream().map(CsvLines::guard).toArray());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static String guard(String cell) {
    boolean runs = FORMULA.matcher(cell).matches() && !NEGATIVE_NUMBER.matcher(cell).matches();
    return runs ? "'" + cell : cell;
  }

  public static String unguard(String cell) {
    return cell.startsWith("'") && FORMULA.matcher(cell).matches() ? cell.substring(1) : cell;
  }
}
