package io.github.hopt.experiment;

import io.github.hopt.experiment.internal.store.CsvLines;
import io.github.hopt.internal.output.CellGuard;
import java.nio.file.Path;
import java.util.List;

/**
 * Writes RFC 4180 files in UTF-8. A cell that a spreadsheet would run as a formula gets an
 * apostrophe in front.
 */
@Deprecated
public final class Csv {
  private Csv() {}

  /** Replaces the file, all at once. */
  public static void write(Path file, List<String> header, List<List<String>> records) {
    CsvLines.write(file, header, records.stream());
  }

  /** The text that a cell stood for before it was guarded against spreadsheets. */
  public static String unguard(String cell) {
    return CellGuard.unguard(cell);
  }
}
