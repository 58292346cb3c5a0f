package io.github.hopt.exact.internal.proof;

import io.github.hopt.exact.internal.model.CoreProblem;
import io.github.hopt.exact.internal.model.PathLimit;
import io.github.hopt.exact.internal.model.Trees;
import io.github.hopt.exact.internal.state.Incumbent;
import io.github.hopt.exact.internal.state.Solve;
import io.github.hopt.exact.internal.state.WorkBudget;
import io.github.hopt.internal.collect.MinHeap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The dynamic programme over sets of terminals, in Dijkstra's order and with the pruning of
 * Hougardy, Silvanus and Vygen (2017). It solves Steiner problems whose LPs are degenerate or too
 * large, such as grids with few terminals.
 *
 * <p>Under a limit on paths, a set keeps a dearer label too if that lets its node lie deeper. A
 * label with more than some depth to spare forgets its limit. That is a relaxation, which is
 * tightened until its tree is feasible.
 */
public final class FewTerminals {
  private static final double ROUNDING = 1 + 1e-12;

  private final Incumbent incumbent;
  private final CoreProblem problem;
  private final PathLimit limit;
  private final double[] shallowest;
  private final double spare;
  private final WorkBudget work;
  private final TerminalSets sets;
  private final MinHeap open = new MinHeap();
  private final List<List<SubtreeLabel>> settled = new ArrayList<>();
  private final List<SubtreeLabel> labels = new ArrayList<>();

  private FewTerminals(Solve solve, int[] terminals, double spare) {
    this.spare = spare;
    incumbent = solve.incumbent();
    problem = solve.problem();
    limit = problem.pathLimit();
    shallowest = limit.shallowest();
    work = solve.work();
    sets = new TerminalSets(problem, terminals, work);
    IntStream.range(0, problem.nodeCount()).forEach(node -> settled.add(new ArrayList<>()));
    for (int k = 1; k < terminals.length; k++) {
      offer(terminals[k], sets.of(1L << k), 0, Double.POSITIVE_INFINITY, null, null);
    }
  }

  /**
   * Tries for a while, if the problem limits nothing but paths, has no prize, and its links are
   * stored and cost the same both ways.
   */
  public static void attempt(Solve solve) {
    CoreProblem problem = solve.problem();
    int[] terminals =
        IntStream.concat(
                IntStream.of(problem.root()),
                IntStream.range(0, problem.nodeCount()).filter(problem::isWanted))
            .distinct()
            .toArray();
    if (areFew(problem, terminals.length)
        && problem.implicitArcs().isEmpty()
        && problem.sideLimits().isEmpty()
        && Arrays.stream(terminals).allMatch(problem::isRequired)
        && IntStream.range(0, problem.arcCount()).allMatch(arc -> costsTheSameBack(problem, arc))) {
      long work = ProofTuning.FEW_TERMINALS_WORK * (problem.limitsPaths() ? 2 : 1);
      Solve part = solve.part(solve.incumbent(), work);
      part.work().run(() -> tighten(part, terminals));
    }
  }

  /** The root is one of them. Under a limit, about a quarter of all sets reach each node. */
  private static boolean areFew(CoreProblem problem, int count) {
    boolean limited = problem.limitsPaths();
    double labelsPerNode = limited ? Math.scalb(0.25, count - 1) : count;
    return count <= (limited ? ProofTuning.MOST_LIMITED_TERMINALS : Long.SIZE)
        && labelsPerNode * problem.nodeCount() <= ProofTuning.MOST_LABELS;
  }

  private static void tighten(Solve solve, int[] terminals) {
    for (double share : ProofTuning.SPARE_SHARES) {
      double spare = share * Math.max(1, solve.problem().pathLimit().span);
      if (!new FewTerminals(solve, terminals, spare).search()) {
        return;
      }
    }
  }

  private static boolean costsTheSameBack(CoreProblem problem, int arc) {
    int from = problem.tail(arc);
    return from == problem.root() || problem.cost(problem.head(arc), from) == problem.cost(arc);
  }

  /** Returns whether it found the best tree of the relaxation, and that breaks a limit. */
  private boolean search() {
    while (!open.isEmpty() && open.minKey() <= incumbent.cutoff() * ROUNDING) {
      if (labels.size() > ProofTuning.MOST_LABELS) {
        return false;
      }
      SubtreeLabel label = labels.get(open.pop());
      if (label.isDominated || label.cost > label.set.most * ROUNDING) {
        continue;
      }
      if (label.node == problem.root() && sets.isAll(label.set)) {
        int[] tree = Trees.pruned(problem, treeOf(label));
        if (!Trees.isFeasible(problem, tree)) {
          incumbent.raiseBound(label.cost / ROUNDING);
          return true;
        }
        incumbent.offer(tree);
        break;
      }
      settle(label);
    }
    incumbent.raiseBound(Double.POSITIVE_INFINITY);
    return false;
  }

  private void settle(SubtreeLabel label) {
    int node = label.node;
    if (!problem.limitsPaths()) {
      sets.limitBy(label.set, node, label.cost);
    }
    for (int arc = problem.firstInto(node); arc < problem.firstInto(node + 1); arc++) {
      double cost = label.cost + problem.cost(arc);
      offer(problem.tail(arc), label.set, cost, label.deepest - limit.weight(arc), label, null);
    }
    List<SubtreeLabel> here = settled.get(node);
    work.chargeOrAbort(200 + 5L * here.size());
    for (SubtreeLabel other : here) {
      if ((other.set.members & label.set.members) == 0 && other.cost <= other.set.most * ROUNDING) {
        offer(
            node,
            sets.union(label.set, other.set),
            label.cost + other.cost,
            Math.min(label.deepest, other.deepest),
            label,
            other);
      }
    }
    here.add(label);
  }

  private void offer(
      int node,
      TerminalSets.Subset set,
      double cost,
      double allowed,
      @Nullable SubtreeLabel first,
      @Nullable SubtreeLabel second) {
    work.chargeOrAbort(40);
    double bounded = Math.min(allowed, limit.deepest(node));
    double deepest = bounded - shallowest[node] < spare ? bounded : limit.deepest(node);
    if (bounded < shallowest[node] || cost > set.most * ROUNDING) {
      return;
    }
    SubtreeLabel known = set.labels.get(node);
    if (known == null || !known.dominates(cost, deepest)) {
      double key = cost + sets.leastRest(set, node);
      if (key <= incumbent.cutoff() * ROUNDING && Double.isFinite(key)) {
        SubtreeLabel label = new SubtreeLabel(node, set, cost, deepest, first, second);
        label.precede(known);
        set.labels.put(node, label);
        open.push(key, labels.size());
        labels.add(label);
      }
    }
  }

  /** Where two parts share a node, it hangs on the one that reaches it at the lesser depth. */
  private int[] treeOf(SubtreeLabel whole) {
    int[] parents = Trees.rootOnly(problem);
    double[] depths = new double[parents.length];
    Arrays.fill(depths, Double.POSITIVE_INFINITY);
    depths[problem.root()] = 0;
    for (Deque<SubtreeLabel> parts = new ArrayDeque<>(List.of(whole)); !parts.isEmpty(); ) {
      SubtreeLabel label = parts.pop();
      Stream.of(label.first, label.second).filter(Objects::nonNull).forEach(parts::push);
      SubtreeLabel below = label.first;
      if (below != null && below.node != label.node) {
        double depth = depths[label.node] + limit.weight(label.node, below.node);
        if (depth < depths[below.node]) {
          depths[below.node] = depth;
          parents[below.node] = label.node;
        }
      }
    }
    return parents;
  }
}
