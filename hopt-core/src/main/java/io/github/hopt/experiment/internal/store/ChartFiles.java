package io.github.hopt.experiment.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.function.UnaryOperator;

/**
 * The folder {@code charts}. Which charts a run has is known only at its end, so each carries its
 * own name: a file that does not is the user's, be it a copy.
 */
public final class ChartFiles {
  private static final int BEGINNING_BYTES = 400;

  private final Path folder;

  public ChartFiles(Path outputFolder) {
    folder = outputFolder.resolve("charts");
  }

  /** Deletes hopt's charts. */
  public void clear() {
    if (Files.isDirectory(folder)) {
      try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.svg")) {
        for (Path file : files) {
          if (isOwn(file)) {
            Files.delete(file);
          }
        }
      } catch (IOException e) {
        throw FileAccess.unwritable(folder, e);
      }
    }
  }

  /** Writes a chart, given the id of its root. If the name is taken, a number is added. */
  public void add(String name, UnaryOperator<String> document) {
    Path file = folder.resolve(name + ".svg");
    for (int number = 2; Files.exists(file, LinkOption.NOFOLLOW_LINKS); number++) {
      file = folder.resolve(name + "-" + number + ".svg");
    }
    String text = document.apply(idOf(file));
    FileAccess.write(file, out -> out.write(text));
  }

  private static String idOf(Path file) {
    return "hopt-" + file.getFileName();
  }

  private static boolean isOwn(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(BEGINNING_BYTES), UTF_8)
          .contains(" id=\"" + idOf(file) + '"');
    } catch (IOException unreadable) {
      return false;
    }
  }
}
