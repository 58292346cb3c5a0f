package io.github.hopt.exact.internal.proof;

import static io.github.hopt.exact.internal.model.CoreProblem.NONE;

import io.github.hopt.exact.internal.model.CoreProblem;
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
 * Hougardy, Silvanus and Vygen (2017). A label is the cheapest tree that joins a node to a set. It
 * solves plain Steiner problems whose LPs are degenerate, such as grids with few terminals.
 */
final class FewTerminals {
  private static final double ROUNDING = 1 + 1e-12;

  private final Incumbent incumbent;
  private final CoreProblem problem;
  private final WorkBudget work;
  private final TerminalSets sets;
  private final MinHeap open = new MinHeap();
  private final List<List<Label>> settled = new ArrayList<>();
  private final List<Label> labels = new ArrayList<>();

  /** It extends {@code first} by a link, or unites it with {@code second}. */
  private record Label(
      int node,
      TerminalSets.Subset set,
      double cost,
      @Nullable Label first,
      @Nullable Label second) {}

  private FewTerminals(Solve solve, int[] terminals) {
    incumbent = solve.incumbent();
    problem = solve.problem();
    work = solve.work();
    sets = new TerminalSets(problem, terminals, work);
    IntStream.range(0, problem.nodeCount()).forEach(node -> settled.add(new ArrayList<>()));
    for (int k = 1; k < terminals.length; k++) {
      offer(terminals[k], sets.of(1L << k), 0, null, null);
    }
  }

  /**
   * Tries for a while, if the problem has no limit and no prize, and its links cost the same both
   * ways.
   */
  static void attempt(Solve solve) {
    CoreProblem problem = solve.problem();
    int[] terminals =
        IntStream.concat(
                IntStream.of(problem.root()),
                IntStream.range(0, problem.nodeCount()).filter(problem::isWanted))
            .distinct()
            .toArray();
    if (terminals.length <= Long.SIZE
        && (long) terminals.length * problem.nodeCount() <= ProofTuning.MOST_LABELS
        && !problem.limitsPaths()
        && problem.sideLimits().isEmpty()
        && Arrays.stream(terminals).allMatch(problem::isRequired)
        && IntStream.range(0, problem.arcCount()).allMatch(arc -> costsTheSameBack(problem, arc))) {
      Solve part = solve.part(solve.incumbent(), ProofTuning.FEW_TERMINALS_WORK);
      part.work().run(() -> new FewTerminals(part, terminals).search());
    }
  }

  private static boolean costsTheSameBack(CoreProblem problem, int arc) {
    int from = problem.tail(arc);
    return from == problem.root() || problem.cost(problem.head(arc), from) == problem.cost(arc);
  }

  private void search() {
    while (open.minKey() <= incumbent.cutoff() * ROUNDING) {
      if (labels.size() > ProofTuning.MOST_LABELS) {
        return;
      }
      int number = open.pop();
      Label label = labels.get(number);
      if (label.set.labelAt(label.node) == number && label.cost <= label.set.most * ROUNDING) {
        if (label.node == problem.root() && sets.isAll(label.set)) {
          incumbent.offer(treeOf(label));
          break;
        }
        settle(label);
      }
    }
    incumbent.raiseBound(Double.POSITIVE_INFINITY);
  }

  private void settle(Label label) {
    int node = label.node;
    sets.limitBy(label.set, node, label.cost);
    for (int arc = problem.firstInto(node); arc < problem.firstInto(node + 1); arc++) {
      offer(problem.tail(arc), label.set, label.cost + problem.cost(arc), label, null);
    }
    List<Label> here = settled.get(node);
    work.chargeOrAbort(200 + 5L * here.size());
    for (Label other : here) {
      if ((other.set.members & label.set.members) == 0 && other.cost <= other.set.most * ROUNDING) {
        offer(node, sets.union(label.set, other.set), label.cost + other.cost, label, other);
      }
    }
    here.add(label);
  }

  private void offer(
      int node,
      TerminalSets.Subset set,
      double cost,
      @Nullable Label first,
      @Nullable Label second) {
    work.chargeOrAbort(40);
    int known = cost > set.most * ROUNDING ? Integer.MAX_VALUE : set.labelAt(node);
    if (known == NONE || (known < Integer.MAX_VALUE && cost < labels.get(known).cost)) {
      double key = cost + sets.leastRest(set, node);
      if (key <= incumbent.cutoff() * ROUNDING) {
        set.labels.put(node, labels.size());
        open.push(key, labels.size());
        labels.add(new Label(node, set, cost, first, second));
      }
    }
  }

  /** Where free links let two parts share a node, it hangs on the first that reaches it. */
  private int[] treeOf(Label whole) {
    int[] parents = Trees.rootOnly(problem);
    for (Deque<Label> parts = new ArrayDeque<>(List.of(whole)); !parts.isEmpty(); ) {
      Label label = parts.pop();
      Stream.of(label.first, label.second).filter(Objects::nonNull).forEach(parts::push);
      Label below = label.first;
      if (below != null && below.node != label.node && parents[below.node] == NONE) {
        parents[below.node] = label.node;
      }
    }
    return parents;
  }
}
