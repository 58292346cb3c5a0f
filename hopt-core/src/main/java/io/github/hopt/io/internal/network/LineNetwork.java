package io.github.hopt.io.internal.network;

import io.github.hopt.io.internal.columns.LinkValues;
import io.github.hopt.io.internal.table.Coordinates;
import io.github.hopt.problem.Metric;
import io.github.hopt.problem.Point;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Makes a network of drawn lines. They join where they share a vertex, and only ends and junctions
 * are nodes. A point among them is a terminal: it names the node at its place, or is joined to the
 * nearest line by a straight link.
 */
public final class LineNetwork {
  private record Line(List<Point> vertices, LinkValues values) {}

  /** A point as a key. A record's own hash code is the same for many points of a grid. */
  private record Vertex(Point place) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Vertex vertex && place.equals(vertex.place);
    }

    @Override
    public int hashCode() {
      return Long.hashCode(
          mix(mix(Double.doubleToLongBits(place.x())) + Double.doubleToLongBits(place.y())));
    }

    private static long mix(long bits) {
      return Long.rotateLeft((bits ^ (bits >>> 32)) * 0x9E3779B97F4A7C15L, 29);
    }
  }

  private final NamedNetwork network;
  private final List<Line> lines = new ArrayList<>();

  private final Map<Vertex, Integer> nodesByPlace = new HashMap<>();

  /**
   * Fills this network, which must know by now whether it is in degrees. The nodes that it has at
   * the end are the points.
   */
  public LineNetwork(NamedNetwork network) {
    this.network = network;
  }

  /** Adds a feature's lines, which share its cost by their lengths. */
  public void add(List<List<Point>> parts, LinkValues values) {
    double total = parts.size() == 1 ? 0 : parts.stream().mapToDouble(this::length).sum();
    for (List<Point> part : parts) {
      List<Point> vertices = withoutRepeats(part);
      if (vertices.size() > 1) {
        lines.add(new Line(vertices, parts.size() == 1 ? values : share(values, part, total)));
      }
    }
  }

  /** Adds the nodes and the links to the network. */
  public void finish() {
    if (lines.isEmpty()) {
      throw network.file().error("No line has two different points. Export the lines again.");
    }
    List<Point> sites =
        IntStream.range(0, network.nodeCount())
            .mapToObj(node -> normal(Objects.requireNonNull(network.positions.get(node))))
            .toList();
    List<Point> feet =
        sites.isEmpty()
            ? List.of()
            : NearestLines.attach(
                lines.stream().map(Line::vertices).toList(), sites, network.degrees);
    for (int site = 0; site < sites.size(); site++) {
      if (feet.get(site).equals(sites.get(site))) {
        nodesByPlace.putIfAbsent(vertex(sites.get(site)), site);
      }
    }
    Set<Vertex> junctions = junctions();
    feet.forEach(foot -> junctions.add(vertex(foot)));
    lines.forEach(line -> cut(line, junctions));
    for (int site = 0; site < sites.size(); site++) {
      int foot = nodeAt(feet.get(site));
      if (foot != site) {
        network.twoWay(network.link(foot, site, new LinkValues(0, LinkValues.NO_COST)));
      }
    }
    if (!sites.isEmpty()) {
      network.states(facts -> facts.terminals = IntStream.range(0, sites.size()).boxed().toList());
      network.served(
          sites.size() == 1
              ? "The point is the only terminal."
              : "The " + sites.size() + " points are the terminals.");
    }
  }

  /** RFC 7946 cuts a line at the antimeridian, so that one place has two longitudes. */
  private Vertex vertex(Point place) {
    return new Vertex(network.degrees && place.x() == -180 ? new Point(180, place.y()) : place);
  }

  private Set<Vertex> junctions() {
    Set<Vertex> seen = new HashSet<>();
    Set<Vertex> junctions = new HashSet<>();
    for (Line line : lines) {
      for (Point place : line.vertices()) {
        Vertex vertex = vertex(place);
        if (!seen.add(vertex)) {
          junctions.add(vertex);
        }
      }
    }
    return junctions;
  }

  private void cut(Line line, Set<Vertex> junctions) {
    List<Point> vertices = line.vertices();
    double total = vertices.size() > 2 ? length(vertices) : 0;
    int start = 0;
    for (int end = 1; end < vertices.size(); end++) {
      if (end == vertices.size() - 1 || junctions.contains(vertex(vertices.get(end)))) {
        List<Point> piece = vertices.subList(start, end + 1);
        LinkValues values =
            piece.size() == vertices.size() ? line.values() : share(line.values(), piece, total);
        int link = network.link(nodeAt(vertices.get(start)), nodeAt(vertices.get(end)), values);
        if (piece.size() > 2) {
          network.course(link, piece);
        }
        start = end;
      }
    }
  }

  private int nodeAt(Point place) {
    return nodesByPlace.computeIfAbsent(
        vertex(place),
        added -> {
          int node = network.node(Coordinates.name(place));
          network.position(node, place);
          return node;
        });
  }

  private LinkValues share(LinkValues whole, List<Point> piece, double total) {
    return total > 0 ? whole.part(Math.min(1, length(piece) / total)) : whole;
  }

  private double length(List<Point> line) {
    return GraphAssembly.length(line, network.degrees ? Metric.GREAT_CIRCLE : Metric.PLANE);
  }

  private static List<Point> withoutRepeats(List<Point> line) {
    List<Point> vertices = new ArrayList<>(line.size());
    for (Point vertex : line) {
      Point normal = normal(vertex);
      if (vertices.isEmpty() || !vertices.get(vertices.size() - 1).equals(normal)) {
        vertices.add(normal);
      }
    }
    return vertices;
  }

  /** As keys, 0.0 and -0.0 would differ. */
  private static Point normal(Point point) {
    return point.x() == 0 || point.y() == 0 ? new Point(point.x() + 0.0, point.y() + 0.0) : point;
  }
}
