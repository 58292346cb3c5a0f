package io.github.hopt.io.internal.streets;

import io.github.hopt.Hopt;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A small GeoJSON file, which is written a feature at a time. */
final class MadeUpMap {
  private final List<String> features = new ArrayList<>();
  private final String system;

  private MadeUpMap(String system) {
    this.system = system;
  }

  /** In a plane that this module alone does not know. Its unit is taken for a metre. */
  static MadeUpMap plane() {
    return new MadeUpMap("\"crs\":{\"type\":\"name\",\"properties\":{\"name\":\"EPSG:2056\"}},");
  }

  static MadeUpMap globe() {
    return new MadeUpMap("");
  }

  /** The vertices are given as "0 0, 1 0", and the properties with single quotes. */
  MadeUpMap line(String vertices, String properties) {
    return add(
        "LineString", "[[" + vertices.replace(", ", "],[").replace(' ', ',') + "]]", properties);
  }

  MadeUpMap line(String vertices) {
    return line(vertices, "");
  }

  MadeUpMap site(String name, double x, double y) {
    return add("Point", "[" + x + "," + y + "]", "'name':'" + name + "'");
  }

  MadeUpMap add(String type, String coordinates, String properties) {
    features.add(
        "{'type':'Feature','properties':{%s},'geometry':{'type':'%s','coordinates':%s}}"
            .formatted(properties, type, coordinates)
            .replace('\'', '"'));
    return this;
  }

  Path write(Path folder) {
    try {
      return Files.writeString(
          Files.createTempFile(folder, "map", ".geojson"),
          "{\"type\":\"FeatureCollection\","
              + system
              + "\"features\":[\n"
              + String.join(",\n", features)
              + "]}");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Hopt read(Path folder) {
    return Hopt.read(write(folder));
  }

  static double cost(Hopt hopt) {
    return hopt.solve().tree().orElseThrow().cost();
  }
}
