package io.github.hopt.exact;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import io.github.hopt.formulation.ModelSolver;
import io.github.hopt.problem.Attribute;
import io.github.hopt.problem.Control;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.GraphBuilder;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.InstanceBuilder;
import io.github.hopt.problem.Limit;
import io.github.hopt.problem.Result;
import io.github.hopt.problem.Status;
import io.github.hopt.testing.Seeds;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * The solver against a model of flows that is written here, from the drawn numbers. It shares
 * nothing with hopt's formulations, transformations or checker.
 */
class IndependentMipTest {
  private static final int NODES = 25;
  private static final int LINKS = 40;
  private static final double UNLIMITED = Double.POSITIVE_INFINITY;

  private record Link(
      int first,
      int second,
      int cost,
      double length,
      double availability,
      String status,
      double capacity) {}

  /** Node 0 is the root. A node with a demand is a terminal. */
  private record Case(
      List<Link> links,
      List<Double> demands,
      double hops,
      double length,
      double availability,
      double degree,
      double capacity) {}

  /**
   * The bits of the seed say which of the six rules apply. More seeds: {@code
   * -Dhopt.mipSeeds=1000}.
   */
  @Test
  void everyMixOfLimitsHasTheOptimumOfTheMip() {
    ModelSolver.loadNativeLibraries();
    int seeds = Seeds.count(64);
    int feasible = 0;
    for (int seed = 0; seed < seeds; seed++) {
      Case drawn = draw(seed);
      OptionalDouble optimum = optimum(drawn);
      Result result = ExactSolver.solve(instance(drawn), Control.within(Duration.ofMinutes(5)));
      assertThat(result.status())
          .as("seed %s: %s", seed, result)
          .isEqualTo(optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
      assertThat(result.value()).as("seed %s", seed).isEqualTo(optimum);
      feasible += optimum.isPresent() ? 1 : 0;
    }
    assertThat(feasible).isBetween(seeds / 2, seeds - 1);
  }

  private static Case draw(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    IntPredicate applies = bit -> (seed >> bit & 1) == 1;
    List<Link> links = new ArrayList<>();
    for (int link = 0; link < LINKS; link++) {
      // The first links span the nodes, and only they may be required, so that those form no cycle.
      boolean spans = link < NODES - 1;
      int second = spans ? link + 1 : random.nextInt(1, NODES);
      List<String> statuses =
          spans ? List.of("existing", "required", "kept") : List.of("existing", "blocked");
      links.add(
          new Link(
              link < 4 ? 0 : random.nextInt(second),
              second,
              random.nextInt(1, 100),
              random.nextInt(100) / 10.0,
              (10_000 - random.nextInt(30)) / 1e4,
              applies.test(0) && random.nextInt(6) == 0
                  ? statuses.get(random.nextInt(statuses.size()))
                  : "candidate",
              applies.test(5) && random.nextInt(6) == 0 ? random.nextInt(2, 6) : UNLIMITED));
    }
    List<Double> demands =
        IntStream.range(0, NODES)
            .mapToObj(node -> node == 0 || random.nextInt(3) == 0 ? 0 : random.nextInt(1, 5) / 2.0)
            .toList();
    // No sum comes within the MIP's tolerance of a limit.
    return new Case(
        links,
        demands,
        applies.test(1) ? random.nextInt(4, 7) : UNLIMITED,
        applies.test(2) ? random.nextInt(190, 270) / 10.0 + 0.05 : UNLIMITED,
        applies.test(3) ? 0.99155 + random.nextInt(25) / 1e4 : 0,
        applies.test(4) ? random.nextInt(3, 5) : UNLIMITED,
        applies.test(5) ? random.nextInt(7, 13) : UNLIMITED);
  }

  private static Instance instance(Case drawn) {
    GraphBuilder graph = Graph.builder().numberedNodes(NODES);
    for (Link link : drawn.links) {
      int number = graph.link(link.first, link.second, link.cost, false, List.of());
      graph
          .set(Attribute.LENGTH, number, link.length)
          .set(Attribute.AVAILABILITY, number, link.availability)
          .set(Attribute.STATUS, number, Attribute.STATUS.words().indexOf(link.status));
      if (link.capacity != UNLIMITED) {
        graph.set(Attribute.LINK_CAPACITY, number, link.capacity);
      }
    }
    InstanceBuilder builder = Instance.builder(graph.build()).root(0);
    IntStream.range(0, NODES)
        .filter(node -> drawn.demands.get(node) > 0)
        .forEach(
            node -> builder.terminal(node).set(Attribute.DEMAND, node, drawn.demands.get(node)));
    return builder
        .limit(Limit.HOPS, drawn.hops)
        .limit(Limit.MAX_LENGTH, drawn.length)
        .limit(Limit.MIN_AVAILABILITY, drawn.availability)
        .limit(Limit.MAX_DEGREE, drawn.degree)
        .limit(Limit.CAPACITY, drawn.capacity)
        .build();
  }

  /** Arc 2k is link k forwards, and arc 2k + 1 backwards. */
  private static OptionalDouble optimum(Case drawn) {
    MPSolver mip = MPSolver.createSolver("SCIP");
    MPVariable[] chosen = mip.makeBoolVarArray(2 * LINKS);
    MPConstraint[] parents = rows(mip, node -> 0, node -> node == 0 ? 0 : 1);
    MPConstraint[] degrees = rows(mip, node -> 0, node -> drawn.degree);
    MPConstraint[] balances =
        rows(
            mip,
            node -> node == 0 ? -UNLIMITED : drawn.demands.get(node),
            node -> drawn.demands.get(node));
    BitSet targets = new BitSet();
    IntStream.range(0, NODES).forEach(node -> targets.set(node, drawn.demands.get(node) > 0));
    for (int k = 0; k < LINKS; k++) {
      Link link = drawn.links.get(k);
      boolean required = link.status.matches("required|kept");
      MPConstraint used =
          mip.makeConstraint(required ? 1 : 0, link.status.equals("blocked") ? 0 : 1);
      for (int arc = 2 * k; arc < 2 * k + 2; arc++) {
        used.setCoefficient(chosen[arc], 1);
        mip.objective()
            .setCoefficient(chosen[arc], link.status.matches("existing|kept") ? 0 : link.cost);
        parents[head(drawn, arc)].setCoefficient(chosen[arc], 1);
        degrees[link.first].setCoefficient(chosen[arc], 1);
        degrees[link.second].setCoefficient(chosen[arc], 1);
        flow(
            mip,
            drawn,
            arc,
            chosen[arc],
            balances,
            Math.min(2 * NODES, Math.min(link.capacity, drawn.capacity)));
        if (required) {
          targets.set(head(drawn, arc));
        }
      }
    }
    targets.stream()
        .filter(target -> target > 0)
        .forEach(target -> addPath(mip, drawn, chosen, target));
    // SCIP's cuts, restarts and strong branching cost more than they save here.
    mip.setSolverSpecificParametersAsString(
        "separating/maxrounds = 0\nseparating/maxroundsroot = 0\npresolving/maxrestarts = 0\nbranching/pscost/priority = 100000\npropagating/probing/maxprerounds = 0");
    MPSolverParameters exactly = new MPSolverParameters();
    exactly.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
    MPSolver.ResultStatus status = mip.solve(exactly);
    assertThat(status).isIn(MPSolver.ResultStatus.OPTIMAL, MPSolver.ResultStatus.INFEASIBLE);
    OptionalDouble optimum =
        status == MPSolver.ResultStatus.OPTIMAL
            ? OptionalDouble.of(Math.rint(mip.objective().value()))
            : OptionalDouble.empty();
    mip.delete();
    return optimum;
  }

  /** One unit flows to the target. In a tree it has one way to go, whose sums are limited. */
  private static void addPath(MPSolver mip, Case drawn, MPVariable[] chosen, int target) {
    IntToDoubleFunction arriving = node -> node == target ? 1 : node == 0 ? -1 : 0;
    MPConstraint[] balances = rows(mip, arriving, arriving);
    MPConstraint hops = mip.makeConstraint(0, drawn.hops);
    MPConstraint length = mip.makeConstraint(0, drawn.length);
    MPConstraint loss = mip.makeConstraint(0, -1e4 * Math.log(drawn.availability));
    for (int arc = 0; arc < 2 * LINKS; arc++) {
      MPVariable flow = flow(mip, drawn, arc, chosen[arc], balances, 1);
      hops.setCoefficient(flow, 1);
      length.setCoefficient(flow, drawn.links.get(arc / 2).length);
      loss.setCoefficient(flow, -1e4 * Math.log(drawn.links.get(arc / 2).availability));
    }
  }

  private static MPVariable flow(
      MPSolver mip, Case drawn, int arc, MPVariable chosen, MPConstraint[] balances, double most) {
    MPVariable flow = mip.makeNumVar(0, most, "");
    MPConstraint onlyIfChosen = mip.makeConstraint(-UNLIMITED, 0);
    onlyIfChosen.setCoefficient(flow, 1);
    onlyIfChosen.setCoefficient(chosen, -most);
    balances[head(drawn, arc)].setCoefficient(flow, 1);
    balances[head(drawn, arc ^ 1)].setCoefficient(flow, -1);
    return flow;
  }

  private static MPConstraint[] rows(
      MPSolver mip, IntToDoubleFunction least, IntToDoubleFunction most) {
    return IntStream.range(0, NODES)
        .mapToObj(node -> mip.makeConstraint(least.applyAsDouble(node), most.applyAsDouble(node)))
        .toArray(MPConstraint[]::new);
  }

  private static int head(Case drawn, int arc) {
    return arc % 2 == 0 ? drawn.links.get(arc / 2).second : drawn.links.get(arc / 2).first;
  }
}
