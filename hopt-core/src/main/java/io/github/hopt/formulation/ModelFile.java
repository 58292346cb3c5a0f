package io.github.hopt.formulation;

import io.github.hopt.linear.LinearModel;
import io.github.hopt.linear.ModelFormat;
import io.github.hopt.problem.HoptException;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import java.util.UUID;

/** The file that a model is exported to, in the format that its extension names. */
record ModelFile(Path path, ModelFormat format) {
  static ModelFile of(Path path) {
    for (ModelFormat format : ModelFormat.values()) {
      if (path.toString().toUpperCase(Locale.ROOT).endsWith("." + format)) {
        return new ModelFile(path, format);
      }
    }
    throw new HoptException(path + " names no model format. End the name in .lp or .mps.");
  }

  /** Replaces the file all at once, and creates its folder. */
  void write(LinearModel model) throws IOException {
    Path folder = path.toAbsolutePath().resolveSibling("");
    // Older JDKs refuse to create a folder that exists as a symbolic link.
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Path draft = folder.resolve("." + UUID.randomUUID() + ".tmp");
    try {
      try (Writer out = Files.newBufferedWriter(draft)) {
        format.write(model, out);
      }
      Files.move(draft, path, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
