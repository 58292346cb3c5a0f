package io.github.hopt.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** The third-party files that the property {@code hopt.testData} points at. */
public final class ReferenceData {
  private ReferenceData() {}

  /** A file or folder of the reference data. Skips the test where the data is absent. */
  public static Path path(String relative) {
    String setting = System.getProperty("hopt.testData", "");
    Path folder = Path.of(System.getProperty("hopt.startFolder", "")).resolve(setting);
    assumeTrue(
        !setting.isBlank() && Files.isDirectory(folder),
        "needs third-party reference data: pass -Dhopt.testData=FOLDER");
    return folder.resolve(relative);
  }
}
