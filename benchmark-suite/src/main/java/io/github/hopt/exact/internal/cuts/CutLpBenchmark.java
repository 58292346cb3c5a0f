package io.github.hopt.exact.internal.cuts;

import io.github.hopt.exact.internal.lp.BasisFactor;
import io.github.hopt.exact.internal.lp.SparseLp;
import io.github.hopt.formulation.ModelSolver;
import io.github.hopt.io.Generator;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.GraphBuilder;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleSupplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** The same cut LPs on hopt's own methods, on GLOP and on PDLP. Loading them is not timed. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2)
@Measurement(iterations = 3)
@Fork(1)
public class CutLpBenchmark {
  private static final double AGREEMENT = 1e-6;

  /** Which of hopt's methods the rounds were meant for. */
  @Param({"gradient", "simplex"})
  public String rounds = "";

  /** Who solves them. GLOP-warm is given the basis of the round before. */
  @Param({"hopt", "GLOP-warm", "GLOP-cold", "PDLP"})
  public String solver = "";

  private final List<SampledRound> sample = new ArrayList<>();
  private final List<DoubleSupplier> solves = new ArrayList<>();
  private final List<LibraryLp> loaded = new ArrayList<>();
  private final BasisFactor factor = new BasisFactor();

  /** Takes the LPs from complete graphs, and from sparse ones under a budget. */
  @Setup
  public void takeSample() {
    ModelSolver.loadNativeLibraries();
    boolean simplex = rounds.equals("simplex");
    for (Generator.Kind kind : List.of(Generator.Kind.TC, Generator.Kind.TE)) {
      var network = Generator.generate(kind, 80, Generator.DEFAULT_SEED);
      for (Problem problem : List.of(Problem.HMSTP, Problem.HSTP)) {
        for (int hops = 4; hops <= 6; hops++) {
          sample.addAll(SampledRound.of(network.instance(problem, hops), simplex));
        }
      }
    }
    for (int seed = 0; seed < 4; seed++) {
      sample.addAll(SampledRound.of(budgeted(new SplittableRandom(seed)), simplex));
    }
    if (sample.isEmpty()) {
      throw new IllegalStateException("The ascents left no LP to solve.");
    }
    System.out.println(sample.size() + " LPs");
  }

  /** Like the DIMACS instances C06 to C10. */
  private static Instance budgeted(SplittableRandom random) {
    int nodes = 500;
    GraphBuilder builder = Graph.builder().numberedNodes(nodes);
    for (int node = 1; node < nodes; node++) {
      builder.edge(node, random.nextInt(node), random.nextInt(1, 11));
      builder.edge(node, (node + random.nextInt(1, nodes)) % nodes, random.nextInt(1, 11));
    }
    double[] revenues =
        random.ints(nodes, -300, 100).mapToDouble(draw -> Math.max(0, draw)).toArray();
    return Instance.budgeted(builder.build(), 0, revenues, 275, 10);
  }

  /** Brings each LP to where its round begins. */
  @Setup(Level.Iteration)
  public void load() {
    for (SampledRound round : sample) {
      CutLp own = round.load();
      if (solver.equals("hopt")) {
        solves.add(
            () -> {
              round.solve(own, factor);
              return own.objective();
            });
      } else {
        round.solve(own, factor);
        solves.add(solver.equals("PDLP") ? onPdlp(own.lp) : onGlop(round, own.lp));
      }
    }
  }

  private DoubleSupplier onGlop(SampledRound round, SparseLp solved) {
    LibraryLp glop =
        solver.equals("GLOP-cold")
            ? LibraryLp.glop(solved)
            : LibraryLp.glop(solved, round.newColumns(), round.newRows());
    loaded.add(glop);
    double least = LibraryLp.bound(solved);
    double most = round.set().hasBasis ? LibraryLp.objective(solved) : Double.POSITIVE_INFINITY;
    return () -> {
      double optimum = glop.solve();
      double slack = AGREEMENT * (1 + Math.abs(optimum));
      if (optimum < least - slack || optimum > most + slack) {
        throw new IllegalStateException(
            "GLOP finds %s, and hopt %s to %s.".formatted(optimum, least, most));
      }
      return optimum;
    };
  }

  private DoubleSupplier onPdlp(SparseLp solved) {
    LibraryLp pdlp = LibraryLp.pdlp(solved);
    loaded.add(pdlp);
    return pdlp::approach;
  }

  /** Frees the native models. */
  @TearDown(Level.Iteration)
  public void unload() {
    loaded.forEach(LibraryLp::close);
    loaded.clear();
    solves.clear();
  }

  /** Every LP of the sample, once. */
  @Benchmark
  public double replay() {
    return solves.stream().mapToDouble(DoubleSupplier::getAsDouble).sum();
  }
}
