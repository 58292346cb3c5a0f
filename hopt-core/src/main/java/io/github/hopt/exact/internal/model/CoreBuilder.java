package io.github.hopt.exact.internal.model;

import static io.github.hopt.exact.internal.model.CoreProblem.NONE;

import io.github.hopt.internal.collect.DoubleList;
import io.github.hopt.internal.collect.Groups;
import io.github.hopt.internal.collect.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Collects the parts of a {@link CoreProblem}. */
@SuppressWarnings("EnumOrdinal") // Hot loops find a column by it, and it is never stored.
public final class CoreBuilder {
  final int root;
  final double[][] nodeValues = new double[NodeValue.values().length][0];
  final List<PathLimit.Kind> pathKinds = new ArrayList<>();
  final List<SideLimit> sideLimits = new ArrayList<>();
  double budget = Double.POSITIVE_INFINITY;
  @Nullable ImplicitArcs implicit;

  private final int nodeCount;
  private final IntList tails = new IntList();
  private final IntList heads = new IntList();
  // A column ends with the last arc that has the value.
  private final List<DoubleList> arcValues =
      ArcValue.ALL.stream().map(value -> new DoubleList()).toList();

  CoreBuilder(int nodeCount, int root) {
    this.nodeCount = nodeCount;
    this.root = root;
    nodeValues[NodeValue.PRIZE.ordinal()] = new double[nodeCount];
  }

  public CoreBuilder set(NodeValue value, int node, double amount) {
    if (nodeValues[value.ordinal()].length == 0) {
      nodeValues[value.ordinal()] = new double[nodeCount];
      Arrays.fill(nodeValues[value.ordinal()], value.absent);
    }
    nodeValues[value.ordinal()][node] = amount;
    return this;
  }

  /** Puts a limit on paths in force, ahead of the others. */
  public CoreBuilder limit(PathLimit.Kind kind) {
    pathKinds.remove(kind);
    pathKinds.add(0, kind);
    return this;
  }

  public CoreBuilder limit(SideLimit limit) {
    sideLimits.add(limit);
    return this;
  }

  /** Sets the most that a tree may cost, which then is no part of the objective. */
  public CoreBuilder budget(double spendable) {
    budget = spendable;
    return this;
  }

  /** Adds the arcs between points, which must not change afterwards. Call it before adding any. */
  public CoreBuilder implicitArcs(ImplicitArcs arcs) {
    implicit = arcs;
    return this;
  }

  /**
   * Adds an arc, unless it is a loop, enters the root, or costs infinitely much and blocks none.
   */
  public boolean arc(int tail, int head, double cost) {
    if (tail == head || head == root || (cost == Double.POSITIVE_INFINITY && implicit == null)) {
      return false;
    }
    tails.add(tail);
    heads.add(head);
    arcValues.get(ArcValue.COST.ordinal()).add(cost);
    return true;
  }

  /** Gives the arc that was added last a value other than its cost. */
  public void set(ArcValue value, double amount) {
    if (amount != value.absent) {
      DoubleList column = arcValues.get(value.ordinal());
      while (column.size() < tails.size() - 1) {
        column.add(value.absent);
      }
      column.add(amount);
    }
  }

  /** Adds an arc with these values, of which the cost is asked for first. */
  public void arc(int tail, int head, ToDoubleFunction<ArcValue> values) {
    if (arc(tail, head, values.applyAsDouble(ArcValue.COST))) {
      for (int k = 1; k < ArcValue.ALL.size(); k++) {
        set(ArcValue.ALL.get(k), values.applyAsDouble(ArcValue.ALL.get(k)));
      }
    }
  }

  /** Adds an arc of a problem with the same nodes, if it has one there. */
  public void copyArc(CoreProblem other, int tail, int head) {
    arc(tail, head, value -> other.value(value, tail, head));
  }

  /** The problem so far. Of parallel arcs, the cheapest counts. */
  public CoreProblem build() {
    DoubleList costs = arcValues.get(ArcValue.COST.ordinal());
    int[] byTail = Groups.of(tails.size(), tails::get, nodeCount).members();
    int[] firstInto = new int[nodeCount + 1];
    IntList kept = new IntList();
    for (int arc : Groups.of(byTail, heads::get, nodeCount).members()) {
      int last = firstInto[heads.get(arc) + 1] == 0 ? NONE : kept.get(kept.size() - 1);
      if (last == NONE || tails.get(last) != tails.get(arc)) {
        firstInto[heads.get(arc) + 1]++;
        kept.add(arc);
      } else if (costs.get(arc) < costs.get(last)) {
        kept.removeLast();
        kept.add(arc);
      }
    }
    Groups.accumulate(firstInto);
    int[] arcs = kept.toArray();
    double[][] columns = new double[arcValues.size()][0];
    for (ArcValue value : ArcValue.ALL) {
      DoubleList column = arcValues.get(value.ordinal());
      if (column.size() > 0) {
        columns[value.ordinal()] = new double[arcs.length];
        Arrays.setAll(
            columns[value.ordinal()],
            k -> arcs[k] < column.size() ? column.get(arcs[k]) : value.absent);
      }
    }
    return new CoreProblem(
        this,
        firstInto,
        Arrays.stream(arcs).map(tails::get).toArray(),
        Arrays.stream(arcs).map(heads::get).toArray(),
        columns);
  }
}
