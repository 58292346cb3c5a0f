package io.github.hopt.io.internal.network;

import io.github.hopt.internal.collect.IntList;
import io.github.hopt.io.internal.columns.LinkValues;
import io.github.hopt.io.internal.columns.Units;
import io.github.hopt.io.internal.map.Ground;
import io.github.hopt.io.internal.network.NamedNetwork.Direction;
import io.github.hopt.io.internal.network.NetworkFacts.Layout;
import io.github.hopt.io.internal.text.InputFile;
import io.github.hopt.io.internal.text.Limits;
import io.github.hopt.io.internal.text.Numbers;
import io.github.hopt.problem.Attribute;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.GraphBuilder;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Links;
import io.github.hopt.problem.Message;
import io.github.hopt.problem.Metric;
import io.github.hopt.problem.Point;
import io.github.hopt.problem.Remedy;
import io.github.hopt.problem.Tariff;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The last step of reading: from named nodes and links, and the user's settings, to a graph. */
public final class GraphAssembly {
  private static final Message AS_DIRECTED =
      Message.of("For one-way links, give %s", new Remedy("directed", "true"));

  private final NamedNetwork network;
  private final ReadSettings settings;
  private final InputFile file;
  private final boolean directed;
  private final Metric metric;
  private final Ground ground;
  private final IntList lines = new IntList();
  // Negative while only connections lack a cost, which no file gives.
  private long firstWithoutCost = -1;
  private int measured;
  private int atOne;
  private int rated;
  private int lengthsGiven;
  private int lengthsMeasured;

  private GraphAssembly(NamedNetwork network, ReadSettings settings) {
    this.network = network;
    this.settings = settings;
    this.file = network.file();
    this.directed = network.isOneWay(settings);
    this.ground = network.ground();
    this.metric = network.distances();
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
          "%s links points, but this file is read as %s and has its own links. Leave it out.",
          Remedy.of("range"), network.format);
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
              case EDGES -> withLinks(nodes()).build();
            },
            layout);
    facts.linkLines = lines;
    facts.columns = settings.columns;
    facts.linkRoles = network.linkRoles;
    facts.lengthSource = lengths();
    facts.costUnit = costUnit();
    facts.lengthUnit = lengthUnit();
    network.statements.accept(facts);
    facts.skipsUnreachable = settings.skipsUnreachable.orElse(false);
    facts.warnings.addAll(file.takeWarnings());
    facts.reading =
        Optional.of(
            new Reading(
                network.format,
                Stream.concat(network.servedBy.stream(), Stream.of(costs())).toList()));
    return facts;
  }

  private GraphBuilder nodes() {
    GraphBuilder builder = Graph.builder();
    network.names().forEach(builder::node);
    network.labels.forEach(builder::label);
    network.map.ifPresent(
        map -> {
          map.ground = ground;
          builder.map(map);
        });
    network.positions.forEach(
        (node, point) -> {
          if (network.degrees) {
            builder.place(node, metric.degrees(point));
          } else {
            builder.position(node, point);
            if (ground.system().isPresent()) {
              builder.place(node, ground.toWgs84(point));
            }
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
    double scale =
        settings.unit.isPresent() || ground.isDistorted() ? ground.scale() : network.tariff.scale();
    Tariff tariff =
        settings.rate.isEmpty() && settings.linkCost.isEmpty()
            ? new Tariff(network.tariff.rate(), network.tariff.linkCost(), scale)
            : new Tariff(settings.rate.orElse(0), settings.linkCost.orElse(0), scale);
    boolean whole =
        settings.range.isEmpty() && (settings.linkCost.isEmpty() || settings.rate.isPresent());
    Graph complete;
    try {
      complete =
          withLinks(nodes())
              .buildComplete(points, metric, whole ? tariff : new Tariff(1, 0, scale));
    } catch (HoptException tooFarApart) {
      throw file.error(String.valueOf(tooFarApart.getMessage()));
    }
    if (whole) {
      return complete;
    }
    if (network.linkCount() > 0) {
      throw file.error(
          "These points have links of their own, which %s and %s would undo. Leave them out.",
          Remedy.of("range"), Remedy.of("linkCost"));
    }
    PointsInRange links =
        new PointsInRange(complete, settings.range.orElse(GraphBuilder.MAX_AMOUNT));
    if (complete.linkCount() > Limits.EDGES && links.exceed(Limits.EDGES)) {
      throw file.error(
          "The points would have more links than the limit of %s. %s %s.",
          Limits.EDGES,
          settings.range.isPresent() ? "Give a shorter" : "Limit their length with",
          Remedy.of("range"));
    }
    GraphBuilder builder = nodes();
    links.addTo(builder, tariff);
    return builder.build();
  }

  private Graph ofMatrix(CostMatrix matrix) {
    if (settings.columns.ignoresCosts() && settings.linkCost.isEmpty()) {
      file.warn(
          "A matrix holds nothing but costs, so cost=none is ignored. For equal costs, give %s",
          new Remedy("linkCost", "1"));
    }
    GraphBuilder builder = nodes();
    if (directed) {
      matrix.addArcs(builder, settings.sameCost());
    } else {
      Message advice = settings.directed.isEmpty() ? AS_DIRECTED : Message.NONE;
      matrix.addEdges(
          builder, settings.sameCost(), found -> file.warn("%s", Message.of(found).and(advice)));
    }
    if (settings.rate.isPresent()) {
      Links lengths = builder.build().links();
      for (int link = 0; link < lengths.count(); link++) {
        builder.set(Attribute.LENGTH, link, lengths.length(link));
        builder.set(
            Attribute.LINK_COST,
            link,
            settings.cost(settings.rate.getAsDouble(), lengths.length(link)));
      }
    }
    return builder.build();
  }

  private GraphBuilder withLinks(GraphBuilder builder) {
    ListedLinks links = network.links;
    boolean asymmetric = false;
    for (int link = 0; link < links.count(); link++) {
      int from = links.ends.get(2 * link);
      int to = links.ends.get(2 * link + 1);
      LinkValues values = links.values(link);
      boolean oneWay = directed && !links.twoWay.get(link);
      boolean forward = !Double.isInfinite(values.cost());
      if (forward) {
        add(builder, from, to, link, values.cost(), oneWay);
      }
      // A two-way link takes the cost of the way back only if it has no other.
      if (!Double.isInfinite(values.reverseCost()) && (oneWay || !forward)) {
        add(builder, to, from, link, values.reverseCost(), oneWay);
      }
      asymmetric |= links.hasReverseCosts() && values.cost() != values.reverseCost();
    }
    if ((network.direction == Direction.CLAIMED || asymmetric) && settings.directed.isEmpty()) {
      file.warn(
          "The file %s, but its links are read as two-way. %s",
          asymmetric ? "has other costs for the way back" : "calls itself directed", AS_DIRECTED);
    }
    if (Math.max(measured, atOne) < lines.size() && measured + atOne > 0 && firstWithoutCost >= 0) {
      file.warn(
          firstWithoutCost,
          "The file gives no cost for %s of %s links, so %s. Check that this fits the other costs.",
          measured + atOne,
          lines.size(),
          standIn());
    }
    return builder;
  }

  private void add(GraphBuilder builder, int from, int to, int link, double given, boolean oneWay) {
    LinkValues values = network.links.values(link);
    List<Point> course = course(link, from);
    boolean costless = Double.isNaN(given) || settings.columns.ignoresCosts();
    double onMap =
        course.isEmpty()
            ? network.distance(from, to).orElse(Double.NaN)
            : network.drawnOnly ? Double.NaN : ground.length(course);
    boolean connects = network.map.isPresent() && network.map.get().connections.get(link);
    double rate =
        values
            .attributes()
            .getOrDefault(
                Attribute.RATE,
                (connects && settings.siteRate.isPresent() ? settings.siteRate : settings.rate)
                    .orElse(Double.NaN));
    double length = values.attributes().getOrDefault(Attribute.LENGTH, onMap);
    double cost;
    if (settings.hasRates() && !Double.isNaN(rate)) {
      length = Double.isNaN(length) ? given : length;
      cost = settings.cost(rate, length);
      rated++;
      if (!Numbers.isAmount(cost)) {
        throw file.error(
            values.line(),
            Double.isNaN(length)
                ? "A link has a rate, but no length. Give the lengths in a column, or the nodes' positions."
                : "A link costs more than 10^15. Use a smaller rate.");
      }
    } else {
      cost =
          settings
              .sameCost()
              .orElseGet(
                  () ->
                      settings.cost(
                          1,
                          costless
                              ? standIn(from, to, course, connects ? -1 : values.line())
                              : given));
    }
    boolean projected = !network.degrees && ground.system().isPresent();
    int added =
        builder.link(
            from,
            to,
            cost,
            oneWay,
            projected ? course.stream().map(ground::toWgs84).toList() : course);
    values.attributes().forEach((attribute, value) -> builder.set(attribute, added, value));
    lines.add((int) values.line());
    network.map.ifPresent(map -> map.listed.add(link));
    if (values.attributes().containsKey(Attribute.LENGTH)) {
      lengthsGiven++;
    } else if (Numbers.isAmount(length)) {
      lengthsMeasured += Double.isNaN(onMap) ? 0 : 1;
      if (length != cost) {
        builder.set(Attribute.LENGTH, added, length);
      }
    }
  }

  private Message lengths() {
    String measuredIn = "measured on the map, in " + ground.unitName();
    if (!network.listsItsLinks()) {
      return Message.of(
          "A link's length is " + (network.joinsAll() ? measuredIn : "its cost") + ".");
    }
    Map<String, Integer> counts = new LinkedHashMap<>();
    counts.put("taken from its column", lengthsGiven);
    counts.put(measuredIn, lengthsMeasured);
    counts.put(
        settings.hasRates() ? "the cost that the file gives" : "its cost",
        lines.size() - lengthsGiven - lengthsMeasured);
    counts.values().removeIf(count -> count == 0);
    Message source =
        Message.of(
            "A link's length is "
                + counts.entrySet().stream()
                    .map(
                        each ->
                            each.getKey()
                                + (counts.size() == 1
                                    ? ""
                                    : " (" + each.getValue() + " of " + lines.size() + ")"))
                    .collect(Collectors.joining(", or "))
                + ".");
    return lengthsGiven > 0 || network.drawnOnly
        ? source
        : source.and("For a column, give %s", settings.columns.offer("length=COLUMN"));
  }

  private String standIn() {
    String length = "each costs its length" + unit(" in ");
    return measured == 0 ? "each costs 1" : atOne == 0 ? length : length + ", or 1 if it has none";
  }

  /** A two-way street is often drawn once, and so against the direction of one of its links. */
  private List<Point> course(int link, int from) {
    List<Point> course = network.links.courses.getOrDefault(link, List.of());
    Point start = course.isEmpty() ? null : network.positions.get(from);
    if (start == null
        || ground.gap(start, course.get(0)) <= ground.gap(start, course.get(course.size() - 1))) {
      return course;
    }
    List<Point> reversed = new ArrayList<>(course);
    Collections.reverse(reversed);
    return reversed;
  }

  private double standIn(int first, int second, List<Point> course, long sourceLine) {
    firstWithoutCost = firstWithoutCost < 0 ? sourceLine : firstWithoutCost;
    Point from = network.positions.get(first);
    Point to = network.positions.get(second);
    List<Point> line = course.isEmpty() && from != null && to != null ? List.of(from, to) : course;
    if (line.isEmpty()) {
      atOne++;
      return 1;
    }
    measured++;
    double length = ground.length(line);
    if (!Numbers.isAmount(length)) {
      throw file.error(sourceLine, "A link is longer than 10^15. Use a larger unit.");
    }
    return length;
  }

  private String unit(String before) {
    return ground.lengthUnit().map(unit -> before + unit.name()).orElse("");
  }

  private String costUnit() {
    if (settings.linkCost.isPresent()
        || settings.hasRates()
        || !network.tariff.equals(Tariff.LENGTH)) {
      return "";
    }
    if (network.joinsAll() || (measured > 0 && measured == lines.size())) {
      return mapUnit();
    }
    // Connections are measured in the unit that the lines have been brought into.
    if (atOne == 0 && measured > 0 && network.unit.equals(mapUnit())) {
      return mapUnit();
    }
    return measured + atOne > 0 || network.unit.equals(Units.MIXED) ? "" : network.unit;
  }

  private String lengthUnit() {
    if (network.joinsAll() || (lengthsMeasured > 0 && lengthsMeasured == lines.size())) {
      return mapUnit();
    }
    return lengthsGiven + lengthsMeasured == 0 ? costUnit() : "";
  }

  private String mapUnit() {
    return unit("");
  }

  /** Where the costs come from, and in which unit they are. */
  private String costs() {

    String range =
        settings.range.isEmpty()
            ? ""
            : "Points up to %s%s apart are linked. "
                .formatted(Numbers.plain(settings.range.getAsDouble()), unit(" "));
    if (settings.rate.isPresent() || rated > 0) {
      return range + rates();
    }
    if (settings.sameCost().isPresent()) {
      return range + "Each link costs " + Numbers.plain(settings.linkCost.getAsDouble()) + ".";
    }
    if (network.joinsAll() || (measured > 0 && measured == lines.size())) {
      return range + "A link costs its length, in " + ground.unitName() + ".";
    }
    if (atOne > 0 && atOne == lines.size()) {
      return "The file gives no costs, so each link costs 1.";
    }
    return "Costs are in " + (network.unit.isEmpty() ? "the file's unit" : network.unit) + ".";
  }

  private String rates() {
    String per =
        network.isLocated() && ground.lengthUnit().isPresent() && lengthsGiven == 0
            ? unit(" per ")
            : " per unit of length";
    List<String> parts = new ArrayList<>();
    if (network.linkRoles.contains(Attribute.RATE)) {
      parts.add("its own rate if it has one");
    }
    settings.rate.ifPresent(rate -> parts.add(Numbers.plain(rate) + per));
    if (parts.isEmpty()) {
      parts.add(measured > 0 ? "its length" : "what the file says");
    }
    return "A link costs "
        + String.join(", else ", parts)
        + (settings.siteRate.isPresent()
            ? ", and a connection " + Numbers.plain(settings.siteRate.getAsDouble()) + per
            : "")
        + (settings.linkCost.isPresent()
            ? ", plus " + Numbers.plain(settings.linkCost.getAsDouble()) + " each."
            : ".");
  }
}
