package io.github.hopt.gis.internal;

import io.github.hopt.io.internal.map.Layer;
import io.github.hopt.io.internal.map.LayerRequest;
import io.github.hopt.io.internal.text.InputFile;
import io.github.hopt.io.internal.text.Limits;
import io.github.hopt.io.internal.text.Names;
import io.github.hopt.problem.HoptException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteException;

/** A table of features in a GeoPackage, after OGC 12-128. The file is never written to. */
final class GeoPackageReader {
  // By the envelope's code in the flags of a geometry.
  private static final int[] ENVELOPE_BYTES = {0, 32, 48, 48, 64};
  private static final int EMPTY_FLAG = 0x10;

  private record Table(String geometry, String system) {}

  private GeoPackageReader() {}

  static Layer read(Path path, InputFile file, LayerRequest request) throws IOException {
    // A program that has the file open keeps its last changes in a log. Without one, nothing is
    // locked or made.
    boolean logged = Files.exists(path.resolveSibling(path.getFileName() + "-wal"));
    SQLiteConfig config = new SQLiteConfig();
    config.setReadOnly(true);
    try (Connection database =
            config.createConnection(
                "jdbc:sqlite:" + path.toUri() + (logged ? "" : "?immutable=1"));
        Statement query = database.createStatement()) {
      Map<String, Table> tables = new HashMap<>();
      Map<String, Set<LayerRequest.Content>> contents = new LinkedHashMap<>();
      try (ResultSet found =
          query.executeQuery(
              "SELECT table_name, column_name, geometry_type_name, organization, organization_coordsys_id, definition, c.srs_id"
                  + " FROM gpkg_geometry_columns c LEFT JOIN gpkg_spatial_ref_sys s ON c.srs_id = s.srs_id ORDER BY table_name")) {
        while (found.next()) {
          String code =
              "EPSG".equalsIgnoreCase(found.getString(4)) ? "EPSG:" + found.getInt(5) + " " : "";
          // The systems 0 and -1 stand for an unknown one.
          String system =
              found.getInt(7) > 0 ? code + Objects.requireNonNullElse(found.getString(6), "") : "";
          tables.put(
              String.valueOf(found.getString(1)),
              new Table(String.valueOf(found.getString(2)), system));
          contents.put(
              String.valueOf(found.getString(1)), content(String.valueOf(found.getString(3))));
        }
      }
      Layer layer = new Layer(file, "GeoPackage");
      layer.name = request.choose(file, contents);
      layer.siteLayers = LayerRequest.withSites(contents);
      Table table = Objects.requireNonNull(tables.get(layer.name));
      layer.statedSystem = table.system;
      try (ResultSet rows = query.executeQuery("SELECT * FROM " + quoted(layer.name))) {
        addRows(layer, rows, rows.findColumn(table.geometry));
      }
      return layer;
    } catch (SQLException e) {
      throw failure(e);
    }
  }

  /** SQLite's words, without the driver's around them. */
  static IOException failure(SQLException e) {
    if (!(e instanceof SQLiteException) && e.getCause() != null) {
      throw new HoptException(
          "SQLite, which GeoPackage needs, does not load on this system: "
              + e.getCause().getMessage()
              + ". Use another format.",
          e);
    }
    return new IOException(
        String.valueOf(e.getMessage()).replaceFirst("(?s)^\\[SQLITE.*?\\((.*)\\)$", "$1"), e);
  }

  static String quoted(String name) {
    return '"' + name.replace("\"", "\"\"") + '"';
  }

  private static Set<LayerRequest.Content> content(String type) {
    String name = Names.lowerCase(type);
    if (name.matches(".*(polygon|surface)")) {
      return Set.of(LayerRequest.Content.POLYGONS);
    }
    if (name.matches(".*(string|curve)")) {
      return Set.of(LayerRequest.Content.LINES);
    }
    return name.endsWith("point")
        ? Set.of(LayerRequest.Content.POINTS)
        : EnumSet.allOf(LayerRequest.Content.class);
  }

  private static void addRows(Layer layer, ResultSet rows, int geometry) throws SQLException {
    List<String> names = new ArrayList<>();
    for (int column = 1; column <= rows.getMetaData().getColumnCount(); column++) {
      names.add(rows.getMetaData().getColumnName(column));
    }
    WKBReader wkb = new WKBReader(Layer.SHAPES);
    for (int number = 1; rows.next(); number++) {
      if (number > Limits.MAP_NODES) {
        throw layer.file.error(Limits.exceeded("features", Limits.MAP_NODES));
      }
      Map<String, Object> properties = new LinkedHashMap<>();
      for (int column = 1; column <= names.size(); column++) {
        Object value = column == geometry ? null : rows.getObject(column);
        if (value instanceof String || value instanceof Number) {
          properties.put(names.get(column - 1), value);
        }
      }
      byte[] blob = rows.getBytes(geometry);
      try {
        layer.add(
            number,
            blob == null || (blob[3] & EMPTY_FLAG) != 0
                ? null
                : wkb.read(
                    Arrays.copyOfRange(blob, 8 + ENVELOPE_BYTES[blob[3] >> 1 & 7], blob.length)),
            properties);
      } catch (ParseException
          | IllegalArgumentException
          | IndexOutOfBoundsException
          | StackOverflowError e) {
        throw layer.file.error(
            number,
            "The geometry is damaged, or it has curves. Export the layer with straight segments, as with 'ogr2ogr -nlt CONVERT_TO_LINEAR'.");
      }
    }
  }
}
