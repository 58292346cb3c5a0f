package io.github.hopt.report.internal.text;

import io.github.hopt.experiment.Figures;
import io.github.hopt.experiment.Row;
import io.github.hopt.internal.output.TableLayout;
import io.github.hopt.problem.Limit;
import io.github.hopt.problem.Problem;
import io.github.hopt.problem.internal.rule.LimitWords;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One network's value at each value of the swept limit, with its parts. */
public record LimitTable(String title, TextTable table) {
  // Shows a tree's cost to the cent up to ten thousand million.
  private static final int DIGITS = 12;

  /** The rows of each graph and problem, the tightest limit first. */
  public static Collection<List<Row>> byNetwork(List<Row> rows) {
    return rows.stream()
        .sorted(Comparator.comparing(Row::key))
        .collect(
            Collectors.groupingBy(
                row -> List.of(row.instance().name(), row.instance().problem(), row.source()),
                LinkedHashMap::new,
                Collectors.toList()))
        .values();
  }

  /** The table of rows whose instances and trees are not at hand. */
  public static LimitTable of(List<Row> rows) {
    Problem problem = rows.get(0).instance().problem();
    return of(
        rows,
        Function.identity(),
        problem.name(),
        "",
        new TableLayout<Row>()
            .add("H", row -> LimitWords.value(Limit.HOPS, row.instance().limit(Limit.HOPS))),
        problem.maximizes() ? "Revenue" : "Cost",
        row -> Map.of());
  }

  public static LimitTable of(SolvedNetwork network) {
    return of(
        network.answers(),
        SolvedNetwork.Answer::row,
        network.problem(),
        network.otherLimits(),
        new TableLayout<SolvedNetwork.Answer>().add(network.sweptName(), network::sweptValue),
        TreeFacts.valueName(network.instance()),
        LimitTable::parts);
  }

  private static Map<String, Double> parts(SolvedNetwork.Answer answer) {
    Map<String, Double> parts =
        new LinkedHashMap<>(answer.tree().map(TreeFacts::split).orElse(Map.of()));
    parts.put(TreeFacts.savingName(answer.instance()), answer.saving());
    return parts;
  }

  /** The layout has the column of the limit. */
  private static <T> LimitTable of(
      List<T> items,
      Function<T, Row> row,
      String problem,
      String otherLimits,
      TableLayout<T> layout,
      String value,
      Function<T, Map<String, Double>> parts) {
    layout
        .add(value, row.andThen(each -> figure(each.value())))
        .add("Spent", row.andThen(each -> figure(each.spent())));
    items.stream()
        .map(parts)
        .max(Comparator.comparingInt(Map::size))
        .orElseThrow()
        .keySet()
        .forEach(
            part ->
                layout.add(
                    part,
                    item ->
                        Figures.significant(
                            parts.apply(item).getOrDefault(part, Double.NaN), DIGITS)));
    layout
        .add("Bound", row.andThen(each -> figure(each.bound())))
        .add("Gap", row.andThen(each -> Wording.percent(each.gap())))
        .add("Seconds", row.andThen(each -> Wording.seconds(each.seconds())))
        .add("Status", row.andThen(Wording::status));
    Row first = row.apply(items.get(0));
    return new LimitTable(
        "%s on %s (%s)%s".formatted(problem, first.instance().name(), first.source(), otherLimits),
        TextTable.of(layout, items).withoutEmptyColumns());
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
