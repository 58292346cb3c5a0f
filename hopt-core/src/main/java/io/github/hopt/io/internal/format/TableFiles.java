package io.github.hopt.io.internal.format;

import io.github.hopt.io.internal.format.graphs.JsonDocument;
import io.github.hopt.io.internal.table.CellTable;
import io.github.hopt.io.internal.table.DelimitedText;
import io.github.hopt.io.internal.text.FileBytes;
import io.github.hopt.io.internal.text.ForeignFormats;
import io.github.hopt.io.internal.text.InputFile;
import io.github.hopt.io.internal.text.TextFile;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;

/** Opens a table beside the network: of nodes or of revenues. */
public final class TableFiles {
  private static final Pattern JSON =
      Pattern.compile(
          "(?:(?://|#)[^\n]*+\\s++){0,50}+\\x1e?(?:\\{\\s*+[\"}]|\\[\\s*+(\\{|\\[\\s*+[\\d\"\\[]|]\\s*+$))");

  private TableFiles() {}

  /** A text table, GeoJSON points, or a workbook's first sheet with data other than links. */
  public static CellTable open(Path path) {
    return open(path, "");
  }

  static CellTable open(Path path, String sheet) {
    byte[] bytes = FileBytes.read(path);
    if (FileBytes.isZip(bytes)) {
      Sheets sheets = new Sheets(new InputFile(FileBytes.label(path)), bytes);
      return sheets.table(sheets.ofNodes(sheet, Optional.empty()));
    }
    TextFile file = new TextFile(FileBytes.label(path), bytes);
    ForeignFormats.refuse(file);
    return isJson(file) ? JsonDocument.points(file) : DelimitedText.table(file);
  }

  /** Here and not with the reader, so that other files do not load Gson. */
  static boolean isJson(TextFile file) {
    return JSON.matcher(file.start()).lookingAt();
  }
}
