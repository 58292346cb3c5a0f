package io.github.hopt.gis.internal;

import io.github.hopt.internal.collect.IntList;
import io.github.hopt.io.internal.map.Layer;
import io.github.hopt.io.internal.map.LayerRequest;
import io.github.hopt.io.internal.map.Polyline;
import io.github.hopt.io.internal.text.InputFile;
import io.github.hopt.io.internal.text.Limits;
import io.github.hopt.io.internal.text.Names;
import io.github.hopt.problem.Message;
import io.github.hopt.problem.Point;
import io.github.hopt.problem.Remedy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/** Collects the elements of OpenStreetMap in any order, and makes streets and buildings of them. */
final class OsmElements {
  // Motorways, and what is not on the ground.
  private static final Set<String> NO_STREETS =
      Set.of(
          "motorway",
          "motorway_link",
          "proposed",
          "planned",
          "construction",
          "abandoned",
          "razed",
          "demolished",
          "dismantled",
          "removed",
          "no");

  /** A way or a relation, with the ids of its nodes or ways. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Tagged(long id, long[] members, Map<String, String> tags) {}

  final InputFile file;
  private final LayerRequest request;
  private final IdIndex nodes = new IdIndex();

  // In units of 100 nanodegrees, which is all that OpenStreetMap stores.
  private final IntList longitudes = new IntList();
  private final IntList latitudes = new IntList();

  // Any way may turn out to be the outline of a relation.
  private final IdIndex wayIds = new IdIndex();
  private final List<long[]> ways = new ArrayList<>();
  private final List<Tagged> streets = new ArrayList<>();
  private final List<Tagged> buildings = new ArrayList<>();
  private final List<Tagged> relations = new ArrayList<>();
  private final Set<String> highways = new TreeSet<>();
  private final Map<String, String> sharedTexts = new HashMap<>();
  private long references;

  OsmElements(InputFile file, LayerRequest request) {
    this.file = file;
    this.request = request;
  }

  void node(long id, double longitude, double latitude) {
    if (!(Math.abs(longitude) <= 180 && Math.abs(latitude) <= 90)) {
      throw file.error(
          "The node %s has no longitude and latitude. Get the extract again, with coordinates.",
          id);
    }
    if (nodes.add(id)) {
      longitudes.add((int) Math.round(longitude * 1e7));
      latitudes.add((int) Math.round(latitude * 1e7));
    }
    if (latitudes.size() > Limits.MAP_VERTICES) {
      throw file.error(Limits.exceeded("nodes", Limits.MAP_VERTICES));
    }
  }

  void way(long id, long[] members, Map<String, String> tags) {
    count(members);
    // Overpass may list a way twice, once without its tags.
    if (wayIds.add(id)) {
      ways.add(members);
    }
    String highway = tags.get("highway");
    if (highway != null && request.wantsLines()) {
      highways.add(highway);
      if (request.streets().isEmpty()
          ? !NO_STREETS.contains(highway)
          : request.streets().contains(highway)) {
        streets.add(new Tagged(id, members, shared(tags)));
      }
    }
    if (isBuilding(tags)) {
      buildings.add(new Tagged(id, members, shared(tags)));
    }
  }

  /** The members are its ways. */
  void relation(long id, long[] members, Map<String, String> tags) {
    if (isBuilding(tags) && "multipolygon".equals(tags.get("type"))) {
      count(members);
      relations.add(new Tagged(id, members, shared(tags)));
    }
  }

  private void count(long[] members) {
    references += 1 + members.length;
    if (references > 2L * Limits.MAP_VERTICES) {
      throw file.error(Limits.exceeded("ways and references to nodes", 2 * Limits.MAP_VERTICES));
    }
  }

  private static boolean isBuilding(Map<String, String> tags) {
    return !tags.getOrDefault("building", "no").equals("no");
  }

  private Map<String, String> shared(Map<String, String> tags) {
    Map<String, String> copy = new LinkedHashMap<>(4);
    tags.forEach(
        (key, value) ->
            copy.put(
                sharedTexts.computeIfAbsent(key, same -> same),
                sharedTexts.computeIfAbsent(value, same -> same)));
    return copy;
  }

  Layer layer() {
    Layer layer = new Layer(file, Layer.OSM);
    layer.isTagged = true;
    layer.statedSystem = "EPSG:4326";
    int clipped = 0;
    for (Tagged street : distinct(streets)) {
      List<Polyline> parts = parts(street.members);
      clipped +=
          parts.stream().mapToInt(part -> part.ids().length).sum() < street.members.length ? 1 : 0;
      if (!parts.isEmpty()) {
        street.tags.put("osm_id", "w" + street.id);
        layer.addLine(layer.lines.size() + 1, parts, street.tags);
      }
    }
    clipped += addBuildings(layer);
    if (clipped > 0) {
      file.warn(
          "The file lacks nodes of %s streets or buildings, as at the edge of an extract. What it has of them is used.",
          clipped);
    }
    if (request.wantsLines()) {
      requireStreets(layer);
    }
    return layer;
  }

  private void requireStreets(Layer layer) {
    Message known =
        highways.isEmpty()
            ? Message.NONE
            : Message.of(
                "The values of 'highway' that %s can name are %s.",
                Remedy.of("streets"), String.join(", ", highways));
    if (layer.lines.isEmpty()) {
      throw file.error(
          "%s",
          Message.of("The extract has no street to use.")
              .and(
                  highways.isEmpty()
                      ? Message.of("Get one with the ways that are tagged 'highway'.")
                      : known));
    }
    List<String> absent =
        request.streets().stream().filter(value -> !highways.contains(value)).toList();
    if (!absent.isEmpty()) {
      file.warn("No street is of the kind %s. %s", Names.listed(absent, 10), known);
    }
  }

  /** Returns how many are incomplete. */
  private int addBuildings(Layer layer) {
    Set<Long> outlines = new HashSet<>();
    relations.forEach(relation -> LongStream.of(relation.members).forEach(outlines::add));
    int clipped = 0;
    for (Tagged building : distinct(buildings)) {
      // Older data tags both a relation and its outline.
      if (!outlines.contains(building.id)) {
        List<Coordinate> ring = coordinates(building.members);
        clipped += ring.size() < building.members.length ? 1 : 0;
        addBuilding(layer, "w" + building.id, Layer.polygon(List.of(ring)), building.tags);
      }
    }
    for (Tagged relation : distinct(relations)) {
      List<LineString> pieces =
          LongStream.of(relation.members)
              .distinct()
              .mapToInt(wayIds::find)
              .filter(way -> way >= 0)
              .mapToObj(way -> Layer.line(coordinates(ways.get(way))))
              .toList();
      // It tells holes from outlines by where they lie, since the members' roles are often missing.
      Polygonizer rings = new Polygonizer(true);
      rings.add(pieces);
      Geometry area = rings.getGeometry();
      clipped += area.isEmpty() ? 1 : 0;
      addBuilding(
          layer,
          "r" + relation.id,
          area.isEmpty() ? Layer.SHAPES.buildGeometry(pieces) : area,
          relation.tags);
    }
    return clipped;
  }

  private static void addBuilding(
      Layer layer, String id, Geometry outline, Map<String, String> tags) {
    if (!outline.isEmpty()) {
      String number = tags.getOrDefault("addr:housenumber", "");
      String address = (tags.getOrDefault("addr:street", "") + " " + number).strip();
      tags.put("osm_id", id);
      tags.put(
          "osm_label",
          tags.getOrDefault("name", number.isEmpty() || address.equals(number) ? id : address));
      layer.addSite(new Layer.Site(layer.sites.size() + 1, Layer.centroid(outline), true, tags));
    }
  }

  /** Extracts that were joined have the elements on their border twice. */
  private static List<Tagged> distinct(List<Tagged> elements) {
    IdIndex seen = new IdIndex();
    return elements.stream().filter(element -> seen.add(element.id)).toList();
  }

  /** A street ends where the file lacks a node. */
  private List<Polyline> parts(long[] members) {
    int[] ids = LongStream.of(members).mapToInt(nodes::find).toArray();
    List<Polyline> parts = new ArrayList<>(1);
    for (int start = 0, end = 0; end <= ids.length; end++) {
      if (end == ids.length || ids[end] < 0) {
        int[] run = Arrays.copyOfRange(ids, start, end);
        if (run.length > 1) {
          parts.add(
              new Polyline(
                  IntStream.of(run).mapToObj(this::place).toList(), Polyline.NO_HEIGHTS, run));
        }
        start = end + 1;
      }
    }
    return parts;
  }

  private List<Coordinate> coordinates(long[] members) {
    return LongStream.of(members)
        .mapToInt(nodes::find)
        .filter(node -> node >= 0)
        .mapToObj(this::place)
        .map(at -> new Coordinate(at.x(), at.y()))
        .toList();
  }

  private Point place(int node) {
    return new Point(longitudes.get(node) / 1e7, latitudes.get(node) / 1e7);
  }
}
