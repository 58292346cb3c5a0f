package io.github.hopt.experiment.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.hopt.experiment.Figures;
import io.github.hopt.experiment.InstanceKey;
import io.github.hopt.experiment.Row;
import io.github.hopt.internal.output.TableLayout;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Limit;
import io.github.hopt.problem.internal.rule.LimitWords;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The columns of {@code results.csv}. The last ones describe the instance and are no part of a
 * {@link Row}, so an object of this class holds their cells.
 */
public final class ResultColumns {
  /** The columns that hold a number or nothing. */
  public static final Set<String> NUMERIC =
      Stream.concat(
              LimitWords.SWEEPABLE.stream().map(Limit::name),
              Stream.of("value", "lower", "upper", "seconds", "spent"))
          .collect(Collectors.toUnmodifiableSet());

  /** A column that is added here is written, read back, merged and printed as JSON. */
  private static final TableLayout<Instance> OF_INSTANCE =
      new TableLayout<Instance>().add("variant", Instance::variantLabel);

  private final Map<InstanceKey, List<String>> instanceCells = new HashMap<>();

  public void describe(InstanceKey key, Instance instance) {
    instanceCells.put(key, OF_INSTANCE.cells(instance));
  }

  /** Takes the instance's cells from the first of its lines in a file. */
  void describe(InstanceKey key, UnaryOperator<String> cellOfColumn) {
    instanceCells.putIfAbsent(key, OF_INSTANCE.header().stream().map(cellOfColumn).toList());
  }

  /** Such as "directed+roots"; empty for the plain problem, and for an unknown instance. */
  public String variant(InstanceKey key) {
    return cell(key, "variant");
  }

  /**
   * The first columns of every CSV file about instances. They are empty for an item without one.
   */
  public static <T> TableLayout<T> naming(
      Function<T, Optional<InstanceKey>> key, Function<T, String> source) {
    return new TableLayout<T>()
        .add("graph", item -> key.apply(item).map(InstanceKey::name).orElse(""))
        .add("source", source)
        .add("problem", item -> key.apply(item).map(each -> each.problem().name()).orElse(""))
        .add("hops", item -> limitCell(key.apply(item), Limit.HOPS));
  }

  /**
   * Adds the last columns, which tell the instances of one network, problem and hop limit apart.
   */
  public static <T> TableLayout<T> withLimits(
      TableLayout<T> layout, Function<T, Optional<InstanceKey>> key) {
    LimitWords.FURTHER.forEach(
        limit -> layout.add(limit.name(), item -> limitCell(key.apply(item), limit)));
    return layout;
  }

  private static String limitCell(Optional<InstanceKey> key, Limit limit) {
    return key.map(each -> LimitWords.value(limit, each.limit(limit))).orElse("");
  }

  public TableLayout<Row> layout() {
    TableLayout<Row> layout =
        naming((Row row) -> Optional.of(row.instance()), Row::source)
            .add("model", row -> row.method().model())
            .add("stage", row -> row.method().stage().label())
            .add("status", row -> row.status().label())
            .add("value", row -> Figures.exact(row.value()))
            .add("lower", row -> Figures.exact(row.lower()))
            .add("upper", row -> Figures.exact(row.upper()))
            .add("seconds", row -> Figures.exact(row.seconds()))
            .add("spent", row -> Figures.exact(row.spent()))
            .add("digest", Row::digest)
            .add("message", Row::message);
    OF_INSTANCE.header().forEach(column -> layout.add(column, row -> cell(row.instance(), column)));
    return withLimits(layout, row -> Optional.of(row.instance()));
  }

  public void write(Path file, List<Row> rows) {
    CsvLines.write(file, layout(), rows.stream());
  }

  public void append(Path file, Row row) {
    try {
      Files.write(
          file, CsvLines.of(layout().cells(row)).getBytes(UTF_8), StandardOpenOption.APPEND);
    } catch (IOException e) {
      throw FileAccess.unwritable(file, e);
    }
  }

  private String cell(InstanceKey key, String column) {
    List<String> cells = instanceCells.get(key);
    return cells == null ? "" : cells.get(OF_INSTANCE.header().indexOf(column));
  }
}
