package io.github.hopt.job.internal.progress;

import io.github.hopt.experiment.Experiment;
import io.github.hopt.experiment.InstanceKey;
import io.github.hopt.experiment.Plan;
import io.github.hopt.experiment.Row;
import io.github.hopt.experiment.RowKey;
import io.github.hopt.experiment.Run;
import io.github.hopt.experiment.Subject;
import io.github.hopt.io.Network;
import io.github.hopt.job.internal.frontend.JobLog;
import io.github.hopt.problem.Breach;
import io.github.hopt.problem.DesignCheck;
import io.github.hopt.problem.Limit;
import io.github.hopt.problem.Message;
import io.github.hopt.problem.Remedy;
import io.github.hopt.problem.Result;
import io.github.hopt.problem.Status;
import io.github.hopt.problem.Tree;
import io.github.hopt.problem.internal.path.UnreachableSites;
import io.github.hopt.report.internal.map.TreesPage;
import io.github.hopt.report.internal.text.DesignFacts;
import io.github.hopt.report.internal.text.LimitTable;
import io.github.hopt.report.internal.text.SolvedNetwork;
import io.github.hopt.report.internal.text.Wording;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** Logs cost, bound and gap as they improve, and has each tree drawn as soon as it is saved. */
public final class SolveLog extends RowLog {
  private static final long NANOS_BETWEEN_LINES = 1_000_000_000;
  private static final int MOST_BREACHES = 5;
  private static final int MOST_TREES_NAMED = 10;

  private final TreeDrawings drawings;

  private final Map<InstanceKey, Network> inputs = new HashMap<>();
  private final Map<RowKey, String> lastLines = new HashMap<>();
  private final Map<RowKey, Long> quietUntil = new HashMap<>();

  public SolveLog(
      JobLog log, List<Subject> subjects, Experiment experiment, TreeDrawings drawings) {
    super(log, experiment);
    this.drawings = drawings;
    subjects.forEach(subject -> inputs.put(subject.key(), subject.network()));
  }

  /** Says for each row what its start is worth. */
  @Override
  public void begun(Plan plan, List<RowKey> rows) {
    for (RowKey row : rows) {
      DesignCheck start = experiment.start(row.instance()).orElse(null);
      if (start != null && start.isSound()) {
        log.info(name(row) + ": " + DesignFacts.summary("The start", start, input(row).costUnit()));
      } else if (start != null) {
        String first =
            start.breaches().stream()
                .limit(MOST_BREACHES)
                .map(Breach::message)
                .collect(Collectors.joining("; "));
        log.warn(
            Message.of(
                "%s: %s The search goes on without it. %s: %s.%s",
                name(row),
                DesignFacts.summary("The start", start, input(row).costUnit()),
                start.breaches().size() > MOST_BREACHES ? "The first places" : "In detail",
                first,
                start.breaches().size() > MOST_BREACHES
                    ? Message.of(" For all, run %s.", new Remedy(Remedy.GOAL, "check"))
                    : ""));
      }
    }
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
      drawings.draw(row, tree.get(), input(row.key()));
    }
    log(row.key(), figures(tree, row.bound(), row.gap()));
  }

  /** The run's rows with their trees, by network and problem. */
  public List<SolvedNetwork> networks(Run run) {
    return LimitTable.byNetwork(run.rows()).stream().map(this::network).toList();
  }

  /** Logs a table for each network, and names the files: the run's, then those of each tree. */
  public void conclude(List<SolvedNetwork> networks, Path output, List<Path> files) {
    log.info("");
    networks.forEach(network -> LimitTable.of(network).lines().forEach(log::result));
    log.info("");
    log.info("Written to " + output + ":");
    log.info(
        files.stream()
            .map(file -> output.relativize(file).toString())
            .collect(Collectors.joining(", ", "  ", "")));
    List<List<Path>> ofTrees =
        networks.stream()
            .flatMap(network -> network.answers().stream())
            .map(SolvedNetwork.Answer::files)
            .filter(each -> !each.isEmpty())
            .toList();
    ofTrees.stream().limit(MOST_TREES_NAMED).forEach(each -> log.info("  " + alike(output, each)));
    if (ofTrees.size() > MOST_TREES_NAMED) {
      log.info(
          "  and the files of " + Wording.count(ofTrees.size() - MOST_TREES_NAMED, "more tree"));
    }
    Path page = output.resolve(TreesPage.NAME);
    if (files.contains(page) && !trees.isEmpty()) {
      log.info("To see them, open " + page);
    }
  }

  /** Such as "trees/a.csv, .svg, .geojson". */
  private static String alike(Path output, List<Path> files) {
    List<String> names = files.stream().map(file -> output.relativize(file).toString()).toList();
    String stem = names.get(0).substring(0, names.get(0).lastIndexOf('.'));
    return stem
        + names.stream()
            .map(name -> name.startsWith(stem) ? name.substring(stem.length()) : name)
            .collect(Collectors.joining(", "));
  }

  /** Why the network got no tree at any limit, unless it got one or the cause is an error. */
  public Optional<String> lackOfTree(SolvedNetwork network) {
    Row loosest = network.loosest().row();
    return network.trees().isEmpty() && loosest.status() != Status.ERROR
        ? Optional.of(
            network.name()
                + (loosest.status() == Status.INFEASIBLE ? " has no tree" : " got no tree")
                + (network.swept().equals(Limit.HOPS)
                        && loosest.instance().hops() < Integer.MAX_VALUE
                    ? " at any hop limit asked for. "
                    : network.answers().size() > 1 ? " at any limit asked for. " : ". ")
                + reason(loosest))
        : Optional.empty();
  }

  private Network input(RowKey row) {
    return Objects.requireNonNull(inputs.get(row.instance()));
  }

  private SolvedNetwork network(List<Row> rows) {
    Network input = input(rows.get(0).key());
    return new SolvedNetwork(
        rows.stream()
            .map(
                row ->
                    new SolvedNetwork.Answer(
                        row,
                        experiment.instance(row.instance()),
                        tree(row.key()),
                        experiment.leftOut(row.instance()),
                        experiment.start(row.instance()),
                        tree(row.key()).isPresent() ? drawings.filesOf(row.key()) : List.of()))
            .toList(),
        input.costUnit(),
        input.lengthUnit());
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
    return row.status() == Status.TIME_LIMIT && row.message().isEmpty()
        ? log.spelled(
            Message.of(
                "The time ran out before a tree was found. Raise %s.", Remedy.of("timeLimit")))
        : row.message();
  }
}
