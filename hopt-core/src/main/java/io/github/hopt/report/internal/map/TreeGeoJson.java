package io.github.hopt.report.internal.map;

import com.google.gson.stream.JsonWriter;
import io.github.hopt.problem.Attribute;
import io.github.hopt.problem.Design;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Limit;
import io.github.hopt.problem.Point;
import io.github.hopt.problem.Tree;
import io.github.hopt.report.internal.text.TreeFacts;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A tree as GeoJSON (RFC 7946): a LineString for each link, then a Point for each node. */
public final class TreeGeoJson {
  private static final double DATE_LINE = 180;

  private final Tree tree;
  private final Instance instance;
  private final Graph graph;
  private final JsonWriter json;
  private final Design design;
  private final double[] distances;
  private final double[] availabilities;
  private final double[] loads;
  private final int[] roots;

  private TreeGeoJson(Tree tree, Writer out) {
    this.tree = tree;
    this.instance = tree.instance();
    this.graph = instance.graph();
    this.json = new JsonWriter(out);
    design = tree.design();
    distances = design.distances();
    availabilities = design.availabilities();
    loads = design.loads();
    roots = design.rootOfEach();
  }

  /** The network's positions must be degrees. */
  public static void write(Tree tree, Writer out) throws IOException {
    new TreeGeoJson(tree, out).write();
    out.write("\n");
  }

  private void write() throws IOException {
    json.beginObject().name("type").value("FeatureCollection").name("features").beginArray();
    int[] nodes = TreeFacts.shallowFirst(tree);
    double[] pathCosts = new double[graph.nodeCount()];
    for (int node : nodes) {
      int parent = tree.parent(node);
      if (parent != Tree.NONE) {
        BigDecimal link = BigDecimal.valueOf(design.linkValue(Attribute.LINK_COST, node));
        pathCosts[node] = link.add(BigDecimal.valueOf(pathCosts[parent])).doubleValue();
        writeLink(parent, node);
      }
    }
    for (int node : nodes) {
      writeNode(node, pathCosts[node]);
    }
    json.endArray().endObject();
  }

  private void writeLink(int parent, int child) throws IOException {
    beginFeature();
    json.name("parent").value(graph.name(parent)).name("child").value(graph.name(child));
    json.name("cost")
        .value(design.linkValue(Attribute.LINK_COST, child))
        .name("depth")
        .value(tree.depth(child));
    writeMeasures(child);
    if (instance.has(Attribute.STATUS)) {
      json.name("status")
          .value(Attribute.STATUS.words().get((int) design.linkValue(Attribute.STATUS, child)));
    }

    List<List<Point>> pieces = cutAtDateLine(course(parent, child));
    if (pieces.size() == 1) {
      endFeature("LineString", pieces.get(0));
    } else {
      endFeature("MultiLineString", pieces.isEmpty() ? null : pieces);
    }
  }

  private void writeNode(int node, double pathCost) throws IOException {
    int parent = tree.parent(node);
    beginFeature();
    json.name("name").value(graph.name(node)).name("label").value(graph.label(node));
    json.name("parent").value(parent == Tree.NONE ? null : graph.name(parent));
    json.name("depth").value(tree.depth(node)).name("path_cost").value(pathCost);
    json.name("terminal").value(instance.isTerminal(node));
    writeAmount("node_cost", instance.nodeCost(node));
    writeAmount("root_cost", parent == Tree.NONE ? instance.rootCost(node) : 0);
    writeAmount("prize", instance.prize(node) + instance.revenue(node));
    writeMeasures(node);
    writeAmount("link_cost", parent == Tree.NONE ? 0 : design.linkValue(Attribute.LINK_COST, node));
    Optional<Point> place = graph.place(node).map(TreeGeoJson::wrapped);
    endFeature("Point", place.orElse(null));
  }

  /** As in the tree's CSV file. */
  private void writeMeasures(int node) throws IOException {
    json.name("length").value(tree.depth(node) == 0 ? 0 : design.linkValue(Attribute.LENGTH, node));
    json.name("distance").value(distances[node]).name("root").value(graph.name(roots[node]));
    if (instance.isLimited(Limit.MIN_AVAILABILITY)) {
      json.name("availability").value(availabilities[node]);
    }
    json.name("load").value(loads[node]);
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
        piece.add(new Point(edge, latitude));
        pieces.add(piece);
        piece = new ArrayList<>(List.of(new Point(-edge, latitude)));
      }
      piece.add(next);
    }
    if (piece.size() > 1) {
      pieces.add(piece);
    }
    return pieces;
  }

  /** Some files count longitudes from 0 to 360. */
  private static Point wrapped(Point place) {
    return new Point(Math.IEEEremainder(place.x(), 2 * DATE_LINE), place.y());
  }

  private void beginFeature() throws IOException {
    json.beginObject().name("type").value("Feature").name("properties").beginObject();
  }

  private void endFeature(String geometry, @Nullable Object coordinates) throws IOException {
    json.endObject().name("geometry");
    if (coordinates == null) {
      json.nullValue();
    } else {
      json.beginObject().name("type").value(geometry).name("coordinates");
      writeCoordinates(json, coordinates);
      json.endObject();
    }
    json.endObject();
  }

  /** Writes a point, or lists of them to any depth. */
  static void writeCoordinates(JsonWriter json, Object coordinates) throws IOException {
    json.beginArray();
    if (coordinates instanceof Point point) {
      json.value(point.x()).value(point.y());
    } else {
      for (Object part : (List<?>) coordinates) {
        writeCoordinates(json, part);
      }
    }
    json.endArray();
  }

  private void writeAmount(String name, double amount) throws IOException {
    if (amount > 0) {
      json.name(name).value(amount);
    }
  }
}
