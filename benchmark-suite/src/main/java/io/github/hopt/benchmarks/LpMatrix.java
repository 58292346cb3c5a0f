package io.github.hopt.benchmarks;

import io.github.hopt.formulation.Formulation;
import io.github.hopt.formulation.Formulations;
import io.github.hopt.formulation.ModelSolver;
import io.github.hopt.io.Network;
import io.github.hopt.linear.LpBackend;
import io.github.hopt.problem.Control;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Result;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Solves the paper's two models on some instances, one after the other. */
final class LpMatrix {
  private static final Control CONTROL = Control.within(Duration.ofMinutes(10));

  private final List<Formulation> models =
      Stream.of("assignment", "pop").map(Formulations.load()::named).toList();
  private final List<Instance> instances = new ArrayList<>();

  LpMatrix() {
    ModelSolver.loadNativeLibraries();
  }

  void add(Network network, int hops) {
    network.defaultProblems().forEach(problem -> instances.add(network.instance(problem, hops)));
  }

  /** The sum of all bounds. An LP that is not certified fails the benchmark. */
  double solve(LpBackend backend, boolean literal) {
    double sum = 0;
    for (Instance instance : instances) {
      for (Formulation model : models) {
        Result result = ModelSolver.relax(model, instance, backend, literal, CONTROL);
        sum += result.value().orElseThrow(() -> new IllegalStateException(result.toString()));
      }
    }
    return sum;
  }
}
