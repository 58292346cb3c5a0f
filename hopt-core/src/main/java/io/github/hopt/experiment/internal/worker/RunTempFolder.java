package io.github.hopt.experiment.internal.worker;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.List;

/**
 * A run's temporary folder: its instances, and the native libraries that workers unpack. The run
 * deletes it; if the run is killed, its worker does; if both are, the next run does.
 */
public final class RunTempFolder implements AutoCloseable {
  private static final String PREFIX = "hopt-run-";
  private static final String LOCK = "lock";

  private final Path path;
  private final FileChannel lockFile;

  private RunTempFolder(Path path, FileChannel lockFile) {
    this.path = path;
    this.lockFile = lockFile;
  }

  public static RunTempFolder createIn(Path tempFolder) throws IOException {
    ProcessHandle self = ProcessHandle.current();
    String ownPrefix =
        PREFIX
            + self.pid()
            + "-"
            + self.info().startInstant().orElse(Instant.EPOCH).toEpochMilli()
            + "-";
    Path path = Files.createTempDirectory(tempFolder, ownPrefix).toAbsolutePath();
    FileChannel lockFile =
        FileChannel.open(path.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    try {
      lockFile.lock();
      // Only now may others take a free lock to mean that the owner has died.
      lockFile.write(ByteBuffer.allocate(1));
      deleteAbandoned(tempFolder, ownPrefix);
    } catch (IOException noLocksOrNoListing) {
      // The run can do without that cleaning.
    }
    return new RunTempFolder(path, lockFile);
  }

  public Path path() {
    return path;
  }

  @Override
  public void close() throws IOException {
    lockFile.close();
    delete(path);
  }

  /** Deletes what it can. The lock goes last, so that the next run finds what is left. */
  static void delete(Path folder) {
    File lock = folder.resolve(LOCK).toFile();
    boolean emptied = true;
    for (File child : children(folder.toFile())) {
      emptied &= child.equals(lock) || deleteAll(child);
    }
    if (emptied) {
      deleteAll(folder.toFile());
    }
  }

  /** Others may be deleting the same files, so one that has vanished is no failure. */
  private static boolean deleteAll(File file) {
    children(file).forEach(RunTempFolder::deleteAll);
    return file.delete() || !file.exists();
  }

  private static List<File> children(File folder) {
    File[] children = Files.isSymbolicLink(folder.toPath()) ? null : folder.listFiles();
    return children == null ? List.of() : List.of(children);
  }

  private static void deleteAbandoned(Path tempFolder, String ownPrefix) throws IOException {
    try (DirectoryStream<Path> folders = Files.newDirectoryStream(tempFolder, PREFIX + "*")) {
      for (Path folder : folders) {
        // To test a lock of this very process would release it.
        if (!folder.getFileName().toString().startsWith(ownPrefix) && isAbandoned(folder)) {
          delete(folder);
        }
      }
    }
  }

  private static boolean isAbandoned(Path folder) {
    try (FileChannel lock = FileChannel.open(folder.resolve(LOCK), StandardOpenOption.WRITE)) {
      return Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)
          && lock.size() > 0
          && lock.tryLock() != null;
    } catch (IOException anotherUsersOrGone) {
      return false;
    }
  }
}
