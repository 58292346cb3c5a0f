package io.github.hopt.problem;

import io.github.hopt.internal.collect.Groups;
import io.github.hopt.internal.collect.IntList;
import io.github.hopt.problem.internal.rule.Rules;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A forest on an instance's graph, priced and measured, whether it keeps the rules or not. A node
 * that does not hang on a root counts as outside.
 */
public final class Design {
  private final Instance instance;
  private final int[] parents;
  private final int[] links;
  private final List<Integer> roots;
  private final int[] depths;
  private final int[] order;
  final BigDecimal linkCost;
  final BigDecimal nodeCost;
  final BigDecimal rootCost;
  final BigDecimal lostPrizes;
  final BigDecimal revenue;

  /**
   * The design in which each node hangs on {@code parents[node]}, by the link {@code links[node]}.
   *
   * @param links listed links; -1 for the one that the arc stands for
   * @param chosenRoots may repeat the instance's own
   * @throws IllegalArgumentException if a number is that of no node or of no link between the two
   */
  public Design(Instance instance, int[] parents, int[] links, Collection<Integer> chosenRoots) {
    Graph graph = instance.graph();
    int nodeCount = graph.nodeCount();
    if (parents.length != nodeCount || links.length != nodeCount) {
      throw Tree.rejected("it lists " + parents.length + " parents for " + nodeCount + " nodes");
    }
    this.instance = instance;
    this.parents = parents.clone();
    this.links = IntStream.range(0, nodeCount).map(node -> resolved(node, links[node])).toArray();
    roots =
        Stream.concat(instance.roots().stream(), chosenRoots.stream().sorted()).distinct().toList();
    depths = new int[nodeCount];
    order = walkDown();
    linkCost =
        sum(node -> depths[node] > 0 && isLinked(node) ? linkValue(Attribute.LINK_COST, node) : 0);
    nodeCost = sum(node -> depths[node] >= 0 ? instance.nodeCost(node) : 0);
    rootCost =
        sum(node -> depths[node] == 0 && instance.mayBeRoot(node) ? instance.rootCost(node) : 0);
    lostPrizes = sum(node -> depths[node] == Tree.NONE ? instance.prize(node) : 0);
    revenue = sum(node -> depths[node] >= 0 ? instance.revenue(node) : 0);
  }

  private int resolved(int node, int link) {
    Graph graph = instance.graph();
    int parent = parents[node];
    if (parent < Tree.NONE || parent >= parents.length) {
      throw Tree.rejected("'" + graph.name(node) + "' is not joined to the root");
    }
    if (parent == Tree.NONE || link < 0) {
      return parent == Tree.NONE ? -1 : graph.link(parent, node);
    }
    Links all = graph.links();
    if (link >= all.count()
        || Math.min(all.first(link), all.second(link)) != Math.min(parent, node)
        || Math.max(all.first(link), all.second(link)) != Math.max(parent, node)) {
      throw Tree.rejected(
          "link " + link + " does not join '" + graph.name(node) + "' to its parent");
    }
    return link;
  }

  /** Fills the depths, and lists each node of the forest after its parent. */
  private int[] walkDown() {
    Arrays.fill(depths, Tree.NONE);
    IntList walk = new IntList();
    for (int root : roots) {
      if (root < 0 || root >= parents.length) {
        throw Tree.rejected("node " + root + " cannot be a root");
      }
      depths[root] = 0;
      walk.add(root);
    }
    Groups children = Groups.of(parents.length, node -> parents[node] + 1, parents.length + 1);
    for (int next = 0; next < walk.size(); next++) {
      int node = walk.get(next);
      for (int k = children.first()[node + 1]; k < children.first()[node + 2]; k++) {
        int child = children.members()[k];
        if (depths[child] == Tree.NONE) {
          depths[child] = depths[node] + 1;
          walk.add(child);
        }
      }
    }
    return walk.toArray();
  }

  /** Every place at which a rule is broken, rule by rule. */
  public List<Breach> breaches() {
    return Rules.breaches(this);
  }

  /** The instance whose rules and prices count. */
  public Instance instance() {
    return instance;
  }

  /** The given roots, then the chosen ones. */
  public List<Integer> roots() {
    return roots;
  }

  /** The nodes of the forest, shallowest first. */
  public int[] nodes() {
    return order.clone();
  }

  /** The node's parent, or {@link Tree#NONE}. */
  public int parent(int node) {
    return parents[node];
  }

  /**
   * The listed link to the node's parent; -1 without a parent, or between points joined straight.
   */
  public int parentLink(int node) {
    return links[node];
  }

  /** Whether the node has a parent, and the graph has a link between the two. */
  public boolean isLinked(int node) {
    return links[node] >= 0
        || (parents[node] != Tree.NONE
            && Double.isFinite(instance.graph().cost(parents[node], node)));
  }

  /** An attribute of the link to the parent, of a node that {@linkplain #isLinked has one}. */
  public double linkValue(Attribute attribute, int node) {
    return instance.graph().value(attribute, parents[node], node, links[node]);
  }

  /** The number of links from the root to the node, or {@link Tree#NONE}. */
  public int depth(int node) {
    return depths[node];
  }

  /** By node, its root, or {@link Tree#NONE}. */
  public int[] rootOfEach() {
    int[] tops = new int[parents.length];
    Arrays.fill(tops, Tree.NONE);
    for (int node : order) {
      tops[node] = depths[node] == 0 ? node : tops[parents[node]];
    }
    return tops;
  }

  /** By node, the length of its path from the root; 0 outside the forest. */
  public double[] distances() {
    return alongPaths(Attribute.LENGTH, BigDecimal.ZERO, BigDecimal::add);
  }

  /** By node, the product of the availabilities on its path; 0 outside the forest. */
  public double[] availabilities() {
    return alongPaths(
        Attribute.AVAILABILITY,
        BigDecimal.ONE,
        (above, own) -> above.multiply(own, MathContext.DECIMAL128));
  }

  /** By node, the demand that it serves, its own included. The link to its parent carries that. */
  public double[] loads() {
    BigDecimal[] loads = new BigDecimal[parents.length];
    Arrays.fill(loads, BigDecimal.ZERO);
    for (int k = order.length - 1; k >= 0; k--) {
      int node = order[k];
      loads[node] = loads[node].add(BigDecimal.valueOf(instance.demand(node, depths[node] == 0)));
      if (depths[node] > 0) {
        loads[parents[node]] = loads[parents[node]].add(loads[node]);
      }
    }
    return Arrays.stream(loads).mapToDouble(BigDecimal::doubleValue).toArray();
  }

  /** By node, the number of its links. */
  public int[] degrees() {
    int[] degrees = new int[parents.length];
    for (int node : order) {
      if (depths[node] > 0) {
        degrees[node]++;
        degrees[parents[node]]++;
      }
    }
    return degrees;
  }

  /** All that is paid: for the links, the nodes and the roots, and the instance's fixed cost. */
  public double cost() {
    return paid().doubleValue();
  }

  /** The objective value: the revenue in the STPRBH, else the cost plus the lost prizes. */
  public double value() {
    return (instance.problem().maximizes() ? revenue : paid().add(lostPrizes)).doubleValue();
  }

  /** The same links, with the tree that holds this node turned around so that it is the root. */
  public Design hungOn(int root) {
    int[] turnedParents = parents.clone();
    int[] turnedLinks = links.clone();
    List<Integer> turnedRoots = new ArrayList<>(roots);
    for (int node = root, below = Tree.NONE;
        node != Tree.NONE && depths[root] > 0;
        node = parents[node]) {
      turnedParents[node] = below;
      turnedLinks[node] = below == Tree.NONE ? -1 : links[below];
      if (depths[node] == 0) {
        turnedRoots.set(roots.indexOf(node), root);
      }
      below = node;
    }
    return new Design(instance, turnedParents, turnedLinks, turnedRoots);
  }

  Design under(Instance other) {
    return new Design(other, parents, links, roots);
  }

  private BigDecimal paid() {
    return linkCost.add(nodeCost).add(rootCost).add(BigDecimal.valueOf(instance.fixedCost()));
  }

  private double[] alongPaths(
      Attribute attribute, BigDecimal atRoot, BinaryOperator<BigDecimal> step) {
    BigDecimal[] values = new BigDecimal[parents.length];
    Arrays.fill(values, BigDecimal.ZERO);
    for (int node : order) {
      values[node] = depths[node] == 0 ? atRoot : values[parents[node]];
      if (depths[node] > 0 && isLinked(node)) {
        values[node] = step.apply(values[node], BigDecimal.valueOf(linkValue(attribute, node)));
      }
    }
    return Arrays.stream(values).mapToDouble(BigDecimal::doubleValue).toArray();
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
