package io.github.hopt.problem.internal.claim;

import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Result;
import io.github.hopt.problem.Tree;
import java.util.stream.IntStream;

/** Joins a tree and a bound that were found apart. A bound that the tree beats is never hidden. */
public final class Claims {
  /** A proof is exact up to a relative 1e-10, and the two may come from two solves. */
  public static final double ROUNDING = 2e-10;

  private Claims() {}

  /** The result of the two; an error if the tree beats the bound by more than rounding. */
  public static Result join(Tree tree, double bound) {
    Instance instance = tree.instance();
    double excess = instance.problem().maximizes() ? tree.value() - bound : bound - tree.value();
    if (excess <= 0) {
      return Result.bounded(tree, bound + 0.0);
    }
    double size =
        instance.problem().maximizes()
            ? IntStream.range(0, instance.graph().nodeCount()).mapToDouble(instance::revenue).sum()
            : tree.value();
    return excess <= ROUNDING * size ? Result.proven(tree) : contradiction(tree.value(), bound);
  }

  /** The error for a tree of this value beside a bound that excludes it. */
  public static Result contradiction(double value, double bound) {
    String claim = Double.isFinite(bound) ? "the bound " + bound : "that no tree exists";
    return Result.error(
        ("The solver claimed %s, but a checked tree has the value %s. That is a fault in hopt."
                + " Please report it with the input, the settings and the seed.")
            .formatted(claim, value));
  }
}
