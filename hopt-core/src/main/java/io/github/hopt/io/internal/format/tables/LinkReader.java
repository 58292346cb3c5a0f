package io.github.hopt.io.internal.format.tables;

import io.github.hopt.io.internal.columns.Columns;
import io.github.hopt.io.internal.columns.LineColumns;
import io.github.hopt.io.internal.columns.LinkColumns;
import io.github.hopt.io.internal.columns.LinkEnds;
import io.github.hopt.io.internal.columns.LinkValues;
import io.github.hopt.io.internal.columns.Role;
import io.github.hopt.io.internal.columns.SkippedRows;
import io.github.hopt.io.internal.network.NamedNetwork;
import io.github.hopt.io.internal.schema.Schema;
import io.github.hopt.io.internal.table.Placeholders;
import io.github.hopt.io.internal.table.TableRow;
import io.github.hopt.problem.Message;
import io.github.hopt.problem.Point;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads rows with one link each, in a table or among a graph format's attributes. */
public final class LinkReader {
  private final NamedNetwork network;
  private final Schema.Links schema;
  private final Columns columns;
  private final Optional<LineColumns> geometry;
  // Whether the links say where the nodes lie, since nothing else has.
  private final boolean locates;
  private final SkippedRows withPlaceholder = new SkippedRows();
  private final SkippedRows withOneEnd = new SkippedRows();
  private final Map<String, TableRow> halfEmpty = new LinkedHashMap<>();

  private LinkReader(NamedNetwork network, Schema.Links schema) {
    this.network = network;
    this.schema = schema;
    this.columns = schema.columns();
    this.geometry = LineColumns.find(columns);
    this.locates = !network.isLocated();
  }

  public static void add(NamedNetwork network, Schema.Links schema) {
    new LinkReader(network, schema).addAll();
  }

  /**
   * Tells the network the unit of the costs, and which columns served besides those of the ends.
   */
  public static void finish(NamedNetwork network, List<String> ends, LinkColumns values) {
    network.unit(values.finish());
    network.costHeading(values.costHeading());
    network.readsRoles(values.roles());
    network.served("Links", Stream.concat(ends.stream(), values.describe().stream()).toList());
  }

  private void addAll() {
    LinkEnds ends = schema.ends();
    if (ends.from() == ends.to()) {
      throw columns.error(
          "Both ends of a link are in %s. Name two columns, as in %s",
          columns.heading(ends.from()), LinkEnds.at(0).offer(columns));
    }
    geometry.filter(found -> locates).ifPresent(found -> network.inDegrees(found.areDegrees()));
    columns.read(schema.values().numeric()).forEach(this::add);
    // A note below the table has the shape of a root without a parent, but names no node.
    halfEmpty.keySet().removeIf(name -> network.find(name).isPresent());
    halfEmpty.values().forEach(row -> ends.both().forEach(end -> columns.name(row, end)));
    withOneEnd.mention(columns, "has only one node", Message.NONE);
    Message asName =
        Message.of(
            " If that is a node's name, give %s", columns.choices().offer("missing=nothing"));
    withPlaceholder.mention(
        columns,
        "has a placeholder for a node",
        columns.choices().has("missing") ? Message.NONE : asName);
    boolean fixedEnds = columns.areAttributes() && !columns.choices().has(Role.FROM);
    List<String> named =
        List.of("from " + columns.heading(ends.from()), "to " + columns.heading(ends.to()));
    finish(network, fixedEnds ? List.of() : named, schema.values());
  }

  private void add(TableRow row) {
    String from = row.cell(schema.ends().from());
    String to = row.cell(schema.ends().to());
    // Below numbered nodes, their sums would pass for two more.
    if (Math.min(schema.ends().from(), schema.ends().to()) > 0
        && Placeholders.isTotal(row.cell(0))
        && row.isNumber(schema.ends().from())
        && columns.holdsNumbers(0)) {
      throw columns.error(row, "%s looks like a row of totals. Remove it.", row.quoted());
    }
    if (from.isEmpty() != to.isEmpty() && schema.values().isFree(row) && !columns.areAttributes()) {
      halfEmpty.putIfAbsent(from + to, row);
      withOneEnd.add(row);
    } else if (isPlaceholder(from, row) || isPlaceholder(to, row)) {
      Stream.of(from, to)
          .filter(name -> !name.isEmpty() && !isPlaceholder(name, row))
          .forEach(network::node);
      withPlaceholder.add(row);
    } else {
      addLink(row);
    }
  }

  private void addLink(TableRow row) {
    int first = network.node(columns.name(row, schema.ends().from()));
    int second = network.node(columns.name(row, schema.ends().to()));
    if (schema.labels().isPresent()) {
      network.label(first, row.cell(schema.labels().get().from()));
      network.label(second, row.cell(schema.labels().get().to()));
    }
    Optional<LinkValues> values = schema.values().read(row);
    if (values.isPresent()) {
      int link = network.link(first, second, values.get());
      if (network.isDirected() && schema.values().isTwoWay(row)) {
        network.twoWay(link);
      }
      geometry.ifPresent(found -> locate(row, found, link, first, second));
    }
  }

  /** R's NA is a name too, unless the row has no cost either. */
  private boolean isPlaceholder(String name, TableRow row) {
    boolean likeOne =
        Placeholders.isNoName(name)
            || (name.equals("NA")
                && schema.values().isFree(row)
                && !schema.values().numeric().isEmpty());
    return columns.choices().callsMissing(name)
        || (likeOne && !columns.areAttributes() && !columns.choices().says("missing", "nothing"));
  }

  private void locate(TableRow row, LineColumns found, int link, int first, int second) {
    if (found.isWkt() && !Placeholders.isBlank(row.cell(found.all().get(0)))) {
      List<Point> course =
          found.read(row, network.isInDegrees()).stream().flatMap(List::stream).toList();
      network.course(link, course);
      if (locates) {
        network.positionIfNone(first, course.get(0));
        network.positionIfNone(second, course.get(course.size() - 1));
      }
    } else if (locates && !found.isWkt()) {
      // Beside names and costs, coordinates are only for the picture, and a bad one is no error.
      found.ends().get(0).ifSound(row).ifPresent(point -> network.position(first, point));
      found.ends().get(1).ifSound(row).ifPresent(point -> network.position(second, point));
    }
  }
}
