package io.github.hopt.exact.internal.proof;

import java.util.List;

/** The constants of the search for a proof. They change its speed, never its result. */
final class ProofTuning {
  /** Another ascent pays while the last one left at most this share of the arcs. */
  static final double WORTHWHILE_SHRINKAGE = 0.85;

  /** About the work that layers would take for each unit of size. The flat search gets as much. */
  static final double FLAT_WORK_PER_UNIT = 15_000;

  /**
   * The flat LP goes first wherever layers make the graph so many times larger: it then costs
   * little.
   */
  static final double FLAT_LP_SHARE = 16;

  /** More layers pay while they close this share of the gap. */
  static final double WORTHWHILE_LAYERS = 0.03;

  /** The bounds of single rounds are noisy, so branching starts only after so many idle ones. */
  static final int IDLE_REFINEMENTS = 3;

  /** Up to this many binding rows, the simplex method is faster than gradient steps. */
  static final int SIMPLEX_CUTS = 600;

  /** A dive ends once its bound has used up this part of the gap. */
  static final double DIVE = 0.3;

  /** A dive takes the arcs of a split that carry more than this, since taking decides more. */
  static final double LIKELY_TAKEN = 0.3;

  /** A larger search tree is worth more than a fresh start on a smaller graph. */
  static final int MOST_NODES_TO_RESTART = 250;

  /** The LP is scaled anew once the objective has fallen to this share. */
  static final double COLLAPSE = 0.01;

  /** Gradient steps leave up to this much noise on values that are really whole. */
  static final double CLEARLY_FRACTIONAL = 0.05;

  /** Strong branching probes so many splits for so many pivots, until each was seen so often. */
  static final int MOST_PROBES = 8;

  static final int PROBE_STEPS = 40;
  static final int RELIABLE_COUNT = 2;

  /**
   * Where the method for few terminals succeeds at all, it mostly does so within this. Under a
   * limit it gets twice as much, for its second search.
   */
  static final long FEW_TERMINALS_WORK = 1_500_000_000;

  /** Its labels then take about 200 MB. */
  static final int MOST_LABELS = 2_000_000;

  /** With the root. For more, its labels outnumber the vertices of a layered graph. */
  static final int MOST_LIMITED_TERMINALS = 9;

  /** The shares of a limit that a label may have to spare. The first two nearly always suffice. */
  static final List<Double> SPARE_SHARES = List.of(0.0625, 0.25, Double.POSITIVE_INFINITY);

  private ProofTuning() {}
}
