package io.github.hopt.report.internal.findings;

import io.github.hopt.experiment.Comparison;
import io.github.hopt.experiment.Figures;
import io.github.hopt.experiment.InstanceKey;
import io.github.hopt.experiment.Method;
import io.github.hopt.experiment.Plan;
import io.github.hopt.experiment.Relation;
import io.github.hopt.experiment.Row;
import io.github.hopt.experiment.RowKey;
import io.github.hopt.experiment.Stage;
import io.github.hopt.experiment.Verdict;
import io.github.hopt.experiment.internal.store.ResultColumns;
import io.github.hopt.problem.Variant;
import io.github.hopt.report.internal.text.Wording;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A verdict, with the views of it that several reports need.
 *
 * @param faulted the instances that a violation names
 * @param columns what the results say of each instance, where they are at hand
 */
public record Findings(
    Verdict verdict,
    List<Comparison> comparisons,
    List<InstanceGroup> instanceGroups,
    Set<InstanceKey> faulted,
    ResultColumns columns) {

  public static Findings of(Verdict verdict, ResultColumns columns) {
    List<Comparison> comparisons = verdict.run().comparisons();
    Set<InstanceKey> faulted =
        verdict.violations().stream()
            .flatMap(violation -> violation.row().stream())
            .map(RowKey::instance)
            .collect(Collectors.toSet());
    return new Findings(verdict, comparisons, InstanceGroup.of(comparisons), faulted, columns);
  }

  public Plan plan() {
    return verdict.run().plan();
  }

  public List<Method> methods(Stage stage) {
    return plan().methods().stream().filter(method -> method.stage() == stage).toList();
  }

  public List<String> models() {
    return plan().methods().stream().map(Method::model).distinct().toList();
  }

  /** The pairs of LPs to compare: the gate's, or without any, each model against the first. */
  public List<Relation> relations() {
    List<String> models = methods(Stage.LP).stream().map(Method::model).toList();
    return plan().gate().isEmpty()
        ? models.stream().skip(1).map(model -> new Relation(model, models.get(0))).toList()
        : plan().gate();
  }

  /** Such as "directed+roots"; empty for the plain problem. */
  public String variant(Comparison comparison) {
    return columns.variant(comparison.instance().key());
  }

  /** What these instances' limit is called: "H", "D" for a diameter, or "H or D". */
  public String limitName(List<Comparison> some) {
    long diameters =
        some.stream().filter(each -> variant(each).contains(Variant.DIAMETER.label())).count();
    return diameters == 0 ? "H" : diameters == some.size() ? "D" : "H or D";
  }

  public boolean isFaulted(Comparison comparison) {
    return faulted.contains(comparison.instance().key());
  }

  /** The gate's word on one instance. */
  public String gateOn(Comparison comparison) {
    return isFaulted(comparison) ? "fail" : "pass";
  }

  /** Empty for results that came without their {@code run.json}. */
  public Optional<String> timeLimit() {
    double seconds = plan().settings().timeLimit();
    return seconds > 0 ? Optional.of(Figures.duration(seconds)) : Optional.empty();
  }

  public boolean isShard() {
    return plan().shard().count() > 1;
  }

  /** Such as "Gate passed" or "Gate failed: 2 violations". */
  public String headline() {
    String shard = isShard() ? " on shard " + plan().shard() : "";
    return verdict.passed()
        ? "Gate passed" + shard
        : "Gate failed" + shard + ": " + Wording.count(verdict.violations().size(), "violation");
  }

  /** One sentence on what was run, and how much of it was solved. */
  public String scope() {
    if (instanceGroups.isEmpty()) {
      return "The run has no instance.";
    }
    long solved =
        comparisons.stream().flatMap(each -> each.rows().stream()).filter(Row::solved).count();
    String rows = Wording.count((long) comparisons.size() * plan().methods().size(), "row");
    String groups =
        instanceGroups.stream().map(InstanceGroup::caption).collect(Collectors.joining("; "));
    return "Solved %s of %s of %s: %s."
        .formatted(solved, rows, Wording.count(comparisons.size(), "instance"), groups);
  }
}
