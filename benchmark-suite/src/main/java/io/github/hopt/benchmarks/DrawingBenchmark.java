package io.github.hopt.benchmarks;

import io.github.hopt.experiment.InstanceKey;
import io.github.hopt.experiment.Method;
import io.github.hopt.experiment.Row;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.GraphBuilder;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Point;
import io.github.hopt.problem.Problem;
import io.github.hopt.problem.Status;
import io.github.hopt.problem.Tree;
import io.github.hopt.report.internal.map.TreeGeoJson;
import io.github.hopt.report.internal.map.TreesPage;
import io.github.hopt.report.internal.picture.TreeSvg;
import io.github.hopt.report.internal.text.SolvedNetwork;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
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

/** Draws a spanning tree of a street grid in degrees, once in each fresh JVM, as a solve does. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Fork(3)
public class DrawingBenchmark {
  private static final int HOPS = 1000;

  /** The number of crossings. */
  @Param({"10000", "100000"})
  public int nodeCount;

  private Optional<Tree> drawn = Optional.empty();

  /** Each crossing hangs on its western or its southern neighbour, by chance. */
  @Setup
  public void makeUpTree() {
    SplittableRandom random = new SplittableRandom(1);
    int side = (int) Math.sqrt(nodeCount);
    GraphBuilder builder = Graph.builder().numberedNodes(nodeCount);
    int[] parents = new int[nodeCount];
    for (int node = 0; node < nodeCount; node++) {
      int column = node % side;
      int row = node / side;
      builder.place(
          node,
          new Point(
              8 + (column + random.nextDouble(0.7)) / 1000,
              47 + (row + random.nextDouble(0.7)) / 1000));
      if (column > 0) {
        builder.edge(node - 1, node, random.nextInt(50, 150));
      }
      if (row > 0) {
        builder.edge(node - side, node, random.nextInt(50, 150));
      }
      parents[node] = row == 0 || (column > 0 && random.nextBoolean()) ? node - 1 : node - side;
    }
    drawn = Optional.of(Tree.checked(Instance.spanning(builder.build(), 0, HOPS), parents));
  }

  /** The SVG, the GeoJSON and the page. Returns the length of their text. */
  @Benchmark
  public int drawAll() throws IOException {
    Tree tree = drawn.orElseThrow();
    OptionalDouble cost = OptionalDouble.of(tree.cost());
    InstanceKey key = new InstanceKey("grid", Problem.HMSTP, HOPS);
    Row row =
        new Row(
            key,
            "file",
            Method.EXACT,
            Status.OPTIMAL,
            cost,
            cost,
            cost,
            1,
            OptionalDouble.empty(),
            "",
            "");
    StringWriter text = new StringWriter();
    TreeSvg.write(tree, "", text);
    TreeGeoJson.write(tree, text);
    TreesPage.write(
        List.of(
            new SolvedNetwork(
                List.of(
                    new SolvedNetwork.Answer(
                        row, tree.instance(), drawn, List.of(), Optional.empty(), List.of())),
                "",
                "")),
        text);
    return text.getBuffer().length();
  }
}
