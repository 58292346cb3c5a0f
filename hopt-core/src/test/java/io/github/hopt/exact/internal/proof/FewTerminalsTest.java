package io.github.hopt.exact.internal.proof;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.hopt.exact.internal.model.CoreBuilder;
import io.github.hopt.exact.internal.model.CoreProblem;
import io.github.hopt.exact.internal.model.NodeValue;
import io.github.hopt.exact.internal.model.PathLimit;
import io.github.hopt.exact.internal.model.RandomCores;
import io.github.hopt.exact.internal.state.Solve;
import io.github.hopt.testing.Seeds;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class FewTerminalsTest {
  @Test
  void aloneItProvesTheOptimumOfBruteForce() {
    for (int seed = 0; seed < Seeds.count(1000); seed++) {
      CoreProblem problem = connected(new SplittableRandom(seed), 0);
      Solve solve = started(problem);
      FewTerminals.attempt(solve);

      assertThat(solve.incumbent().isProven()).as("seed %d", seed).isTrue();
      assertThat(solve.incumbent().objective())
          .as("seed %d", seed)
          .isEqualTo(RandomCores.optimum(problem));
    }
  }

  @Test
  void aloneItProvesTheOptimumUnderHopLimits() {
    int binding = 0;
    for (int seed = 0; seed < Seeds.count(2000); seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      CoreProblem free = connected(random, 0);
      CoreProblem problem = free.changed(builder -> limitHops(builder, free, random));
      Solve solve = started(problem);
      FewTerminals.attempt(solve);

      double optimum = RandomCores.optimum(problem);
      assertThat(solve.incumbent().isProven()).as("seed %d", seed).isTrue();
      assertThat(solve.incumbent().objective()).as("seed %d", seed).isEqualTo(optimum);
      binding += Double.isFinite(optimum) && optimum > RandomCores.optimum(free) ? 1 : 0;
    }
    assertThat(binding).isGreaterThan(200);
  }

  /** Some nodes get a limit of their own. */
  private static void limitHops(CoreBuilder builder, CoreProblem free, SplittableRandom random) {
    int hops = random.nextInt(2, 6);
    builder.limit(PathLimit.Kind.HOPS);
    for (int node = 0; node < free.nodeCount(); node++) {
      builder.set(NodeValue.MAX_HOPS, node, random.nextInt(6) == 0 ? random.nextInt(1, 4) : hops);
    }
  }

  @Test
  void itLeavesLinksAloneThatCostMoreOneWay() {
    CoreProblem problem = connected(new SplittableRandom(1), 1);
    Solve solve = started(problem);
    FewTerminals.attempt(solve);

    assertThat(solve.incumbent().bound()).isZero();
  }

  private static Solve started(CoreProblem problem) {
    Solve solve = Solve.unbounded(problem, 0, news -> {});
    solve.incumbent().offer(problem.pathLimit().shallowestTree());
    return solve;
  }

  /** Few different costs, among them 0, give the ties on which the pruning could fail. */
  private static CoreProblem connected(SplittableRandom random, double backwards) {
    int nodes = random.nextInt(4, 10);
    int costs = random.nextBoolean() ? 3 : 20;
    CoreBuilder builder = CoreProblem.builder(nodes, random.nextInt(nodes));
    for (int node = 0; node < nodes; node++) {

      builder.set(NodeValue.PRIZE, node, random.nextBoolean() ? Double.POSITIVE_INFINITY : 0);
      for (int other = 0; other < node; other++) {
        if (other == node - 1 || random.nextInt(3) == 0) {
          double cost = random.nextInt(costs);
          builder.arc(other, node, cost);
          builder.arc(node, other, cost + backwards);
        }
      }
    }
    return builder.build();
  }
}
