package io.github.hopt.checker;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A bound on the sum along each path from the root, in whole units of which it has 15 digits. All
 * is rounded down, so a path that keeps the stated bound keeps this one.
 */
final class PathBound {
  private static final int DIGITS = 15;

  final long most;

  /** By arc of the problem. */
  final long[] weights;

  private final int shift;

  private PathBound(BigDecimal bound, Stream<BigDecimal> stated) {
    shift = DIGITS - (bound.signum() == 0 ? 1 : bound.precision() - bound.scale());
    most = units(bound);
    weights = stated.mapToLong(this::units).toArray();
  }

  /** The limits on paths, and then the budget, which no path exceeds either. */
  static List<PathBound> allOf(StatedProblem problem) {
    List<PathBound> all = new ArrayList<>();
    for (BigDecimal limit : problem.limits) {
      int k = all.size();
      all.add(new PathBound(limit, problem.arcs.stream().map(arc -> arc.weights().get(k))));
    }
    problem.budget.ifPresent(
        budget ->
            all.add(new PathBound(budget, problem.arcs.stream().map(StatedProblem.Arc::cost))));
    return all;
  }

  long units(BigDecimal amount) {
    return StatedProblem.floor(amount.scaleByPowerOfTen(shift));
  }
}
