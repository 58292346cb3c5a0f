package io.github.hopt.io.internal.table;

import io.github.hopt.io.internal.text.Names;
import io.github.hopt.io.internal.text.Numbers;
import io.github.hopt.problem.Point;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Coordinates as people write them, and whether they may be degrees. */
public final class Coordinates {
  public static final int MAX_LATITUDE = 90;

  /** Some tables count the longitude from 0 to 360. */
  public static final int MAX_LONGITUDE = 360;

  private static final String NUMBER = "(\\d++(?:[.,]\\d++)?)";
  private static final Pattern SEXAGESIMAL =
      Pattern.compile(
          "([-−+]?)" + NUMBER + "[°º: ]++" + NUMBER + "(?:['′’: ]++" + NUMBER + ")?['′’\"″” ]*+");
  private static final Pattern BRACKETS = Pattern.compile("^[(\\[]|[)\\]]$");
  private static final List<Pattern> BETWEEN_TWO =
      Stream.of(";", ",\\s+", ",", "(?<=[NSEW])\\s+", "\\s+").map(Pattern::compile).toList();
  private static final int LONGEST_PAIR = 100;

  private Coordinates() {}

  /**
   * Decimal degrees from "51.5", "51.5° N", "W 1.25" or "51°30'15\"N"; NaN from anything else.
   *
   * @param hemispheres the letters of the positive and the negative half, "NS" or "EW"
   */
  public static double degrees(String cell, String hemispheres) {
    if (cell.isEmpty()) {
      return Double.NaN;
    }
    int before = hemispheres.indexOf(Character.toUpperCase(cell.charAt(0)));
    int after = hemispheres.indexOf(Character.toUpperCase(cell.charAt(cell.length() - 1)));
    if (before < 0 && after < 0) {
      return unlettered(cell);
    }
    double value =
        unlettered(
            Names.trim(before >= 0 ? cell.substring(1) : cell.substring(0, cell.length() - 1)));
    return Math.max(before, after) == 1 ? -Math.abs(value) : value;
  }

  private static double unlettered(String text) {
    Matcher parts = SEXAGESIMAL.matcher(text);
    if (!parts.matches()) {
      return TableNumbers.ungrouped(Names.trim(text.replace("°", "")));
    }
    double minutes = TableNumbers.ungrouped(parts.group(3));
    double seconds = parts.group(4) == null ? 0 : TableNumbers.ungrouped(parts.group(4));
    double value = TableNumbers.ungrouped(parts.group(2)) + minutes / 60 + seconds / 3600;
    boolean negative = !parts.group(1).isEmpty() && !parts.group(1).equals("+");
    return minutes >= 60 || seconds >= 60 ? Double.NaN : negative ? -value : value;
  }

  /** The halves of "51.5, -0.1" or "(3 4)"; none if the cell holds no two coordinates. */
  public static List<String> pair(String cell) {
    if (cell.length() > LONGEST_PAIR) {
      return List.of();
    }
    String inner = Names.trim(BRACKETS.matcher(cell).replaceAll(""));
    return BETWEEN_TWO.stream()
        .map(between -> between.splitAsStream(inner).map(Names::trim).toList())
        .filter(halves -> halves.size() == 2 && halves.stream().allMatch(Coordinates::isCoordinate))
        .findFirst()
        .orElse(List.of());
  }

  public static boolean isCoordinate(String text) {
    return !Double.isNaN(degrees(text, "NS")) || !Double.isNaN(degrees(text, "EW"));
  }

  public static boolean isFinite(Point point) {
    return Numbers.isAmount(Math.abs(point.x())) && Numbers.isAmount(Math.abs(point.y()));
  }

  /** Whether x can be a longitude and y a latitude. */
  public static boolean fitGlobe(Point point) {
    return Math.abs(point.x()) <= MAX_LONGITUDE && Math.abs(point.y()) <= MAX_LATITUDE;
  }

  /** Whether points are more like places on the globe than like a drawing that starts near 0, 0. */
  public static boolean resembleDegrees(Collection<Point> points) {
    if (!points.stream().allMatch(Coordinates::fitGlobe)
        || points.stream().allMatch(point -> point.x() % 1 == 0 && point.y() % 1 == 0)) {
      return false;
    }
    DoubleSummaryStatistics across = points.stream().mapToDouble(Point::x).summaryStatistics();
    DoubleSummaryStatistics up = points.stream().mapToDouble(Point::y).summaryStatistics();
    double extent = Math.hypot(across.getMax() - across.getMin(), up.getMax() - up.getMin());
    double offset = Math.hypot(fromZero(across), fromZero(up));
    boolean worldwide = across.getMin() < -MAX_LATITUDE / 2.0 && across.getMax() > MAX_LATITUDE;
    return worldwide || offset > Math.max(1, extent / 4);
  }

  private static double fromZero(DoubleSummaryStatistics values) {
    return Math.max(0, Math.max(values.getMin(), -values.getMax()));
  }

  /** The name of a node that has only a place: x and y, with a space between them. */
  public static String name(Point point) {
    return Numbers.plain(point.x()) + " " + Numbers.plain(point.y());
  }
}
