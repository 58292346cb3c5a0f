package io.github.hopt.io.internal.format.maps;

import io.github.hopt.io.internal.map.Ground;
import io.github.hopt.io.internal.network.NamedNetwork;
import io.github.hopt.io.internal.network.NodeRows;
import io.github.hopt.io.internal.schema.PointNames;
import io.github.hopt.io.internal.streets.StreetNetwork;
import io.github.hopt.io.internal.table.Coordinates;
import io.github.hopt.io.internal.table.TableRow;
import io.github.hopt.io.internal.text.Numbers;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Point;
import io.github.hopt.problem.Remedy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Adds the nodes that have only a place: the sites and the roots. */
final class PlacedNodes {
  // Without lines to judge by, a root is misplaced only if it lies in another part of the world.
  private static final double ELSEWHERE_METRES = 1e6;

  final List<Integer> sites = new ArrayList<>();
  final List<Integer> roots = new ArrayList<>();
  private final NamedNetwork network;
  private final Optional<StreetNetwork> streets;

  PlacedNodes(NamedNetwork network, Optional<StreetNetwork> streets) {
    this.network = network;
    this.streets = streets;
  }

  NodeRows addSites(Sites given) {
    List<TableRow> rows = given.rows();
    PointNames names = PointNames.of(given.columns(), rows, given.schema().name());
    List<Point> places = given.places(rows, network.ground());
    for (int site = 0; site < rows.size(); site++) {
      sites.add(add(names.names().get(site), "site ", places.get(site)));
      network.label(sites.get(site), names.labels().get(site));
      network.map().ofNodes.put(sites.get(site), given.properties().apply(site));
    }
    return new NodeRows(given.columns(), names.column(), sites::get);
  }

  /** Each is given with the latitude first, or as x and y without a known system. */
  void addRoots(List<Point> pairs) {
    Ground ground = network.ground();
    for (Point given : pairs) {
      Point place =
          ground.system().isEmpty() ? given : ground.fromWgs84(new Point(given.y(), given.x()));
      boolean fits =
          ground.system().isEmpty()
              || (Coordinates.fitGlobe(new Point(given.y(), given.x()))
                  && Coordinates.isFinite(place));
      if (!fits || isElsewhere(place)) {
        throw misplaced(given);
      }
      addRoot(place, rootName(roots.size(), pairs.size()));
    }
  }

  NodeRows addRoots(Sites given) {
    List<TableRow> rows = given.rows();
    PointNames names = PointNames.of(given.columns(), rows, given.schema().name());
    List<Point> places = given.places(rows, network.ground());
    for (int row = 0; row < rows.size(); row++) {
      if (isElsewhere(places.get(row))) {
        throw given
            .columns()
            .error(
                rows.get(row),
                "This root lies far from the network. Check its coordinates, and the systems of both files.");
      }
      addRoot(
          places.get(row),
          names.column().isPresent() ? names.names().get(row) : rootName(row, rows.size()));
      if (streets.isPresent() || network.joinsAll()) {
        network.map().ofNodes.putIfAbsent(roots.get(row), given.properties().apply(row));
      }
    }
    return new NodeRows(given.columns(), names.column(), roots::get);
  }

  private static String rootName(int index, int count) {
    return count == 1 ? "root" : "root " + (index + 1);
  }

  private boolean isElsewhere(Point place) {
    if (streets.isPresent()) {
      return streets.get().isElsewhere(place);
    }
    Ground ground = network.ground();
    Point nearest = network.position(nearest(place)).orElseThrow();
    return ground.degrees()
        && ground.length(List.of(place, nearest)) * ground.metres() > ELSEWHERE_METRES;
  }

  private HoptException misplaced(Point given) {
    Ground ground = network.ground();
    Point inside =
        network.lines.isEmpty()
            ? network.position(0).orElseThrow()
            : network.lines.get(0).parts().get(0).points().get(0);
    boolean known = ground.system().isPresent();
    // The coordinates may have been swapped, or be the input's own.
    Point meant =
        Stream.of(
                known && Coordinates.fitGlobe(given)
                    ? ground.fromWgs84(given)
                    : new Point(given.y(), given.x()),
                ground.fromInput(given))
            .filter(place -> Coordinates.isFinite(place) && !isElsewhere(place))
            .findFirst()
            .orElse(inside);
    Point shown = known ? ground.toWgs84(meant) : new Point(meant.y(), meant.x());
    return network
        .file()
        .error(
            "The root at %s lies far from the network. Give it as %s, as in %s",
            Coordinates.name(given).replace(' ', ','),
            known
                ? "latitude and longitude, in this order"
                : "x and y, since the map has no known system",
            new Remedy(
                "rootAt",
                Numbers.plain(Math.rint(shown.y() * 1e6) / 1e6)
                    + ","
                    + Numbers.plain(Math.rint(shown.x() * 1e6) / 1e6)));
  }

  /**
   * A root is a node of its own, unless a point lies there. Among links that are no lines, it is
   * the nearest node.
   */
  private void addRoot(Point place, String name) {
    OptionalInt there;
    if (streets.isPresent()) {
      there =
          Stream.concat(sites.stream(), roots.stream())
              .mapToInt(Integer::intValue)
              .filter(
                  node ->
                      streets.orElseThrow().coincide(place, network.position(node).orElseThrow()))
              .findFirst();
    } else {
      Ground ground = network.ground();
      there =
          IntStream.of(nearest(place))
              .filter(
                  node ->
                      !network.joinsAll()
                          || ground.gap(place, network.position(node).orElseThrow())
                                  * ground.coordinateMetres()
                              < 1e-3)
              .findFirst();
    }
    roots.add(there.orElseGet(() -> add(name, "root ", place)));
  }

  private int nearest(Point place) {
    Ground ground = network.ground();
    return IntStream.range(0, network.nodeCount())
        .boxed()
        .min(
            Comparator.comparingDouble(
                node -> ground.length(List.of(place, network.position(node).orElseThrow()))))
        .orElseThrow();
  }

  private int add(String wanted, String prefix, Point place) {
    String name = wanted;
    while (network.find(name).isPresent()
        || (streets.isPresent() && !streets.get().allows(name, place))) {
      name = prefix + name;
    }
    int node = network.node(name);
    network.position(node, place);
    return node;
  }
}
