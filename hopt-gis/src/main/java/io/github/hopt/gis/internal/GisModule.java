package io.github.hopt.gis.internal;

import io.github.hopt.io.internal.map.CoordinateSystem;
import io.github.hopt.io.internal.map.Layer;
import io.github.hopt.io.internal.map.LayerRequest;
import io.github.hopt.io.internal.map.MapFormat;
import io.github.hopt.io.internal.map.MapModule;
import io.github.hopt.io.internal.map.TemporaryFolder;
import io.github.hopt.io.internal.text.InputFile;
import io.github.hopt.io.internal.text.Limits;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.internal.geometry.Feature;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.BufferUnderflowException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The way into this module. */
public final class GisModule implements MapModule {
  @Override
  public Layer read(MapFormat format, Path path, String label, LayerRequest request) {
    InputFile file =
        new InputFile(
            label,
            switch (format) {
              case KML, KMZ -> "line";
              case OSM_XML, OSM_PBF -> "";
              case SHAPEFILE, ZIPPED_SHAPEFILE, GEOPACKAGE -> "feature";
            });
    try (MapSource source =
        new MapSource(
            path,
            file,
            format == MapFormat.OSM_PBF ? Limits.PBF_MEGABYTES : Limits.MAP_MEGABYTES)) {
      return switch (format) {
        case OSM_XML ->
            OsmXmlReader.read(source, new InputFile(label), new OsmElements(file, request));
        case OSM_PBF -> OsmPbfReader.read(source, new OsmElements(file, request));
        case SHAPEFILE -> ShapefileReader.read(path, file);
        case ZIPPED_SHAPEFILE -> ShapefileReader.readZipped(source, file, request);
        case GEOPACKAGE -> GeoPackageReader.read(source.plainFile(), file, request);
        case KML, KMZ -> KmlReader.read(source, format == MapFormat.KMZ, file, request);
      };
    } catch (AccessDeniedException e) {
      throw new HoptException(e.getFile() + " may not be read. Check its permissions.", e);
    } catch (IOException
        | IndexOutOfBoundsException
        | BufferUnderflowException
        | IllegalArgumentException e) {
      // Offsets and counts in a damaged file point anywhere.
      String reason =
          e instanceof IOException && !(e instanceof EOFException) && e.getMessage() != null
              ? " (" + e.getMessage() + ")"
              : "";
      throw new HoptException(
          file.error("The file is damaged or truncated%s. Get it or export it again.", reason)
              .message(),
          e);
    }
  }

  @Override
  public Optional<CoordinateSystem> system(String stated, InputFile file) {
    return Projections.find(stated, file);
  }

  @Override
  public void writeGeoPackage(
      OutputStream out, CoordinateSystem system, List<Feature> links, List<Feature> nodes)
      throws IOException {
    // SQLite needs a file of its own.
    try (TemporaryFolder folder = new TemporaryFolder()) {
      GeoPackageWriter.write(folder.resolve("tree"), system, links, nodes);
      Files.copy(folder.resolve("tree"), out);
    }
  }
}
