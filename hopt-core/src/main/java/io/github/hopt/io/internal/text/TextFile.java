package io.github.hopt.io.internal.text;

import java.nio.file.Path;
import java.util.Optional;

/** The decoded text of an input file. */
public final class TextFile extends InputFile {
  private final String text;
  private final int firstLegacyLine;

  public TextFile(String label, byte[] bytes) {
    super(label);
    Optional<String> foreign = ForeignFormats.binary(bytes);
    if (foreign.isPresent()) {
      throw error(foreign.get());
    }
    Decoder.Decoded decoded = Decoder.decode(bytes);
    this.text = decoded.text();
    this.firstLegacyLine = decoded.firstLegacyLine();
    if (text.isBlank()) {
      throw error("The file is empty. Save or export it again.");
    }
    if (text.chars().limit(1024).filter(c -> c < '\t').count() > 4) {
      throw error("This is not a text file. Save the network as CSV.");
    }
  }

  public static TextFile read(Path path) {
    return new TextFile(path.toString(), FileBytes.read(path));
  }

  public String text() {
    return text;
  }

  /** The first characters that are not blank, by which a format is told. */
  public String start() {
    int start = 0;
    while (start < text.length() && Names.isSpace(text.charAt(start))) {
      start++;
    }
    return text.substring(start, Math.min(text.length(), start + 4096));
  }

  /** For formats with names, where a wrong guess at the encoding shows and may cause errors. */
  public void mentionGuessedEncoding() {
    if (firstLegacyLine > 0) {
      note(
          firstLegacyLine,
          "The text is not UTF-8 and is read as Windows-1252."
              + " If names look wrong, save the file with the encoding UTF-8.");
    }
  }
}
