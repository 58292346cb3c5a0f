package io.github.hopt.io.internal.format.maps;

import io.github.hopt.io.internal.columns.ColumnChoices;
import io.github.hopt.io.internal.columns.Columns;
import io.github.hopt.io.internal.columns.LinkColumns;
import io.github.hopt.io.internal.columns.LinkEnds;
import io.github.hopt.io.internal.columns.Role;
import io.github.hopt.io.internal.format.tables.LinkReader;
import io.github.hopt.io.internal.map.Layer;
import io.github.hopt.io.internal.network.DrawnLine;
import io.github.hopt.io.internal.network.NamedNetwork;
import io.github.hopt.io.internal.table.AttributeTable;
import io.github.hopt.io.internal.table.Placeholders;
import io.github.hopt.io.internal.table.TableRow;
import io.github.hopt.io.internal.text.Numbers;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the attributes of a layer's lines, and hands the lines to a network. */
final class LayerLines {
  private LayerLines() {}

  static void add(NamedNetwork network, Layer layer, ColumnChoices choices, boolean hasRate) {
    AttributeTable table = new AttributeTable(layer.file);
    List<String> named = choices.headings();
    layer.lines.forEach(
        line -> table.add(line.line(), List.of(), layer.cells(line.properties(), named)));
    Columns all = Columns.of(table.table(), choices);
    // A GIS layer has many numbers, and seldom a cost.
    boolean measured = hasRate || (!layer.isGeoJson && Role.COST.column(all.headings()).isEmpty());
    Columns columns = measured ? all.choosing(choices.orElse("cost=none")) : all;
    List<Integer> ends = ends(columns).map(LinkEnds::both).orElse(List.of());
    LinkColumns values = LinkColumns.find(columns, ends);
    Iterator<Layer.Line> lines = layer.lines.iterator();
    for (TableRow row : columns.read(List.of())) {
      Layer.Line line = lines.next();
      List<String> names =
          ends.stream()
              .map(row::cell)
              .map(name -> Placeholders.isBlank(name) ? "" : Numbers.asWhole(name))
              .toList();
      values
          .read(row)
          .ifPresent(
              given ->
                  network.lines.add(
                      new DrawnLine(line.parts(), given, names, false, line.properties())));
    }
    LinkReader.finish(
        network,
        IntStream.range(0, ends.size())
            .mapToObj(end -> (end == 0 ? "from " : "to ") + columns.heading(ends.get(end)))
            .toList(),
        values);
  }

  private static Optional<LinkEnds> ends(Columns columns) {
    ColumnChoices choices = columns.choices();
    if (choices.says("from", "none") || choices.says("to", "none")) {
      return Optional.empty();
    }
    boolean ambiguous =
        Stream.of(Role.FROM, Role.TO).anyMatch(role -> role.best(columns.headings()).size() > 1);
    return ambiguous && !choices.has(Role.FROM) && !choices.has(Role.TO)
        ? Optional.empty()
        : LinkEnds.named(columns);
  }
}
