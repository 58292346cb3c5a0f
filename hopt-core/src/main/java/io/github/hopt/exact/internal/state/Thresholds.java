package io.github.hopt.exact.internal.state;

/**
 * The sizes at which the solver changes its method. Tests lower them, so that brute force checks
 * the code that large networks run.
 *
 * @param smallNodes up to so many nodes, the proof search runs alone
 * @param smallSize the same for arcs times layers
 * @param provableArcs the proof search is never given more arcs
 * @param provableGap nor, where the hop limit binds, a gap of more links than this
 * @param proofWork the work of the first attempt at a proof
 * @param nearArcs how many arcs into each node local search tries
 * @param firstLayers how many layers the first lazy ascent has beyond the fewest that matter
 * @param layeredSize the most arcs of a graph with a layer for every hop; beyond it, layers are
 *     added on demand
 * @param centreWork up to so many centres times arcs times layers, every centre is tried at once
 * @param pollWork the work between two looks at the clock
 */
public record Thresholds(
    int smallNodes,
    long smallSize,
    long provableArcs,
    double provableGap,
    long proofWork,
    int nearArcs,
    int firstLayers,
    long layeredSize,
    long centreWork,
    long pollWork) {
  /** What users get. */
  public static final Thresholds DEFAULT =
      new Thresholds(
          250, 250_000, 3_000_000, 30, 15_000_000_000L, 24, 16, 12_000_000, 100_000_000, 200_000);
}
