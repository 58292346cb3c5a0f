package io.github.hopt.benchmarks;

import io.github.hopt.Hopt;
import io.github.hopt.io.Catalogue;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.InstanceBuilder;
import io.github.hopt.problem.Limit;
import io.github.hopt.problem.Metric;
import io.github.hopt.problem.Point;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Others' benchmarks with their best known values, from the folder of reference data. */
record PublishedSets(Path folder) {
  static final List<String> NAMES = List.of("capacity", "wind", "degree", "pace2018");

  List<GapProblem> problems(String set) {
    return switch (set) {
      case "capacity" -> limited(set, Limit.CAPACITY, this::rootLast);
      case "wind" -> limited(set, Limit.CAPACITY, this::windFarm);
      case "degree" -> limited(set, Limit.MAX_DEGREE, this::rootFirst);
      default ->
          rows(folder.resolve(set).resolve("expected.csv")).stream()
              .map(
                  row ->
                      new GapProblem(
                          row.get("file"),
                          () -> GapProblem.unlimited(folder.resolve(set).resolve(row.get("file"))),
                          number(row, "upper")))
              .toList();
    };
  }

  /** Each row names a graph, then the value of the limit. */
  private List<GapProblem> limited(
      String set, Limit limit, Function<String, InstanceBuilder> graphs) {
    return rows(folder.resolve("limits/" + set + ".csv")).stream()
        .map(
            row ->
                new GapProblem(
                    row.get(0) + "/" + row.get(1),
                    () ->
                        graphs
                            .apply(row.get(0))
                            .spanning()
                            .limit(limit, Double.parseDouble(row.get(1)))
                            .build(),
                    number(row, "best")))
        .toList();
  }

  private InstanceBuilder rootLast(String name) {
    Path library = folder.resolve("or-library");
    // The graphs of 80 nodes share one file, from which the catalogue picks them by name.
    Graph graph =
        new Catalogue(library, library)
            .load(Files.exists(library.resolve(name + ".dat")) ? name + ".dat" : name)
            .graph();
    return Instance.builder(graph).root(graph.nodeCount() - 1);
  }

  private InstanceBuilder rootFirst(String name) {
    return Instance.builder(
            Hopt.read(folder.resolve("limits/degree/" + name + ".csv")).network().graph())
        .root(0);
  }

  private InstanceBuilder windFarm(String name) {
    List<CSVRecord> nodes = rows(folder.resolve("limits/wind/" + name + ".csv"));
    List<Point> points =
        nodes.stream()
            .map(
                node -> new Point(Double.parseDouble(node.get(1)), Double.parseDouble(node.get(2))))
            .toList();
    InstanceBuilder builder =
        Instance.builder(
            Graph.builder().numberedNodes(points.size()).buildComplete(points, Metric.PLANE));
    IntStream.range(0, points.size())
        .filter(node -> nodes.get(node).get(3).equals("substation"))
        .forEach(builder::root);
    return builder;
  }

  private static OptionalDouble number(CSVRecord row, String column) {
    return OptionalDouble.of(Double.parseDouble(row.get(column)));
  }

  private static List<CSVRecord> rows(Path file) {
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
    try (CSVParser parser = CSVParser.parse(file, StandardCharsets.UTF_8, format)) {
      return parser.getRecords();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
