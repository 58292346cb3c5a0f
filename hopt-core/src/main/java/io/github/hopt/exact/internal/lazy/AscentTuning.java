package io.github.hopt.exact.internal.lazy;

/**
 * The constants of the lazy ascent, beside its {@link Pass passes}. No bound's truth rests on them.
 */
final class AscentTuning {
  /** A row starts with so many arcs, which is all that most vertices ever need. */
  static final int FIRST_ARCS = 10;

  /** Rows are kept this many times as wide as their load, so that few arcs are overcharged. */
  static final double HEADROOM = 1.5;

  /** A row grows by this much more than it must, since each widening asks the spatial index. */
  static final double WIDENING = 1.35;

  /** Nodes take their turns at random within runs of so many neighbours, which share their rows. */
  static final int RUN = 64;

  /** Up to this size of cuts, a round may gain little just because sizes are whole numbers. */
  static final int SMALL_CUT = 64;

  /** A flat bound below this share of the tree shows that the limit binds. */
  static final double LOOSE = 0.8;

  /** The flat ascent then stops at a round that gains less than this share of what is missing. */
  static final double HOPELESS = 0.003;

  /** Each refinement has so many times more layers, so that all before it cost little. */
  static final int MORE_LAYERS = 4;

  /** Of the nodes that pay for the same cuts, about so many take a turn. More only repeat them. */
  static final int SAMPLED_PAYERS = 12;

  /** More steps than these would only make the tables large. */
  static final int MOST_STEPS = 100_000;

  private AscentTuning() {}
}
