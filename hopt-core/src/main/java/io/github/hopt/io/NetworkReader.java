package io.github.hopt.io;

import io.github.hopt.problem.HoptException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads network files. The content decides the format, never the extension. */
public final class NetworkReader {
  private static final int HEAD_LINES = 30;

  // What lies beside networks in a folder: hidden, lock and backup files, notes and pictures.
  private static final Pattern NO_NETWORK =
      Pattern.compile(
          "(?i)(\\.|~\\$).*|.*~|(readme|licen[cs]e)(\\..*)?|thumbs\\.db|desktop\\.ini|pom\\.xml"
              + "|.*\\.(md|svg|png|jpe?g|pdf|html|log|bak|lp|mps)");

  private NetworkReader() {}

  /**
   * Reads a file that holds one network.
   *
   * @throws HoptException naming file, line and cause, if it cannot be read
   */
  public static Network read(Path file) {
    List<Network> networks = readAll(file);
    if (networks.size() > 1) {
      throw new HoptException(
          "%s holds %s graphs, from %s on. Read them with NetworkReader.readAll."
              .formatted(file, networks.size(), networks.get(0).name()));
    }
    return networks.get(0);
  }

  /** Reads every network in a file. Only OR-Library's collections of matrices hold several. */
  public static List<Network> readAll(Path file) {
    try {
      String name = withoutExtension(String.valueOf(file.getFileName()));
      return parse(TextFile.read(file), name, file.toAbsolutePath().normalize().toString());
    } catch (OutOfMemoryError e) {
      throw new HoptException(
          file + " does not fit in memory. Give Java more, as with MAVEN_OPTS=-Xmx4g.", e);
    }
  }

  /**
   * The file itself, or the files directly in a folder, sorted and without hidden files, notes and
   * pictures.
   */
  static List<Path> files(Path fileOrFolder) {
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

  static List<Path> filesIn(Path folder) {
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

  static List<Network> parse(TextFile file, String name, String location) {
    List<Draft> drafts = drafts(file);
    List<Network> networks = new ArrayList<>();
    for (Draft draft : drafts) {
      boolean alone = drafts.size() == 1;
      draft.name = alone || draft.name.isEmpty() ? name : draft.name;
      draft.location = alone ? location : location + ", graph " + (networks.size() + 1);
      draft.warnings.addAll(file.takeWarnings());
      KnownGraphs.recognise(draft);
      networks.add(new Network(draft));
    }
    return List.copyOf(networks);
  }

  private static List<Draft> drafts(TextFile file) {
    if (StpReader.recognises(file)) {
      return List.of(StpReader.read(file));
    }
    if (TsplibReader.recognises(file)) {
      return List.of(TsplibReader.read(file));
    }
    if (SteinerListReader.recognises(file)) {
      return List.of(SteinerListReader.read(file));
    }
    if (MatrixReader.recognises(file)) {
      return MatrixReader.read(file);
    }
    return List.of(CsvReader.read(Table.of(file)));
  }

  /** Whether one of the file's first lines is the mark of a format. */
  static boolean startsWithin(TextFile file, Pattern mark) {
    Words words = new Words(file);
    for (int line = 0; line < HEAD_LINES && words.nextLine(); line++) {
      if (mark.matcher(words.line()).matches()) {
        return true;
      }
    }
    return false;
  }

  static String withoutExtension(String fileName) {
    int dot = fileName.lastIndexOf('.');
    return dot > 0 ? fileName.substring(0, dot) : fileName;
  }
}
