package io.github.hopt.io;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.util.stream.Collectors.toMap;

import io.github.hopt.io.internal.catalogue.InstanceFolder;
import io.github.hopt.io.internal.catalogue.KnownGraphs;
import io.github.hopt.io.internal.format.benchmarks.MatrixReader;
import io.github.hopt.io.internal.network.GraphAssembly;
import io.github.hopt.io.internal.network.ReadSettings;
import io.github.hopt.io.internal.text.Names;
import io.github.hopt.io.internal.text.TextFile;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Message;
import io.github.hopt.problem.Remedy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** OR-Library's file of twenty matrices, from which seven of the paper's graphs come. */
@Deprecated
public final class Originals {
  /** The file's name, in OR-Library and in {@code hopt.instances}. */
  public static final String FILE_NAME = InstanceFolder.COLLECTION;

  /** The default of {@code hopt.instances}. */
  public static final String DEFAULT_FOLDER = "instances/originals";

  private static final int MOST_NODES = 81;

  private Originals() {}

  /** Whether the folder has the file, with the costs of all twenty graphs intact. */
  public static boolean areIn(Path folder) {
    try {
      check(TextFile.read(folder.resolve(FILE_NAME)));
      return true;
    } catch (HoptException e) {
      return false;
    }
  }

  /**
   * Checks a download and puts it into the folder in one step. If anything fails, a file that was
   * there stays as it was.
   *
   * @param origin where the bytes come from, for messages
   * @return the file
   * @throws HoptException if a graph is missing or differs, or the folder cannot be written
   */
  public static Path install(byte[] download, String origin, Path folder) {
    check(new TextFile(origin, download));
    Path file = folder.resolve(FILE_NAME);
    Path partial = folder.resolve("." + FILE_NAME + "." + UUID.randomUUID());
    try {
      // Older JDKs refuse to create a folder that is there as a symbolic link.
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      try {
        return Files.move(Files.write(partial, download), file, ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(partial);
      }
    } catch (IOException e) {
      throw new HoptException(
          Message.of(
              "%s cannot be written. Point %s at a folder that you may write to.",
              file, Remedy.of("instances")),
          e);
    }
  }

  /** The names of the graphs in the file. */
  static List<String> names() {
    return members().stream().map(KnownGraphs.Entry::cutFrom).toList();
  }

  private static void check(TextFile file) {
    if (!MatrixReader.recognises(file)) {
      throw file.error("This is not OR-Library's file of matrices. It may be an error page.");
    }
    Map<String, String> digests =
        MatrixReader.read(file).stream()
            .map(network -> GraphAssembly.assemble(network, ReadSettings.NONE))
            .collect(
                toMap(
                    facts -> Names.lowerCase(facts.name),
                    facts -> facts.graph.digest(),
                    (first, second) -> first));
    for (KnownGraphs.Entry known : members()) {
      String digest = digests.get(known.cutFrom());
      if (digest == null) {
        throw file.error("The graph " + known.cutFrom() + " is missing.");
      }
      if (!digest.equals(known.digest())) {
        throw file.error(
            "The costs of %s have the digest %s, but the original's is %s."
                .formatted(known.cutFrom(), digest, known.digest()));
      }
    }
  }

  /** The graphs of 40 and 80 nodes, without the parts that the paper cuts from them. */
  private static List<KnownGraphs.Entry> members() {
    return KnownGraphs.ALL.stream()
        .filter(known -> known.source() == Source.ORIGINAL && known.nodeCount() <= MOST_NODES)
        .filter(known -> known.cutFrom().contains(known.nodeCount() - 1 + "-"))
        .toList();
  }
}
