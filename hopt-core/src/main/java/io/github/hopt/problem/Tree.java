package io.github.hopt.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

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

  private final Design design;
  private final double cost;
  private final double value;

  private Tree(Design design) {
    this.design = design;
    cost = design.cost();
    value = design.value();
  }

  /**
   * Checks a design.
   *
   * @throws IllegalArgumentException if it breaks a rule
   */
  public static Tree checked(Design design) {
    List<Breach> breaches = design.breaches();
    if (!breaches.isEmpty()) {
      throw rejected(breaches.get(0).message());
    }
    return new Tree(design);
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
    int[] links = new int[parents.length];
    Arrays.fill(links, -1);
    return checked(new Design(instance, parents, links, roots));
  }

  /** This tree as a solution of another instance on the same graph, if it is one. */
  public Optional<Tree> under(Instance other) {
    return Optional.of(design.under(other))
        .filter(moved -> moved.breaches().isEmpty())
        .map(Tree::new);
  }

  /** The same tree with its parent links, distances and loads. */
  public Design design() {
    return design;
  }

  /** The instance that this tree solves. */
  public Instance instance() {
    return design.instance();
  }

  /**
   * The given roots, then the chosen ones. Empty if no root is given, nothing must be reached, and
   * the tree is to build nothing.
   */
  public List<Integer> roots() {
    return design.roots();
  }

  /** Whether the node is in the tree. */
  public boolean contains(int node) {
    return depth(node) != NONE;
  }

  /** The node's parent, or {@link #NONE}. */
  public int parent(int node) {
    return design.parent(node);
  }

  /** The number of links from the root to the node, or {@link #NONE}. */
  public int depth(int node) {
    return design.depth(node);
  }

  /** All that is paid: for the links, the nodes and the roots, and the instance's fixed cost. */
  public double cost() {
    return cost;
  }

  /** The sum of the links' costs. */
  public double linkCost() {
    return design.linkCost.doubleValue();
  }

  /** The sum of the costs of the nodes in the tree. */
  public double nodeCost() {
    return design.nodeCost.doubleValue();
  }

  /** The sum of the chosen roots' prices. */
  public double rootCost() {
    return design.rootCost.doubleValue();
  }

  /** The sum of the prizes of the nodes outside the tree. */
  public double lostPrizes() {
    return design.lostPrizes.doubleValue();
  }

  /** The sum of the nodes' revenues, the root's included. */
  public double revenue() {
    return design.revenue.doubleValue();
  }

  /** The objective value: the revenue in the STPRBH, else the cost plus the lost prizes. */
  public double value() {
    return value;
  }

  /** The edges, shallowest first. */
  public List<Link> links() {
    Graph graph = instance().graph();
    List<Link> links = new ArrayList<>();
    for (int node = 0; node < graph.nodeCount(); node++) {
      if (parent(node) != NONE) {
        double linkCost = design.linkValue(Attribute.LINK_COST, node);
        links.add(new Link(graph.name(parent(node)), graph.name(node), linkCost, depth(node)));
      }
    }
    links.sort(Comparator.comparingInt(Link::depth));
    return List.copyOf(links);
  }

  static IllegalArgumentException rejected(String reason) {
    return new IllegalArgumentException("The checker rejects the tree: " + reason + ".");
  }
}
