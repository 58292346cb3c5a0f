package io.github.hopt.problem;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A tree that solves an instance. One exists only after the checker has walked it. */
public final class Tree {
  /** The parent of the root, and of nodes outside the tree; also the depth of the latter. */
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
  private final double cost;
  private final double revenue;

  private Tree(Instance instance, int[] parents) {
    this.instance = instance;
    this.parents = parents;
    this.depths = TreeChecker.depths(instance, parents);
    // Decimal sums, so that 0.1 and 0.2 make 0.3 in any order.
    BigDecimal spent = BigDecimal.ZERO;
    BigDecimal collected = BigDecimal.ZERO;
    for (int node = 0; node < parents.length; node++) {
      if (parents[node] != NONE) {
        spent = spent.add(BigDecimal.valueOf(linkCost(node)));
      }
      if (depths[node] != NONE) {
        collected = collected.add(BigDecimal.valueOf(instance.revenue(node)));
      }
    }
    this.cost = spent.doubleValue();
    this.revenue = collected.doubleValue();
    TreeChecker.requireWithinBudget(instance, cost);
  }

  /**
   * Checks the tree in which each node hangs on {@code parents[node]}.
   *
   * @throws IllegalArgumentException if that is no solution of the instance
   */
  public static Tree checked(Instance instance, int[] parents) {
    return new Tree(instance, parents.clone());
  }

  /** The instance that this tree solves. */
  public Instance instance() {
    return instance;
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

  /** The sum of the edges' costs. */
  public double cost() {
    return cost;
  }

  /** The sum of the nodes' revenues, the root's included. */
  public double revenue() {
    return revenue;
  }

  /** The objective value: the revenue in the STPRBH, else the cost. */
  public double value() {
    return instance.problem().maximizes() ? revenue : cost;
  }

  /** The edges, shallowest first. */
  public List<Link> links() {
    Graph graph = instance.graph();
    List<Link> links = new ArrayList<>();
    for (int node = 0; node < parents.length; node++) {
      if (parents[node] != NONE) {
        links.add(
            new Link(graph.name(parents[node]), graph.name(node), linkCost(node), depths[node]));
      }
    }
    links.sort(Comparator.comparingInt(Link::depth));
    return List.copyOf(links);
  }

  private double linkCost(int child) {
    return instance.graph().cost(instance.graph().arc(parents[child], child));
  }
}
