package io.github.hopt.report.internal.picture;

import io.github.hopt.problem.Tree;
import io.github.hopt.report.internal.text.Markup;
import io.github.hopt.report.internal.text.TreeFacts;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Draws a tree that is too large for names. Links and dots share few paths, as a viewer's time
 * grows with the number of elements.
 */
final class Overview {
  /** With more nodes to show, a picture is an overview. */
  static final int MAX_DETAILED_NODES = 5_000;

  static final double SIDE = 1600;

  // A link that serves more than this share of the nodes is drawn thick.
  private static final double TRUNK_SHARE = 0.003;

  private Overview() {}

  /** Draws the nodes at the given places, and returns a sentence on what is missing. */
  static String draw(Tree tree, TreeCanvas canvas, int[] nodes, double[] xs, double[] ys) {
    IntFunction<String> at = node -> Markup.point(xs[node], ys[node]);
    IntFunction<String> link = node -> "M" + at.apply(tree.parent(node)) + "L" + at.apply(node);
    int[] served = served(tree);
    int[] children = IntStream.of(nodes).filter(node -> tree.parent(node) != Tree.NONE).toArray();
    IntPredicate inTrunk = node -> served[node] > TRUNK_SHARE * children.length;
    canvas.drawLinks("", IntStream.of(children).filter(inTrunk.negate()).toArray(), link);
    canvas.drawLinks("trunk", IntStream.of(children).filter(inTrunk).toArray(), link);
    for (Marker marker : List.of(Marker.MISSED, Marker.WANTED)) {
      String outline = marker == Marker.MISSED ? "m0,-2l2,3.5h-4z" : "m-1,-1h2v2h-2z";
      int[] marked = IntStream.of(nodes).filter(node -> Marker.of(tree, node) == marker).toArray();
      canvas.drawDots(marker, marked, node -> "M" + at.apply(node) + outline);
    }
    IntStream.of(nodes).forEach(node -> canvas.include(Box.around(xs[node], ys[node], 1)));
    tree.roots().forEach(root -> canvas.drawNode(root, xs[root], ys[root]));
    return "Too many nodes for names and arrows. Thick links serve many nodes.";
  }

  /** The number of nodes that reach their root through each node, itself included. */
  private static int[] served(Tree tree) {
    int[] served = new int[tree.instance().graph().nodeCount()];
    int[] nodes = TreeFacts.shallowFirst(tree);
    for (int index = nodes.length - 1; index >= tree.roots().size(); index--) {
      served[tree.parent(nodes[index])] += ++served[nodes[index]];
    }
    return served;
  }
}
