package io.github.hopt.experiment;

import static java.util.Objects.requireNonNull;

import io.github.hopt.experiment.internal.plan.InferredPlan;
import io.github.hopt.experiment.internal.store.FileAccess;
import io.github.hopt.experiment.internal.store.Merge;
import io.github.hopt.experiment.internal.store.OwnFiles;
import io.github.hopt.experiment.internal.store.PlanFile;
import io.github.hopt.experiment.internal.store.ResultColumns;
import io.github.hopt.experiment.internal.store.ResultsReader;
import io.github.hopt.experiment.internal.store.RunFiles;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Message;
import io.github.hopt.problem.Remedy;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Finds the saved shards of one run, and merges them. */
@Deprecated
public final class SavedRuns {
  private final Map<Path, Run> byFile;
  private final ResultColumns columns;
  private final Run merged;
  private final boolean planned;

  private SavedRuns(Map<Path, Run> byFile, ResultColumns columns, Run merged, boolean planned) {
    this.columns = columns;
    this.byFile = byFile;
    this.merged = merged;
    this.planned = planned;
  }

  /**
   * Reads results files, and every {@code results.csv} in or below folders.
   *
   * @param output where the merged run will go; an earlier merge there is not read again
   * @throws HoptException if there is none, a shard is missing or twice there, or plans conflict
   */
  public static SavedRuns read(List<Path> filesOrFolders, Path output) {
    Set<Path> files = new TreeSet<>();
    for (Path entry : filesOrFolders) {
      files.addAll(resultsFiles(entry));
    }
    dropEarlierMerge(files, output);
    boolean planned = files.stream().anyMatch(SavedRuns::hasPlan);
    ResultColumns columns = new ResultColumns();
    Map<Path, Run> byFile = new LinkedHashMap<>();
    for (Path file : files) {
      if (planned && !hasPlan(file)) {
        throw new HoptException(
            "%s has no %s beside it, as the other results have. Restore it, or leave the file out."
                .formatted(file, PlanFile.NAME));
      }
      List<Row> rows = ResultsReader.read(file, columns);
      byFile.put(
          file, new Run(planned ? PlanFile.read(planOf(file)) : InferredPlan.of(rows), rows));
    }
    return new SavedRuns(
        byFile, columns, planned ? Merge.ofShards(byFile) : Merge.ofRows(byFile), planned);
  }

  /** All rows, under the plan of the whole matrix. */
  public Run merged() {
    return merged;
  }

  /** Whether the results came with their plans. Otherwise a missing instance cannot be noticed. */
  public boolean havePlans() {
    return planned;
  }

  /** Saves the merged plan and rows in the folder, with the shards' trees. */
  public void saveTo(OutputFolder folder) {
    boolean inPlace = byFile.keySet().stream().anyMatch(file -> isIn(file, folder.path()));
    if (inPlace && byFile.size() == 1) {
      // There is nothing to add, and the user may have put columns of their own into the file.
      return;
    }
    RunFiles files = new RunFiles(columns, new OwnFiles(folder.path(), byFile.keySet()));
    files.requireReplaceable(merged.plan(), false);
    files.begin(merged, inPlace);
    byFile.forEach((file, run) -> files.copyTrees(file.resolveSibling(""), run.rows()));
  }

  private static List<Path> resultsFiles(Path entry) {
    try {
      Path real = entry.toRealPath();
      if (!Files.isDirectory(real)) {
        return List.of(real);
      }
      try (Stream<Path> found = Files.walk(real)) {
        List<Path> files = found.filter(file -> file.endsWith(ResultsFile.NAME)).toList();
        if (files.isEmpty()) {
          throw notFound(entry, "it holds no " + ResultsFile.NAME);
        }
        return files;
      } catch (UncheckedIOException e) {
        throw requireNonNull(e.getCause());
      }
    } catch (IOException e) {
      throw notFound(entry, FileAccess.reason(e));
    }
  }

  private static HoptException notFound(Path entry, String reason) {
    return new HoptException(
        Message.of(
            "There are no results at %s: %s. Name the output of earlier runs in %s.",
            entry, reason, Remedy.of("results")));
  }

  private static void dropEarlierMerge(Set<Path> files, Path output) {
    List<Path> shards = files.stream().filter(SavedRuns::isShard).toList();
    if (shards.size() > 1 && shards.stream().anyMatch(file -> isIn(file, output))) {
      throw new HoptException(
          Message.of(
              "The merged results would replace the shard in %s. Name another folder in %s.",
              output, Remedy.of("output")));
    }
    if (!shards.isEmpty()) {
      files.removeIf(file -> isIn(file, output) && !shards.contains(file));
    }
  }

  private static boolean isShard(Path file) {
    return hasPlan(file) && PlanFile.read(planOf(file)).shard().count() > 1;
  }

  private static boolean hasPlan(Path file) {
    return file.endsWith(ResultsFile.NAME) && Files.exists(planOf(file));
  }

  private static Path planOf(Path file) {
    return file.resolveSibling(PlanFile.NAME);
  }

  private static boolean isIn(Path file, Path folder) {
    return OwnFiles.isSame(file.resolveSibling(""), folder);
  }
}
