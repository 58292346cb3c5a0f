package io.github.hopt.exact.internal.evidence;

import io.github.hopt.checker.ProofChecker;
import io.github.hopt.exact.ExactSolver;
import io.github.hopt.problem.Attribute;
import io.github.hopt.problem.Control;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.GraphBuilder;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.InstanceBuilder;
import io.github.hopt.problem.Limit;
import io.github.hopt.problem.Result;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Writes and checks the proofs of tests. */
final class Proofs {
  static final Control PATIENT = Control.within(Duration.ofMinutes(1));

  private Proofs() {}

  static String of(Instance instance) {
    return of(instance, ExactSolver.solve(instance, PATIENT), PATIENT);
  }

  static String of(Instance instance, Result result, Control control) {
    StringWriter text = new StringWriter();
    try {
      ProofWriter.write(instance, result, control, 1L << 30, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  static String check(String proof, Path folder) {
    try {
      return ProofChecker.check(Files.writeString(folder.resolve("proof"), proof), word -> {});
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static double lower(String verdict) {
    return Double.parseDouble(verdict.split(" ", -1)[1].replace("inf", "Inf"));
  }

  static double upper(String verdict) {
    return Double.parseDouble(verdict.split(" ", -1)[5].replace("inf", "Inf"));
  }

  /** With parallel, one-way, existing and blocked links, prizes, and any of the covered limits. */
  static Instance mixed(long seed, int nodeCount) {
    SplittableRandom random = new SplittableRandom(seed);
    GraphBuilder graph = Graph.builder();
    IntStream.range(0, nodeCount)
        .forEach(node -> graph.node("n" + random.nextInt(100) + "\n#" + node));
    boolean directed = random.nextInt(4) == 0;
    for (int count = random.nextInt(2 * nodeCount, 4 * nodeCount); count > 0; count--) {
      int link =
          graph.link(
              random.nextInt(nodeCount),
              random.nextInt(nodeCount),
              random.nextInt(40) / 2.0,
              directed && random.nextBoolean(),
              List.of());
      graph.set(Attribute.LENGTH, link, random.nextInt(5) == 0 ? 0 : random.nextInt(1, 60) / 10.0);
      if (random.nextInt(8) == 0) {
        graph.set(
            Attribute.STATUS,
            link,
            Attribute.STATUS.words().indexOf(random.nextBoolean() ? "existing" : "blocked"));
      }
    }
    InstanceBuilder builder = Instance.builder(graph.build()).root(random.nextInt(nodeCount));
    boolean budgeted = random.nextInt(3) == 0;
    boolean prizes = budgeted || random.nextBoolean();
    for (int node = 0; node < nodeCount; node++) {
      if (random.nextInt(budgeted ? 12 : 2) == 0) {
        builder.terminal(node);
      }
      builder.prize(node, prizes && random.nextInt(3) > 0 ? random.nextInt(30) : 0);
    }
    if (budgeted) {
      builder.budget(random.nextInt(5 * nodeCount));
    }
    if (random.nextBoolean()) {
      builder.limit(Limit.HOPS, random.nextInt(2, 3 + nodeCount / 4));
    }
    if (random.nextInt(3) > 0) {
      builder.limit(Limit.MAX_LENGTH, random.nextInt(8, 25) / 2.0);
    }
    return builder.build();
  }
}
