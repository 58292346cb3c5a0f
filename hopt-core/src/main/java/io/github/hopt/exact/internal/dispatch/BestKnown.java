package io.github.hopt.exact.internal.dispatch;

import io.github.hopt.problem.Control;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Limit;
import io.github.hopt.problem.Result;
import io.github.hopt.problem.Status;
import io.github.hopt.problem.Tree;
import io.github.hopt.problem.internal.claim.Claims;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The best checked tree and the best bound of an instance, and when to stop looking. Values are
 * signed, so that less is better in every problem. It serves the caller's thread.
 */
final class BestKnown {
  private static final Duration FOREVER = Duration.ofDays(36_500);

  final Instance instance;

  /** The limit that has kept the search from a first tree, if any. */
  String obstacle = "";

  /** The value of a tree that costs nothing and collects all. */
  final double leastValue;

  private final Control control;
  private final Supplier<Optional<Result>> outside;
  private final long deadline;
  private final double sign;
  private @Nullable Tree tree;
  private double bound;
  private @Nullable Result adopted;
  private @Nullable Result error;
  private boolean stopped;

  BestKnown(Instance instance, Control control, Supplier<Optional<Result>> outside) {
    this.instance = instance;
    this.control = control;
    this.outside = outside;
    deadline =
        System.nanoTime()
            + (control.timeLimit().compareTo(FOREVER) < 0 ? control.timeLimit() : FOREVER)
                .toNanos();
    sign = instance.problem().maximizes() ? -1 : 1;
    bound =
        IntStream.range(0, sign > 0 ? 0 : instance.graph().nodeCount())
            .mapToObj(node -> BigDecimal.valueOf(instance.revenue(node)))
            .reduce(BigDecimal.ZERO, BigDecimal::subtract)
            .doubleValue();
    leastValue = bound;
  }

  Optional<Tree> tree() {
    return Optional.ofNullable(tree);
  }

  /** The best tree's value; infinite without one. */
  double value() {
    return tree == null ? Double.POSITIVE_INFINITY : sign * tree.value();
  }

  double bound() {
    return bound;
  }

  long nanosLeft() {
    return deadline - System.nanoTime();
  }

  /** Keeps what is better, and tells the watcher. */
  void take(Optional<Tree> found, double proven) {
    Optional<Tree> better = found.filter(other -> sign * other.value() < value());
    if (better.isPresent() || proven > bound) {
      tree = better.orElse(tree);
      bound = Math.max(bound, proven);
      Result result = result();
      error = result.status() == Status.ERROR ? result : error;
      if (result.tree().isPresent()) {
        control.progress().accept(result);
      }
    }
  }

  /** The same for a result. */
  void take(Result result) {
    error = result.status() == Status.ERROR ? result : error;
    take(result.tree(), boundOf(result));
  }

  double boundOf(Result result) {
    return sign
        * (sign > 0 ? result.lower() : result.upper()).orElse(-sign * Double.POSITIVE_INFINITY);
  }

  /** Records that a search has found a tree below its own bound. */
  void refute(double value, double claimed) {
    error = Claims.contradiction(sign * value, sign * claimed);
  }

  /** Also takes up the news from outside. */
  @SuppressWarnings("ReferenceEquality") // News is a new object.
  boolean isOver() {
    Result news = outside.get().orElse(null);
    if (news != null && news != adopted) {
      adopted = news;
      take(news);
    }
    stopped =
        stopped
            || nanosLeft() <= 0
            || control.cancelled().getAsBoolean()
            || Thread.currentThread().isInterrupted();
    return stopped || error != null || bound >= value();
  }

  Result result() {
    if (error != null) {
      return error;
    }
    if (tree != null) {
      return Claims.join(tree, sign * bound);
    }
    if (bound == Double.POSITIVE_INFINITY) {
      return Result.infeasible(whyNoTree());
    }
    Result open =
        sign > 0
            ? Result.stopped(bound, Double.POSITIVE_INFINITY)
            : Result.stopped(Double.NEGATIVE_INFINITY, -bound);
    return obstacle.isEmpty()
        ? open
        : open.explained(
            "No tree was found in time, though one may exist. Most in the way: the %s. Loosen that, or allow more time."
                .formatted(obstacle));
  }

  private String whyNoTree() {
    List<String> limits = new ArrayList<>(instance.limits().stream().map(Limit::label).toList());
    if (List.of(Limit.HOPS, Limit.BUDGET).containsAll(instance.limits())
        && sign < 0
        && !instance.hasRequiredLinks()) {
      return "Every tree that is allowed costs more than the budget of %s. Raise it, or require fewer terminals."
          .formatted(BigDecimal.valueOf(instance.budget()).stripTrailingZeros().toPlainString());
    }
    if (instance.hasRequiredLinks()) {
      limits.add("required links");
    }
    return "A complete search has found that every tree breaks the %s. Loosen %s."
        .formatted(String.join(" or the ", limits), limits.size() == 1 ? "that" : "one of them");
  }
}
