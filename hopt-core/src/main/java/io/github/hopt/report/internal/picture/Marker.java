package io.github.hopt.report.internal.picture;

import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Tree;
import io.github.hopt.problem.Variant;
import io.github.hopt.report.internal.text.Markup;
import java.util.Locale;
import java.util.Set;

/** What a node is to a tree. Each marker has its own shape, so that colour is not needed. */
public enum Marker {
  ROOT("m-6,-6h12v12h-12z"),
  WANTED("m-4.5,0a4.5,4.5 0 1 0 9,0a4.5,4.5 0 1 0 -9,0"),
  RELAY("m-3.5,0a3.5,3.5 0 1 0 7,0a3.5,3.5 0 1 0 -7,0"),
  MISSED("m0,-4l4,7h-8z"),
  UNUSED_ROOT("m-4,-4h8v8h-8z"),
  UNUSED("m-2.5,-2.5l5,5m0,-5l-5,5");

  /** No marker reaches farther than this from its node. */
  static final double RADIUS = 6;

  private final String outline;

  Marker(String outline) {
    this.outline = outline;
  }

  static Marker of(Tree tree, int node) {
    boolean wanted = tree.instance().isWanted(node);
    if (!tree.contains(node)) {
      return wanted ? MISSED : isPossibleRoot(tree.instance(), node) ? UNUSED_ROOT : UNUSED;
    }
    return tree.depth(node) == 0 ? ROOT : wanted ? WANTED : RELAY;
  }

  /** Where any node may be the root for nothing, that sets none apart. */
  public static boolean isPossibleRoot(Instance instance, int node) {
    return instance.isRoot(node)
        || (instance.variants().contains(Variant.ROOT_COSTS) && instance.mayBeRoot(node));
  }

  /** The marker's name in style sheets and scripts. */
  public String style() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The marker's entry in a legend. */
  public String meaning(Instance instance) {
    boolean earns = instance.problem().maximizes();
    Set<Variant> variants = instance.variants();
    return switch (this) {
      case ROOT -> "root";
      case WANTED ->
          earns
              ? (variants.contains(Variant.TERMINALS) ? "terminal or " : "") + "revenue collected"
              : variants.contains(Variant.PRIZES) ? "terminal or prize collected" : "terminal";
      case RELAY -> "other node";
      case MISSED ->
          earns
              ? "revenue not collected"
              : variants.contains(Variant.PRIZES) ? "left out, prize lost" : "left out";
      case UNUSED_ROOT -> "possible root, not used";
      case UNUSED -> variants.contains(Variant.NODE_COSTS) ? "not built" : "not in the tree";
    };
  }

  void draw(Markup svg, double x, double y, String tooltip) {
    svg.open("path", "class", style(), "d", "M" + Markup.point(x, y) + outline);
    if (!tooltip.isEmpty()) {
      svg.element("title", tooltip);
    }
    svg.closeLine();
  }
}
