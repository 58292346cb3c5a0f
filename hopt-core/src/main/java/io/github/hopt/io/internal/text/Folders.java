package io.github.hopt.io.internal.text;

import io.github.hopt.problem.HoptException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the files that may hold networks, and names networks after them. */
public final class Folders {
  // What lies beside networks in a folder: hidden, lock and backup files, notes, pictures, and the
  // other parts of a map.
  private static final Pattern NO_NETWORK =
      Pattern.compile(
          "(?i)(\\.|~\\$).*|.*~|(readme|licen[cs]e)(\\..*)?|thumbs\\.db|desktop\\.ini|pom\\.xml"
              + "|.*\\.(md|svg|png|jpe?g|pdf|html|log|bak|lp|mps)"
              + "|.*\\.(shx|dbf|prj|cpg|qix|qmd|sb[nx]|shp\\.xml|gpkg-(wal|shm))");

  private Folders() {}

  /**
   * The file itself, or the files directly in a folder, sorted and without hidden files, notes and
   * pictures.
   */
  public static List<Path> files(Path fileOrFolder) {
    if (!Files.isDirectory(fileOrFolder)) {
      return List.of(fileOrFolder);
    }
    List<Path> files = filesIn(fileOrFolder);
    if (files.isEmpty()) {
      throw new HoptException(
          "The folder " + fileOrFolder + " holds no network file. Subfolders are not searched.");
    }
    return files;
  }

  public static List<Path> filesIn(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(Files::isRegularFile)
          .filter(file -> !NO_NETWORK.matcher(String.valueOf(file.getFileName())).matches())
          .sorted()
          .toList();
    } catch (IOException | UncheckedIOException e) {
      throw new HoptException(
          "The folder " + folder + " cannot be listed. Check its permissions.", e);
    }
  }

  public static String withoutExtension(String fileName) {
    String unpacked =
        fileName.replaceFirst("(?i)(?<=.)\\.(gz|bz2)$|(?<=\\.osm)\\.pbf$|(?<=\\.shp)\\.zip$", "");
    int dot = unpacked.lastIndexOf('.');
    return dot > 0 ? unpacked.substring(0, dot) : unpacked;
  }

  /** Whether both paths lead to one file that exists. */
  public static boolean isSameFile(Path first, Path second) {
    try {
      return (Files.exists(first) || FileBytes.isStandardInput(first))
          && Files.isSameFile(first, second);
    } catch (IOException missing) {
      return false;
    }
  }
}
