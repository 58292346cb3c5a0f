package io.github.hopt.exact.internal.dispatch;

import io.github.hopt.exact.internal.state.Thresholds;

/** The constants by which work is shared among the searches, beside the {@link Thresholds}. */
final class DispatchTuning {
  /** Up to so many nodes, LPs have few rows, and the proof search takes so many times more arcs. */
  static final int SPARSE_NODES = 1000;

  static final int SPARSE_SIZE_FACTOR = 4;

  /** Layers on demand seldom grow beyond so many a node. */
  static final int MOST_LAYERS = 60;

  /**
   * A method has stalled once so many steps in a row have each closed less than this of the gap.
   */
  static final int PATIENCE = 3;

  static final double WORTHWHILE = 0.01;

  /**
   * The ascents count in units of the first tree, so they start anew when it falls to this share.
   */
  static final double COLLAPSE = 0.1;

  /**
   * The ascents' share of the heap leaves room for the trees, and their most keeps a run within 4
   * GB.
   */
  static final double SHARE_OF_HEAP = 0.5;

  static final long MOST_BYTES = 1_600_000_000;

  /** Each attempt at a proof gets so many times more work, so that the failed ones cost little. */
  static final int PROOF_GROWTH = 4;

  /** Recombination mixes so many trees of so many rounds: more make its proof too slow. */
  static final int RECOMBINED_TREES = 6;

  static final int RECOMBINED_ROUNDS = 4;

  /** Links times height. The proof search gets nowhere on the union of larger trees. */
  static final long LARGEST_RECOMBINED = 60_000;

  /** A centre's first search gets this much work, or so many times its survey's if that is more. */
  static final long FIRST_ATTEMPT = 2_000_000_000;

  static final int ATTEMPT_WORK_FACTOR = 50;

  /** The most promising centre so far gets so many times its survey's work for a tree. */
  static final int PROBE_WORK_FACTOR = 4;

  /** About the time to survey one arc in one layer. */
  static final int SURVEY_NANOS = 100;

  /** Among many centres, a round of trees and bounds lasts from 2 s to the default time limit. */
  static final long SHORTEST_ROUND = 2_000_000_000L;

  static final long LONGEST_FIRST_ROUND = 60_000_000_000L;

  /** A round's shares for choosing a centre and for the bound. The rest improves the tree. */
  static final double SHARE_OF_CHOICE = 0.25;

  static final double SHARE_OF_BOUND = 0.6;

  /** More central links than these would not fit the memory, and are never all tried. */
  static final long MOST_CENTRES = 2_000_000;

  /** Under a degree or a capacity a proof seldom ends soon, so a lone thread keeps annealing. */
  static final double TREES_BESIDE_PROOF = 0.5;

  private DispatchTuning() {}
}
