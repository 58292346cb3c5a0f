package io.github.hopt.report.internal.picture;

import io.github.hopt.problem.Attribute;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Tree;
import io.github.hopt.report.internal.text.Label;
import io.github.hopt.report.internal.text.Markup;
import io.github.hopt.report.internal.text.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Takes the links, nodes and names that a layout places, and keeps names on top. */
final class TreeCanvas {
  private static final int PARTS_A_PATH = 500;

  private final Tree tree;
  private final Instance instance;
  private final Graph graph;
  // The size of the picture comes first in the file, so the drawing waits until all is placed.
  private final List<Consumer<Markup>> links = new ArrayList<>();
  private final List<Consumer<Markup>> markers = new ArrayList<>();
  private final List<Consumer<Markup>> names = new ArrayList<>();
  private final Set<Marker> shown = EnumSet.noneOf(Marker.class);
  private @Nullable Box bounds;
  private boolean hasExistingLinks;

  TreeCanvas(Tree tree) {
    this.tree = tree;
    this.instance = tree.instance();
    this.graph = instance.graph();
  }

  String label(int node) {
    return Label.of(graph.label(node));
  }

  /** The cost of the link to the node's parent. */
  String linkCost(int node) {
    return Wording.amount(tree.design().linkValue(Attribute.LINK_COST, node));
  }

  void drawLink(String path) {
    links.add(svg -> svg.empty("path", "d", path));
  }

  /** Draws the link from the node to its parent. */
  void drawLink(int node, String path) {
    int link = tree.design().parentLink(node);
    boolean exists = link >= 0 && graph.links().exists(link);
    hasExistingLinks |= exists;
    links.add(svg -> svg.empty("path", "d", path, "stroke-dasharray", exists ? "5 3" : ""));
  }

  boolean hasExistingLinks() {
    return hasExistingLinks;
  }

  /** Draws the links of many nodes to their parents, as few paths. */
  void drawLinks(String style, int[] nodes, IntFunction<String> part) {
    links.add(svg -> drawInBatches(svg, style, nodes, part));
  }

  /** If links are one-way, marks the direction of one that ends in the node at the second point. */
  void drawArrow(double fromX, double fromY, double toX, double toY) {
    if (graph.isDirected() && Math.hypot(toX - fromX, toY - fromY) > 0) {
      double angle = Math.toDegrees(Math.atan2(toY - fromY, toX - fromX));
      String place =
          "translate(" + Markup.point(toX, toY) + ") rotate(" + Markup.pixels(angle) + ")";
      markers.add(
          svg -> svg.empty("path", "class", "arrow", "d", "M-5,0l-7,-3v6z", "transform", place));
    }
  }

  /** Draws many nodes as few paths, without tooltips. */
  void drawDots(Marker marker, int[] nodes, IntFunction<String> part) {
    if (nodes.length > 0) {
      shown.add(marker);
    }
    markers.add(svg -> drawInBatches(svg, marker.style(), nodes, part));
  }

  void drawCost(int node, double right, double baseline) {
    String cost = linkCost(node);
    names.add(
        svg ->
            svg.element(
                "text", cost, "class", "cost", "x", right, "y", baseline, "text-anchor", "end"));
  }

  void drawNode(int node, double x, double y) {
    Marker marker = Marker.of(tree, node);
    shown.add(marker);
    markers.add(svg -> marker.draw(svg, x, y, tooltip(node)));
    include(Box.around(x, y, Marker.RADIUS));
  }

  /** Writes the name into a box, on a patch that fades the links beneath it. */
  void drawName(int node, Box box) {
    Object[] patch = {
      "class", "halo", "x", box.left(), "y", box.top(), "width", box.width(), "height", box.height()
    };
    names.add(svg -> svg.empty("rect", patch));
    double middle = box.left() + box.width() / 2;
    double baseline = box.top() + box.height() / 2 + Label.BASELINE;
    addName(node, "x", middle, "y", baseline, "text-anchor", "middle");
    include(box);
  }

  /** Writes the name from a point onwards, clockwise from the right by an angle; never inverted. */
  void drawName(int node, double x, double y, double radians) {
    boolean leftwards = Math.cos(radians) < 0;
    String turn = Markup.pixels(Math.toDegrees(radians) + (leftwards ? 180 : 0));
    String transform = "translate(" + Markup.point(x, y) + ") rotate(" + turn + ")";
    addName(
        node, "y", Label.BASELINE, "transform", transform, "text-anchor", leftwards ? "end" : "");
    double width = Label.width(label(node));
    include(
        Box.around(x + width * Math.cos(radians), y + width * Math.sin(radians), Label.HEIGHT / 2));
  }

  void include(Box box) {
    bounds = bounds == null ? box : bounds.union(box);
  }

  Set<Marker> shown() {
    return shown;
  }

  Box bounds() {
    return bounds == null ? Box.around(0, 0, 0) : bounds;
  }

  void write(Markup svg) {
    svg.open("g", "class", "links");
    links.forEach(step -> step.accept(svg));
    svg.closeLine();
    markers.forEach(step -> step.accept(svg));
    names.forEach(step -> step.accept(svg));
  }

  private void addName(int node, Object... attributes) {
    names.add(svg -> svg.open("text", attributes).text(label(node)).closeLine());
  }

  private static void drawInBatches(
      Markup svg, String style, int[] nodes, IntFunction<String> part) {
    for (int from = 0; from < nodes.length; from += PARTS_A_PATH) {
      IntStream batch = Arrays.stream(nodes, from, Math.min(nodes.length, from + PARTS_A_PATH));
      svg.empty("path", "class", style, "d", batch.mapToObj(part).collect(Collectors.joining()));
    }
  }

  private String tooltip(int node) {
    StringBuilder text = new StringBuilder(graph.label(node));
    if (tree.parent(node) != Tree.NONE) {
      text.append(": depth ").append(tree.depth(node));
      text.append(", linked to ").append(graph.label(tree.parent(node)));
      text.append(" for ").append(linkCost(node));
    }
    addAmount(text, "revenue", instance.revenue(node));
    addAmount(text, "prize", instance.prize(node));
    addAmount(text, "node cost", instance.nodeCost(node));
    addAmount(text, "root cost", tree.depth(node) == 0 ? instance.rootCost(node) : 0);
    return text.toString();
  }

  private static void addAmount(StringBuilder text, String name, double amount) {
    if (amount > 0) {
      text.append(", ").append(name).append(' ').append(Wording.amount(amount));
    }
  }
}
