package io.github.hopt.report.internal.text;

import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Problem;
import io.github.hopt.problem.Tree;
import io.github.hopt.problem.Variant;
import io.github.hopt.problem.internal.rule.LimitWords;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** What pictures, the map and the console say about a tree. */
public final class TreeFacts {
  private TreeFacts() {}

  /** Such as "HSTP" or "HSTP (directed+roots)". */
  static String problem(Problem problem, Instance instance) {
    String variant = instance.variantLabel();
    return problem + (variant.isEmpty() ? "" : " (" + variant + ")");
  }

  /**
   * What was asked for, such as "tree to all nodes". An HMSTP that leaves out sites is solved as an
   * HSTP, so the instance alone does not tell.
   */
  public static String subject(Problem asked, Instance instance, String costUnit) {
    Set<Variant> variants = instance.variants();
    boolean several =
        variants.contains(Variant.ROOTS)
            || (variants.contains(Variant.ROOT_COSTS) && !instance.hasAnyRoot());
    String noun = several ? "forest" : "tree";
    if (asked.maximizes()) {
      return noun + " within a budget of " + Wording.amount(instance.budget(), costUnit);
    }
    if (asked == Problem.HMSTP) {
      return noun + " to all nodes" + (instance.problem() == asked ? "" : " within reach");
    }
    return noun
        + (variants.contains(Variant.PRIZES) ? " for the costs and prizes" : " to the terminals");
  }

  /** Such as "H=3" or "D=4 max_degree=3"; empty without a limit. */
  public static String limit(Instance instance) {
    return LimitWords.of(instance::limit, instance.limitsDiameter());
  }

  /** The heading for what a tree is better by than the start. */
  public static String savingName(Instance instance) {
    return instance.problem().maximizes() ? "Gains" : "Saves";
  }

  /** What {@link Tree#value} is: a revenue, a cost, or with lost prizes more than a cost. */
  public static String valueName(Instance instance) {
    if (instance.problem().maximizes()) {
      return "Revenue";
    }
    return instance.variants().contains(Variant.PRIZES) ? "Value" : "Cost";
  }

  /**
   * The parts of the value, or under a budget of what is spent, by name. It has the parts that the
   * instance can have, and is empty if that is only the links.
   */
  public static Map<String, Double> split(Tree tree) {
    Set<Variant> variants = tree.instance().variants();
    Map<String, Double> parts = new LinkedHashMap<>();
    parts.put("Link costs", tree.linkCost());
    if (variants.contains(Variant.NODE_COSTS)) {
      parts.put("Node costs", tree.nodeCost());
    }
    if (variants.contains(Variant.ROOT_COSTS)) {
      parts.put("Root costs", tree.rootCost());
    }
    if (variants.contains(Variant.FIXED_COST)) {
      parts.put("Fixed cost", tree.instance().fixedCost());
    }
    if (variants.contains(Variant.PRIZES)) {
      parts.put("Lost prizes", tree.lostPrizes());
    }
    return parts.size() > 1 ? parts : Map.of();
  }

  /** Such as "14 of 20 nodes; 2 roots; depth 3". */
  public static String shape(Tree tree) {
    int[] nodes = shallowFirst(tree);
    String size =
        nodes.length + " of " + Wording.count(tree.instance().graph().nodeCount(), "node");
    if (nodes.length == 0) {
      return size;
    }
    int roots = tree.roots().size();
    return size
        + (roots > 1 ? "; " + roots + " roots" : "")
        + (tree.instance().limitsDiameter()
            ? "; diameter " + diameter(tree, nodes)
            : "; depth " + tree.depth(nodes[nodes.length - 1]));
  }

  /** The tree's nodes by depth, and within a depth by number. */
  public static int[] shallowFirst(Tree tree) {
    return IntStream.range(0, tree.instance().graph().nodeCount())
        .filter(tree::contains)
        .mapToLong(node -> (long) tree.depth(node) << Integer.SIZE | node)
        .sorted()
        .mapToInt(depthAndNode -> (int) depthAndNode)
        .toArray();
  }

  private static int diameter(Tree tree, int[] shallowFirst) {
    int[] heights = new int[tree.instance().graph().nodeCount()];
    int longest = 0;
    for (int index = shallowFirst.length - 1; index > 0; index--) {
      int node = shallowFirst[index];
      int parent = tree.parent(node);
      longest = Math.max(longest, heights[parent] + 1 + heights[node]);
      heights[parent] = Math.max(heights[parent], heights[node] + 1);
    }
    return longest;
  }
}
