package io.github.hopt.gis.internal;

import io.github.hopt.io.internal.map.CoordinateSystem;
import io.github.hopt.io.internal.map.Layer;
import io.github.hopt.io.internal.text.Names;
import io.github.hopt.problem.Point;
import io.github.hopt.problem.internal.geometry.Feature;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.io.WKBWriter;
import org.sqlite.SQLiteConfig;

/** Writes a GeoPackage of version 1.2 with the layers "links" and "nodes". */
final class GeoPackageWriter {
  private static final int OWN_SYSTEM = 100_000;

  // SQLite's limit is 2,000.
  private static final int MOST_COLUMNS = 1_900;

  private static final String TABLES =
      """
      PRAGMA application_id = 0x47504B47;
      PRAGMA user_version = 10200;
      CREATE TABLE gpkg_spatial_ref_sys (srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY,
        organization TEXT NOT NULL, organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT NULL, description TEXT);
      CREATE TABLE gpkg_contents (table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL, identifier TEXT UNIQUE,
        description TEXT DEFAULT '', last_change DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),
        min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE, srs_id INTEGER REFERENCES gpkg_spatial_ref_sys(srs_id));
      CREATE TABLE gpkg_geometry_columns (table_name TEXT NOT NULL UNIQUE REFERENCES gpkg_contents(table_name),
        column_name TEXT NOT NULL, geometry_type_name TEXT NOT NULL,
        srs_id INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys(srs_id), z TINYINT NOT NULL, m TINYINT NOT NULL,
        PRIMARY KEY (table_name, column_name));
      INSERT INTO gpkg_spatial_ref_sys VALUES ('Undefined Cartesian SRS', -1, 'NONE', -1, 'undefined', NULL),
        ('Undefined geographic SRS', 0, 'NONE', 0, 'undefined', NULL);
      """;

  private final Connection database;
  private final int systemId;

  private GeoPackageWriter(Connection database, int systemId) {
    this.database = database;
    this.systemId = systemId;
  }

  static void write(Path path, CoordinateSystem system, List<Feature> links, List<Feature> nodes)
      throws IOException {
    SQLiteConfig config = new SQLiteConfig();
    // The file is copied to its place only once it is whole.
    config.setSynchronous(SQLiteConfig.SynchronousMode.OFF);
    config.setJournalMode(SQLiteConfig.JournalMode.OFF);
    try (Connection database = config.createConnection("jdbc:sqlite:" + path.toUri());
        Statement statement = database.createStatement()) {
      database.setAutoCommit(false);
      statement.executeUpdate(TABLES);
      GeoPackageWriter writer = new GeoPackageWriter(database, id(system));
      writer.addSystem(CoordinateSystem.WGS84);
      writer.addSystem(system);
      writer.addLayer(
          "links",
          links.stream().anyMatch(link -> link.parts().size() > 1)
              ? "MULTILINESTRING"
              : "LINESTRING",
          links);
      writer.addLayer("nodes", "POINT", nodes);
      database.commit();
    } catch (SQLException e) {
      throw GeoPackageReader.failure(e);
    }
  }

  private static int id(CoordinateSystem system) {
    return system.epsg() > 0 ? system.epsg() : OWN_SYSTEM;
  }

  private void addSystem(CoordinateSystem system) throws SQLException, IOException {
    insert(
        "OR IGNORE INTO gpkg_spatial_ref_sys VALUES (?, ?, ?, ?, ?, NULL)",
        system.name(),
        id(system),
        system.epsg() > 0 ? "EPSG" : "NONE",
        id(system),
        system.definition().isEmpty()
            ? Projections.wellKnownText(system.epsg()).orElse("undefined")
            : system.definition());
  }

  private void addLayer(String name, String type, List<Feature> features) throws SQLException {
    Map<String, String> columns = columns(features);
    try (Statement statement = database.createStatement()) {
      statement.executeUpdate(
          "CREATE TABLE %s (fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, geom %s%s)"
              .formatted(
                  name,
                  type,
                  columns.values().stream()
                      .map(column -> ", " + column)
                      .collect(Collectors.joining())));
    }
    Envelope extent = new Envelope();
    try (PreparedStatement row =
        database.prepareStatement(
            "INSERT INTO " + name + " VALUES (NULL, ?" + ", ?".repeat(columns.size()) + ")")) {
      for (Feature feature : features) {
        feature
            .parts()
            .forEach(part -> part.forEach(point -> extent.expandToInclude(point.x(), point.y())));
        row.setBytes(1, feature.parts().isEmpty() ? null : blob(feature.parts(), type));
        int index = 2;
        for (String property : columns.keySet()) {
          row.setObject(index++, feature.properties().get(property));
        }
        row.executeUpdate();
      }
    }
    insert(
        "INTO gpkg_contents (table_name, data_type, identifier, srs_id) VALUES (?, 'features', ?, ?)",
        name,
        name,
        systemId);
    if (!extent.isNull()) {
      insert(
          "OR REPLACE INTO gpkg_contents (table_name, data_type, identifier, srs_id, min_x, min_y, max_x, max_y) VALUES (?, 'features', ?, ?, ?, ?, ?, ?)",
          name,
          name,
          systemId,
          extent.getMinX(),
          extent.getMinY(),
          extent.getMaxX(),
          extent.getMaxY());
    }
    insert("INTO gpkg_geometry_columns VALUES (?, 'geom', ?, ?, 0, 0)", name, type, systemId);
  }

  /**
   * The definition of each property's column. Names that differ only in letter case are the same to
   * SQLite.
   */
  private static Map<String, String> columns(List<Feature> features) {
    Map<String, String> types = new LinkedHashMap<>();
    for (Feature feature : features) {
      feature
          .properties()
          .forEach((name, value) -> types.merge(name, type(value), GeoPackageWriter::wider));
    }
    Set<String> taken = new HashSet<>(Set.of("fid", "geom"));
    Map<String, String> columns = new LinkedHashMap<>();
    for (Map.Entry<String, String> each : types.entrySet().stream().limit(MOST_COLUMNS).toList()) {
      String name = each.getKey().replace('\0', ' ');
      while (!taken.add(Names.lowerCase(name))) {
        name = "input_" + name;
      }
      columns.put(
          each.getKey(),
          GeoPackageReader.quoted(name)
              + " "
              + (each.getValue().isEmpty() ? "TEXT" : each.getValue()));
    }
    return columns;
  }

  private static String type(@Nullable Object value) {
    if (value instanceof Number) {
      return value instanceof Double ? "REAL" : "INTEGER";
    }
    return value == null ? "" : value instanceof Boolean ? "BOOLEAN" : "TEXT";
  }

  private static String wider(String first, String second) {
    List<String> order = List.of("", "BOOLEAN", "INTEGER", "REAL", "TEXT");
    return order.indexOf(first) > order.indexOf(second) ? first : second;
  }

  private byte[] blob(List<List<Point>> parts, String type) {
    List<List<Coordinate>> vertices =
        parts.stream()
            .map(part -> part.stream().map(at -> new Coordinate(at.x(), at.y())).toList())
            .toList();
    byte[] wkb =
        new WKBWriter()
            .write(
                switch (type) {
                  case "POINT" -> Layer.SHAPES.createPoint(vertices.get(0).get(0));
                  case "LINESTRING" -> Layer.line(vertices.get(0));
                  default ->
                      Layer.SHAPES.createMultiLineString(
                          vertices.stream().map(Layer::line).toArray(LineString[]::new));
                });
    // Version 0, and flags for big-endian numbers without an envelope.
    return ByteBuffer.allocate(8 + wkb.length)
        .put(new byte[] {'G', 'P', 0, 0})
        .putInt(systemId)
        .put(wkb)
        .array();
  }

  private void insert(String rest, Object... values) throws SQLException {
    try (PreparedStatement statement = database.prepareStatement("INSERT " + rest)) {
      for (int index = 0; index < values.length; index++) {
        statement.setObject(index + 1, values[index]);
      }
      statement.executeUpdate();
    }
  }
}
