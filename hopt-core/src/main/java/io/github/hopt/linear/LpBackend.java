package io.github.hopt.linear;

/** The LP solvers that come with OR-Tools. */
public enum LpBackend {
  /** Google's simplex solver. */
  GLOP,
  /**
   * COIN-OR's simplex solver. It cannot be cancelled, and takes over Ctrl-C for the whole process.
   */
  CLP,
  /** HiGHS. OR-Tools neither restarts it from a basis nor passes on its duals, so it is slow. */
  HIGHS;

  /** About as fast as CLP on the paper's matrix, and it stops when it is told to. */
  public static final LpBackend DEFAULT = GLOP;
}
