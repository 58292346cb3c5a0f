package io.github.hopt.gis.internal;

import io.github.hopt.io.internal.text.Names;
import io.github.hopt.io.internal.text.Numbers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/**
 * Turns a system in well-known text of version 1, as in a .prj file, into the parameters of proj4j,
 * which reads no such text. Both ESRI's and OGC's names are known.
 */
final class WktDefinition {
  private static final String NUMBER = "\\s*+([-+.\\deE]++)";

  // By a word in the name of the projection. The first that fits counts.
  private static final List<List<String>> PROJECTIONS =
      Stream.of(
              "south_orientated:",
              "transverse_mercator:etmerc",
              "gauss_kruger:etmerc",
              "oblique_mercator:omerc",
              "rectified_skew:omerc",
              "mercator:merc",
              "lambert_conformal_conic:lcc",
              "albers:aea",
              "lambert_azimuthal:laea",
              "azimuthal_equidistant:aeqd",
              "double_stereographic:sterea",
              "oblique_stereographic:sterea",
              "stereographic:stere",
              "cassini:cass",
              "krovak:krovak",
              "new_zealand_map_grid:nzmg",
              "polyconic:poly",
              "equidistant_cylindrical:eqc",
              "equirectangular:eqc",
              "plate_carree:eqc")
          .map(pair -> List.of(pair.split(":", 2)))
          .toList();

  private static final Map<String, String> ANGLES =
      Map.of(
          "central_meridian",
          "lon_0",
          "longitude_of_center",
          "lon_0",
          "longitude_of_origin",
          "lon_0",
          "latitude_of_origin",
          "lat_0",
          "latitude_of_center",
          "lat_0",
          "standard_parallel_1",
          "lat_1",
          "standard_parallel_2",
          "lat_2",
          "azimuth",
          "alpha",
          "rectified_grid_angle",
          "gamma",
          "xy_plane_rotation",
          "gamma");
  private static final Map<String, String> LENGTHS =
      Map.of("false_easting", "x_0", "false_northing", "y_0");

  // EPSG numbers a datum so much higher than its system of degrees.
  private static final int DATUM_ABOVE_SYSTEM = 2000;

  private WktDefinition() {}

  static Optional<String> parameters(String text) {
    List<MatchResult> units = all(text, "UNIT\\[\"[^\"]*+\"," + NUMBER);
    Optional<MatchResult> projection = all(text, "PROJECTION\\[\"([^\"]*+)").stream().findFirst();
    Optional<String> datum = datum(text);
    if (datum.isEmpty() || units.size() < (projection.isPresent() ? 2 : 1)) {
      return Optional.empty();
    }
    double degrees = Math.round(Math.toDegrees(Numbers.parse(units.get(0).group(1))) * 1e9) / 1e9;
    if (projection.isEmpty()) {
      return datum
          .filter(found -> degrees == 1 && text.contains("GEOGCS") && !text.contains("PROJC"))
          .map(found -> "+proj=longlat " + found);
    }
    double metres = Numbers.parse(units.get(1).group(1));
    Map<String, Double> values = new TreeMap<>(Map.of("to_meter", metres));
    for (MatchResult parameter : all(text, "PARAMETER\\[\"([^\"]*+)\"," + NUMBER)) {
      String name = Names.lowerCase(parameter.group(1));
      double value = Numbers.parse(parameter.group(2));
      if (ANGLES.containsKey(name)) {
        values.put(ANGLES.get(name), value * degrees);
      } else if (LENGTHS.containsKey(name)) {
        values.put(LENGTHS.get(name), value * metres);
      } else if (name.equals("scale_factor")) {
        values.put("k_0", value);
      }
    }
    String name = Names.lowerCase(projection.get().group(1));
    return PROJECTIONS.stream()
        .filter(known -> name.contains(known.get(0)))
        .findFirst()
        .filter(
            known -> !known.get(1).isEmpty() && values.values().stream().allMatch(Double::isFinite))
        .map(known -> adapted(known.get(1), name, values))
        .map(
            method ->
                values.entrySet().stream()
                    .map(each -> "+" + each.getKey() + "=" + Numbers.plain(each.getValue()))
                    .collect(Collectors.joining(" ", "+proj=" + method + " ", " " + datum.get())));
  }

  /** The method, once the values have the names that it takes. */
  private static String adapted(String method, String name, Map<String, Double> values) {
    Double parallel = values.get("lat_1");
    double origin = values.getOrDefault("lat_0", 0.0);
    if (method.equals("omerc")) {
      if (values.getOrDefault("alpha", 0.0) == 90) {
        return "somerc";
      }
      values.put("lonc", Objects.requireNonNullElse(values.remove("lon_0"), 0.0));
      values.putIfAbsent("gamma", values.getOrDefault("alpha", 0.0));
      return name.contains("center") ? method : method + " +no_uoff";
    }
    if (method.equals("lcc")) {
      values.putIfAbsent("lat_1", origin);
    } else if (method.equals("stere") && (parallel != null || name.contains("polar"))) {
      values.put("lat_ts", parallel == null ? origin : parallel);
      values.put("lat_0", Math.copySign(90, parallel == null ? origin : parallel));
    } else if (parallel != null && List.of("merc", "eqc").contains(method)) {
      values.put("lat_ts", parallel);
    }
    return method;
  }

  /**
   * A .prj file seldom says how its datum lies to WGS 84, so that is looked up by the datum's name.
   */
  private static Optional<String> datum(String text) {
    String meridian =
        all(text, "PRIMEM\\[\"([^\"]*+)\"," + NUMBER).stream()
            .filter(found -> Numbers.parse(found.group(2)) != 0)
            .map(found -> " +pm=" + Names.lowerCase(found.group(1)).replaceAll("[^a-z].*", ""))
            .findFirst()
            .orElse("");
    Optional<String> shift =
        all(text, "TOWGS84\\[([^]]*+)").stream()
            .findFirst()
            .map(found -> " +towgs84=" + found.group(1).replaceAll("\\s", ""));
    Optional<String> listed =
        all(text, "DATUM\\[\"([^\"]*+)").stream()
            .findFirst()
            .filter(found -> shift.isEmpty())
            .flatMap(found -> listedDatum(found.group(1)));
    return listed
        .or(
            () ->
                all(text, "SPHEROID\\[\"[^\"]*+\"," + NUMBER + "," + NUMBER).stream()
                    .findFirst()
                    .map(
                        found -> {
                          double axis = Numbers.parse(found.group(1));
                          double inverseFlattening = Numbers.parse(found.group(2));
                          return "+a="
                              + axis
                              + " +b="
                              + (inverseFlattening == 0 ? axis : axis - axis / inverseFlattening)
                              + shift.orElse("");
                        }))
        .map(found -> found + meridian);
  }

  private static Optional<String> listedDatum(String name) {
    try (CSVParser rows =
        CSVParser.parse(Projections.resource("gdal_datum.csv"), CSVFormat.DEFAULT)) {
      return rows.stream()
          .filter(
              row ->
                  Numbers.isDigits(row.get(0))
                      && (letters(row.get(1)).equals(letters(name))
                          || row.get(row.size() - 1).equalsIgnoreCase(name)))
          .map(row -> Integer.parseInt(row.get(0)) - DATUM_ABOVE_SYSTEM)
          .flatMap(code -> code < 4000 ? Stream.empty() : Projections.listed(code).stream())
          .findFirst()
          .map(system -> system.getParameterString().replaceAll("\\+(proj|pm)=\\S*", "").strip());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String letters(String name) {
    return Names.lowerCase(name).replaceFirst("^d_", "").replaceAll("[^a-z\\d+]", "");
  }

  private static List<MatchResult> all(String text, String pattern) {
    return Pattern.compile("\\b" + pattern).matcher(text).results().toList();
  }
}
