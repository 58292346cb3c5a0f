package io.github.hopt.report.internal.text;

import io.github.hopt.experiment.Figures;
import io.github.hopt.experiment.Row;
import io.github.hopt.internal.output.TableLayout;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Problem;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One network's value at each hop limit or diameter, with its parts. */
public record LimitTable(String title, TextTable table) {
  // Shows a tree's cost to the cent up to ten thousand million.
  private static final int DIGITS = 12;

  /** The rows of each graph and problem, the smallest limit first. */
  public static Collection<List<Row>> byNetwork(List<Row> rows) {
    return rows.stream()
        .sorted(Comparator.comparing(Row::key))
        .collect(
            Collectors.groupingBy(
                row -> List.of(row.instance().graph(), row.instance().problem(), row.source()),
                LinkedHashMap::new,
                Collectors.toList()))
        .values();
  }

  /** The table of rows whose instances and trees are not at hand. */
  public static LimitTable of(List<Row> rows) {
    Problem problem = rows.get(0).instance().problem();
    return of(rows, problem.name(), "H", problem.maximizes() ? "Revenue" : "Cost", row -> Map.of());
  }

  public static LimitTable of(SolvedNetwork network) {
    Instance instance = network.instance();
    return of(
        network.rows(),
        network.problem(),
        TreeFacts.limitName(instance),
        TreeFacts.valueName(instance),
        row -> network.tree(row).map(TreeFacts::split).orElse(Map.of()));
  }

  private static LimitTable of(
      List<Row> rows,
      String problem,
      String limit,
      String value,
      Function<Row, Map<String, Double>> parts) {
    TableLayout<Row> layout =
        new TableLayout<Row>()
            .add(limit, row -> Integer.toString(row.instance().hops()))
            .add(value, row -> figure(row.value()))
            .add("Spent", row -> figure(row.spent()));
    for (String part :
        rows.stream().flatMap(row -> parts.apply(row).keySet().stream()).distinct().toList()) {
      layout.add(
          part,
          row -> Figures.significant(parts.apply(row).getOrDefault(part, Double.NaN), DIGITS));
    }
    layout
        .add("Bound", row -> figure(row.bound()))
        .add("Gap", row -> Wording.percent(row.gap()))
        .add("Seconds", row -> Wording.seconds(row.seconds()))
        .add("Status", Wording::status);
    Row first = rows.get(0);
    return new LimitTable(
        "%s on %s (%s)".formatted(problem, first.instance().graph(), first.source()),
        TextTable.of(layout, rows).withoutEmptyColumns());
  }

  /** For the console. */
  public List<String> lines() {
    return Stream.concat(Stream.of(title + ":"), table.lines().stream())
        .map(Escape::console)
        .toList();
  }

  private static String figure(OptionalDouble figure) {
    return Figures.significant(figure.orElse(Double.NaN), DIGITS);
  }
}
