package io.github.hopt.report.internal.picture;

import io.github.hopt.problem.Tree;
import io.github.hopt.report.internal.text.Label;
import io.github.hopt.report.internal.text.Markup;
import io.github.hopt.report.internal.text.TreeFacts;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Draws a tree with one column a depth, or with one ring a depth where columns would be very tall.
 * Each subtree has a lane to itself, so no two names and no two links can collide.
 */
final class DepthLayout {
  private static final double ROW_HEIGHT = 22;
  private static final double RING_ROW_HEIGHT = 14;
  private static final double TALLEST_COLUMN = 120 * ROW_HEIGHT;
  private static final double NAME_OFFSET = Marker.RADIUS + 4;
  private static final double GAP = 12;
  private static final double SMALLEST_WIDTH = 600;

  private final Tree tree;
  private final TreeCanvas canvas;
  private final int rootCount;
  private final int[] missed;
  private final int[] shallowFirst;
  private final int[] firstChildren;
  private final int[] lastChildren;
  // For each depth: from its nodes to the stem that their children hang on, and from there on.
  private final double[] toStem;
  private final double[] fromStem;

  private boolean inRings;
  // How far each depth is from the root; where each node is across, in pixels or in radians.
  private double[] distances;
  private final double[] lanes;

  DepthLayout(Tree tree, TreeCanvas canvas) {
    this.tree = tree;
    this.canvas = canvas;
    this.rootCount = tree.roots().size();
    int nodeCount = tree.instance().graph().nodeCount();
    shallowFirst = TreeFacts.shallowFirst(tree);
    missed =
        IntStream.range(0, nodeCount)
            .filter(node -> Marker.of(tree, node) == Marker.MISSED)
            .toArray();
    lanes = new double[nodeCount];
    firstChildren = new int[nodeCount];
    Arrays.fill(firstChildren, Tree.NONE);
    lastChildren = firstChildren.clone();
    toStem = new double[IntStream.of(shallowFirst).map(tree::depth).max().orElse(0)];
    fromStem = new double[toStem.length];
    for (int index = rootCount; index < shallowFirst.length; index++) {
      int child = shallowFirst[index];
      int parent = tree.parent(child);
      int depth = tree.depth(parent);
      if (firstChildren[parent] == Tree.NONE) {
        firstChildren[parent] = child;
        toStem[depth] = Math.max(toStem[depth], nameEnd(parent) + GAP);
      }
      lastChildren[parent] = child;
      fromStem[depth] = Math.max(fromStem[depth], Label.width(canvas.linkCost(child)) + 2 * GAP);
    }
    distances = distances(0);
  }

  /** Draws the tree, and returns a sentence on how to read it. */
  String draw() {
    double height = assignLanes();
    if (shallowFirst.length > Overview.MAX_DETAILED_NODES) {
      return "One column a depth. " + drawOverview(height);
    }
    // Rings have one centre.
    if (height > TALLEST_COLUMN && rootCount == 1) {
      bendIntoRingsIfSmaller(height);
    }
    for (int node : shallowFirst) {
      drawNode(node);
      if (firstChildren[node] != Tree.NONE) {
        drawStem(node);
      }
    }
    listMissed();
    return inRings
        ? "One ring a depth, around the root. Zoom in for names; point at a node for its link."
        : "One column a depth. The small numbers are the links' costs.";
  }

  private String drawOverview(double height) {
    double[] xs = new double[lanes.length];
    for (int node : shallowFirst) {
      xs[node] = Overview.SIDE * tree.depth(node) / Math.max(1, toStem.length);
      lanes[node] *= Overview.SIDE / height;
    }
    return Overview.draw(tree, canvas, shallowFirst, xs, lanes);
  }

  /** The nodes that were worth reaching and are left out stand in rows under the tree. */
  private void listMissed() {
    Box above = canvas.bounds();
    double left = above.left() + Marker.RADIUS;
    double x = left;
    double y = above.bottom() + 1.5 * ROW_HEIGHT;
    for (int node : Arrays.copyOf(missed, Math.min(missed.length, Overview.MAX_DETAILED_NODES))) {
      if (x + nameEnd(node) > left + Math.max(SMALLEST_WIDTH, above.width())) {
        x = left;
        y += ROW_HEIGHT;
      }
      canvas.drawNode(node, x, y);
      canvas.drawName(node, x + NAME_OFFSET, y, 0);
      x += nameEnd(node) + GAP;
    }
  }

  private void bendIntoRingsIfSmaller(double columnHeight) {
    inRings = true;
    for (double spread = 10; assignLanes() > 2 * Math.PI; spread *= 1.05) {
      distances = distances(spread);
    }
    if (2 * distances[distances.length - 1] > columnHeight) {
      inRings = false;
      distances = distances(0);
      assignLanes();
    }
  }

  /** Spreading moves the inner rings out most, since they have the least room. */
  private double[] distances(double spread) {
    double[] result = new double[toStem.length + 1];
    double needed = 0;
    for (int depth = 1; depth < result.length; depth++) {
      needed += toStem[depth - 1] + fromStem[depth - 1];
      result[depth] = needed + spread * Math.sqrt(depth);
    }
    return result;
  }

  /** Gives each subtree a lane inside its parent's, and returns the width of them all. */
  private double assignLanes() {
    double[] widths = new double[lanes.length];
    double[] childWidths = new double[lanes.length];
    for (int index = shallowFirst.length - 1; index >= rootCount; index--) {
      int node = shallowFirst[index];
      widths[node] = Math.max(row(node), childWidths[node]);
      childWidths[tree.parent(node)] += widths[node];
    }
    double[] nextFree = new double[lanes.length];
    double total = 0;
    for (int root : tree.roots()) {
      nextFree[root] = total;
      lanes[root] = inRings ? 0 : total + ROW_HEIGHT / 2;
      total += inRings ? childWidths[root] : Math.max(ROW_HEIGHT, childWidths[root]);
    }
    for (int index = rootCount; index < shallowFirst.length; index++) {
      int node = shallowFirst[index];
      lanes[node] = nextFree[tree.parent(node)] + widths[node] / 2;
      nextFree[tree.parent(node)] += widths[node];
      nextFree[node] = lanes[node] - childWidths[node] / 2;
    }
    for (int index = shallowFirst.length - 1; index >= 0; index--) {
      int node = shallowFirst[index];
      if (firstChildren[node] != Tree.NONE) {
        double between = (lanes[firstChildren[node]] + lanes[lastChildren[node]]) / 2;
        double leeway =
            index < rootCount ? Double.POSITIVE_INFINITY : (widths[node] - row(node)) / 2;
        lanes[node] += Math.max(-leeway, Math.min(leeway, between - lanes[node]));
      }
    }
    return total;
  }

  /** The width of lane that the node's own name needs. */
  private double row(int node) {
    return inRings ? RING_ROW_HEIGHT / distances[tree.depth(node)] : ROW_HEIGHT;
  }

  private void drawNode(int node) {
    double distance = distances[tree.depth(node)];
    double lane = lanes[node];
    canvas.drawNode(node, x(distance, lane), y(distance, lane));
    double start = distance + NAME_OFFSET;
    canvas.drawName(node, x(start, lane), y(start, lane), inRings ? lane : 0);
    if (tree.depth(node) > 0) {
      double stem = stem(tree.depth(node) - 1);
      canvas.drawLink(node, "M" + at(stem, lane) + "L" + at(distance, lane));
      canvas.drawArrow(x(stem, lane), y(stem, lane), x(distance, lane), y(distance, lane));
      if (!inRings) {
        canvas.drawCost(node, distance - NAME_OFFSET - 3, lane - 3);
      }
    }
  }

  private void drawStem(int node) {
    double stem = stem(tree.depth(node));
    double afterName = distances[tree.depth(node)] + nameEnd(node);
    double first = Math.min(lanes[node], lanes[firstChildren[node]]);
    double last = Math.max(lanes[node], lanes[lastChildren[node]]);
    // Two halves, because SVG cannot draw a whole circle as one arc.
    String step = inRings ? "A" + Markup.point(stem, stem) + " 0 0 1 " : "L";
    canvas.drawLink("M" + at(afterName, lanes[node]) + "L" + at(stem, lanes[node]));
    canvas.drawLink(
        "M" + at(stem, first) + step + at(stem, (first + last) / 2) + step + at(stem, last));
    for (int quarter = 0; inRings && quarter < 4; quarter++) {
      double extreme = Math.max(first, Math.min(last, quarter * Math.PI / 2));
      canvas.include(Box.around(x(stem, extreme), y(stem, extreme), 1));
    }
  }

  private double stem(int depth) {
    double room = distances[depth + 1] - distances[depth] - toStem[depth] - fromStem[depth];
    return distances[depth] + toStem[depth] + room / 2;
  }

  private double nameEnd(int node) {
    return NAME_OFFSET + Label.width(canvas.label(node)) + 3;
  }

  private String at(double distance, double lane) {
    return Markup.point(x(distance, lane), y(distance, lane));
  }

  private double x(double distance, double lane) {
    return inRings ? distance * Math.cos(lane) : distance;
  }

  private double y(double distance, double lane) {
    return inRings ? distance * Math.sin(lane) : lane;
  }
}
