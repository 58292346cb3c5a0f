package io.github.hopt.io.internal.schema.nodes;

import io.github.hopt.io.internal.columns.Columns;
import io.github.hopt.io.internal.columns.PositionColumns;
import io.github.hopt.io.internal.columns.Role;
import io.github.hopt.io.internal.table.Coordinates;
import io.github.hopt.io.internal.table.TableRow;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The columns of a table with one row a node.
 *
 * @param key the column that holds the ends of the links
 * @param label the column of the names to show
 */
public record NodeSchema(
    Columns columns, int key, OptionalInt label, Optional<PositionColumns> positions) {
  // Gephi's colours and sizes, d3's velocities, vis.js's shapes: beside these, x and y are a
  // drawing.
  private static final List<Set<String>> OF_A_LAYOUT =
      List.of(Set.of("r", "g", "b"), Set.of("vx", "vy"), Set.of("size"), Set.of("shape"));

  /** For a table beside the network. A list of points has its positions, and needs none. */
  public static NodeSchema ofTable(Columns columns, int key, boolean needsPositions) {
    Optional<PositionColumns> positions =
        needsPositions ? PositionColumns.find(columns) : Optional.empty();
    if (needsPositions
        && positions.isEmpty()
        && columns.header().isEmpty()
        && key == 0
        && columns.width() == 3
        && columns.holdsNumbers(1)
        && columns.holdsNumbers(2)
        && columns.choices().attributes().stream()
            .noneMatch(attribute -> columns.choices().has(attribute.name()))) {
      columns.warn(
          "No header names the columns, so the second and third are taken for x and y."
              + Columns.CONFIRM,
          columns.offer(1, Role.X, Role.Y));
      positions = Optional.of(PositionColumns.at(columns, 1, 2, false));
    }
    return new NodeSchema(columns, key, label(columns, key), positions);
  }

  /**
   * For the nodes of a graph format.
   *
   * @param degrees whether its reference system is in degrees, if it names one
   */
  public static NodeSchema ofAttributes(Columns columns, Optional<Boolean> degrees) {
    boolean plane = columns.choices().namesPlane();
    Optional<PositionColumns> positions =
        PositionColumns.find(columns)
            .map(found -> !plane && degrees.orElse(false) ? found.inDegrees() : found);
    if (!plane
        && OF_A_LAYOUT.stream().anyMatch(columns.headings().cells()::containsAll)
        && positions.filter(found -> !found.areDegrees()).isPresent()) {
      List<Integer> both = positions.orElseThrow().both();
      columns.warn(
          "The coordinates are taken for a drawing's layout, and ignored. If they are positions, give %s",
          columns.offer(Role.X, both.get(0), Role.Y, both.get(1)));
      positions = Optional.empty();
    } else if (!degrees.orElse(true)
        && Role.OF_NODES.stream().noneMatch(columns.choices()::has)
        && Columns.namesBoth(columns.headings(), Role.X, Role.Y)) {
      // A projected graph of OSMnx keeps lon and lat beside x and y, but its links are projected.
      positions =
          Optional.of(
              PositionColumns.at(columns, columns.column(Role.X), columns.column(Role.Y), false));
    }
    return new NodeSchema(columns, 0, label(columns, 0), positions);
  }

  private static OptionalInt label(Columns columns, int key) {
    TableRow header = columns.headings();
    if (columns.choices().has(Role.NAME) || Role.NAME.best(header).contains(key)) {
      return columns.chosen(Role.NAME);
    }
    // Beside keys that are names already, "city" says where a node is and not what it is called.
    boolean numbered = columns.holdsOnly(key, cell -> cell.chars().anyMatch(Character::isDigit));
    Stream<Integer> places =
        Role.NODE.all(header).stream()
            .filter(
                column ->
                    numbered && Role.NODE.hasWord(String.join("", Role.words(header.cell(column)))))
            .filter(column -> !columns.holdsNumbers(column) && columns.differsInEachRow(column))
            .filter(column -> Coordinates.pair(columns.sample().get(0).cell(column)).isEmpty());
    return Stream.concat(Role.NAME.best(header).stream(), places)
        .mapToInt(Integer::intValue)
        .filter(column -> column != key && columns.anyRow(row -> !row.cell(column).isEmpty()))
        .findFirst();
  }
}
