package io.github.hopt.experiment.internal.gate;

import io.github.hopt.experiment.Comparison;
import io.github.hopt.experiment.Method;
import io.github.hopt.experiment.Plan;
import io.github.hopt.experiment.PlannedInstance;
import io.github.hopt.experiment.Row;
import io.github.hopt.experiment.RowKey;
import io.github.hopt.experiment.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Pairs the rows of a run with those of a baseline, and counts the rows that find no partner. */
final class BaselineMatch {
  /** A row of this run, and the baseline's row of the same question. */
  record RowPair(PlannedInstance instance, Row before, Row now) {}

  final List<RowPair> pairs = new ArrayList<>();
  final Set<String> differentGraphs = new TreeSet<>();
  private final int runRows;
  private final int baselineRows;
  private int absent;
  private int onOtherGraph;
  private int withoutFigure;
  private int ofOtherShards;

  BaselineMatch(Run run, Map<RowKey, Row> baseline) {
    runRows = run.rows().size();
    baselineRows = baseline.size();
    for (Comparison comparison : run.comparisons()) {
      comparison.rows().forEach(now -> match(comparison.instance(), baseline.get(now.key()), now));
    }
    Plan plan = run.plan();
    for (PlannedInstance instance : plan.matrix()) {
      for (Method method : plan.methods()) {
        Row before = baseline.get(new RowKey(instance.key(), method));
        if (instance.shard() != plan.shard().index()
            && before != null
            && isOn(before, instance.digest(), instance.source())
            && InstanceRules.makesAClaim(before)) {
          ofOtherShards++;
        }
      }
    }
  }

  /** Whether the baseline can check nothing of the whole matrix, whichever shard this is. */
  boolean sharesNoRow() {
    return runRows > 0 && pairs.isEmpty() && ofOtherShards == 0;
  }

  /** A sentence for each side that has rows which were not compared. */
  List<String> uncompared() {
    List<String> sentences = new ArrayList<>();
    List<String> reasons = new ArrayList<>();
    addIfAny(reasons, absent, "not in the baseline");
    addIfAny(reasons, onOtherGraph, "on another graph of the same name");
    addIfAny(reasons, withoutFigure, "without a figure in the baseline");
    if (!reasons.isEmpty()) {
      sentences.add(
          "Rows of this run that were not compared: %s of %s (%s)."
              .formatted(runRows - pairs.size(), runRows, String.join(", ", reasons)));
    }
    int due = baselineRows - ofOtherShards;
    if (due > pairs.size()) {
      sentences.add(
          "Rows of the baseline that were not compared: %s of %s."
              .formatted(due - pairs.size(), due));
    }
    return sentences;
  }

  private void match(PlannedInstance instance, @Nullable Row before, Row now) {
    if (before == null) {
      absent++;
    } else if (!isOn(before, now.digest(), now.source())) {
      onOtherGraph++;
      differentGraphs.add(now.instance().graph());
    } else if (InstanceRules.makesAClaim(before)) {
      pairs.add(new RowPair(instance, before, now));
    } else {
      withoutFigure++;
    }
  }

  private static boolean isOn(Row row, String digest, String source) {
    return (row.digest().isEmpty() || digest.isEmpty())
        ? row.source().equals(source)
        : row.digest().equals(digest);
  }

  private static void addIfAny(List<String> reasons, int count, String reason) {
    if (count > 0) {
      reasons.add(count + " " + reason);
    }
  }
}
