package io.github.hopt.exact.internal.reduce;

import static io.github.hopt.exact.internal.model.CoreProblem.NONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.hopt.exact.internal.ascent.Ascents;
import io.github.hopt.exact.internal.layers.Layering;
import io.github.hopt.exact.internal.layers.Subproblem;
import io.github.hopt.exact.internal.model.CoreProblem;
import io.github.hopt.exact.internal.model.DerivedProblem;
import io.github.hopt.exact.internal.model.Trees;
import io.github.hopt.exact.internal.state.Solve;
import io.github.hopt.exact.internal.state.WorkBudget;
import io.github.hopt.exact.internal.transform.Centre;
import io.github.hopt.exact.internal.transform.CoreMapping;
import io.github.hopt.problem.Attribute;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.GraphBuilder;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.InstanceBuilder;
import io.github.hopt.problem.Limit;
import io.github.hopt.testing.AllDesigns;
import io.github.hopt.testing.Seeds;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each reduction under each limit: brute force on what is left finds the instance's optimum. */
class ReductionsTest {
  private static final int SEEDS = Seeds.count(125);
  private static final int NODES = 7;
  private static final double ROUNDING = 1e-7;

  enum Rule {
    NONE,
    HOPS,
    LENGTH,
    AVAILABILITY,
    DEGREE,
    CAPACITY,
    BUDGET,
    REQUIRED_LINK
  }

  /** A feasible instance, with the optimum of its core. */
  private record Case(String name, CoreProblem core, double optimum) {}

  @ParameterizedTest
  @EnumSource
  void theDegreeTestsKeepAnOptimalTree(Rule rule) {
    assertThat(cases(rule, 2, 0))
        .filteredOn(one -> one.core.nodeCount() < NODES)
        .hasSizeGreaterThan(SEEDS / 25);
  }

  @ParameterizedTest
  @EnumSource
  void shortcutsFromTheRootsAndTheTestOfReachKeepAnOptimalTree(Rule rule) {
    int removed = 0;
    for (Case one : cases(rule, 6, 0)) {
      Subproblem left = flat(Solve.unbounded(one.core, 0, news -> {}));
      left.removeUnreachable();
      removed += assertKeepsTheOptimum(one, left);
    }
    assertThat(removed).isPositive();
  }

  @ParameterizedTest
  @EnumSource
  void reducedCostsKeepAnOptimalTree(Rule rule) {
    int removed = 0;
    for (Case one : cases(rule, 6, 0)) {
      Solve solve = Solve.unbounded(one.core, 0, news -> {});
      Subproblem left = flat(solve);
      left.removeUnreachable();
      int before = left.arcs.cardinality();
      new Ascents(solve).best(left).tighten(left, one.optimum + ROUNDING);
      assertKeepsTheOptimum(one, left);
      removed += before - left.arcs.cardinality();
    }
    assertThat(removed).isGreaterThan(SEEDS / 5);
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "BUDGET")
  void takingOffWhatEveryTreePaysKeepsTheOptimum(Rule rule) {
    int rescaled = 0;
    for (Case one : cases(rule, 6, 10_000)) {
      Solve solve = Solve.unbounded(one.core, 0, news -> {});
      solve.incumbent().offer(bestTree(one.core, arc -> true));
      for (DerivedProblem same :
          Rescaling.of(solve.incumbent(), new WorkBudget(Long.MAX_VALUE / 2, () -> false)).stream()
              .toList()) {
        int[] tree = bestTree(same.problem(), arc -> true);
        assertThat(Trees.objective(one.core, tree))
            .as(one.name)
            .isCloseTo(one.optimum, within(ROUNDING));
        assertThat(same.inWhole(Trees.objective(same.problem(), tree)))
            .as(one.name)
            .isCloseTo(one.optimum, within(ROUNDING));
        rescaled++;
      }
    }
    assertThat(rescaled).isGreaterThan(SEEDS / 25);
  }

  private static Subproblem flat(Solve solve) {
    return Subproblem.of(Layering.flat(solve.problem(), solve.work()));
  }

  /** Returns how many arcs are gone. */
  private static int assertKeepsTheOptimum(Case one, Subproblem left) {
    BitSet arcs = new BitSet();
    left.arcs.stream().forEach(arc -> arcs.set(left.graph.origin[arc]));
    int[] tree = bestTree(one.core, arcs::get);
    assertThat(Trees.isFeasible(one.core, tree)).as(one.name).isTrue();
    assertThat(Trees.objective(one.core, tree))
        .as(one.name)
        .isCloseTo(one.optimum, within(ROUNDING));
    return one.core.arcCount() - arcs.cardinality();
  }

  /** Holds the best tree of each core against brute force on the instance itself. */
  private static List<Case> cases(Rule rule, int extraLinks, double rootCost) {
    List<Case> cases = new ArrayList<>();
    for (int seed = 0; seed < SEEDS; seed++) {
      Instance instance = instance(rule, extraLinks, rootCost, new SplittableRandom(seed));
      OptionalDouble optimum = AllDesigns.optimum(instance);
      if (optimum.isPresent()) {
        CoreMapping mapping = new CoreMapping(instance, Centre.AS_GIVEN);
        int[] tree = bestTree(mapping.core(), arc -> true);
        assertThat(mapping.lifted(tree).value())
            .as("seed %d", seed)
            .isCloseTo(optimum.getAsDouble(), within(ROUNDING));
        cases.add(new Case("seed " + seed, mapping.core(), Trees.objective(mapping.core(), tree)));
      }
    }
    return cases;
  }

  private static Instance instance(
      Rule rule, int extraLinks, double rootCost, SplittableRandom random) {
    GraphBuilder links = Graph.builder().numberedNodes(NODES);
    for (int k = 1; k < NODES + extraLinks; k++) {
      int head = k < NODES ? k : random.nextInt(1, NODES);
      int link = links.link(random.nextInt(head), head, random.nextInt(10), false, List.of());
      links.set(Attribute.LENGTH, link, random.nextInt(10) / 2.0);
      links.set(Attribute.AVAILABILITY, link, 1 - random.nextInt(4) / 100.0);
      if (rule == Rule.REQUIRED_LINK && k == NODES / 2) {
        links.set(Attribute.STATUS, link, Attribute.STATUS.words().indexOf("required"));
      }
    }
    InstanceBuilder builder = Instance.builder(links.build());
    for (int node = 0; node < NODES; node++) {
      int role = random.nextInt(4);
      if (node == 0 || (node == NODES - 1 && role < 2)) {
        builder = rootCost > 0 ? builder.rootCost(node, rootCost + role) : builder.root(node);
      } else if (role == 0 || (role == 1 && rule != Rule.BUDGET)) {
        builder.terminal(node);
      } else if (role < 3) {
        builder.prize(node, random.nextInt(1, 12));
      }
    }
    return (switch (rule) {
          case HOPS -> builder.limit(Limit.HOPS, random.nextInt(2, 5));
          case LENGTH -> builder.limit(Limit.MAX_LENGTH, random.nextInt(4, 10));
          case AVAILABILITY -> builder.limit(Limit.MIN_AVAILABILITY, 0.955);
          case DEGREE -> builder.limit(Limit.MAX_DEGREE, random.nextInt(2, 4));
          case CAPACITY -> builder.limit(Limit.CAPACITY, random.nextInt(2, 5));
          case BUDGET -> builder.budget(random.nextInt(5, 25));
          case NONE, REQUIRED_LINK -> builder;
        })
        .build();
  }

  private static int[] bestTree(CoreProblem problem, IntPredicate arcs) {
    int[][] best = {null};
    tryAll(
        problem,
        arcs,
        Trees.rootOnly(problem),
        0,
        tree -> {
          if ((best[0] == null
                  || Trees.objective(problem, tree) < Trees.objective(problem, best[0]))
              && Trees.isFeasible(problem, tree)) {
            best[0] = tree.clone();
          }
        });
    assertThat(best[0]).as("a tree that is left").isNotNull();
    return best[0];
  }

  private static void tryAll(
      CoreProblem problem, IntPredicate arcs, int[] parents, int node, Consumer<int[]> trees) {
    if (node == parents.length) {
      trees.accept(parents);
      return;
    }
    for (int arc = problem.firstInto(node); arc < problem.firstInto(node + 1); arc++) {
      parents[node] = problem.tail(arc);
      if (arcs.test(arc) && parents[parents[node]] != node) {
        tryAll(problem, arcs, parents, node + 1, trees);
      }
    }
    parents[node] = CoreProblem.NONE;
    if (node == problem.root() || !problem.isRequired(node)) {
      tryAll(problem, arcs, parents, node + 1, trees);
    }
  }
}
