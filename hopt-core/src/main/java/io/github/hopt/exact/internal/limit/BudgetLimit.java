package io.github.hopt.exact.internal.limit;

import io.github.hopt.exact.internal.model.CoreProblem;
import io.github.hopt.exact.internal.model.MoveTest;
import io.github.hopt.exact.internal.model.SideLimit;
import io.github.hopt.exact.internal.model.Trees;
import io.github.hopt.problem.Limit;
import java.util.Optional;

/**
 * The tree costs no more than {@link CoreProblem#budget}. Moves and bounds meet it through a price
 * on cost, and a knapsack cuts trees back to fit.
 */
public record BudgetLimit() implements SideLimit {
  @Override
  public String label() {
    return Limit.BUDGET.label();
  }

  @Override
  public boolean holds(CoreProblem problem, int[] parents) {
    return Trees.cost(problem, parents) <= problem.budget();
  }

  @Override
  public Optional<MoveTest> moveTest(CoreProblem problem, int[] parents) {
    return Optional.empty();
  }

  @Override
  public boolean allowsShortcut(CoreProblem problem, int rootArc) {
    return true;
  }

  @Override
  public boolean ignoresShape() {
    return true;
  }
}
