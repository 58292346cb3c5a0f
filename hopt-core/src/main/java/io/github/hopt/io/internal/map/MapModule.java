package io.github.hopt.io.internal.map;

import io.github.hopt.io.internal.text.InputFile;
import io.github.hopt.problem.internal.geometry.Feature;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;

/** What the module hopt-gis adds. It is found through {@link ServiceLoader}. */
public interface MapModule {
  /** Tells a library's user what to add. */
  String ADD = "Add the module io.github.hopt:hopt-gis to the dependencies.";

  static Optional<MapModule> find() {
    return ServiceLoader.load(MapModule.class, MapModule.class.getClassLoader()).findFirst();
  }

  /** Reads a regular file, which messages call by the label. */
  Layer read(MapFormat format, Path path, String label, LayerRequest request);

  /**
   * The system with this code, such as "EPSG:25832", or with this definition as well-known text.
   */
  Optional<CoordinateSystem> system(String stated, InputFile file);

  /** Writes layers of these features, whose coordinates are those of the system. */
  void writeGeoPackage(
      OutputStream out, CoordinateSystem system, List<Feature> links, List<Feature> nodes)
      throws IOException;
}
