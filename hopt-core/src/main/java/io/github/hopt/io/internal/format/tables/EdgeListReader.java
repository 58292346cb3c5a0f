package io.github.hopt.io.internal.format.tables;

import io.github.hopt.io.internal.columns.Columns;
import io.github.hopt.io.internal.columns.Convention;
import io.github.hopt.io.internal.columns.LinkEnds;
import io.github.hopt.io.internal.columns.Role;
import io.github.hopt.io.internal.columns.SegmentColumns;
import io.github.hopt.io.internal.network.NamedNetwork;
import io.github.hopt.io.internal.network.ReadSettings;
import io.github.hopt.io.internal.table.Placeholders;
import io.github.hopt.io.internal.table.TableRow;
import io.github.hopt.problem.Point;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** A table with one link a row: two nodes, and perhaps a cost and a course. */
public final class EdgeListReader {
  static final String FORMAT = "a table of links";

  private final NamedNetwork network;
  private final Columns columns;
  private final LinkEnds ends;
  private final LinkCosts costs;
  private final OptionalInt courses;
  private final Optional<SegmentColumns> places;
  private final int directions;

  private final SkippedRows withoutEnd =
      new SkippedRows("has a placeholder for a node, so it is no link");
  private final SkippedRows withOneEnd = new SkippedRows("has only one node, so it is no link");
  private final Map<String, TableRow> halfEmpty = new LinkedHashMap<>();

  private EdgeListReader(NamedNetwork network, Columns columns, LinkEnds ends, LinkCosts costs) {
    this.network = network;
    this.columns = columns;
    this.ends = ends;
    this.costs = costs;
    this.courses = LineTableReader.column(columns);
    this.places = SegmentColumns.find(columns);
    this.directions = columns.headings().cells().indexOf("directed");
  }

  /** Links whose ends are known, and whose cost is found by its heading. */
  static NamedNetwork read(Columns columns, LinkEnds ends, ReadSettings settings) {
    if (columns.header().isEmpty() || !columns.isNamed()) {
      return read(columns, ends, UnheadedLinks.costColumn(columns, ends), settings);
    }
    NamedNetwork network = new NamedNetwork(columns.table().file(), FORMAT);
    addLinks(network, columns, ends, settings);
    NodeSpellings.reconcile(network, columns.choices());
    return network;
  }

  static NamedNetwork read(
      Columns columns, LinkEnds ends, OptionalInt cost, ReadSettings settings) {
    NamedNetwork network = new NamedNetwork(columns.table().file(), FORMAT);
    addLinks(network, columns, ends, cost, settings);
    return network;
  }

  /** Adds the links of a headed table, or of a graph format's attributes. */
  public static void addLinks(
      NamedNetwork network, Columns columns, LinkEnds ends, ReadSettings settings) {
    new EdgeListReader(network, columns, ends, LinkCosts.find(columns, ends.both(), settings))
        .addAll();
  }

  static void addLinks(
      NamedNetwork network,
      Columns columns,
      LinkEnds ends,
      OptionalInt cost,
      ReadSettings settings) {
    new EdgeListReader(network, columns, ends, new LinkCosts(columns, cost, ends.both(), settings))
        .addAll();
    NodeSpellings.reconcile(network, columns.choices());
  }

  private void addAll() {
    if (ends.from() == ends.to()) {
      throw columns.needsSetting(
          "Both ends of a link are in %s.".formatted(columns.heading(ends.from())),
          "Name two columns, as in " + new LinkEnds(0, 1).setting(columns));
    }
    boolean locates = !network.isLocated();
    if (locates) {
      places.ifPresent(both -> network.inDegrees(both.first().areDegrees()));
    }
    if (locates && courses.isPresent()) {
      network.inDegrees(LineTableReader.areDegrees(columns, courses.getAsInt()));
    }
    columns.forEach(costs.columns(), row -> add(row, locates));
    // A note below the table has the shape of a root without a parent, but names no node.
    halfEmpty.forEach(
        (name, row) -> {
          if (network.find(name).isEmpty()) {
            ends.both().forEach(end -> columns.name(row, end));
          }
        });

    withOneEnd.mention(columns.table(), "");
    withoutEnd.mention(
        columns.table(),
        columns.choices().has(Convention.MISSING)
            ? ""
            : " If that is a node's name, give "
                + columns.choices().with(Convention.MISSING, Convention.NOTHING));
    boolean fixedEnds = columns.areAttributes() && !columns.choices().has(Role.FROM);
    costs.describe(
        network,
        fixedEnds
            ? List.of()
            : List.of("from " + columns.heading(ends.from()), "to " + columns.heading(ends.to())));
  }

  private void add(TableRow row, boolean locates) {
    String from = row.cell(ends.from());
    String to = row.cell(ends.to());
    if (from.isEmpty() != to.isEmpty() && costs.isFree(row) && !columns.areAttributes()) {
      halfEmpty.putIfAbsent(from + to, row);
      withOneEnd.add(row);
    } else if (isPlaceholder(from, row) || isPlaceholder(to, row)) {
      Stream.of(from, to)
          .filter(name -> !name.isEmpty() && !isPlaceholder(name, row))
          .forEach(network::node);
      withoutEnd.add(row);
    } else {
      int first = network.node(columns.name(row, ends.from()));
      int second = network.node(columns.name(row, ends.to()));
      if (costs.givesLink(row)) {
        int link = network.link(first, second, costs.of(row));
        if (network.isDirected()
            && directions >= 0
            && row.cell(directions).matches("(?i)false|no|0")) {
          network.twoWay(link);
        }
        locate(row, link, first, second, locates);
      }
    }
  }

  /** R's NA is a name too, unless the row has no cost either. */
  private boolean isPlaceholder(String name, TableRow row) {
    if (columns.choices().callsMissing(name)) {
      return true;
    }
    boolean likeOne =
        Placeholders.isNoName(name)
            || (name.equals("NA") && costs.isFree(row) && !costs.columns().isEmpty());
    return likeOne
        && !columns.areAttributes()
        && !columns.choices().says(Convention.MISSING, Convention.NOTHING);
  }

  private void locate(TableRow row, int link, int first, int second, boolean locates) {
    if (courses.isPresent() && !Placeholders.isBlank(row.cell(courses.getAsInt()))) {
      List<Point> course =
          LineTableReader.lines(columns, row, courses.getAsInt(), network.isInDegrees()).stream()
              .flatMap(List::stream)
              .toList();
      network.course(link, course);
      if (locates) {
        network.positionIfNone(first, course.get(0));
        network.positionIfNone(second, course.get(course.size() - 1));
      }
    } else if (locates && places.isPresent() && courses.isEmpty()) {
      // Beside names and costs, coordinates are only for the picture, and a bad one is no error.
      places.get().first().ifSound(row).ifPresent(point -> network.position(first, point));
      places.get().second().ifSound(row).ifPresent(point -> network.position(second, point));
    }
  }
}
