package io.github.hopt.job.internal.progress;

import static java.util.Objects.requireNonNull;

import io.github.hopt.experiment.Experiment;
import io.github.hopt.experiment.Figures;
import io.github.hopt.experiment.Method;
import io.github.hopt.experiment.Plan;
import io.github.hopt.experiment.PlannedInstance;
import io.github.hopt.experiment.Progress;
import io.github.hopt.experiment.Row;
import io.github.hopt.experiment.RowKey;
import io.github.hopt.job.internal.frontend.JobLog;
import io.github.hopt.problem.Status;
import io.github.hopt.problem.Tree;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Tells the log what a benchmark is about to do, and how far it has come. */
public final class BenchmarkLog extends RowLog {
  private static final int MOST_NAMED = 15;

  private final boolean keepsTrees;
  private @Nullable Progress progress;

  public BenchmarkLog(JobLog log, Experiment experiment, boolean keepsTrees) {
    super(log, experiment);
    this.keepsTrees = keepsTrees;
  }

  @Override
  public void begun(Plan plan, List<RowKey> rows) {
    progress = new Progress(plan, rows);
    Map<String, Set<String>> graphsBySource = new TreeMap<>();
    for (PlannedInstance instance : plan.instances()) {
      graphsBySource
          .computeIfAbsent(instance.source(), source -> new LinkedHashSet<>())
          .add(instance.key().name());
    }
    graphsBySource.forEach(
        (source, graphs) -> log.info("Graphs (" + source + "): " + some(graphs)));
    int planned = plan.rowKeys().size();
    if (plan.shard().count() > 1) {
      log.info(
          "Shard %s has %s of the %s instances."
              .formatted(plan.shard(), plan.instances().size(), plan.matrix().size()));
    }
    if (rows.size() < planned) {
      log.info("Resuming: %s of %s rows are kept.".formatted(planned - rows.size(), planned));
    }
    log.info(
        "Rows to solve: %s (%s), %s at a time, within %s each."
            .formatted(
                rows.size(),
                some(plan.methods().stream().map(Method::toString).toList()),
                plan.settings().threads(),
                Figures.duration(plan.settings().timeLimit())));
  }

  @Override
  public void finished(Row row, Optional<Tree> tree) {
    log.rowEnded(row.key());
    tree.filter(any -> keepsTrees).ifPresent(found -> trees.put(row.key(), found));
    requireNonNull(progress).finished(row).ifPresent(log::info);
    if (row.status() == Status.ERROR) {
      log.warn(row.key() + ": " + row.message());
    }
  }

  private static String some(Collection<String> names) {
    return names.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
        + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "");
  }
}
