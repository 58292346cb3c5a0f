package io.github.hopt.formulation;

import io.github.hopt.problem.Graph;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.internal.rule.Rules;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * What a model charges for each arc. Backends work to about nine digits, so a cost of 10^15 that
 * means "avoid this link", or 10^9 on every link, would drown the costs that matter. Arcs that no
 * best tree can use are therefore left out, and an offset is moved into the constant. Instances
 * with costs of one size are not touched.
 */
final class ModelCosts {
  /** How many times a known tree's cost an amount must be to count as out of scale. */
  private static final double OUT_OF_SCALE = 1e4;

  /**
   * An LP may spend its budget on a fraction of an arc, so there the fraction must be negligible.
   */
  private static final double NEGLIGIBLE_IN_AN_LP = 1e8;

  /** A budget row whose numbers are from 1 to about 2 to this power is safe with every backend. */
  private static final int MIP_BUDGET_BITS = 18;

  /** An LP's row is rounded only where it spans more than this, twelve digits. */
  private static final int LP_BUDGET_BITS = 40;

  private final Instance instance;
  private final Graph graph;
  private final double[] charges;
  private double offset;
  private double budgetUnit;
  private double highestCost = Double.POSITIVE_INFINITY;

  private ModelCosts(Instance instance) {
    this.instance = instance;
    this.graph = instance.graph();
    charges = new double[graph.arcCount()];
    Arrays.setAll(charges, arc -> graph.cost(arc) + instance.nodeCost(graph.head(arc)));
  }

  static ModelCosts of(Instance instance, ModelUse use) {
    ModelCosts costs = new ModelCosts(instance);
    if (use == ModelUse.EXPORT) {
      return costs;
    }
    if (instance.problem().maximizes()) {
      costs.highestCost = (use == ModelUse.MIP ? 1 : NEGLIGIBLE_IN_AN_LP) * instance.spendable();
      costs.budgetUnit = costs.unitForAwkwardBudget(use);
      return costs;
    }
    if (use == ModelUse.MIP) {
      costs.moveOffsetIntoConstant();
    }
    // The scale comes from a union of cheap paths, which further rules may forbid.
    if (Rules.needsNoSearch(instance)
        && costs.largestAmount() > OUT_OF_SCALE * smallestPositive(costs.charges)) {
      costs.highestCost = OUT_OF_SCALE * costs.scaleOf(costs.charges);
    }
    return costs;
  }

  /** The cost of the arc and of the node that it enters; 0 if it is left out. */
  double charge(int arc) {
    return isLeftOut(arc) ? 0 : charges[arc];
  }

  /** Whether the arc is blocked, or so expensive that no best tree has it. */
  boolean isLeftOut(int arc) {
    return charges[arc] > highestCost || charges[arc] == Double.POSITIVE_INFINITY;
  }

  /** Whether every best tree has the node: it is a terminal, or its prize is out of scale. */
  boolean isRequired(int node) {
    return instance.isTerminal(node) || instance.prize(node) > highestCost;
  }

  /** What every tree pays on top of its charges. */
  double constant() {
    return offset
        + instance.fixedCost()
        + instance.roots().stream().mapToDouble(instance::nodeCost).sum();
  }

  /**
   * The unit in which the budget row is rounded down to whole numbers, or 0 if it is written as it
   * is. Rounding cuts off no tree, and the integer stage cuts off those that it lets through.
   */
  double budgetUnit() {
    return budgetUnit;
  }

  /** The largest charge or prize that is in the model. */
  double largestAmount() {
    return DoubleStream.concat(
            IntStream.range(0, charges.length).mapToDouble(this::charge),
            IntStream.range(0, graph.nodeCount())
                .filter(node -> !isRequired(node))
                .mapToDouble(instance::prize))
        .max()
        .orElse(0);
  }

  private double unitForAwkwardBudget(ModelUse use) {
    double left = instance.spendable() - constant();
    double unit =
        Math.scalb(
            1.0, Math.getExponent(left) - (use == ModelUse.MIP ? MIP_BUDGET_BITS : LP_BUDGET_BITS));
    boolean awkward =
        smallestPositive(charges) < unit || (use == ModelUse.MIP && (left < 1 || unit > 1));
    return left > 0 && awkward ? unit : 0;
  }

  /** Every tree enters each terminal once, so it pays at least the cheapest arc into it. */
  private void moveOffsetIntoConstant() {
    double[] reduced = charges.clone();
    double total = 0;
    for (int node = 0; node < graph.nodeCount(); node++) {
      if (instance.isTerminal(node) && !instance.isRoot(node)) {
        int[] arcs = graph.arcsInto(node);
        double least =
            Arrays.stream(arcs)
                .mapToDouble(arc -> charges[arc])
                .filter(Double::isFinite)
                .min()
                .orElse(0);
        Arrays.stream(arcs).forEach(arc -> reduced[arc] -= least);
        total += least;
      }
    }
    if (total > OUT_OF_SCALE * scaleOf(reduced)) {
      System.arraycopy(reduced, 0, charges, 0, charges.length);
      offset = total;
    }
  }

  /**
   * An amount that some tree costs no more than, and at most the optimum times the number of nodes.
   * Where the optimum is 0, the least that a worse tree pays.
   */
  private double scaleOf(double[] arcCharges) {
    double[] paths = cheapestPaths(arcCharges);
    double sum = 0;
    for (int node = 0; node < paths.length; node++) {
      sum += instance.isTerminal(node) ? paths[node] : Math.min(paths[node], instance.prize(node));
    }
    return sum > 0 ? sum : smallestPositive(arcCharges);
  }

  /** The cheapest allowed path to each node. Any union of these paths holds a tree. */
  private double[] cheapestPaths(double[] arcCharges) {
    double[] paths = new double[graph.nodeCount()];
    Arrays.setAll(paths, node -> instance.isRoot(node) ? 0 : Double.POSITIVE_INFINITY);
    double[] shorter = new double[0];
    for (int depth = 1; depth <= instance.hops() && !Arrays.equals(paths, shorter); depth++) {
      shorter = paths.clone();
      for (int u = 0; u < paths.length; u++) {
        if (instance.isRelay(u) || instance.isRoot(u)) {
          for (int arc = graph.firstArc(u); arc < graph.firstArc(u + 1); arc++) {
            int v = graph.head(arc);
            if (depth <= instance.maxHops(v)) {
              paths[v] = Math.min(paths[v], shorter[u] + arcCharges[arc]);
            }
          }
        }
      }
    }
    return paths;
  }

  private static double smallestPositive(double[] amounts) {
    return Arrays.stream(amounts).filter(each -> each > 0).min().orElse(Double.POSITIVE_INFINITY);
  }
}
