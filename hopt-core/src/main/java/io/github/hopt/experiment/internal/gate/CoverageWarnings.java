package io.github.hopt.experiment.internal.gate;

import io.github.hopt.experiment.Comparison;
import io.github.hopt.experiment.Relation;
import io.github.hopt.experiment.Row;
import io.github.hopt.experiment.RowKey;
import io.github.hopt.experiment.Run;
import io.github.hopt.experiment.Stage;
import io.github.hopt.experiment.Strength;
import io.github.hopt.experiment.internal.figures.Tolerance;
import io.github.hopt.problem.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Finds where a rule passed only because it had nothing to check. */
public final class CoverageWarnings {
  /** A tolerance past this fraction of a figure hides differences that matter. */
  private static final double COARSE = 1e-3;

  private final Run run;
  private final List<Comparison> comparisons;
  private final List<String> warnings = new ArrayList<>();

  private CoverageWarnings(Run run) {
    this.run = run;
    this.comparisons = run.comparisons();
  }

  /** One sentence with counts for each kind. */
  public static List<String> of(Run run) {
    CoverageWarnings found = new CoverageWarnings(run);
    found.boundsWithoutATree();
    found.relationsWithoutBounds();
    found.integerRowsWithoutFigures();
    found.figuresNearTheTolerance();
    found.unplannedRows();
    return List.copyOf(found.warnings);
  }

  private void boundsWithoutATree() {
    List<Comparison> bounded =
        comparisons.stream()
            .filter(each -> each.rows().stream().anyMatch(CoverageWarnings::isLpBound))
            .toList();
    warn(
        bounded,
        each -> each.bestKnown().isEmpty(),
        "Instances with no known tree to hold their LP bounds against: %s of %s. A model that is"
            + " too strong goes unnoticed there; add exact to hopt.models.");
  }

  private void relationsWithoutBounds() {
    for (Relation relation : run.plan().gate()) {
      long missing =
          comparisons.stream().filter(each -> each.strength(relation) == Strength.MISSING).count();
      if (missing > 0) {
        warnings.add(
            "Instances that lack an LP bound for %s: %s of %s."
                .formatted(relation, missing, comparisons.size()));
      }
    }
  }

  private void integerRowsWithoutFigures() {
    warn(
        run.rows().stream().filter(row -> row.method().stage() == Stage.IP).toList(),
        row -> row.status() == Status.TIME_LIMIT && !InstanceRules.makesAClaim(row),
        "Rows of the stage ip that ended with no tree and no bound to check: %s of %s. Raise"
            + " hopt.timeLimit.");
  }

  private void figuresNearTheTolerance() {
    warn(
        run.rows(),
        row -> {
          double size = Math.abs(row.value().orElse(0));
          return size > 0 && Tolerance.between(row.method().stage(), size, size) > COARSE * size;
        },
        "Rows whose value is so small that the gate's least tolerance hides its changes: %s of %s."
            + " Give the costs in a smaller unit.");
  }

  private void unplannedRows() {
    Set<RowKey> planned = Set.copyOf(run.plan().rowKeys());
    warn(
        run.rows(),
        row -> !planned.contains(row.key()),
        "Rows that are not in the plan, and so were not checked: %s of %s.");
  }

  private static boolean isLpBound(Row row) {
    return row.method().stage() == Stage.LP && row.status() == Status.OPTIMAL;
  }

  private <T> void warn(List<T> all, Predicate<T> unchecked, String sentence) {
    long count = all.stream().filter(unchecked).count();
    if (count > 0) {
      warnings.add(sentence.formatted(count, all.size()));
    }
  }
}
