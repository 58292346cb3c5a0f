package io.github.hopt.experiment.internal.store;

import static java.util.Objects.requireNonNull;

import io.github.hopt.experiment.Plan;
import io.github.hopt.experiment.ResultsFile;
import io.github.hopt.experiment.Row;
import io.github.hopt.experiment.RowKey;
import io.github.hopt.experiment.Run;
import io.github.hopt.experiment.Shard;
import io.github.hopt.experiment.internal.plan.InferredPlan;
import io.github.hopt.experiment.internal.plan.PlanDifference;
import io.github.hopt.experiment.internal.plan.Sharding;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Message;
import io.github.hopt.problem.Remedy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Joins runs, given by their results files, into one. */
public final class Merge {
  private Merge() {}

  public static Run ofShards(Map<Path, Run> runs) {
    Path firstFile = runs.keySet().iterator().next();
    Plan first = requireNonNull(runs.get(firstFile)).plan();
    Map<Integer, Path> shards = new HashMap<>();
    runs.forEach(
        (file, run) -> {
          requireSamePlan(firstFile, first, file, run.plan());
          requireOnlyPlannedRows(file, run);
          Path twin = shards.put(run.plan().shard().index(), file);
          if (twin != null) {
            throw new HoptException(
                Message.of(
                    "%s and %s are both shard %s. Leave one out of %s.",
                    twin, file, run.plan().shard(), Remedy.of("results")));
          }
        });
    requireAllShards(shards.keySet(), first.shard().count());
    List<Plan> plans = runs.values().stream().map(Run::plan).toList();
    Plan whole =
        new Plan(
            plans.stream().map(Plan::started).min(Comparator.naturalOrder()).orElseThrow(),
            Shard.WHOLE,
            first.settings(),
            first.gate(),
            joined(plans.stream().map(Plan::versions)),
            joined(plans.stream().map(Plan::machine)),
            first.methods(),
            first.matrix().stream().map(instance -> Sharding.inShard(instance, 1)).toList());
    return new Run(whole, rowsOf(runs));
  }

  public static Run ofRows(Map<Path, Run> runs) {
    List<Row> rows = rowsOf(runs);
    return new Run(InferredPlan.of(rows), rows);
  }

  private static List<Row> rowsOf(Map<Path, Run> runs) {
    Map<RowKey, Path> origins = new HashMap<>();
    List<Row> rows = new ArrayList<>();
    runs.forEach(
        (file, run) -> {
          for (Row row : run.rows()) {
            Path twin = origins.put(row.key(), file);
            if (twin != null) {
              throw new HoptException(
                  Message.of(
                      "%s and %s both have the row %s. Leave one out of %s.",
                      twin, file, row.key(), Remedy.of("results")));
            }
            rows.add(row);
          }
        });
    return rows;
  }

  private static void requireSamePlan(Path firstFile, Plan first, Path file, Plan plan) {
    Optional<Message> difference = PlanDifference.between(first, plan);
    if (difference.isEmpty() && !Set.copyOf(first.gate()).equals(Set.copyOf(plan.gate()))) {
      difference = Optional.of(PlanDifference.worded(Remedy.of("gate"), first.gate(), plan.gate()));
    }
    if (difference.isPresent()) {
      throw new HoptException(
          Message.of(
              "The plans of %s and %s conflict: %s. Run all shards with the same settings and graphs.",
              firstFile, file, difference.get()));
    }
  }

  private static void requireOnlyPlannedRows(Path file, Run run) {
    Set<RowKey> planned = Set.copyOf(run.plan().rowKeys());
    for (Row row : run.rows()) {
      if (!planned.contains(row.key())) {
        throw new HoptException(
            "%s has the row %s, which conflicts with the plan beside it. Keep each %s with its own %s."
                .formatted(file, row.key(), ResultsFile.NAME, PlanFile.NAME));
      }
    }
  }

  private static void requireAllShards(Set<Integer> present, int count) {
    if (present.size() < count) {
      int mostNamed = 20;
      String missing =
          IntStream.rangeClosed(1, count)
              .filter(index -> !present.contains(index))
              .limit(mostNamed)
              .mapToObj(index -> new Shard(index, count).toString())
              .collect(Collectors.joining(", "));
      throw new HoptException(
          Message.of(
              "Missing shards: %s%s. Run them with %s, and add their folders to %s.",
              missing,
              count - present.size() > mostNamed ? " and more" : "",
              Remedy.of("shard"),
              Remedy.of("results")));
    }
  }

  /** Shards may have run on different machines; then all are named. */
  private static Map<String, String> joined(Stream<Map<String, String>> facts) {
    Map<String, String> joined = new LinkedHashMap<>();
    facts
        .flatMap(each -> each.entrySet().stream())
        .distinct()
        .forEach(fact -> joined.merge(fact.getKey(), fact.getValue(), (a, b) -> a + "; " + b));
    return joined;
  }
}
