package io.github.hopt.io.internal.network;

import io.github.hopt.io.internal.columns.LinkValues;
import io.github.hopt.io.internal.text.InputFile;
import io.github.hopt.problem.Attribute;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.Links;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Takes a graph apart again, so that settings apply to one that comes from no file. */
public final class GraphCopy {
  private GraphCopy() {}

  /** The graph's nodes and links. A two-way link stays so. */
  public static NamedNetwork of(Graph graph, InputFile file) {
    NamedNetwork network = new NamedNetwork(file, "a given graph");
    network.inDegrees(graph.isGeographic());
    network.drawnOnly();
    for (int node = 0; node < graph.nodeCount(); node++) {
      int copy = network.node(graph.name(node));
      network.label(copy, graph.label(node));
      (graph.isGeographic() ? graph.place(node) : graph.position(node))
          .ifPresent(point -> network.position(copy, point));
    }
    if (graph.metric().isPresent()) {
      network.joinAll(graph.metric().orElseThrow());
      IntStream.range(0, graph.nodeCount())
          .forEach(node -> network.position(node, graph.coordinates().get(node)));
      network.tariff = graph.tariff();
    }
    Links links = graph.links();
    network.direction(
        graph.isDirected() ? NamedNetwork.Direction.ONE_WAY : NamedNetwork.Direction.UNSTATED);
    List<Attribute> attributes =
        Attribute.OF_LINKS.stream()
            .filter(links::has)
            .filter(each -> !each.equals(Attribute.LINK_COST))
            .toList();
    for (int link = 0; link < links.count(); link++) {
      Map<Attribute, Double> values = new HashMap<>();
      for (Attribute attribute : attributes) {
        values.put(attribute, links.value(attribute, link));
      }
      values.values().removeIf(value -> !Double.isFinite(value));
      network.link(
          links.first(link),
          links.second(link),
          new LinkValues(
              0, links.value(Attribute.LINK_COST, link), Double.POSITIVE_INFINITY, values));
      network.links.twoWay.set(link, !links.isOneWay(link));
      if (!links.course(link).isEmpty()) {
        network.course(link, links.course(link));
      }
    }
    return network;
  }
}
