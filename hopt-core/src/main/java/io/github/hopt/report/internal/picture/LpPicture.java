package io.github.hopt.report.internal.picture;

import static java.util.Objects.requireNonNull;

import io.github.hopt.experiment.Figures;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Point;
import io.github.hopt.report.internal.text.Label;
import io.github.hopt.report.internal.text.Markup;
import io.github.hopt.report.internal.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Fractional solutions side by side as an SVG document: an arrow for each x that is not 0. */
public final class LpPicture {
  /** One solution: by arc of the graph, its value. */
  public record Panel(String title, Map<Integer, Double> arcs) {}

  // So many nodes stand on a circle, with all links and their costs.
  private static final int FEW_NODES = 10;
  private static final double MARGIN = 40;
  private static final double TOP = 78;
  private static final double WHOLE = 1 - 1e-6;
  private static final int MOST_VALUES = 400;
  private static final String STYLE =
      """
      svg{font:12px Helvetica,Arial,sans-serif;fill:#1b1f24}
      .title{font-size:15px;font-weight:bold}
      .link{stroke:#d0d7de}
      .arc{fill:none}
      .whole{stroke:#1b1f24}
      .part{stroke:#0072b2}
      .part .arc{stroke-dasharray:6 2}
      .part .tip,.value{fill:#0072b2}
      .cost{fill:#59636e}
      .value,.cost,.name{text-anchor:middle;font-size:10px}
      .halo{fill:#fff;fill-opacity:.85}
      circle{fill:#fff;stroke:#1b1f24}
      .wanted{fill:#bfe0f5}
      .root{fill:#f5b183;stroke-width:2}
      """;

  private final Instance instance;
  private final Graph graph;
  private final Markup svg = new Markup();
  private final boolean isSmall;
  private final double radius;
  private final double side;
  private final Map<Integer, Point> places;

  private LpPicture(Instance instance, List<Panel> panels) {
    this.instance = instance;
    graph = instance.graph();
    isSmall = graph.nodeCount() <= FEW_NODES;
    Set<Integer> shown = new TreeSet<>();
    IntStream.range(0, graph.nodeCount())
        .filter(node -> isSmall || instance.isTerminal(node))
        .forEach(shown::add);
    panels.forEach(
        panel ->
            panel
                .arcs
                .keySet()
                .forEach(arc -> shown.addAll(List.of(graph.tail(arc), graph.head(arc)))));
    radius = isSmall ? 13 : 9;
    side = isSmall ? 320 : 130 * Math.sqrt(shown.size());
    places = NodePlaces.of(graph, List.copyOf(shown), isSmall, side);
  }

  public static String of(String title, Instance instance, List<Panel> panels) {
    return new LpPicture(instance, panels).draw(title, panels);
  }

  private String draw(String title, List<Panel> panels) {
    String key =
        "Orange is the root, and blue "
            + (instance.problem().maximizes() ? "has a revenue" : "is a terminal")
            + ". A dashed arrow is a fractional x."
            + (isSmall ? " Grey numbers are costs." : "")
            + (instance.problem().maximizes()
                ? " The budget is " + Wording.amount(instance.budget()) + "."
                : "");
    svg.element("text", title, "class", "title", "x", MARGIN / 2, "y", 26.0);
    svg.element("text", key, "class", "key", "x", MARGIN / 2, "y", 46.0);
    double step = side + 2 * MARGIN;
    for (int k = 0; k < panels.size(); k++) {
      svg.open(
          "g", "transform", "translate(" + Markup.point(MARGIN + k * step, TOP + MARGIN) + ")");
      svg.element("text", panels.get(k).title, "class", "title", "x", -MARGIN / 2, "y", -MARGIN);
      draw(new TreeMap<>(panels.get(k).arcs));
      svg.closeLine();
    }
    double width =
        Math.max(
            panels.size() * step, MARGIN + Math.max(Label.width(key), 1.3 * Label.width(title)));
    double height =
        TOP + 2 * MARGIN + places.values().stream().mapToDouble(Point::y).max().orElse(0);
    return new Markup().svgDocument("", title, width, height, STYLE, svg.toString()).toString();
  }

  private void draw(Map<Integer, Double> arcs) {
    List<Runnable> labels = new ArrayList<>();
    for (int arc = 0; isSmall && arc < graph.arcCount(); arc++) {
      if (graph.tail(arc) < graph.head(arc) || graph.reverse(arc) < 0) {
        int link = arc;
        svg.empty(
            "path",
            "class",
            "link",
            "d",
            "M" + text(along(arc, 0, 0)) + "L" + text(along(arc, 1, 0)));
        labels.add(() -> label(Wording.amount(graph.cost(link)), "cost", along(link, 0.42, 0)));
      }
    }
    arcs.forEach(
        (arc, value) -> {
          drawArrow(arc, value);
          if (value < WHOLE && arcs.size() <= MOST_VALUES) {
            labels.add(
                () ->
                    label(
                        Figures.significant(value, 2),
                        "value",
                        along(arc, 0.5, bend(arc) / 2 + 7)));
          }
        });
    labels.forEach(Runnable::run);
    places.forEach(
        (node, place) -> {
          String kind = instance.isRoot(node) ? "root" : instance.isWanted(node) ? "wanted" : "";
          svg.open("circle", "class", kind, "cx", place.x(), "cy", place.y(), "r", radius)
              .element("title", graph.label(node))
              .close();
          svg.element(
              "text",
              Label.of(graph.label(node)),
              "class",
              "name",
              "x",
              place.x(),
              "y",
              place.y() + 3.5);
          if (instance.revenue(node) > 0) {
            label(
                "+" + Wording.amount(instance.revenue(node)),
                "cost",
                new Point(place.x(), place.y() - radius - 7));
          }
        });
  }

  /** It bends to its left, so that two opposite arcs stay apart. */
  private void drawArrow(int arc, double value) {
    Point control = along(arc, 0.5, bend(arc));
    Point end = along(arc, 1, 0);
    double length = Math.max(1, Math.hypot(end.x() - control.x(), end.y() - control.y()));
    double dx = (end.x() - control.x()) / length;
    double dy = (end.y() - control.y()) / length;
    Point tip = new Point(end.x() - (radius + 1) * dx, end.y() - (radius + 1) * dy);
    Point base = new Point(tip.x() - 8 * dx, tip.y() - 8 * dy);
    svg.open("g", "class", value < WHOLE ? "part" : "whole");
    svg.element(
        "title",
        "x(%s,%s) = %s"
            .formatted(
                graph.label(graph.tail(arc)),
                graph.label(graph.head(arc)),
                Figures.significant(value, 6)));
    svg.empty(
        "path",
        "class",
        "arc",
        "stroke-width",
        0.6 + 1.6 * value,
        "d",
        "M" + text(along(arc, 0, 0)) + "Q" + text(control) + " " + text(base));
    svg.empty(
        "path",
        "class",
        "tip",
        "d",
        "M"
            + text(tip)
            + "L"
            + Markup.point(base.x() + 3 * dy, base.y() - 3 * dx)
            + "l"
            + Markup.point(-6 * dy, 6 * dx)
            + "z");
    svg.closeLine();
  }

  private double bend(int arc) {
    return isSmall || graph.reverse(arc) < 0 ? 30 : 14;
  }

  /** The point at this share of the arc's way, and so many pixels to its left. */
  private Point along(int arc, double share, double left) {
    Point from = requireNonNull(places.get(graph.tail(arc)));
    Point to = requireNonNull(places.get(graph.head(arc)));
    double dx = to.x() - from.x();
    double dy = to.y() - from.y();
    double aside = left / Math.max(1, Math.hypot(dx, dy));
    return new Point(from.x() + share * dx + aside * dy, from.y() + share * dy - aside * dx);
  }

  private void label(String text, String style, Point centre) {
    double width = 0.85 * Label.width(text);
    svg.empty(
        "rect",
        "class",
        "halo",
        "x",
        centre.x() - width / 2,
        "y",
        centre.y() - 5,
        "width",
        width,
        "height",
        10.0);
    svg.element("text", text, "class", style, "x", centre.x(), "y", centre.y() + 3.5);
  }

  private static String text(Point point) {
    return Markup.point(point.x(), point.y());
  }
}
