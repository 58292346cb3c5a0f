package io.github.hopt.job.internal.progress;

import io.github.hopt.experiment.Experiment;
import io.github.hopt.experiment.InstanceKey;
import io.github.hopt.experiment.Row;
import io.github.hopt.experiment.RowKey;
import io.github.hopt.experiment.Run;
import io.github.hopt.job.internal.frontend.JobLog;
import io.github.hopt.problem.LeftOutSite;
import io.github.hopt.problem.Message;
import io.github.hopt.problem.Remedy;
import io.github.hopt.problem.Result;
import io.github.hopt.problem.Status;
import io.github.hopt.problem.Tree;
import io.github.hopt.problem.internal.path.UnreachableSites;
import io.github.hopt.report.internal.map.TreesPage;
import io.github.hopt.report.internal.text.LimitTable;
import io.github.hopt.report.internal.text.SolvedNetwork;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Logs cost, bound and gap as they improve, and has each tree drawn as soon as it is saved. */
public final class SolveLog extends RowLog {
  private static final long NANOS_BETWEEN_LINES = 1_000_000_000;

  private final TreeDrawings drawings;
  private final Map<RowKey, Tree> trees = new HashMap<>();
  private final Map<RowKey, String> lastLines = new HashMap<>();
  private final Map<RowKey, Long> quietUntil = new HashMap<>();

  public SolveLog(JobLog log, Experiment experiment, TreeDrawings drawings) {
    super(log, experiment);
    this.drawings = drawings;
  }

  @Override
  public void improved(RowKey row, Result result) {
    super.improved(row, result);
    long now = System.nanoTime();
    if (now - quietUntil.getOrDefault(row, now) >= 0) {
      quietUntil.put(row, now + NANOS_BETWEEN_LINES);
      log(row, figures(row, result));
    }
  }

  /** Comes again for a row that another limit has improved. */
  @Override
  public void finished(Row row, Optional<Tree> tree) {
    log.rowEnded(row.key());
    if (tree.isEmpty()) {
      log.warn(name(row.key()) + ": " + row.status().label() + ". " + reason(row));
      return;
    }
    if (!tree.get().equals(trees.put(row.key(), tree.get()))) {
      drawings.draw(row, tree.get());
    }
    log(row.key(), figures(tree, row.bound(), row.gap()));
  }

  /** The run's rows with their trees, by network and problem. */
  public List<SolvedNetwork> networks(Run run) {
    return LimitTable.byNetwork(run.rows()).stream().map(this::network).toList();
  }

  /** Draws the page, and logs a table for each network and where the files are. */
  public void conclude(List<SolvedNetwork> networks, Path output) {
    boolean hasPage = !networks.isEmpty() && drawings.drawPage(networks);
    log.info("");
    networks.forEach(network -> LimitTable.of(network).lines().forEach(log::result));
    log.info("");
    log.info("results.csv and the trees, as CSV and SVG, are in " + output);
    if (hasPage && !trees.isEmpty()) {
      log.info("To see them, open " + output.resolve(TreesPage.NAME));
    }
  }

  /** Why the network got no tree at any limit, unless it got one or the cause is an error. */
  public Optional<String> lackOfTree(SolvedNetwork network) {
    Row loosest = network.rows().get(network.rows().size() - 1);
    return network.trees().isEmpty() && loosest.status() != Status.ERROR
        ? Optional.of(
            network.name() + " has no tree at any hop limit asked for. " + reason(loosest))
        : Optional.empty();
  }

  private SolvedNetwork network(List<Row> rows) {
    Map<Integer, Tree> byLimit = new TreeMap<>();
    rows.forEach(
        row -> byLimit.compute(row.instance().hops(), (limit, none) -> trees.get(row.key())));
    Map<Integer, List<LeftOutSite>> leftOut = new TreeMap<>();
    rows.forEach(row -> leftOut.put(row.instance().hops(), experiment.leftOut(row.instance())));
    InstanceKey loosest = rows.get(rows.size() - 1).instance();
    return new SolvedNetwork(loosest.graph(), experiment.instance(loosest), rows, byLimit, leftOut);
  }

  private void log(RowKey row, String figures) {
    if (!figures.isEmpty() && !figures.equals(lastLines.put(row, figures))) {
      log.improvement(name(row) + ": " + figures);
    }
  }

  private String reason(Row row) {
    if (row.status() == Status.INFEASIBLE) {
      return log.spelled(
          Message.of(row.message())
              .and(UnreachableSites.offer(experiment.instance(row.instance()))));
    }
    return row.status() == Status.TIME_LIMIT
        ? log.spelled(
            Message.of(
                "The time ran out before a tree was found. Raise %s.", Remedy.of("timeLimit")))
        : row.message();
  }
}
