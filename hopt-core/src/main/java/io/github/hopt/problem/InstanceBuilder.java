package io.github.hopt.problem;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Collects what an instance asks for. With a budget it is an STPRBH, if it is spanning an HMSTP,
 * else an HSTP. Nodes are counted from 0.
 */
public final class InstanceBuilder {
  final Graph graph;
  final List<Integer> roots = new ArrayList<>();
  final BitSet rootSet = new BitSet();
  final AttributeValues nodes;
  final double[] limits = Limit.ALL.stream().mapToDouble(Limit::none).toArray();
  boolean anyRoot;
  boolean diameter;
  boolean spanning;
  double fixedCost;

  InstanceBuilder(Graph graph, AttributeValues nodes) {
    this.graph = graph;
    this.nodes = nodes;
  }

  /** Adds a root, which is in every tree at depth 0. With several, the tree is a forest. */
  public InstanceBuilder root(int node) {
    if (!rootSet.get(Objects.checkIndex(node, graph.nodeCount()))) {
      rootSet.set(node);
      roots.add(node);
    }
    return this;
  }

  /**
   * Asks for one tree with a root of the solver's choice, among the nodes with a root cost if any.
   */
  public InstanceBuilder anyRoot() {
    anyRoot = true;
    return this;
  }

  /** Applies the hop limit to every path in the tree. There is no root then. */
  public InstanceBuilder diameter() {
    diameter = true;
    return this;
  }

  /** Says that every node must be reached. */
  public InstanceBuilder spanning() {
    IntStream.range(0, graph.nodeCount()).forEach(this::terminal);
    spanning = true;
    return this;
  }

  /** Gives the node one of the {@linkplain Attribute#OF_NODES attributes of nodes}. */
  public InstanceBuilder set(Attribute attribute, int node, double value) {
    return set(attribute, attribute.name().replace('_', ' '), node, value);
  }

  InstanceBuilder set(Attribute attribute, String label, int node, double value) {
    String name = graph.name(node);
    double checked = attribute.checked(() -> "The " + label + " of " + name, value);
    // An int has no infinity, so its largest value stands for no limit.
    nodes.set(
        attribute,
        node,
        attribute.isWhole() && value == Integer.MAX_VALUE ? attribute.absent() : checked);
    spanning &= !attribute.equals(Attribute.TERMINAL) || value > 0;
    return this;
  }

  /** Takes one of the {@linkplain Attribute#OF_NODES attributes of nodes} from every node. */
  public InstanceBuilder clear(Attribute attribute) {
    nodes.clear(attribute);
    spanning &= !attribute.equals(Attribute.TERMINAL);
    return this;
  }

  /** Says that the node must be reached. */
  public InstanceBuilder terminal(int node) {
    return set(Attribute.TERMINAL, node, 1);
  }

  /** Says what is paid if the node is in the tree, also as a root. */
  public InstanceBuilder nodeCost(int node, double cost) {
    return set(Attribute.NODE_COST, node, cost);
  }

  /** Says what is lost if the node is not in the tree. Under a budget, this is its revenue. */
  public InstanceBuilder prize(int node, double prize) {
    return set(Attribute.PRIZE, node, prize);
  }

  /** Gives the node a depth limit of its own. The smaller of this and the hop limit counts. */
  public InstanceBuilder maxHops(int node, int hops) {
    return set(Attribute.MAX_HOPS, Limit.HOPS.label(), node, hops);
  }

  /** Says that the node has no children unless it is a root. Under a diameter, it is a leaf. */
  public InstanceBuilder noRelay(int node) {
    return set(Attribute.RELAY, node, 0);
  }

  /** Lets the node become a further root at this price. A given root does not pay it. */
  public InstanceBuilder rootCost(int node, double cost) {
    return set(Attribute.ROOT_COST, node, cost);
  }

  /** Asks for the most revenue from a tree whose links, nodes and roots cost at most this. */
  public InstanceBuilder budget(double amount) {
    return limit(Limit.BUDGET, Attribute.LINK_COST.checked(() -> "The budget", amount));
  }

  /** Sets a limit; {@link Limit#none} lifts it. */
  public InstanceBuilder limit(Limit limit, double value) {
    limits[Limit.ALL.indexOf(limit)] = checked(limit, value);
    return this;
  }

  /** Adds a cost that every tree pays, such as that of links that a presolve has contracted. */
  public InstanceBuilder fixedCost(double cost) {
    fixedCost = Attribute.LINK_COST.checked(() -> "The fixed cost", cost);
    return this;
  }

  /**
   * The instance with this hop limit or diameter.
   *
   * @throws HoptException if the settings make no sense together
   */
  public Instance build(int hops) {
    return build().withHops(hops);
  }

  /**
   * The instance with the limits that were set.
   *
   * @throws HoptException if the settings make no sense together
   */
  public Instance build() {
    if (diameter) {
      refuseWithDiameter(!roots.isEmpty(), "a root", "the root");
      refuseWithDiameter(graph.isDirected(), "one-way links", "directed");
      refuseWithDiameter(hasRootCosts(), "root costs", "the column root_cost");
      refuseWithDiameter(
          nodes.has(Attribute.MAX_HOPS), "nodes' own depth limits", "the column max_hops");
    } else if (anyRoot && !roots.isEmpty()) {
      throw new HoptException(
          "anyRoot lets hopt choose the root, but '%s' is given as one. Leave out one of the two."
              .formatted(graph.label(roots.get(0))));
    } else if (!anyRoot && roots.isEmpty() && !hasRootCosts()) {
      throw new HoptException("There is no root. Give one, or root costs, anyRoot or a diameter.");
    }
    return new Instance(copy());
  }

  double checked(Limit limit, double value) {
    return limit.checked(diameter && limit.equals(Limit.HOPS) ? "diameter" : limit.label(), value);
  }

  boolean hasRootCosts() {
    return IntStream.range(0, graph.nodeCount())
        .anyMatch(
            node -> Double.isFinite(nodes.get(Attribute.ROOT_COST, node)) && !rootSet.get(node));
  }

  InstanceBuilder copy() {
    InstanceBuilder copy = new InstanceBuilder(graph, nodes.copy());
    roots.forEach(copy::root);
    System.arraycopy(limits, 0, copy.limits, 0, limits.length);
    copy.anyRoot = anyRoot;
    copy.diameter = diameter;
    copy.spanning = spanning;
    copy.fixedCost = fixedCost;
    return copy;
  }

  static void refuseWithDiameter(boolean given, String what, String setting) {
    if (given) {
      throw new HoptException(
          ("A diameter limits the paths between all nodes, in both directions and without a root,"
                  + " so it cannot go with %s. Leave out %s, or give hops instead of the diameter.")
              .formatted(what, setting));
    }
  }
}
