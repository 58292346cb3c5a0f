package io.github.hopt.benchmarks;

import io.github.hopt.exact.ExactSolver;
import io.github.hopt.problem.Control;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.GraphBuilder;
import io.github.hopt.problem.Instance;
import java.time.Duration;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;

/** A random network of 5,000 nodes, 12,500 edges and 200 terminals, with H = 15 and a minute. */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(value = 1, jvmArgsAppend = "-Xmx1g")
public class SparseNetworkBenchmark {
  private static final int NODES = 5000;

  /** Prints the interval too, since that is what differs when the limit is reached. */
  @Benchmark
  public void solve() {
    System.out.println(ExactSolver.solve(instance(), Control.within(Duration.ofMinutes(1))));
  }

  private static Instance instance() {
    SplittableRandom random = new SplittableRandom(1);
    GraphBuilder builder = Graph.builder().numberedNodes(NODES);
    // The first edges span the nodes.
    for (int edge = 1; edge <= 12_500; edge++) {
      int first = edge < NODES ? edge : random.nextInt(NODES);
      builder.edge(first, random.nextInt(Math.min(edge, NODES)), random.nextInt(1, 101));
    }
    return Instance.steiner(
        builder.build(), 0, random.ints(1, NODES).distinct().limit(200).boxed().toList(), 15);
  }
}
