package io.github.hopt.report.internal.picture;

import io.github.hopt.problem.Graph;
import io.github.hopt.problem.Graph.MapDetails;
import io.github.hopt.problem.Links;
import io.github.hopt.problem.Point;
import io.github.hopt.problem.Problem;
import io.github.hopt.problem.Tree;
import io.github.hopt.report.internal.text.Label;
import io.github.hopt.report.internal.text.Markup;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws a tree along the streets of its map. Junctions have neither a marker nor a name. */
final class StreetLayout {
  // With more sites, they are dots without names.
  private static final int MOST_NAMED = 40;
  private static final double SMALLEST_SIDE = 720;
  private static final double PIXELS_A_SITE = 45;

  private final Tree tree;
  private final Graph graph;
  private final MapDetails map;
  private final TreeCanvas canvas;
  private Point origin;
  private final double shrink;

  // Longitudes are counted from here both ways, also across the date line.
  private final double middle;
  private double scale = 1;

  StreetLayout(Tree tree, MapDetails map, TreeCanvas canvas) {
    this.tree = tree;
    this.graph = tree.instance().graph();
    this.map = map;
    this.canvas = canvas;
    origin = place(0);
    middle = origin.x();
    shrink = graph.isGeographic() ? StrictMath.cos(Math.toRadians(origin.y())) : 1;
  }

  /** Whether the graph follows streets, and each of its nodes lies somewhere. */
  static boolean suits(Graph graph) {
    Positions positions =
        new Positions(graph, graph.isGeographic() ? graph::place : graph::position);
    return graph.map().filter(MapDetails::hasStreets).isPresent()
        && positions.differ()
        && IntStream.range(0, graph.nodeCount()).allMatch(positions::has);
  }

  /** Draws the tree, and returns a sentence on the lines. */
  String draw() {
    int[] sites =
        IntStream.range(0, graph.nodeCount())
            .filter(
                node ->
                    !map.isJunction(node)
                        || tree.depth(node) == 0
                        || (tree.instance().isWanted(node)
                            && tree.instance().problem() != Problem.HMSTP))
            .toArray();
    int[] children =
        IntStream.of(tree.design().nodes())
            .filter(node -> tree.parent(node) != Tree.NONE)
            .toArray();
    Box all =
        Stream.concat(
                IntStream.of(sites).mapToObj(this::place),
                IntStream.of(children).boxed().flatMap(node -> course(node).stream()))
            .map(this::box)
            .reduce(Box::union)
            .orElse(box(origin));
    double side =
        Math.min(
            LabelPlacer.LARGEST_SIDE,
            Math.max(SMALLEST_SIDE, PIXELS_A_SITE * Math.sqrt(sites.length)));
    scale = side / Math.max(1e-300, Math.max(all.width(), all.height()));
    origin = new Point(origin.x() + all.left() / shrink, origin.y() - all.top());
    Box shown = new Box(0, 0, scale * all.width(), scale * all.height());
    canvas.include(shown);
    Links links = graph.links();
    IntFunction<List<Point>> street = link -> course(link, links.first(link), links.second(link));
    canvas.drawLinks(
        "street",
        IntStream.range(0, links.count())
            .filter(
                link ->
                    map.kind(link).equals("street")
                        && street.apply(link).stream().allMatch(at -> liesIn(shown, box(at))))
            .toArray(),
        link -> path(street.apply(link)));
    IntPredicate exists = node -> graph.links().exists(tree.design().parentLink(node));
    IntPredicate connects = node -> map.kind(tree.design().parentLink(node)).equals("connection");
    canvas.drawLinks(
        "",
        IntStream.of(children).filter(connects.and(exists.negate())).toArray(),
        node -> path(course(node)));
    canvas.drawLinks(
        "trunk",
        IntStream.of(children).filter(connects.or(exists).negate()).toArray(),
        node -> path(course(node)));
    IntStream.of(children)
        .filter(exists)
        .forEach(node -> canvas.drawLink(node, path(course(node))));
    drawSites(sites, children);
    return "Thick lines follow streets, and thin ones connect sites.";
  }

  private void drawSites(int[] sites, int[] children) {
    int[] named =
        sites.length <= MOST_NAMED
            ? sites
            : tree.roots().stream().mapToInt(Integer::intValue).toArray();
    for (Marker marker :
        sites.length <= MOST_NAMED ? List.<Marker>of() : List.of(Marker.MISSED, Marker.WANTED)) {
      String outline = marker == Marker.MISSED ? "m0,-3l3,5h-6z" : "m-2,-2h4v4h-4z";
      canvas.drawDots(
          marker,
          IntStream.of(sites)
              .filter(
                  node -> tree.depth(node) != 0 && tree.contains(node) == (marker == Marker.WANTED))
              .toArray(),
          node -> path(List.of(place(node))) + outline);
    }
    LabelPlacer placer = new LabelPlacer();
    IntStream.of(named)
        .mapToObj(node -> box(place(node)))
        .forEach(at -> placer.block(Box.around(at.left(), at.top(), Marker.RADIUS - 1)));
    for (int node : named.length <= MOST_NAMED ? children : new int[0]) {
      List<Box> course = course(node).stream().map(this::box).toList();
      IntStream.range(1, course.size())
          .forEach(
              end ->
                  placer.avoidLine(
                      course.get(end - 1).left(),
                      course.get(end - 1).top(),
                      course.get(end).left(),
                      course.get(end).top()));
    }
    for (int node : named) {
      Box at = box(place(node));
      canvas.drawNode(node, at.left(), at.top());
      placer
          .place(at.left(), at.top(), Label.width(canvas.label(node)))
          .ifPresent(name -> canvas.drawName(node, name));
    }
  }

  private static boolean liesIn(Box all, Box at) {
    return Math.abs(at.left() - all.left() - all.width() / 2) <= all.width() / 2 + Marker.RADIUS
        && Math.abs(at.top() - all.top() - all.height() / 2) <= all.height() / 2 + Marker.RADIUS;
  }

  private Point place(int node) {
    return (graph.isGeographic() ? graph.place(node) : graph.position(node)).orElseThrow();
  }

  private List<Point> course(int child) {
    return course(tree.design().parentLink(child), tree.parent(child), child);
  }

  private List<Point> course(int link, int first, int second) {
    return graph.links().course(link).isEmpty()
        ? List.of(place(first), place(second))
        : graph.links().course(link);
  }

  private Box box(Point at) {
    double east =
        graph.isGeographic()
            ? Math.IEEEremainder(at.x() - middle, 360) + middle - origin.x()
            : at.x() - origin.x();
    return Box.around(scale * shrink * east, scale * (origin.y() - at.y()), 0);
  }

  private String path(List<Point> course) {
    return course.stream()
        .map(this::box)
        .map(at -> Markup.point(at.left(), at.top()))
        .collect(Collectors.joining("L", "M", ""));
  }
}
