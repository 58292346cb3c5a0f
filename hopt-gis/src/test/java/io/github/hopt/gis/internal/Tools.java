package io.github.hopt.gis.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.hopt.Hopt;
import io.github.hopt.testing.Programs;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** GDAL and osmium, which write the files that these tests read. */
final class Tools {
  static final Path TOWN = Path.of("../docs/examples/town.osm").toAbsolutePath();

  private Tools() {}

  /** Returns what the program prints. */
  static String run(Path folder, String program, Object... arguments) throws Exception {
    Path errors = Files.createTempFile(folder, "errors", ".log");
    Process process =
        new ProcessBuilder(
                Stream.concat(Stream.of(Programs.onPath(program)), Stream.of(arguments))
                    .map(Object::toString)
                    .toList())
            .directory(folder.toFile())
            .redirectError(errors.toFile())
            .start();
    String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    int exitCode = process.waitFor();
    assertThat(exitCode).as(Files.readString(errors)).isZero();
    return out;
  }

  static Path convert(Path folder, String name, Object... arguments) throws Exception {
    run(folder, "ogr2ogr", Stream.concat(Stream.of(name), Stream.of(arguments)).toArray());
    return folder.resolve(name);
  }

  static Path streets(Path folder, String name, String system) throws Exception {
    return convert(
        folder,
        name,
        TOWN,
        "-t_srs",
        system,
        "-nln",
        "streets",
        "-sql",
        "SELECT name, highway FROM lines WHERE highway <> 'motorway'");
  }

  static Path buildings(Path folder, String name, String system) throws Exception {
    return convert(
        folder,
        name,
        TOWN,
        "-t_srs",
        system,
        "-nln",
        "buildings",
        "-sql",
        "SELECT building FROM multipolygons WHERE building IS NOT NULL");
  }

  static double metres(Hopt map) {
    return map.unit("m").solve().tree().orElseThrow().cost();
  }
}
