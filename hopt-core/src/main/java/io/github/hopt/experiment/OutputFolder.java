package io.github.hopt.experiment;

import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Status;
import io.github.hopt.problem.Tree;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The folder that a run writes into. While this object is open, no other run can have it. */
public final class OutputFolder implements AutoCloseable {
  // They describe the earlier rows. The history of run times is not among them: it outlives a run.
  private static final List<String> REPORTS =
      List.of(
          "comparison.csv",
          "violations.csv",
          "summary.md",
          "report.html",
          "table.tex",
          "benchmark.json");

  // Closing any channel of a file drops the whole process's lock on it, so a second run in this
  // process must be turned away before it opens one.
  private static final Set<Path> LOCKED_HERE = ConcurrentHashMap.newKeySet();

  private final Path path;
  private final Path realPath;
  private final FileChannel lockFile;
  private final TreeFiles trees;

  private OutputFolder(Path path, Path realPath, FileChannel lockFile) {
    this.path = path;
    this.realPath = realPath;
    this.lockFile = lockFile;
    this.trees = new TreeFiles(path);
  }

  /**
   * Creates the folder if need be, and takes it. The lock ends with the process at the latest.
   *
   * @throws HoptException if the folder cannot be written, or another run has it
   */
  public static OutputFolder lock(Path path) {
    try {
      Path realPath = (Files.isDirectory(path) ? path : Files.createDirectories(path)).toRealPath();
      if (!Files.isWritable(realPath)) {
        throw new AccessDeniedException(path.toString());
      }
      if (!LOCKED_HERE.add(realPath)) {
        throw busy(path);
      }
      try {
        return new OutputFolder(path, realPath, lockedChannel(path));
      } catch (IOException | RuntimeException e) {
        LOCKED_HERE.remove(realPath);
        throw e;
      }
    } catch (IOException e) {
      throw TextFiles.unwritable(path, e);
    }
  }

  /** Where the folder is. */
  public Path path() {
    return path;
  }

  /** The file in {@code trees} for a row's tree or its picture, whatever the graph is called. */
  public Path treeFile(RowKey row, String extension) {
    return trees.path(row, extension);
  }

  @Override
  public void close() {
    try {
      lockFile.close();
    } catch (IOException e) {
      throw TextFiles.unwritable(path, e);
    } finally {
      LOCKED_HERE.remove(realPath);
    }
  }

  /** The rows that an earlier run of this plan finished. Rows in error get another try. */
  List<Row> finishedRows(Plan plan) {
    Path planFile = path.resolve(PlanFile.NAME);
    if (!Files.exists(results())) {
      return List.of();
    }
    if (!Files.exists(planFile)) {
      throw cannotResume("there is no " + PlanFile.NAME + " beside " + ResultsFile.NAME);
    }
    Plan earlier = PlanFile.read(planFile);
    Optional<String> difference = PlanDifference.between(earlier, plan);
    if (difference.isPresent()) {
      throw cannotResume("the saved plan and this one differ: " + difference.get());
    }
    if (!earlier.shard().equals(plan.shard())) {
      throw cannotResume("it holds shard " + earlier.shard() + ", not " + plan.shard());
    }
    Set<RowKey> planned = Set.copyOf(plan.rowKeys());
    return ResultsFile.read(results()).stream()
        .filter(row -> row.status() != Status.ERROR && planned.contains(row.key()))
        .toList();
  }

  /**
   * Replaces what an earlier run left.
   *
   * @param continued whether the rows come from this very folder, whose trees then stay
   */
  void begin(Run run, boolean continued) {
    try {
      if (!continued) {
        // First, so that a kill cannot leave the old rows under the new plan.
        Files.deleteIfExists(results());
        trees.clear();
      }
      for (String report : REPORTS) {
        Files.deleteIfExists(path.resolve(report));
      }
    } catch (IOException e) {
      throw TextFiles.unwritable(path, e);
    }
    PlanFile.write(path.resolve(PlanFile.NAME), run.plan());
    writeSorted(run);
  }

  /** The tree goes first, so that no row is ever without it. */
  void append(Row row, Optional<Tree> tree) {
    tree.ifPresent(found -> trees.write(row.key(), found));
    ResultsFile.append(results(), row);
  }

  void writeSorted(Run run) {
    ResultsFile.write(results(), run.rows());
  }

  private Path results() {
    return path.resolve(ResultsFile.NAME);
  }

  private HoptException cannotResume(String reason) {
    return new HoptException(
        ("Cannot resume in %s, as %s. Repeat the earlier settings, name another hopt.output,"
                + " or leave out hopt.resume to start anew.")
            .formatted(path, reason));
  }

  private static FileChannel lockedChannel(Path folder) throws IOException {
    FileChannel channel =
        FileChannel.open(
            folder.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    boolean locked = false;
    try {
      locked = channel.tryLock() != null;
    } catch (OverlappingFileLockException heldByAnotherCopyOfThisClass) {
      throw busy(folder);
    } finally {
      if (!locked) {
        channel.close();
      }
    }
    if (!locked) {
      throw busy(folder);
    }
    return channel;
  }

  private static HoptException busy(Path folder) {
    return new HoptException(
        "Another run is writing into %s. Wait for it, or name another folder in hopt.output."
            .formatted(folder));
  }
}
