package io.github.hopt.io.internal.network;

import io.github.hopt.internal.collect.IntList;
import io.github.hopt.io.internal.columns.LinkValues;
import io.github.hopt.io.internal.map.CoordinateSystem;
import io.github.hopt.io.internal.map.Ground;
import io.github.hopt.io.internal.map.LengthUnit;
import io.github.hopt.io.internal.map.Polyline;
import io.github.hopt.io.internal.table.Coordinates;
import io.github.hopt.io.internal.text.InputFile;
import io.github.hopt.io.internal.text.Limits;
import io.github.hopt.io.internal.text.NodeFinder;
import io.github.hopt.problem.Attribute;
import io.github.hopt.problem.Metric;
import io.github.hopt.problem.Point;
import io.github.hopt.problem.Tariff;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Nodes and links as a file gives them: links in their direction, with or without costs. {@link
 * GraphAssembly} makes a graph of it.
 */
public final class NamedNetwork {

  /** What the file says about the direction of its links. */
  public enum Direction {
    /** Nothing. */
    UNSTATED,
    /** It calls itself directed, as files of two-way streets often do. */
    CLAIMED,
    /** One-way links are the point of the format, so they hold unless the user says otherwise. */
    ONE_WAY
  }

  private final InputFile file;
  private final List<String> names = new ArrayList<>();
  private final Map<String, Integer> nodesByName = new HashMap<>();
  final List<String> servedBy = new ArrayList<>();
  final Map<Integer, String> labels = new HashMap<>();
  final Map<Integer, Point> positions = new HashMap<>();
  final Map<Integer, Point> layout = new HashMap<>();
  ListedLinks links = new ListedLinks();
  final String format;
  Optional<Metric> metric = Optional.empty();
  Optional<CostMatrix> matrix = Optional.empty();
  Direction direction = Direction.UNSTATED;
  boolean degrees;
  Set<Attribute> linkRoles = Set.of();
  boolean drawnOnly;
  Tariff tariff = Tariff.LENGTH;
  String unit = "";
  Optional<NodeRows> ownRows = Optional.empty();
  Consumer<NetworkFacts> statements = facts -> {};
  Optional<MapNotes> map = Optional.empty();
  private Optional<CoordinateSystem> system = Optional.empty();
  private Optional<LengthUnit> lengthUnit = Optional.empty();
  private String costHeading = "";

  /** The lines that are still to be joined, and cut into links. */
  public final List<DrawnLine> lines = new ArrayList<>();

  /** The format is named as in "read as a table of links". */
  public NamedNetwork(InputFile file, String format) {
    this.file = file;
    this.format = format;
  }

  public InputFile file() {
    return file;
  }

  /** The number of the node with this name, which is added if it is new. */
  public int node(String name) {
    Integer known = nodesByName.get(name);
    if (known != null) {
      return known;
    }
    int most = map.isPresent() && linkCount() + lines.size() > 0 ? Limits.MAP_NODES : Limits.NODES;
    if (names.size() >= most) {
      throw file.error(Limits.exceeded("nodes", most));
    }
    nodesByName.put(name, names.size());
    names.add(name);
    return names.size() - 1;
  }

  /** Adds {@code count} nodes, named by the numbers from {@code first} on. */
  public NamedNetwork numberedNodes(int first, int count) {
    for (int number = first; number < first + count; number++) {
      node(Integer.toString(number));
    }
    return this;
  }

  public int nodeCount() {
    return names.size();
  }

  public List<String> names() {
    return Collections.unmodifiableList(names);
  }

  public OptionalInt find(String name) {
    Integer node = nodesByName.get(name);
    return node == null ? OptionalInt.empty() : OptionalInt.of(node);
  }

  /** Finds the nodes so far. */
  public NodeFinder finder() {
    return new NodeFinder(names, this::find, this::label);
  }

  /** The name to show for a node. */
  public String label(int node) {
    return labels.getOrDefault(node, names.get(node));
  }

  /** An empty label says nothing. */
  public void label(int node, String label) {
    if (!label.isEmpty() && !label.equals(label(node))) {
      labels.put(node, label);
    }
  }

  /** Gives the nodes other names. Those that get the same name become one node. */
  public void rename(UnaryOperator<String> newName) {
    List<String> renamed = names.stream().map(newName).toList();
    names.clear();
    nodesByName.clear();
    int[] moved = renamed.stream().mapToInt(this::node).toArray();
    IntList ends = new IntList();
    IntStream.of(links.ends.toArray()).forEach(node -> ends.add(moved[node]));
    links.ends = ends;
    move(labels, moved);
    move(positions, moved);
  }

  private static <T> void move(Map<Integer, T> byNode, int[] moved) {
    Map<Integer, T> before = new HashMap<>(byNode);
    byNode.clear();
    before.forEach((node, value) -> byNode.put(moved[node], value));
  }

  /** Says whether all positions and courses are degrees, with the longitude as x. */
  public void inDegrees(boolean areDegrees) {
    degrees = areDegrees;
  }

  public boolean isInDegrees() {
    return degrees;
  }

  /** Says that the network is a map from now on, and returns what is noted about that. */
  public MapNotes map() {
    map = map.or(() -> Optional.of(new MapNotes()));
    return map.orElseThrow();
  }

  public Ground ground() {
    return new Ground(degrees, system, lengthUnit);
  }

  public void liesOn(Ground ground) {
    degrees = ground.degrees();
    system = ground.system();
  }

  public void measureIn(Optional<LengthUnit> chosen) {
    lengthUnit = chosen;
  }

  public Optional<Point> position(int node) {
    return Optional.ofNullable(positions.get(node));
  }

  /** Says where a node lies, which gives a length to links that have no cost. */
  public void position(int node, Point point) {
    positions.put(node, point);
  }

  public void positionIfNone(int node, Point point) {
    positions.putIfAbsent(node, point);
  }

  public boolean locatesAll() {
    return positions.size() == names.size();
  }

  /** Whether the nodes have no names but their coordinates, as those of drawn lines. */
  public boolean namesByPlace() {
    Point first = positions.get(0);
    return first != null && names.get(0).equals(Coordinates.name(first));
  }

  public boolean isLocated() {
    return !positions.isEmpty();
  }

  /** Drops the positions and courses so far, for those of another file and of another kind. */
  public void forgetPositions() {
    positions.clear();
    links.courses.clear();
    system = Optional.empty();
  }

  /** Turns the links back into lines that name their ends. All nodes must have positions. */
  public void redraw() {
    for (int link = 0; link < links.count(); link++) {
      List<Integer> ends = List.of(links.ends.get(2 * link), links.ends.get(2 * link + 1));
      List<Point> course =
          links.courses.getOrDefault(
              link, ends.stream().map(end -> position(end).orElseThrow()).toList());
      lines.add(
          new DrawnLine(
              List.of(new Polyline(course)),
              links.values(link),
              ends.stream().map(names::get).toList(),
              links.twoWay.get(link),
              Map.of()));
    }
    links = new ListedLinks();
  }

  /** Says where a node is drawn, without any effect on costs. */
  public void drawAt(int node, Point point) {
    layout.put(node, point);
  }

  /** Adds a link from one node to another, and returns its number. */
  public int link(int from, int to, LinkValues values) {
    if (links.count() == Limits.EDGES) {
      throw file.error(values.line(), Limits.exceeded("edges", Limits.EDGES));
    }
    return links.add(from, to, values);
  }

  /** Lets a link lead both ways even where links are directed. */
  public void twoWay(int link) {
    links.twoWay.set(link);
  }

  /** The polyline that a link follows, from either end to the other. */
  public void course(int link, List<Point> course) {
    links.courses.put(link, course);
  }

  public int linkCount() {
    return links.count();
  }

  /** Joins every two nodes at the distance of their positions, in place of links. */
  public void joinAll(Metric distance) {
    metric = Optional.of(distance);
    degrees = distance == Metric.GREAT_CIRCLE || distance == Metric.TSPLIB_GEO;
  }

  public boolean joinsAll() {
    return metric.isPresent();
  }

  /** Takes the links from a square of costs. */
  public void joinBy(CostMatrix square) {
    matrix = Optional.of(square);
  }

  public void direction(Direction stated) {
    direction = stated;
  }

  public boolean isDirected() {
    return direction != Direction.UNSTATED;
  }

  /** Whether the links lead one way, by the user's word or else the format's. */
  public boolean isOneWay(ReadSettings settings) {
    return settings.directed.orElse(direction == Direction.ONE_WAY);
  }

  /** Empty if no column gives the costs. */
  public String costHeading() {
    return costHeading;
  }

  public void costHeading(String heading) {
    costHeading = heading;
  }

  /** Says for which attributes of links a column is read. */
  public void readsRoles(Set<Attribute> roles) {
    linkRoles = roles;
  }

  /** Says that the positions are no map, and so give no length to a link that has a cost. */
  public void drawnOnly() {
    drawnOnly = true;
  }

  /** Whether the nodes are those that its listed links name, so that further links may add some. */
  public boolean listsItsLinks() {
    return !joinsAll() && matrix.isEmpty();
  }

  Metric distances() {
    return metric.orElse(degrees ? Metric.GREAT_CIRCLE : Metric.PLANE);
  }

  /** The straight distance, if both nodes lie on the map. */
  public OptionalDouble distance(int first, int second) {
    Point from = positions.get(first);
    Point to = positions.get(second);
    return from == null || to == null || (!joinsAll() && (drawnOnly || matrix.isPresent()))
        ? OptionalDouble.empty()
        : OptionalDouble.of(ground().scale() * distances().distance(from, to));
  }

  /** The unit of the costs that the file gives. */
  public void unit(String costUnit) {
    unit = costUnit;
  }

  /** Notes the columns that served one purpose, such as "Links", if any did. */
  public void served(String purpose, List<String> columns) {
    if (!columns.isEmpty()) {
      served(purpose + ": " + String.join(", ", columns) + ".");
    }
  }

  /** Notes how the file was read, as a sentence for the user. */
  public void served(String sentence) {
    servedBy.add(sentence);
  }

  /** The file's own rows or attributes of nodes, for when it is named as the table of nodes too. */
  public Optional<NodeRows> ownRows() {
    return ownRows;
  }

  public void ownRows(NodeRows rows) {
    ownRows = Optional.of(rows);
  }

  /** Adds what else the file states, such as its terminals. */
  public void states(Consumer<NetworkFacts> statement) {
    statements = statements.andThen(statement);
  }
}
