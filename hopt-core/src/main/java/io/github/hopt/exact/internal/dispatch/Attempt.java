package io.github.hopt.exact.internal.dispatch;

import io.github.hopt.exact.internal.state.Incumbent;
import io.github.hopt.exact.internal.state.Snapshot;
import io.github.hopt.exact.internal.state.Solve;
import io.github.hopt.exact.internal.transform.Centre;
import io.github.hopt.exact.internal.transform.CoreMapping;
import io.github.hopt.problem.Tree;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

/**
 * One search of an instance whose centre is settled. It passes its trees on, and takes up better
 * ones.
 */
final class Attempt {
  final Solve solve;

  private final BestKnown best;
  private final CoreMapping mapping;
  private final Incumbent incumbent;
  private final boolean isWhole;
  private final boolean givesTrees;
  private final DoubleConsumer bounds;
  private final long deadline;
  private volatile double ceiling = Double.POSITIVE_INFINITY;
  private double seenValue = Double.POSITIVE_INFINITY;
  private double seenBound = Double.NEGATIVE_INFINITY;
  private double lifted = Double.POSITIVE_INFINITY;

  /**
   * Transforms the instance.
   *
   * @param bounds is told the bounds for this centre, unless it is the instance's own
   */
  Attempt(Terms terms, Centre centre, long workLimit, long nanos, DoubleConsumer bounds) {
    best = terms.best();
    this.bounds = bounds;
    isWhole = centre.equals(Centre.AS_GIVEN);
    givesTrees = isWhole || !centre.nodes().isEmpty();
    deadline = System.nanoTime() + Math.min(nanos, best.nanosLeft());
    mapping = new CoreMapping(best.instance, centre);
    incumbent = new Incumbent(mapping.core(), this::poll, () -> Math.max(0, ceiling), this::report);
    solve =
        new Solve(
            incumbent,
            terms.work().part(workLimit, incumbent::isOver),
            terms.random().split(),
            () -> deadline - System.nanoTime(),
            terms.allowance(),
            terms.thresholds());
    poll();
  }

  /** Runs a search, and passes on what its threads have found last. */
  Attempt run(Consumer<Solve> search) {
    search.accept(solve);
    incumbent.isOver();
    report(incumbent.snapshot());
    best.obstacle = incumbent.obstacle().isEmpty() ? best.obstacle : incumbent.obstacle();
    return this;
  }

  /** Whether no tree with this centre beats the best one. */
  boolean isClosed() {
    return incumbent.isProven();
  }

  /** The signed value of its own best tree. */
  double value() {
    return mapping.value(incumbent.snapshot(), incumbent.objective());
  }

  double bound() {
    return mapping.value(incumbent.snapshot(), incumbent.bound());
  }

  private boolean poll() {
    boolean over = best.isOver() || deadline - System.nanoTime() <= 0;
    if (best.value() < seenValue) {
      seenValue = best.value();
      ceiling = isWhole ? ceiling : mapping.objective(seenValue);
      incumbent.offer(mapping.lowered(best.tree().orElseThrow().design()));
    }
    if (isWhole && best.bound() > seenBound) {
      seenBound = best.bound();
      // The core may count in finer digits than the instance's value has.
      incumbent.raiseBound(
          mapping.objective(
              seenBound - 2 * Math.ulp(Math.min(Double.MAX_VALUE, Math.abs(seenBound)))));
    }
    return over;
  }

  private void report(Snapshot snapshot) {
    double value = mapping.value(snapshot, snapshot.objective());
    double bound = mapping.value(snapshot, snapshot.bound());
    if (snapshot.bound() > snapshot.objective()) {
      best.refute(value, bound);
      return;
    }
    Optional<Tree> tree = Optional.empty();
    if (givesTrees && snapshot.objective() < lifted && (isWhole || value < best.value())) {
      lifted = snapshot.objective();
      tree = Optional.of(mapping.lifted(snapshot.parents()));
    }
    double sign = best.instance.problem().maximizes() ? -1 : 1;
    seenValue = Math.min(seenValue, tree.map(found -> sign * found.value()).orElse(seenValue));
    if (isWhole) {
      // The core's sums and the checker's may differ in their last digits.
      seenBound = Math.max(seenBound, snapshot.isProven() ? Math.max(bound, seenValue) : bound);
      best.take(tree, seenBound);
    } else {
      best.take(tree, Double.NEGATIVE_INFINITY);
      ceiling = mapping.objective(best.value());
      bounds.accept(
          incumbent.isProven() ? Math.max(bound, givesTrees ? best.value() : bound) : bound);
    }
  }
}
