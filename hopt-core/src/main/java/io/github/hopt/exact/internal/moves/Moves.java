package io.github.hopt.exact.internal.moves;

/** One kind of move on a tree. The objective is its cost plus the worth of the nodes outside. */
public interface Moves {
  /** Takes over a tree, or as much of it as keeps the limits. */
  void load(int[] parents);

  /** The tree of the moment, which goes on changing. */
  int[] parents();

  /** Tries one move at or near the node, and returns what it added to the objective. */
  double tryAround(int node, double temperature);

  /** The work since the last call. */
  long takeWork();
}
