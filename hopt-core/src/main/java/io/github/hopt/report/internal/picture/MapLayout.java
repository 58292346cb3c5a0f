package io.github.hopt.report.internal.picture;

import io.github.hopt.problem.Graph;
import io.github.hopt.problem.Tree;
import io.github.hopt.report.internal.text.Label;
import io.github.hopt.report.internal.text.Markup;
import io.github.hopt.report.internal.text.Wording;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Draws a tree on its nodes' coordinates, at a scale that leaves most nodes room for a name. */
final class MapLayout {
  private static final double SMALLEST_SIDE = 640;
  private static final double LARGEST_SIDE = LabelPlacer.LARGEST_SIDE;
  private static final double NEIGHBOUR_DISTANCE = 30;
  private static final double[] ENLARGEMENTS = {1, 1.4, 2};
  private static final int SAMPLED_NODES = 200;

  private final Tree tree;
  private final TreeCanvas canvas;
  private final int[] placed;
  private final List<Integer> byImportance;
  private final double[] xs;
  private final double[] ys;

  MapLayout(Tree tree, Positions positions, TreeCanvas canvas) {
    this.tree = tree;
    this.canvas = canvas;
    Graph graph = tree.instance().graph();
    boolean showsUnused = graph.nodeCount() <= Overview.MAX_DETAILED_NODES;
    placed =
        IntStream.range(0, graph.nodeCount())
            .filter(positions::has)
            .filter(node -> showsUnused || Marker.of(tree, node) != Marker.UNUSED)
            .toArray();
    xs = new double[graph.nodeCount()];
    ys = new double[graph.nodeCount()];
    for (int node : placed) {

      // Halved, so that the difference of two coordinates cannot overflow.
      xs[node] = positions.x(node) / 2;
      ys[node] = -positions.y(node) / 2;
    }
    byImportance =
        IntStream.of(placed)
            .boxed()
            .sorted(Comparator.comparing(node -> Marker.of(tree, node)))
            .toList();
  }

  /** Draws the tree, and returns a sentence on the names that are missing, or nothing. */
  String draw() {
    if (placed.length > Overview.MAX_DETAILED_NODES) {
      fitToSide(Overview.SIDE);
      return Overview.draw(tree, canvas, placed, xs, ys);
    }
    if (placed.length == 0) {
      return "";
    }
    fitToSide(1);
    double side = Math.max(SMALLEST_SIDE, NEIGHBOUR_DISTANCE / spacing());
    int wanted = (int) IntStream.of(placed).filter(this::isNamed).count();
    Map<Integer, Box> names = Map.of();
    for (double enlargement : ENLARGEMENTS) {
      fitToSide(Math.min(LARGEST_SIDE, side * enlargement));
      names = placeNames();
      if (names.size() == wanted || side * enlargement >= LARGEST_SIDE) {
        break;
      }
    }
    // The most important nodes come last, and so lie on top.
    for (int index = byImportance.size() - 1; index >= 0; index--) {
      int node = byImportance.get(index);
      canvas.drawNode(node, xs[node], ys[node]);
      int parent = tree.parent(node);
      if (parent != Tree.NONE) {
        canvas.drawLink(
            node,
            "M" + Markup.point(xs[parent], ys[parent]) + "L" + Markup.point(xs[node], ys[node]));
        canvas.drawArrow(xs[parent], ys[parent], xs[node], ys[node]);
      }
    }
    names.forEach(canvas::drawName);
    return names.size() == wanted
        ? ""
        : "No room for "
            + Wording.count(wanted - names.size(), "name")
            + ". Point at a node to see it.";
  }

  private boolean isNamed(int node) {
    return Marker.of(tree, node) != Marker.UNUSED;
  }

  private Map<Integer, Box> placeNames() {
    LabelPlacer placer = new LabelPlacer();
    for (int node : placed) {
      int parent = tree.parent(node);
      if (parent != Tree.NONE) {
        placer.avoidLine(xs[parent], ys[parent], xs[node], ys[node]);
      }
      if (isNamed(node)) {
        placer.block(Box.around(xs[node], ys[node], Marker.RADIUS - 1));
      } else {
        placer.avoidLine(xs[node] - 3, ys[node] - 3, xs[node] + 3, ys[node] + 3);
      }
    }
    Map<Integer, Box> names = new LinkedHashMap<>();
    for (int node : byImportance) {
      if (isNamed(node)) {
        placer
            .place(xs[node], ys[node], Label.width(canvas.label(node)))
            .ifPresent(box -> names.put(node, box));
      }
    }
    return names;
  }

  private void fitToSide(double side) {
    Box all =
        IntStream.of(placed)
            .mapToObj(node -> Box.around(xs[node], ys[node], 0))
            .reduce(Box::union)
            .orElseThrow();
    double extent = Math.max(Double.MIN_NORMAL, Math.max(all.width(), all.height()));
    for (int node : placed) {
      xs[node] = (xs[node] - all.left()) / extent * side;
      ys[node] = (ys[node] - all.top()) / extent * side;
    }
  }

  /** The distance to the nearest neighbour that two thirds of a sample of the nodes exceed. */
  private double spacing() {
    double[] nearest = new double[Math.min(placed.length, SAMPLED_NODES)];
    Arrays.fill(nearest, 1);
    for (int sample = 0; sample < nearest.length; sample++) {
      int u = placed[(int) ((long) sample * placed.length / nearest.length)];
      for (int v : placed) {
        double distance = Math.max(Math.abs(xs[u] - xs[v]), Math.abs(ys[u] - ys[v]));
        if (distance > 0) {
          nearest[sample] = Math.min(nearest[sample], distance);
        }
      }
    }
    Arrays.sort(nearest);
    return nearest[nearest.length / 3];
  }
}
