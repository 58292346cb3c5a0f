package io.github.hopt.exact.internal.heuristic;

/**
 * The constants of the heuristics. They change how good the trees are, never whether they are
 * valid.
 */
final class TreeTuning {
  /** A step of annealing is long enough to try a few moves at each node. */
  static final long STEP_WORK_PER_NODE = 800;

  /** Rounds start short, so that a good tree comes early, and triple up to this many steps. */
  static final int FIRST_STEPS = 3;

  static final int MOST_STEPS = 729;

  /** On a small network those would be too brief, so its rounds grow up to this much work. */
  static final long LONGEST_ROUND = 300_000_000;

  /**
   * A round that would end within this many times its length of the time limit goes by the clock.
   */
  static final double LAST_ROUND = 1.8;

  /** The first and last temperature in typical links. A ruin changes more than a level does. */
  static final double RUIN_HEAT = 1;

  static final double RUIN_COLD = 0.05;
  static final double LEVEL_HEAT = 0.25;
  static final double LEVEL_COLD = 0.015;
  static final double BRANCH_HEAT = 0.3;
  static final double BRANCH_COLD = 0.02;

  /** Exchanges cannot open a branch, change a root or take a node in, so ruins keep this share. */
  static final double RUINS_BESIDE_BRANCHES = 0.2;

  /**
   * Up to so many levels, each holds enough nodes to form clusters. Deeper trees need ruins too.
   */
  static final int SHALLOW = 12;

  /** The upper levels of good trees grow faster than the lower ones, by about this power. */
  static final double BULGE = 0.7;

  /**
   * No single move pays for the long link to a cluster of prizes. So a round starts with prizes
   * inflated by this much, and the clusters that do not pay drop out over its first part.
   */
  static final double INFLATION = 0.5;

  static final double INFLATED_PART = 0.6;

  /** Under a budget, a hot tree may cost this much more, so that the knapsack has a choice. */
  static final double OVERSPENDING = 0.15;

  /** The price of a prize changes by this factor in a step, which the tree can follow. */
  static final double RATE_STEP = 1.04;

  /** The knapsack is exact up to so many steps of cost, and stays within 32 MB. */
  static final int KNAPSACK_STEPS = 2000;

  static final int KNAPSACK_CELLS = 4_000_000;

  /**
   * Each step in which a required node stays outside raises its penalty, so that others give way.
   */
  static final double PENALTY_GROWTH = 1.2;

  /** A proof search gives trees this share of its work; more did not shorten the proofs. */
  static final double SHARE_OF_PROOF = 0.15;

  /** A tree that was just built is polished briefly and nearly cold. */
  static final int POLISH_SWEEPS = 20;

  static final double POLISH_HEAT = 0.03;

  /** The best tree is annealed warmer, and longer each time. */
  static final int FIRST_SWEEPS = 100;

  static final int MOST_SWEEPS = 20_000;
  static final double ANNEAL_HEAT = 0.2;

  /** The work of one move of levels, by which sweeps of either kind are measured. */
  static final int SWEEP_WORK = 30;

  /** So brief a search gains more from many small ruins than from a few large ones. */
  static final int QUICK_CUTS = 8;

  /** From this height on, single levels can hardly move. */
  static final int DEEP = 12;

  /** A proof search lists so many arcs into each node, which on small networks is all. */
  static final int PROOF_NEAR_ARCS = 100;

  private TreeTuning() {}
}
