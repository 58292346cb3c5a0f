package io.github.hopt.experiment;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.hopt.experiment.internal.store.FileAccess;
import io.github.hopt.problem.HoptException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads and writes whole UTF-8 files, and turns failures into messages for the user. */
@Deprecated
public final class TextFiles {
  private TextFiles() {}

  /** Replaces the file all at once, so that no reader sees half of it. Creates its folder. */
  public static void write(Path file, String text) {
    FileAccess.write(file, out -> out.write(text));
  }

  /** The file's text without a byte-order mark, which may also announce UTF-16. */
  public static String read(Path file) {
    byte[] bytes;
    try {
      bytes = Files.readAllBytes(file);
    } catch (IOException e) {
      throw new HoptException("Cannot read " + file + ": " + FileAccess.reason(e) + ".", e);
    }
    boolean wide = bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE && (bytes[1] & 0xFE) == 0xFE;
    String text = new String(bytes, wide ? UTF_16 : UTF_8);
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }
}
