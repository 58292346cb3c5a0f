package io.github.hopt.benchmarks;

import io.github.hopt.io.Generator;
import io.github.hopt.io.Network;
import io.github.hopt.linear.LpBackend;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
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

/** The fast path on ever larger graphs: both models, both problems, H = 2, 5 and 10. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class LpGrowthBenchmark {
  /** The nodes besides the root. */
  @Param({"40", "80", "160", "250"})
  public int size;

  private final LpMatrix matrix = new LpMatrix();

  /** Generates the graph. */
  @Setup
  public void generate() {
    Network network = Generator.generate(Generator.Kind.TE, size, Generator.DEFAULT_SEED);
    IntStream.of(2, 5, 10).forEach(hops -> matrix.add(network, hops));
  }

  /** Twelve LPs, from instance to certified bound. */
  @Benchmark
  public double fast() {
    return matrix.solve(LpBackend.DEFAULT, false);
  }
}
