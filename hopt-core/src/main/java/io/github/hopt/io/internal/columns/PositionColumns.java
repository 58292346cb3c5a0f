package io.github.hopt.io.internal.columns;

import io.github.hopt.io.internal.table.Coordinates;
import io.github.hopt.io.internal.table.Placeholders;
import io.github.hopt.io.internal.table.TableNumbers;
import io.github.hopt.io.internal.table.TableRow;
import io.github.hopt.io.internal.table.Wkt;
import io.github.hopt.io.internal.text.Names;
import io.github.hopt.io.internal.text.Numbers;
import io.github.hopt.problem.Message;
import io.github.hopt.problem.Point;
import io.github.hopt.problem.Remedy;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The two columns that locate a node, or the one that holds both its coordinates. */
public final class PositionColumns {
  private static final Pattern LATITUDE_FIRST = Pattern.compile(".*lat.*(lon|lng).*");
  private static final Pattern LONGITUDE_FIRST = Pattern.compile(".*(lon|lng).*lat.*");
  private static final Pattern LATITUDE_IN =
      Pattern.compile("lat(itude)?$|^lat(itude)?|lat(itude)?(?=dd|deg)");
  private static final Set<String> PLANE_WORDS = Set.of("pos", "xy");
  private static final Set<String> PLACE_WORDS =
      Set.of(
          "coordinates",
          "coordinate",
          "coords",
          "coord",
          "koordinaten",
          "location",
          "position",
          "gps",
          "geo",
          "geopoint",
          "geolocation",
          "point");
  private static final Pattern HEMISPHERE_HEADING =
      Pattern.compile("(?i)n.?s|e.?w|.*(hemi|(lat|lon).*(ref|dir)).*");

  private final Columns columns;
  private final int across;
  private final int up;
  private final boolean degrees;
  // In one cell, whether y or the latitude stands first.
  private final boolean upFirst;
  private final TableNumbers numbers;
  private final OptionalInt northOrSouth;
  private final OptionalInt eastOrWest;

  private PositionColumns(Columns columns, int across, int up, boolean degrees, boolean upFirst) {
    this.columns = columns;
    this.across = across;
    this.up = up;
    this.degrees = degrees;
    this.upFirst = upFirst;
    this.numbers = columns.numbers(column -> column == across || column == up);
    OptionalInt north = degrees ? letters(columns, up, "n|s|north|south") : OptionalInt.empty();
    OptionalInt east = degrees ? letters(columns, across, "e|w|east|west") : OptionalInt.empty();
    // One such column alone may be a sales region.
    boolean both = north.isPresent() && east.isPresent();
    this.northOrSouth = both || isHeadedAsHemisphere(columns, north) ? north : OptionalInt.empty();
    this.eastOrWest = both || isHeadedAsHemisphere(columns, east) ? east : OptionalInt.empty();
  }

  public static PositionColumns at(Columns columns, int across, int up, boolean degrees) {
    return new PositionColumns(columns, across, up, degrees, false);
  }

  /** The rows below a header that names coordinates, or that stands above points in one cell. */
  public static Optional<Columns> header(Columns table) {
    return table
        .headed(Role.LONGITUDE, Role.LATITUDE)
        .or(() -> table.headed(Role.X, Role.Y))
        .or(() -> table.headed(row -> asTwins(table.below(row)).isPresent()))
        .or(
            () ->
                table.headed(
                    row ->
                        row.cells().stream().noneMatch(Wkt::isPoint)
                            && oneCell(table.below(row)).isPresent()));
  }

  /** The columns as the user or the header names them, if either does. */
  public static Optional<PositionColumns> find(Columns columns) {
    ColumnChoices choices = columns.choices();
    if (choices.namesGlobe()) {
      return Optional.of(chosen(columns, Role.LONGITUDE, Role.LATITUDE));
    }
    if (choices.namesPlane()) {
      return Optional.of(chosen(columns, Role.X, Role.Y));
    }
    return headed(columns, Role.LONGITUDE, Role.LATITUDE)
        .or(() -> headed(columns, Role.X, Role.Y))
        .or(() -> asTwins(columns))
        .or(() -> oneCell(columns).map(column -> inOneCell(columns, column)));
  }

  private static PositionColumns chosen(Columns columns, Role across, Role up) {
    for (Role role : List.of(across, up)) {
      if (!columns.choices().has(role) && role.column(columns.headings()).isEmpty()) {
        int given = columns.chosen(role == across ? up : across).orElseThrow();
        int neighbour = given + 1 < columns.width() ? given + 1 : Math.max(0, given - 1);
        throw columns.error(
            "No column is headed as the %s. Name it, as in %s",
            role.label(), columns.offer(neighbour, role));
      }
    }
    List<Role> order = columns.choices().roles();
    return new PositionColumns(
        columns,
        columns.column(across),
        columns.column(up),
        up == Role.LATITUDE,
        order.indexOf(up) < order.indexOf(across));
  }

  private static Optional<PositionColumns> headed(Columns columns, Role across, Role up) {
    return Columns.namesBoth(columns.headings(), across, up)
        ? Optional.of(at(columns, columns.column(across), columns.column(up), up == Role.LATITUDE))
        : Optional.empty();
  }

  /**
   * Headings that differ only in the axis, such as "INTPTLAT" and "INTPTLONG", "LATDD" and "LONDD",
   * or "posx" and "posy".
   */
  private static Optional<PositionColumns> asTwins(Columns columns) {
    List<String> headings = columns.headings().cells().stream().map(Names::plain).toList();
    for (int up = 0; up < headings.size(); up++) {
      String heading = headings.get(up);
      boolean globe = LATITUDE_IN.matcher(heading).find();
      for (String axis :
          globe
              ? List.of("lon", "long", "lng", "longitude")
              : heading.matches("(pos|coord|loc|utm)y") ? List.of("x") : List.<String>of()) {
        int across =
            headings.indexOf(
                globe
                    ? LATITUDE_IN.matcher(heading).replaceFirst(axis)
                    : heading.replaceFirst("y$", axis));
        if (across >= 0) {
          return Optional.of(at(columns, across, up, globe));
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<Integer> oneCell(Columns columns) {
    TableRow header = columns.headings();
    Predicate<String> isPair =
        cell -> !Coordinates.pair(cell).isEmpty() && !TableNumbers.isNumber(cell.replace(' ', '_'));
    return IntStream.range(0, header.width())
        .filter(
            column ->
                columns.holdsOnly(column, Wkt::isPoint)
                    || (namesAPair(header.cell(column)) && columns.holdsOnly(column, isPair)))
        .boxed()
        .findFirst();
  }

  private static boolean namesAPair(String heading) {
    String plain = Names.plain(heading);
    return LATITUDE_FIRST.matcher(plain).matches()
        || LONGITUDE_FIRST.matcher(plain).matches()
        || Role.words(heading).stream()
            .anyMatch(word -> PLANE_WORDS.contains(word) || PLACE_WORDS.contains(word));
  }

  private static PositionColumns inOneCell(Columns columns, int column) {
    String heading = Names.plain(columns.headings().cell(column));
    boolean wkt = columns.holdsOnly(column, Wkt::isPoint);
    boolean latitudeFirst = !wkt && !LONGITUDE_FIRST.matcher(heading).matches();
    PositionColumns globe = new PositionColumns(columns, column, column, true, latitudeFirst);
    if (wkt
        ? columns.holdsOnly(column, Wkt::statesDegrees)
        : !latitudeFirst || LATITUDE_FIRST.matcher(heading).matches()) {
      return globe;
    }
    if (Role.words(heading).stream().anyMatch(PLANE_WORDS::contains)
        || columns.anyRow(
            row -> !globe.isBlank(row) && !Coordinates.fitGlobe(globe.unchecked(row)))) {
      return at(columns, column, column, false);
    }
    columns.warn(
        "%s is taken for degrees, with the %s first. For x and y in the plane, give %s",
        columns.heading(column),
        latitudeFirst ? "latitude" : "longitude",
        columns.offer(Role.X, column, Role.Y, column));
    return globe;
  }

  /** The column beside a coordinate, or headed as its hemisphere, that holds only these words. */
  private static OptionalInt letters(Columns columns, int coordinate, String words) {
    return IntStream.range(0, columns.headings().width())
        .filter(
            column ->
                column == coordinate + 1 || isHeadedAsHemisphere(columns, OptionalInt.of(column)))
        .filter(column -> columns.holdsOnly(column, cell -> Names.lowerCase(cell).matches(words)))
        .findFirst();
  }

  private static boolean isHeadedAsHemisphere(Columns columns, OptionalInt column) {
    return column.isPresent()
        && HEMISPHERE_HEADING.matcher(columns.headings().cell(column.getAsInt())).matches();
  }

  public boolean areDegrees() {
    return degrees;
  }

  /** The same columns, of which the file says that they hold degrees. */
  public PositionColumns inDegrees() {
    return new PositionColumns(columns, across, up, true, upFirst);
  }

  public List<Integer> both() {
    return List.of(across, up);
  }

  /** Whether the row gives no position. */
  public boolean isBlank(TableRow row) {
    return Placeholders.isBlank(row.cell(across)) && Placeholders.isBlank(row.cell(up));
  }

  /** The row's position. On the globe, x is the longitude. */
  public Point read(TableRow row) {
    Point point = unchecked(row);
    if (degrees) {
      requireDegrees(row, point.x(), across, "longitude", Coordinates.MAX_LONGITUDE);
      requireDegrees(row, point.y(), up, "latitude", Coordinates.MAX_LATITUDE);
    } else if (!Coordinates.isFinite(point)) {
      int column = Numbers.isAmount(Math.abs(point.x())) ? up : across;
      throw columns.error(
          row,
          "The coordinate in column %s is %s. Give a number between -10^15 and 10^15, without a unit.",
          column + 1,
          Names.quote(row.cell(column)));
    }
    return point;
  }

  /** The row's position, unless it is missing or wrong. */
  public Optional<Point> ifSound(TableRow row) {
    return Optional.of(unchecked(row))
        .filter(degrees ? Coordinates::fitGlobe : Coordinates::isFinite);
  }

  private Point unchecked(TableRow row) {
    if (across == up) {
      List<String> pair = Coordinates.pair(row.cell(across));
      return pair.isEmpty()
          ? Wkt.point(row.cell(across)).orElse(new Point(Double.NaN, Double.NaN))
          : new Point(
              Coordinates.degrees(pair.get(upFirst ? 1 : 0), "EW"),
              Coordinates.degrees(pair.get(upFirst ? 0 : 1), "NS"));
    }
    return degrees
        ? new Point(signed(row, across, eastOrWest, "EW"), signed(row, up, northOrSouth, "NS"))
        : new Point(numbers.value(row, across), numbers.value(row, up));
  }

  private static double signed(TableRow row, int column, OptionalInt hemisphere, String letters) {
    double value = Coordinates.degrees(row.cell(column), letters);
    boolean negative =
        hemisphere.isPresent()
            && row.cell(hemisphere.getAsInt()).regionMatches(true, 0, letters, 1, 1);
    return negative ? -Math.abs(value) : value;
  }

  private void requireDegrees(TableRow row, double value, int column, String what, int limit) {
    if (!(Math.abs(value) <= limit)) {
      Message plane =
          Double.isNaN(value)
              ? Message.NONE
              : Message.of(
                  " For x and y in the plane, give %s", columns.offer(Role.X, across, Role.Y, up));
      throw columns.error(
          row,
          "The %s is %s. Give decimal degrees from -%s to %s.%s",
          what,
          Names.quote(row.cell(column)),
          limit,
          limit,
          plane);
    }
  }

  /** Warns if points that were taken to lie in the plane look like places on the globe. */
  public void mentionIfLikeDegrees(Collection<Point> points) {
    if (!degrees && !columns.choices().namesPlane() && Coordinates.resembleDegrees(points)) {
      columns.warn(
          "The coordinates look like degrees, but are taken for x and y in the plane. For kilometres on the globe, give %s",
          columns.offer(Role.LONGITUDE, across, Role.LATITUDE, up));
    }
  }

  /**
   * The setting that reads two neighbouring columns as degrees, if they can be. It starts with the
   * given entries.
   */
  public static Optional<Remedy> offerDegrees(Columns columns, String entries, int first) {
    for (List<Role> order :
        List.of(List.of(Role.LATITUDE, Role.LONGITUDE), List.of(Role.LONGITUDE, Role.LATITUDE))) {
      PositionColumns globe =
          at(
              columns,
              first + order.indexOf(Role.LONGITUDE),
              first + order.indexOf(Role.LATITUDE),
              true);
      if (columns.sample().stream().allMatch(row -> globe.ifSound(row).isPresent())) {
        return Optional.of(
            columns.choices().offer(entries + columns.entries(first, order.get(0), order.get(1))));
      }
    }
    return Optional.empty();
  }

  /** Which columns serve, as in "lon 'x', lat 'y'". */
  public String describe() {
    if (across == up) {
      return (degrees ? "lon and lat " : "x and y ") + columns.heading(across);
    }
    return (degrees ? "lon %s, lat %s" : "x %s, y %s")
        .formatted(describe(across, eastOrWest), describe(up, northOrSouth));
  }

  private String describe(int column, OptionalInt hemisphere) {
    return columns.heading(column)
        + (hemisphere.isPresent() ? " with " + columns.heading(hemisphere.getAsInt()) : "");
  }
}
