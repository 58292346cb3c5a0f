package io.github.hopt.experiment.internal.gate;

import io.github.hopt.experiment.Comparison;
import io.github.hopt.experiment.Relation;
import io.github.hopt.experiment.Row;
import io.github.hopt.experiment.RowKey;
import io.github.hopt.experiment.Run;
import io.github.hopt.experiment.Stage;
import io.github.hopt.experiment.Strength;
import io.github.hopt.experiment.internal.figures.Tolerance;
import io.github.hopt.problem.Message;
import io.github.hopt.problem.Remedy;
import io.github.hopt.problem.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Finds where a rule passed only because it had nothing to check. */
public final class CoverageWarnings {
  /** A tolerance past this fraction of a figure hides differences that matter. */
  private static final double COARSE = 1e-3;

  private final List<Message> warnings = new ArrayList<>();

  private CoverageWarnings() {}

  /** One sentence with counts for each kind. */
  public static List<Message> of(Run run) {
    CoverageWarnings found = new CoverageWarnings();
    List<Comparison> comparisons = run.comparisons();
    found.warn(
        comparisons.stream().filter(CoverageWarnings::hasLpBound).toList(),
        each -> each.bestKnown().isEmpty(),
        "Instances with no known tree to hold their LP bounds against",
        Message.of(
            "A model that is too strong goes unnoticed there; add exact to %s.",
            Remedy.of("models")));
    for (Relation relation : run.plan().gate()) {
      found.warn(
          comparisons,
          each -> each.strength(relation) == Strength.MISSING,
          "Instances that lack an LP bound for " + relation,
          Message.NONE);
      if (run.plan().shard().count() > 1 && ModelRules.lacksWitness(run, relation)) {
        found.warnings.add(
            Message.of(
                "No instance of this shard shows %s. The report of all shards checks that.",
                relation));
      }
    }
    found.warn(
        run.rows().stream().filter(row -> row.method().stage() == Stage.IP).toList(),
        row -> row.status() == Status.TIME_LIMIT && !InstanceRules.makesAClaim(row),
        "Rows of the stage ip that ended with no tree and no bound to check",
        Message.of("Raise %s.", Remedy.of("timeLimit")));
    found.warn(
        run.rows(),
        CoverageWarnings::isNearTheTolerance,
        "Rows whose value is so small that the gate's least tolerance hides its changes",
        Message.of("Give the costs in a smaller unit."));
    Set<RowKey> planned = Set.copyOf(run.plan().rowKeys());
    found.warn(
        run.rows(),
        row -> !planned.contains(row.key()),
        "Rows that are not in the plan, and so were not checked",
        Message.NONE);
    return List.copyOf(found.warnings);
  }

  private static boolean hasLpBound(Comparison comparison) {
    return comparison.rows().stream()
        .anyMatch(row -> row.method().stage() == Stage.LP && row.status() == Status.OPTIMAL);
  }

  private static boolean isNearTheTolerance(Row row) {
    double size = Math.abs(row.value().orElse(0));
    return size > 0 && Tolerance.between(row.method().stage(), size, size) > COARSE * size;
  }

  private <T> void warn(List<T> all, Predicate<T> unchecked, String subject, Message advice) {
    long count = all.stream().filter(unchecked).count();
    if (count > 0) {
      warnings.add(Message.of("%s: %s of %s.", subject, count, all.size()).and(advice));
    }
  }
}
