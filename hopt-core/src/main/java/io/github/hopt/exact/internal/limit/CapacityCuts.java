package io.github.hopt.exact.internal.limit;

import static io.github.hopt.exact.internal.model.CoreProblem.NONE;

import io.github.hopt.exact.internal.model.ArcValue;
import io.github.hopt.exact.internal.model.CoreProblem;
import io.github.hopt.exact.internal.model.NodeValue;
import io.github.hopt.exact.internal.model.SideRow;
import io.github.hopt.internal.collect.Groups;
import io.github.hopt.internal.collect.IntList;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds sets of nodes whose entering arcs cannot carry their demand. Each set grows from one node
 * by the neighbour that is tied to it most strongly, and swaps members while that ties it closer.
 */
final class CapacityCuts {
  // A set of more nodes makes a dense row, and is seldom the only one that is violated.
  private static final int LARGEST_SET = 300;

  // Each new member seldom displaces more.
  private static final int MOST_SWAPS = 3;

  private final CoreProblem problem;
  private final double[] flow;
  private final double least;
  private final Consumer<SideRow> rows;
  private final int[] used;
  private final Groups entering;
  private final Groups leaving;
  // By node: the most load on any arc into it, on any but the widest kind, and its sure demand.
  private final double[] widest;
  private final double[] widestInner;
  private final double[] sure;
  private final boolean[] inside;
  private final double[] ties;
  private final IntList members = new IntList();
  private final IntList touched = new IntList();

  CapacityCuts(CoreProblem problem, double[] flow, double least, Consumer<SideRow> rows) {
    this.problem = problem;
    this.flow = flow;
    this.least = least;
    this.rows = rows;
    int nodeCount = problem.nodeCount();
    used = IntStream.range(0, flow.length).filter(arc -> flow[arc] > 0).toArray();
    entering = Groups.of(used, problem::head, nodeCount);
    leaving = Groups.of(used, problem::tail, nodeCount);
    widest = new double[nodeCount];
    widestInner = new double[nodeCount];
    sure = new double[nodeCount];
    Arrays.setAll(
        sure, node -> problem.isRequired(node) ? problem.value(NodeValue.DEMAND, node) : 0);
    for (int arc = 0; arc < flow.length; arc++) {
      int head = problem.head(arc);
      widest[head] = Math.max(widest[head], capacity(problem, arc));
      widestInner[head] =
          Math.max(widestInner[head], isInner(problem, arc) ? capacity(problem, arc) : 0);
      sure[head] *= problem.value(ArcValue.IS_LINK, arc);
    }
    inside = new boolean[nodeCount];
    ties = new double[nodeCount];
  }

  void separate() {
    for (int seed = 0; seed < inside.length; seed++) {
      if (seed != problem.root() && entering.first()[seed] < entering.first()[seed + 1]) {
        grow(seed, true);
        grow(seed, false);
      }
    }
  }

  /** Going down only, a whole flow gives the node's subtree. */
  private void grow(int seed, boolean upwardsToo) {
    members.clear();
    touched.clear();
    Arrays.fill(ties, -1);
    Arrays.fill(inside, false);
    Best rounded = new Best();
    Best fractional = new Best();
    Sums sums = new Sums();
    ties[seed] = 0;
    touched.add(seed);
    for (int node = seed; node != NONE && members.size() < LARGEST_SET; node = strongestOutside()) {
      move(node, 1, sums, upwardsToo);
      sums.test(rounded, fractional);
      for (int swaps = 0; upwardsToo && swaps < MOST_SWAPS && members.size() > 2; swaps++) {
        int weakest = weakestMember();
        move(weakest, -1, sums, true);
        int strongest = strongestOutside();
        boolean gains = strongest != NONE && ties[strongest] > ties[weakest] + 1e-6;
        move(gains ? strongest : weakest, 1, sums, true);
        if (!gains) {
          break;
        }
        sums.test(rounded, fractional);
      }
    }
    rounded.report();
    fractional.report();
  }

  private void move(int node, int sign, Sums sums, boolean upwardsToo) {
    inside[node] = sign > 0;
    if (sign > 0) {
      members.add(node);
    } else {
      int at = 0;
      while (members.get(at) != node) {
        at++;
      }
      members.set(at, members.get(members.size() - 1));
      members.removeLast();
    }
    sums.add(node, sign);
    tie(leaving, node, sign);
    if (upwardsToo) {
      tie(entering, node, sign);
    }
  }

  private int strongestOutside() {
    int best = NONE;
    for (int k = 0; k < touched.size(); k++) {
      int node = touched.get(k);
      best = !inside[node] && (best == NONE || ties[node] > ties[best]) ? node : best;
    }
    return best;
  }

  private int weakestMember() {
    int worst = members.get(0);
    for (int k = 1; k < members.size(); k++) {
      worst = ties[members.get(k)] < ties[worst] ? members.get(k) : worst;
    }
    return worst;
  }

  private void tie(Groups arcs, int node, int sign) {
    for (int k = arcs.first()[node]; k < arcs.first()[node + 1]; k++) {
      int arc = arcs.members()[k];
      int other = problem.head(arc) + problem.tail(arc) - node;
      // No limit holds for a set with a root that serves any demand.
      if (other != problem.root()
          && (!problem.mayBeRoot(other) || Double.isFinite(widest[other]))) {
        if (ties[other] == -1) {
          ties[other] = 0;
          touched.add(other);
        }
        ties[other] += sign * flow[arc];
      }
    }
  }

  /**
   * Whether the arc leaves a node that itself hangs on a link, and so takes some of the capacity.
   */
  private static boolean isInner(CoreProblem problem, int arc) {
    return !problem.mayBeRoot(problem.tail(arc));
  }

  /** The most load on the arc. */
  private static double capacity(CoreProblem problem, int arc) {
    int tail = problem.tail(arc);
    boolean isLink = problem.value(ArcValue.IS_LINK, arc) > 0;
    double own =
        Math.min(
            problem.value(ArcValue.CAPACITY, arc),
            isLink
                ? problem.value(NodeValue.CAPACITY, problem.head(arc))
                : Double.POSITIVE_INFINITY);
    double passed = problem.value(NodeValue.CAPACITY, tail) - problem.value(NodeValue.DEMAND, tail);
    return isInner(problem, arc) ? Math.max(0, Math.min(own, passed)) : own;
  }

  private static double demand(CoreProblem problem, int arc) {
    return problem.value(ArcValue.IS_LINK, arc)
        * problem.value(NodeValue.DEMAND, problem.head(arc));
  }

  /** The most violated row of one kind among the growing sets. */
  private final class Best {
    double violation = least;
    int[] nodes = {};
    @Nullable Function<NodeSet, SideRow> row;

    void offer(double found, Function<NodeSet, SideRow> maker) {
      if (found > violation) {
        violation = found;
        nodes = members.toArray();
        row = maker;
      }
    }

    void report() {
      if (row != null) {
        rows.accept(row.apply(new NodeSet(nodes)));
      }
    }
  }

  /** What enters and leaves the growing set. */
  private final class Sums {
    private double outerFlow;
    private double innerFlow;
    private double supply;
    private double need;
    private double sureDemand;
    private double outerCapacity;
    private double innerCapacity;

    void add(int node, int sign) {
      for (int k = entering.first()[node]; k < entering.first()[node + 1]; k++) {
        int arc = entering.members()[k];
        // A child's demand was counted as soon as its parent was in the set.
        if (!inside[problem.tail(arc)]) {
          need += sign * flow[arc] * demand(problem, arc);
          enter(arc, sign);
        }
      }
      for (int k = leaving.first()[node]; k < leaving.first()[node + 1]; k++) {
        int arc = leaving.members()[k];
        if (inside[problem.head(arc)]) {
          enter(arc, -sign);
        } else {
          need += sign * flow[arc] * demand(problem, arc);
        }
      }
      sureDemand += sign * sure[node];
      outerCapacity = Math.max(outerCapacity, widest[node]);
      innerCapacity = Math.max(innerCapacity, widestInner[node]);
    }

    private void enter(int arc, int sign) {
      innerFlow += isInner(problem, arc) ? sign * flow[arc] : 0;
      outerFlow += isInner(problem, arc) ? 0 : sign * flow[arc];
      supply += sign * flow[arc] * Math.min(capacity(problem, arc), Multistar.UNLIMITED);
    }

    void test(Best rounded, Best fractional) {
      double unit = need;
      if (need > supply) {
        fractional.offer(
            (need - supply) / Math.min(unit, outerCapacity), set -> Multistar.of(problem, set));
      }
      if (sureDemand > 0 && outerCapacity > 0 && Double.isFinite(outerCapacity)) {
        testHull(rounded);
      }
    }

    /**
     * Whole numbers of outer and inner arcs must carry the demand. The fewest arcs in all give the
     * rounded capacity cut. The narrower inner arcs may need one more, unless enough are outer.
     */
    private void testHull(Best rounded) {
      double fewest = Math.ceil(sureDemand / outerCapacity - 1e-14);
      rounded.offer(fewest - outerFlow - innerFlow, set -> new Rounded(set, 1, fewest));
      double shortfall = sureDemand - fewest * innerCapacity;
      if (shortfall > 0 && outerCapacity > innerCapacity) {
        double outerNeeded = Math.ceil(shortfall / (outerCapacity - innerCapacity) - 1e-9);
        double weight = 1 + 1 / Math.max(1, outerNeeded);
        rounded.offer(
            fewest + 1 - weight * outerFlow - innerFlow,
            set -> new Rounded(set, weight, fewest + 1));
      }
    }
  }

  /** So many arcs enter the set, of which those that are not inner may count for more. */
  private record Rounded(NodeSet set, double outerWeight, double rightHandSide) implements SideRow {
    @Override
    public int[] nodes() {
      return set.nodes;
    }

    @Override
    public double coefficient(CoreProblem problem, int arc, boolean fromInside, boolean toInside) {
      return fromInside ? 0 : isInner(problem, arc) ? 1 : outerWeight;
    }
  }

  /**
   * The entering arcs carry the demand of the set and of its children (Araque, Hall and Magnanti).
   *
   * @param total no load is greater
   * @param unit makes the coefficients about 1
   */
  private record Multistar(NodeSet set, double total, double unit) implements SideRow {
    static final double UNLIMITED = 1e18;

    static Multistar of(CoreProblem problem, NodeSet set) {
      double total =
          IntStream.range(0, problem.nodeCount())
              .mapToDouble(node -> problem.value(NodeValue.DEMAND, node))
              .sum();
      double widest =
          Arrays.stream(set.nodes)
              .mapToDouble(node -> problem.value(NodeValue.CAPACITY, node))
              .max()
              .orElse(0);
      return new Multistar(set, total, Math.max(1, Math.min(total, widest)));
    }

    @Override
    public int[] nodes() {
      return set.nodes;
    }

    @Override
    public double rightHandSide() {
      return 0;
    }

    @Override
    public double coefficient(CoreProblem problem, int arc, boolean fromInside, boolean toInside) {
      return ((fromInside ? 0 : Math.min(total, capacity(problem, arc))) - demand(problem, arc))
          / unit;
    }
  }
}
