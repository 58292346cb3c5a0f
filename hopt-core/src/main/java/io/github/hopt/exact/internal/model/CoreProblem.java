package io.github.hopt.exact.internal.model;

import io.github.hopt.internal.collect.Groups;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Asks for an arborescence from one root that holds the required nodes and keeps all limits. Its
 * objective is its cost plus the prizes that it misses. Under a budget, it is the missed prizes
 * alone. Immutable.
 *
 * <p>The stored arcs are numbered by head, then by tail. None enters the root, and no two are
 * parallel. {@link #implicitArcs} may add more; a stored arc replaces the implicit one, and blocks
 * it if its cost is infinite.
 */
@SuppressWarnings("EnumOrdinal") // Hot loops find a column by it, and it is never stored.
public final class CoreProblem {
  /** The parent of the root, and of a node outside the tree. */
  public static final int NONE = -1;

  private final int root;
  // By the value's ordinal. A column is empty if nothing has that value.
  private final double[][] nodeValues;
  private final double[][] arcValues;
  private final double[] prizes;
  private final double[] costs;
  private final int[] firstInto;
  private final int[] tails;
  private final int[] heads;
  private final double budget;
  private final @Nullable ImplicitArcs implicit;
  private final List<SideLimit> sideLimits;
  private final List<PathLimit> pathLimits;
  private final boolean limitsPaths;
  private final BitSet possibleRoots = new BitSet();
  private volatile @Nullable Groups outArcs;

  CoreProblem(CoreBuilder parts, int[] firstInto, int[] tails, int[] heads, double[][] arcValues) {
    root = parts.root;
    nodeValues = Arrays.stream(parts.nodeValues).map(double[]::clone).toArray(double[][]::new);
    prizes = nodeValues[NodeValue.PRIZE.ordinal()];
    prizes[root] = Double.POSITIVE_INFINITY;
    budget = parts.budget;
    implicit = parts.implicit;
    sideLimits = List.copyOf(parts.sideLimits);
    this.firstInto = firstInto;
    this.tails = tails;
    this.heads = heads;
    this.arcValues = arcValues;
    costs = arcValues[ArcValue.COST.ordinal()];
    for (int arc = 0; has(ArcValue.IS_LINK) && arc < tails.length; arc++) {
      if (value(ArcValue.IS_LINK, arc) == 0) {
        possibleRoots.set(heads[arc]);
      }
    }
    List<PathLimit.Kind> kinds = parts.pathKinds;
    limitsPaths = !kinds.isEmpty();
    pathLimits =
        (limitsPaths ? kinds : List.of(PathLimit.Kind.HOPS))
            .stream().map(kind -> new PathLimit(this, kind)).toList();
  }

  /** Starts a problem without arcs and limits, in which every node is optional. */
  public static CoreBuilder builder(int nodeCount, int root) {
    return new CoreBuilder(nodeCount, root);
  }

  public int nodeCount() {
    return prizes.length;
  }

  public int root() {
    return root;
  }

  /** Whether every tree holds the node, as it does the root. */
  public boolean isRequired(int node) {
    return prizes[node] == Double.POSITIVE_INFINITY;
  }

  /** What a tree without the node loses; 0 if there is no such tree. */
  public double prize(int node) {
    return isRequired(node) ? 0 : prizes[node];
  }

  /** Whether the node is worth reaching for its own sake. */
  public boolean isWanted(int node) {
    return prizes[node] > 0;
  }

  /** The most cost that the objective would trade for the node; infinite if it trades any. */
  public double worth(int node) {
    return isBudgeted() && prizes[node] > 0 ? Double.POSITIVE_INFINITY : prizes[node];
  }

  /** Whether cost is limited, and is no part of the objective. */
  public boolean isBudgeted() {
    return budget < Double.POSITIVE_INFINITY;
  }

  /** The most that a tree may cost, with the allowance for rounding; infinite without a budget. */
  public double budget() {
    return budget;
  }

  /** What a bound refunds for letting a unit of cost weigh so much. */
  public double budgetValue(double weight) {
    return isBudgeted() ? weight * budget : 0;
  }

  /** What a unit of cost adds to the objective. */
  public double costWeight() {
    return isBudgeted() ? 0 : 1;
  }

  /**
   * The limits on paths, the tightest first. If there is none, one that counts hops without end.
   */
  public List<PathLimit> pathLimits() {
    return pathLimits;
  }

  /** The first of the {@link #pathLimits}. */
  public PathLimit pathLimit() {
    return pathLimits.get(0);
  }

  /** Whether any path can be too long. */
  public boolean limitsPaths() {
    return limitsPaths;
  }

  /** Whether the only limit on paths counts each arc as 1, so that depths are levels. */
  public boolean hasLevels() {
    return limitsPaths && pathLimits.size() == 1 && pathLimit().isUnit;
  }

  public List<SideLimit> sideLimits() {
    return sideLimits;
  }

  /** Whether no side limit looks at the shape of a tree. */
  public boolean ignoresShape() {
    return sideLimits.stream().allMatch(SideLimit::ignoresShape);
  }

  public double value(NodeValue value, int node) {
    double[] column = nodeValues[value.ordinal()];
    return column.length == 0 ? value.absent : column[node];
  }

  /** A value of a stored arc. */
  public double value(ArcValue value, int arc) {
    double[] column = arcValues[value.ordinal()];
    return column.length == 0 ? value.absent : column[arc];
  }

  /** A value of the arc between two nodes, stored or not. The cost is infinite if there is none. */
  public double value(ArcValue value, int tail, int head) {
    if (value != ArcValue.LENGTH && value != ArcValue.COST && !has(value)) {
      return value.absent;
    }
    int arc = arc(tail, head);
    if (arc >= 0) {
      return value(value, arc);
    }
    boolean exists = implicit != null && tail != head && head != root && implicit.joins(tail, head);
    return exists
        ? Objects.requireNonNull(implicit).value(value, tail, head)
        : Double.POSITIVE_INFINITY;
  }

  /** Whether the node is the root, or has an arc that makes it one of the instance's. */
  public boolean mayBeRoot(int node) {
    return node == root || possibleRoots.get(node);
  }

  /** Whether the arc between two nodes stands for a link. */
  public boolean isLink(int tail, int head) {
    return !possibleRoots.get(head) || value(ArcValue.IS_LINK, tail, head) > 0;
  }

  /** Whether some stored arc has this value. */
  public boolean has(ArcValue value) {
    return arcValues[value.ordinal()].length > 0;
  }

  /** The number of stored arcs. */
  public int arcCount() {
    return tails.length;
  }

  /** The first stored arc into the node; {@code firstInto(nodeCount())} is {@code arcCount()}. */
  public int firstInto(int node) {
    return firstInto[node];
  }

  /** The stored arcs by their tail. */
  public Groups outArcs() {
    Groups known = outArcs;
    if (known == null) {
      known = Groups.of(tails.length, arc -> tails[arc], nodeCount());
      outArcs = known;
    }
    return known;
  }

  /** The stored arc between two nodes; negative if there is none. */
  public int arc(int tail, int head) {
    return Arrays.binarySearch(tails, firstInto[head], firstInto[head + 1], tail);
  }

  public int tail(int arc) {
    return tails[arc];
  }

  public int head(int arc) {
    return heads[arc];
  }

  public double cost(int arc) {
    return costs[arc];
  }

  /** The cost of the arc between two nodes, stored or not; infinite if there is none. */
  public double cost(int tail, int head) {
    int arc = arc(tail, head);
    return arc >= 0
        ? costs[arc]
        : implicit == null || head == root ? Double.POSITIVE_INFINITY : implicit.cost(tail, head);
  }

  /** The arcs that are not stored, if there are any. */
  public Optional<ImplicitArcs> implicitArcs() {
    return Optional.ofNullable(implicit);
  }

  /** At least the number of arcs that {@link #expanded} would store. */
  public long expandedArcCount() {
    return arcCount() + (implicit == null ? 0 : implicit.count());
  }

  /** No tree costs more than this. */
  public double highestCost() {
    double straight = implicit == null ? 0 : implicit.highestCost();
    double sum = 0;
    for (int node = 0; node < nodeCount(); node++) {
      sum +=
          Arrays.stream(costs, firstInto[node], firstInto[node + 1])
              .filter(Double::isFinite)
              .reduce(straight, Math::max);
    }
    return sum;
  }

  /** Starts a problem with the same limits on these nodes, in this order, but without arcs. */
  public CoreBuilder on(int[] nodes) {
    CoreBuilder copy =
        builder(
            nodes.length,
            IntStream.range(0, nodes.length).filter(k -> nodes[k] == root).findAny().orElseThrow());
    for (int value = 0; value < nodeValues.length; value++) {
      double[] column = nodeValues[value];
      copy.nodeValues[value] =
          column.length == 0
              ? column
              : Arrays.stream(nodes).mapToDouble(node -> column[node]).toArray();
    }
    copy.budget = budget;
    copy.sideLimits.addAll(sideLimits);
    pathLimits.stream()
        .filter(limit -> limitsPaths)
        .forEach(limit -> copy.pathKinds.add(limit.kind));
    return copy;
  }

  /** Starts a problem with the same nodes and limits, but without arcs. */
  public CoreBuilder withoutArcs() {
    return on(IntStream.range(0, nodeCount()).toArray());
  }

  /** The same arcs, after a change to the nodes' values or the limits. */
  public CoreProblem changed(Consumer<CoreBuilder> change) {
    CoreBuilder copy = withoutArcs();
    copy.implicit = implicit;
    change.accept(copy);
    return new CoreProblem(copy, firstInto, tails, heads, arcValues);
  }

  /** The same problem with every arc stored. */
  public CoreProblem expanded() {
    if (implicit == null) {
      return this;
    }
    CoreBuilder copy = withoutArcs();
    for (int head = 0; head < nodeCount(); head++) {
      for (int tail = 0; tail < nodeCount(); tail++) {
        copy.copyArc(this, tail, head);
      }
    }
    return copy.build();
  }
}
