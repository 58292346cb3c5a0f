package io.github.hopt.formulation;

import io.github.hopt.linear.Solution;
import io.github.hopt.linear.Solution.Outcome;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Limit;
import io.github.hopt.problem.Result;
import io.github.hopt.problem.internal.rule.Rules;
import java.util.stream.IntStream;

/** What the solution of a linear model says about the instance. */
final class SolutionResults {
  private SolutionResults() {}

  static Result ofRelaxation(String name, Instance instance, Solution solution) {
    if (solution.outcome() == Outcome.INFEASIBLE) {
      return infeasible(name, instance);
    }
    if (solution.outcome() == Outcome.STOPPED) {
      return stopped(instance, solution.bound());
    }
    double value = solution.objective();
    return Result.relaxation(
        value, Math.min(value, solution.bound()), Math.max(value, solution.bound()));
  }

  /** The end of a MIP solve that found no point. */
  static Result withoutPoint(String name, Instance instance, Solution solution) {
    return solution.outcome() == Outcome.INFEASIBLE
        ? infeasible(name, instance)
        : stopped(instance, bound(instance, solution));
  }

  /** A MIP's bound, or the obvious one if that is better: no cost, or all revenue. */
  static double bound(Instance instance, Solution solution) {
    if (!instance.problem().maximizes()) {
      return Math.max(0, solution.bound());
    }
    double all =
        IntStream.range(0, instance.graph().nodeCount()).mapToDouble(instance::revenue).sum();
    return Math.min(all, solution.bound());
  }

  private static Result stopped(Instance instance, double bound) {
    return instance.problem().maximizes()
        ? Result.stopped(Double.NEGATIVE_INFINITY, bound)
        : Result.stopped(Math.max(0, bound), Double.POSITIVE_INFINITY);
  }

  /**
   * A search of the graph decides whether a tree exists. The model is taken at its word only on
   * what no quick search can tell, such as whether a budget pays for the terminals.
   */
  private static Result infeasible(String name, Instance instance) {
    if (instance.infeasibility().isEmpty() && !Rules.needsNoSearch(instance)) {
      return Result.infeasible(
          "The formulation '%s' finds no tree that %sreaches every terminal within the %s."
              .formatted(
                  name,
                  instance.hasRequiredLinks() ? "holds the required links and " : "",
                  instance.problem().maximizes() && !instance.isLimited(Limit.MAX_DEGREE)
                      ? "budget"
                      : "limits"));
    }
    return instance
        .infeasibility()
        .map(Result::infeasible)
        .orElseGet(
            () ->
                Result.error(
                    "The formulation '%s' has no solution, but the instance has a tree within %s. Look for a row that cuts off trees."
                        .formatted(name, limitOf(instance))));
  }

  /** Such as "H=3", for a message. */
  static String limitOf(Instance instance) {
    return instance.limit(Limit.HOPS) == Limit.HOPS.none() ? "the limits" : "H=" + instance.hops();
  }
}
