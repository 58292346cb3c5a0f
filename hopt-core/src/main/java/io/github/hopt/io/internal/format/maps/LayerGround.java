package io.github.hopt.io.internal.format.maps;

import io.github.hopt.io.internal.columns.ColumnChoices;
import io.github.hopt.io.internal.columns.Role;
import io.github.hopt.io.internal.map.CoordinateSystem;
import io.github.hopt.io.internal.map.Ground;
import io.github.hopt.io.internal.map.Layer;
import io.github.hopt.io.internal.map.MapModule;
import io.github.hopt.io.internal.table.Coordinates;
import io.github.hopt.problem.Message;
import io.github.hopt.problem.Point;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds where a layer lies, and brings its coordinates into those that are measured. */
final class LayerGround {
  private static final Pattern WGS84 =
      Pattern.compile("(?is)EPSG:4326\\b.*|.{0,150}(epsg:+4326\\b|crs84).{0,50}");
  private static final Pattern DISTORTED =
      Pattern.compile("\\b(3857|3785|900913|10210\\d|102113|3395|4087|32662|54\\d{3})\\b");
  private static final Ground DEGREES = new Ground(true, Optional.empty(), Optional.empty());
  private static final Ground PLANE = new Ground(false, Optional.empty(), Optional.empty());

  private final Layer layer;
  private final ColumnChoices choices;

  // The westernmost, easternmost, southernmost and northernmost place.
  private final List<Point> extremes;

  private LayerGround(Layer layer, ColumnChoices choices) {
    this.layer = layer;
    this.choices = choices;
    Point[] found = new Point[4];
    layer
        .places()
        .forEach(
            place -> {
              found[0] = found[0] == null || place.x() < found[0].x() ? place : found[0];
              found[1] = found[1] == null || place.x() > found[1].x() ? place : found[1];
              found[2] = found[2] == null || place.y() < found[2].y() ? place : found[2];
              found[3] = found[3] == null || place.y() > found[3].y() ? place : found[3];
            });
    extremes = List.of(found);
  }

  /** The layer must have a feature. The user's choice of coordinates overrules its system. */
  static Ground locate(Layer layer, ColumnChoices choices) {
    if (choices.namesPlane() || choices.namesGlobe()) {
      if (!layer.lines.isEmpty()) {
        orient(layer, choices);
      }
      return (layer.lines.isEmpty()
              ? layer.places().allMatch(Coordinates::fitGlobe) && choices.namesGlobe()
              : choices.namesGlobe())
          ? DEGREES
          : PLANE;
    }
    Ground ground = new LayerGround(layer, choices).ground();
    if (ground.degrees() && ground.system().orElseThrow().epsg() != CoordinateSystem.WGS84.epsg()) {
      layer.move(ground::fromInput);
    }
    return ground;
  }

  /** A sentence on the layer's system, unless that is WGS 84. */
  static Optional<String> describe(Layer layer, Ground ground) {
    if (ground.system().isEmpty()) {
      return Optional.of(
          "The coordinates have no known system."
              + (layer.statedSystem.isEmpty() || MapModule.find().isPresent()
                  ? ""
                  : " " + MapModule.ADD));
    }
    String scale =
        ground.isDistorted()
            ? ", which is not true to scale here, so lengths are measured on the ground."
            : ".";
    return ground
        .system()
        .filter(system -> system.epsg() != CoordinateSystem.WGS84.epsg())
        .map(system -> "System: " + system.name() + scale);
  }

  /** For lines, the positions 1 and 2 in the setting are those within each pair of coordinates. */
  private static void orient(Layer layer, ColumnChoices choices) {
    boolean swapped =
        Stream.of(Role.LATITUDE, Role.Y)
            .anyMatch(role -> choices.value(role).equals(Optional.of("1")));
    layer.move(
        given -> {
          Point point = swapped ? new Point(given.y(), given.x()) : given;
          if (choices.namesGlobe() && !Coordinates.fitGlobe(point)) {
            throw layer.file.error(
                "The position %s is no longitude and latitude. For x and y in the plane, give %s",
                Coordinates.name(point), choices.offer("x=1,y=2"));
          }
          return point;
        });
  }

  private Ground ground() {
    String stated = layer.statedSystem;
    boolean fitsGlobe = extremes.stream().allMatch(Coordinates::fitGlobe);
    if (stated.isEmpty() && !layer.isGeoJson) {
      boolean degrees = Coordinates.resembleDegrees(extremes);
      layer.file.warn(
          "The file names no coordinate system, so its coordinates are taken for %s.%s%s",
          degrees ? "degrees of WGS 84" : "x and y in a plane, in an unknown unit",
          layer.format.equals("shapefile") ? " Copy its .prj file along with it." : "",
          degrees ? offer("For x and y in the plane", "x=1,y=2") : Message.NONE);
      return degrees ? DEGREES : PLANE;
    }
    boolean plain = stated.isEmpty() || WGS84.matcher(stated).matches();
    Optional<MapModule> module = plain ? Optional.empty() : MapModule.find();
    Optional<CoordinateSystem> system = module.flatMap(found -> found.system(stated, layer.file));
    if (plain
        || system
            .map(CoordinateSystem::isInDegrees)
            .orElse(CoordinateSystem.meansDegrees(stated))) {
      if (!fitsGlobe) {
        layer.file.warn(
            "Some coordinates are no longitude and latitude, so all are taken for x and y in the plane, without a known system.%s",
            offer("If the latitude stands first", "lat=1,lon=2"));
      }
      return fitsGlobe ? new Ground(true, system, Optional.empty()) : PLANE;
    }
    if (fitsGlobe && (system.isEmpty() || Coordinates.resembleDegrees(extremes))) {
      layer.file.warn(
          "The file's 'crs' is none that hopt knows for degrees, so the coordinates are taken for x and y in the plane.%s%s",
          module.isEmpty() ? " " + MapModule.ADD : "", offer("For degrees", "lon=1,lat=2"));
      return PLANE;
    }
    // Most projected layers are true to scale, which a library without the module gets right.
    if (module.isEmpty() && !DISTORTED.matcher(stated).find()) {
      return PLANE;
    }
    if (system.isEmpty()
        || !extremes.stream().map(system.get().toWgs84()).allMatch(Coordinates::fitGlobe)) {
      layer.file.warn(
          "%s, so the coordinates are taken for x and y in a plane that is true to scale. %s",
          module.isEmpty()
              ? "hopt-core alone does not know the file's coordinate system"
              : system.isEmpty()
                  ? "hopt does not know the file's coordinate system"
                  : "The coordinates lie outside of " + system.get().name(),
          module.isEmpty()
              ? MapModule.ADD
              : "For places on the globe, export the layer in WGS 84.");
      return PLANE;
    }
    return new Ground(
        !extremes.stream().allMatch(system.get()::isTrueToScale), system, Optional.empty());
  }

  private Message offer(String condition, String entries) {
    return choices
        .offerIfPossible(entries)
        .map(setting -> Message.of(" " + condition + ", give %s", setting))
        .orElse(Message.NONE);
  }
}
