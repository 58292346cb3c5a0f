package io.github.hopt.exact.internal.reduce;

import io.github.hopt.exact.internal.model.ArcValue;
import io.github.hopt.exact.internal.model.CoreBuilder;
import io.github.hopt.exact.internal.model.CoreProblem;
import io.github.hopt.exact.internal.model.DerivedProblem;
import io.github.hopt.exact.internal.model.NodeValue;
import io.github.hopt.exact.internal.model.UnitExchange;
import io.github.hopt.exact.internal.state.Incumbent;
import io.github.hopt.exact.internal.state.Snapshot;
import io.github.hopt.exact.internal.state.WorkBudget;
import io.github.hopt.internal.collect.Groups;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Restates a problem whose amounts would drown what tells its good trees apart. The new one has the
 * same nodes, and ranks the trees that could beat the best one in the same order.
 */
public final class Rescaling {
  // Above this share of the objective, what every tree pays hides the rest.
  private static final double NEARLY_ALL = 0.995;
  // A prize of so many times the objective makes its node required.
  private static final double OVERWHELMING_PRIZE = 100;
  // A unit is exchanged only for one that is so many times smaller.
  private static final double WORTHWHILE_EXCHANGE = 4;
  // A smaller unit is fine enough as it is.
  private static final double MOST_UNITS_PER_AMOUNT = 1e5;

  private final CoreProblem problem;
  private final WorkBudget work;
  private final Snapshot snapshot;
  private final double highestCost;
  private final double largestPrize;
  // What each node pays whichever option it takes.
  private final double[] floors;
  private double rootFloor;

  private Rescaling(Incumbent incumbent, WorkBudget work) {
    this.work = work;
    problem = incumbent.problem();
    snapshot = incumbent.snapshot();
    // The whole's best objective would do too, but the own tree's amounts are those with a known
    // step.
    highestCost = problem.isBudgeted() ? problem.budget() : snapshot.objective();
    largestPrize = problem.isBudgeted() ? Double.POSITIVE_INFINITY : snapshot.objective();
    floors = new double[problem.nodeCount()];
  }

  /** Empty if the problem is fine as it is. */
  public static Optional<DerivedProblem> of(Incumbent incumbent, WorkBudget work) {
    Rescaling rescaling = new Rescaling(incumbent, work);
    if (!incumbent.problem().isBudgeted() && !incumbent.snapshot().hasTree()) {
      return Optional.empty();
    }
    return incumbent.problem().isBudgeted() ? rescaling.withBudget() : rescaling.withoutBudget();
  }

  private Optional<DerivedProblem> withBudget() {
    UnitExchange costs = exchange(this::costs, cost -> cost);
    UnitExchange prizes = exchange(this::prizes, this::inSteps);
    return costs.equals(UnitExchange.NOTHING) && prizes.equals(UnitExchange.NOTHING)
        ? Optional.empty()
        : Optional.of(restated(costs, prizes));
  }

  private Optional<DerivedProblem> withoutBudget() {
    Arrays.setAll(floors, this::floor);
    rootFloor = rootFloor(snapshot.objective() - Arrays.stream(floors).sum());
    if (offset() > NEARLY_ALL * snapshot.objective()) {
      return Optional.of(restated(UnitExchange.NOTHING, UnitExchange.NOTHING));
    }
    Arrays.fill(floors, 0);
    rootFloor = 0;
    UnitExchange both = exchange(() -> DoubleStream.concat(costs(), prizes()), this::inSteps);
    boolean overwhelmed =
        IntStream.range(0, floors.length)
            .anyMatch(node -> problem.prize(node) > OVERWHELMING_PRIZE * snapshot.objective());
    return overwhelmed || !both.equals(UnitExchange.NOTHING)
        ? Optional.of(restated(both, both))
        : Optional.empty();
  }

  /**
   * What can be taken off each arc from the root, if one is needed and a second would never pay.
   *
   * @param rest what the best tree has beyond the nodes' floors
   */
  private double rootFloor(double rest) {
    Groups out = problem.outArcs();
    double least =
        Arrays.stream(out.members(), out.first()[problem.root()], out.first()[problem.root() + 1])
            .mapToDouble(arc -> problem.cost(arc) - floors[problem.head(arc)])
            .min()
            .orElse(0);
    boolean needed = IntStream.range(0, floors.length).filter(problem::isRequired).count() > 1;
    // Twice what is left of the arc must still exceed all that the best tree has left.
    return needed && least > 0.9 * rest && rest > least
        ? Math.max(0, inSteps(least - 2 * (rest - least)))
        : 0;
  }

  private double offset() {
    return Arrays.stream(floors).sum() + rootFloor;
  }

  private double floor(int node) {
    double floor =
        node != problem.root() && problem.isRequired(node)
            ? Double.POSITIVE_INFINITY
            : problem.prize(node);
    for (int arc = problem.firstInto(node); arc < problem.firstInto(node + 1); arc++) {
      floor = problem.cost(arc) < floor ? problem.cost(arc) : floor;
    }
    return floor;
  }

  private DoubleStream costs() {
    work.chargeOrAbort(problem.arcCount());
    return IntStream.range(0, problem.arcCount())
        .mapToDouble(problem::cost)
        .filter(cost -> cost <= highestCost);
  }

  private DoubleStream prizes() {
    return IntStream.range(0, floors.length)
        .filter(node -> !isSureToStay(node))
        .mapToDouble(problem::prize);
  }

  private boolean isSureToStay(int node) {
    return problem.isRequired(node) || problem.prize(node) > largestPrize;
  }

  /** Looks for a unit, among the amounts themselves, that all are near a multiple of. */
  private UnitExchange exchange(Supplier<DoubleStream> amounts, DoubleUnaryOperator tidy) {
    double largest = amounts.get().max().orElse(0);
    for (double units = 8; units < MOST_UNITS_PER_AMOUNT && largest > 0; units *= 100) {
      double least = largest / units;
      double unit = amounts.get().filter(amount -> amount >= least).min().orElseThrow();
      double terms = 2.0 * floors.length + 1;
      DoubleUnaryOperator rest =
          amount -> Math.abs(Math.fma(-Math.rint(amount / unit), unit, amount));
      if (amounts.get().map(rest).allMatch(size -> WORTHWHILE_EXCHANGE * terms * size < unit)) {
        double widest = tidy.applyAsDouble(amounts.get().map(rest).max().orElseThrow());
        // Rests that are only the rounding of decimals are no reason.
        if (widest > 4 * Math.ulp(largest)) {
          return new UnitExchange(unit, terms * widest);
        }
      }
    }
    return UnitExchange.NOTHING;
  }

  private DerivedProblem restated(UnitExchange costs, UnitExchange prizes) {
    double offset = offset();
    CoreBuilder builder = problem.withoutArcs().budget(costs.shrink(problem.budget()));
    for (int node = 0; node < floors.length; node++) {
      work.chargeOrAbort(20L * (problem.firstInto(node + 1) - problem.firstInto(node)));
      double prize = problem.prize(node) - floors[node];
      builder.set(
          NodeValue.PRIZE,
          node,
          isSureToStay(node) ? Double.POSITIVE_INFINITY : inSteps(prizes.shrink(prize)));
      for (int arc = problem.firstInto(node); arc < problem.firstInto(node + 1); arc++) {
        double rest =
            problem.cost(arc)
                - floors[node]
                - (problem.tail(arc) == problem.root() ? rootFloor : 0);
        if (rest <= (highestCost - offset) + 1e-12 * highestCost) {
          double cost = costs.shrink(rest);
          double stepped = problem.isBudgeted() ? cost : inSteps(cost);
          int own = arc;
          builder.arc(
              problem.tail(arc),
              node,
              value -> value == ArcValue.COST ? stepped : problem.value(value, own));
        }
      }
    }
    return new DerivedProblem(builder.build(), prizes, offset);
  }

  /** The difference of two large decimals is off its step by their rounding. */
  private double inSteps(double objective) {
    double step = snapshot.step();
    return step == Math.rint(step) ? objective : snapshot.inSteps(objective).doubleValue();
  }
}
