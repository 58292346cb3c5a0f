package io.github.hopt.exact.internal.lazy;

import io.github.hopt.exact.internal.model.CoreProblem;
import io.github.hopt.exact.internal.model.NodeValue;
import io.github.hopt.exact.internal.state.Solve;
import io.github.hopt.exact.internal.state.WorkBudget;
import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Wong's dual ascent on residual arcs. Its bound holds at every moment.
 *
 * <p>After a pass no cut can be paid more. Lowering all payments by a fraction and ascending again
 * averages the passes, and spends what each left unspent, which brings the bound near the LP's.
 */
final class LazyAscent {
  // Any smaller prize gives a true bound too, and this one keeps sums exact as doubles.
  private static final long LARGEST_PRIZE = 1L << 44;

  final ResidualArcs arcs;

  /** Under a budget, the cost that a unit of prize is worth. It may change between passes. */
  double rate;

  private final Solve solve;
  private final CoreProblem problem;
  private final Moat moat;
  private final WorkBudget work;
  private final long[] paid;

  LazyAscent(ResidualArcs arcs, Solve solve, double rate) {
    this.arcs = arcs;
    this.solve = solve;
    this.rate = rate;
    problem = solve.problem();
    work = solve.work();
    moat = new Moat(arcs, problem.root(), work);
    paid = new long[problem.nodeCount()];
  }

  /** From its start, when nothing is paid. */
  LazyAscent reportingTo(@Nullable Payments payments) {
    moat.payments = payments;
    if (payments != null) {
      payments.keep(0);
    }
    return this;
  }

  /** What the cuts are paid, as far as their nodes' prizes cover that, in cost. */
  double sum() {
    return IntStream.range(0, paid.length)
            .mapToLong(node -> Math.min(paid[node], prize(node)))
            .sum()
        * arcs.unit;
  }

  double bound() {
    return problem.isBudgeted()
        ? (sum() * (1 - 1e-14) - problem.budget() * (1 + 1e-14)) / rate
        : sum();
  }

  /** Ascends until every wanted node is reached for free or has spent its prize. */
  double pass(AscentOrder order) {
    pass(order, gain -> false);
    return bound();
  }

  /**
   * The same, but gives up, and returns false, if the test accepts what a late round has gained.
   */
  boolean pass(AscentOrder order, DoublePredicate isHopeless) {
    moat.forgetFreePaths();
    Layers layers = arcs.layers;
    int[] paying =
        IntStream.range(0, paid.length)
            .filter(
                node ->
                    node != problem.root()
                        && paid[node] < prize(node)
                        && layers.first[node] <= layers.last[node])
            .toArray();
    int count = paying.length;
    double[] cutSize = new double[paid.length];
    int[] payers = new int[paid.length];
    double[] sizeFactor = new double[paid.length];
    for (int node : paying) {
      moat.standsIn[node] = problem.isRequired(node);
      sizeFactor[node] =
          order.sizeFactor(layers.slack(node)) * solve.random().nextDouble(1, order.growth());
    }
    double greatestFactor = Arrays.stream(sizeFactor).max().orElse(1);
    for (double round = 1 / greatestFactor; count > 0; round *= order.growth()) {
      double before = sum();
      Guide guide = new Guide(layers, solve.incumbent().parents());
      shuffleRuns(paying, count);
      int left = 0;
      for (int k = 0; k < count; k++) {
        int node = paying[k];
        boolean finished = false;
        boolean rests = solve.random().nextDouble() * payers[node] > AscentTuning.SAMPLED_PAYERS;
        while (!rests && !finished && cutSize[node] <= round * sizeFactor[node]) {
          moat.grow(
              node,
              (int) Math.min(ResidualArcs.ENDLESS, prize(node) - paid[node]),
              round * sizeFactor[node],
              guide,
              order);
          paid[node] += moat.paid;
          cutSize[node] = moat.cutSize;
          payers[node] = moat.payers;
          finished = moat.finished || paid[node] >= prize(node);
          if (work.charge(10)) {
            solve.incumbent().raiseBound(bound());
            return false;
          }
        }
        moat.standsIn[node] &= !finished;
        paying[left] = node;
        left += finished ? 0 : 1;
      }
      count = left;

      Arrays.sort(paying, 0, count);
      solve.incumbent().raiseBound(bound());
      work.charge(20L * paid.length);
      if (count > 0 && round > AscentTuning.SMALL_CUT && isHopeless.test(sum() - before)) {
        return false;
      }
    }
    return true;
  }

  /** See {@link ResidualArcs#relieve}. */
  void relieve(double fraction) {
    arcs.relieve(fraction, work);
    double kept = work.isSpent() ? 0 : 1 - fraction;
    Arrays.setAll(paid, node -> (long) (kept * paid[node]));
    if (moat.payments != null) {
      moat.payments.keep(kept);
    }
  }

  private long prize(int node) {
    return (long) Math.min(LARGEST_PRIZE, rate * problem.value(NodeValue.PRIZE, node) / arcs.unit);
  }

  private void shuffleRuns(int[] nodes, int count) {
    for (int k = 0; k < count; k++) {
      int other = solve.random().nextInt(k / AscentTuning.RUN * AscentTuning.RUN, k + 1);
      int node = nodes[k];
      nodes[k] = nodes[other];
      nodes[other] = node;
    }
  }
}
