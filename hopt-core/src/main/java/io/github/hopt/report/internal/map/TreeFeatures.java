package io.github.hopt.report.internal.map;

import io.github.hopt.problem.Attribute;
import io.github.hopt.problem.Design;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Limit;
import io.github.hopt.problem.Point;
import io.github.hopt.problem.Tree;
import io.github.hopt.problem.internal.geometry.Feature;
import io.github.hopt.report.internal.text.TreeFacts;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A tree's links and nodes as the features of a map, in WGS 84 and the shallowest first. */
public final class TreeFeatures {
  private static final double DATE_LINE = 180;
  private static final Pattern WHOLE = Pattern.compile("-?\\d{1,18}");

  // Beside these, which only some features have, a GIS needs "fid" to be unique.
  private static final Set<String> RESERVED =
      Set.of("fid", "node_cost", "root_cost", "prize", "link_cost");

  private final Tree tree;
  private final Instance instance;
  private final Graph graph;
  private final Design design;
  private final int[] nodes;
  private final double[] distances;
  private final double[] availabilities;
  private final double[] loads;
  private final double[] pathCosts;
  private final int[] roots;

  /** The graph must be geographic. */
  public TreeFeatures(Tree tree) {
    this.tree = tree;
    instance = tree.instance();
    graph = instance.graph();
    design = tree.design();
    nodes = TreeFacts.shallowFirst(tree);
    distances = design.distances();
    availabilities = design.availabilities();
    loads = design.loads();
    roots = design.rootOfEach();
    pathCosts = new double[graph.nodeCount()];
    children()
        .forEach(
            node ->
                pathCosts[node] =
                    BigDecimal.valueOf(design.linkValue(Attribute.LINK_COST, node))
                        .add(BigDecimal.valueOf(pathCosts[tree.parent(node)]))
                        .doubleValue());
  }

  public Stream<Feature> links() {
    return children().mapToObj(this::link);
  }

  public Stream<Feature> nodes() {
    return IntStream.of(nodes).mapToObj(this::node);
  }

  private IntStream children() {
    return IntStream.of(nodes).filter(node -> tree.parent(node) != Tree.NONE);
  }

  private Feature link(int child) {
    int parent = tree.parent(child);
    Map<String, @Nullable Object> properties = new LinkedHashMap<>();
    properties.put("parent", graph.name(parent));
    properties.put("child", graph.name(child));
    properties.put("cost", design.linkValue(Attribute.LINK_COST, child));
    properties.put("depth", tree.depth(child));
    addMeasures(properties, child);
    if (instance.has(Attribute.STATUS)) {
      properties.put(
          "status", Attribute.STATUS.words().get((int) design.linkValue(Attribute.STATUS, child)));
    }
    graph
        .map()
        .ifPresent(
            map -> {
              properties.put("kind", map.kind(design.parentLink(child)));
              addInput(properties, map.linkProperties(design.parentLink(child)));
            });
    return new Feature(cutAtDateLine(course(parent, child)), properties);
  }

  private Feature node(int node) {
    boolean isRoot = tree.parent(node) == Tree.NONE;
    Map<String, @Nullable Object> properties = new LinkedHashMap<>();
    properties.put("name", graph.name(node));
    properties.put("label", graph.label(node));
    properties.put("parent", isRoot ? null : graph.name(tree.parent(node)));
    properties.put("depth", tree.depth(node));
    properties.put("path_cost", pathCosts[node]);
    properties.put("terminal", instance.isTerminal(node));
    addAmount(properties, "node_cost", instance.nodeCost(node));
    addAmount(properties, "root_cost", isRoot ? instance.rootCost(node) : 0);
    addAmount(properties, "prize", instance.prize(node) + instance.revenue(node));
    addMeasures(properties, node);
    addAmount(properties, "link_cost", isRoot ? 0 : design.linkValue(Attribute.LINK_COST, node));
    graph
        .map()
        .ifPresent(
            map -> {
              properties.put("kind", isRoot ? "root" : map.isJunction(node) ? "junction" : "site");
              addInput(properties, map.nodeProperties(node));
            });
    return new Feature(
        graph.place(node).map(place -> List.of(wrapped(place))).stream().toList(), properties);
  }

  /** As in the tree's CSV file. */
  private void addMeasures(Map<String, @Nullable Object> properties, int node) {
    properties.put("length", tree.depth(node) == 0 ? 0 : design.linkValue(Attribute.LENGTH, node));
    properties.put("distance", distances[node]);
    properties.put("root", graph.name(roots[node]));
    if (instance.isLimited(Limit.MIN_AVAILABILITY)) {
      properties.put("availability", availabilities[node]);
    }
    properties.put("load", loads[node]);
  }

  private static void addAmount(
      Map<String, @Nullable Object> properties, String name, double amount) {
    if (amount > 0) {
      properties.put(name, amount);
    }
  }

  /** A name that hopt uses gets a prefix. */
  private static void addInput(Map<String, @Nullable Object> properties, Map<String, ?> input) {
    input.forEach(
        (given, value) -> {
          String name =
              properties.keySet().stream().anyMatch(given::equalsIgnoreCase)
                      || RESERVED.contains(given.toLowerCase(Locale.ROOT))
                  ? "input_" + given
                  : given;
          while (properties.containsKey(name)) {
            name = "input_" + name;
          }
          properties.put(name, value instanceof Number number ? plain(number) : value);
        });
  }

  private static @Nullable Object plain(Number number) {
    if (WHOLE.matcher(number.toString()).matches()) {
      return number.longValue();
    }
    return Double.isFinite(number.doubleValue()) ? number.doubleValue() : null;
  }

  /** Fewer than two points if an end has no place. */
  private List<Point> course(int parent, int child) {
    int link = design.parentLink(child);
    List<Point> course = link < 0 ? List.of() : graph.links().course(link, parent);
    return course.isEmpty()
        ? Stream.of(parent, child).flatMap(node -> graph.place(node).stream()).toList()
        : course;
  }

  /** The RFC asks for this cut, without which a GIS draws the link the long way round the globe. */
  private static List<List<Point>> cutAtDateLine(List<Point> course) {
    List<List<Point>> pieces = new ArrayList<>();
    List<Point> piece = new ArrayList<>();
    for (Point given : course) {
      Point next = wrapped(given);
      Point last = piece.isEmpty() ? next : piece.get(piece.size() - 1);
      if (Math.abs(next.x() - last.x()) > DATE_LINE) {
        double edge = Math.copySign(DATE_LINE, last.x());
        double across = next.x() + 2 * edge - last.x();
        double latitude =
            last.y() + (across == 0 ? 0 : (edge - last.x()) / across * (next.y() - last.y()));
        if (last.x() != edge) {
          piece.add(new Point(edge, latitude));
        }
        if (piece.size() > 1) {
          pieces.add(piece);
        }
        piece =
            new ArrayList<>(next.x() == -edge ? List.of() : List.of(new Point(-edge, latitude)));
      }
      piece.add(next);
    }
    if (piece.size() > 1 || (pieces.isEmpty() && course.size() > 1)) {
      pieces.add(piece.size() > 1 ? piece : List.of(piece.get(0), piece.get(0)));
    }
    return pieces;
  }

  /** Some files count longitudes from 0 to 360. */
  private static Point wrapped(Point place) {
    return new Point(Math.IEEEremainder(place.x(), 2 * DATE_LINE), place.y());
  }
}
