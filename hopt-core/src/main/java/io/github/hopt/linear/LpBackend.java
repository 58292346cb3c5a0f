package io.github.hopt.linear;

/** The LP solvers that come with OR-Tools. */
public enum LpBackend {
  /** Google's simplex solver. */
  GLOP,
  /** COIN-OR's simplex solver. */
  CLP,
  /** HiGHS. OR-Tools neither restarts it from a basis nor passes on its duals, so it is slow. */
  HIGHS;

  /** The fastest one on the paper's matrix. */
  public static final LpBackend DEFAULT = CLP;
}
