package io.github.hopt.exact.internal.model;

/**
 * A problem on the nodes of another, the whole, that stands for some or all of its trees.
 *
 * @param problem the stand-in
 * @param exchange how its amounts were made smaller
 * @param offset what a tree loses in the whole, on top of its objective in the stand-in
 */
public record DerivedProblem(CoreProblem problem, UnitExchange exchange, double offset) {

  /** A problem with the same nodes and the same objectives as the whole. */
  public static DerivedProblem same(CoreProblem problem) {
    return new DerivedProblem(problem, UnitExchange.NOTHING, 0);
  }

  /** An objective of the stand-in, as the whole counts it. */
  public double inWhole(double objective) {
    return exchange.expand(objective) + offset;
  }

  /** An objective of the whole, as the stand-in counts it. */
  public double inPart(double objective) {
    return exchange.shrink(objective - offset);
  }
}
