package io.github.hopt.io.internal.network;

import io.github.hopt.io.internal.columns.Convention;
import io.github.hopt.io.internal.network.NamedNetwork.Direction;
import io.github.hopt.io.internal.network.NetworkFacts.Layout;
import io.github.hopt.io.internal.text.InputFile;
import io.github.hopt.io.internal.text.Limits;
import io.github.hopt.io.internal.text.Numbers;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.GraphBuilder;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Metric;
import io.github.hopt.problem.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The last step of reading: from named nodes and links, and the user's settings, to a graph. */
public final class GraphAssembly {
  private static final String AS_DIRECTED = " For one-way links, give hopt.directed=true";

  private final NamedNetwork network;
  private final ReadSettings settings;
  private final InputFile file;
  private final boolean directed;
  private final Metric metric;
  private int measured;
  private int atOne;

  private GraphAssembly(NamedNetwork network, ReadSettings settings) {
    this.network = network;
    this.settings = settings;
    this.file = network.file();
    this.directed = settings.directed.orElse(network.direction == Direction.ONE_WAY);
    this.metric = network.metric.orElse(network.degrees ? Metric.GREAT_CIRCLE : Metric.PLANE);
  }

  /** The graph with what the file states, the warnings so far and the description. */
  public static NetworkFacts assemble(NamedNetwork network, ReadSettings settings) {
    return new GraphAssembly(network, settings).facts();
  }

  private NetworkFacts facts() {
    if (network.nodeCount() == 0) {
      throw file.error("The file holds no node. Save or export it again.");
    }
    if (settings.range.isPresent() && !network.joinsAll()) {
      throw file.error(
          "hopt.range links points, but this file is read as %s and has its own links. Leave hopt.range out."
              .formatted(network.format));
    }
    Layout layout =
        network.joinsAll()
            ? Layout.POINTS
            : network.matrix.isPresent() ? Layout.MATRIX : Layout.EDGES;
    NetworkFacts facts =
        new NetworkFacts(
            switch (layout) {
              case POINTS -> ofPoints();
              case MATRIX -> ofMatrix(network.matrix.orElseThrow());
              case EDGES -> ofLinks();
            },
            layout);
    network.statements.accept(facts);
    facts.skipsUnreachable = settings.skipsUnreachable.orElse(false);
    facts.warnings.addAll(file.takeWarnings());
    facts.reading =
        Optional.of(
            new Reading(
                network.format,
                Stream.concat(network.servedBy().stream(), Stream.of(costs())).toList()));
    return facts;
  }

  private GraphBuilder nodes() {
    GraphBuilder builder = Graph.builder();
    network.names().forEach(builder::node);
    network.labels.forEach(builder::label);
    network.positions.forEach(
        (node, point) -> {
          if (network.degrees) {
            builder.place(node, metric.degrees(point));
          } else {
            builder.position(node, point);
          }
        });
    network.layout.forEach(builder::position);
    return builder;
  }

  private Graph ofPoints() {
    List<Point> points =
        IntStream.range(0, network.nodeCount())
            .mapToObj(node -> Objects.requireNonNull(network.positions.get(node)))
            .toList();
    Graph complete;
    try {
      complete = nodes().buildComplete(points, metric);
    } catch (HoptException tooFarApart) {
      throw file.error(String.valueOf(tooFarApart.getMessage()));
    }
    if (settings.range.isEmpty() && settings.linkCost.isEmpty()) {
      return complete;
    }
    PointsInRange links =
        new PointsInRange(complete, settings.range.orElse(GraphBuilder.MAX_AMOUNT));
    if (complete.linkCount() > Limits.EDGES && links.exceed(Limits.EDGES)) {
      throw file.needsSetting(
          0,
          "The points would have more links than the limit of %s.".formatted(Limits.EDGES),
          settings.range.isPresent()
              ? "Give a shorter hopt.range."
              : "Limit their length with hopt.range.");
    }
    GraphBuilder builder = nodes();
    links.addTo(builder, settings.linkCost);
    return builder.build();
  }

  private Graph ofMatrix(CostMatrix matrix) {
    if (settings.columns.has(Convention.COST) && settings.linkCost.isEmpty()) {
      file.warn(
          "A matrix holds nothing but costs, so cost=none is ignored. For equal costs, give hopt.linkCost=1");
    }
    GraphBuilder builder = nodes();
    if (directed) {
      matrix.addArcs(builder, settings.linkCost);
    } else {
      matrix.addEdges(
          builder,
          settings.linkCost,
          warning -> file.warn(warning + (settings.directed.isEmpty() ? AS_DIRECTED : "")));
    }
    return builder.build();
  }

  private Graph ofLinks() {
    GraphBuilder builder = nodes();
    for (int link = 0; link < network.linkCount(); link++) {
      List<Point> course = course(link);
      double cost =
          settings.linkCost.isPresent() ? settings.linkCost.getAsDouble() : cost(link, course);
      if (directed && !network.twoWay.get(link)) {
        builder.arc(network.from(link), network.to(link), cost, course);
      } else {
        builder.edge(network.from(link), network.to(link), cost, course);
      }
    }
    if (network.direction == Direction.CLAIMED && settings.directed.isEmpty()) {
      file.warn("The file calls itself directed, but its links are read as two-way." + AS_DIRECTED);
    }
    boolean mixed = Math.max(measured, atOne) < network.linkCount() && measured + atOne > 0;
    if (mixed) {
      file.warn(
          "The file gives no cost for %s of %s links, so %s. Check that this fits the other costs."
              .formatted(measured + atOne, network.linkCount(), standIn()));
    }
    return builder.build();
  }

  private String standIn() {
    String length = "each costs its length" + (network.degrees ? " in km" : "");
    return measured == 0 ? "each costs 1" : atOne == 0 ? length : length + ", or 1 if it has none";
  }

  /** A two-way street is often drawn once, and so against the direction of one of its links. */
  private List<Point> course(int link) {
    List<Point> course = network.courses.getOrDefault(link, List.of());
    Point start = course.isEmpty() ? null : network.positions.get(network.from(link));
    if (start == null
        || Metric.PLANE.distance(start, course.get(0))
            <= Metric.PLANE.distance(start, course.get(course.size() - 1))) {
      return course;
    }
    List<Point> reversed = new ArrayList<>(course);
    Collections.reverse(reversed);
    return reversed;
  }

  private double cost(int link, List<Point> course) {
    if (!Double.isNaN(network.cost(link)) && !settings.columns.has(Convention.COST)) {
      return network.cost(link);
    }
    Point from = network.positions.get(network.from(link));
    Point to = network.positions.get(network.to(link));
    List<Point> line = course.isEmpty() && from != null && to != null ? List.of(from, to) : course;
    if (line.isEmpty()) {
      atOne++;
      return 1;
    }
    measured++;
    double length = length(line, metric);
    if (!Numbers.isAmount(length)) {
      throw file.error("A link is longer than 10^15. Use a larger unit.");
    }
    return length;
  }

  static double length(List<Point> line, Metric metric) {
    double length = 0;
    for (int point = 1; point < line.size(); point++) {
      length += metric.distance(line.get(point - 1), line.get(point));
    }
    return length;
  }

  /** Where the costs come from, and in which unit they are. */
  private String costs() {
    String lengthUnit = network.degrees ? "km" : "the unit of the coordinates";
    String range =
        settings.range.stream()
            .mapToObj(
                most ->
                    "Points up to %s%s apart are linked. "
                        .formatted(Numbers.plain(most), network.degrees ? " km" : ""))
            .collect(Collectors.joining());
    if (settings.linkCost.isPresent()) {
      return range + "Each link costs " + Numbers.plain(settings.linkCost.getAsDouble()) + ".";
    }
    if (network.joinsAll() || (measured > 0 && measured == network.linkCount())) {
      return range + "A link costs its length, in " + lengthUnit + ".";
    }
    if (atOne > 0 && atOne == network.linkCount()) {
      return "The file gives no costs, so each link costs 1.";
    }
    return "Costs are in " + (network.unit.isEmpty() ? "the file's unit" : network.unit) + ".";
  }
}
