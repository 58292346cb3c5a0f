package io.github.hopt.problem.internal.rule;

import static io.github.hopt.problem.internal.rule.TreeRule.plain;

import io.github.hopt.problem.Breach;
import io.github.hopt.problem.Design;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Limit;
import io.github.hopt.problem.Links;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The tree costs no more than the budget. */
final class BudgetRule implements TreeRule {
  @Override
  public void check(Design design, Consumer<Breach> breaches) {
    Instance instance = design.instance();
    if (design.cost() > instance.spendable()) {
      String message =
          "it costs "
              + TreeRule.beside(design.cost(), instance.budget())
              + " and the budget is "
              + plain(instance.budget());
      breaches.accept(new Breach(Limit.BUDGET.name(), List.of(), message));
    }
  }

  @Override
  public Optional<Obstacle> obstacle(Instance instance) {
    double least = unavoidableCost(instance);
    return least <= instance.spendable()
        ? Optional.empty()
        : Obstacle.of(
            List.of(),
            "The budget is %s, but every tree costs %s before its first %slink. Raise the budget."
                .formatted(
                    plain(instance.budget()),
                    TreeRule.beside(least, instance.budget()),
                    instance.hasRequiredLinks() ? "optional " : ""));
  }

  private static double unavoidableCost(Instance instance) {
    Links links = instance.graph().links();
    return DoubleStream.concat(
            IntStream.range(0, instance.graph().nodeCount())
                .filter(instance::isTerminal)
                .mapToDouble(instance::nodeCost),
            IntStream.range(0, links.count()).filter(links::isRequired).mapToDouble(links::cost))
        .mapToObj(BigDecimal::valueOf)
        .reduce(BigDecimal.valueOf(instance.fixedCost()), BigDecimal::add)
        .doubleValue();
  }
}
