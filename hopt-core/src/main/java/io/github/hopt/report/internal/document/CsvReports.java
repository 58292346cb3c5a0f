package io.github.hopt.report.internal.document;

import io.github.hopt.experiment.Comparison;
import io.github.hopt.experiment.Figures;
import io.github.hopt.experiment.InstanceKey;
import io.github.hopt.experiment.Method;
import io.github.hopt.experiment.Relation;
import io.github.hopt.experiment.Row;
import io.github.hopt.experiment.RowKey;
import io.github.hopt.experiment.Stage;
import io.github.hopt.experiment.Strength;
import io.github.hopt.experiment.Violation;
import io.github.hopt.experiment.internal.store.CsvLines;
import io.github.hopt.experiment.internal.store.ResultColumns;
import io.github.hopt.internal.output.TableLayout;
import io.github.hopt.report.internal.findings.Findings;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Writes {@code comparison.csv} and {@code violations.csv}. */
final class CsvReports {
  // Computed figures lose their rounding noise, and keep all that the solvers certify.
  private static final int DERIVED_DIGITS = 9;

  private CsvReports() {}

  static void writeComparison(Path file, Findings findings) {
    List<String> lps = findings.methods(Stage.LP).stream().map(Method::model).toList();
    TableLayout<Comparison> layout =
        ResultColumns.naming(
            each -> Optional.of(each.instance().key()), each -> each.instance().source());
    lps.forEach(model -> layout.add(model + "_lp", each -> Figures.exact(each.lpBound(model))));
    addEachRelation(layout, findings, "difference", CsvReports::difference);
    layout.add("optimum", each -> Figures.exact(each.optimum()));
    lps.forEach(model -> layout.add(model + "_gap", each -> derived(each.lpGap(model))));
    addEachRelation(layout, findings, "verdict", CsvReports::verdict);
    addEachRelation(layout, findings, "relation", (each, relation) -> relation.toString());
    layout.add("best_known", each -> Figures.exact(each.bestKnown()));
    for (Method ip : findings.methods(Stage.IP)) {
      layout.add(ip.model() + "_ip_lower", ofRow(ip, row -> Figures.exact(row.lower())));
      layout.add(ip.model() + "_ip_upper", ofRow(ip, row -> Figures.exact(row.upper())));
      layout.add(ip.model() + "_ip_seconds", ofRow(ip, row -> Figures.exact(row.seconds())));
    }
    layout.add("gate", findings::gateOn);
    if (findings.comparisons().stream().anyMatch(each -> !findings.variant(each).isEmpty())) {
      layout.add("variant", findings::variant);
    }
    addLimits(layout, findings.comparisons(), each -> Optional.of(each.instance().key()));
    CsvLines.write(file, layout, findings.comparisons().stream());
  }

  static void writeViolations(Path file, List<Violation> violations) {
    TableLayout<Violation> layout =
        ResultColumns.<Violation>naming(each -> each.row().map(RowKey::instance), Violation::source)
            .add("model", each -> each.row().map(key -> key.method().model()).orElse(""))
            .add("stage", each -> each.row().map(key -> key.method().stage().label()).orElse(""))
            .add("rule", violation -> violation.rule().label())
            .add("value", violation -> Figures.exact(violation.value()))
            .add("reference", violation -> Figures.exact(violation.reference()))
            .add("tolerance", violation -> derived(violation.tolerance()))
            .add("message", Violation::message);
    addLimits(layout, violations, each -> each.row().map(RowKey::instance));
    CsvLines.write(file, layout, violations.stream());
  }

  /** Only if some instance has a limit besides the hops. */
  private static <T> void addLimits(
      TableLayout<T> layout, List<T> items, Function<T, Optional<InstanceKey>> key) {
    if (items.stream()
        .flatMap(item -> key.apply(item).stream())
        .anyMatch(each -> !each.name().equals(each.graph()))) {
      ResultColumns.withLimits(layout, key);
    }
  }

  /** The first relation's column has the plain name, and later ones are numbered from 2. */
  private static void addEachRelation(
      TableLayout<Comparison> layout,
      Findings findings,
      String name,
      BiFunction<Comparison, Relation, String> cell) {
    int number = 0;
    for (Relation relation : findings.relations()) {
      layout.add(++number == 1 ? name : name + "_" + number, each -> cell.apply(each, relation));
    }
  }

  private static String difference(Comparison comparison, Relation relation) {
    return comparison.strength(relation) == Strength.TIE
        ? "0"
        : derived(comparison.advantage(relation));
  }

  private static String verdict(Comparison comparison, Relation relation) {
    return comparison.strength(relation).name().toLowerCase(Locale.ROOT);
  }

  private static String derived(OptionalDouble figure) {
    return Figures.significant(figure.orElse(Double.NaN), DERIVED_DIGITS);
  }

  private static Function<Comparison, String> ofRow(Method method, Function<Row, String> cell) {
    return each -> each.row(method).map(cell).orElse("");
  }
}
