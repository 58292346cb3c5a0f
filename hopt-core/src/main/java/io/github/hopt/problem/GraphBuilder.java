package io.github.hopt.problem;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Collects nodes and links. No tree uses a loop, and of parallel links at most one. */
public final class GraphBuilder {
  /** The largest cost, revenue or budget. A double holds every whole number up to it. */
  public static final double MAX_AMOUNT = 1e15;

  private final List<String> names = new ArrayList<>();
  private final Map<String, Integer> nodesByName = new HashMap<>();
  private final Map<Integer, Point> positions = new HashMap<>();
  private final Map<Integer, Point> places = new HashMap<>();
  private final Map<Integer, String> labels = new HashMap<>();
  private Optional<Graph.MapDetails> map = Optional.empty();
  private final Links links;
  private final @Nullable PointArcs straight;

  GraphBuilder() {
    links = new Links();
    straight = null;
  }

  GraphBuilder(List<String> names, Drawing drawing, Links links, @Nullable PointArcs straight) {
    names.forEach(this::node);
    labels.putAll(drawing.labels());
    positions.putAll(drawing.positions());
    places.putAll(drawing.places());
    map = drawing.map();
    this.links = new Links(links);
    this.straight = straight;
  }

  /** The number of the node with this name, which is added if it is new. */
  public int node(String name) {
    return nodesByName.computeIfAbsent(
        name,
        added -> {
          names.add(added);
          return names.size() - 1;
        });
  }

  /** Adds the nodes named "1" to {@code count}. */
  public GraphBuilder numberedNodes(int count) {
    for (int number = 1; number <= count; number++) {
      node(Integer.toString(number));
    }
    return this;
  }

  /** The number of nodes so far. */
  public int nodeCount() {
    return names.size();
  }

  /** Says where a node is drawn. */
  public GraphBuilder position(int node, Point point) {
    positions.put(Objects.checkIndex(node, names.size()), point);
    return this;
  }

  /**
   * Says where a node lies on the globe: x is its longitude and y its latitude, in decimal degrees.
   * A node without a {@link #position} is drawn there.
   */
  public GraphBuilder place(int node, Point degrees) {
    places.put(Objects.checkIndex(node, names.size()), degrees);
    return this;
  }

  /** Says that the graph is made of a map. */
  public GraphBuilder map(Graph.MapDetails details) {
    map = Optional.of(details);
    return this;
  }

  /** Gives a node a name to show, which other nodes may share. */
  public GraphBuilder label(int node, String label) {
    labels.put(Objects.checkIndex(node, names.size()), label);
    return this;
  }

  /** Adds an edge between two named nodes, which are added if they are new. */
  public GraphBuilder edge(String first, String second, double cost) {
    return edge(node(first), node(second), cost);
  }

  /** Adds an edge between two existing nodes, counted from 0. */
  public GraphBuilder edge(int first, int second, double cost) {
    return edge(first, second, cost, List.of());
  }

  /** Adds an edge that follows a {@linkplain Graph#course course} from its first node on. */
  public GraphBuilder edge(int first, int second, double cost, List<Point> course) {
    link(first, second, cost, false, course);
    return this;
  }

  /** Adds a one-way link between two named nodes, which are added if they are new. */
  public GraphBuilder arc(String tail, String head, double cost) {
    return arc(node(tail), node(head), cost);
  }

  /** Adds a one-way link: {@code tail} may be the parent of {@code head}. */
  public GraphBuilder arc(int tail, int head, double cost) {
    return arc(tail, head, cost, List.of());
  }

  /** Adds a one-way link that follows a {@linkplain Graph#course course} from its tail on. */
  public GraphBuilder arc(int tail, int head, double cost, List<Point> course) {
    link(tail, head, cost, true, course);
    return this;
  }

  /** Adds a link, and gives its number among the graph's {@linkplain Graph#links links}. */
  public int link(int first, int second, double cost, boolean oneWay, List<Point> course) {
    Objects.checkIndex(first, names.size());
    Objects.checkIndex(second, names.size());
    double checked = checked(Attribute.LINK_COST, first, second, cost);
    int link = links.add(first, second, oneWay, course);
    links.values.set(Attribute.LINK_COST, link, checked);
    return link;
  }

  /** Gives a link one of the {@linkplain Attribute#OF_LINKS attributes of links}. */
  public GraphBuilder set(Attribute attribute, int link, double value) {
    links.values.set(
        attribute, link, checked(attribute, links.first(link), links.second(link), value));
    return this;
  }

  /** The graph of everything added so far. */
  public Graph build() {
    if (straight != null) {
      return buildComplete(straight.points(), straight.metric(), straight.tariff());
    }
    Links fixed = new Links(links);
    return graph(fixed, new StoredArcs(fixed, names.size(), false));
  }

  /**
   * The graph that joins every two of the nodes so far, at the distance of their points. Its memory
   * grows with the nodes alone. A link that was added takes the place of the straight one.
   *
   * @param points one a node
   */
  public Graph buildComplete(List<Point> points, Metric metric) {
    return buildComplete(points, metric, Tariff.LENGTH);
  }

  /** The same, where a straight link costs what the tariff asks for its length. */
  public Graph buildComplete(List<Point> points, Metric metric, Tariff tariff) {
    if (points.size() != names.size()) {
      throw new HoptException(
          "There are %s points for %s nodes. Give one a node."
              .formatted(points.size(), names.size()));
    }
    if (links.hasOneWay()) {
      throw new HoptException("Links between points lead both ways. Leave the one-way links out.");
    }
    DoubleSummaryStatistics xs = points.stream().mapToDouble(Point::x).summaryStatistics();
    DoubleSummaryStatistics ys = points.stream().mapToDouble(Point::y).summaryStatistics();
    Point lowest = new Point(xs.getMin(), ys.getMin());
    if (!points.isEmpty()
        && !Attribute.LINK_COST.accepts(
            tariff.cost(
                tariff.scale() * metric.distance(lowest, new Point(xs.getMax(), ys.getMax()))))) {
      throw new HoptException("The points are more than 10^15 apart. Use a larger unit.");
    }
    Links fixed = new Links(links);
    StoredArcs listed = new StoredArcs(fixed, names.size(), true);
    return graph(fixed, new PointArcs(List.copyOf(points), metric, tariff, listed));
  }

  private double checked(Attribute attribute, int first, int second, double value) {
    return attribute.checked(
        () -> "The " + attribute + " of " + names.get(first) + " - " + names.get(second), value);
  }

  private Graph graph(Links fixed, Arcs arcs) {
    if (names.isEmpty()) {
      throw new HoptException("The graph has no node. Add at least the root.");
    }
    Map<Integer, Point> drawn = Drawing.flatten(places);
    drawn.putAll(positions);
    return new Graph(
        List.copyOf(names),
        new HashMap<>(nodesByName),
        fixed,
        arcs,
        new Drawing(new HashMap<>(labels), drawn, new HashMap<>(places), map));
  }
}
