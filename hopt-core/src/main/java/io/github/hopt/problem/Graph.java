package io.github.hopt.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * An immutable graph with named nodes and non-negative costs.
 *
 * <p>Nodes are numbered from 0. A two-way link appears as two opposite arcs, a one-way link as one.
 * The arcs that leave node {@code v} are {@code firstArc(v)} up to {@code firstArc(v + 1)},
 * exclusive, ordered by head. Of parallel links, an arc stands for the required one or else the
 * cheapest; {@link #links} has them all.
 *
 * <p>A graph with a {@link #metric} joins every two of its points, and stores only the links that
 * take the place of a straight one. Above 46,341 points an int cannot number its arcs, and the
 * methods that take or give an arc throw a {@link HoptException}. {@link #linkCount} and {@link
 * #cost(int, int)} work at every size.
 */
public final class Graph {
  /** What a map says about the graph that was made of it, besides costs and places. */
  public interface MapDetails {
    /** The unit of all lengths, such as {@code m}; empty if it is unknown. */
    String unit();

    /** Whether the links follow the map's lines. Otherwise the map has only points. */
    boolean hasStreets();

    /**
     * What a link is: a {@code street}, a {@code connection} from a street to a site or a root, or
     * some other {@code link}.
     *
     * @param link one of the graph's {@linkplain Graph#links links}, or -1 for a straight one
     */
    String kind(int link);

    /** Whether the node is only a place where lines end or meet, and neither a site nor a root. */
    boolean isJunction(int node);

    /** The attributes of the line that the link is part of: texts, numbers and truth values. */
    Map<String, ?> linkProperties(int link);

    /** The attributes of the point or the polygon that the node stands for. */
    Map<String, ?> nodeProperties(int node);
  }

  private final List<String> names;
  private final Map<String, Integer> nodesByName;
  private final Links links;
  private final StoredArcs listed;
  private final Arcs arcs;
  private final Drawing drawing;
  private @Nullable String digest;

  Graph(
      List<String> names,
      Map<String, Integer> nodesByName,
      Links links,
      Arcs arcs,
      Drawing drawing) {
    this.links = links;
    listed = arcs instanceof PointArcs points ? points.listed() : (StoredArcs) arcs;
    this.names = names;
    this.nodesByName = nodesByName;
    this.arcs = arcs;
    this.drawing = drawing;
  }

  /** Starts an empty graph. */
  public static GraphBuilder builder() {
    return new GraphBuilder();
  }

  /** A builder that holds this graph, to add links or amend them. */
  public GraphBuilder toBuilder() {
    return new GraphBuilder(
        names, drawing, links, arcs instanceof PointArcs points ? points : null);
  }

  /** The links as they were given. */
  public Links links() {
    return links;
  }

  /**
   * The listed link that the arc from {@code tail} to {@code head} stands for. It is -1 where there
   * is none, or where two points are joined straight.
   */
  public int link(int tail, int head) {
    int arc = listed.between(tail, head);
    return arc < 0 ? -1 : listed.link(arc);
  }

  /** The listed links on which {@code head} may hang on {@code tail}, its arc's own first. */
  public int[] linksBetween(int tail, int head) {
    int arc = listed.between(tail, head);
    return arc < 0 ? new int[0] : listed.parallelLinks(arc);
  }

  /** The nodes to which listed links lead from this one; among points, blocked ones too. */
  public int[] listedNeighbours(int node) {
    int[] heads = new int[listed.first(node + 1) - listed.first(node)];
    Arrays.setAll(heads, k -> listed.head(listed.first(node) + k));
    return heads;
  }

  /**
   * A link's attribute as it counts in a tree: an existing link costs nothing, and a length is
   * never absent.
   *
   * @param link a listed link between the two nodes, or -1 for the straight one between two points
   */
  public double value(Attribute attribute, int tail, int head, int link) {
    if (attribute.equals(Attribute.LINK_COST)) {
      return link < 0 ? cost(tail, head) : links.cost(link);
    }
    if (attribute.equals(Attribute.LENGTH)) {
      return link < 0 ? ((PointArcs) arcs).distance(tail, head) : links.length(link);
    }
    return link < 0 ? attribute.absent() : links.value(attribute, link);
  }

  /** What a straight link between two points costs. */
  public Tariff tariff() {
    return arcs instanceof PointArcs points ? points.tariff() : Tariff.LENGTH;
  }

  /** The number of nodes. */
  public int nodeCount() {
    return names.size();
  }

  /** Whether the graph was given one-way links. Each of its arcs then has a cost of its own. */
  public boolean isDirected() {
    return arcs.isDirected();
  }

  /** The number of links: of edges, or of arcs in a directed graph. */
  public long linkCount() {
    return isDirected() ? arcs.count() : arcs.count() / 2;
  }

  /** The same as {@link #linkCount}, where that fits an int. */
  public int edgeCount() {
    if (arcs instanceof PointArcs points && linkCount() > Integer.MAX_VALUE) {
      throw points.tooManyToNumber();
    }
    return (int) linkCount();
  }

  /** The number of arcs: two a two-way link. */
  public int arcCount() {
    return arcs.first(nodeCount());
  }

  /** The node's name, as in the input. */
  public String name(int node) {
    return names.get(node);
  }

  /** The name to show for the node: its {@link #name}, unless the input gives another. */
  public String label(int node) {
    return drawing.labels().getOrDefault(node, name(node));
  }

  /** All names, in the order of the nodes. */
  public List<String> names() {
    return names;
  }

  /** The node with exactly this name, if there is one. */
  public OptionalInt find(String name) {
    Integer node = nodesByName.get(name);
    return node == null ? OptionalInt.empty() : OptionalInt.of(node);
  }

  /** What the map says besides costs and places, if the graph was made of one. */
  public Optional<MapDetails> map() {
    return drawing.map();
  }

  /** Where the node is drawn, if the input says. */
  public Optional<Point> position(int node) {
    return Optional.ofNullable(drawing.positions().get(node));
  }

  /** Whether the input locates nodes in degrees, so that they have a {@link #place}. */
  public boolean isGeographic() {
    return !drawing.places().isEmpty();
  }

  /** The node's longitude (x) and latitude (y) in decimal degrees, if the input says. */
  public Optional<Point> place(int node) {
    return Optional.ofNullable(drawing.places().get(node));
  }

  /**
   * The polyline that the link follows from {@code tail} to {@code head}, both ends included: in
   * degrees if the graph {@link #isGeographic}. Empty if the input gives none.
   */
  public List<Point> course(int tail, int head) {
    int link = link(tail, head);
    return link < 0 ? List.of() : links.course(link, tail);
  }

  /**
   * If every two nodes are joined at the distance of their {@link #coordinates}: which distance.
   */
  public Optional<Metric> metric() {
    return arcs instanceof PointArcs points ? Optional.of(points.metric()) : Optional.empty();
  }

  /** What the {@link #metric} measures between, one point a node. Empty without a metric. */
  public List<Point> coordinates() {
    return arcs instanceof PointArcs points ? points.points() : List.of();
  }

  /** The first arc that leaves the node; {@code firstArc(nodeCount())} is {@code arcCount()}. */
  public int firstArc(int node) {
    return arcs.first(node);
  }

  /** The arcs that enter the node, ordered by tail. */
  public int[] arcsInto(int node) {
    return arcs.into(node);
  }

  /** The node that the arc leaves. */
  public int tail(int arc) {
    return arcs.tail(arc);
  }

  /** The node that the arc enters. */
  public int head(int arc) {
    return arcs.head(arc);
  }

  /** The opposite arc, or -1 where a directed graph has none. */
  public int reverse(int arc) {
    return arcs.reverse(arc);
  }

  /** The cost of the arc. */
  public double cost(int arc) {
    return arcs.cost(arc);
  }

  /** The cost of the link from {@code tail} to {@code head}; infinite where there is none. */
  public double cost(int tail, int head) {
    return arcs.cost(tail, head);
  }

  /** The arc from {@code tail} to {@code head}, or -1 where there is none. */
  public int arc(int tail, int head) {
    return arcs.between(tail, head);
  }

  /** Sixteen hex digits that identify the links and their costs, whatever the nodes are called. */
  public String digest() {
    String known = digest;
    if (known == null) {
      known = Digests.ofGraph(nodeCount(), arcs);
      digest = known;
    }
    return known;
  }
}
