package io.github.hopt.experiment.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.hopt.experiment.Csv;
import io.github.hopt.experiment.Figures;
import io.github.hopt.experiment.InstanceKey;
import io.github.hopt.experiment.RowKey;
import io.github.hopt.problem.Attribute;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Tree;
import io.github.hopt.problem.Variant;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Names and writes the files in an output folder's {@code trees}. */
public final class TreeFiles {
  private static final List<String> COLUMNS =
      List.of("parent", "child", "cost", "depth", "parent_name", "child_name");
  // File systems allow 255 bytes, for the graph, the model and the rest together.
  private static final int MOST_BYTES = 100;
  private static final Pattern UNSAFE =
      Pattern.compile(
          "[^\\p{L}\\p{M}\\p{N} ._+,()-]|^[ .-]|(?i)(?<=^(con|prn|aux|nul|com\\d|lpt\\d)) *\\.");
  private static final Pattern NOT_PLAIN = Pattern.compile("[^A-Za-z0-9]");
  private static final Pattern OWN_FILE =
      Pattern.compile(".+-(HMSTP|HSTP|STPRBH)-h\\d+-.+\\.(csv|svg|geojson)");

  private final Path folder;

  public TreeFiles(Path outputFolder) {
    this.folder = outputFolder.resolve("trees");
  }

  public Path path(RowKey row, String extension) {
    try {
      return folder.resolve(name(row, UNSAFE) + "." + extension);
    } catch (InvalidPathException notInThisEncoding) {
      return folder.resolve(name(row, NOT_PLAIN) + "." + extension);
    }
  }

  /** Shallowest first. Nodes that have names to show beside their keys get two more columns. */
  void write(RowKey row, Tree tree) {
    Instance instance = tree.instance();
    Graph graph = instance.graph();
    // One given root needs no row: it is the parent at depth 1.
    int firstDepth =
        instance.roots().size() == 1 && !instance.variants().contains(Variant.ROOT_COSTS) ? 1 : 0;
    boolean labelled =
        IntStream.range(0, graph.nodeCount())
            .anyMatch(node -> !graph.label(node).equals(graph.name(node)));
    List<String> header = labelled ? COLUMNS : COLUMNS.subList(0, COLUMNS.indexOf("parent_name"));
    Csv.write(
        path(row, "csv"),
        header,
        IntStream.range(0, graph.nodeCount())
            .filter(node -> tree.depth(node) >= firstDepth)
            .boxed()
            .sorted(Comparator.comparingInt(tree::depth))
            .map(node -> cells(tree, node).subList(0, header.size()))
            .toList());
  }

  private static List<String> cells(Tree tree, int node) {
    Graph graph = tree.instance().graph();
    int parent = tree.parent(node);
    boolean isRoot = parent == Tree.NONE;
    return List.of(
        isRoot ? "" : graph.name(parent),
        graph.name(node),
        Figures.exact(
            isRoot
                ? tree.instance().rootCost(node)
                : tree.design().linkValue(Attribute.LINK_COST, node)),
        Integer.toString(tree.depth(node)),
        isRoot ? "" : graph.label(parent),
        graph.label(node));
  }

  /**
   * Deletes the trees of an earlier run with their page, and nothing that a user has put beside
   * them.
   */
  void clear() throws IOException {
    Files.deleteIfExists(folder.resolveSibling("trees.html"));
    if (Files.isDirectory(folder)) {
      try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
        for (Path file : files) {
          if (OWN_FILE.matcher(file.getFileName().toString()).matches()) {
            Files.delete(file);
          }
        }
      }
    }
  }

  private static String name(RowKey row, Pattern unsafe) {
    InstanceKey instance = row.instance();
    return String.join(
        "-",
        safe(instance.graph(), unsafe),
        instance.problem().name(),
        "h" + instance.hops(),
        safe(row.method().model(), unsafe));
  }

  /** A name that had to be changed gets a hash of itself, so that no two end up the same. */
  private static String safe(String name, Pattern unsafe) {
    byte[] bytes = name.getBytes(UTF_8);
    String shortened = new String(bytes, 0, Math.min(MOST_BYTES, bytes.length), UTF_8);
    String cleaned = unsafe.matcher(shortened).replaceAll("_");
    return cleaned.equals(name)
        ? name
        : cleaned + "~" + UUID.nameUUIDFromBytes(bytes).toString().substring(0, 8);
  }
}
