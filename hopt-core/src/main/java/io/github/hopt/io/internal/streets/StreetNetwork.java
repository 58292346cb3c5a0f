package io.github.hopt.io.internal.streets;

import io.github.hopt.io.internal.columns.LinkValues;
import io.github.hopt.io.internal.columns.Role;
import io.github.hopt.io.internal.map.Ground;
import io.github.hopt.io.internal.network.NamedNetwork;
import io.github.hopt.io.internal.network.ReadSettings;
import io.github.hopt.io.internal.table.Coordinates;
import io.github.hopt.io.internal.text.Names;
import io.github.hopt.problem.Point;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes the nodes and links of a network's drawn lines. Only ends and junctions are nodes. A site
 * or a root is joined to its nearest line by a straight connection.
 */
public final class StreetNetwork {
  private static final int SHORT_NAME = 15;
  private static final int MOST_NAMED = 5;

  // A site is absurdly far if it is farther than this, and than so many usual connections.
  private static final double FAR_METRES = 500;
  private static final double FAR_FACTOR = 20;
  private static final double ELSEWHERE_METRES = 100_000;

  private final NamedNetwork network;
  private final Streets streets;
  private final boolean namesByPlace;
  private final Map<String, Integer> named = new HashMap<>();
  private final Map<Integer, Integer> numbers = new HashMap<>();
  private final Map<Integer, Integer> nodes = new HashMap<>();
  private final Map<Integer, SegmentIndex.Foot> feet = new LinkedHashMap<>();
  private @Nullable RootReach reach;

  /**
   * Joins the lines.
   *
   * @param namesByPlace whether a junction is named by its coordinates, and only shown by its
   *     number
   */
  public StreetNetwork(NamedNetwork network, ReadSettings settings, boolean namesByPlace) {
    this.network = network;
    this.namesByPlace = namesByPlace;
    streets = new Streets(network.lines, network.ground(), network.isOneWay(settings));
    if (!joinByNames(settings)) {
      SharedVertices.join(network.lines, streets, network.file());
    }
    if (streets.all.isEmpty()) {
      throw network.file().error("No line has two different points. Export the lines again.");
    }
    new Snapping(streets).join(streets.tolerance);
    Ground ground = streets.ground;
    if (settings.snap.isPresent()) {
      double distance =
          settings.snap.get().in(ground.metres()) * ground.metres() / ground.coordinateMetres();
      // A gap of just that distance may be measured a little wider.
      network.served(
          "Near misses joined: " + new Snapping(streets).join(distance + streets.tolerance) + ".");
    } else {
      new Snapping(streets).mention(network.file());
    }
    IntStream.range(0, streets.junctions.size())
        .forEach(junction -> named.put(streets.junctions.get(junction).name, junction));
    named.remove("");
    named.forEach(
        (name, junction) -> network.find(name).ifPresent(node -> nodes.put(junction, node)));
    nodes.values().forEach(network.map().junctions::set);
  }

  private boolean joinByNames(ReadSettings settings) {
    if (network.lines.get(0).ends().isEmpty()) {
      return false;
    }
    NamedEnds ends = new NamedEnds(network.lines, streets, network);
    if (network.nodeCount() > 0
        || settings.columns.has(Role.FROM)
        || settings.columns.has(Role.TO)
        || ends.fitTheMap()) {
      ends.join();
      network.served("The lines join by the names of their ends.");
      return true;
    }
    network
        .file()
        .warn(
            "The attributes that seem to name the lines' ends do not fit the map, so the lines join where they share a vertex. To join them by names, give 'from' and 'to' in %s.",
            settings.columns.setting());
    return false;
  }

  /** Whether a point may have this name: no end has it, or one that lies about there. */
  public boolean allows(String name, Point place) {
    return !named.containsKey(name)
        || (!nodes.containsKey(named.get(name))
            && streets.ground.gap(place, streets.junctions.get(named.get(name)).place)
                <= streets.metres(1));
  }

  /** Whether two places are the same. */
  public boolean coincide(Point first, Point second) {
    return Math.abs(first.y() - second.y()) <= streets.tolerance
        && streets.ground.gap(first, second) <= streets.tolerance;
  }

  /** Whether the place is so far from all lines that it must be a mistake. */
  public boolean isElsewhere(Point place) {
    return streets
        .index()
        .nearest(place, Math.max(streets.extent, streets.metres(ELSEWHERE_METRES)), street -> true)
        .isEmpty();
  }

  private RootReach reach() {
    reach = reach == null ? new RootReach(streets, network.file()) : reach;
    return reach;
  }

  /** Says that a node will be a root. */
  public void addRoot(int node) {
    Integer junction = named.get(network.names().get(node));
    if (junction == null) {
      feet.put(node, reach().addRoot(place(node), network.label(node)));
    } else {
      reach().addRoot(junction);
    }
  }

  /** The same for a junction, if one has this name. */
  public void addRoot(String name) {
    IntStream.range(0, streets.junctions.size())
        .filter(
            junction ->
                Stream.of(
                        streets.junctions.get(junction).name,
                        shortName(junction),
                        Coordinates.name(streets.junctions.get(junction).place))
                    .anyMatch(name.strip()::equalsIgnoreCase))
        .forEach(reach()::addRoot);
  }

  /** Says that a root may lie on any line. */
  public void addRootsAnywhere() {
    reach().addAll();
  }

  /**
   * Adds the junctions and all links. Without a root so far, the first site is taken for it.
   *
   * @param leaves the sites that get a connection even where they lie on a line
   */
  public void finish(List<Integer> sites, IntPredicate leaves) {
    if (!sites.isEmpty()) {
      if (!reach().hasRoot()) {
        addRoot(sites.get(0));
      }
      Function<Point, SegmentIndex.Foot> nearest = reach().feet();
      sites.stream()
          .filter(site -> !named.containsKey(network.names().get(site)))
          .forEach(site -> feet.computeIfAbsent(site, own -> nearest.apply(place(site))));
      sites.stream()
          .filter(site -> named.containsKey(network.names().get(site)))
          .forEach(site -> nodes.put(named.get(network.names().get(site)), site));
    }
    mentionFarSites();
    List<Integer> points = feet.keySet().stream().sorted().toList();
    int count = streets.junctions.size();
    int[] junctions = streets.split(points.stream().map(feet::get).toList());
    for (int point = 0; point < junctions.length; point++) {
      int node = points.get(point);
      // In the order of the sites, so that a further site renames no junction.
      if (junctions[point] >= count) {
        numbers.putIfAbsent(junctions[point], count + numbers.size());
      }
      if (!leaves.test(node)
          && coincide(place(node), streets.junctions.get(junctions[point]).place)) {
        nodes.putIfAbsent(junctions[point], node);
      }
    }
    streets.all.forEach(street -> street.listings().forEach(listing -> add(street, listing)));
    for (int point = 0; point < junctions.length; point++) {
      if (node(junctions[point]) != points.get(point)) {
        network.twoWay(
            network.link(
                node(junctions[point]), points.get(point), new LinkValues(0, LinkValues.NO_COST)));
        network.map().addLink(true, Map.of());
      }
    }
    network.lines.clear();
  }

  private void add(Streets.Street street, Streets.Listing listing) {
    int from = listing.reversed() ? street.to() : street.from();
    int to = listing.reversed() ? street.from() : street.to();
    int link = network.link(node(from), node(to), listing.values());
    List<Point> course = listing.reversed() ? Streets.reversed(street.course()) : street.course();
    if (course.size() > 2 || !named.isEmpty()) {
      network.course(link, course);
    }
    if (listing.line().twoWay()) {
      network.twoWay(link);
    }
    network.map().addLink(false, listing.line().properties());
  }

  private Point place(int node) {
    return network.position(node).orElseThrow();
  }

  private String shortName(int junction) {
    return "J" + (numbers.getOrDefault(junction, junction) + 1);
  }

  private int node(int number) {
    return nodes.computeIfAbsent(
        number,
        first -> {
          Streets.Junction junction = streets.junctions.get(number);
          String name = junction.name;
          if (name.isEmpty()) {
            name = namesByPlace ? Coordinates.name(junction.place) : shortName(number);
            while (network.find(name).isPresent() || named.containsKey(name)) {
              name += "_";
            }
          }
          int node = network.node(name);
          network.position(node, junction.place);
          network.map().junctions.set(node);
          if (junction.name.isEmpty() && name.length() > SHORT_NAME) {
            network.label(node, shortName(number));
          }
          return node;
        });
  }

  private void mentionFarSites() {
    double[] distances =
        feet.values().stream().mapToDouble(SegmentIndex.Foot::distance).sorted().toArray();
    double usual = distances.length == 0 ? 0 : distances[(distances.length - 1) / 2];
    double far = Math.max(streets.metres(FAR_METRES), Math.min(streets.extent, FAR_FACTOR * usual));
    // Without a known system, only the size of the map says what is far.
    double least = streets.ground.system().isPresent() ? far : Math.max(far, streets.extent);
    List<Map.Entry<Integer, SegmentIndex.Foot>> remote =
        feet.entrySet().stream()
            .filter(each -> each.getValue().distance() > least)
            .sorted(Comparator.comparingDouble(each -> -each.getValue().distance()))
            .toList();
    if (!remote.isEmpty()) {
      Ground ground = streets.ground;
      double farthest =
          ground.length(List.of(place(remote.get(0).getKey()), remote.get(0).getValue().place()))
              * ground.metres()
              / ground.coordinateMetres();
      network
          .file()
          .warn(
              "Far from every line that the root reaches, by up to %s: %s. Each gets a straight connection. Check the coordinates, and whether a line is missing.",
              ground.describe(farthest),
              Names.listed(
                  remote.stream().map(each -> network.label(each.getKey())).toList(), MOST_NAMED));
    }
  }
}
