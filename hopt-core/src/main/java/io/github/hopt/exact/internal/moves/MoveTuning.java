package io.github.hopt.exact.internal.moves;

/** The constants of the moves. They change how good the trees are, never whether they are valid. */
final class MoveTuning {
  /** Ruin: larger holes are hardly ever filled better than they were. */
  static final int MOST_CUTS = 30;

  /** Ruin: the hole grows along so many of each node's arcs, which keeps it compact. */
  static final int HOLE_NEIGHBOURS = 8;

  /**
   * Recreate: a subtree with more nodes is never dropped, since weighing it would take too long.
   */
  static final int LARGEST_DROPPED = 200;

  /**
   * Recreate: the most that a detour of one typical link costs, in typical links. It straightens
   * trunks.
   */
  static final double DETOUR_PRICE = 1;

  /**
   * Recreate: the most that lifting a node of the tree costs on top, so that ties leave it alone.
   */
  static final double LIFT_PRICE = 0.3;

  /** Recreate: arcs seem dearer by up to this fraction, so that a hole is filled in many ways. */
  static final double NOISE = 0.1;

  /** Rejoining: the nodes of a subtree that it may hang by. More are seldom nearer to the hole. */
  static final int STARTS = 30;

  /** Rejoining: how far it looks for those, where most nodes have no link to spare. */
  static final int FARTHEST_START = 500;

  /** Rejoining: the labels of a search in a small hole. A larger one gets its area on top. */
  static final int LABELS = 2000;

  /**
   * Rejoining: on a dense network, so many neighbours that are too deep offer an ancestor instead.
   */
  static final int ANCESTOR_TRIES = 3;

  /** Rejoining: a path must leave this share of a typical weight more room to count as another. */
  static final double ROOM_GRAIN = 0.2;

  /** Levels: a node swaps with one of so many neighbours, as farther swaps nearly always fail. */
  static final int SWAP_NEIGHBOURS = 8;

  /** Levels: beyond so many lower nodes, the neighbours' ancestors stand in for a full scan. */
  static final int MOST_SCANNED = 1500;

  /** Branches: a part goes to the branch of one of so many neighbours, at most. */
  static final int BRANCH_NEIGHBOURS = 20;

  /** Branches: spanning one takes the square of its size, which beyond this a ruin beats. */
  static final int LARGEST_BRANCH = 50;

  /** Branches: the costs of all pairs then take 8 MB a thread. */
  static final int MOST_NODES_FOR_BRANCHES = 1000;

  /** Levels: so many of 256 moves go to an ancestor, as those are few and slow. */
  static final int CLIMBS = 12;

  /**
   * Levels: a node is hotter by its link's cost in typical links, but a huge link must not melt it.
   */
  static final double HOTTEST = 100;

  /**
   * Recreate: this share of the trials first joins a random node of the hole, where it can branch.
   */
  static final double FORKS = 0.5;

  private MoveTuning() {}
}
