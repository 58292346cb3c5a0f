package io.github.hopt.io.internal.format.tables;

import io.github.hopt.io.internal.columns.Columns;
import io.github.hopt.io.internal.columns.LineColumns;
import io.github.hopt.io.internal.map.Polyline;
import io.github.hopt.io.internal.network.DrawnLine;
import io.github.hopt.io.internal.network.NamedNetwork;
import io.github.hopt.io.internal.network.NodeRows;
import io.github.hopt.io.internal.schema.PointNames;
import io.github.hopt.io.internal.schema.Proposal;
import io.github.hopt.io.internal.schema.Schema;
import io.github.hopt.io.internal.table.TableRow;
import io.github.hopt.io.internal.text.InputFile;
import io.github.hopt.io.internal.text.Limits;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Metric;
import io.github.hopt.problem.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Reads a table as a schema says. */
public final class TableReader {
  private TableReader() {}

  public static NamedNetwork read(Proposal proposal) {
    try {
      return read(proposal.schema());
    } catch (HoptException e) {
      throw InputFile.advised(e, proposal.advice());
    }
  }

  private static NamedNetwork read(Schema schema) {
    if (schema instanceof Schema.Links links) {
      NamedNetwork network = new NamedNetwork(links.columns().file(), "a table of links");
      links.numbered().forEach(network::node);
      LinkReader.add(network, links);
      NodeSpellings.reconcile(network, links.columns().choices());
      return network;
    }
    if (schema instanceof Schema.Lines lines) {
      return lines(lines);
    }
    if (schema instanceof Schema.Points points) {
      return points(points, "a table of points");
    }
    return schema instanceof Schema.Matrix matrix
        ? CostTableReader.square(matrix)
        : CostTableReader.rectangle(((Schema.Rectangle) schema).columns());
  }

  private static NamedNetwork lines(Schema.Lines schema) {
    NamedNetwork network = new NamedNetwork(schema.columns().file(), "a table of lines");
    LineColumns geometry = schema.geometry();
    network.inDegrees(geometry.areDegrees());

    List<Point> starts = new ArrayList<>();
    for (TableRow row : schema.columns().read(schema.values().numeric())) {
      List<List<Point>> parts = geometry.read(row, network.isInDegrees());
      starts.add(parts.get(0).get(0));
      schema
          .values()
          .read(row)
          .ifPresent(
              values ->
                  network.lines.add(
                      new DrawnLine(parts.stream().map(Polyline::new).toList(), values)));
    }
    geometry.ends().stream().limit(1).forEach(start -> start.mentionIfLikeDegrees(starts));
    LinkReader.finish(network, geometry.describe(), schema.values());

    return network;
  }

  /** Every two of the points are joined. */
  public static NamedNetwork points(Schema.Points schema, String format) {
    NamedNetwork network = new NamedNetwork(schema.columns().file(), format);
    List<Point> points = addSites(network, schema);
    network.joinAll(schema.positions().areDegrees() ? Metric.GREAT_CIRCLE : Metric.PLANE);
    if (schema.columns().isNamed() && !schema.columns().areAttributes()) {
      schema.positions().mentionIfLikeDegrees(points);
    }
    return network;
  }

  /** Makes the points the first nodes of a network, and returns where they lie. */
  private static List<Point> addSites(NamedNetwork network, Schema.Points schema) {
    Columns columns = schema.columns();
    List<TableRow> rows = new ArrayList<>();
    for (TableRow row : columns.read(schema.positions().both())) {
      if (rows.size() == Limits.NODES) {
        throw columns.error(row, Limits.exceeded("points", Limits.NODES));
      }
      rows.add(row);
    }
    PointNames names = PointNames.of(columns, rows, schema.name());
    List<Point> points = rows.stream().map(schema.positions()::read).toList();
    for (int point = 0; point < points.size(); point++) {
      network.position(network.node(names.names().get(point)), points.get(point));
      network.label(point, names.labels().get(point));
    }
    network.ownRows(new NodeRows(columns, names.column(), row -> row));
    Stream<String> name =
        schema.name().stream().mapToObj(column -> "name " + columns.heading(column));
    network.served(
        "Points", Stream.concat(name, Stream.of(schema.positions().describe())).toList());
    return points;
  }
}
