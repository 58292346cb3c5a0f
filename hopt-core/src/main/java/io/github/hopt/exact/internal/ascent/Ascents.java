package io.github.hopt.exact.internal.ascent;

import io.github.hopt.exact.internal.layers.Subproblem;
import io.github.hopt.exact.internal.state.Incumbent;
import io.github.hopt.exact.internal.state.Solve;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs dual ascents for the incumbent. Under a budget it also looks for the best weight of cost
 * against prize: for any fixed weight the problem is a prize-collecting tree, which bounds it.
 */
public final class Ascents {
  private final Solve solve;
  private final double leastCostWeight;
  private double costWeight = 1;
  private double nextFactor;

  public Ascents(Solve solve) {
    this.solve = solve;
    Incumbent incumbent = solve.incumbent();
    double budget = solve.problem().budget();
    if (Double.isFinite(budget) && budget > 0) {
      double collected = Math.max(0, incumbent.magnitude() - incumbent.objectiveToBeat());
      costWeight = 0.5 * (collected + 1e-3 * incumbent.magnitude()) / budget;
    }
    nextFactor = Double.isFinite(budget) ? 2 : 1;
    // The LP is scaled by this weight, so it must not vanish where the budget does not bind.
    leastCostWeight = costWeight / 50;
  }

  public double costWeight() {
    return costWeight;
  }

  public DualBound run(Subproblem subproblem, double weight) {
    return run(subproblem, weight, null);
  }

  /** The best of a few ascents at weights around the last best one. */
  public DualBound best(Subproblem subproblem) {
    List<DualBound> best = new ArrayList<>();
    DoubleUnaryOperator bound =
        weight -> {
          if (weight < leastCostWeight) {
            return Double.NEGATIVE_INFINITY;
          }
          DualBound dual = run(subproblem, weight);
          best.removeIf(other -> other.value() < dual.value());
          if (best.isEmpty()) {
            best.add(dual);
          }
          return dual.value();
        };
    costWeight = Climb.from(costWeight, nextFactor, bound, solve.work());
    nextFactor = Math.min(nextFactor, 1.1);
    return best.get(0);
  }

  /** One ascent at the best weight, which hands over its cuts and their multipliers. */
  public DualBound recording(Subproblem subproblem, ObjDoubleConsumer<Cut> cuts) {
    return run(subproblem, costWeight, cuts);
  }

  private DualBound run(
      Subproblem subproblem, double weight, @Nullable ObjDoubleConsumer<Cut> cuts) {
    DualBound dual = new DualAscent(subproblem, weight, cuts).run(solve.random());
    solve.incumbent().raiseBound(dual.value());
    return dual;
  }
}
