package io.github.hopt.gis.internal;

import static io.github.hopt.gis.internal.Tools.TOWN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.hopt.io.NetworkReader;
import io.github.hopt.problem.HoptException;
import io.github.hopt.testing.Seeds;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DamagedMapsTest {
  private static final int ROUNDS = Seeds.count(20);
  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "osm", "osm.gz", "osm.bz2", "osm.pbf", "shp", "dbf", "shx", "shp.zip", "gpkg", "kml", "kmz"
      })
  void aTruncatedFileIsRefusedAndAChangedOneNeverCrashes(String extension) throws Exception {
    Path input = write(extension);
    Path damaged = folder.resolve("town." + extension);
    byte[] whole = Files.readAllBytes(damaged);
    for (int tenths : List.of(3, 6, 9)) {
      Files.write(damaged, Arrays.copyOf(whole, whole.length * tenths / 10));
      assertThatThrownBy(() -> NetworkReader.read(input))
          .isInstanceOf(HoptException.class)
          .hasMessageContaining("town.");
    }
    mutate(input, damaged, whole);
  }

  @Test
  void aChangedDefinitionNeverCrashes() throws Exception {
    Path input = write("shp");
    mutate(input, folder.resolve("town.prj"), Files.readAllBytes(folder.resolve("town.prj")));
  }

  private static void mutate(Path input, Path damaged, byte[] whole) throws IOException {
    Random random = new Random(whole.length);
    for (int round = 0; round < ROUNDS; round++) {
      byte[] bytes = whole.clone();
      for (int change = 0; change <= round % 4; change++) {
        bytes[random.nextInt(bytes.length)] =
            round % 2 == 0 ? (byte) random.nextInt() : whole[random.nextInt(whole.length)];
      }
      Files.write(damaged, bytes);
      try {
        assertThat(NetworkReader.read(input).graph().nodeCount()).isPositive();
      } catch (HoptException refused) {
        assertThat(refused.getMessage()).contains("town.").doesNotContain("Exception");
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"osm.pbf, 501", "osm, 8001"})
  void aFileBeyondTheLimitIsRefusedUnread(String extension, long megabytes) throws Exception {
    Path input = write(extension);
    try (java.io.RandomAccessFile sparse = new java.io.RandomAccessFile(input.toFile(), "rw")) {
      sparse.setLength(megabytes << 20);
    }
    assertThatThrownBy(() -> NetworkReader.read(input))
        .hasMessageContaining("limit of " + (megabytes - 1) + " MB");
  }

  private Path write(String extension) throws Exception {
    if (extension.startsWith("osm")) {
      Tools.run(folder, "osmium", "cat", TOWN, "-o", "town." + extension);
      return folder.resolve("town." + extension);
    }
    return Tools.streets(
        folder,
        "town." + extension.replaceAll("dbf|shx", "shp"),
        extension.startsWith("k") ? "EPSG:4326" : "EPSG:25832");
  }
}
