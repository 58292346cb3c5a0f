package io.github.hopt.problem;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/**
 * A tree that solves an instance, or a forest if it has several roots. One exists only after the
 * checker has walked it.
 */
public final class Tree {
  /** The parent of a root, and of nodes outside the tree; also the depth of the latter. */
  public static final int NONE = -1;

  /**
   * One edge of a tree, with its nodes named as in the input.
   *
   * @param parent the end nearer to the root
   * @param child the other end
   * @param cost the edge's cost
   * @param depth the number of links from the root to the child
   */
  public record Link(String parent, String child, double cost, int depth) {}

  private final Instance instance;
  private final int[] parents;
  private final int[] depths;
  private final List<Integer> roots;
  private final BigDecimal linkCost;
  private final BigDecimal nodeCost;
  private final BigDecimal rootCost;
  private final BigDecimal lostPrizes;
  private final double cost;
  private final double revenue;
  private final double value;

  private Tree(Instance instance, int[] parents, List<Integer> roots) {
    this.instance = instance;
    this.parents = parents;
    this.roots = roots;
    this.depths = TreeChecker.depths(instance, parents, roots);
    linkCost = sum(node -> depths[node] > 0 ? costToParent(node) : 0);
    nodeCost = sum(node -> depths[node] >= 0 ? instance.nodeCost(node) : 0);
    rootCost = sum(node -> depths[node] == 0 ? instance.rootCost(node) : 0);
    lostPrizes = sum(node -> depths[node] == NONE ? instance.prize(node) : 0);
    revenue = sum(node -> depths[node] >= 0 ? instance.revenue(node) : 0).doubleValue();
    BigDecimal paid =
        linkCost.add(nodeCost).add(rootCost).add(BigDecimal.valueOf(instance.fixedCost()));
    cost = paid.doubleValue();
    value = instance.problem().maximizes() ? revenue : paid.add(lostPrizes).doubleValue();
    TreeChecker.requireWithinBudget(instance, cost);
  }

  /**
   * Checks the tree in which each node hangs on {@code parents[node]}, under the given roots.
   *
   * @throws IllegalArgumentException if that is no solution of the instance
   */
  public static Tree checked(Instance instance, int[] parents) {
    return checked(instance, parents, List.of());
  }

  /**
   * The same as {@link #checked(Instance, int[])}, with roots that were chosen.
   *
   * @param roots may repeat the instance's own
   */
  public static Tree checked(Instance instance, int[] parents, Collection<Integer> roots) {
    List<Integer> all =
        Stream.concat(instance.roots().stream(), roots.stream().sorted()).distinct().toList();
    return new Tree(instance, parents.clone(), all);
  }

  /** The instance that this tree solves. */
  public Instance instance() {
    return instance;
  }

  /**
   * The given roots, then the chosen ones. Empty if no root is given, nothing must be reached, and
   * the tree is to build nothing.
   */
  public List<Integer> roots() {
    return roots;
  }

  /** Whether the node is in the tree. */
  public boolean contains(int node) {
    return depths[node] != NONE;
  }

  /** The node's parent, or {@link #NONE}. */
  public int parent(int node) {
    return parents[node];
  }

  /** The number of links from the root to the node, or {@link #NONE}. */
  public int depth(int node) {
    return depths[node];
  }

  /** All that is paid: for the links, the nodes and the roots, and the instance's fixed cost. */
  public double cost() {
    return cost;
  }

  /** The sum of the links' costs. */
  public double linkCost() {
    return linkCost.doubleValue();
  }

  /** The sum of the costs of the nodes in the tree. */
  public double nodeCost() {
    return nodeCost.doubleValue();
  }

  /** The sum of the chosen roots' prices. */
  public double rootCost() {
    return rootCost.doubleValue();
  }

  /** The sum of the prizes of the nodes outside the tree. */
  public double lostPrizes() {
    return lostPrizes.doubleValue();
  }

  /** The sum of the nodes' revenues, the root's included. */
  public double revenue() {
    return revenue;
  }

  /** The objective value: the revenue in the STPRBH, else the cost plus the lost prizes. */
  public double value() {
    return value;
  }

  /** The edges, shallowest first. */
  public List<Link> links() {
    Graph graph = instance.graph();
    List<Link> links = new ArrayList<>();
    for (int node = 0; node < parents.length; node++) {
      if (parents[node] != NONE) {
        links.add(
            new Link(
                graph.name(parents[node]), graph.name(node), costToParent(node), depths[node]));
      }
    }
    links.sort(Comparator.comparingInt(Link::depth));
    return List.copyOf(links);
  }

  private double costToParent(int child) {
    return instance.graph().cost(parents[child], child);
  }

  /** A decimal sum over the nodes, so that 0.1 and 0.2 make 0.3 in any order. */
  private BigDecimal sum(IntToDoubleFunction amountOfNode) {
    BigDecimal sum = BigDecimal.ZERO;
    for (int node = 0; node < parents.length; node++) {
      double amount = amountOfNode.applyAsDouble(node);
      sum = amount == 0 ? sum : sum.add(BigDecimal.valueOf(amount));
    }
    return sum;
  }
}
