package io.github.hopt.exact.internal.cuts;

/** The constants of the cut LP's rounds. They change its speed, never the truth of a bound. */
final class CutTuning {
  /** While a round adds many rows, more gradient steps than the fewest would be wasted on it. */
  static final int FEWEST_STEPS = 100;

  static final int MOST_STEPS = 400;

  /** Below this share of new rows, the LP has nearly stopped changing, and the steps grow. */
  static final double FEW_ADDITIONS = 0.02;

  /** Only a search that cycles needs so many rounds. */
  static final int MOST_ROUNDS = 2000;

  /** Rounds have not stalled while this share of the gap lies between the LP and its bound. */
  static final double AGREEMENT = 0.4;

  /** Extra capacity on every arc of the LP steers the separation to cuts with few arcs. */
  static final double CREEP = 0.01;

  /** With fewer new cuts than these, that capacity has hidden some, so it is taken off. */
  static final int FEW_CUTS = 10;

  /** The least violation of a new row. Gradient steps leave more noise than the simplex method. */
  static final double PRECISE_VIOLATION = 1e-3;

  static final double ROUGH_VIOLATION = 0.03;

  /** A node inside this many new cuts gets none of its own: it would be nearly the same cut. */
  static final int ENOUGH_COVER = 2;

  /** Not all supply in sight can be routed, so a flow looks for this multiple of the demand. */
  static final double AMPLE = 3;

  /** An arc whose excess is within this share of a typical cost may soon be needed, so it stays. */
  static final double NEARLY_FREE = 0.1;

  /** A node takes one arc, so more new ones than these a round would mostly stay unused. */
  static final int NEW_ARCS_PER_NODE = 3;

  /** Idle rows slow every step, and so go soon. Arcs cost less, and wait longer. */
  static final int IDLE_ROUNDS_OF_A_ROW = 2;

  static final int IDLE_ROUNDS_OF_AN_ARC = 5;

  private CutTuning() {}
}
