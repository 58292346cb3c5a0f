package io.github.hopt.report.internal.map;

import com.google.gson.stream.JsonWriter;
import io.github.hopt.experiment.Row;
import io.github.hopt.problem.Attribute;
import io.github.hopt.problem.DesignCheck;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.LeftOutSite;
import io.github.hopt.problem.Limit;
import io.github.hopt.problem.Point;
import io.github.hopt.problem.Status;
import io.github.hopt.problem.Tree;
import io.github.hopt.problem.internal.path.UnreachableSites;
import io.github.hopt.problem.internal.rule.Rules;
import io.github.hopt.report.internal.picture.Marker;
import io.github.hopt.report.internal.picture.Positions;
import io.github.hopt.report.internal.text.DesignFacts;
import io.github.hopt.report.internal.text.Escape;
import io.github.hopt.report.internal.text.Hyperlink;
import io.github.hopt.report.internal.text.Label;
import io.github.hopt.report.internal.text.LimitPhrases;
import io.github.hopt.report.internal.text.Material;
import io.github.hopt.report.internal.text.SolvedNetwork;
import io.github.hopt.report.internal.text.TreeFacts;
import io.github.hopt.report.internal.text.Wording;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A network and its trees as the JSON that {@code model.js} reads. It is safe inside a script tag.
 */
final class NetworkJson {
  private final SolvedNetwork network;
  private final Instance instance;
  private final Graph graph;
  private final DrawnLinks links;
  private final JsonWriter json;

  NetworkJson(SolvedNetwork network, Writer out) {
    this.network = network;
    this.instance = network.instance();
    this.graph = instance.graph();
    this.links = new DrawnLinks(network);
    this.json = new JsonWriter(out);
    json.setHtmlSafe(true);
  }

  void write() throws IOException {
    json.beginObject();
    writeWords();
    writeNodes();
    writePositions();
    writeTraits();
    writeLinks();
    writeScales();
    json.name("limits").beginArray();
    for (SolvedNetwork.Answer answer : network.answers()) {
      writeLimit(answer);
    }
    json.endArray().endObject();
  }

  private void writeWords() throws IOException {
    String size =
        Wording.count(graph.nodeCount(), "node")
            + (graph.metric().isPresent()
                ? ", any two may be linked"
                : ", " + Wording.count(graph.linkCount(), "link"));
    json.name("title").value(Escape.visible(network.name()));
    json.name("question").value(network.question());
    json.name("extent").value(size);
    json.name("limitName").value(LimitPhrases.name(network.swept(), instance));
    json.name("costUnit").value(Escape.visible(network.costUnit()));
    json.name("valueUnit").value(Escape.visible(network.valueUnit()));
    json.name("lengthUnit").value(Escape.visible(network.lengthUnit()));
    json.name("valueName").value(TreeFacts.valueName(instance));
    json.name("maximizes").value(instance.problem().maximizes());
    json.name("limitsLength").value(instance.isLimited(Limit.MAX_LENGTH));
    json.name("weighsLoad")
        .value(instance.isLimited(Limit.CAPACITY) || instance.has(Attribute.DEMAND));
    json.name("meanings").beginObject();
    for (Marker marker : Marker.values()) {
      json.name(marker.style()).value(marker.meaning(instance));
    }
    json.endObject();
  }

  private void writeNodes() throws IOException {
    writeTexts("names", graph::name);
    if (nodes().anyMatch(node -> !graph.label(node).equals(graph.name(node)))) {
      writeTexts("labels", graph::label);
    }
    json.name("wanted")
        .value(
            nodes()
                .mapToObj(node -> instance.isWanted(node) ? "1" : "0")
                .collect(Collectors.joining()));
    Graph.MapDetails map = graph.map().filter(Graph.MapDetails::hasStreets).orElse(null);
    if (map != null) {
      json.name("junctions")
          .value(
              nodes()
                  .mapToObj(
                      node ->
                          map.isJunction(node) && !instance.isWanted(node) && !instance.isRoot(node)
                              ? "1"
                              : "0")
                  .collect(Collectors.joining()));
    }
    writeNumbers("givenRoots", nodes().filter(instance::isRoot).toArray());
    writeNumbers(
        "possibleRoots", nodes().filter(node -> Marker.isPossibleRoot(instance, node)).toArray());
  }

  /**
   * What the colours and widths span. It is the same for all trees, so that they can be compared.
   */
  private void writeScales() throws IOException {
    double depth = 0;
    double distance = 0;
    double load = 0;
    for (Tree tree : network.trees()) {
      double[] distances = tree.design().distances();
      double[] loads = tree.design().loads();
      for (int node : tree.design().nodes()) {
        depth = Math.max(depth, tree.depth(node));
        distance = Math.max(distance, distances[node]);
        load = Math.max(load, tree.depth(node) == 0 ? 0 : loads[node]);
      }
    }
    json.name("most").beginObject().name("depth").value(depth).name("distance").value(distance);
    json.name("load").value(load).endObject();
  }

  /** None, unless every node of every tree has one: a tree with holes would mislead. */
  private void writePositions() throws IOException {
    Positions positions =
        new Positions(graph, graph.isGeographic() ? graph::place : graph::position);
    int[] unplaced = positions.missingIn(network.trees());
    boolean spread = positions.differ();
    if (spread && unplaced.length > 0) {
      json.name("note")
          .value(
              "Drawn by depth, as positions are missing for %s, such as %s."
                  .formatted(
                      Wording.count(unplaced.length, "node"), Label.of(graph.label(unplaced[0]))));
    } else if (spread) {
      json.name("degrees").value(graph.isGeographic());
      writeNumbers("x", graph.nodeCount(), positions::x);
      writeNumbers("y", graph.nodeCount(), positions::y);
    }
  }

  /** What the user said about single nodes, by heading and node. */
  private void writeTraits() throws IOException {

    json.name("traits").beginObject();
    writeTrait("Node cost", "cost", node -> instance.nodeCost(node) > 0, instance::nodeCost);
    writeTrait("Prize", "cost", node -> instance.prize(node) > 0, instance::prize);
    writeTrait("Revenue", "", node -> instance.revenue(node) > 0, instance::revenue);
    writeTrait(
        "Price as a root",
        "cost",
        node -> instance.mayBeRoot(node) && instance.rootCost(node) > 0,
        instance::rootCost);
    writeTrait("Own hop limit", "", Attribute.MAX_HOPS);
    writeTrait("Own length limit", "length", Attribute.MAX_LENGTH);
    writeTrait("Own degree limit", "", Attribute.MAX_DEGREE);
    writeTrait("Demand", "", Attribute.DEMAND);
    writeTrait("Capacity", "", Attribute.NODE_CAPACITY);
    json.name("May relay").beginObject();
    for (int node : nodes().filter(node -> !instance.isRelay(node)).toArray()) {
      json.name(Integer.toString(node)).value("no");
    }
    json.endObject().endObject();
  }

  private void writeTrait(String heading, String unitOf, Attribute attribute) throws IOException {
    writeTrait(
        heading,
        unitOf,
        node -> Double.isFinite(instance.value(attribute, node)),
        node -> instance.value(attribute, node));
  }

  private void writeTrait(
      String heading, String unitOf, IntPredicate applies, IntToDoubleFunction value)
      throws IOException {
    json.name(heading).beginObject().name("unit").value(unitOf);
    for (int node : nodes().filter(applies).toArray()) {
      json.name(Integer.toString(node));
      writeNumber(value.applyAsDouble(node));
    }
    json.endObject();
  }

  private void writeLinks() throws IOException {
    json.name("directed").value(graph.isDirected());
    json.name("links").beginObject().name("areAll").value(links.hasUnused());
    writeNumbers("from", links.tails.size(), links.tails::get);
    writeNumbers("to", links.tails.size(), links.heads::get);
    writeNumbers("costs", links.usedCount, link -> links.value(Attribute.LINK_COST, link));
    if (IntStream.range(0, links.usedCount)
        .anyMatch(
            link ->
                links.value(Attribute.LENGTH, link) != links.value(Attribute.LINK_COST, link))) {
      writeNumbers("lengths", links.usedCount, link -> links.value(Attribute.LENGTH, link));
    }
    if (instance.has(Attribute.AVAILABILITY) || instance.isLimited(Limit.MIN_AVAILABILITY)) {
      writeNumbers(
          "availabilities", links.usedCount, link -> links.value(Attribute.AVAILABILITY, link));
    }
    writeNumbers(
        "existing", IntStream.range(0, links.tails.size()).filter(links::exists).toArray());
    json.name("courses").beginObject();
    for (int link = 0; link < links.tails.size(); link++) {
      List<Point> course = links.course(link);
      if (course.size() > 2) {
        TreeGeoJson.writeCoordinates(json.name(Integer.toString(link)), course);
      }
    }
    json.endObject().endObject();
  }

  private void writeLimit(SolvedNetwork.Answer answer) throws IOException {
    Row row = answer.row();
    Tree tree = answer.tree().orElse(null);
    json.beginObject().name("key").value(network.sweptValue(answer));
    json.name("label")
        .value(LimitPhrases.value(network.swept(), answer.instance(), network.lengthUnit()));
    json.name("phrase").value(network.sweptPhrase(answer)).name("limit");
    writeNumber(answer.instance().limit(network.swept()));
    json.name("optimal").value(row.status() == Status.OPTIMAL).name("bound");
    writeNumber(row.bound().orElse(Double.NaN));
    json.name("leftOut").beginArray();
    for (LeftOutSite site : answer.leftOut()) {
      json.beginArray().value(graph.find(site.name()).orElse(Tree.NONE));
      json.value(Escape.visible(UnreachableSites.label(site, graph)))
          .value(site.reason())
          .endArray();
    }
    json.endArray();
    boolean unexplained = tree == null && row.message().isEmpty();
    json.name("message")
        .value(
            unexplained
                ? "The search stopped before it found one."
                : Escape.visible(row.message()));
    if (tree == null) {
      writeNumbers("blamed", blamed(answer));
      json.endObject();
      return;
    }
    json.name("value").value(tree.value()).name("gap");
    writeNumber(row.gap().orElse(Double.NaN));
    json.name("shape").value(TreeFacts.shape(tree));
    Map<String, Double> split = new LinkedHashMap<>(TreeFacts.split(tree));
    if (instance.problem().maximizes()) {
      split.put("Spent", tree.cost());
      split.put("Budget", instance.budget());
    }
    json.name("split").beginArray();
    for (Map.Entry<String, Double> part : split.entrySet()) {
      json.beginArray().value(part.getKey()).value(part.getValue()).endArray();
    }
    json.endArray();

    writeNumbers("roots", tree.roots().size(), index -> tree.roots().get(index));
    writeNumbers("links", links.steps(tree));
    writeLimitsReached(tree);
    writeMaterials(tree);
    json.name("files").beginArray();
    for (Path file : answer.files()) {
      Hyperlink link = Hyperlink.toTreeFile(file);
      json.beginArray().value(link.text()).value(link.address()).endArray();
    }
    json.endArray();
    if (answer.start().isPresent()) {
      DesignCheck start = answer.start().get();
      json.name("start")
          .beginObject()
          .name("summary")
          .value(DesignFacts.summary("The start", start, network.costUnit()));
      json.name("value").value(start.value());
      writeNumbers("links", links.numbersOf(start));
      json.endObject();
    }
    json.endObject();
  }

  /** The nodes that are the reason why there is no tree, as far as a quick argument shows. */
  private static int[] blamed(SolvedNetwork.Answer answer) {
    if (answer.row().status() != Status.INFEASIBLE) {
      return new int[0];
    }
    return Stream.concat(
            Rules.obstacle(answer.instance()).stream().flatMap(each -> each.nodes().stream()),
            answer.instance().unreachableTerminals().stream())
        .mapToInt(Integer::intValue)
        .distinct()
        .toArray();
  }

  private void writeMaterials(Tree tree) throws IOException {
    json.name("materials").beginArray();
    for (Material line : Material.of(tree)) {
      json.beginObject()
          .name("root")
          .value(Escape.visible(line.root()))
          .name("kind")
          .value(line.kind())
          .name("status")
          .value(line.status());
      json.name("count")
          .value(line.count())
          .name("length")
          .value(line.length())
          .name("cost")
          .value(line.cost())
          .endObject();
    }
    json.endArray();
  }

  private void writeLimitsReached(Tree tree) throws IOException {
    LimitsReached reached = new LimitsReached(tree);
    int[] nodes = tree.design().nodes();
    writeNumbers("belowFullLinks", IntStream.of(nodes).filter(reached::isFullAbove).toArray());
    json.name("fullNodes").beginObject();
    for (int node : IntStream.of(nodes).filter(node -> !reached.atNode(node).isEmpty()).toArray()) {
      json.name(Integer.toString(node)).value(reached.atNode(node));
    }
    json.endObject();
  }

  private void writeNumbers(String name, int[] numbers) throws IOException {
    writeNumbers(name, numbers.length, index -> numbers[index]);
  }

  private void writeTexts(String name, IntFunction<String> ofNode) throws IOException {
    json.name(name).beginArray();
    for (int node = 0; node < graph.nodeCount(); node++) {
      json.value(Escape.visible(ofNode.apply(node)));
    }
    json.endArray();
  }

  private void writeNumbers(String name, int count, IntToDoubleFunction number) throws IOException {
    json.name(name).beginArray();
    for (int index = 0; index < count; index++) {
      writeNumber(number.applyAsDouble(index));
    }
    json.endArray();
  }

  private void writeNumber(double number) throws IOException {
    if (!Double.isFinite(number)) {
      json.nullValue();
    } else if (number == (int) number) {
      json.value((int) number);
    } else {
      json.value(number);
    }
  }

  private IntStream nodes() {
    return IntStream.range(0, graph.nodeCount());
  }
}
