package io.github.hopt.problem;

/** The three problems. Each asks for a rooted tree with no node more than H links deep. */
public enum Problem {
  /** The cheapest tree that spans every node. */
  HMSTP,
  /** The cheapest tree that reaches every terminal. */
  HSTP,
  /** The tree within a budget that collects the most revenue, the root's included. */
  STPRBH;

  /** Whether larger objective values are better. */
  public boolean maximizes() {
    return this == STPRBH;
  }
}
