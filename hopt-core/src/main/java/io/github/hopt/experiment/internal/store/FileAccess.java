package io.github.hopt.experiment.internal.store;

import io.github.hopt.internal.output.AtomicFile;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Message;
import io.github.hopt.problem.Remedy;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Writes files, and words the failures of reading and writing them. */
public final class FileAccess {

  private FileAccess() {}

  /** Replaces the file all at once. */
  public static void write(Path file, AtomicFile.Content content) {
    try {
      AtomicFile.write(file, content);
    } catch (IOException e) {
      throw unwritable(file, e);
    }
  }

  public static HoptException unwritable(Path path, IOException cause) {
    return new HoptException(
        Message.of(
            "Cannot write %s: %s. Mend that, or name another folder in %s.",
            path, reason(cause), Remedy.of("output")),
        cause);
  }

  public static String reason(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "access is denied";
    }
    if (failure instanceof NoSuchFileException) {
      return "there is no such file or folder";
    }
    if (failure instanceof FileAlreadyExistsException inTheWay) {
      return "the file " + inTheWay.getFile() + " is in the way";
    }
    if (failure instanceof FileSystemException refusal && refusal.getReason() != null) {
      return refusal.getReason();
    }
    return String.valueOf(failure.getMessage());
  }
}
