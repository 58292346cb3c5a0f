package io.github.hopt.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Streams UTF-8 text into a file that is replaced all at once, so that no reader sees half of it.
 */
public final class AtomicFile {
  /** Writes a file's text. */
  @FunctionalInterface
  public interface Content {
    void writeTo(Writer out) throws IOException;
  }

  /** Writes a file's bytes. */
  @FunctionalInterface
  public interface Bytes {
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFile() {}

  /** Creates the file's folder too. A failure leaves an earlier file as it was. */
  public static void write(Path file, Content content) throws IOException {
    writeBytes(file, bytes -> writeText(bytes, content));
  }

  /** Writes the text into the stream, and closes that. */
  public static void writeText(OutputStream bytes, Content content) throws IOException {
    // Unlike Files.newBufferedWriter, this does not fail on half a surrogate pair in a name.
    try (Writer out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8))) {
      content.writeTo(out);
    }
  }

  /** The same as {@link #write}, for a file that is no text. */
  public static void writeBytes(Path file, Bytes content) throws IOException {
    Path folder = requireNonNull(file.toAbsolutePath().getParent());
    // Older JDKs refuse to create a folder that exists as a symbolic link.
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Path draft = folder.resolve(".hopt" + ThreadLocalRandom.current().nextLong() + ".part");
    try {
      try (OutputStream out = Files.newOutputStream(draft)) {
        content.writeTo(out);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (UncheckedIOException e) {
      throw requireNonNull(e.getCause());
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
