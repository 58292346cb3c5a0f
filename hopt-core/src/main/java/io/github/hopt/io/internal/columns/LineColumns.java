package io.github.hopt.io.internal.columns;

import io.github.hopt.io.internal.table.Coordinates;
import io.github.hopt.io.internal.table.TableRow;
import io.github.hopt.io.internal.table.Wkt;
import io.github.hopt.io.internal.text.Names;
import io.github.hopt.problem.Point;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The columns that say where a link lies: a line in WKT, or the coordinates of both ends, such as
 * "x1,y1,x2,y2" or "from_lat" to "to_lon".
 */
public final class LineColumns {
  private static final String END = "(start|end|from|to|src|dst|source|target|a|b)";
  private static final String AXIS = "(x|y|lat|lon|lng|long)";
  private static final Pattern GLUED =
      Pattern.compile("(?i)^(?:" + END + AXIS + "|" + AXIS + END + ")$");

  private final Columns columns;
  private final int wkt;
  // Where the link starts and ends; empty beside a line in WKT.
  private final List<PositionColumns> ends;

  private LineColumns(Columns columns, int wkt, List<PositionColumns> ends) {
    this.columns = columns;
    this.wkt = wkt;
    this.ends = ends;
  }

  /** The rows below a header that locates both ends. */
  public static Optional<Columns> headerOfEnds(Columns table) {
    return table.headed(row -> ofEnds(table.below(row)).isPresent());
  }

  /** The same, or else the rows from the first line in WKT on. */
  public static Optional<Columns> header(Columns table) {
    return headerOfEnds(table)
        .or(
            () ->
                table.head().stream()
                    .filter(row -> row.cells().stream().anyMatch(Wkt::isLine))
                    .findFirst()
                    .map(row -> table.above(row).map(table::below).orElse(table.from(row.line()))));
  }

  public static Optional<LineColumns> find(Columns columns) {
    OptionalInt wkt = wktColumn(columns);
    return wkt.isPresent()
        ? Optional.of(new LineColumns(columns, wkt.getAsInt(), List.of()))
        : ofEnds(columns);
  }

  /** Whether the coordinates that the user names are those of links. */
  public static boolean areChosen(Columns columns) {
    return ofEnds(columns).isPresent()
        || Stream.of(Role.X, Role.LONGITUDE)
            .map(columns::chosen)
            .anyMatch(chosen -> chosen.isPresent() && chosen.equals(wktColumn(columns)));
  }

  private static OptionalInt wktColumn(Columns columns) {
    IntPredicate sparse =
        column ->
            columns.areAttributes()
                && columns.headings().cell(column).equals("geometry")
                && columns.anyRow(row -> Wkt.isLine(row.cell(column)));
    return columns
        .where(column -> columns.holdsOnly(column, Wkt::isLine) || sparse.test(column))
        .findFirst();
  }

  /** The user's lat and lon, or x and y, name those of one end and say what all four are. */
  private static Optional<LineColumns> ofEnds(Columns columns) {
    return ofEnds(columns, Role.LONGITUDE, Role.LATITUDE, !columns.choices().namesPlane())
        .or(() -> ofEnds(columns, Role.X, Role.Y, columns.choices().namesGlobe()));
  }

  private static Optional<LineColumns> ofEnds(
      Columns columns, Role acrossRole, Role upRole, boolean degrees) {
    Map<String, Integer> across = byEnd(columns.headings(), acrossRole);
    Map<String, Integer> up = byEnd(columns.headings(), upRole);
    if (across.size() != 2 || !across.keySet().equals(up.keySet())) {
      return Optional.empty();
    }
    List<String> names = List.copyOf(across.keySet());
    Function<String, PositionColumns> position =
        end ->
            PositionColumns.at(
                columns, across.getOrDefault(end, 0), up.getOrDefault(end, 0), degrees);
    return Stream.of(names, List.of(names.get(1), names.get(0)))
        .filter(order -> LinkEnds.areFirstAndSecond(order.get(0), order.get(1)))
        .findFirst()
        .map(order -> new LineColumns(columns, -1, order.stream().map(position).toList()));
  }

  /** The columns of a coordinate, by the rest of their headings: "1" for "x1". */
  private static Map<String, Integer> byEnd(TableRow header, Role role) {
    Map<String, Integer> columns = new LinkedHashMap<>();
    for (int column = 0; column < header.width(); column++) {
      String parted = GLUED.matcher(header.cell(column)).replaceFirst("$1$3 $2$4");
      List<String> rest = new ArrayList<>(LinkEnds.wordsAndDigits(parted));
      if (rest.removeIf(role::hasWord)) {
        rest.removeAll(List.of("coord", "coordinate"));
        columns.put(String.join(" ", rest), column);
      }
    }
    // ggplot2 has x and xend. Beside two named ends, a plain x is the middle of the link.
    Integer plain = columns.remove("");
    if (plain != null && columns.keySet().equals(Set.of("end"))) {
      columns.put("start", plain);
    }
    return columns;
  }

  public boolean isWkt() {
    return ends.isEmpty();
  }

  public List<Integer> all() {
    return isWkt() ? List.of(wkt) : ends.stream().flatMap(end -> end.both().stream()).toList();
  }

  /** Where the link starts and where it ends; empty for WKT. */
  public List<PositionColumns> ends() {
    return ends;
  }

  /**
   * WKT seldom says what its numbers are, so degrees are assumed, with a warning, wherever all of
   * them fit.
   */
  public boolean areDegrees() {
    if (!isWkt()) {
      return ends.get(0).areDegrees();
    }
    if (columns.choices().namesPlane() || columns.choices().namesGlobe()) {
      return columns.choices().namesGlobe();
    }
    if (columns.holdsOnly(wkt, Wkt::statesDegrees)) {
      return true;
    }
    boolean fit = !columns.anyRow(row -> !fitGlobe(Wkt.lines(row.cell(wkt)).orElse(List.of())));
    if (fit) {
      columns.warn(
          "%s is taken for degrees. For x and y in the plane, give %s",
          columns.heading(wkt), columns.offer(Role.X, wkt, Role.Y, wkt));
    }
    return fit;
  }

  /** The row's line, which may have several parts. */
  public List<List<Point>> read(TableRow row, boolean degrees) {
    if (!isWkt()) {
      return List.of(ends.stream().map(end -> end.read(row)).toList());
    }
    Optional<List<List<Point>>> parts = Wkt.lines(row.cell(wkt));
    if (parts.isEmpty() || (degrees && !fitGlobe(parts.get()))) {
      throw columns.error(
          row,
          "The line %s cannot be read%s. Write it like LINESTRING (7.4 46.9, 8.5 47.4).",
          Names.quote(row.cell(wkt)),
          degrees ? " as degrees" : "");
    }
    return parts.get();
  }

  private static boolean fitGlobe(List<List<Point>> parts) {
    return parts.stream().flatMap(List::stream).allMatch(Coordinates::fitGlobe);
  }

  /** Which columns serve, as in "course 'WKT'". */
  public List<String> describe() {
    return isWkt()
        ? List.of("course " + columns.heading(wkt))
        : List.of("from " + ends.get(0).describe(), "to " + ends.get(1).describe());
  }
}
