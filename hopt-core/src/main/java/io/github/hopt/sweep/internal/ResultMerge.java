package io.github.hopt.sweep.internal;

import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Limit;
import io.github.hopt.problem.Result;
import io.github.hopt.problem.Status;
import io.github.hopt.problem.Tree;
import io.github.hopt.problem.internal.claim.Claims;
import java.util.Optional;

/**
 * Joins two results of a sweep. A tree stays valid under a looser limit, and a bound under a
 * tighter one.
 */
public final class ResultMerge {
  public static final Result NOTHING_KNOWN =
      Result.stopped(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  private ResultMerge() {}

  /** The better tree and the better bound of the two; {@code own} itself if it has both. */
  public static Result of(Instance instance, Result own, Result other) {
    return of(instance, own, other.tree(), other);
  }

  /** The same, with a tree from any step and a result whose bound holds for the instance. */
  static Result of(Instance instance, Result own, Optional<Tree> offer, Result bounding) {
    if (own.status() == Status.ERROR) {
      return own;
    }
    if (own.status() == Status.INFEASIBLE) {
      return offer
          .flatMap(tree -> under(instance, tree))
          .map(tree -> Claims.contradiction(tree.value(), Double.POSITIVE_INFINITY))
          .orElse(own);
    }
    // With this sign, less is better in every problem.
    int sign = instance.problem().maximizes() ? -1 : 1;
    Optional<Tree> better =
        offer.filter(tree -> beats(tree, own)).flatMap(tree -> under(instance, tree));
    double ownBound = signedBound(own, sign);
    double bound = Math.max(ownBound, signedBound(bounding, sign));
    if (better.isEmpty() && bound == ownBound) {
      return own;
    }
    Optional<Tree> best = better.or(own::tree);
    if (best.isPresent()) {
      Result joined = Claims.join(best.get(), sign * bound);
      return better.isEmpty() && joined.status() == Status.OPTIMAL && own.status() == Status.OPTIMAL
          ? own
          : joined;
    }
    Result open =
        sign > 0
            ? Result.stopped(bound, Double.POSITIVE_INFINITY)
            : Result.stopped(Double.NEGATIVE_INFINITY, -bound);
    return open.explained(own.message());
  }

  static boolean beats(Tree tree, Result result) {
    int sign = tree.instance().problem().maximizes() ? -1 : 1;
    return result.value().isEmpty() || sign * tree.value() < sign * result.value().getAsDouble();
  }

  private static double signedBound(Result result, int sign) {
    return sign > 0
        ? result.lower().orElse(Double.NEGATIVE_INFINITY)
        : -result.upper().orElse(Double.POSITIVE_INFINITY);
  }

  /** The tree as a solution of this instance. One from a looser limit may happen to be that. */
  private static Optional<Tree> under(Instance instance, Tree tree) {
    return Limit.ALL.stream()
            .allMatch(limit -> tree.instance().limit(limit) == instance.limit(limit))
        ? Optional.of(tree)
        : tree.under(instance);
  }
}
