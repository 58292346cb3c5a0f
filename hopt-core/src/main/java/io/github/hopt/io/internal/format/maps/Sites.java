package io.github.hopt.io.internal.format.maps;

import io.github.hopt.io.internal.columns.ColumnChoices;
import io.github.hopt.io.internal.columns.Columns;
import io.github.hopt.io.internal.columns.PositionColumns;
import io.github.hopt.io.internal.map.CoordinateSystem;
import io.github.hopt.io.internal.map.Ground;
import io.github.hopt.io.internal.map.Layer;
import io.github.hopt.io.internal.schema.PointDetector;
import io.github.hopt.io.internal.schema.Schema;
import io.github.hopt.io.internal.schema.SchemaResolver;
import io.github.hopt.io.internal.table.AttributeTable;
import io.github.hopt.io.internal.table.CellTable;
import io.github.hopt.io.internal.table.Coordinates;
import io.github.hopt.io.internal.table.TableRow;
import io.github.hopt.io.internal.text.Limits;
import io.github.hopt.io.internal.text.Names;
import io.github.hopt.io.internal.text.Numbers;
import io.github.hopt.problem.Point;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The points of a layer or a table, with a row of attributes each.
 *
 * @param properties by point, as they are written out again
 */
public record Sites(Schema.Points schema, Ground ground, IntFunction<Map<String, ?>> properties) {
  // What the reader of OpenStreetMap adds to a building's tags.
  private static final String ID = "osm_id";
  private static final String LABEL = "osm_label";

  /** The points and polygons of a layer that is read for nothing else. */
  public static Sites of(Layer layer, ColumnChoices choices) {
    if (layer.sites.isEmpty()) {
      throw layer.file.error(
          "The %s holds no %s, and so no sites and no table of nodes. Give points, polygons or a table.",
          layer.name.isEmpty() ? "file" : "layer " + Names.quote(layer.name),
          layer.isTagged ? "buildings" : "points");
    }
    layer.mentionMissingGeometries();
    layer.lines.clear();
    return of(layer, LayerGround.locate(layer, choices), choices, List.of());
  }

  /** Of tags, it has those that the choices name, and these others. */
  static Sites of(Layer layer, Ground ground, ColumnChoices given, List<String> tags) {
    ColumnChoices choices = layer.isTagged ? given.orElse("key=" + ID + ",name=" + LABEL) : given;
    String across = ground.degrees() ? "longitude" : "x";
    String up = ground.degrees() ? "latitude" : "y";
    AttributeTable table = new AttributeTable(layer.file, across, up);
    List<String> named = Stream.concat(choices.headings().stream(), tags.stream()).toList();
    List<Layer.Site> sites = List.copyOf(layer.sites);
    for (Layer.Site site : sites) {
      Map<String, String> row = layer.cells(site.properties(), named);
      row.keySet().removeIf(name -> name.equalsIgnoreCase(across) || name.equalsIgnoreCase(up));
      table.add(
          site.line(),
          List.of(Numbers.plain(site.place().x()), Numbers.plain(site.place().y())),
          row);
      if (layer.isTagged) {
        site.properties().remove(LABEL);
      }
    }
    Columns columns = Columns.of(table.table(), choices);
    PositionColumns positions =
        (choices.namesPlane() || choices.namesGlobe()) && layer.lines.isEmpty()
            ? PositionColumns.find(columns).orElseThrow()
            : PositionColumns.at(columns, 0, 1, ground.degrees());
    return new Sites(
        layer.lines.isEmpty()
            ? PointDetector.at(columns, positions)
            : new Schema.Points(
                columns, positions, PointDetector.nameColumn(columns, positions.both())),
        ground,
        site -> sites.get(site).properties());
  }

  /** The rows of a table with coordinates. */
  public static Sites of(CellTable table, ColumnChoices choices) {
    if (!(SchemaResolver.resolve(Columns.of(table, choices.expectingPoints())).schema()
        instanceof Schema.Points points)) {
      throw table
          .file()
          .error(
              "This is no table of points. Head their coordinates 'lat' and 'lon', or 'x' and 'y'.");
    }
    List<TableRow> rows = points.columns().rows().toList();
    return new Sites(
        points,
        new Ground(points.positions().areDegrees(), Optional.empty(), Optional.empty()),
        site -> {
          Map<String, String> cells = new LinkedHashMap<>();
          TableRow header = points.columns().headings();
          IntStream.range(0, header.width())
              .filter(
                  column ->
                      !header.cell(column).isEmpty() && !rows.get(site).cell(column).isEmpty())
              .forEach(column -> cells.put(header.cell(column), rows.get(site).cell(column)));
          return cells;
        });
  }

  public Columns columns() {
    return schema.columns();
  }

  List<TableRow> rows() {
    List<TableRow> rows = new ArrayList<>();
    for (TableRow row : columns().read(schema.positions().both())) {
      if (rows.size() == Limits.MAP_NODES) {
        throw columns().error(row, Limits.exceeded("points", Limits.MAP_NODES));
      }
      rows.add(row);
    }
    return rows;
  }

  /** Where the rows lie, in the coordinates of a network. */
  List<Point> places(List<TableRow> rows, Ground target) {
    if (target.system().isEmpty() && ground.system().isPresent()) {
      columns()
          .file()
          .warn(
              "These points are in %s, but the network has no known system. Their coordinates are taken as they are.",
              ground.system().get().name());
    }
    return rows.stream()
        .map(
            row -> {
              Point place = target.from(ground, schema.positions().read(row));
              if (!Coordinates.isFinite(place)
                  || (target.degrees() && !Coordinates.fitGlobe(place))
                  || (target.system().isPresent()
                      && !Coordinates.isFinite(target.toWgs84(place)))) {
                throw columns()
                    .error(
                        row,
                        "This point lies outside of the network's coordinate system, %s. Correct it, or save the points in a format that names their system.",
                        target.system().map(CoordinateSystem::name).orElse("a plane"));
              }
              return place;
            })
        .toList();
  }
}
