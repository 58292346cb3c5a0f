package io.github.hopt.io.internal.map;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A folder for copies of the input, which is deleted with the files in it. */
public final class TemporaryFolder implements AutoCloseable {
  private @Nullable Path folder;

  /** The folder is made only once a file in it is asked for. */
  public Path resolve(String name) throws IOException {
    folder = folder == null ? Files.createTempDirectory("hopt-map") : folder;
    return folder.resolve(name);
  }

  @Override
  public void close() throws IOException {
    if (folder != null) {
      try (Stream<Path> files = Files.list(folder)) {
        for (Path file : files.toList()) {
          Files.delete(file);
        }
      }
      Files.delete(folder);
    }
  }
}
