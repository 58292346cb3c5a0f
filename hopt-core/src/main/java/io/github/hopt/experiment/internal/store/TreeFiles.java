package io.github.hopt.experiment.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.hopt.experiment.Figures;
import io.github.hopt.experiment.InstanceKey;
import io.github.hopt.experiment.Plan;
import io.github.hopt.experiment.RowKey;
import io.github.hopt.experiment.Stage;
import io.github.hopt.experiment.TextFiles;
import io.github.hopt.internal.output.CellGuard;
import io.github.hopt.internal.output.TableLayout;
import io.github.hopt.problem.Attribute;
import io.github.hopt.problem.Design;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Limit;
import io.github.hopt.problem.Tree;
import io.github.hopt.problem.Variant;
import io.github.hopt.problem.internal.rule.LimitWords;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Names and writes the files in an output folder's {@code trees}, and names rows' other files. */
public final class TreeFiles {

  /** The columns of a tree's file that hold numbers. */
  public static final Set<String> NUMERIC =
      Set.of("cost", "depth", "length", "distance", "availability", "load");

  // File systems allow 255 bytes, for the graph, the model and the rest together.
  private static final int MOST_BYTES = 100;
  private static final Pattern UNSAFE =
      Pattern.compile(
          "[^\\p{L}\\p{M}\\p{N} ._+,()-]|^[ .-]|(?i)(?<=^(con|prn|aux|nul|com\\d|lpt\\d)) *\\.");
  private static final Pattern NOT_PLAIN = Pattern.compile("[^A-Za-z0-9]");

  private final Path folder;
  private final Stage stage;

  public TreeFiles(Path outputFolder) {
    this(outputFolder.resolve("trees"), Stage.IP);
  }

  private TreeFiles(Path folder, Stage stage) {
    this.folder = folder;
    this.stage = stage;
  }

  public static TreeFiles ofProofs(Path outputFolder) {
    return new TreeFiles(outputFolder.resolve("proofs"), Stage.IP);
  }

  public static TreeFiles ofLpSolutions(Path outputFolder) {
    return new TreeFiles(outputFolder.resolve("lp-solutions"), Stage.LP);
  }

  public Path folder() {
    return folder;
  }

  public Path path(RowKey row, String extension) {
    try {
      return folder.resolve(name(row, UNSAFE) + "." + extension);
    } catch (InvalidPathException notInThisEncoding) {
      return folder.resolve(name(row, NOT_PLAIN) + "." + extension);
    }
  }

  /** The files with these extensions that the plan's rows would have. */
  public Stream<Path> paths(Plan plan, String... extensions) {
    return plan.rowKeys().stream()
        .filter(row -> row.method().stage() == stage)
        .flatMap(row -> Stream.of(extensions).map(extension -> path(row, extension)));
  }

  /** The lines of a tree's file that this run wrote, each with its cells by heading. */
  public List<Map<String, String>> read(RowKey row) {
    try (CSVParser lines =
        CSVParser.parse(
            TextFiles.read(path(row, "csv")), CSVFormat.RFC4180.builder().setHeader().get())) {
      List<Map<String, String>> all = lines.stream().map(CSVRecord::toMap).toList();
      all.forEach(line -> line.replaceAll((heading, cell) -> CellGuard.unguard(cell)));
      return all;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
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
    IntPredicate isRoot = node -> tree.parent(node) == Tree.NONE;
    TableLayout<Integer> layout =
        new TableLayout<Integer>()
            .add("parent", node -> isRoot.test(node) ? "" : graph.name(tree.parent(node)))
            .add("child", graph::name)
            .add(
                "cost",
                node ->
                    Figures.exact(
                        isRoot.test(node)
                            ? instance.rootCost(node)
                            : tree.design().linkValue(Attribute.LINK_COST, node)))
            .add("depth", node -> Integer.toString(tree.depth(node)));
    if (labelled) {
      layout.add("parent_name", node -> isRoot.test(node) ? "" : graph.label(tree.parent(node)));
      layout.add("child_name", graph::label);
    }
    addMeasures(layout, tree.design());
    CsvLines.write(
        path(row, "csv"),
        layout,
        IntStream.range(0, graph.nodeCount())
            .filter(node -> tree.depth(node) >= firstDepth)
            .boxed()
            .sorted(Comparator.comparingInt(tree::depth)));
  }

  /**
   * The length is that of the row's link. Distance and availability are those of the child's path.
   */
  private static void addMeasures(TableLayout<Integer> layout, Design design) {
    Instance instance = design.instance();
    double[] distances = design.distances();
    int[] roots = design.rootOfEach();
    double[] loads = design.loads();
    layout
        .add(
            "length",
            node ->
                Figures.exact(
                    design.depth(node) == 0 ? 0 : design.linkValue(Attribute.LENGTH, node)))
        .add("distance", node -> Figures.exact(distances[node]))
        .add("root", node -> instance.graph().name(roots[node]));
    if (instance.isLimited(Limit.MIN_AVAILABILITY)) {
      double[] availabilities = design.availabilities();
      layout.add("availability", node -> Figures.exact(availabilities[node]));
    }
    layout.add("load", node -> Figures.exact(loads[node]));
    if (instance.has(Attribute.STATUS)) {
      layout.add(
          "status",
          node ->
              design.depth(node) == 0
                  ? ""
                  : Attribute.STATUS.words().get((int) design.linkValue(Attribute.STATUS, node)));
    }
  }

  private static String name(RowKey row, Pattern unsafe) {
    InstanceKey instance = row.instance();
    StringBuilder name =
        new StringBuilder(safe(instance.name(), unsafe) + "-" + instance.problem());
    for (Limit limit : LimitWords.SWEEPABLE) {
      String value = LimitWords.value(limit, instance.limit(limit));
      // The letters are h, l, a, d and c.
      name.append(value.isEmpty() ? "" : "-" + limit.label().charAt(0) + safe(value, UNSAFE));
    }
    return name + "-" + safe(row.method().model(), unsafe);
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
