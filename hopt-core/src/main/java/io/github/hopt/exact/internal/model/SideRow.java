package io.github.hopt.exact.internal.model;

/**
 * An inequality that every tree keeps, on the arcs that touch a few nodes: the sum of coefficient
 * times flow is at least the right-hand side. Equal rows are equal objects.
 */
public interface SideRow {
  int[] nodes();

  double rightHandSide();

  /** The coefficient of a stored arc, of which one end or both are among the nodes. */
  double coefficient(CoreProblem problem, int arc, boolean fromInside, boolean toInside);
}
