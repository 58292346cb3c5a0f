package io.github.hopt.benchmarks;

import io.github.hopt.exact.ExactSolver;
import io.github.hopt.problem.Control;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Result;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The tree's value and the bound over the time of one solve, from its first tree on. */
record GapCurve(List<GapCurve.Sample> samples) {
  /** What the solver had after so many seconds. */
  record Sample(double seconds, double tree, double bound) {
    double gapPercent() {
      return tree == bound ? 0 : 100 * Math.abs(tree - bound) / Math.max(tree, bound);
    }
  }

  static GapCurve measure(Instance instance, Duration limit, int threads) {
    List<Sample> samples = new ArrayList<>();
    long start = System.nanoTime();
    Consumer<Result> watcher =
        result -> result.value().ifPresent(tree -> samples.add(sample(start, tree, result)));
    watcher.accept(ExactSolver.solve(instance, Control.within(limit).watchedBy(watcher), threads));
    return new GapCurve(samples);
  }

  private static Sample sample(long start, double tree, Result result) {
    double lower = result.lower().orElse(0);
    return new Sample(
        (System.nanoTime() - start) / 1e9,
        tree,
        lower < tree ? lower : result.upper().orElse(tree));
  }

  Optional<Sample> at(double seconds) {
    return samples.stream().filter(sample -> sample.seconds() <= seconds).reduce((a, b) -> b);
  }

  Sample last() {
    return samples.get(samples.size() - 1);
  }
}
