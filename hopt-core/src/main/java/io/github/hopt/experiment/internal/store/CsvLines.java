package io.github.hopt.experiment.internal.store;

import io.github.hopt.internal.output.CellGuard;
import io.github.hopt.internal.output.TableLayout;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;

/** Lines of RFC 4180 files, with cells guarded against spreadsheets that would run them. */
public final class CsvLines {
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
      CSVFormat.RFC4180.printRecord(text, cells.stream().map(CellGuard::guard).toArray());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }
}
