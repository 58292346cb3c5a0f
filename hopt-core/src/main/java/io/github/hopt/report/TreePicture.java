package io.github.hopt.report;

import io.github.hopt.problem.Tree;
import io.github.hopt.report.internal.picture.TreeSvg;

/** Draws a tree as SVG: on its nodes' coordinates where they all have some, else by depth. */
public final class TreePicture {
  private TreePicture() {}

  /** A whole SVG document, to be saved as UTF-8. */
  public static String svg(Tree tree) {
    return svg(tree, "");
  }

  /** The same, with the network's name at the start of the title. */
  public static String svg(Tree tree, String networkName) {
    StringBuilder svg = new StringBuilder();
    TreeSvg.write(tree, networkName, svg);
    return svg.toString();
  }
}
