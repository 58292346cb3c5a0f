package io.github.hopt.exact.internal.proof;

import static io.github.hopt.exact.ExactSolverTest.assertFinds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.hopt.exact.HardInstances;
import io.github.hopt.exact.internal.ascent.Ascents;
import io.github.hopt.exact.internal.heuristic.GuidedTrees;
import io.github.hopt.exact.internal.layers.Layering;
import io.github.hopt.exact.internal.layers.Subproblem;
import io.github.hopt.exact.internal.model.CoreProblem;
import io.github.hopt.exact.internal.model.Trees;
import io.github.hopt.exact.internal.state.Incumbent;
import io.github.hopt.exact.internal.state.Solve;
import io.github.hopt.exact.internal.transform.Centre;
import io.github.hopt.exact.internal.transform.CoreMapping;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Problem;
import io.github.hopt.problem.Result;
import io.github.hopt.testing.AllDesigns;
import io.github.hopt.testing.BruteForce;
import io.github.hopt.testing.RandomInstances;
import io.github.hopt.testing.RandomLimits;
import io.github.hopt.testing.Seeds;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The search on its own, since on small graphs the ascents mostly leave it nothing to do. */
class BranchAndCutTest {
  @ParameterizedTest
  @EnumSource
  void isCompleteOnTheFlatAndOnTheLayeredGraph(Problem problem) {
    for (long seed = 0; seed < 120; seed++) {
      for (Instance instance :
          List.of(HardInstances.of(problem, seed, 11), RandomInstances.of(problem, seed, 8))) {
        if (instance.infeasibility().isEmpty()) {
          OptionalDouble optimum = BruteForce.optimum(instance);
          assertFinds(optimum, search(instance, flat -> flat), "flat " + seed);
          assertFinds(optimum, search(instance, BranchAndCutTest::layered), "layered " + seed);
        }
      }
    }
  }

  @Test
  void isCompleteUnderEveryLimit() {
    for (int seed = 0; seed < Seeds.count(800); seed++) {
      Instance instance = RandomLimits.mixed(seed, 6);
      if (!instance.hasAnyRoot()
          && !instance.limitsDiameter()
          && instance.infeasibility().isEmpty()) {
        Result result =
            search(instance, seed % 2 == 0 ? flat -> flat : flat -> new Layering(flat).partial());
        assertThat(result.value().orElse(-1))
            .as("seed %s", seed)
            .isCloseTo(AllDesigns.optimum(instance).orElse(-1), within(1e-7));
      }
    }
  }

  private static Subproblem layered(Subproblem flat) {
    return flat.graph.problem.limitsPaths() ? new Layering(flat).full() : flat;
  }

  private static Result search(Instance instance, UnaryOperator<Subproblem> layers) {
    CoreMapping mapping = new CoreMapping(instance, Centre.AS_GIVEN);
    CoreProblem problem = mapping.core().expanded();
    Solve solve = Solve.unbounded(problem, 0, snapshot -> {});
    Incumbent incumbent = solve.incumbent();
    // A poor start, so that the search has to find the optimum and not only prove it.
    incumbent.offer(Trees.rootOnly(problem));
    incumbent.offer(problem.pathLimit().shallowestTree());
    solve
        .work()
        .run(
            () -> {
              Subproblem graph = layers.apply(Subproblem.of(Layering.flat(problem, solve.work())));
              while (!solve.isOver()) {
                new BranchAndCut(
                        graph.copy(), new Ascents(solve), incumbent, new GuidedTrees(solve))
                    .run(Long.MAX_VALUE);
              }
            });
    assertThat(incumbent.isProven()).isTrue();
    return incumbent.snapshot().hasTree()
        ? Result.proven(mapping.lifted(incumbent.parents()))
        : Result.infeasible("");
  }
}
