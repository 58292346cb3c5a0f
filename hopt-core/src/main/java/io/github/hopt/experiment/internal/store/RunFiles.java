package io.github.hopt.experiment.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.hopt.experiment.Plan;
import io.github.hopt.experiment.ResultsFile;
import io.github.hopt.experiment.Row;
import io.github.hopt.experiment.RowKey;
import io.github.hopt.experiment.Run;
import io.github.hopt.experiment.Stage;
import io.github.hopt.experiment.internal.plan.PlanDifference;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Message;
import io.github.hopt.problem.Remedy;
import io.github.hopt.problem.Status;
import io.github.hopt.problem.Tree;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The plan, the rows and the trees in an output folder that the caller has locked. */
public final class RunFiles {
  private final Path path;
  private final TreeFiles trees;
  private final ResultColumns columns;
  private final OwnFiles own;

  public RunFiles(ResultColumns columns, OwnFiles own) {
    this.path = own.folder;
    this.trees = new TreeFiles(path);
    this.columns = columns;
    this.own = own;
  }

  /**
   * Refuses a plan whose files would replace the user's.
   *
   * @param continued whether the rows come from the results in this folder
   */
  public void requireReplaceable(Plan plan, boolean continued) {
    if (!continued) {
      own.requireReplaceable(Stream.of(results(), path.resolve(PlanFile.NAME)));
    }
    own.requireReplaceable(trees.paths(plan, "csv"));
  }

  /** The rows that an earlier run of this plan finished. Rows in error get another try. */
  public Map<RowKey, Row> finishedRows(Plan plan) {
    Path planFile = path.resolve(PlanFile.NAME);
    if (!Files.exists(results())) {
      return Map.of();
    }
    if (!Files.exists(planFile)) {
      throw cannotResume("there is no " + PlanFile.NAME + " beside " + ResultsFile.NAME);
    }
    Plan earlier = PlanFile.read(planFile);
    Optional<Message> difference = PlanDifference.between(earlier, plan);
    if (difference.isPresent()) {
      throw cannotResume(Message.of("the saved plan and this one differ: %s", difference.get()));
    }
    if (!earlier.shard().equals(plan.shard())) {
      throw cannotResume("it holds shard " + earlier.shard() + ", not " + plan.shard());
    }
    Set<RowKey> planned = Set.copyOf(plan.rowKeys());
    return ResultsFile.read(results()).stream()
        .filter(row -> row.status() != Status.ERROR && planned.contains(row.key()))
        .collect(Collectors.toMap(Row::key, row -> row));
  }

  /**
   * Replaces what an earlier run left.
   *
   * @param continued whether the rows come from this very folder, whose trees then stay
   */
  public void begin(Run run, boolean continued) {
    if (!continued) {
      // First, so that a kill cannot leave the old rows under the new plan.
      own.delete(Stream.of(results()));
      own.deleteTrees();
      own.delete(crashLogs().takeWhile(Files::exists));
    }
    own.deleteReports();
    PlanFile.write(path.resolve(PlanFile.NAME), run.plan());
    writeSorted(run);
  }

  public void writeTree(RowKey row, Tree tree) {
    trees.write(row, tree);
  }

  /** Copies the rows' trees from another output folder. */
  public void copyTrees(Path otherFolder, List<Row> rows) {
    TreeFiles others = new TreeFiles(otherFolder);
    for (Row row : rows) {
      Path tree = others.path(row.key(), "csv");
      if (row.method().stage() == Stage.IP && Files.exists(tree)) {
        FileAccess.write(
            trees.path(row.key(), "csv"),
            out -> {
              try (Reader in = new InputStreamReader(Files.newInputStream(tree), UTF_8)) {
                in.transferTo(out);
              }
            });
      }
    }
  }

  public void append(Row row) {
    columns.append(results(), row);
  }

  /** Copies a worker's crash log beside those before it, and returns the copy's name. */
  public String keepCrashLog(Path log) {
    Path copy = crashLogs().dropWhile(Files::exists).findFirst().orElseThrow();
    try {
      return String.valueOf(Files.copy(log, copy).getFileName());
    } catch (IOException e) {
      throw FileAccess.unwritable(copy, e);
    }
  }

  public void writeSorted(Run run) {
    columns.write(results(), run.rows());
  }

  private Stream<Path> crashLogs() {
    return Stream.iterate(1, number -> number + 1)
        .map(number -> path.resolve("worker-crash-" + number + ".log"));
  }

  private Path results() {
    return path.resolve(ResultsFile.NAME);
  }

  private HoptException cannotResume(Object reason) {
    return new HoptException(
        Message.of(
            "Cannot resume in %s, as %s. Repeat the earlier settings, name another %s, or leave out %s to start anew.",
            path, reason, Remedy.of("output"), Remedy.of("resume")));
  }
}
