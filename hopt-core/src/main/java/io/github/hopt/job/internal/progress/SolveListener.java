package io.github.hopt.job.internal.progress;

import io.github.hopt.experiment.Experiment;
import io.github.hopt.experiment.InstanceKey;
import io.github.hopt.experiment.Row;
import io.github.hopt.experiment.RowKey;
import io.github.hopt.experiment.RunListener;
import io.github.hopt.job.internal.frontend.JobLog;
import io.github.hopt.problem.Result;
import io.github.hopt.problem.Status;
import io.github.hopt.problem.Tree;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Logs cost, bound and gap as they improve, and draws each tree as soon as it is saved. */
public final class SolveListener implements RunListener {
  private static final long NANOS_BETWEEN_LINES = 1_000_000_000;

  private final JobLog log;
  private final RowNames names;
  private final TreeDrawings drawings;
  private final Map<RowKey, String> lastLines = new HashMap<>();

  private final Map<RowKey, Long> quietUntil = new HashMap<>();
  // Both are keyed by graph and problem, with the hop limit set to 0.
  private final Set<InstanceKey> withTree = new HashSet<>();
  private final Map<InstanceKey, Row> deepestWithoutTree = new TreeMap<>();

  public SolveListener(JobLog log, Experiment experiment, TreeDrawings drawings) {
    this.log = log;
    this.names = new RowNames(experiment);
    this.drawings = drawings;
  }

  @Override
  public void started(RowKey row) {
    log.rowRuns(row, names.of(row), "");
  }

  @Override
  public void improved(RowKey row, Result result) {
    String figures = RowFigures.of(row, result);
    log.rowRuns(row, names.of(row), figures);
    long now = System.nanoTime();
    if (now - quietUntil.getOrDefault(row, now) >= 0) {
      quietUntil.put(row, now + NANOS_BETWEEN_LINES);
      log(row, figures);
    }
  }

  /** Comes again for a row that another hop limit has improved. */
  @Override
  public void finished(Row row, Optional<Tree> tree) {
    log.rowEnded(row.key());
    InstanceKey instance = row.instance();
    InstanceKey question = new InstanceKey(instance.graph(), instance.problem(), 0);
    if (tree.isPresent()) {
      withTree.add(question);
      drawings.draw(row, tree.get());
      log(row.key(), RowFigures.of(tree, row.bound(), row.gap()));
    } else {
      deepestWithoutTree.merge(
          question,
          row,
          (one, other) -> one.instance().hops() > other.instance().hops() ? one : other);
      log.warn(names.of(row.key()) + ": " + row.status().label() + ". " + reason(row));
    }
  }

  @Override
  public void workerLost(String explanation) {
    log.warn(explanation);
  }

  @Override
  public void workerPrinted(String line) {
    log.debug("Worker: " + line);
  }

  /** A message for each network that got no tree at any hop limit. The gate reports errors. */
  public List<String> withoutAnyTree() {
    return deepestWithoutTree.entrySet().stream()
        .filter(entry -> !withTree.contains(entry.getKey()))
        .map(Map.Entry::getValue)
        .filter(row -> row.status() != Status.ERROR)
        .map(
            row ->
                row.instance().graph() + " has no tree at any hop limit asked for. " + reason(row))
        .toList();
  }

  private void log(RowKey row, String figures) {
    if (!figures.isEmpty() && !figures.equals(lastLines.put(row, figures))) {
      log.improvement(names.of(row) + ": " + figures);
    }
  }

  private static String reason(Row row) {
    return row.status() == Status.TIME_LIMIT
        ? "The time ran out before a tree was found. Raise hopt.timeLimit."
        : row.message();
  }
}
