package io.github.hopt.experiment;

import io.github.hopt.experiment.internal.store.FileAccess;
import io.github.hopt.experiment.internal.store.TreeFiles;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Message;
import io.github.hopt.problem.Remedy;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The folder that a run writes into. While this object is open, no other run can have it. */
@Deprecated
public final class OutputFolder implements AutoCloseable {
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
      throw FileAccess.unwritable(path, e);
    }
  }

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
      throw FileAccess.unwritable(path, e);
    } finally {
      LOCKED_HERE.remove(realPath);
    }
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
        Message.of(
            "Another run is writing into %s. Wait for it, or name another folder in %s.",
            folder, Remedy.of("output")));
  }
}
