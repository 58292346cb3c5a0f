package io.github.hopt.experiment.internal.gate;

import io.github.hopt.experiment.Method;
import io.github.hopt.experiment.Relation;
import io.github.hopt.experiment.Row;
import io.github.hopt.experiment.Rule;
import io.github.hopt.experiment.Run;
import io.github.hopt.experiment.Stage;
import io.github.hopt.experiment.Strength;
import io.github.hopt.experiment.Violation;
import io.github.hopt.problem.Status;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The gate's rules for a model as a whole: that it is valid, and stronger where that is claimed.
 */
public final class ModelRules {
  private static final String INVALID = "The model is invalid.";

  private ModelRules() {}

  /** The rows of a model keep what was found against it, so that every later report fails too. */
  public static Row markedInvalid(Row row, String finding) {
    String message =
        row.message().contains(INVALID)
            ? row.message()
            : (row.message() + " " + INVALID + " " + finding).strip();
    return new Row(
        row.instance(),
        row.source(),
        row.method(),
        row.status(),
        row.value(),
        row.lower(),
        row.upper(),
        row.seconds(),
        row.spent(),
        row.digest(),
        message);
  }

  public static List<Violation> of(Run run) {
    Map<String, Violation> invalid = new LinkedHashMap<>();
    for (Row row : run.rows()) {
      int mark = row.message().indexOf(INVALID);
      if (mark >= 0) {
        invalid.putIfAbsent(
            row.method().model(),
            Violations.ofRun(
                Rule.ERROR_ROW, row.message().substring(mark + INVALID.length()).strip()));
      }
    }
    List<Violation> found = new ArrayList<>(invalid.values());
    for (Relation relation : run.plan().gate()) {
      if (run.plan().shard().count() == 1 && lacksWitness(run, relation)) {
        found.add(
            Violations.ofRun(
                Rule.WEAKER_BOUND,
                "The %s bound is stronger than the %s bound on no instance of the run, so %s is not shown. Add instances, or claim %s."
                    .formatted(
                        relation.stronger(),
                        relation.weaker(),
                        relation,
                        new Relation(relation.stronger(), relation.weaker()))));
      }
    }
    return found;
  }

  /** An LP without a solution is stronger than one with. */
  static boolean lacksWitness(Run run, Relation relation) {
    Method first = new Method(relation.stronger(), Stage.LP);
    return relation.isStrict()
        && run.comparisons().stream()
            .noneMatch(
                each ->
                    each.strength(relation) == Strength.STRONGER
                        || (each.lpBound(relation.weaker()).isPresent()
                            && each.row(first)
                                .filter(row -> row.status() == Status.INFEASIBLE)
                                .isPresent()));
  }
}
