package io.github.hopt.benchmarks;

import io.github.hopt.io.Catalogue;
import io.github.hopt.io.Network;
import io.github.hopt.linear.LpBackend;
import java.nio.file.Path;
import java.util.List;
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

/** The 252 LPs of seven of the paper's graphs on one thread, once in each fresh JVM. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
public class LpMatrixBenchmark {
  private static final List<String> GRAPHS =
      List.of("TE20", "TC40", "TE40", "TC60", "TE60", "TC80", "TE80");

  /** The folder of the original graphs. Without them, their generated namesakes are solved. */
  @Param("instances/originals")
  public String originals = "";

  /** The backend of both paths. */
  @Param("GLOP")
  public LpBackend backend = LpBackend.DEFAULT;

  private final LpMatrix matrix = new LpMatrix();

  /** Reads the graphs. */
  @Setup
  public void readGraphs() {
    for (Network network : new Catalogue(Path.of(originals), Path.of("")).resolve(GRAPHS)) {
      IntStream.rangeClosed(2, 10).forEach(hops -> matrix.add(network, hops));
    }
  }

  /** Rows and columns on demand. */
  @Benchmark
  @Fork(5)
  public double fast() {
    return matrix.solve(backend, false);
  }

  /** Each whole model at once. */
  @Benchmark
  @Fork(1)
  public double literal() {
    return matrix.solve(backend, true);
  }
}
