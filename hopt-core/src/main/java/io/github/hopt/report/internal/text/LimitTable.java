package io.github.hopt.report.internal.text;

import io.github.hopt.experiment.Figures;
import io.github.hopt.experiment.Row;
import io.github.hopt.internal.output.TableLayout;
import io.github.hopt.problem.Limit;
import io.github.hopt.problem.Problem;
import io.github.hopt.problem.internal.rule.LimitWords;
import java.util.ArrayList;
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

  private static final int DIGITS_BEFORE_NOISE = 12;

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
    TableLayout<Row> limit =
        new TableLayout<Row>()
            .add("H", row -> LimitWords.value(Limit.HOPS, row.instance().limit(Limit.HOPS)));
    String value = problem.maximizes() ? "Revenue" : "Cost";
    return new LimitTable(
        title(problem.name(), rows.get(0)),
        table(rows, Function.identity(), limit, value, row -> Map.of()));
  }

  /** In the symbols of the log and of {@code results.csv}. */
  public static LimitTable of(SolvedNetwork network) {
    return new LimitTable(
        title(network.problem(), network.loosest().row()) + network.otherLimits(),
        table(network, network.sweptName(), network::sweptValue));
  }

  /** In plain words and with units, for the reports. */
  public static LimitTable inWords(SolvedNetwork network) {
    Limit swept = network.swept();
    TextTable table =
        table(
            network,
            Wording.capitalised(LimitPhrases.name(swept, network.instance())),
            answer -> LimitPhrases.value(swept, answer.instance(), network.lengthUnit()));
    List<String> header = new ArrayList<>(table.header());
    for (int column = 1; column < header.size(); column++) {
      String unit =
          switch (header.get(column)) {
            case "Gap", "Seconds", "Status" -> "";
            case "Revenue", "Gains", "Bound" -> network.valueUnit();
            default -> network.costUnit();
          };
      header.set(column, header.get(column) + (unit.isEmpty() ? "" : " (" + unit + ")"));
    }
    return new LimitTable(
        network.name() + ": " + network.question(), new TextTable(header, table.rows()));
  }

  private static String title(String problem, Row row) {
    return "%s on %s (%s)".formatted(problem, row.instance().name(), row.source());
  }

  private static TextTable table(
      SolvedNetwork network, String limitName, Function<SolvedNetwork.Answer, String> limit) {
    return table(
        network.answers(),
        SolvedNetwork.Answer::row,
        new TableLayout<SolvedNetwork.Answer>().add(limitName, limit),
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
  private static <T> TextTable table(
      List<T> items,
      Function<T, Row> row,
      TableLayout<T> layout,
      String value,
      Function<T, Map<String, Double>> parts) {
    layout
        .add(value, row.andThen(each -> figure(each.value().orElse(Double.NaN))))
        .add("Spent", row.andThen(each -> figure(each.spent().orElse(Double.NaN))));
    items.stream()
        .map(parts)
        .max(Comparator.comparingInt(Map::size))
        .orElseThrow()
        .keySet()
        .forEach(
            part ->
                layout.add(part, item -> figure(parts.apply(item).getOrDefault(part, Double.NaN))));
    layout
        .add("Bound", row.andThen(each -> figure(each.bound().orElse(Double.NaN))))
        .add("Gap", row.andThen(each -> Wording.percent(each.gap())))
        .add("Seconds", row.andThen(each -> Wording.seconds(each.seconds())))
        .add("Status", row.andThen(Wording::status));
    return TextTable.of(layout, items).withoutEmptyColumns();
  }

  /** One that was rounded keeps its zeros, so that it lines up and does not look exact. */
  private static String figure(double value) {
    String amount = Wording.amount(value);
    return amount.equals(Figures.significant(value, DIGITS_BEFORE_NOISE))
        ? amount
        : Wording.bound(OptionalDouble.of(value));
  }

  /** For the console. */
  public List<String> lines() {
    return Stream.concat(Stream.of(title + ":"), table.lines().stream())
        .map(Escape::console)
        .toList();
  }
}
