package io.github.hopt.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(300)
class SystemZipsIT {
  private static final long MOST_BYTES = 55_000_000;
  private static final String NATIVE_CODE = ".*/(ortools-(linux|darwin|win32)|sqlite-jdbc)-.*";

  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource({
    "linux-x86-64,   linux-x86-64,   Linux/x86_64",
    "linux-aarch64,  linux-aarch64,  Linux/aarch64",
    "macos-x86-64,   darwin-x86-64,  Mac/x86_64",
    "macos-aarch64,  darwin-aarch64, Mac/aarch64",
    "windows-x86-64, win32-x86-64,   Windows/x86_64"
  })
  void eachIsSmallAndLacksOnlyTheOtherSystemsCode(String system, String solvers, String sqlite)
      throws IOException {
    assertThat(Files.size(zip("-" + system))).isLessThanOrEqualTo(MOST_BYTES);
    try (ZipFile own = new ZipFile(zip("-" + system).toFile());
        ZipFile whole = new ZipFile(zip("").toFile())) {
      assertThat(portable(own)).isEqualTo(portable(whole));
      assertThat(own.stream().map(ZipEntry::getName))
          .filteredOn(name -> name.matches(NATIVE_CODE) && name.contains("ortools"))
          .singleElement()
          .asString()
          .contains("/lib/ortools-" + solvers);
      assertThat(inJars(own, "sqlite-jdbc"))
          .containsOnlyOnce("org/sqlite/JDBC.class")
          .anyMatch(name -> name.startsWith("org/sqlite/native/" + sqlite + "/"));
    }
  }

  @Test
  void thisSystemsZipSolvesTreesMapsAndLinearPrograms() throws Exception {
    Call call =
        runFrom(
            thisSystem(),
            """
            $hopt solve */examples/links.csv --root Bern --hops 3
            $hopt solve */examples/town.osm --root-at 52.0,10.0 --output town
            $hopt benchmark --graphs TE20 --hops 3 --output bounds
            """);

    assertThat(call.exitsWith(0).out())
        .containsPattern("3 +959 .* optimal")
        .contains("Solved 4 of 4 rows");
    assertThat(folder.resolve("town/trees")).isDirectoryContaining("glob:**.gpkg");
  }

  @Test
  void anotherSystemsZipSaysWhatToTakeForLinearPrograms() throws Exception {
    Call call = runFrom("windows-x86-64", "$hopt benchmark --graphs TE20 --hops 3");

    assertThat(call.exitsWith(2).err()).contains("take the one for this system");
  }

  private Call runFrom(String system, String script) throws Exception {
    return UnzippedRelease.run(
        folder,
        "unzip -q '%s'; hopt=hopt-%s/bin/hopt\n%s"
            .formatted(zip("-" + system), UnzippedRelease.VERSION, script));
  }

  private static String thisSystem() {
    String name = System.getProperty("os.name");
    assumeTrue(name.equals("Linux") || name.startsWith("Mac"), "needs Linux or macOS");
    return (name.equals("Linux") ? "linux-" : "macos-")
        + (System.getProperty("os.arch").equals("aarch64") ? "aarch64" : "x86-64");
  }

  private static Path zip(String suffix) {
    return Path.of("target/hopt-" + UnzippedRelease.VERSION + suffix + ".zip").toAbsolutePath();
  }

  /** The checksum of each file without native code. */
  private static Map<String, Long> portable(ZipFile zip) {
    return zip.stream()
        .filter(entry -> !entry.getName().matches(NATIVE_CODE))
        .collect(Collectors.toMap(ZipEntry::getName, ZipEntry::getCrc));
  }

  private List<String> inJars(ZipFile zip, String jarName) throws IOException {
    List<String> names = new ArrayList<>();
    for (ZipEntry entry : zip.stream().filter(each -> each.getName().contains(jarName)).toList()) {
      Path copy = folder.resolve("copy.jar");
      Files.copy(zip.getInputStream(entry), copy, StandardCopyOption.REPLACE_EXISTING);
      try (ZipFile jar = new ZipFile(copy.toFile())) {
        jar.stream().map(ZipEntry::getName).forEach(names::add);
      }
    }
    return names;
  }
}
