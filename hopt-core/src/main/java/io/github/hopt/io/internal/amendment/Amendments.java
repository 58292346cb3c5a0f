package io.github.hopt.io.internal.amendment;

import io.github.hopt.internal.collect.DisjointSets;
import io.github.hopt.io.internal.columns.Columns;
import io.github.hopt.io.internal.network.NamedNetwork;
import io.github.hopt.io.internal.network.NetworkFacts;
import io.github.hopt.io.internal.network.ReadSettings;
import io.github.hopt.io.internal.table.CellTable;
import io.github.hopt.io.internal.table.TableRow;
import io.github.hopt.io.internal.text.InputFile;
import io.github.hopt.io.internal.text.Names;
import io.github.hopt.problem.Attribute;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.GraphBuilder;
import io.github.hopt.problem.Links;
import io.github.hopt.problem.Message;
import io.github.hopt.problem.Remedy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Changes the links of a graph that has been read, and knows which line says what. */
public final class Amendments {
  private static final int KEPT = Attribute.STATUS.words().indexOf("kept");
  private static final int EXISTING = Attribute.STATUS.words().indexOf("existing");

  private record Origin(InputFile file, long line) {}

  private final NamedNetwork network;
  private final ReadSettings settings;
  // The links whose status a table beside the input gives, the latest last.
  private final Map<Integer, Origin> origins = new LinkedHashMap<>();
  private NetworkFacts facts;

  public Amendments(NamedNetwork network, ReadSettings settings, NetworkFacts facts) {
    this.network = network;
    this.settings = settings;
    this.facts = facts;
  }

  /**
   * A row amends the link between its nodes. Where there is none, or an earlier row has it, it adds
   * one.
   */
  public void apply(AmendmentTable table) {
    GraphBuilder builder = facts.graph.toBuilder();
    ParallelLinks parallel =
        new ParallelLinks(
            facts.graph.links(),
            table.changes.stream()
                .map(each -> ParallelLinks.pair(each.first(), each.second()))
                .collect(Collectors.toSet()));
    Set<Integer> amended = new HashSet<>();
    List<TableRow> costless = new ArrayList<>();
    int added = 0;
    for (AmendmentTable.Change change : table.changes) {
      List<Double> figures =
          change.values().entrySet().stream()
              .filter(each -> each.getKey().words().isEmpty())
              .map(Map.Entry::getValue)
              .toList();
      List<Integer> links =
          parallel.between(change.first(), change.second(), figures).stream()
              .filter(link -> parallel.leadsFrom(change.first(), link) && !amended.contains(link))
              // Without a figure to tell parallel links apart, all of them are blocked.
              .limit(change.blocks() && figures.isEmpty() ? Long.MAX_VALUE : 1)
              .toList();
      if (links.isEmpty() && change.blocks() && facts.graph.metric().isEmpty()) {
        table.columns.warn(change.row(), "The network has no such link to block.");
      } else if (links.isEmpty()) {
        links = List.of(add(builder, table, change, costless));
        added += facts.graph.metric().isEmpty() ? 1 : 0;
      }
      for (int link : links) {
        amended.add(link);
        change.values().forEach((attribute, value) -> builder.set(attribute, link, value));
        if (link < facts.graph.links().count()) {
          reprice(builder, link, change.values());
        }
        if (change.values().containsKey(Attribute.STATUS)) {
          origins.put(link, new Origin(table.columns.file(), change.row().line()));
        }
      }
    }
    if (!costless.isEmpty()) {
      table.columns.warn(
          costless.get(0),
          "%s of the added links have no cost, so each costs its length. Check that this fits the other costs.",
          costless.size());
    }
    finish(
        builder,
        table.columns.file(),
        "Links amended: %s, added: %s.".formatted(amended.size() - added, added));
    facts.linkRoles =
        Stream.concat(facts.linkRoles.stream(), table.roles.stream()).collect(Collectors.toSet());
    if (table.roles.contains(Attribute.LENGTH)) {
      facts.lengthSource =
          Message.of("The lengths in %s count first.", Remedy.of("links")).and(facts.lengthSource);
      facts.lengthUnit = "";
    }
  }

  /** A new rate, or a new length at the old rate, gives a new cost unless the row has one. */
  private void reprice(GraphBuilder builder, int link, Map<Attribute, Double> values) {
    Links links = facts.graph.links();
    boolean connects =
        facts.graph.map().filter(map -> map.kind(link).equals("connection")).isPresent();
    double rate =
        DoubleStream.of(
                values.getOrDefault(Attribute.RATE, Double.NaN),
                links.value(Attribute.RATE, link),
                connects ? settings.siteRate.orElse(Double.NaN) : Double.NaN,
                settings.rate.orElse(Double.NaN))
            .filter(each -> !Double.isNaN(each))
            .findFirst()
            .orElse(Double.NaN);
    if (!Double.isNaN(rate)
        && !values.containsKey(Attribute.LINK_COST)
        && (values.containsKey(Attribute.RATE) || values.containsKey(Attribute.LENGTH))) {
      double length = values.getOrDefault(Attribute.LENGTH, links.length(link));
      builder
          .set(Attribute.LENGTH, link, length)
          .set(Attribute.LINK_COST, link, settings.cost(rate, length));
    }
  }

  private int add(
      GraphBuilder builder,
      AmendmentTable table,
      AmendmentTable.Change change,
      List<TableRow> costless) {
    Map<Attribute, Double> values = change.values();
    double length =
        values.getOrDefault(
            Attribute.LENGTH, network.distance(change.first(), change.second()).orElse(Double.NaN));
    double cost =
        values.getOrDefault(
            Attribute.LINK_COST,
            values.containsKey(Attribute.RATE) || settings.rate.isPresent()
                ? settings.cost(
                    values.getOrDefault(Attribute.RATE, settings.rate.orElse(0)), length)
                : settings.sameCost().orElse(facts.graph.tariff().cost(length)));
    boolean exists =
        List.of(EXISTING, KEPT).contains(values.getOrDefault(Attribute.STATUS, 0.0).intValue());
    if (Double.isNaN(cost) && !exists) {
      throw table.columns.error(
          change.row(),
          "The network lacks this link, and the row has no cost to add it with. Give one under 'cost', or correct the names.");
    } else if (Double.isNaN(cost)) {
      table.columns.warn(
          change.row(),
          "The network lacks this link, so it is added with a length of 0. Give one under 'length', or correct the names.");
    } else if (!values.containsKey(Attribute.LINK_COST)
        && !exists
        && settings.linkCost.isEmpty()
        && settings.rate.isEmpty()
        && !values.containsKey(Attribute.RATE)
        && !network.joinsAll()) {
      costless.add(change.row());
    }
    int link =
        builder.link(
            change.first(),
            change.second(),
            Double.isNaN(cost) ? 0 : cost,
            facts.graph.isDirected(),
            List.of());
    if (!Double.isNaN(length)) {
      builder.set(Attribute.LENGTH, link, length);
    }
    return link;
  }

  /** Makes the table's links required and free. */
  public void keep(CellTable cells) {
    Graph graph = facts.graph;
    LinkList list = new LinkList(cells, graph, settings.columns);
    Columns columns = list.table.columns();
    list.unknown.forEach(
        (row, sentence) -> {
          throw columns.error(
              row, "%s If it is new, add its links with %s.", sentence, Remedy.of("links"));
        });
    GraphBuilder builder = graph.toBuilder();
    for (LinkList.Match match : list.matches) {
      String name = name(match.first(), match.second());
      if (match.link() < 0 && graph.metric().isEmpty()) {
        throw columns.error(
            match.row(),
            "The network has no link %s to keep. Remove the row, or add the link with %s.",
            name,
            Remedy.of("links"));
      }
      if (match.link() >= 0 && graph.links().isBlocked(match.link())) {
        throw columns.error(
            match.row(),
            "The link %s is blocked, and so cannot be kept. Remove the row, or change the link's status.",
            name);
      }
      int link =
          match.link() < 0 || leadsEitherWay(list, match) ? copy(builder, match) : match.link();
      builder.set(Attribute.STATUS, link, KEPT);
      origins.remove(link);
      origins.put(link, new Origin(columns.file(), match.row().line()));
    }
    finish(builder, columns.file(), "Links kept: " + list.matches.size() + ".");
  }

  /** Of two opposite one-way links, only a tree's own file says which is meant. */
  private boolean leadsEitherWay(LinkList list, LinkList.Match match) {
    Graph graph = facts.graph;
    return graph.links().isOneWay(match.link())
        && !graph.links().isRequired(match.link())
        && graph.link(match.first(), match.second()) >= 0
        && graph.link(match.second(), match.first()) >= 0
        && !list.table
            .columns()
            .headings()
            .cell(list.table.ends().from())
            .equalsIgnoreCase("parent");
  }

  /** As a listed link that leads both ways. */
  private int copy(GraphBuilder builder, LinkList.Match match) {
    Graph graph = facts.graph;
    int link =
        builder.link(
            match.first(),
            match.second(),
            0,
            false,
            match.link() < 0 ? List.of() : graph.links().course(match.link(), match.first()));
    for (Attribute attribute : Attribute.OF_LINKS) {
      double value = graph.value(attribute, match.first(), match.second(), match.link());
      if (Double.isFinite(value)) {
        builder.set(attribute, link, value);
      }
    }
    return link;
  }

  private void finish(GraphBuilder builder, InputFile file, String served) {
    facts = facts.copyWith(builder.build());
    facts.warnings.addAll(file.takeWarnings());
    facts.reading = facts.reading.map(reading -> reading.and(served));
  }

  /**
   * The facts with all changes. Required links that form a cycle are refused at the line that
   * closes it.
   */
  public NetworkFacts facts() {
    Links links = facts.graph.links();
    int[] required =
        IntStream.concat(
                IntStream.range(0, links.has(Attribute.STATUS) ? links.count() : 0)
                    .filter(link -> !origins.containsKey(link)),
                origins.keySet().stream().mapToInt(Integer::intValue))
            .filter(links::isRequired)
            .toArray();
    DisjointSets pieces = new DisjointSets(required.length == 0 ? 0 : facts.graph.nodeCount());
    Map<Long, Integer> byPair = new HashMap<>();
    List<Integer> mirrored = new ArrayList<>();
    for (int link : required) {
      Integer twin =
          byPair.putIfAbsent(ParallelLinks.pair(links.first(link), links.second(link)), link);
      if (twin != null
          && links.first(twin) == links.second(link)
          && !links.isOneWay(link)
          && links.cost(twin) == links.cost(link)) {
        // A table may list each link in both directions.
        mirrored.add(link);
      } else if (!pieces.unite(links.first(link), links.second(link))) {
        Origin origin =
            origins.getOrDefault(
                link,
                new Origin(
                    network.file(), link < facts.linkLines.size() ? facts.linkLines.get(link) : 0));
        throw origin.file.error(
            origin.line,
            "The link %s closes a cycle of required or kept links, and a tree has none. Make one of them optional; the status 'existing' is free but may stay unused.",
            name(links.first(link), links.second(link)));
      }
    }
    if (mirrored.isEmpty()) {
      return facts;
    }
    GraphBuilder builder = facts.graph.toBuilder();
    mirrored.forEach(link -> builder.set(Attribute.STATUS, link, 0));
    return facts.copyWith(builder.build());
  }

  private String name(int first, int second) {
    return Names.quote(facts.graph.label(first)) + " - " + Names.quote(facts.graph.label(second));
  }
}
