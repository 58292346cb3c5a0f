package io.github.hopt.exact;

import io.github.hopt.exact.internal.ascent.DualAscent;
import io.github.hopt.exact.internal.heuristic.GuidedTrees;
import io.github.hopt.exact.internal.layers.Layering;
import io.github.hopt.exact.internal.layers.Subproblem;
import io.github.hopt.exact.internal.model.CoreProblem;
import io.github.hopt.exact.internal.state.Solve;
import io.github.hopt.exact.internal.state.WorkBudget;
import io.github.hopt.exact.internal.transform.Centre;
import io.github.hopt.exact.internal.transform.CoreMapping;
import io.github.hopt.io.Generator;
import io.github.hopt.problem.Control;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Problem;
import io.github.hopt.problem.Result;
import java.time.Duration;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The exact solver and its parts on the generated TE80. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class ExactBenchmark {
  private static final Control PATIENT = Control.within(Duration.ofHours(1));

  /** The hop limit. */
  @Param({"3", "5", "10"})
  public int hops;

  private Instance instance =
      Generator.generate(Generator.Kind.TE, 80, Generator.DEFAULT_SEED).instance(Problem.HMSTP, 1);
  private Subproblem layered = layer(instance);

  /** Builds the layered graph. */
  @Setup
  public void setUp() {
    instance = instance.withHops(hops);
    layered = layer(instance);
  }

  private static Subproblem layer(Instance instance) {
    CoreProblem problem = new CoreMapping(instance, Centre.AS_GIVEN).core();
    return new Layering(
            Subproblem.of(Layering.flat(problem, new WorkBudget(1_000_000, () -> false))))
        .full();
  }

  /** One dual ascent on the whole layered graph. */
  @Benchmark
  public double ascent() {
    return new DualAscent(layered, 1, null).run(new SplittableRandom(0)).value();
  }

  /** One tree by path insertion, polished and then annealed. */
  @Benchmark
  public double heuristic() {
    Solve solve = Solve.unbounded(layered.graph.problem, 0, snapshot -> {});
    GuidedTrees trees = new GuidedTrees(solve);
    trees.greedy(layered);
    trees.anneal(layered);
    return solve.incumbent().objective();
  }

  /** From the instance to the proven optimum. */
  @Benchmark
  public Result solve() {
    return ExactSolver.solve(instance, PATIENT);
  }
}
