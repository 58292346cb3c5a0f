package io.github.hopt.problem.internal.rule;

import io.github.hopt.problem.Breach;
import io.github.hopt.problem.Design;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Limit;
import io.github.hopt.problem.Variant;
import io.github.hopt.problem.internal.path.PathSum;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The checker: all rules that are in force for an instance. */
public final class Rules {
  private Rules() {}

  public static List<Breach> breaches(Design design) {
    List<Breach> breaches = new ArrayList<>();
    of(design.instance()).forEach(rule -> rule.check(design, breaches::add));
    return Collections.unmodifiableList(breaches);
  }

  public static Optional<Obstacle> obstacle(Instance instance) {
    for (TreeRule rule : of(instance)) {
      Optional<Obstacle> obstacle = rule.obstacle(instance);
      if (obstacle.isPresent()) {
        return obstacle;
      }
    }
    return Optional.empty();
  }

  /** Whether an instance without an {@link #obstacle} surely has a tree within its hop limit. */
  public static boolean needsNoSearch(Instance instance) {
    return List.of(Limit.HOPS, Limit.BUDGET).containsAll(instance.limits())
        && !instance.hasRequiredLinks()
        && !instance.variants().contains(Variant.TERMINALS);
  }

  private static List<TreeRule> of(Instance instance) {
    List<TreeRule> rules = new ArrayList<>(List.of(new ForestRule(), new StatusRule()));
    PathSum.of(instance).forEach(sum -> rules.add(new PathRule(sum)));
    Stream.of(
            Map.entry(Limit.MAX_DEGREE, new DegreeRule()),
            Map.entry(Limit.CAPACITY, new LoadRule()),
            Map.entry(Limit.BUDGET, new BudgetRule()))
        .filter(rule -> instance.isLimited(rule.getKey()))
        .forEach(rule -> rules.add(rule.getValue()));
    return rules;
  }
}
