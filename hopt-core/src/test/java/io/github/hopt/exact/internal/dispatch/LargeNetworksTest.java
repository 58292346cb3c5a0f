package io.github.hopt.exact.internal.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.hopt.exact.ExactSolver;
import io.github.hopt.exact.internal.lazy.BoundSearch;
import io.github.hopt.exact.internal.state.Allowance;
import io.github.hopt.exact.internal.state.Solve;
import io.github.hopt.exact.internal.transform.Centre;
import io.github.hopt.exact.internal.transform.CoreMapping;
import io.github.hopt.problem.Control;
import io.github.hopt.problem.Design;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.GraphBuilder;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.InstanceBuilder;
import io.github.hopt.problem.Metric;
import io.github.hopt.problem.Point;
import io.github.hopt.problem.Result;
import io.github.hopt.problem.Status;
import io.github.hopt.problem.Tree;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Networks above the real thresholds. Work ends these solves, never the clock. */
class LargeNetworksTest {
  private static final Control PATIENT = Control.within(Duration.ofHours(1));

  /** Towns of about 40 points in a square of 100,000. */
  private static Graph towns(int count) {
    Random random = new Random(count);
    double[] centres = random.doubles(count / 20, 0, 100_000).toArray();
    List<Point> points = new ArrayList<>();
    while (points.size() < count) {
      int town = 2 * random.nextInt(centres.length / 2);
      points.add(
          new Point(
              random.nextGaussian(centres[town], 3000),
              random.nextGaussian(centres[town + 1], 3000)));
    }
    return Graph.builder().numberedNodes(count).buildComplete(points, Metric.PLANE);
  }

  private static Control endingAfter(int polls) {
    AtomicInteger count = new AtomicInteger();
    return PATIENT.cancelledBy(() -> count.incrementAndGet() > polls);
  }

  @Test
  void oneThreadAndOneSeedGiveOneResultWithASmallGap() {
    Instance instance = Instance.spanning(towns(600), 0, 6);

    Result first = ExactSolver.solve(instance, endingAfter(4000));
    Result second = ExactSolver.solve(instance, endingAfter(4000));

    assertThat(parents(second)).isEqualTo(parents(first));
    assertThat(second.lower()).isEqualTo(first.lower());
    assertThat(first.gap().orElseThrow()).isLessThan(0.03);
  }

  @Test
  void onlyTheCallersThreadWatchesAndCancelsAndNoOtherIsLeft() {
    Set<Thread> seen = ConcurrentHashMap.newKeySet();
    AtomicBoolean helped = new AtomicBoolean();
    AtomicInteger steps = new AtomicInteger();
    Control control =
        PATIENT
            .watchedBy(
                step -> {
                  seen.add(Thread.currentThread());
                  helped.compareAndSet(false, helpers() == 2);
                  steps.incrementAndGet();
                })
            .cancelledBy(
                () -> {
                  seen.add(Thread.currentThread());
                  return steps.get() > 30;
                });

    ExactSolver.solve(Instance.spanning(towns(2000), 0, 6), control, 3);

    assertThat(seen).containsExactly(Thread.currentThread());
    assertThat(helped).isTrue();
    assertThat(helpers()).isZero();
  }

  @Test
  void aLooseLimitGivesTheMinimumSpanningTreeWithItsProof() {
    Graph graph = towns(2000);

    Result result = ExactSolver.solve(Instance.spanning(graph, 0, 1999), endingAfter(200_000));

    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.value().orElseThrow()).isCloseTo(prim(graph), within(1e-4));
  }

  @Test
  void townsThatPayOnlyAsAWholeAreConnected() {
    InstanceBuilder builder = Instance.builder(towns(1000));
    for (int node = 0; node < 1000; node++) {
      builder.prize(node, 2500);
      if (node % 50 == 0) {
        builder.rootCost(node, 50_000);
      }
    }

    Result result = ExactSolver.solve(builder.build(4), endingAfter(2000));

    assertThat(result.gap().orElseThrow()).isLessThan(0.05);
  }

  @Test
  void fewTerminalsInALargeGridAreProvenUnderAHopLimit() {
    Result result = ExactSolver.solve(fewInAGrid(100, 5).root(0).build(198), endingAfter(10_000));

    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void theFirstPenaltyAndTheFlatAscentBoundAFreeRootAmongFarTerminals() {
    Instance rooted = fewInAGrid(100, 40).root(100 * 100 - 1).build(400);
    Design design = ExactSolver.solve(rooted, endingAfter(3000)).tree().orElseThrow().design();
    Instance instance = fewInAGrid(100, 40).anyRoot().build(400);
    Tree tree = Tree.checked(design).under(instance).orElseThrow();

    assertThat(flatBound(tree, Math.rint(CentreRounds.firstPenalty(tree))))
        .isBetween(0.9 * tree.value(), tree.value());
  }

  @Test
  void theFlatAscentPaysForARootThatIsFarDearerThanTheTree() {
    Tree tree =
        ExactSolver.solve(fewInAGrid(20, 2).anyRoot().build(30), PATIENT).tree().orElseThrow();

    assertThat(flatBound(tree, 1_000_000)).isCloseTo(tree.value(), within(0.01 * tree.value()));
  }

  /** The bound on the tree's instance if any node may be a root for the penalty. */
  private static double flatBound(Tree tree, double penalty) {
    CoreMapping forest = new CoreMapping(tree.instance(), Centre.penalised(penalty));
    Solve solve = Solve.unbounded(forest.core(), 1, news -> {});
    solve.incumbent().offer(forest.lowered(tree.design()));
    new BoundSearch(RootedSearch.nearArcs(solve), solve, 100_000_000).ascendFlat();
    return forest.value(solve.incumbent().snapshot(), solve.incumbent().bound());
  }

  /** The far corner is one of the terminals. */
  private static InstanceBuilder fewInAGrid(int side, int terminals) {
    Random random = new Random(side);
    GraphBuilder grid = Graph.builder().numberedNodes(side * side);
    for (int node = 0; node < side * side; node++) {
      if (node % side > 0) {
        grid.edge(node - 1, node, random.nextInt(50, 150));
      }
      if (node >= side) {
        grid.edge(node - side, node, random.nextInt(50, 150));
      }
    }
    InstanceBuilder builder = Instance.builder(grid.build()).terminal(side * side - 1);
    random.ints(terminals - 1, 1, side * side).forEach(builder::terminal);
    return builder;
  }

  @Test
  void aHundredThousandPointsGetATreeAndABoundInLittleMemory() {
    Graph graph = towns(100_000);
    double star = IntStream.range(1, 100_000).mapToDouble(node -> graph.cost(0, node)).sum();

    Result result =
        InstanceSolver.solve(
            Instance.spanning(graph, 0, 5),
            endingAfter(9000),
            new Allowance(1, () -> 1, 100_000_000),
            Optional::empty);

    assertThat(result.value().orElseThrow()).isLessThan(star / 30);
    assertThat(result.lower().orElseThrow()).isGreaterThan(result.value().orElseThrow() / 5);
  }

  @Test
  void aHeapTooSmallForTreesReachesTheWorkerButLeavesTheLibraryItsTree() {
    Instance instance = Instance.spanning(towns(600), 0, 6);

    assertThatThrownBy(
            () ->
                InstanceSolver.solve(
                    instance, fullAfterTwoSteps(), Allowance.of(1), Optional::empty))
        .isInstanceOf(OutOfMemoryError.class);
    assertThat(ExactSolver.solve(instance, fullAfterTwoSteps()).tree()).isPresent();
  }

  private static Control fullAfterTwoSteps() {
    AtomicInteger steps = new AtomicInteger();
    return PATIENT
        .watchedBy(step -> steps.incrementAndGet())
        .cancelledBy(
            () -> {
              if (steps.get() > 1) {
                throw new OutOfMemoryError();
              }
              return false;
            });
  }

  private static long helpers() {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().startsWith("hopt-trees-"))
        .count();
  }

  private static int[] parents(Result result) {
    var tree = result.tree().orElseThrow();
    return IntStream.range(0, tree.instance().graph().nodeCount()).map(tree::parent).toArray();
  }

  private static double prim(Graph graph) {
    double[] nearest = new double[graph.nodeCount()];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    boolean[] joined = new boolean[nearest.length];
    double sum = 0;
    for (int last = 0, count = 1; count < nearest.length; count++) {
      joined[last] = true;
      int next = -1;
      for (int node = 0; node < nearest.length; node++) {
        if (!joined[node]) {
          nearest[node] = Math.min(nearest[node], graph.cost(last, node));
          next = next < 0 || nearest[node] < nearest[next] ? node : next;
        }
      }
      sum += nearest[next];
      last = next;
    }
    return sum;
  }

  @Test
  void anOddDiameterTakesPointsWhosePairsCouldNotBeListed() {
    Instance instance = Instance.builder(towns(50_000)).spanning().diameter().build(5);
    Result result = ExactSolver.solve(instance, Control.within(Duration.ofMillis(200)));
    assertThat(result.status()).isEqualTo(Status.TIME_LIMIT);
    assertThat(result.tree().orElseThrow().links()).hasSize(49_999);
  }
}
