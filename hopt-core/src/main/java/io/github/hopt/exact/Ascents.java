package io.github.hopt.exact;

import io.github.hopt.problem.Instance;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Runs dual ascents for the incumbent. Under a budget it also looks for the best weight of cost
 * against revenue: for any fixed weight the problem is a prize-collecting tree, which bounds it.
 */
final class Ascents {
  private static final int MOST_MOVES = 8;

  private final Incumbent incumbent;
  private final SplittableRandom random;
  private final boolean budgeted;
  private final double leastCostWeight;
  private double costWeight = 1;
  private boolean calibrated;

  Ascents(Instance instance, Incumbent incumbent, SplittableRandom random) {
    this.incumbent = incumbent;
    this.random = random;
    budgeted = instance.problem().maximizes();
    if (budgeted && instance.budget() > 0) {
      double collected = incumbent.magnitude() - incumbent.loss();
      costWeight = 0.5 * (collected + 1e-3 * incumbent.magnitude()) / instance.budget();
    }
    leastCostWeight = costWeight / 50;
  }

  double costWeight() {
    return costWeight;
  }

  DualBound run(Subproblem subproblem, double weight) {
    return run(subproblem, weight, null);
  }

  /** The best of a few ascents at weights around the last best one. */
  DualBound best(Subproblem subproblem) {
    DualBound best = run(subproblem, costWeight);
    for (double factor = calibrated ? 1.1 : 2;
        budgeted && factor > 1.05;
        factor = Math.sqrt(factor)) {
      DualBound raised = climb(subproblem, best, factor);
      best = raised.value() > best.value() ? raised : climb(subproblem, best, 1 / factor);
    }
    calibrated = true;
    return best;
  }

  /** A working set with one ascent's cuts and multipliers, and the arcs nearly free under them. */
  WorkingSet startingSet(Subproblem subproblem, double nearlyFree) {
    WorkingSet set = new WorkingSet(new double[subproblem.graph.nodeCount()], costWeight);
    DualBound dual = run(subproblem, costWeight, set);
    Arrays.setAll(set.nodePrices, dual::nodePrice);
    IntList arcs = new IntList();
    subproblem.arcs.stream().filter(arc -> dual.excess(arc) <= nearlyFree).forEach(arcs::add);
    set.addArcs(arcs);
    return set;
  }

  private DualBound climb(Subproblem subproblem, DualBound start, double factor) {
    DualBound best = start;
    for (int move = 0;
        move < MOST_MOVES && costWeight * factor >= leastCostWeight && !incumbent.isOver();
        move++) {
      DualBound next = run(subproblem, costWeight * factor);
      if (next.value() <= best.value()) {
        break;
      }
      best = next;
      costWeight *= factor;
    }
    return best;
  }

  private DualBound run(Subproblem subproblem, double weight, @Nullable WorkingSet cuts) {
    DualBound dual = new DualAscent(subproblem, weight, cuts).run(random, incumbent::isOver);
    incumbent.raiseBound(dual.value());
    return dual;
  }
}
