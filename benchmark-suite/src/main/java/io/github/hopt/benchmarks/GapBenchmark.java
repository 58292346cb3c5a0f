package io.github.hopt.benchmarks;

import io.github.hopt.benchmarks.GapCurve.Sample;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Limit;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/**
 * Prints the gap against time on large networks, as a Markdown table. JMH times a fixed piece of
 * work, whereas here the time is fixed.
 */
public final class GapBenchmark {
  private static final String USAGE =
      """
      Arguments: [--seconds 60] [--threads 2] [--seed 1] [--csv FILE] [--data FOLDER]
                 [--only REGEX] [NETWORK[:LIMIT...] | SHAPE | SET ...]
      A network is sites-N, radio-N, streets-N or a file. A limit is a number of hops, degree=D,
      capacity=Q, or length=F for F times the least length. Without hops or a length, the tightest
      hop limit counts. The set "shapes" has all shapes: %s.
      These sets are read from the reference data: %s."""
          .formatted(
              String.join(", ", GeneratedShapes.NAMES), String.join(", ", PublishedSets.NAMES));
  private static final Map<String, String> DEFAULTS =
      Map.of(
          "--seconds",
          "60",
          "--threads",
          "2",
          "--seed",
          "1",
          "--csv",
          "",
          "--data",
          "",
          "--only",
          "");
  private static final List<String> NETWORKS =
      List.of(
          "streets-10000",
          "streets-100000",
          "radio-10000",
          "sites-1000:10",
          "sites-1000:25",
          "sites-2000:10",
          "sites-5000:5",
          "sites-20000:5",
          "sites-20000:12",
          "sites-100000:5",
          "streets-10000:length=1.05",
          "streets-100000:length=1.05",
          "sites-1000:length=1.2",
          "sites-2000:6:degree=8:capacity=400",
          "sites-20000:8:degree=8:capacity=4000",
          "shapes");
  private static final int EARLY_SECONDS = 5;
  private static final List<Integer> MARKS = List.of(1, EARLY_SECONDS, 15, 30);

  private GapBenchmark() {}

  /** Solves the networks one after the other. */
  public static void main(String[] arguments) throws IOException {
    Map<String, String> options = new HashMap<>(DEFAULTS);
    int next = 0;
    for (; next < arguments.length && arguments[next].startsWith("-"); next += 2) {
      if (next + 1 == arguments.length
          || options.put(arguments[next], arguments[next + 1]) == null) {
        System.err.println(USAGE);
        System.exit(2);
      }
    }
    List<String> networks = Arrays.asList(arguments).subList(next, arguments.length);
    run(networks.isEmpty() ? NETWORKS : networks, options);
  }

  private static void run(List<String> networks, Map<String, String> options) throws IOException {
    Duration limit = Duration.ofSeconds(Integer.parseInt(options.getOrDefault("--seconds", "")));
    int threads = Integer.parseInt(options.getOrDefault("--threads", ""));
    Pattern only = Pattern.compile(options.getOrDefault("--only", ""));
    List<GapProblem> problems =
        networks.stream()
            .flatMap(name -> problems(name, options))
            .filter(problem -> only.matcher(problem.name()).find())
            .toList();
    String csvFile = options.getOrDefault("--csv", "");
    try (CSVPrinter csv =
        csvFile.isEmpty()
            ? CSVFormat.DEFAULT.print(new StringBuilder())
            : CSVFormat.DEFAULT.print(Path.of(csvFile), StandardCharsets.UTF_8)) {
      csv.printRecord("network", "hops", "seconds", "tree", "bound", "gap_percent");
      printHeading();
      for (GapProblem problem : problems) {
        Instance instance = problem.instance().get();
        String hops = instance.isLimited(Limit.HOPS) ? Integer.toString(instance.hops()) : "";
        GapCurve curve = GapCurve.measure(instance, limit, threads);
        printCurve(problem, hops, curve);
        for (Sample sample : curve.samples()) {
          csv.printRecord(
              problem.name(),
              hops,
              sample.seconds(),
              sample.tree(),
              sample.bound(),
              sample.gapPercent());
        }
        csv.flush();
      }
    }
  }

  private static Stream<GapProblem> problems(String name, Map<String, String> options) {
    if (PublishedSets.NAMES.contains(name)) {
      return new PublishedSets(Path.of(options.getOrDefault("--data", ""))).problems(name).stream();
    }
    long seed = Long.parseLong(options.getOrDefault("--seed", ""));
    return (name.equals("shapes") ? GeneratedShapes.NAMES.stream() : Stream.of(name))
        .map(text -> GapProblem.parse(text, seed));
  }

  private static void printHeading() {
    List<String> cells = new ArrayList<>(List.of("Network", "H"));
    MARKS.forEach(mark -> cells.add("Gap at " + mark + " s"));
    cells.addAll(
        List.of(
            "Final gap",
            "Tree",
            "Bound",
            "Seconds",
            "Tree's excess at " + EARLY_SECONDS + " s",
            "Above the best known"));
    printRow(cells);
    System.out.println("|---" + "|--:".repeat(cells.size() - 1) + "|");
  }

  private static void printCurve(GapProblem problem, String hops, GapCurve curve) {
    List<String> cells = new ArrayList<>(List.of(problem.name(), hops));
    if (curve.samples().isEmpty()) {
      cells.add("no tree");
      printRow(cells);
      return;
    }
    Sample last = curve.last();
    MARKS.forEach(mark -> cells.add(percent(curve.at(mark).map(Sample::gapPercent))));
    cells.add(percent(Optional.of(last.gapPercent())));
    cells.add(String.format(Locale.ROOT, "%,.0f", last.tree()));
    cells.add(String.format(Locale.ROOT, "%,.0f", last.bound()));
    cells.add(String.format(Locale.ROOT, "%.2f", last.seconds()));
    cells.add(
        percent(curve.at(EARLY_SECONDS).map(early -> 100 * (early.tree() / last.tree() - 1))));
    problem
        .best()
        .ifPresent(best -> cells.add(percent(Optional.of(100 * (last.tree() / best - 1)))));
    printRow(cells);
  }

  private static String percent(Optional<Double> value) {
    return value.map(known -> String.format(Locale.ROOT, "%.2f%%", known)).orElse("no tree");
  }

  private static void printRow(List<String> cells) {
    System.out.println("| " + String.join(" | ", cells) + " |");
  }
}
